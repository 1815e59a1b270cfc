// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import io.gapfold.core.Bits;
import java.util.Arrays;

/**
 * Decodes a {@link SuffixCode} by table, two bytes at a time where their codewords fit in 8 bits.
 * The table takes 1 KiB for each code, and at most 31 KiB.
 *
 * <pre>
 * | bits taken (6) | bytes given (2) | next code (5) | first codeword's length − 1 (3) | bytes (16) |
 * </pre>
 *
 * <p>An entry, shown from its lowest bit, is laid out so that it shifts the input as it stands, and
 * one mask makes it the next index. An entry that gives no bytes is an escape.
 */
final class SuffixDecoder {
  private static final int BITS_MASK = 63;
  private static final int COUNT_SHIFT = 6;
  private static final int COUNT_MASK = 3 << COUNT_SHIFT;
  private static final int CODE_SHIFT = 8;
  private static final int CODE_MASK = 31 << CODE_SHIFT;
  private static final int FIRST_LENGTH_SHIFT = 13;
  private static final int BYTES_SHIFT = 16;
  private static final int CODE_ENTRIES = 1 << SuffixCode.MAX_LENGTH;

  /** Tells the escape from a codeword that is not in use, whose entry is 0. */
  private static final int ESCAPE_MARK = 1 << BYTES_SHIFT;

  static final SuffixDecoder PLAIN = new SuffixDecoder();

  private final byte[] codeOfContext;
  private final int[] table;
  private final boolean isFlat;

  private SuffixDecoder() {
    codeOfContext = new byte[SuffixCode.NO_CONTEXT + 1];
    isFlat = false;
    table = new int[CODE_ENTRIES];
    Arrays.setAll(table, value -> entryOf(value, Byte.SIZE));
  }

  SuffixDecoder(byte[] codeOfContext, int[][] lengths, int[][] codewords) {
    this.codeOfContext = codeOfContext;
    isFlat =
        lengths.length == 1
            && lengths[0][SuffixCode.ESCAPE] == 0
            && Arrays.stream(lengths[0])
                .allMatch(bits -> bits == 0 || bits == SuffixCode.FLAT_LENGTH);
    int[] singles = new int[CODE_ENTRIES * lengths.length];
    for (int code = 0; code < lengths.length; code++) {
      for (int symbol = 0; symbol < SuffixCode.SYMBOLS; symbol++) {
        int length = lengths[code][symbol];
        if (length > 0) {
          int entry =
              symbol == SuffixCode.ESCAPE
                  ? ESCAPE_MARK | ((length - 1) << FIRST_LENGTH_SHIFT)
                  : entryOf(symbol, length);
          for (int bits = codewords[code][symbol]; bits < CODE_ENTRIES; bits += 1 << length) {
            singles[(code << CODE_SHIFT) | bits] = entry;
          }
        }
      }
    }
    table = new int[singles.length];
    for (int index = 0; index < table.length; index++) {
      int first = singles[index];
      int second = singles[(first & CODE_MASK) | ((index & 0xFF) >>> firstLength(first))];
      table[index] = isEscape(first) || isEscape(second) ? first : join(first, second);
    }
  }

  private int entryOf(int value, int length) {
    return length
        | (1 << COUNT_SHIFT)
        | (codeOfContext[value] << CODE_SHIFT)
        | ((length - 1) << FIRST_LENGTH_SHIFT)
        | (value << BYTES_SHIFT);
  }

  // Both bytes if the second codeword lay wholly within the index, and otherwise the first.
  private static int join(int first, int second) {
    int bits = firstLength(first) + firstLength(second);
    if (bits > SuffixCode.MAX_LENGTH) {
      return first;
    }
    return bits
        | (2 << COUNT_SHIFT)
        | (second & CODE_MASK)
        | (first & (-1 << FIRST_LENGTH_SHIFT))
        | (firstByte(second) << (BYTES_SHIFT + Byte.SIZE));
  }

  private static boolean isEscape(int entry) {
    return (entry & COUNT_MASK) == 0;
  }

