// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import io.gapfold.core.BitReader;
import io.gapfold.core.BitWriter;
import io.gapfold.core.DamagedDataException;

/**
 * The sizes of a front-coded dictionary's parts, as powers of two.
 *
 * @param blockShift log₂ of the terms in a block
 * @param nodeShift log₂ of the children of a node in the index of blocks
 */
public record DictionaryLayout(int blockShift, int nodeShift) {
  private static final int MAX_SHIFT = 7;
  private static final int SHIFT_BITS = 3;

  /** Checks the sizes. */
  public DictionaryLayout {
    if (Math.min(blockShift, nodeShift) < 1 || Math.max(blockShift, nodeShift) > MAX_SHIFT) {
      throw new IllegalArgumentException("The shifts are " + blockShift + " and " + nodeShift);
    }
  }

  /** Blocks half as large, for ids and keywords: every update looks one up in every segment. */
  public DictionaryLayout forKeywords() {
    return new DictionaryLayout(Math.max(1, blockShift - 1), nodeShift);
  }

  int blockSize() {
    return 1 << blockShift;
  }

  void write(BitWriter out) {
    out.writeBits(blockShift, SHIFT_BITS);
    out.writeBits(nodeShift, SHIFT_BITS);
  }

  static DictionaryLayout read(BitReader in) {
    int blockShift = (int) in.readBits(SHIFT_BITS);
    int nodeShift = (int) in.readBits(SHIFT_BITS);
    if (blockShift == 0 || nodeShift == 0) {
      throw new DamagedDataException("a dictionary's blocks or nodes hold one entry");
    }
    return new DictionaryLayout(blockShift, nodeShift);
  }
}
