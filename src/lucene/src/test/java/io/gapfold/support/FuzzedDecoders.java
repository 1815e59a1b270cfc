// SPDX-License-Identifier: Apache-2.0
package io.gapfold.support;

import io.gapfold.core.BitReader;
import io.gapfold.core.BlockCodec;
import io.gapfold.core.ClusteredBlock;
import io.gapfold.core.DamagedDataException;
import io.gapfold.core.FrontCoding;
import io.gapfold.core.GolombBlock;
import io.gapfold.core.Huffman;
import io.gapfold.core.LongColumn;
import io.gapfold.core.TaggedBlocks;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apache.lucene.index.IndexWriter;

/** A Jazzer target for the codes. An input is a decoder, its arguments and then its bits. */
public final class FuzzedDecoders {
  private static final int ARGUMENT_BYTES = 9;

  private FuzzedDecoders() {}

  /** Returns false if the decoder refused the bits. */
  public static boolean decodes(byte[] input) {
    ByteBuffer arguments = ByteBuffer.wrap(Arrays.copyOf(input, ARGUMENT_BYTES));
    int decoder = arguments.get() & 7;
    int count = 1 + arguments.getChar() % BlockCodec.MAX_COUNT;
    int expectedBits = (arguments.get() & 0xFF) % 31;
    long bound = Integer.toUnsignedLong(arguments.getInt()) << 8 >>> (arguments.get() & 63);
    BitReader in =
        new BitReader(Arrays.copyOf(input, input.length + ARGUMENT_BYTES + BitReader.PADDING));
    in.seek(8 * ARGUMENT_BYTES);
    int[] values = BlockCodec.newBuffer(count);
    try {
      switch (decoder) {
        case 0 -> TaggedBlocks.read(in, values, count, expectedBits, TaggedBlocks.NO_BOUND);
        case 1 -> TaggedBlocks.read(in, values, count, expectedBits, bound);
        case 2 -> TaggedBlocks.skip(in, values, count, expectedBits);
        case 3 -> GolombBlock.INSTANCE.decode(in, values, count, 1 + bound % Integer.MAX_VALUE);
        case 4 -> ClusteredBlock.INSTANCE.decode(in, values, count, bound);
        case 5 -> LongColumn.read(in, new long[count], count, expectedBits, values);
        case 6 -> Huffman.codewords(Huffman.readLengths(in, count, 1 + expectedBits));
        default -> FrontCoding.read(in, new byte[count], IndexWriter.MAX_TERM_LENGTH);
      }
      return true;
    } catch (DamagedDataException | IndexOutOfBoundsException e) {
      return false;
    }
  }

  public static void fuzzerTestOneInput(byte[] input) {
    decodes(input);
  }
}
