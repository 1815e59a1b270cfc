// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.postings;

import io.gapfold.core.BitReader;
import io.gapfold.core.LongColumn;
import io.gapfold.core.TaggedBlocks;

/** The part of the skips that says where each block's positions, offsets and payloads are. */
final class PositionSkips {
  private final boolean hasExtras;

  // Bits in the files, with the group's start in front.
  private final long[] positionEnds;
  private final long[] extrasEnds;
  private final long[] gapsLengths;
  private long nextPositions;
  private long nextExtras;

  PositionSkips(FieldShape shape, int maxBlocks) {
    hasExtras = shape.hasExtras();
    positionEnds = new long[maxBlocks + 1];
    extrasEnds = new long[hasExtras ? maxBlocks + 1 : 1];
    gapsLengths = new long[maxBlocks];
  }

  void startList(long positionsStart, long extrasStart) {
    nextPositions = positionsStart;
    nextExtras = extrasStart;
  }

  void startGroup(long positionsLength, long extrasLength) {
    positionEnds[0] = nextPositions;
    extrasEnds[0] = nextExtras;
    nextPositions += positionsLength;
    nextExtras += extrasLength;
  }

  void readTable(BitReader in, int blocks, int lengthBits, int[] scratch) {
    LongColumn.read(in, gapsLengths, blocks, lengthBits, scratch);
    TaggedBlocks.read(in, scratch, blocks, lengthBits, TaggedBlocks.NO_BOUND);
    for (int i = 0; i < blocks; i++) {
      positionEnds[i + 1] = positionEnds[i] + gapsLengths[i] + scratch[i];
    }
    if (hasExtras) {
      long end = extrasEnds[0];
      LongColumn.read(in, extrasEnds, blocks, lengthBits, scratch);
      for (int i = 0; i <= blocks; i++) {
        long length = extrasEnds[i];
        extrasEnds[i] = end;
        end += length;
      }
    }
  }

  void describe(int block, BlockExtent extent) {
    extent.gapsStart = positionEnds[block];
    extent.firstsStart = positionEnds[block] + gapsLengths[block];
    extent.positionsEnd = positionEnds[block + 1];
    if (hasExtras) {
      extent.extrasStart = extrasEnds[block];
      extent.extrasEnd = extrasEnds[block + 1];
    }
  }
}
