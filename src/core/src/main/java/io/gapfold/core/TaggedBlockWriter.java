// SPDX-License-Identifier: Apache-2.0
package io.gapfold.core;

/**
 * Chooses a code for each block and writes it for {@link TaggedBlocks} to read. A code that decodes
 * more slowly must save a margin of bits to be chosen. Not safe for use by several threads.
 */
public final class TaggedBlockWriter {
  /** The interpolative margin that rules the code out. */
  public static final int NEVER = -1;

  private static final int CENTRE_SAMPLES = 5;

  /** A sparse block is slow in proportion to its size, so it must save several margins. */
  private static final int SPARSE_MARGINS = 8;

  private final int slowMargin;
  private final int interpolativeMargin;
  private final int[] distances = new int[BlockCodec.MAX_COUNT];
  private final Choice plain = new Choice();
  private final Choice centred = new Choice();

  /**
   * Creates a writer. Margins are percentages.
   *
   * @param slowMargin what the other fast codes must save over Rice
   * @param interpolativeMargin what interpolative coding must save, or {@link #NEVER}
   */
  public TaggedBlockWriter(int slowMargin, int interpolativeMargin) {
    this.slowMargin = slowMargin;
    this.interpolativeMargin = interpolativeMargin;
  }

  /** Writes 0 to {@link BlockCodec#MAX_COUNT} values. */
  public void write(int[] values, int count, int expectedBits, long sumBound, BitWriter out) {
    if (sumBound == 0) {
      return;
    }
    if (count <= TaggedBlocks.MAX_UNTAGGED) {
      for (int i = 0; i < count; i++) {
        ExpGolomb.write(values[i], expectedBits, out);
      }
      return;
    }
    choose(plain, values, count, expectedBits);
    if (interpolativeMargin != NEVER) {
      long bits = RunningSums.cost(values, count, expectedBits, sumBound);
      plain.offer(BlockTag.INTERPOLATIVE, 0, bits, interpolativeMargin);
    }
    int centre = medianOfSamples(values, count);
    if (centre > 0 && centringMayPay(values, count, centre)) {
      choose(centred, distances, count, 0);
      long bits = ExpGolomb.cost(centre, expectedBits) + centred.weight / 100;
      plain.offer(BlockTag.CENTRED, centre, bits, slowMargin);
    }
    emit(plain, values, count, expectedBits, sumBound, out);
  }

  private void choose(Choice best, int[] values, int count, int expectedBits) {
    best.weight = Long.MAX_VALUE;
    int width = (int) PackedBlock.INSTANCE.parameter(values, count);
    best.offer(BlockTag.PACKED, width, widthCost(width, expectedBits) + (long) width * count, 0);
    if (width == 0) {
      return;
    }
    long k = SplitRiceBlock.INSTANCE.parameter(values, count);
    long bits = SplitRiceBlock.INSTANCE.cost(values, count, k);
    best.offer(BlockTag.RICE, k, widthCost(k, expectedBits) + bits, 0);

    k = SplitExpGolombBlock.INSTANCE.parameter(values, count);
    bits = SplitExpGolombBlock.INSTANCE.cost(values, count, k);
    best.offer(BlockTag.EXP_GOLOMB, k, widthCost(k, expectedBits) + bits, slowMargin);

    long nonZero = k > 0 ? count : SparseBlock.INSTANCE.parameter(values, count);
    if (2 * nonZero < count) {
      bits = SparseBlock.INSTANCE.cost(values, count, nonZero);
      bits += ExpGolomb.cost(nonZero, TaggedBlocks.SPARSE_COUNT_ORDER);
      best.offer(BlockTag.SPARSE, nonZero, bits, SPARSE_MARGINS * slowMargin);
    }
  }

  // Sorts a few evenly spaced values in place of them all.
  private int medianOfSamples(int[] values, int count) {
    int samples = Math.min(count, CENTRE_SAMPLES);
    for (int i = 0; i < samples; i++) {
      int value = values[count <= CENTRE_SAMPLES ? i : (2 * i + 1) * count / (2 * CENTRE_SAMPLES)];
      for (int j = 0; j < i; j++) {
        int lower = Math.min(distances[j], value);
        value = Math.max(distances[j], value);
        distances[j] = lower;
      }
      distances[i] = value;
    }
    return distances[samples / 2];
  }

  // Fills in the distances. Their lengths tell cheaply whether they are worth a search.
  private boolean centringMayPay(int[] values, int count, int centre) {
    int all = 0;
    for (int i = 0; i < count; i++) {
      int distance = values[i] - centre;
      distances[i] = distance << 1 ^ distance >> 31;
      all |= distances[i];
    }
    return all >= 0
        && Bits.sumOfLengths(distances, count) + count / 2 < Bits.sumOfLengths(values, count);
  }

  private void emit(
      Choice choice, int[] values, int count, int expectedBits, long sumBound, BitWriter out) {
    long parameter = choice.parameter;
    out.writeUnary(choice.tag.ordinal());
    switch (choice.tag) {
      case RICE -> {
        writeWidth(parameter, expectedBits, out);
        SplitRiceBlock.INSTANCE.encode(values, count, parameter, out);
      }
      case EXP_GOLOMB -> {
        writeWidth(parameter, expectedBits, out);
        SplitExpGolombBlock.INSTANCE.encode(values, count, parameter, out);
      }
      case PACKED -> {
        writeWidth(parameter, expectedBits, out);
        PackedBlock.INSTANCE.encode(values, count, parameter, out);
      }
      case SPARSE -> {
        ExpGolomb.write(parameter, TaggedBlocks.SPARSE_COUNT_ORDER, out);
        SparseBlock.INSTANCE.encode(values, count, parameter, out);
      }
      case CENTRED -> {
        ExpGolomb.write(parameter, expectedBits, out);
        emit(centred, distances, count, 0, TaggedBlocks.NO_BOUND, out);
      }
      case INTERPOLATIVE -> RunningSums.write(values, count, expectedBits, sumBound, out);
    }
  }

  private static int widthCost(long width, int expectedBits) {
    return ExpGolomb.cost(Bits.zigZag(width - expectedBits), 1);
  }

  private static void writeWidth(long width, int expectedBits, BitWriter out) {
    ExpGolomb.write(Bits.zigZag(width - expectedBits), 1, out);
  }

  /** The best code so far. Its weight is its size with its margin, in hundredths of a bit. */
  private static final class Choice {
    BlockTag tag = BlockTag.PACKED;
    long parameter;
    long weight;

    void offer(BlockTag candidate, long candidateParameter, long bits, int margin) {
      long candidateWeight = (candidate.ordinal() + 1 + bits) * (100 + margin);
      if (candidateWeight < weight) {
        tag = candidate;
        parameter = candidateParameter;
        weight = candidateWeight;
      }
    }
  }
}
