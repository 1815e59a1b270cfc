// SPDX-License-Identifier: Apache-2.0
package io.gapfold.core;

/** Reads a {@link SparseBlock} no further than the value that is asked for. */
final class SparseProbe {
  private byte[] bytes = {};
  private int k;
  private int left;
  private int nextUnary;
  private int nextBinary;

  // The latest value that is not zero.
  private int foundIndex;
  private int found;

  /** Starts on what follows the tag. The reader's array must keep the block. */
  void open(BitReader in, int count) {
    left = SparseBlock.INSTANCE.readParameter(in, count, 0);
    k = SparseBlock.riceParameter(count, left);
    bytes = in.bytes();
    nextUnary = in.position();
    nextBinary = left == 0 ? nextUnary : Bits.afterOnes(bytes, nextUnary, 2 * left);
    foundIndex = -1;
  }

  /** The value at an index, which must not fall. */
  int get(int index) {
    for (; foundIndex < index && left > 0; left--) {
      int quotientEnd = Bits.nextOne(bytes, nextUnary);
      int widthEnd = Bits.nextOne(bytes, quotientEnd + 1);
      int width = widthEnd - quotientEnd - 1;
      long word = Bits.wordAtBit(bytes, nextBinary);
      foundIndex += (((quotientEnd - nextUnary) << k) | ((int) word & ((1 << k) - 1))) + 1;
      found = (1 << width) | ((int) (word >>> k) & ((1 << width) - 1));
      nextUnary = widthEnd + 1;
      nextBinary += k + width;
    }
    return foundIndex == index ? found : 0;
  }
}