  private static int firstLength(int entry) {
    return ((entry >>> FIRST_LENGTH_SHIFT) & 7) + 1;
  }

  private static int firstByte(int entry) {
    return (entry >>> BYTES_SHIFT) & 0xFF;
  }

  /**
   * Decodes one byte.
   *
   * @return the byte, and above its 8 bits the number of bits that it took
   */
  int decodeOne(int context, long word) {
    int entry = table[(codeOfContext[context] << CODE_SHIFT) | ((int) word & 0xFF)];
    int length = firstLength(entry);
    if (isEscape(entry)) {
      return ((length + Byte.SIZE) << 8) | ((int) (word >>> length) & 0xFF);
    }
    return (length << 8) | firstByte(entry);
  }

  /** Whether a byte's codeword depends on the byte before it. */
  boolean hasContexts() {
    return table.length > CODE_ENTRIES;
  }

  /**
   * Encodes one byte, by searching the table.
   *
   * @return its bits, and below them 8 bits for their number; or -1 if the code cannot give it
   */
  int encodeOne(int context, int value) {
    int escaped = -1;
    for (int bits = 0, code = codeOfContext[context] << CODE_SHIFT; bits < CODE_ENTRIES; bits++) {
      int entry = table[code | bits];
      int length = firstLength(entry);
      int codeword = bits & ((1 << length) - 1);
      if (!isEscape(entry) && firstByte(entry) == value) {
        return (codeword << 8) | length;
      } else if (isEscape(entry) && entry != 0) {
        escaped = ((codeword | (value << length)) << 8) | (length + Byte.SIZE);
      }
    }
    return escaped;
  }

  /**
   * Decodes the bits [from, to) into a term after its prefix, and returns the term's length. It may
   * write a word past the term's end.
   */
  int decode(byte[] source, int from, int to, byte[] term, int prefix) {
    if (this == PLAIN) {
      int length = (to - from) >>> 3;
      for (int i = 0; i < length; i += Long.BYTES) {
        Bits.putWord(term, prefix + i, Bits.word(source, (from >>> 3) + i));
      }
      return prefix + length;
    } else if (isFlat) {
      return decodeFlat(source, from, to, term, prefix);
    }
    int[] entries = table;
    int code = codeOfContext[SuffixCode.contextAt(term, 0, prefix)] << CODE_SHIFT;
    int size = prefix;
    int at = from;
    for (long word = Bits.wordAtBit(source, at); at < to; ) {
      int entry = entries[code | ((int) word & 0xFF)];
      if (isEscape(entry)) {
        int length = firstLength(entry);
        entry = entryOf((int) (word >>> length) & 0xFF, Byte.SIZE) + length;
      }
      Bits.putWord(term, size, entry >>> BYTES_SHIFT);
      size += (entry & COUNT_MASK) >>> COUNT_SHIFT;
      // Loaded from the old position, so that the load need not wait for the table.
      word = Bits.wordAtBit(source, at) >>> entry;
      at += entry & BITS_MASK;
      code = entry & CODE_MASK;
    }
    // The last entry's second byte may have come from the bits after the suffix.
    return size - ((to - at) >>> 31);
  }

  // Where each codeword starts is known, so no look-up waits for the one before.
  private int decodeFlat(byte[] source, int from, int to, byte[] term, int prefix) {
    int length = (to - from) / SuffixCode.FLAT_LENGTH;
    for (int i = 0; i < length; i += Long.BYTES) {
      int bits = (int) Bits.wordAtBit(source, from + i * SuffixCode.FLAT_LENGTH);
      long word =
          pair(bits)
              | (pair(bits >>> 8) << 16)
              | (pair(bits >>> 16) << 32)
              | (pair(bits >>> 24) << 48);
      Bits.putWord(term, prefix + i, word);
    }
    return prefix + length;
  }

  private long pair(int bits) {
    return table[bits & 0xFF] >>> BYTES_SHIFT;
  }
}
