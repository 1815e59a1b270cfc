// SPDX-License-Identifier: Apache-2.0
package io.gapfold.core;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.OR;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Decodes eight values at a time with 256-bit vectors, or four with 128-bit ones. No lane ever
 * moves: a table lists the ones of a byte, and fields are shifted out of a word that every lane
 * holds. So it needs only what AVX2 and NEON do in one instruction, and what Java 21 compiles well.
 */
final class NarrowVectorDecoder extends BulkDecoder {
  private static final VectorSpecies<Integer> INTS =
      IntVector.SPECIES_PREFERRED.length() >= 8 ? IntVector.SPECIES_256 : IntVector.SPECIES_128;
  private static final VectorSpecies<Long> LONGS = INTS.withLanes(long.class);
  private static final int LANES = INTS.length();

  /** Shorter blocks are faster in the plain loops. */
  private static final int MIN_COUNT = 24;

  /** The widest fields of which a word holds one for each lane. */
  private static final int MAX_WIDTH = LANES == 4 ? 8 : 7;

  /**
   * The shifts that {@link #fields} takes for a width of 1: as ints for four lanes, or as longs.
   */
  private static final IntVector UNIT_STARTS =
      IntVector.fromArray(
          INTS, LANES == 4 ? new int[] {0, 1, 2, 3} : new int[] {0, 0, 2, 0, 4, 0, 6, 0}, 0);

  private static final IntVector LANE =
      IntVector.fromArray(INTS, IntStream.range(0, LANES).toArray(), 0);

  /** From {@code 8 * value} on, the positions of a byte's ones. */
  private static final int[] ONES =
      IntStream.range(0, 8 * 256)
          .map(i -> i % 8 < Integer.bitCount(i / 8) ? Bits.select(i / 8, i % 8) : 0)
          .toArray();

  @Override
  public String name() {
    return "vector-" + INTS.vectorBitSize();
  }

  @Override
  boolean suitsThisProcessor() {
    int lanes = IntVector.SPECIES_PREFERRED.length();
    return switch (System.getProperty("os.arch", "")) {
      case "aarch64" -> lanes >= 4;
      case "amd64", "x86_64" -> lanes >= 8 || (lanes == 4 && hasAvx2());
      default -> false;
    };
  }

  // Without it, an x86 processor cannot shift each lane by its own count.
  private static boolean hasAvx2() {
    HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    return Integer.parseInt(vm.getVMOption("UseAVX").getValue()) >= 2;
  }

  /** A field for each lane, from the low end of a word. Of eight lanes, each pair shifts as one. */
  private static IntVector fields(long word, IntVector starts, int width) {
    long mask = Bits.mask(width);
    if (LANES == 4) {
      return IntVector.broadcast(INTS, (int) word).lanewise(LSHR, starts).and((int) mask);
    }
    LongVector pairs =
        LongVector.broadcast(LONGS, word).lanewise(LSHR, starts.reinterpretAsLongs());
    return pairs
        .and(mask)
        .or(pairs.lanewise(LSHL, Integer.SIZE - width).and(mask << Integer.SIZE))
        .reinterpretAsInts();
  }

  /** Reads unary values as the position of the one that closes each, with a -1 in front. */
  private static int[] readOnes(BitReader in, int count) {
    int[] ones = in.scratch(1 + count + Long.SIZE);
    ones[0] = -1;
    byte[] bytes = in.bytes();
    IntVector byteStart = IntVector.zero(INTS);
    // A word at a time and past the end, for which the scratch has room.
    for (int at = in.position(), filled = 1; filled <= count; at += BitReader.STEP) {
      long word = Bits.wordAtBit(bytes, at);
      for (int shift = 0; shift < BitReader.STEP; shift += Byte.SIZE) {
        int bits = (int) (word >>> shift) & 0xFF;
        IntVector.fromArray(INTS, ONES, 8 * bits).add(byteStart).intoArray(ones, filled);
        if (LANES == 4) {
          IntVector.fromArray(INTS, ONES, 8 * bits + 4).add(byteStart).intoArray(ones, filled + 4);
        }
        filled += Integer.bitCount(bits);
        byteStart = byteStart.add(Byte.SIZE);
      }
    }
    in.skip(ones[count] + 1);
    return ones;
  }

  @Override
  void packed(BitReader in, int[] values, int count, int width) {
    if (count < MIN_COUNT || width > MAX_WIDTH) {
      super.packed(in, values, count, width);
    } else {
      unpack(in.bytes(), in.position(), values, count, width);
      in.skip(count * width);
    }
  }

