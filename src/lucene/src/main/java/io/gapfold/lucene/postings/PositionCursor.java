// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.postings;

import io.gapfold.core.BitReader;
import io.gapfold.core.BlockCodec;
import io.gapfold.core.DamagedDataException;
import io.gapfold.core.TaggedBlocks;
import io.gapfold.lucene.files.BitWindow;
import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;
import org.jspecify.annotations.Nullable;

/**
 * Reads the positions of the current block, as {@link PositionWriter} lays them out. A document's
 * first position needs no frequency, so they are counted only when a later one is asked for.
 */
final class PositionCursor {
  /** A block's positions up to this size are fetched in one read. */
  private static final int MAX_WHOLE_BLOCK_BITS = 1 << 15;

  private static final long NOT_COUNTED = -1;

  private static final OutOfLine<PositionCursor> PROBE_FIRST =
      new OutOfLine<>(PositionCursor::probeFirst);
  private static final OutOfLine<PositionCursor> READ_CHUNK =
      new OutOfLine<>(PositionCursor::readChunk);

  private final DocumentBlock block;
  private final CodingScheme scheme;
  private final FieldShape shape;
  private final BitWindow positionsWindow;
  private final @Nullable PayloadOffsetCursor payloadsAndOffsets;
  private final LazyValues firsts;
  private final LazyValues gaps;

  /** For each document of the block, and for its end, the gaps before it. */
  private long[] gapsBefore = {};

  private BitWindow window;
  private long gapsEnd;
  private long gapCount;

  // The current chunk, as indexes of gaps, and the bit where the next one starts.
  private long chunkFirst;
  private long chunkEnd;
  private long nextChunkStart;
  private int bias;

  private int document;
  private int position;

  // The current document's next gap and the end of its gaps, once the block's are counted.
  private long nextGap;
  private long documentEnd;

  PositionCursor(ListReader lists, DocumentBlock block, CodingScheme scheme, int flags) {
    this.block = block;
    this.scheme = scheme;
    firsts = new LazyValues(scheme, CodingScheme.Content.POSITIONS);
    gaps = new LazyValues(scheme, CodingScheme.Content.POSITIONS);
    shape = lists.shape;
    window = positionsWindow = new BitWindow(lists.positionsFile);
    boolean offsets =
        shape.hasOffsets() && PostingsEnum.featureRequested(flags, PostingsEnum.OFFSETS);
    boolean payloads =
        shape.hasPayloads() && PostingsEnum.featureRequested(flags, PostingsEnum.PAYLOADS);
    payloadsAndOffsets =
        offsets || payloads ? new PayloadOffsetCursor(lists, scheme, offsets, payloads) : null;
  }

  @Nullable PayloadOffsetCursor payloadsAndOffsets() {
    return payloadsAndOffsets;
  }

  /** Forgets the offsets and the payload of the term before. */
  void reset() {
    if (payloadsAndOffsets != null) {
      payloadsAndOffsets.reset();
    }
  }

  /** Starts on the current block. */
  void load(TermEntry entry, boolean isShortList) throws IOException {
    gapCount = NOT_COUNTED;
    nextGap = documentEnd = 0;
    window = isShortList ? block.window : positionsWindow;
    try {
      if (!isShortList) {
        loadBlock(block.extent);
      } else if (shape.hasList(entry.docFreq, entry.totalTermFreq)) {
        loadShortList(block.extent);
      } else {
        firsts.fill(1)[0] = entry.singletonPosition;
      }
    } catch (DamagedDataException | IndexOutOfBoundsException e) {
      throw window.file().corrupt(e);
    }
  }

  private void loadBlock(BlockExtent extent) throws IOException {
    if (extent.positionsEnd - extent.gapsStart <= MAX_WHOLE_BLOCK_BITS) {
      // The window now stays where it is, so the first positions can be read one by one.
      window.at(extent.gapsStart, extent.positionsEnd);
      firsts.open(
          window.at(extent.firstsStart, extent.positionsEnd), extent.count, shape.positionBits());
    } else {
      decodeFirsts(extent.firstsStart, extent.positionsEnd);
    }
    startGaps(extent.gapsStart, extent.firstsStart);
    if (payloadsAndOffsets != null) {
      countGaps();
      payloadsAndOffsets.startBlock(extent.payStart, extent.payEnd, extent.count + gapCount);
    }
  }

