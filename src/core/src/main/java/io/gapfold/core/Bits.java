// SPDX-License-Identifier: Apache-2.0
package io.gapfold.core;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Arithmetic on bits, and unaligned words in byte arrays. */
public final class Bits {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Bits() {}

  /** The number of bits up to the highest one that is set; 0 for 0. */
  public static int length(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }

  /** The base-2 logarithm rounded down; 0 for 0. */
  public static int log2(long value) {
    return length(value | 1) - 1;
  }

  /** The lowest {@code count} bits set, for a count below 64. */
  public static long mask(int count) {
    return (1L << count) - 1;
  }

  /** Maps 0, -1, 1, -2, … to 0, 1, 2, 3, …. */
  public static long zigZag(long value) {
    return (value << 1) ^ (value >> 63);
  }

  /** The inverse of {@link #zigZag}. */
  public static long unZigZag(long value) {
    return (value >>> 1) ^ -(value & 1);
  }

  /** The little-endian word at a byte index. */
  public static long word(byte[] bytes, int index) {
    return (long) WORDS.get(bytes, index);
  }

  /** The stream from a bit position on. At least the lowest 57 bits are valid. */
  public static long wordAtBit(byte[] bytes, int position) {
    return word(bytes, position >>> 3) >>> (position & 7);
  }

  /** Stores a little-endian word at a byte index. */
  public static void putWord(byte[] bytes, int index, long word) {
    WORDS.set(bytes, index, word);
  }

  /** The sum of the first {@code count} values. */
  public static long sum(int[] values, int count) {
    long sum = 0;
    for (int i = 0; i < count; i++) {
      sum += values[i];
    }
    return sum;
  }

  /** How many of the values in [from, to) are 0. */
  public static int countZeros(int[] values, int from, int to) {
    int zeros = 0;
    for (int i = from; i < to; i++) {
      zeros += Integer.numberOfLeadingZeros(values[i]) >>> 5;
    }
    return zeros;
  }

  /** The number of bits in the largest of the first {@code count} values. */
  static int maxLength(int[] values, int count) {
    int all = 0;
    for (int i = 0; i < count; i++) {
      all |= values[i];
    }
    return length(all);
  }

  /** The sum of the bit lengths of the first {@code count} values. */
  static int sumOfLengths(int[] values, int count) {
    int zeros = 0;
    for (int i = 0; i < count; i++) {
      zeros += Integer.numberOfLeadingZeros(values[i]);
    }
    return count * Integer.SIZE - zeros;
  }
}
