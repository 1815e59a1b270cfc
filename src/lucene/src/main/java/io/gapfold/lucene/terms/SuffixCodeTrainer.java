// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import io.gapfold.core.BitWriter;
import io.gapfold.core.Huffman;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Fits a {@link SuffixCode} to a sample. A code must save more bits than it costs to keep. */
final class SuffixCodeTrainer {
  /** What a code must save beyond its own size, to be worth 512 bytes of every reader's heap. */
  private static final int HEAP_CHARGE_BITS = 512;

  private static final int MIN_TERMS = 8;

  /** Rarer bytes are escaped: even the longest codeword would take too much from the others. */
  private static final int RAREST_SHARE = 1024;

  private static final int MAX_CODED_BYTES = 192;

  private record Candidate(int context, int[] lengths, long savedBits) {}

  private SuffixCodeTrainer() {}

  static SuffixCode train(List<TermSample.Entry> sample, int weight, SmallAlphabet alphabet) {
    if (sample.size() < MIN_TERMS) {
      return SuffixCode.PLAIN;
    }
    long[] shared = new long[SuffixCode.SYMBOLS];
    long[][] byContext = new long[SuffixCode.NO_CONTEXT + 1][];
    long total = count(sample, weight, shared, byContext);
    int[] sharedLengths = fit(shared);
    long bits = cost(shared, sharedLengths) + tableBits(sharedLengths);

    List<Candidate> candidates = new ArrayList<>();
    for (int context = 0; context < SuffixCode.NO_CONTEXT; context++) {
      long[] counts = byContext[context];
      long before = counts == null ? 0 : cost(counts, sharedLengths);
      if (before > 2 * HEAP_CHARGE_BITS) {
        int[] lengths = fit(counts);
        // A code flatters the sample that it was fitted to, by about its own size.
        long saved = before - cost(counts, lengths) - tableBits(lengths) * weight;
        if (saved > HEAP_CHARGE_BITS + before / 64) {
          candidates.add(new Candidate(context, lengths, saved));
        }
      }
    }
    candidates.sort(Comparator.comparingLong(Candidate::savedBits).reversed());

    int codes = Math.min(SuffixCode.MAX_CODES, candidates.size() + 1);
    int[] contexts = new int[codes];
    int[][] lengths = new int[codes][];
    for (int code = 1; code < codes; code++) {
      Candidate candidate = candidates.get(code - 1);
      contexts[code] = candidate.context;
      lengths[code] = candidate.lengths;
      bits -= candidate.savedBits;
      for (int symbol = 0; symbol < shared.length; symbol++) {
        shared[symbol] -= byContext[candidate.context][symbol];
      }
    }
    lengths[0] = fit(shared);
    // Plain bytes also make each length three bits shorter.
    long plainBits = 8 * total - 3L * sample.size() * weight;
    if (bits >= plainBits) {
      return SuffixCode.PLAIN;
    }
    SuffixCode flat = alphabet.flatCode();
    long flatBits = SuffixCode.FLAT_LENGTH * total + tableBits(sharedLengths);
    return flat != null && flatBits <= bits ? flat : new SuffixCode(contexts, lengths);
  }

  private static long count(
      List<TermSample.Entry> sample, int weight, long[] shared, long[][] byContext) {
    long total = 0;
    for (TermSample.Entry entry : sample) {
      int context = entry.context();
      for (byte value : entry.suffix()) {
        if (byContext[context] == null) {
          byContext[context] = new long[SuffixCode.SYMBOLS];
        }
        byContext[context][value & 0xFF] += weight;
        shared[value & 0xFF] += weight;
        total += weight;
        context = value & 0xFF;
      }
    }
    return total;
  }

  private static int[] fit(long[] counts) {
    long[] sorted = counts.clone();
    Arrays.sort(sorted);
    long total = Arrays.stream(counts).sum();
    long rare = Math.max(total / RAREST_SHARE, sorted[sorted.length - 1 - MAX_CODED_BYTES]);
    long[] kept = new long[SuffixCode.SYMBOLS];
    kept[SuffixCode.ESCAPE] = 1;
    for (int symbol = 0; symbol < SuffixCode.ESCAPE; symbol++) {
      kept[counts[symbol] > rare ? symbol : SuffixCode.ESCAPE] += counts[symbol];
    }
    return Huffman.codeLengths(kept, SuffixCode.MAX_LENGTH);
  }

  private static long cost(long[] counts, int[] lengths) {
    long bits = 0;
    for (int symbol = 0; symbol < SuffixCode.ESCAPE; symbol++) {
      int length = lengths[symbol] > 0 ? lengths[symbol] : lengths[SuffixCode.ESCAPE] + Byte.SIZE;
      bits += counts[symbol] * length;
    }
    return bits;
  }

  private static long tableBits(int[] lengths) {
    BitWriter table = new BitWriter();
    Huffman.writeLengths(lengths, SuffixCode.MAX_LENGTH, table);
    return table.length() + Byte.SIZE;
  }
}
