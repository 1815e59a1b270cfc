// SPDX-License-Identifier: Apache-2.0
package io.gapfold.core;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;

/** What is found in a block without decoding it is what decoding would give. */
public class TestBlockSearch {
  private final Random random = Seeds.random();
  private final BitWriter out = new BitWriter();

  @Test
  public void selectFindsEachOne() {
    for (int round = 0; round < 2000; round++) {
      long word = round == 0 ? -1L : random.nextLong() & (random.nextLong() >> (round % 64));
      int[] ones = BitSet.valueOf(new long[] {word}).stream().toArray();
      assertArrayEquals(
          ones, IntStream.range(0, ones.length).map(rank -> Bits.select(word, rank)).toArray());
    }
  }

  /** 3, 4, 9 and 22 have k = 2: the high parts 0, 1, 2 and 5, and the low parts 3, 0, 1 and 2. */
  @Test
  public void eliasFanoWorkedValue() {
    EliasFano.write(new int[] {3, 4, 9, 22}, 4, 0, out);
    assertEquals(17, out.length());
    assertEquals(0b10_01_00_11_1000_10_10_1, out.reader().readBits(17));
  }

  @Test
  public void eliasFanoIsSearchedAndDecoded() {
    EliasFanoCursor cursor = new EliasFanoCursor();
    for (int round = 0; round < 3000; round++) {
      int base = random.nextInt(1000);
      int[] values = rising(base, random.nextInt(22));
      int count = values.length;
      if (round % 10 == 0) {
        values[count - 1] = Integer.MAX_VALUE - 1;
      }
      int start = startBlock();
      EliasFano.write(values, count, base, out);
      assertEquals(EliasFano.cost(count, values[count - 1] - base + 1), out.length() - start);
      long end = out.length();
      BitReader in = finishBlock(start);
      cursor.open(in, count, base, values[count - 1]);
      assertEquals(end, in.position());
      for (int index : someIndexes(count)) {
        assertEquals(values[index], cursor.advance(targetFor(values, index)));
        assertEquals(index, cursor.index());
      }
      int[] decoded = BlockCodec.newBuffer(count);
      cursor.decode(decoded);
      assertArrayEquals(values, Arrays.copyOf(decoded, count));
    }
  }

  @Test
  public void bitmapsAreSearchedDecodedAndCopied() {
    BitmapCursor cursor = new BitmapCursor();
    for (int round = 0; round < 3000; round++) {
      int base = random.nextInt(1000);
      int[] values = rising(base, random.nextInt(9));
      int count = values.length;
      int start = startBlock();
      for (int value = base; value < values[count - 1]; value++) {
        out.writeFlag(Arrays.binarySearch(values, value) >= 0);
      }
      cursor.open(finishBlock(start), count, base, values[count - 1]);
      for (int index : someIndexes(count)) {
        assertEquals(values[index], cursor.advance(targetFor(values, index)));
        assertEquals(index, cursor.index());
      }
      int[] decoded = BlockCodec.newBuffer(count);
      cursor.decode(decoded);
      assertArrayEquals(values, Arrays.copyOf(decoded, count));

      int first = values[random.nextInt(count)];
      int through = Math.min(values[count - 1], first + random.nextInt(1 << random.nextInt(14)));
      int offset = first - random.nextInt(200);
      int[] copied = Arrays.stream(values).filter(v -> v >= first && v <= through).toArray();
      long[] words = new long[(copied[copied.length - 1] - offset) / Long.SIZE + 1];
      cursor.orInto(first, through, words, offset);
      assertArrayEquals(copied, BitSet.valueOf(words).stream().map(bit -> bit + offset).toArray());
    }
  }

  @Test
  public void bitmapWithOtherThanItsCountIsRefused() {
    for (int count : new int[] {3, 5}) {
      int start = startBlock();
      out.writeBits(0b0101_0010, 8);
      BitReader in = finishBlock(start);
      assertThrows(DamagedDataException.class, () -> new BitmapCursor().open(in, count, 10, 18));
    }
  }

  @Test
  public void sparseBlocksAreProbed() {
    BlockProbe probe = new BlockProbe();
    for (int round = 0; round < 1000; round++) {
      int[] values = new int[200 + random.nextInt(BlockCodec.MAX_COUNT - 199)];
      for (int left = 1 + random.nextInt(5); left > 0; left--) {
        values[random.nextInt(values.length)] = 1 + random.nextInt(1 << random.nextInt(9));
      }
      int start = startBlock();
      new TaggedBlockWriter(0, TaggedBlockWriter.NEVER)
          .write(values, values.length, 0, TaggedBlocks.NO_BOUND, out);
      BitReader in = finishBlock(start);
      assertEquals(BlockTag.SPARSE, BlockTag.read(in));
      in.seek(start);
      assertTrue(probe.open(in, values.length, 0));
      for (int index : someIndexes(values.length)) {
        assertEquals(values[index], probe.get(index));
      }
    }
  }

  @Test
  public void taggedBlocksAreProbed() {
    BlockProbe probe = new BlockProbe();
    int probed = 0;
    for (int round = 0; round < 3000; round++) {
      int count = RandomBlocks.LENGTHS[round % RandomBlocks.LENGTHS.length];
      int[] values = RandomBlocks.next(random, count);
      int expectedBits = random.nextInt(31);
      int start = startBlock();
      new TaggedBlockWriter(2, 3).write(values, count, expectedBits, TaggedBlocks.NO_BOUND, out);
      BitReader in = finishBlock(start);
      if (probe.open(in, count, expectedBits)) {
        probed++;
        for (int index : someIndexes(count)) {
          assertEquals(values[index], probe.get(index));
        }
      } else {
        assertEquals(start, in.position());
      }
    }
    assertTrue(probed + " blocks", probed > 500);
  }

  private int[] rising(int base, int gapBits) {
    int[] values = new int[1 + random.nextInt(random.nextBoolean() ? 5 : BlockCodec.MAX_COUNT)];
    boolean clustered = random.nextBoolean();
    for (int i = 0, value = base - 1; i < values.length; i++) {
      value += 1 + random.nextInt(clustered && random.nextInt(50) > 0 ? 2 : 1 << gapBits);
      values[i] = value;
    }
    return values;
  }

  private int[] someIndexes(int count) {
    int stride = 1 << random.nextInt(9);
    return IntStream.range(0, count).filter(i -> random.nextInt(stride) == 0).toArray();
  }

  private int targetFor(int[] values, int index) {
    return values[index] - random.nextInt(values[index] - (index == 0 ? -1 : values[index - 1]));
  }

  // A block lies among other bits, which must not matter.
  private int startBlock() {
    int start = random.nextInt(Long.SIZE);
    out.clear();
    out.writeBits(random.nextLong() & Bits.mask(start), start);
    return start;
  }

  private BitReader finishBlock(int start) {
    out.writeBits(random.nextBoolean() ? 0 : random.nextLong(), Long.SIZE);
    BitReader in = out.reader();
    in.seek(start);
    return in;
  }
}