  private static void unpack(byte[] bytes, int start, int[] values, int count, int width) {
    IntVector starts = UNIT_STARTS.mul(width);
    for (int i = 0, at = start; i < count; i += LANES, at += LANES * width) {
      fields(Bits.wordAtBit(bytes, at), starts, width).intoArray(values, i);
    }
  }

  @Override
  void rice(BitReader in, int[] values, int count, int k) {
    if (count < MIN_COUNT) {
      super.rice(in, values, count, k);
    } else if (k == 0) {
      subtract(readOnes(in, count), values, count);
    } else if (k <= MAX_WIDTH) {
      int[] ones = readOnes(in, count);
      joinRice(ones, in.bytes(), in.position(), values, count, k);
      in.skip(count * k);
    } else {
      int[] ones = readOnes(in, count);
      super.packed(in, values, count, k);
      addQuotients(ones, values, count, k);
    }
  }

  private static void subtract(int[] ones, int[] values, int count) {
    for (int i = 0; i < count; i += LANES) {
      stepsAt(ones, i).intoArray(values, i);
    }
  }

  private static void joinRice(
      int[] ones, byte[] bytes, int start, int[] values, int count, int k) {
    IntVector starts = UNIT_STARTS.mul(k);
    for (int i = 0, at = start; i < count; i += LANES, at += LANES * k) {
      IntVector remainders = fields(Bits.wordAtBit(bytes, at), starts, k);
      stepsAt(ones, i).lanewise(LSHL, k).or(remainders).intoArray(values, i);
    }
  }

  private static void addQuotients(int[] ones, int[] values, int count, int k) {
    for (int i = 0; i < count; i += LANES) {
      IntVector remainders = IntVector.fromArray(INTS, values, i);
      stepsAt(ones, i).lanewise(LSHL, k).or(remainders).intoArray(values, i);
    }
  }

  @Override
  boolean eliasFano(BitReader in, int[] values, int count, int k, int base) {
    if (count < MIN_COUNT || k > MAX_WIDTH) {
      return super.eliasFano(in, values, count, k, base);
    }
    int[] ones = readOnes(in, count);
    joinEliasFano(ones, in.bytes(), in.position(), values, count, k, base);
    in.skip(count * k);
    return values[0] - base >= 0 && rise(values, count);
  }

  // A high part is the position of its one, less the ones before it.
  private static void joinEliasFano(
      int[] ones, byte[] bytes, int start, int[] values, int count, int k, int base) {
    IntVector starts = UNIT_STARTS.mul(k);
    IntVector offsets = IntVector.broadcast(INTS, base).sub(LANE.lanewise(LSHL, k));
    for (int i = 0, at = start; i < count; i += LANES, at += LANES * k) {
      IntVector lows = fields(Bits.wordAtBit(bytes, at), starts, k);
      IntVector highs = IntVector.fromArray(INTS, ones, i + 1).lanewise(LSHL, k);
      highs.add(offsets).add(lows).intoArray(values, i);
      offsets = offsets.sub(LANES << k);
    }
  }

  private static boolean rise(int[] values, int count) {
    IntVector falls = stepsAt(values, count - 1 - LANES);
    for (int i = 0; i < count - 1 - LANES; i += LANES) {
      falls = falls.or(stepsAt(values, i));
    }
    return falls.reduceLanes(OR) >= 0;
  }

  /** For each lane, the step from its value to the next, less one. */
  private static IntVector stepsAt(int[] values, int index) {
    return IntVector.fromArray(INTS, values, index + 1)
        .add(IntVector.fromArray(INTS, values, index).not());
  }

  @Override
  void listBits(byte[] bytes, int start, int base, int[] values, int count) {
    int at = start >>> 3;
    int bits = bytes[at] & (0xFF << (start & 7)) & 0xFF;
    IntVector byteStart = IntVector.broadcast(INTS, base - (start & 7));
    for (int filled = 0; filled < count; byteStart = byteStart.add(Byte.SIZE)) {
      IntVector.fromArray(INTS, ONES, 8 * bits).add(byteStart).intoArray(values, filled);
      if (LANES == 4) {
        IntVector.fromArray(INTS, ONES, 8 * bits + 4).add(byteStart).intoArray(values, filled + 4);
      }
      filled += Integer.bitCount(bits);
      bits = bytes[++at] & 0xFF;
    }
  }
}
