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

/** Reads the columns that {@link TermStatsWriter} wrote, no further than a caller needs. */
final class TermStatsReader {
  private enum Stage {
    NOTHING,
    DOC_FREQS,
    TOTALS,
    SINGLETONS,
    EVERYTHING
  }

  private final FieldShape shape;
  private final BitReader in = new BitReader();
  private final int[] docFreqsMinusOne;

  /** Each term's totalTermFreq − docFreq. */
  private final long[] freqDeltas;

  private final SingletonDocIDs singletonDocIDs;
  private final int[] singletonPositions;
  private final int[] scratch;
  private final long[] lengthErrors;

  private Stage stage = Stage.NOTHING;
  private int size;
  private int singletons;
  private long firstListStart;

  // How far the positions and lists have been walked.
  private int nextTerm;
  private int nextSingleton;
  private int nextSingletonPosition;
  private int nextList;
  private long nextListStart;

  TermStatsReader(FieldShape shape, int capacity) {
    this.shape = shape;
    docFreqsMinusOne = BlockCodec.newBuffer(capacity);
    freqDeltas = new long[capacity];
    singletonDocIDs = new SingletonDocIDs(shape.maxDoc(), capacity);
    singletonPositions = BlockCodec.newBuffer(capacity);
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
    assert term >= 0 && term < size : term + " of " + size;
    if (stage == Stage.NOTHING) {
      TaggedBlocks.read(in, docFreqsMinusOne, size, 0, TaggedBlocks.NO_BOUND);
      stage = Stage.DOC_FREQS;
    }
    return 1
        + DamagedDataException.checkRange(docFreqsMinusOne[term], shape.maxDoc() - 1, "docFreq");
  }

  long totalTermFreq(int term) {
    int docFreq = docFreq(term);
    if (stage == Stage.DOC_FREQS) {
      if (shape.hasFrequencies()) {
        LongColumn.read(in, freqDeltas, size, 0, scratch);
      }
      stage = Stage.TOTALS;
    }
    if (freqDeltas[term] > docFreq * (Integer.MAX_VALUE - 1L)) {
      throw new DamagedDataException(
          docFreq + " documents cannot hold " + (docFreq + freqDeltas[term]) + " occurrences");
    }
    return docFreq + freqDeltas[term];
  }

  /** Fills in everything but the ord. */
  void read(int term, TermEntry entry) {
    entry.totalTermFreq = totalTermFreq(term);
    entry.docFreq = docFreqsMinusOne[term] + 1;
    if (stage == Stage.TOTALS) {
      singletons = Bits.countZeros(docFreqsMinusOne, 0, size);
      singletonDocIDs.read(in, singletons);
      stage = Stage.SINGLETONS;
    }
    if (singletons == size && !shape.hasPositions()) {
      // Ids: nothing else is stored about them.
      entry.singletonDocID = singletonDocIDs.get(term);
      entry.listStart = entry.listEnd = 0;
      return;
    }
    locate(term, entry);
    if (entry.docFreq == 1) {
      entry.singletonDocID = singletonDocIDs.get(nextSingleton - 1);
    }
  }

  private void locate(int term, TermEntry entry) {
    if (stage == Stage.SINGLETONS) {
      readLocations();
      stage = Stage.EVERYTHING;
      nextTerm = size;
    }
    if (term < nextTerm) {
      nextTerm = 0;
      nextSingleton = 0;
      nextSingletonPosition = 0;
      nextList = 0;
      nextListStart = firstListStart;
    }
    while (nextTerm < term) {
      pass();
    }
    entry.singletonPosition = singletonPositions[nextSingletonPosition];
    entry.listStart = nextListStart;
    pass();
    entry.listEnd = nextListStart;
  }

  // Without a branch: terms with a list and without one are mixed at random.
  private void pass() {
    int docFreq = docFreqsMinusOne[nextTerm] + 1;
    long total = docFreq + freqDeltas[nextTerm++];
    int isRepeated = (int) ((1 - total) >>> 63);
    int isInSeveral = (1 - docFreq) >>> 31;
    int hasList =
        shape.hasPositions() ? isRepeated | (shape.keepsSingletonPositions() ? 0 : 1) : isInSeveral;
    long length =
        TermStatsWriter.predictedLength(shape, docFreq, total)
            + Bits.unZigZag(lengthErrors[nextList]);
    nextSingleton += 1 - isInSeveral;
    nextSingletonPosition += 1 - isRepeated;
    nextListStart += length & -hasList;
    nextList += hasList;
  }

  private void readLocations() {
    in.seek(singletonDocIDs.end());
    int lists = shape.hasPositions() ? size : size - singletons;
    if (shape.keepsSingletonPositions()) {
      int occurringOnce = 0;
      for (int i = 0; i < size; i++) {
        occurringOnce += Long.numberOfLeadingZeros(docFreqsMinusOne[i] | freqDeltas[i]) >>> 6;
      }
      TaggedBlocks.read(
          in, singletonPositions, occurringOnce, shape.positionBits(), TaggedBlocks.NO_BOUND);
      lists -= occurringOnce;
    }
    firstListStart = lists == 0 ? 0 : Elias.readDelta(in) - 1;
    LongColumn.read(in, lengthErrors, lists, TermStatsWriter.LENGTH_BITS, scratch);
  }
}
