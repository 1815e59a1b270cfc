// SPDX-License-Identifier: Apache-2.0
package io.gapfold.core;

/** Where the integer codes write their fields. */
public interface BitOutput {
  /** Writes a value that fits in {@code count} bits, 0 to 64. */
  void writeBits(long value, int count);

  /** Writes {@code value} ≥ 0 in {@code value + 1} bits: the unary code of {@code value + 1}. */
  void writeUnary(int value);
}
