// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.postings;

import io.gapfold.core.BitReader;
import io.gapfold.core.BlockCodec;
import io.gapfold.core.DamagedDataException;
import io.gapfold.core.Elias;
import io.gapfold.core.ExpGolomb;
import io.gapfold.core.TaggedBlocks;
import io.gapfold.lucene.files.BitWindow;
import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the block that holds a document, and its impacts, from what {@link SkipWriter} wrote. It
 * passes whole groups by their level 1 entry, and decodes the table of only the group it lands in.
 */
final class SkipReader {
  /** Five numbers of up to 64 bits in exponential Golomb. */
  private static final int MAX_ENTRY_BITS = 5 * 128;

  private static final OutOfLine<SkipReader> ADVANCE_GROUP =
      new OutOfLine<>(SkipReader::advanceGroup);

  private final ListLayout layout;
  private final FieldShape shape;
  private final boolean needsImpacts;
  private final boolean needsPositions;
  private final BitWindow window;

  // The table. The ends are relative to the group, and have a 0 in front.
  private final int[] lastDocuments;
  private final int[] blockEnds;
  private final int[] impactEnds;
  private final int[] column;
  private final @Nullable PositionSkips positions;

  private long listEnd;
  private int documentsLeft;
  private long nextGroupStart;

  private int groupBase;
  private int groupDocuments;
  private int groupBlocks;
  private int groupUpTo;
  private long blocksStart;
  private BitReader table = new BitReader();
  private int impactsStart;

  private int block;
  private int blockUpTo;

  SkipReader(
      ListReader lists,
      BitWindow blocks,
      int maxBlocks,
      boolean needsImpacts,
      boolean needsPositions) {
    layout = lists.layout;
    shape = lists.shape;
    this.needsImpacts = needsImpacts;
    this.needsPositions = needsPositions;
    window = new BitWindow(blocks);
    lastDocuments = new int[maxBlocks];
    blockEnds = new int[maxBlocks + 1];
    impactEnds = new int[maxBlocks + 2];
    column = BlockCodec.newBuffer(maxBlocks + 1);
    positions = needsPositions ? new PositionSkips(shape, maxBlocks) : null;
  }

  /** The most blocks that a group of this term has. */
  static int maxBlocks(ListLayout layout, int docFreq) {
    return Math.min(layout.groupSize(), (docFreq - 1) / layout.blockSize() + 1);
  }

  int capacity() {
    return lastDocuments.length;
  }

  void reset(int docFreq, long start, long end) throws IOException {
    assert maxBlocks(layout, docFreq) <= capacity();
    listEnd = end;
    documentsLeft = docFreq;
    groupUpTo = -1;
    blockUpTo = -1;
    BitReader in = window.atMost(start, MAX_ENTRY_BITS, end);
    long positionsStart = shape.hasPositions() ? Elias.readDelta(in) - 1 : 0;
    long payStart = shape.hasPayloadsOrOffsets() ? Elias.readDelta(in) - 1 : 0;
    if (positions != null) {
      positions.startList(positionsStart, payStart);
    }
    nextGroupStart = window.position();
  }

  /** Moves to the first block that ends at the target or later, or else to the last block. */
  void advanceTo(int target) throws IOException {
    if (target <= blockUpTo) {
      return;
    }
    if (target > groupUpTo) {
      ADVANCE_GROUP.call(this, target);
    }
    int last = groupBlocks - 1;
    int found = block;
    while (found < last && lastDocuments[found] < target) {
      found++;
    }
    block = found;
    blockUpTo = found == last ? groupUpTo : lastDocuments[found];
  }

  private int advanceGroup(int target) throws IOException {
    long tableStart;
    do {
      BitReader in = window.atMost(nextGroupStart, MAX_ENTRY_BITS, listEnd);
      groupBase = groupUpTo + 1;
      groupDocuments = Math.min(documentsLeft, layout.groupSize() * layout.blockSize());
      documentsLeft -= groupDocuments;
      long blocksLength = readLevel1(in);
      long tableLength = ExpGolomb.read(in, SkipWriter.TABLE_LENGTH_ORDER);
      tableStart = window.position();
      blocksStart = tableStart + tableLength;
      nextGroupStart = blocksStart + blocksLength;
    } while (target > groupUpTo);
    table = window.at(tableStart, blocksStart);
    readTable(table);
    return block = 0;
  }

