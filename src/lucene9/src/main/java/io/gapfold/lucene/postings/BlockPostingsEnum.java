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
}
