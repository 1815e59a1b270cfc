// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import io.gapfold.core.BitReader;
import io.gapfold.core.Bits;
import io.gapfold.core.DamagedDataException;
import io.gapfold.lucene.store.BitWindow;
import io.gapfold.lucene.store.SegmentInput;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;

/** One node of the index of blocks, as {@link BlockIndexWriter} lays it out. */
final class IndexNode {
  private static final int MAX_KEY_WIDTH = 28;
  private static final int MAX_POINTER_WIDTH = 56;

  private final BitWindow window;
  private final int pointersPerChild;
  private long loadedStart = -1;
  private byte[] bytes = BytesRef.EMPTY_BYTES;
  private int count;
  private int keyWidth;
  private int pointerWidth;
  private long base;
  private int prefixStart;
  private int prefixLength;
  private int offsetsBit;
  private int pointersBit;
  private int keysStart;

  IndexNode(SegmentInput file, boolean isLeaf) {
    window = new BitWindow(file);
    pointersPerChild = isLeaf ? 1 : 2;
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
    keyWidth = DamagedDataException.checkRange(header >>> 8 & 0xFF, MAX_KEY_WIDTH, "a key width");
    pointerWidth =
        DamagedDataException.checkRange(header >>> 16 & 0xFF, MAX_POINTER_WIDTH, "a pointer width");
    prefixLength = (int) (header >>> 24) & 0xFFFF;
    base = Bits.word(bytes, start + 4) >>> 8;
    prefixStart = start + BlockIndexWriter.HEADER_BYTES;
    offsetsBit = 8 * (prefixStart + prefixLength);
    pointersBit = offsetsBit + (count + 1) * keyWidth;
    int pointers = pointersPerChild == 1 ? count + 1 : 2 * count;
    keysStart = pointersBit + pointers * pointerWidth + 7 >>> 3;
    loadedStart = startByte;
  }

  long start() {
    return loadedStart;
  }

  /** The last child whose key is at most the target, which must not sort before the first key. */
  int floor(BytesRef target) {
    byte[] wanted = target.bytes;
    int from = target.offset + prefixLength;
    int to = target.offset + target.length;
    if (from > to) {
      return count - 1;
    }
    for (int i = 0; i < prefixLength; i++) {
      if (bytes[prefixStart + i] != wanted[target.offset + i]) {
        return count - 1;
      }
    }
    // Keys are compared by their first seven bytes as numbers, which nearly always settles it.
    long head = 0;
    for (int i = 0, length = Math.min(7, to - from); i < length; i++) {
      head |= (wanted[from + i] & 0xFFL) << 48 - 8 * i;
    }
    int mask = (1 << keyWidth) - 1;
    int low = 0;
    for (int size = count; size > 1; ) {
      int half = size >>> 1;
      long offsets = Bits.wordAtBit(bytes, offsetsBit + (low + half) * keyWidth);
      int key = keysStart + ((int) offsets & mask);
      int keyEnd = keysStart + ((int) (offsets >>> keyWidth) & mask);
      long keyBytes = Bits.word(bytes, key) & Bits.mask(8 * Math.min(7, keyEnd - key));
      long order = head - (Long.reverseBytes(keyBytes) >>> 8);
      if (order == 0) {
        order = Arrays.compareUnsigned(wanted, from, to, bytes, key, Math.max(key, keyEnd));
      }
      low += half & (int) ~(order >> 63);
      size -= half;
    }
    return low;
  }

  void copyKey(int child, BytesRefBuilder key) {
    int mask = (1 << keyWidth) - 1;
    long offsets = Bits.wordAtBit(bytes, offsetsBit + child * keyWidth);
    int start = (int) offsets & mask;
    int length = ((int) (offsets >>> keyWidth) & mask) - start;
    DamagedDataException.checkRange(length, IndexWriter.MAX_TERM_LENGTH - prefixLength, "a key");
    key.grow(prefixLength + length);
    byte[] target = key.bytes();
    System.arraycopy(bytes, prefixStart, target, 0, prefixLength);
    System.arraycopy(bytes, keysStart + start, target, prefixLength, length);
    key.setLength(prefixLength + length);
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
