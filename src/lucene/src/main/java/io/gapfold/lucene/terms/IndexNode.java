// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import io.gapfold.core.BitReader;
import io.gapfold.core.Bits;
import io.gapfold.core.DamagedDataException;
import io.gapfold.lucene.files.BitWindow;
import java.io.IOException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.util.BytesRef;

/** One node of the index of blocks, as {@link BlockIndexWriter} lays it out. */
final class IndexNode {
  private static final int MAX_TAIL_WIDTH = 28;
  private static final int MAX_POINTER_WIDTH = 56;

  private final BitWindow window;
  private final int pointersPerChild;
  private long loadedStart = -1;
  private byte[] bytes = BytesRef.EMPTY_BYTES;
  private int count;
  private int headLength;
  private int tailWidth;
  private int pointerWidth;
  private long base;
  private int prefixLength;
  private int headsStart;
  private int offsetsBit;
  private int pointersBit;
  private int tailsStart;

  IndexNode(BitWindow window, boolean isLeaf) {
    this.window = window;
    pointersPerChild = isLeaf ? 1 : 2;
  }

  /**
   * The first {@code length} bytes of a word as a big-endian number of {@code headLength} bytes,
   * filled up with zeros, and below them one byte for the length.
   */
  static long head(long word, int length, int headLength) {
    return (Long.reverseBytes(word & Bits.mask(8 * length)) >>> (56 - 8 * headLength)) | length;
  }

  void load(long startByte, long endByte) throws IOException {
    if (startByte == loadedStart) {
      return;
    }
    loadedStart = -1;
    BitReader in = window.at(8 * startByte, 8 * endByte);
    bytes = in.bytes();
    int start = in.position() >>> 3;
    long header = Bits.word(bytes, start);
    count = ((int) header & 0xFF) + 1;
    headLength =
        DamagedDataException.checkRange(
            (header >>> 8) & 7, BlockIndexWriter.MAX_HEAD_LENGTH, "a head length");
    tailWidth =
        DamagedDataException.checkRange((header >>> 11) & 31, MAX_TAIL_WIDTH, "a tail width");
    pointerWidth =
        DamagedDataException.checkRange(
            (header >>> 16) & 0xFF, MAX_POINTER_WIDTH, "a pointer width");
    prefixLength = (int) (header >>> 24) & 0xFFFF;
    base = Bits.word(bytes, start + 4) >>> 8;
    headsStart = start + BlockIndexWriter.HEADER_BYTES + prefixLength;
    offsetsBit = 8 * (headsStart + count * (headLength + 1));
    pointersBit = offsetsBit + (count + 1) * tailWidth;
    int pointers = pointersPerChild == 1 ? count + 1 : 2 * count;
    tailsStart = (pointersBit + pointers * pointerWidth + 7) >>> 3;
    loadedStart = startByte;
  }

  long start() {
    return loadedStart;
  }

  /** The last child whose key is at most the target, which must not sort before the first key. */
  int floor(PaddedTerm target) {
    byte[] wanted = target.bytes();
    if (target.length() < prefixLength) {
      return count - 1;
    }
    for (int i = 0, prefixStart = headsStart - prefixLength; i < prefixLength; i++) {
      if (bytes[prefixStart + i] != wanted[i]) {
        return count - 1;
      }
    }
    int length = Math.min(headLength, target.length() - prefixLength);
    long head = head(Bits.word(wanted, prefixLength), length, headLength);
    int stride = headLength + 1;
    long mask = Bits.mask(8 * stride);
    int low = 0;
    // Without a branch on the order, which the processor could only guess.
    for (int size = count, at = headsStart; size > 1; ) {
      int half = size >>> 1;
      long order = head - (Bits.word(bytes, at + half * stride) & mask);
      if (order == 0 && length == headLength) {
        order = compareTails(target, low + half);
      }
      int taken = (int) ~(order >> 63);
      at += (half * stride) & taken;
      low += half & taken;
      size -= half;
    }
    return low;
  }

  private int compareTails(PaddedTerm target, int child) {
    byte[] wanted = target.bytes();
    int at = prefixLength + headLength;
    int tail = tailStart(child);
    int tailEnd = tailStart(child + 1);
    int limit = Math.min(target.length() - at, tailEnd - tail);
    for (int i = 0; i < limit; i += Long.BYTES) {
      long difference = Bits.word(wanted, at + i) ^ Bits.word(bytes, tail + i);
      int first = i + (Long.numberOfTrailingZeros(difference) >>> 3);
      if (difference != 0 && first < limit) {
        return Byte.compareUnsigned(wanted[at + first], bytes[tail + first]);
      }
    }
    return target.length() - at - (tailEnd - tail);
  }

  private int tailStart(int child) {
    long bits = Bits.wordAtBit(bytes, offsetsBit + child * tailWidth);
    return tailsStart + ((int) bits & ((1 << tailWidth) - 1));
  }

  void copyKey(int child, PaddedTerm key) {
    long head = Bits.word(bytes, headsStart + child * (headLength + 1));
    int tail = tailStart(child);
    int tailLength = tailStart(child + 1) - tail;
    int tailAt = prefixLength + ((int) head & 0xFF);
    DamagedDataException.checkRange(tailLength, IndexWriter.MAX_TERM_LENGTH - tailAt, "a key");
    key.reserve(tailAt + tailLength);
    byte[] target = key.bytes();
    for (int i = 0; i < prefixLength; i += Long.BYTES) {
      Bits.putWord(target, i, Bits.word(bytes, headsStart - prefixLength + i));
    }
    Bits.putWord(target, prefixLength, Long.reverseBytes(head << (56 - 8 * headLength)));
    for (int i = 0; i < tailLength; i += Long.BYTES) {
      Bits.putWord(target, tailAt + i, Bits.word(bytes, tail + i));
    }
    key.setLength(tailAt + tailLength);
  }

  long childStart(int child) {
    return pointer(child * pointersPerChild);
  }

  long childEnd(int child) {
    return pointer(child * pointersPerChild + 1);
  }

  private long pointer(int index) {
    long bits = Bits.wordAtBit(bytes, pointersBit + index * pointerWidth);
    return base + (bits & Bits.mask(pointerWidth));
  }
}
