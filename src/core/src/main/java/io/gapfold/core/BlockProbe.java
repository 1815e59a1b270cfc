// SPDX-License-Identifier: Apache-2.0
package io.gapfold.core;

/**
 * Reads single values of a {@linkplain TaggedBlocks tagged block} without decoding the others. That
 * works for fixed width and for the two split codes: a value's unary half follows so many ones, and
 * where that half starts tells where its binary half does. A sparse block is read up to the value.
 */
public final class BlockProbe {
  private static final byte[] NO_BYTES = {};

  private final SparseProbe sparse = new SparseProbe();
  private byte[] bytes = NO_BYTES;
  private BlockTag tag = BlockTag.PACKED;
  private int k;
  private int unaryStart;
  private int binaryStart;

  // The value after the latest one read, and its unary half.
  private int nextIndex;
  private int nextUnary;

  /** Creates a probe on no block. */
  public BlockProbe() {}

  /**
   * Starts on the block at the reader, which has no sum bound. The reader's array must keep the
   * block for as long as the probe is used.
   *
   * @return false, with the reader where it was, if the block's code must be decoded whole
   */
  public boolean open(BitReader in, int count, int expectedBits) {
    if (count <= TaggedBlocks.MAX_UNTAGGED) {
      return false;
    }
    int start = in.position();
    tag = BlockTag.read(in);
    if (tag == BlockTag.SPARSE) {
      sparse.open(in, count);
      return true;
    } else if (tag != BlockTag.RICE && tag != BlockTag.EXP_GOLOMB && tag != BlockTag.PACKED) {
      in.seek(start);
      return false;
    }
    k = PackedBlock.INSTANCE.readParameter(in, count, expectedBits);
    bytes = in.bytes();
    nextIndex = 0;
    nextUnary = unaryStart = in.position();
    binaryStart = tag == BlockTag.PACKED ? unaryStart : Bits.afterOnes(bytes, unaryStart, count);
    return true;
  }

  /** The value at an index, which must be above the one before. */
  public int get(int index) {
    if (tag == BlockTag.SPARSE) {
      return sparse.get(index);
    }
    assert index >= nextIndex;
    int binary = binaryStart + index * k;
    if (tag == BlockTag.PACKED) {
      return (int) (Bits.wordAtBit(bytes, binary) & Bits.mask(k));
    }
    int from = index == nextIndex ? nextUnary : Bits.afterOnes(bytes, nextUnary, index - nextIndex);
    int unary = Bits.nextOne(bytes, from) - from;
    nextIndex = index + 1;
    nextUnary = from + unary + 1;
    if (tag == BlockTag.RICE) {
      return (unary << k) | (int) (Bits.wordAtBit(bytes, binary) & Bits.mask(k));
    }
    long mask = Bits.mask(unary + k);
    long field = Bits.wordAtBit(bytes, binary + (from - unaryStart - index)) & mask;
    return (int) (field + mask - Bits.mask(k));
  }
}
