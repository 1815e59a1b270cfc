// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.postings;

import io.gapfold.core.TaggedBlockWriter;

/**
 * How {@link ListCode#ADAPTIVE} and {@link ListCode#SEARCHABLE} trade size against speed. Only the
 * writer needs it. Margins are percentages of a block's size.
 *
 * @param slowMargin what a code must save to be chosen over Rice
 * @param frequentMargin the same in the frequencies and positions of a frequent term
 * @param interpolativeMargin the same for interpolative coding, or {@link TaggedBlockWriter#NEVER}
 * @param bitmapMargin what a bitmap may cost above the best code, because it needs no decoding
 * @param maxInterpolativeList the longest short list that is interpolative without a margin
 */
public record CodeChoice(
    int slowMargin,
    int frequentMargin,
    int interpolativeMargin,
    int bitmapMargin,
    int maxInterpolativeList) {
  /** For readers and for the codes that choose nothing. */
  public static final CodeChoice NONE = new CodeChoice(0, 0, TaggedBlockWriter.NEVER, 0, 0);
}
