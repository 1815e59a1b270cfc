// SPDX-License-Identifier: Apache-2.0
package io.gapfold.core;

/** Golomb's code, for values of 1 and more. Rice's code is the case where b is a power of two. */
public final class Golomb {
  private Golomb() {}

  /**
   * The best b for gaps between events of probability p: ⌈ln(2 − p) / −ln(1 − p)⌉. Readers derive
   * it again, so it uses {@link StrictMath}, which gives the same bits on every machine.
   */
  public static int bernoulliParameter(double p) {
    if (p >= 1) {
      return 1;
    }
    return Math.max(1, (int) Math.ceil(StrictMath.log(2 - p) / -StrictMath.log1p(-p)));
  }

  /** The bits that {@link #write} takes. */
  public static long cost(int value, int b) {
    return (value - 1) / b + 1L + MinimalBinary.cost((value - 1) % b, b);
  }

  /** Writes the quotient of value − 1 by b in unary, then the remainder in minimal binary. */
  public static void write(int value, int b, BitOutput out) {
    out.writeUnary((value - 1) / b);
    MinimalBinary.write((value - 1) % b, b, out);
  }

  /** Reads what {@link #write} wrote. */
  public static int read(BitReader in, int b) {
    return in.readUnary() * b + (int) MinimalBinary.read(in, b) + 1;
  }
}
