// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.postings;

import io.gapfold.lucene.files.RunningLucene;
import io.gapfold.lucene.files.SegmentInput;
import java.io.IOException;
import org.apache.lucene.search.DocAndFloatFeatureBuffer;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Postings for Lucene 10, whose scorers take documents in bulk. A release never calls the bulk
 * methods that came after it, so each may use what its own first release has, and no more.
 */
final class BlockPostingsEnum extends DocumentCursor {
  BlockPostingsEnum(ListReader lists, int flags, boolean needsImpacts) {
    super(lists, flags, needsImpacts);
  }

  @Override
  ImpactLevels newImpacts(@Nullable SkipReader source, long maxFrequency, SegmentInput file)
      throws IOException {
    return RunningLucene.HAS_IMPACT_BUFFERS
        ? new BlockImpacts(source, maxFrequency, file)
        : OlderImpacts.create(source, maxFrequency, file);
  }

  // The index after the block's last document below upTo. The documents must be listed, and the
  // current one below upTo.
  private int endBelow(int upTo) {
    if (blockLast < upTo) {
      return listed;
    }
    // A binary search without a branch on the order, which the processor could only guess.
    int below = index;
    for (int size = listed - index; size > 1; size -= size >>> 1) {
      below += (size >>> 1) & ((documents[below + (size >>> 1)] - upTo) >> 31);
    }
    return below + 1;
  }

  // Moves on from the listed documents before the index end.
  private void moveTo(int end) throws IOException {
    if (end < listed) {
      index = end;
      doc = documents[end];
    } else {
      advance(blockLast + 1);
    }
  }

  // Lucene calls the bulk methods on a document. Another caller gets the first that it can take.
  private void startAt(int least, int upTo) throws IOException {
    if (doc < least && doc < upTo) {
      advance(least);
    }
  }

  @Override
  public void intoBitSet(int upTo, FixedBitSet bitSet, int offset) throws IOException {
    startAt(Math.max(0, offset), upTo);
    long[] bits = bitSet.getBits();
    while (doc < upTo) {
      if (isInBitmap) {
        int last = Math.min(upTo - 1, blockLast);
        bitmap.orInto(doc, last, bits, offset);
        advance(last + 1);
      } else {
        listDocuments();
        int end = endBelow(upTo);
        setBits(documents, index, end, bits, offset);
        moveTo(end);
      }
    }
  }

  private static void setBits(int[] documents, int from, int to, long[] bits, int offset) {
    // Neighbours often share a word, and would wait for one another. Four distant ones do not.
    int quarter = (to - from) >> 2;
    for (int i = from, end = from + quarter; i < end; i++) {
      setBit(bits, documents[i] - offset);
      setBit(bits, documents[i + quarter] - offset);
      setBit(bits, documents[i + 2 * quarter] - offset);
      setBit(bits, documents[i + 3 * quarter] - offset);
    }
    for (int i = from + 4 * quarter; i < to; i++) {
      setBit(bits, documents[i] - offset);
    }
  }

  private static void setBit(long[] bits, int bit) {
    bits[bit >> 6] |= 1L << bit;
  }

  @Override
  public void nextPostings(int upTo, DocAndFloatFeatureBuffer buffer) throws IOException {
    buffer.size = 0;
    startAt(0, upTo);
    if (doc >= upTo) {
      return;
    }
    listDocuments();
    int from = index;
    int size = endBelow(upTo) - from;
    buffer.growNoCopy(listed);
    System.arraycopy(documents, from, buffer.docs, 0, size);
    int[] freqsMinusOne = block.frequencies.all();
    float[] frequencies = buffer.features;
    int mask = freqMask;
    for (int i = 0; i < size; i++) {
      frequencies[i] = (freqsMinusOne[from + i] & mask) + 1;
    }
    buffer.size = size;
    moveTo(from + size);
  }

  /** Overrides a method that Lucene has from 10.6 on. */
  public int intoArray(int upTo, int[] target) throws IOException {
    int size = 0;
    startAt(0, upTo);
    while (doc < upTo && size < target.length) {
      listDocuments();
      int count = Math.min(endBelow(upTo) - index, target.length - size);
      System.arraycopy(documents, index, target, size, count);
      size += count;
      moveTo(index + count);
    }
    return size;
  }

  @Override
  public int docIDRunEnd() throws IOException {
    if (!isOnDocument()) {
      return Math.max(0, doc);
    }
    if (blockLast - doc != block.extent.count - 1 - index) {
      return doc + 1;
    }
    return skips == null ? blockLast + 1 : skips.runEnd(blockLast);
  }
}
