// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.postings;

import io.gapfold.lucene.files.SegmentInput;
import org.jspecify.annotations.Nullable;

/** Postings for Lucene 9, whose scorers take one document at a time. */
final class BlockPostingsEnum extends DocumentCursor {
  BlockPostingsEnum(ListReader lists, int flags, boolean needsImpacts) {
    super(lists, flags, needsImpacts);
  }

  @Override
  ImpactLevels newImpacts(@Nullable SkipReader source, long maxFrequency, SegmentInput file) {
    return new ImpactLists(source, maxFrequency, file);
  }

  @Override
  int firstAtLeast(int[] sorted, int target, int from, int to) {
    // Lucene 9 steps through a term's best hits by advancing to the next number.
    if (target == doc + 1) {
      return from;
    }
    int at = from;
    while (at + 8 <= to && sorted[at + 7] < target) {
      at += 8;
    }
    if (at + 8 <= to) {
      // Counted, because the end of a loop would be mispredicted.
      return at
          + isBelow(sorted[at], target)
          + isBelow(sorted[at + 1], target)
          + isBelow(sorted[at + 2], target)
          + isBelow(sorted[at + 3], target)
          + isBelow(sorted[at + 4], target)
          + isBelow(sorted[at + 5], target)
          + isBelow(sorted[at + 6], target);
    }
    while (at < to && sorted[at] < target) {
      at++;
    }
    return at;
  }

  private static int isBelow(int document, int target) {
    return (document - target) >>> 31;
  }
}
