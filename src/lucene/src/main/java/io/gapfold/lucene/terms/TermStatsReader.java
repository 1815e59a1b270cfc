// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import io.gapfold.core.BitReader;
import io.gapfold.core.Bits;
import io.gapfold.core.BlockCodec;
import io.gapfold.core.DamagedDataException;
import io.gapfold.core.Elias;
import io.gapfold.core.LongColumn;
import io.gapfold.core.TaggedBlocks;
import io.gapfold.lucene.postings.FieldShape;
import io.gapfold.lucene.postings.TermEntry;
import org.apache.lucene.util.BytesRef;

/** Reads the columns that {@link TermStatsWriter} wrote, no further than a caller needs. */
final class TermStatsReader {
  private enum Stage {
    NOTHING,
    DOC_FREQS,
    TOTALS,
    EVERYTHING
  }

  private final FieldShape shape;
  private final BitReader in = new BitReader(BytesRef.EMPTY_BYTES);
  private final int[] extraDocuments;
  private final long[] repeats;
  private final int[] loneDocuments;
  private final int[] lonePositions;
  private final int[] scratch;
  private final long[] lengthErrors;

  private Stage stage = Stage.NOTHING;
  private int size;
  private long firstListStart;

  // How far the short columns have been walked.
  private int nextTerm;
  private int nextLoneDocument;
  private int nextLonePosition;
  private int nextList;
  private long nextListStart;

  TermStatsReader(FieldShape shape, int capacity) {
    this.shape = shape;
    extraDocuments = BlockCodec.newBuffer(capacity);
    repeats = new long[capacity];
    loneDocuments = BlockCodec.newBuffer(capacity);
    lonePositions = BlockCodec.newBuffer(capacity);
    scratch = BlockCodec.newBuffer(capacity);
    lengthErrors = new long[capacity];
  }

  void reset(byte[] bytes, int start, int terms) {
    in.reset(bytes);
    in.seek(start);
    size = terms;
    stage = Stage.NOTHING;
  }

  int docFreq(int term) {
    if (stage == Stage.NOTHING) {
      TaggedBlocks.read(in, extraDocuments, size, 0, TaggedBlocks.NO_BOUND);
      stage = Stage.DOC_FREQS;
    }
    return 1 + DamagedDataException.checkRange(extraDocuments[term], shape.maxDoc() - 1, "docFreq");
  }

  long totalTermFreq(int term) {
    int docFreq = docFreq(term);
    if (stage == Stage.DOC_FREQS) {
      if (shape.hasFrequencies()) {
        LongColumn.read(in, repeats, size, 0, scratch);
      }
      stage = Stage.TOTALS;
    }
    if (repeats[term] > docFreq * (Integer.MAX_VALUE - 1L)) {
      throw new DamagedDataException(docFreq + " documents cannot repeat " + repeats[term]);
    }
    return docFreq + repeats[term];
  }

  /** Fills in everything but the ord. */
  void read(int term, TermEntry entry) {
    entry.totalTermFreq = totalTermFreq(term);
    entry.docFreq = extraDocuments[term] + 1;
    if (stage == Stage.TOTALS) {
      readLocations();
      stage = Stage.EVERYTHING;
      rewind();
    } else if (term < nextTerm) {
      rewind();
    }
    while (nextTerm < term) {
      pass();
    }
    entry.loneDocument = loneDocuments[nextLoneDocument];
    entry.lonePosition = lonePositions[nextLonePosition];
    entry.listStart = nextListStart;
    pass();
    entry.listEnd = nextListStart;
  }

  private void rewind() {
    nextTerm = 0;
    nextLoneDocument = 0;
    nextLonePosition = 0;
    nextList = 0;
    nextListStart = firstListStart;
  }

  private void pass() {
    int docFreq = extraDocuments[nextTerm] + 1;
    long total = docFreq + repeats[nextTerm++];
    nextLoneDocument += docFreq == 1 ? 1 : 0;
    nextLonePosition += total == 1 ? 1 : 0;
    if (shape.hasList(docFreq, total)) {
      nextListStart +=
          TermStatsWriter.predictedLength(shape, docFreq, total)
              + Bits.unZigZag(lengthErrors[nextList++]);
    }
  }

  private void readLocations() {
    int inOneDocument = 0;
    int occurringOnce = 0;
    for (int i = 0; i < size; i++) {
      inOneDocument += Integer.numberOfLeadingZeros(extraDocuments[i]) >>> 5;
      occurringOnce += Long.numberOfLeadingZeros(extraDocuments[i] | repeats[i]) >>> 6;
    }
    readLoneDocuments(inOneDocument);
    int lists = size - inOneDocument;
    if (shape.keepsLonePositions()) {
      TaggedBlocks.read(
          in, lonePositions, occurringOnce, shape.positionBits(), TaggedBlocks.NO_BOUND);
      lists = size - occurringOnce;
    } else if (shape.hasPositions()) {
      lists = size;
    }
    firstListStart = lists == 0 ? 0 : Elias.readDelta(in) - 1;
    LongColumn.read(in, lengthErrors, lists, TermStatsWriter.LENGTH_BITS, scratch);
  }

  private void readLoneDocuments(int count) {
    TaggedBlocks.read(in, loneDocuments, count, 0, TaggedBlocks.NO_BOUND);
    int width = TermStatsWriter.documentWidth(shape);
    int mask = (int) Bits.mask(width);
    int last = shape.maxDoc() - 1;
    byte[] bytes = in.bytes();
    int at = in.position();
    int outside = 0;
    // Without branches: near and far terms alternate at random.
    for (int i = 0, document = 0; i < count; i++) {
      int step = loneDocuments[i] - 1;
      int isFar = step >> 31;
      int far = (int) Bits.wordAtBit(bytes, at) & mask;
      document = far & isFar | document + (step >>> 1 ^ -(step & 1)) & ~isFar;
      at += width & isFar;
      loneDocuments[i] = document;
      outside |= document | last - document;
    }
    in.seek(at);
    if (outside < 0) {
      throw new DamagedDataException("a term's only document is outside the segment");
    }
  }
}
