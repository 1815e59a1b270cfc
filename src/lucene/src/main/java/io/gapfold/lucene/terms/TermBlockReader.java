// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import io.gapfold.core.BitReader;
import io.gapfold.core.Bits;
import io.gapfold.core.ExpGolomb;
import io.gapfold.lucene.files.BitWindow;
import java.io.IOException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.TermsEnum;
import org.jspecify.annotations.Nullable;

/**
 * Walks the terms of one block, as {@link FrontCodedDictionaryWriter} lays it out. It decodes the
 * terms' lengths in bulk, which takes no branch that depends on them, and a suffix only when asked.
 */
final class TermBlockReader {
  private static final int MAX_SUFFIX_UNITS = 16 * IndexWriter.MAX_TERM_LENGTH;
  private static final int ESCAPED = HeaderCode.ESCAPE << 4;
  private static final int FIELD_MASK = (1 << HeaderCode.FIELD_BITS) - 1;

  /** A search decodes this many headers at a time, because it mostly stops before the last. */
  private static final int SEEK_HEADERS = 8;

  private final FrontCodedDictionary dictionary;
  private final BitWindow window;
  private @Nullable TermStatsReader statistics;
  private boolean statisticsAreCurrent;

  private BitReader in = new BitReader();
  private long block = -1;
  private int size;
  private int statisticsStart;
  private int basePrefix;
  private int separatorLength;
  private int nextHeader;

  /** The terms whose lengths are decoded. */
  private int decoded;

  private int index = -1;
  private final int[] prefixes;

  /** The bit after each term's suffix, which is where the suffix of the term before starts. */
  private final int[] suffixEnds;

  TermBlockReader(FrontCodedDictionary dictionary) {
    this.dictionary = dictionary;
    window = new BitWindow(dictionary.termsFile);
    prefixes = new int[(int) Math.min(dictionary.layout.blockSize(), dictionary.size())];
    suffixEnds = new int[prefixes.length + 1];
  }

  void prefetch(BlockIndexCursor place) throws IOException {
    window.prefetch(8 * place.startByte(), 8 * place.endByte());
  }

  /** Keeps the next {@link #load} from reading ahead. */
  void expectNoScan() {
    window.clear();
  }

  /** Moves before the first term of a block. */
  void load(BlockIndexCursor place) throws IOException {
    long bits = 8 * (place.endByte() - place.startByte());
    in = window.at(8 * place.startByte(), 8 * place.endByte());
    suffixEnds[0] = in.position() + (int) bits;
    int headersLength =
        ExpGolomb.readInt(
            in, FrontCodedDictionaryWriter.HEADERS_LENGTH_ORDER, (int) bits, "a headers' length");
    basePrefix = readPrefix(FrontCodedDictionaryWriter.BASE_PREFIX_ORDER);
    statisticsStart = in.position() + headersLength;
    statisticsAreCurrent = false;
    block = place.block();
    long firstOrd = block << dictionary.layout.blockShift();
    size = (int) Math.min(dictionary.layout.blockSize(), dictionary.size() - firstOrd);
    separatorLength = place.separator().length();
    nextHeader = in.position();
    decoded = 0;
    rewind();
  }

  private int readPrefix(int order) {
    return ExpGolomb.readInt(in, order, IndexWriter.MAX_TERM_LENGTH, "a prefix length");
  }

  private void readHeaders(int terms) {
    byte[] bytes = in.bytes();
    char[] table = dictionary.headerTable;
    int shift = dictionary.headerShift;
    int unitShift = dictionary.unitShift;
    int at = nextHeader;
    int end = suffixEnds[decoded];
    long word = Bits.wordAtBit(bytes, at);
    for (int term = decoded; term < terms; term++) {
      int entry = table[(int) word & (table.length - 1)];
      int length = entry & 15;
      int shared;
      int units;
      if (entry < ESCAPED) {
        shared = (entry >>> (4 + HeaderCode.FIELD_BITS));
        units =
            (((entry >>> 4) & FIELD_MASK) << shift)
                | ((int) (word >>> length) & ((1 << shift) - 1));
        // Loaded from the old position, so that the load need not wait for the table.
        word = Bits.wordAtBit(bytes, at) >>> (length + shift);
        at += length + shift;
      } else {
        in.seek(at + length);
        shared = readPrefix(HeaderCode.PREFIX_ORDER);
        units =
            ExpGolomb.readInt(
                in, HeaderCode.lengthOrder(unitShift), MAX_SUFFIX_UNITS, "a suffix length");
        at = in.position();
        word = in.peek();
      }
      prefixes[term] = basePrefix + shared;
      suffixEnds[term + 1] = end -= units << unitShift;
    }
    if (decoded == 0) {
      // The first term's prefix counts from the separator's length.
      prefixes[0] += separatorLength - basePrefix;
    }
    nextHeader = at;
    decoded = terms;
  }

