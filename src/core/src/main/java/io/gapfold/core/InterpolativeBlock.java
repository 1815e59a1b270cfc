// SPDX-License-Identifier: Apache-2.0
package io.gapfold.core;

/**
 * Binary interpolative coding of the values' running sums, in {@link SplitOrder}. The parameter is
 * a bound on the last sum. Each sum is in {@link CentredBinary} between the two that enclose it, so
 * a run of zeros costs nothing.
 *
 * <p>For sorted documents, pass each gap less one. The ranges are then those of the textbook form.
 */
public final class InterpolativeBlock implements BlockCodec {
  /** The code. */
  public static final InterpolativeBlock INSTANCE = new InterpolativeBlock();

  private InterpolativeBlock() {}

  @Override
  public String name() {
    return "interpolative";
  }

  @Override
  public long parameter(int[] values, int count) {
    return Bits.sum(values, count);
  }

  private static long[] runningSums(int[] values, int count, long sumBound) {
    long[] sums = new long[count + 2];
    for (int i = 0; i < count; i++) {
      sums[i + 1] = sums[i] + values[i];
    }
    sums[count + 1] = sumBound;
    assert sums[count] <= sumBound;
    return sums;
  }

  private static boolean isAlone(int split) {
    return SplitOrder.right(split) - SplitOrder.left(split) == 2;
  }

  @Override
  public long cost(int[] values, int count, long sumBound) {
    long[] sums = runningSums(values, count, sumBound);
    long bits = 0;
    for (int split : SplitOrder.of(count)) {
      long low = sums[SplitOrder.left(split)];
      long range = sums[SplitOrder.right(split)] - low + 1;
      bits += CentredBinary.cost(sums[SplitOrder.middle(split)] - low, range, isAlone(split));
    }
    return bits;
  }

  @Override
  public void encode(int[] values, int count, long sumBound, BitWriter out) {
    long[] sums = runningSums(values, count, sumBound);
    for (int split : SplitOrder.of(count)) {
      long low = sums[SplitOrder.left(split)];
      long range = sums[SplitOrder.right(split)] - low + 1;
      CentredBinary.write(sums[SplitOrder.middle(split)] - low, range, isAlone(split), out);
    }
  }

  @Override
  public void decode(BitReader in, int[] values, int count, long sumBound) {
    if (sumBound > Integer.MAX_VALUE) {
      decodeWide(in, values, count, sumBound);
      return;
    }
    // The sums fit where the values will be.
    values[0] = 0;
    values[count + 1] = (int) sumBound;
    for (int split : SplitOrder.of(count)) {
      int low = values[SplitOrder.left(split)];
      long range = values[SplitOrder.right(split)] - low + 1L;
      values[SplitOrder.middle(split)] = low + (int) CentredBinary.read(in, range, isAlone(split));
    }
    for (int i = 0; i < count; i++) {
      values[i] = values[i + 1] - values[i];
    }
  }

  private static void decodeWide(BitReader in, int[] values, int count, long sumBound) {
    long[] sums = new long[count + 2];
    sums[count + 1] = sumBound;
    for (int split : SplitOrder.of(count)) {
      long low = sums[SplitOrder.left(split)];
      long range = sums[SplitOrder.right(split)] - low + 1;
      sums[SplitOrder.middle(split)] = low + CentredBinary.read(in, range, isAlone(split));
    }
    for (int i = 0; i < count; i++) {
      values[i] = (int) (sums[i + 1] - sums[i]);
    }
  }
}
