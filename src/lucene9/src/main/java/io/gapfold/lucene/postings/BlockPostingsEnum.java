// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.postings;

/** Postings for Lucene 9, whose scorers take one document at a time. */
final class BlockPostingsEnum extends DocumentCursor {
  BlockPostingsEnum(ListReader lists, int flags, boolean needsImpacts) {
    super(lists, flags, needsImpacts);
  }

  @Override
  int firstAtLeast(int[] sorted, int target, int from, int to) {
    int at = from;
    while (at + 8 <= to && sorted[at + 7] < target) {
      at += 8;
    }
    while (at < to && sorted[at] < target) {
      at++;
    }
    return at;
  }
}
