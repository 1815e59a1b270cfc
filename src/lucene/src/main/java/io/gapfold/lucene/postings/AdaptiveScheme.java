// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.postings;

import io.gapfold.core.BitReader;
import io.gapfold.core.BitWriter;
import io.gapfold.core.BlockCodec;
import io.gapfold.core.ClusteredBlock;
import io.gapfold.core.DamagedDataException;
import io.gapfold.core.InterpolativeBlock;
import io.gapfold.core.TaggedBlockWriter;
import io.gapfold.core.TaggedBlocks;
import org.jspecify.annotations.Nullable;

/**
 * A code for each block, as {@link TaggedBlocks}. The documents of a short list have two more to
 * choose from, named in unary: 0 interpolative, 1 clustered, 2 a tagged block.
 */
final class AdaptiveScheme implements CodingScheme {
  private static final int INTERPOLATIVE = 0;
  private static final int CLUSTERED = 1;
  private static final int TAGGED = 2;

  /** Below this, a tagged block's header costs more than it can save. */
  private static final int MIN_TAGGED_LIST = 8;

  private final CodeChoice choice;
  private final boolean hasEliasFano;
  private @Nullable TaggedBlockWriter blocks;
  private @Nullable TaggedBlockWriter frequentBlocks;
  private @Nullable BitWriter trial;
  private boolean isFrequent;

  AdaptiveScheme(CodeChoice choice, boolean hasEliasFano) {
    this.hasEliasFano = hasEliasFano;
    this.choice = choice;
  }

  @Override
  public void setFrequent(boolean frequent) {
    isFrequent = frequent;
  }

  @Override
  public boolean hasBitmaps() {
    return true;
  }

  @Override
  public boolean hasEliasFano() {
    return hasEliasFano;
  }

  @Override
  public boolean hasTaggedBlocks() {
    return true;
  }

  @Override
  public void write(
      Content content, BitWriter out, int[] values, int count, int expectedBits, long sumBound) {
    TaggedBlockWriter tagged =
        isFrequent && content != Content.DOCUMENTS ? frequentBlocks() : blocks();
    if (content == Content.SHORT_LIST) {
      writeShortList(tagged, out, values, count, expectedBits, sumBound);
    } else if (content == Content.FREQUENCIES && hasInterpolativeFrequencies(count, sumBound)) {
      InterpolativeBlock.INSTANCE.encode(values, count, sumBound, out);
    } else {
      tagged.write(values, count, expectedBits, sumBound, out);
    }
  }

  private TaggedBlockWriter blocks() {
    if (blocks == null) {
      blocks = new TaggedBlockWriter(choice.slowMargin(), choice.interpolativeMargin());
    }
    return blocks;
  }

  private TaggedBlockWriter frequentBlocks() {
    if (frequentBlocks == null) {
      frequentBlocks = new TaggedBlockWriter(choice.frequentMargin(), choice.interpolativeMargin());
    }
    return frequentBlocks;
  }

  // Where the dictionary gives the total, a few frequencies cost less than any tag would.
  private static boolean hasInterpolativeFrequencies(int count, long sumBound) {
    return sumBound != TaggedBlocks.NO_BOUND && (count <= 16 || sumBound <= 4);
  }

  private void writeShortList(
      TaggedBlockWriter tagged,
      BitWriter out,
      int[] gaps,
      int count,
      int expectedBits,
      long gapSum) {
    if (trial == null) {
      trial = new BitWriter();
    }
    long taggedBits = Integer.MAX_VALUE;
    if (count >= MIN_TAGGED_LIST) {
      trial.clear();
      tagged.write(gaps, count, expectedBits, gapSum, trial);
      taggedBits = TAGGED + trial.length();
    }
    long interpolativeBits = Long.MAX_VALUE;
    long clusteredBits = Long.MAX_VALUE;
    if (count < MIN_TAGGED_LIST || count <= choice.maxInterpolativeList()) {
      interpolativeBits = INTERPOLATIVE + InterpolativeBlock.INSTANCE.cost(gaps, count, gapSum);
      clusteredBits = CLUSTERED + ClusteredBlock.INSTANCE.cost(gaps, count, gapSum);
    }
    if (taggedBits <= Math.min(interpolativeBits, clusteredBits)) {
      out.writeUnary(TAGGED);
      out.append(trial);
    } else if (clusteredBits < interpolativeBits) {
      out.writeUnary(CLUSTERED);
      ClusteredBlock.INSTANCE.encode(gaps, count, gapSum, out);
    } else {
      out.writeUnary(INTERPOLATIVE);
      InterpolativeBlock.INSTANCE.encode(gaps, count, gapSum, out);
    }
  }

  @Override
  public BlockCodec read(
      Content content, BitReader in, int[] values, int count, int expectedBits, long sumBound) {
    int code = TAGGED;
    if (content == Content.SHORT_LIST) {
      code = DamagedDataException.checkRange(in.readUnary(), TAGGED, "a short list's code");
    } else if (content == Content.FREQUENCIES && hasInterpolativeFrequencies(count, sumBound)) {
      code = INTERPOLATIVE;
    }
    if (code == TAGGED) {
      return TaggedBlocks.read(in, values, count, expectedBits, sumBound);
    } else if (code == CLUSTERED) {
      ClusteredBlock.INSTANCE.decode(in, values, count, sumBound);
      return ClusteredBlock.INSTANCE;
    }
    InterpolativeBlock.INSTANCE.decode(in, values, count, sumBound);
    return InterpolativeBlock.INSTANCE;
  }

  @Override
  public void skipPositions(BitReader in, int[] scratch, int count, int expectedBits) {
    TaggedBlocks.skip(in, scratch, count, expectedBits);
  }
}