  private void loadShortList(BlockExtent extent) throws IOException {
    block.frequencies.all();
    decodeFirsts(block.frequencies.end(), extent.end);
    long firstsEnd = window.position();
    startGaps(firstsEnd, extent.end);
    if (payloadsAndOffsets != null) {
      countGaps();
      skipChunks(gapCount + ListLayout.CHUNK_SIZE);
      payloadsAndOffsets.startShortList(
          window, nextChunkStart, extent.end, extent.count + gapCount);
      startGaps(firstsEnd, extent.end);
    }
  }

  private void decodeFirsts(long start, long end) throws IOException {
    firsts.decode(
        window.at(start, end), block.extent.count, shape.positionBits(), TaggedBlocks.NO_BOUND);
  }

  private void countGaps() throws IOException {
    int count = block.extent.count;
    int[] freqsMinusOne = block.frequencies.all();
    if (gapsBefore.length <= count) {
      gapsBefore = new long[(count | 15) + 1];
    }
    long[] before = gapsBefore;
    long sum = 0;
    for (int i = 0; i < count; i++) {
      before[i] = sum;
      sum += Integer.toUnsignedLong(freqsMinusOne[i]);
    }
    gapCount = before[count] = sum;
  }

  private void startGaps(long start, long end) {
    nextChunkStart = start;
    gapsEnd = end;
    chunkFirst = 0;
    chunkEnd = 0;
  }

  /** The code of the block's first positions, or null if they needed none. */
  @Nullable BlockCodec firstsCode() throws IOException {
    try {
      firsts.all();
    } catch (DamagedDataException | IndexOutOfBoundsException e) {
      throw window.file().corrupt(e);
    }
    return firsts.code;
  }

  /** The first position of a document of the block. Documents must come in order. */
  int first(int index) throws IOException {
    document = index;
    if (gapCount != NOT_COUNTED) {
      locateGaps();
    }
    position = firsts.isDecoded ? firsts.values[index] : PROBE_FIRST.call(this, index);
    if (payloadsAndOffsets != null) {
      payloadsAndOffsets.first(nextGap + index, position);
    }
    return position;
  }

  private int probeFirst(int index) throws IOException {
    try {
      return firsts.get(index);
    } catch (DamagedDataException | IndexOutOfBoundsException e) {
      throw window.file().corrupt(e);
    }
  }

  private void locateGaps() {
    nextGap = gapsBefore[document];
    documentEnd = gapsBefore[document + 1];
  }

  /** The document's next position, or its last again if it has no more. */
  int next() throws IOException {
    if ((nextGap >= chunkEnd || nextGap >= documentEnd) && READ_CHUNK.call(this, 0) == 0) {
      return position;
    }
    int gap = gaps.values[(int) (nextGap++ - chunkFirst)] + bias;
    if (payloadsAndOffsets != null) {
      payloadsAndOffsets.next(gap);
    }
    return position += gap;
  }

  /** Decodes the chunk with the document's next gap. Returns its size, or 0 if there is none. */
  private int readChunk(int unused) throws IOException {
    if (gapCount == NOT_COUNTED) {
      countGaps();
      locateGaps();
    }
    if (nextGap == documentEnd) {
      return 0;
    }
    assert nextGap >= chunkEnd && nextGap < gapCount;
    try {
      skipChunks(nextGap);
      BitReader in = openChunk();
      gaps.decode(in, (int) (chunkEnd - chunkFirst), shape.gapBits(), TaggedBlocks.NO_BOUND);
      nextChunkStart = window.position();
    } catch (DamagedDataException | IndexOutOfBoundsException e) {
      throw window.file().corrupt(e);
    }
    return (int) (chunkEnd - chunkFirst);
  }

  // Passes the chunks before the one that holds the given gap.
  private void skipChunks(long gap) throws IOException {
    while (chunkEnd < gapCount && chunkEnd + ListLayout.CHUNK_SIZE <= gap) {
      BitReader in = openChunk();
      scheme.skipPositions(
          in, gaps.fill(ListLayout.CHUNK_SIZE), (int) (chunkEnd - chunkFirst), shape.gapBits());
      nextChunkStart = window.position();
    }
  }

  private BitReader openChunk() throws IOException {
    BitReader in = window.atMost(nextChunkStart, ListLayout.MAX_CHUNK_BITS, gapsEnd);
    chunkFirst = chunkEnd;
    chunkEnd = Math.min(gapCount, chunkFirst + ListLayout.CHUNK_SIZE);
    bias = chunkEnd - chunkFirst >= PositionWriter.MIN_BIASED_CHUNK && in.readFlag() ? 1 : 0;
    return in;
  }
}
