// SPDX-License-Identifier: Apache-2.0
package io.gapfold.core;

/**
 * {@link Golomb} codes of value + 1, with their two halves stored apart. The parameter is b.
 *
 * <pre>
 * | count unary quotients | count minimal binary remainders |
 * </pre>
 *
 * <p>A quotient of 64 or more is written as 64, and γ(quotient − 63) precedes its remainder. So one
 * huge gap among tiny ones costs at most 160 bits.
 */
public final class GolombBlock implements BlockCodec {
  /** The code. */
  public static final GolombBlock INSTANCE = new GolombBlock();

  private static final int ESCAPE = 64;

  private GolombBlock() {}

  @Override
  public String name() {
    return "golomb";
  }

  @Override
  public long parameter(int[] values, int count) {
    return Golomb.bernoulliParameter((double) count / (count + Bits.sum(values, count)));
  }

  @Override
  public long cost(int[] values, int count, long b) {
    long bits = 0;
    for (int i = 0; i < count; i++) {
      long quotient = values[i] / b;
      bits += Math.min(quotient, ESCAPE) + 1 + MinimalBinary.cost(values[i] % b, b);
      if (quotient >= ESCAPE) {
        bits += ExpGolomb.cost(quotient - ESCAPE, 0);
      }
    }
    return bits;
  }

  @Override
  public void encode(int[] values, int count, long parameter, BitWriter out) {
    int b = (int) parameter;
    for (int i = 0; i < count; i++) {
      out.writeUnary(Math.min(values[i] / b, ESCAPE));
    }
    for (int i = 0; i < count; i++) {
      int quotient = values[i] / b;
      if (quotient >= ESCAPE) {
        ExpGolomb.write(quotient - ESCAPE, 0, out);
      }
      MinimalBinary.write(values[i] - quotient * b, b, out);
    }
  }

  @Override
  public void decode(BitReader in, int[] values, int count, long b) {
    byte[] quotients = in.readUnaries(count);
    for (int i = 0; i < count; i++) {
      long quotient = quotients[i];
      if (quotient == ESCAPE) {
        quotient += ExpGolomb.read(in, 0);
      }
      values[i] = (int) (quotient * b + MinimalBinary.read(in, b));
    }
  }
}
