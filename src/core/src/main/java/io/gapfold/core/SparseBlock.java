// SPDX-License-Identifier: Apache-2.0
package io.gapfold.core;

import java.util.Arrays;

/**
 * Only the values that are not zero, which suits frequencies: most take less than the one bit that
 * a prefix code needs. The parameter is their number m. Each is the count of zeros before it in
 * Rice's code, with k = ⌊log₂((count − m) / m)⌋, and itself in γ.
 *
 * <pre>
 * | m × (unary quotient, unary γ length) | m × (k remainder bits, γ bits) |
 * </pre>
 */
public final class SparseBlock extends TaggedCodec {
  /** The code. */
  public static final SparseBlock INSTANCE = new SparseBlock();

  /** A sparse block is slow in proportion to its size, so it must save several margins. */
  private static final int SLOW_MARGINS = 8;

  private static final int COUNT_ORDER = 2;

  private SparseBlock() {}

  @Override
  public String name() {
    return "sparse";
  }

  @Override
  int margin(TaggedBlockWriter.Margins margins) {
    return SLOW_MARGINS * margins.slow();
  }

  @Override
  public long parameter(int[] values, int count) {
    return count - Bits.countZeros(values, 0, count);
  }

  // Most values must be 0, and the others so small that no code would give each a binary part.
  @Override
  long taggedParameter(int[] values, int count) {
    long nonZero = parameter(values, count);
    boolean suits =
        nonZero > 0
            && 2 * nonZero < count
            && SplitExpGolombBlock.INSTANCE.parameter(values, count) == 0;
    return suits ? nonZero : UNSUITED;
  }

  @Override
  int parameterCost(long nonZero, int expectedBits) {
    return ExpGolomb.cost(nonZero, COUNT_ORDER);
  }

  @Override
  void writeParameter(long nonZero, int expectedBits, BitWriter out) {
    ExpGolomb.write(nonZero, COUNT_ORDER, out);
  }

  @Override
  int readParameter(BitReader in, int count, int expectedBits) {
    return ExpGolomb.readInt(in, COUNT_ORDER, count, "a sparse block's count");
  }

  // With at most 512 values, this keeps every quotient within the 255 that the reader allows.
  static int riceParameter(int count, long nonZero) {
    int zeros = count - (int) nonZero;
    return Math.max(Bits.log2(zeros / Math.max(1, (int) nonZero)), zeros >>> 8);
  }

  // Finding the values first, without a branch, spares each later loop a wrong guess for each.
  private static int[] nonZeroIndexes(int[] values, int count, int nonZero) {
    int[] indexes = new int[nonZero + 1];
    for (int i = 0, found = 0; i < count; i++) {
      indexes[found] = i;
      found += -values[i] >>> 31;
    }
    return indexes;
  }

  @Override
  public long cost(int[] values, int count, long nonZero) {
    int k = riceParameter(count, nonZero);
    int[] indexes = nonZeroIndexes(values, count, (int) nonZero);
    long bits = nonZero * (k + 1);
    for (int n = 0, next = 0; n < nonZero; next = indexes[n++] + 1) {
      bits += ((indexes[n] - next) >>> k) + Elias.gammaCost(values[indexes[n]]);
    }
    return bits;
  }

  @Override
  public void encode(int[] values, int count, long nonZero, BitWriter out) {
    int k = riceParameter(count, nonZero);
    int[] indexes = nonZeroIndexes(values, count, (int) nonZero);
    for (int n = 0, next = 0; n < nonZero; next = indexes[n++] + 1) {
      out.writeUnary((indexes[n] - next) >>> k);
      out.writeUnary(Bits.log2(values[indexes[n]]));
    }
    for (int n = 0, next = 0; n < nonZero; next = indexes[n++] + 1) {
      int value = values[indexes[n]];
      int width = Bits.log2(value);
      out.writeBits(
          ((indexes[n] - next) & Bits.mask(k)) | ((value ^ (1L << width)) << k), k + width);
    }
  }

  @Override
  public void decode(BitReader in, int[] values, int count, long nonZero) {
    Arrays.fill(values, 0, count, 0);
    if (nonZero == 0) {
      return;
    }
    int k = riceParameter(count, nonZero);
    int halves = 2 * (int) nonZero;
    byte[] unaries = in.readUnaries(halves);
    byte[] bytes = in.bytes();
    int at = in.position();
    for (int i = 0, index = -1; i < halves; i += 2) {
      long word = Bits.wordAtBit(bytes, at);
      int width = unaries[i + 1];
      index += (((unaries[i] & 0xFF) << k) | ((int) word & ((1 << k) - 1))) + 1;
      values[index] = (1 << width) | ((int) (word >>> k) & ((1 << width) - 1));
      at += k + width;
    }
    in.seek(at);
  }
}
