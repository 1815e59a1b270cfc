// SPDX-License-Identifier: Apache-2.0
package io.gapfold.core;

import java.util.Arrays;

/** Every value in the same number of bits, which is the parameter. */
public final class PackedBlock implements BlockCodec {
  /** The code. */
  public static final PackedBlock INSTANCE = new PackedBlock();

  private PackedBlock() {}

  @Override
  public String name() {
    return "packed";
  }

  @Override
  public long parameter(int[] values, int count) {
    return Bits.maxLength(values, count);
  }

  @Override
  public long cost(int[] values, int count, long width) {
    return count * width;
  }

  /** Writes the lowest {@code width} bits of each value. */
  @Override
  public void encode(int[] values, int count, long width, BitWriter out) {
    int k = (int) width;
    if (k == 0) {
      return;
    }
    long mask = Bits.mask(k);
    int perWord = 56 / k;
    for (int from = 0; from < count; from += perWord) {
      int to = Math.min(count, from + perWord);
      long word = 0;
      for (int i = to - 1; i >= from; i--) {
        word = word << k | values[i] & mask;
      }
      out.writeBits(word, (to - from) * k);
    }
  }

  @Override
  public void decode(BitReader in, int[] values, int count, long width) {
    int k = (int) width;
    if (k == 0) {
      Arrays.fill(values, 0, count, 0);
    } else if (k <= 7) {
      unpackEightAtOnce(in.bytes(), in.position(), values, count, k);
    } else if (k <= 14) {
      unpackFourAtOnce(in.bytes(), in.position(), values, count, k);
    } else {
      unpackSingly(in.bytes(), in.position(), values, count, k);
    }
    in.skip(count * k);
  }

  private static void unpackEightAtOnce(byte[] bytes, int start, int[] values, int count, int k) {
    int mask = (1 << k) - 1;
    for (int i = 0, at = start; i < count; i += 8, at += 8 * k) {
      long word = Bits.wordAtBit(bytes, at);
      values[i] = (int) word & mask;
      values[i + 1] = (int) (word >>>= k) & mask;
      values[i + 2] = (int) (word >>>= k) & mask;
      values[i + 3] = (int) (word >>>= k) & mask;
      values[i + 4] = (int) (word >>>= k) & mask;
      values[i + 5] = (int) (word >>>= k) & mask;
      values[i + 6] = (int) (word >>>= k) & mask;
      values[i + 7] = (int) (word >>> k) & mask;
    }
  }

  private static void unpackFourAtOnce(byte[] bytes, int start, int[] values, int count, int k) {
    int mask = (1 << k) - 1;
    for (int i = 0, at = start; i < count; i += 4, at += 4 * k) {
      long word = Bits.wordAtBit(bytes, at);
      values[i] = (int) word & mask;
      values[i + 1] = (int) (word >>>= k) & mask;
      values[i + 2] = (int) (word >>>= k) & mask;
      values[i + 3] = (int) (word >>> k) & mask;
    }
  }

  private static void unpackSingly(byte[] bytes, int start, int[] values, int count, int k) {
    int mask = (int) Bits.mask(k);
    for (int i = 0, at = start; i < count; i++, at += k) {
      values[i] = (int) Bits.wordAtBit(bytes, at) & mask;
    }
  }

  @Override
  public void skip(BitReader in, int[] scratch, int count, long width) {
    in.skip(count * (int) width);
  }
}
