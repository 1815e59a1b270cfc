// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import io.gapfold.core.BitWriter;
import io.gapfold.core.Bits;
import io.gapfold.core.Elias;
import io.gapfold.core.LongColumn;
import io.gapfold.core.TaggedBlockWriter;
import io.gapfold.core.TaggedBlocks;
import io.gapfold.lucene.postings.FieldShape;
import io.gapfold.lucene.postings.TermEntry;

/**
 * Writes the entries of a block's terms as columns, so that a reader decodes each in bulk and stops
 * after those that it needs.
 *
 * <pre>
 * | docFreq − 1 | [totalTermFreq − docFreq] | singletons' documents | [their positions] |
 * | first list's start | list lengths |
 * </pre>
 *
 * <p>A list's length is its zigzag difference from {@link #predictedLength}.
 */
final class TermStatsWriter {
  static final int LENGTH_BITS = 3;

  private final FieldShape shape;
  private final TaggedBlockWriter columns = new TaggedBlockWriter(2, TaggedBlockWriter.NEVER);
  private final TermEntry[] entries;
  private final int[] ints;
  private final SingletonDocIDs singletonDocIDs;
  private final long[] longs;
  private int size;

  TermStatsWriter(FieldShape shape, int capacity) {
    this.shape = shape;
    entries = new TermEntry[capacity];
    ints = new int[capacity];
    singletonDocIDs = new SingletonDocIDs(shape.maxDoc(), capacity);
    longs = new long[capacity];
  }

  /** The bits of a list, if its documents were spread evenly and its positions were typical. */
  static long predictedLength(FieldShape shape, int docFreq, long totalTermFreq) {
    long perDocument = Bits.length(shape.maxDoc()) - Bits.length(docFreq) + 1;
    // A singleton has none. Readers add these up, and would mispredict a branch.
    long documents = (docFreq * perDocument) & ((1 - docFreq) >> 31);
    return documents + (shape.hasPositions() ? totalTermFreq * (shape.positionBits() + 2) : 0);
  }

  void add(TermEntry entry) {
    assert entry.docFreq >= 1 && entry.totalTermFreq >= entry.docFreq : entry;
    if (entries[size] == null) {
      entries[size] = new TermEntry();
    }
    entries[size++].copyFrom(entry);
  }

  void flush(BitWriter out) {
    for (int i = 0; i < size; i++) {
      ints[i] = entries[i].docFreq - 1;
      longs[i] = entries[i].totalTermFreq - entries[i].docFreq;
    }
    columns.write(ints, size, 0, TaggedBlocks.NO_BOUND, out);
    if (shape.hasFrequencies()) {
      LongColumn.write(longs, size, 0, columns, ints, out);
    }
    writeSingletonDocIDs(out);
    if (shape.keepsSingletonPositions()) {
      int count = 0;
      for (int i = 0; i < size; i++) {
        if (entries[i].totalTermFreq == 1) {
          ints[count++] = entries[i].singletonPosition;
        }
      }
      columns.write(ints, count, shape.positionBits(), TaggedBlocks.NO_BOUND, out);
    }
    writeLists(out);
    size = 0;
  }

  private void writeSingletonDocIDs(BitWriter out) {
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (entries[i].docFreq == 1) {
        ints[count++] = entries[i].singletonDocID;
      }
    }
    singletonDocIDs.write(ints, count, columns, out);
  }

  private void writeLists(BitWriter out) {
    int count = 0;
    for (int i = 0; i < size; i++) {
      TermEntry entry = entries[i];
      if (shape.hasList(entry.docFreq, entry.totalTermFreq)) {
        if (count == 0) {
          Elias.writeDelta(entry.listStart + 1, out);
        }
        long predicted = predictedLength(shape, entry.docFreq, entry.totalTermFreq);
        longs[count++] = Bits.zigZag(entry.listEnd - entry.listStart - predicted);
      }
    }
    LongColumn.write(longs, count, LENGTH_BITS, columns, ints, out);
  }
}
