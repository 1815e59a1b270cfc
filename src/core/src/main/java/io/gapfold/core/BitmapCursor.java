// SPDX-License-Identifier: Apache-2.0
package io.gapfold.core;

import java.util.Arrays;

/**
 * Searches a bitmap of rising values without listing them. The first bit stands for the base, and
 * the last value has no bit, because the caller knows it. The bitmap is copied into whole words and
 * counted once, so that a search takes few instructions and needs no check for damage.
 */
public final class BitmapCursor {
  private static final byte[] ALL_ONES = new byte[BlockCodec.MAX_COUNT / 8 + BitReader.PADDING];

  static {
    Arrays.fill(ALL_ONES, (byte) -1);
  }

  private byte[] bytes = ALL_ONES;
  private int start;
  private int count;
  private int base;
  private int last;

  /** What the first bit of {@link #words} stands for: up to 7 below the base. */
  private int origin;

  /** The bitmap from its first byte on, with the last value's bit, and a word of zeros after it. */
  private long[] words = {};

  /** For each word, the values up to its end. */
  private int[] ranks = {};

  private int index;

  /** Creates a cursor on no block. */
  public BitmapCursor() {}

  /**
   * Starts on the bitmap at the reader, and moves the reader past it. The reader's array must keep
   * the bitmap for as long as the cursor is used.
   */
  public void open(BitReader in, int valueCount, int firstPossible, int lastValue) {
    int bits = lastValue - firstPossible;
    // Before anything is allocated by it.
    DamagedDataException.checkRange(
        ((long) in.position() + bits) >>> 3, in.bytes().length - 2 * Long.BYTES, "a bitmap's end");
    open(in.bytes(), in.position(), valueCount, firstPossible, lastValue);
    in.skip(bits);
  }

  /** Starts on a run of values that lacks none, and so needs no bits. */
  public void openRun(int valueCount, int first) {
    open(ALL_ONES, 0, valueCount, first, first + valueCount - 1);
  }

  private void open(byte[] source, int startBit, int valueCount, int firstPossible, int lastValue) {
    bytes = source;
    start = startBit;
    count = valueCount;
    base = firstPossible;
    last = lastValue;
    origin = base - (start & 7);
    if (copyWords() != count) {
      throw new DamagedDataException("a bitmap does not have " + count + " values");
    }
  }

  private int copyWords() {
    int lastWord = (last - origin) >>> 6;
    if (words.length < lastWord + 2) {
      words = new long[((lastWord + 1) | 31) + 1];
      ranks = new int[words.length];
    }
    int at = start >>> 3;
    int rank = 0;
    long word = Bits.word(bytes, at) & (-1L << (start & 7));
    for (int i = 0; i < lastWord; i++) {
      words[i] = word;
      ranks[i] = rank += Long.bitCount(word);
      word = Bits.word(bytes, at += Long.BYTES);
    }
    long lastBit = 1L << (last - origin);
    words[lastWord] = (word & (lastBit - 1)) | lastBit;
    words[lastWord + 1] = 0;
    return ranks[lastWord] = rank + Long.bitCount(words[lastWord]);
  }

  /** The 64 bits of two words from a bit of the first on. */
  private static long join(long low, long high, int shift) {
    return (low >>> shift) | ((high << 1) << ~shift);
  }

  /** The first value that reaches the target, which must not exceed the last value. */
  public int advance(int target) {
    assert target <= last;
    int bit = Math.max(target, base) - origin;
    int at = bit >>> 6;
    long word = words[at] & (-1L << bit);
    while (word == 0) {
      word = words[++at];
    }
    index = ranks[at] - Long.bitCount(word);
    return origin + (at << 6) + Long.numberOfTrailingZeros(word);
  }

  /** The index of the value that {@link #advance} gave. */
  public int index() {
    return index;
  }

  /** Lists all the values in an array from {@link BlockCodec#newBuffer}. */
  public void decode(int[] values) {
    if (count > 1) {
      BulkDecoder.BEST.listBits(bytes, start, base, values, count - 1);
    }
    values[count - 1] = last;
  }

  /**
   * Sets the bits of the values from {@code first}, which must be one, through {@code through}.
   * Those of the target count from {@code offset}, and may end early if no value lies beyond them.
   */
  public void orInto(int first, int through, long[] target, int offset) {
    assert first >= base && first <= through && through <= last && first >= offset;
    int firstBit = first - offset;
    int lastBit = (int) Math.min((long) through - offset, 64L * target.length - 1);
    int word = firstBit >> 6;
    int lastWord = lastBit >> 6;
    int source = first - origin;
    long bits = join(words[source >>> 6], words[(source >>> 6) + 1], source) << firstBit;
    source += Long.SIZE - (firstBit & 63);
    for (int at = source >>> 6; word < lastWord; word++, at++) {
      target[word] |= bits;
      bits = join(words[at], words[at + 1], source);
    }
    target[word] |= bits & (-1L >>> ~lastBit);
  }
}