  /** Moves to the next term whose prefix is at most this long. Returns false if there is none. */
  boolean nextWithPrefixUpTo(int maxPrefix) {
    return nextWithPrefixUpTo(maxPrefix, size);
  }

  private boolean nextWithPrefixUpTo(int maxPrefix, int headersAtOnce) {
    for (int term = index + 1; term < size; term++) {
      if (term == decoded) {
        readHeaders(Math.min(size, term + headersAtOnce));
      }
      if (prefixes[term] <= maxPrefix) {
        index = term;
        return true;
      }
    }
    index = size;
    return false;
  }

  /** Moves back before the block's first term. */
  void rewind() {
    index = -1;
  }

  private int suffixStart() {
    return suffixEnds[index + 1];
  }

  private int suffixEnd() {
    return suffixEnds[index];
  }

  /** Whether the term can have an ending, by its coded suffix. */
  boolean fits(CodedEnding ending) {
    return ending.fits(in.bytes(), suffixStart(), suffixEnd());
  }

  /**
   * Moves from before the first term to the first that is at least the target. A term that shares
   * more with the one before than the target does still sorts below it, and is passed undecoded.
   *
   * @param separator the block's separator, which is at most the target
   * @return how the term compares with the target: END if all of the block's terms are below it
   */
  TermsEnum.SeekStatus seek(PaddedTerm separator, PaddedTerm target) {
    byte[] wanted = target.bytes();
    int length = target.length();
    int matched = target.sharedLength(separator);
    byte[] bytes = in.bytes();
    SuffixDecoder decoder = dictionary.suffixes;
    terms:
    while (nextWithPrefixUpTo(matched, SEEK_HEADERS)) {
      if (prefix() < matched) {
        return TermsEnum.SeekStatus.NOT_FOUND;
      }
      int context = SuffixCode.contextAt(wanted, 0, matched);
      for (int at = suffixStart(), end = suffixEnd(); at < end; matched++) {
        if (matched == length) {
          return TermsEnum.SeekStatus.NOT_FOUND;
        }
        int decoded = decoder.decodeOne(context, Bits.wordAtBit(bytes, at));
        context = wanted[matched] & 0xFF;
        if ((decoded & 0xFF) != context) {
          if ((decoded & 0xFF) > context) {
            return TermsEnum.SeekStatus.NOT_FOUND;
          }
          continue terms;
        }
        at += decoded >>> 8;
      }
      if (matched == length) {
        return TermsEnum.SeekStatus.FOUND;
      }
    }
    return TermsEnum.SeekStatus.END;
  }

  int prefix() {
    return prefixes[index];
  }

  /** The first byte of the suffix, or -1 if it is empty. The buffer must hold the prefix. */
  int firstSuffixByte(PaddedTerm term) {
    if (suffixStart() == suffixEnd()) {
      return -1;
    }
    int context = SuffixCode.contextAt(term.bytes(), 0, prefix());
    return dictionary.suffixes.decodeOne(context, Bits.wordAtBit(in.bytes(), suffixStart())) & 0xFF;
  }

  /** Completes the term in a buffer that holds its prefix. */
  void readSuffix(PaddedTerm term) {
    // A byte takes at least one bit.
    term.reserve(Math.min(IndexWriter.MAX_TERM_LENGTH, prefix() + suffixEnd() - suffixStart()));
    term.setLength(
        dictionary.suffixes.decode(in.bytes(), suffixStart(), suffixEnd(), term.bytes(), prefix()));
  }

  /** The term's index in the block. */
  int index() {
    return index;
  }

  long ord() {
    return (block << dictionary.layout.blockShift()) + index;
  }

  TermStatsReader statistics() {
    if (statistics == null) {
      int capacity = (int) Math.min(dictionary.layout.blockSize(), dictionary.size());
      statistics = new TermStatsReader(dictionary.lists.shape(), capacity);
    }
    if (!statisticsAreCurrent) {
      statistics.reset(in.bytes(), statisticsStart, size);
      statisticsAreCurrent = true;
    }
    return statistics;
  }
}
