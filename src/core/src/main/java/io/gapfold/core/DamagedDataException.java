// SPDX-License-Identifier: Apache-2.0
package io.gapfold.core;

/**
 * Thrown by a decoder for bits that no encoder writes. A decoder that runs off the end of an array
 * throws {@link IndexOutOfBoundsException} instead, so that its loops need no checks of their own;
 * callers treat the two alike.
 */
public final class DamagedDataException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message that says what was wrong. */
  public DamagedDataException(String message) {
    super(message);
  }

  /** Returns the value if it lies in [0, max], and throws otherwise. */
  public static int checkRange(long value, int max, String what) {
    if (value < 0 || value > max) {
      throw new DamagedDataException(what + " is " + value + ", outside [0, " + max + "]");
    }
    return (int) value;
  }
}
