// SPDX-License-Identifier: Apache-2.0
package io.gapfold.core;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertThrows;

import org.junit.Test;

public class TestHuffman {
  private static final long[] COUNTS = {1, 0, 1, 2, 4, 8, 16};

  @Test
  public void lengthsAreOptimalUnderTheLimit() {
    assertArrayEquals(new int[] {5, 0, 5, 4, 3, 2, 1}, Huffman.codeLengths(COUNTS, 8));
    assertArrayEquals(new int[] {4, 0, 4, 4, 4, 2, 1}, Huffman.codeLengths(COUNTS, 4));
    assertArrayEquals(new int[] {0, 1}, Huffman.codeLengths(new long[] {0, 9}, 4));
    assertThrows(IllegalArgumentException.class, () -> Huffman.codeLengths(COUNTS, 2));
  }

  @Test
  public void codewordsAreCanonicalAndStartAtTheLowBit() {
    assertArrayEquals(
        new int[] {0b011, 0b0, 0b111, 0b01}, Huffman.codewords(new int[] {3, 1, 3, 2}));
    assertThrows(DamagedDataException.class, () -> Huffman.codewords(new int[] {1, 1, 2}));
  }

  @Test
  public void lengthsRoundTrip() {
    int[] lengths = Huffman.codeLengths(COUNTS, 8);
    BitWriter out = new BitWriter();
    Huffman.writeLengths(lengths, 8, out);
    assertArrayEquals(lengths, Huffman.readLengths(out.reader(), lengths.length, 8));
  }
}
