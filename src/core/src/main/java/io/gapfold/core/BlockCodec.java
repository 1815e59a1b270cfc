// SPDX-License-Identifier: Apache-2.0
package io.gapfold.core;

/**
 * A code for a block of 1 to {@link #MAX_COUNT} values, each from 0 to 2^31 − 1.
 *
 * <p>A code has one parameter, such as a width. It does not store the parameter or the count: the
 * caller derives them, or stores them in whatever way costs least.
 */
public interface BlockCodec {
  /** The most values in a block. */
  int MAX_COUNT = 512;

  /** How far past the count a decoder may write. */
  int SLACK = 16;

  /** An array to decode {@code count} values into. */
  static int[] newBuffer(int count) {
    return new int[count + SLACK];
  }

  /** The code's name, for people. */
  String name();

  /** A parameter that can code these values, and codes them well. */
  long parameter(int[] values, int count);

  /** The bits that {@link #encode} takes. */
  long cost(int[] values, int count, long parameter);

  /** Writes the values. */
  void encode(int[] values, int count, long parameter, BitWriter out);

  /** Reads the values into an array from {@link #newBuffer}. */
  void decode(BitReader in, int[] values, int count, long parameter);

  /** Passes the block, and may overwrite {@code scratch} to do so. */
  default void skip(BitReader in, int[] scratch, int count, long parameter) {
    decode(in, scratch, count, parameter);
  }
}
