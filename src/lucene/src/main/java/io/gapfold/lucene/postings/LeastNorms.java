// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.postings;

import java.util.Arrays;

/**
 * The least norm of each small frequency. It costs no branch to keep, and leaves an {@link
 * ImpactSet} a few pairs to sift in place of a whole block.
 */
final class LeastNorms {
  // With the sign bit flipped, so that signed order is the norms' unsigned order.
  private final long[] flipped = new long[Long.SIZE];
  private long frequenciesSeen;

  LeastNorms() {
    Arrays.fill(flipped, Long.MAX_VALUE);
  }

  /** Notes a posting. One with a large frequency goes straight to the set. */
  void add(int frequency, long norm, ImpactSet impacts) {
    if (frequency < flipped.length) {
      flipped[frequency] = Math.min(flipped[frequency], norm ^ Long.MIN_VALUE);
      frequenciesSeen |= 1L << frequency;
    } else {
      impacts.add(frequency, norm);
    }
  }

  /** Adds what was noted to the set, and forgets it. */
  void moveTo(ImpactSet impacts) {
    for (; frequenciesSeen != 0; frequenciesSeen &= frequenciesSeen - 1) {
      int frequency = Long.numberOfTrailingZeros(frequenciesSeen);
      impacts.add(frequency, flipped[frequency] ^ Long.MIN_VALUE);
      flipped[frequency] = Long.MAX_VALUE;
    }
  }
}