  // Returns the length of the group's blocks, which nobody needs of the last group.
  private long readLevel1(BitReader in) {
    long blocksLength = 0;
    long positionsLength = 0;
    long payLength = 0;
    int order = SkipWriter.GROUP_LENGTH_ORDER;
    if (documentsLeft == 0) {
      groupUpTo = DocIdSetIterator.NO_MORE_DOCS;
    } else {
      int maxGapSum = shape.maxDoc() - groupBase - groupDocuments;
      groupUpTo +=
          groupDocuments + ExpGolomb.readInt(in, order, maxGapSum, "a group's sum of gaps");
      blocksLength = ExpGolomb.read(in, order);
      positionsLength = shape.hasPositions() ? ExpGolomb.read(in, order) : 0;
      payLength = shape.hasPayloadsOrOffsets() ? ExpGolomb.read(in, order) : 0;
    }
    if (positions != null) {
      positions.startGroup(positionsLength, payLength);
    }
    return blocksLength;
  }

  private void readTable(BitReader in) {
    int blockSize = layout.blockSize();
    int lengthBits = layout.blockLengthBits();
    groupBlocks = (groupDocuments - 1) / blockSize + 1;

    TaggedBlocks.read(in, column, groupBlocks, lengthBits, TaggedBlocks.NO_BOUND);
    long document = groupBase - 1L;
    for (int i = 0; i < groupBlocks; i++) {
      document += Integer.toUnsignedLong(column[i]) + blockSize;
      lastDocuments[i] = (int) document;
    }
    document -= groupBlocks * blockSize - groupDocuments;
    lastDocuments[groupBlocks - 1] = (int) document;
    if (documentsLeft > 0 ? document != groupUpTo : document >= shape.maxDoc()) {
      throw new DamagedDataException("a group's skips end at document " + document);
    }

    readEnds(in, blockEnds, groupBlocks, lengthBits);
    if (shape.hasFrequencies() && (needsImpacts || needsPositions)) {
      readEnds(in, impactEnds, groupBlocks + 1, SkipWriter.IMPACT_LENGTH_BITS);
      impactsStart = in.position();
      in.skip(impactEnds[groupBlocks + 1]);
    }
    if (positions != null) {
      positions.readTable(in, groupBlocks, lengthBits, column);
    }
  }

  private void readEnds(BitReader in, int[] ends, int count, int expectedBits) {
    TaggedBlocks.read(in, column, count, expectedBits, TaggedBlocks.NO_BOUND);
    for (int i = 0, end = 0; i < count; i++) {
      ends[i + 1] = end += column[i];
    }
  }

  /** Says where the current block is. */
  void describe(BlockExtent extent) {
    extent.count = Math.min(layout.blockSize(), groupDocuments - block * layout.blockSize());
    extent.base = block == 0 ? groupBase : lastDocuments[block - 1] + 1;
    extent.lastDocument = lastDocuments[block];
    extent.start = blocksStart + blockEnds[block];
    extent.end = blocksStart + blockEnds[block + 1];
    if (positions != null) {
      positions.describe(block, extent);
    }
  }

  /** The last document that the impacts of a level cover: no limit, at the end of the list. */
  int upTo(int level) {
    return level == 0 ? blockUpTo : groupUpTo;
  }

  /** Decodes the impacts of the current block (level 0) or group (level 1). */
  void readImpacts(int level, ImpactSet impacts) {
    assert needsImpacts && (level == 0 || level == 1);
    int entry = level == 0 ? block : groupBlocks;
    table.seek(impactsStart + impactEnds[entry]);
    impacts.read(table, impactsStart + impactEnds[entry + 1], groupDocuments);
  }

  /** Given that the documents up to {@code last} are in the list, how far the run goes on. */
  int runEnd(int last) {
    int end = last;
    if (lastDocuments[block] == last) {
      for (int i = block + 1; i < groupBlocks; i++) {
        int count = Math.min(layout.blockSize(), groupDocuments - i * layout.blockSize());
        if (lastDocuments[i] != end + count) {
          break;
        }
        end += count;
      }
    }
    return end + 1;
  }
}
