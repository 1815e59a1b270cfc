// SPDX-License-Identifier: Apache-2.0
package io.gapfold.core;

import java.util.Arrays;

/** Codes a term as the length that it shares with the term before it, and the rest. */
public final class FrontCoding {
  private static final int LENGTH_ORDER = 2;

  private FrontCoding() {}

  /** The length of the prefix that two byte ranges share. */
  public static int sharedLength(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
    int mismatch = Arrays.mismatch(a, aFrom, aTo, b, bFrom, bTo);
    return mismatch < 0 ? aTo - aFrom : mismatch;
  }

  /** The length of the prefix that two terms share. */
  public static int sharedLength(byte[] previous, byte[] term) {
    return sharedLength(previous, 0, previous.length, term, 0, term.length);
  }

  /** Writes the shared length, the length of the rest, and the rest as plain bytes. */
  public static void write(byte[] previous, byte[] term, BitWriter out) {
    int shared = sharedLength(previous, term);
    ExpGolomb.write(shared, 0, out);
    ExpGolomb.write(term.length - shared, LENGTH_ORDER, out);
    out.writeBytes(term, shared, term.length - shared);
  }

  /** Reads a term of at most {@code maxLength} bytes. */
  public static byte[] read(BitReader in, byte[] previous, int maxLength) {
    int shared = ExpGolomb.readInt(in, 0, previous.length, "a shared length");
    int rest = ExpGolomb.readInt(in, LENGTH_ORDER, maxLength - shared, "a suffix length");
    byte[] term = Arrays.copyOf(previous, shared + rest);
    in.readBytes(term, shared, rest);
    return term;
  }
}
