// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import io.gapfold.core.BitReader;
import io.gapfold.core.BitWriter;
import io.gapfold.core.ExpGolomb;
import io.gapfold.core.Huffman;

/**
 * Huffman codes for the bytes of terms, chosen by the byte before. Up to 30 such contexts have a
 * code of their own, and the rest share code 0. A byte that a code lacks is its escape and then 8
 * bits. A field with no codes has plain bytes. A field of at most 16 different bytes may have one
 * flat code, of four bits for each and no escape.
 *
 * <pre>
 * | number of codes | context byte of each code but the first | each code's lengths |
 * </pre>
 */
final class SuffixCode {
  /** The context of a term's first byte. */
  static final int NO_CONTEXT = 256;

  static final int ESCAPE = 256;
  static final int SYMBOLS = 257;
  static final int MAX_LENGTH = 8;
  static final int MAX_CODES = 31;
  static final int FLAT_LENGTH = 4;

  static final SuffixCode PLAIN = new SuffixCode(new int[0], new int[0][]);

  private final int[] contexts;
  private final int[][] lengths;
  private final int[][] codewords;
  private final byte[] codeOfContext = new byte[NO_CONTEXT + 1];

  /** The first of the contexts is ignored. */
  SuffixCode(int[] contexts, int[][] lengths) {
    this.contexts = contexts;
    this.lengths = lengths;
    codewords = new int[lengths.length][];
    for (int code = 0; code < lengths.length; code++) {
      codewords[code] = Huffman.codewords(lengths[code]);
      if (code > 0) {
        codeOfContext[contexts[code]] = (byte) code;
      }
    }
  }

  /** The context of the byte at {@code index} in the term that starts at {@code offset}. */
  static int contextAt(byte[] bytes, int offset, int index) {
    return index == 0 ? NO_CONTEXT : bytes[offset + index - 1] & 0xFF;
  }

  boolean isPlain() {
    return lengths.length == 0;
  }

  void encode(int firstContext, byte[] bytes, int from, int to, BitWriter out) {
    if (isPlain()) {
      out.writeBytes(bytes, from, to - from);
      return;
    }
    for (int i = from, context = firstContext; i < to; i++) {
      int code = codeOfContext[context];
      int symbol = context = bytes[i] & 0xFF;
      if (lengths[code][symbol] > 0) {
        out.writeBits(codewords[code][symbol], lengths[code][symbol]);
      } else if (lengths[code][ESCAPE] == 0) {
        throw new IllegalStateException("A field's terms changed between two passes over them");
      } else {
        out.writeBits(codewords[code][ESCAPE], lengths[code][ESCAPE]);
        out.writeBits(symbol, Byte.SIZE);
      }
    }
  }

  void write(BitWriter out) {
    ExpGolomb.write(lengths.length, 0, out);
    for (int code = 1; code < lengths.length; code++) {
      out.writeBits(contexts[code], Byte.SIZE);
    }
    for (int[] ofCode : lengths) {
      Huffman.writeLengths(ofCode, MAX_LENGTH, out);
    }
  }

  static SuffixCode read(BitReader in) {
    int codes = ExpGolomb.readInt(in, 0, MAX_CODES, "the number of suffix codes");
    if (codes == 0) {
      return PLAIN;
    }
    int[] contexts = new int[codes];
    for (int code = 1; code < codes; code++) {
      contexts[code] = (int) in.readBits(Byte.SIZE);
    }
    int[][] lengths = new int[codes][];
    for (int code = 0; code < codes; code++) {
      lengths[code] = Huffman.readLengths(in, SYMBOLS, MAX_LENGTH);
    }
    return new SuffixCode(contexts, lengths);
  }

  SuffixDecoder decoder() {
    return isPlain() ? SuffixDecoder.PLAIN : new SuffixDecoder(codeOfContext, lengths, codewords);
  }
}
