// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Finds out whether all of a field's terms are written with at most 16 bytes, as hex ids are. */
final class SmallAlphabet {
  private static final int MAX_SIZE = 1 << SuffixCode.FLAT_LENGTH;

  private final int[] lengths = new int[SuffixCode.SYMBOLS];
  private int size;

  void add(BytesRef term) {
    for (int i = 0; size <= MAX_SIZE && i < term.length; i++) {
      int value = term.bytes[term.offset + i] & 0xFF;
      if (lengths[value] == 0) {
        lengths[value] = SuffixCode.FLAT_LENGTH;
        size++;
      }
    }
  }

  /** The code that gives each of the bytes four bits, or null if they are too many. */
  @Nullable SuffixCode flatCode() {
    return size <= MAX_SIZE ? new SuffixCode(new int[1], new int[][] {lengths}) : null;
  }
}
