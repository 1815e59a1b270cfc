// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.postings;

import io.gapfold.core.BitReader;
import io.gapfold.core.BitWriter;
import io.gapfold.core.BlockCodec;
import io.gapfold.core.TaggedBlocks;

/**
 * Codes each kind of block in a list. This is all that differs between the formats. A scheme serves
 * one thread. The last three arguments are those of {@link TaggedBlocks}.
 */
interface CodingScheme {
  /** What a block holds. */
  enum Content {
    /** All the document gaps of a short list, each less one. */
    SHORT_LIST,
    /** The document gaps of a block, each less one, but for the last, which its skip gives. */
    DOCUMENTS,
    /** Frequencies, each less one. */
    FREQUENCIES,
    /** Positions, offsets or payload lengths. */
    POSITIONS
  }

  /** Whether the writer must count a term's postings first, for {@link #startTerm}. */
  default boolean needsStatistics() {
    return false;
  }

  default void startTerm(int docFreq, long totalTermFreq, int maxDoc) {}

  /** Says whether the blocks to be written are a frequent term's, where speed counts for more. */
  default void setFrequent(boolean isFrequent) {}

  /** Whether each document block starts with a bit that says if it is a bitmap. */
  default boolean hasBitmaps() {
    return false;
  }

  /** Whether one that is no bitmap goes on with a bit that says if it is in Elias–Fano code. */
  default boolean hasEliasFano() {
    return false;
  }

  /** Whether every block without a sum bound is one of {@link TaggedBlocks}. */
  default boolean hasTaggedBlocks() {
    return false;
  }

  void write(
      Content content, BitWriter out, int[] values, int count, int expectedBits, long sumBound);

  /** Reads a block, and returns its code. */
  BlockCodec read(
      Content content, BitReader in, int[] values, int count, int expectedBits, long sumBound);

  /** Passes a block of {@link Content#POSITIONS}, and may overwrite {@code scratch} to do so. */
  default void skipPositions(BitReader in, int[] scratch, int count, int expectedBits) {
    read(Content.POSITIONS, in, scratch, count, expectedBits, TaggedBlocks.NO_BOUND);
  }
}
