// SPDX-License-Identifier: Apache-2.0
package io.gapfold.core;

/**
 * An {@link InterpolativeBlock} that stores its own bound where the reader knows none: the total in
 * exponential Golomb, then every value but the last, which the total implies.
 */
public final class RunningSums {
  private RunningSums() {}

  private static int totalOrder(int count, int expectedBits) {
    return expectedBits + Bits.log2(count);
  }

  /** The bits that {@link #write} takes. */
  static long cost(int[] values, int count, int expectedBits, long sumBound) {
    if (sumBound != TaggedBlocks.NO_BOUND) {
      return InterpolativeBlock.INSTANCE.cost(values, count, sumBound);
    }
    long total = Bits.sum(values, count);
    return ExpGolomb.cost(total, totalOrder(count, expectedBits))
        + InterpolativeBlock.INSTANCE.cost(values, count - 1, total);
  }

  /** Writes one or more values. The arguments are those of {@link TaggedBlocks}. */
  public static void write(
      int[] values, int count, int expectedBits, long sumBound, BitWriter out) {
    if (sumBound != TaggedBlocks.NO_BOUND) {
      InterpolativeBlock.INSTANCE.encode(values, count, sumBound, out);
      return;
    }
    long total = Bits.sum(values, count);
    ExpGolomb.write(total, totalOrder(count, expectedBits), out);
    InterpolativeBlock.INSTANCE.encode(values, count - 1, total, out);
  }

  /** Reads what {@link #write} wrote. */
  public static void read(BitReader in, int[] values, int count, int expectedBits, long sumBound) {
    if (sumBound != TaggedBlocks.NO_BOUND) {
      InterpolativeBlock.INSTANCE.decode(in, values, count, sumBound);
      return;
    }
    long total = ExpGolomb.read(in, totalOrder(count, expectedBits));
    if (total < 0 || total > (long) count * Integer.MAX_VALUE) {
      throw new DamagedDataException(count + " values cannot add up to " + total);
    }
    InterpolativeBlock.INSTANCE.decode(in, values, count - 1, total);
    values[count - 1] = (int) (total - Bits.sum(values, count - 1));
  }
}
