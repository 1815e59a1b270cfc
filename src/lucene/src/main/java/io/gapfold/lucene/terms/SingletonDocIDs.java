// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import io.gapfold.core.BitReader;
import io.gapfold.core.BitWriter;
import io.gapfold.core.Bits;
import io.gapfold.core.BlockCodec;
import io.gapfold.core.DamagedDataException;
import io.gapfold.core.PackedBlock;
import io.gapfold.core.TaggedBlockWriter;
import io.gapfold.core.TaggedBlocks;
import org.apache.lucene.util.BytesRef;

/**
 * The documents of a block's singletons, the terms that have only one. Such a document is often
 * near that of the singleton before. It is 1 + the zigzag step from that one, or 0 and then in full
 * among the far ones.
 *
 * <pre>
 * | tagged block of steps | far documents, each as wide as the segment's last |
 * </pre>
 */
final class SingletonDocIDs {
  private final int lastDocument;
  private final int width;
  private final int[] steps;
  private byte[] bytes = BytesRef.EMPTY_BYTES;
  private int count;
  private int farStart;

  // The latest document asked for, and the far ones up to it.
  private int latestRank;
  private int latestDocument;
  private int farCount;

  SingletonDocIDs(int maxDoc, int capacity) {
    lastDocument = maxDoc - 1;
    width = Bits.length(lastDocument);
    steps = BlockCodec.newBuffer(capacity);
  }

  /** Writes the documents, and overwrites their array. */
  void write(int[] documents, int size, TaggedBlockWriter columns, BitWriter out) {
    int far = 0;
    for (int i = 0, previous = -1; i < size; i++) {
      int document = documents[i];
      long near = Bits.zigZag((long) document - previous) + 1;
      // A step costs up to twice its length in the column.
      boolean isNear = previous >= 0 && 2 * Bits.length(near) <= width;
      steps[i] = isNear ? (int) near : 0;
      if (!isNear) {
        documents[far++] = document;
      }
      previous = document;
    }
    columns.write(steps, size, 0, TaggedBlocks.NO_BOUND, out);
    PackedBlock.INSTANCE.encode(documents, far, width, out);
  }

  void read(BitReader in, int size) {
    TaggedBlocks.read(in, steps, size, 0, TaggedBlocks.NO_BOUND);
    bytes = in.bytes();
    count = size;
    farStart = in.position();
    latestRank = -1;
    farCount = 0;
  }

  /** The bit after the far documents. */
  int end() {
    return farStart + width * Bits.countZeros(steps, 0, count);
  }

  /** One of the documents. It goes on from the latest that was asked for. */
  int get(int rank) {
    assert rank >= 0 && rank < count : rank + " of " + count;
    if (rank < latestRank) {
      latestRank = -1;
      farCount = 0;
    }
    long document = latestDocument;
    // Without a branch: near and far documents are mixed at random.
    for (int at = latestRank + 1; at <= rank; at++) {
      long isFar = (steps[at] - 1L) >> 63;
      long far = Bits.wordAtBit(bytes, farStart + farCount * width) & Bits.mask(width);
      document = (far & isFar) | ((document + Bits.unZigZag(steps[at] - 1L)) & ~isFar);
      farCount -= (int) isFar;
    }
    latestRank = rank;
    latestDocument =
        DamagedDataException.checkRange(document, lastDocument, "a singleton's document");
    return latestDocument;
  }
}
