// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.postings;

import io.gapfold.core.DamagedDataException;
import io.gapfold.lucene.files.SegmentInput;
import java.io.UncheckedIOException;
import org.apache.lucene.index.Impacts;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/**
 * The impacts of the current block (level 0) and group (level 1). Any other level stands for the
 * whole list, and is bounded by its statistics: for a field without frequencies, that is a
 * frequency of 1. A list without skips has only that one. A subclass gives them the form that a
 * Lucene release wants.
 */
abstract class ImpactLevels extends Impacts {
  /** The slot after those of the two levels. */
  static final int WHOLE_LIST = 2;

  private final @Nullable SkipReader skips;
  private final SegmentInput file;
  private final ImpactSet[] sets = {new ImpactSet(), new ImpactSet(), new ImpactSet()};
  private final int[] decodedUpTo = {-1, -1};

  ImpactLevels(@Nullable SkipReader skips, long maxFrequency, SegmentInput file) {
    this.skips = skips;
    this.file = file;
    sets[WHOLE_LIST].setBound((int) Math.min(Integer.MAX_VALUE, maxFrequency));
  }

  @Override
  public final int numLevels() {
    return skips == null ? 1 : 2;
  }

  /** Where a level's impacts are kept: 0, 1 or {@link #WHOLE_LIST}. */
  final int slotOf(int level) {
    return skips != null && (level == 0 || level == 1) ? level : WHOLE_LIST;
  }

  @Override
  public final int getDocIdUpTo(int level) {
    return skips == null || slotOf(level) == WHOLE_LIST
        ? DocIdSetIterator.NO_MORE_DOCS
        : skips.upTo(level);
  }

  final ImpactSet impactsIn(int slot) {
    if (skips != null && slot != WHOLE_LIST && decodedUpTo[slot] != skips.upTo(slot)) {
      try {
        skips.readImpacts(slot, sets[slot]);
      } catch (DamagedDataException | IndexOutOfBoundsException e) {
        throw new UncheckedIOException(file.corrupt(e));
      }
      decodedUpTo[slot] = skips.upTo(slot);
    }
    return sets[slot];
  }
}
