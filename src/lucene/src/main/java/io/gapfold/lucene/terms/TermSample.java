// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import io.gapfold.core.Bits;
import io.gapfold.lucene.files.AbortCheck;
import io.gapfold.lucene.postings.FieldShape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;

/**
 * Evenly spaced blocks of a field's terms, to train its codes on. The first terms alone would not
 * do, because sorted terms start with digits and end with other scripts. The sample is bounded:
 * when it is full, every second block is dropped and the spacing doubles.
 */
public final class TermSample {
  private static final int MAX_TERMS = 1 << 15;
  private static final int MAX_SUFFIX_BYTES = 128;
  private static final int MIN_POSITION_SAMPLES = 16;
  private static final int POSITION_SPACING = 32;
  private static final int WIDE_POSITION_SPACING = 128;
  private static final int MANY_TERMS = 1 << 12;

  /**
   * A term as a block would store it.
   *
   * @param prefix the shared length above the block's least
   * @param context the byte before the suffix, or {@link SuffixCode#NO_CONTEXT}
   */
  record Entry(int prefix, int context, byte[] suffix) {}

  private record Block(List<Entry> entries, long positionLengths, int positions) {}

  private final List<Block> blocks = new ArrayList<>();
  private final SmallAlphabet alphabet = new SmallAlphabet();
  private int spacing = 1;

  private TermSample() {}

  /** Passes over a field's terms once. It reads a few first positions if the field has them. */
  public static TermSample of(
      TermsEnum terms, DictionaryLayout layout, boolean hasPositions, AbortCheck abort)
      throws IOException {
    TermSample sample = new TermSample();
    TermBuffer buffer = new TermBuffer(layout.blockSize());
    PostingsEnum postings = null;
    long positionLengths = 0;
    int positions = 0;
    long ord = 0;
    for (BytesRef term; (term = terms.next()) != null; ord++) {
      abort.whileReading(1);
      sample.alphabet.add(term);
      if ((ord >>> layout.blockShift()) % sample.spacing != 0) {
        if ((ord + 1) % layout.blockSize() == 0) {
          buffer.startAfter(term);
        }
        continue;
      }
      buffer.add(term);
      if (hasPositions && givesPosition(ord)) {
        postings = terms.postings(postings, PostingsEnum.POSITIONS);
        if (postings.nextDoc() != DocIdSetIterator.NO_MORE_DOCS && postings.freq() > 0) {
          positionLengths += Bits.length(Math.max(0, postings.nextPosition()));
          positions++;
        }
      }
      if (buffer.isFull()) {
        sample.add(buffer, positionLengths, positions);
        positionLengths = 0;
        positions = 0;
      }
    }
    sample.add(buffer, positionLengths, positions);
    return sample;
  }

  // Opening a list costs far more than passing a term, so a large field opens few.
  private static boolean givesPosition(long ord) {
    long spacing = ord < MANY_TERMS ? POSITION_SPACING : WIDE_POSITION_SPACING;
    return ord < MIN_POSITION_SAMPLES || ord % spacing == 0;
  }

  private void add(TermBuffer buffer, long positionLengths, int positions) {
    List<Entry> entries = new ArrayList<>(buffer.size());
    int basePrefix = buffer.basePrefix();
    for (int i = 0; i < buffer.size(); i++) {
      int start = buffer.suffixStart(i);
      int end = Math.min(buffer.suffixStart(i + 1), start + MAX_SUFFIX_BYTES);
      entries.add(
          new Entry(
              i == 0 ? 0 : buffer.prefix(i) - basePrefix,
              buffer.context(i),
              Arrays.copyOfRange(buffer.suffixes(), start, end)));
    }
    blocks.add(new Block(entries, positionLengths, positions));
    if (blocks.size() * buffer.size() > MAX_TERMS) {
      for (int i = 0; 2 * i < blocks.size(); i++) {
        blocks.set(i, blocks.get(2 * i));
      }
      blocks.subList((blocks.size() + 1) / 2, blocks.size()).clear();
      spacing *= 2;
    }
    buffer.clear();
  }

  List<Entry> entries() {
    List<Entry> all = new ArrayList<>();
    for (Block block : blocks) {
      all.addAll(block.entries);
    }
    return all;
  }

  /** The bytes of all the terms, sampled or not. */
  SmallAlphabet alphabet() {
    return alphabet;
  }

  /** How many of the field's terms each sampled term stands for. */
  int weight() {
    return spacing;
  }

  /** The value for {@link FieldShape#positionBits}. */
  public int positionBits() {
    long lengths = 0;
    long count = 0;
    for (Block block : blocks) {
      lengths += block.positionLengths;
      count += block.positions;
    }
    return (int) Math.min(FieldShape.MAX_POSITION_BITS, lengths / Math.max(1, count));
  }
}
