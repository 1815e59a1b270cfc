// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.postings;

import io.gapfold.core.BitReader;
import io.gapfold.core.BlockCodec;
import io.gapfold.core.BlockProbe;
import io.gapfold.core.TaggedBlocks;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A block of frequencies or first positions. A query that jumps wants a few of them, so they are
 * read one by one, until they are asked for so densely that decoding them all costs less.
 */
final class LazyValues {
  private static final int[] NO_INTS = {};

  /** Reading one value alone, with its mispredictions, takes as long as decoding this many. */
  private static final int PROBE_COST = 32;

  /** The reads before which their density says too little. */
  private static final int FREE_PROBES = 1;

  /** After a block that was read densely, so many are decoded at once. */
  private static final int DENSE_BLOCKS = 4;

  /** The values, if {@link #isDecoded}. */
  int[] values = NO_INTS;

  boolean isDecoded;

  /** The block's code, if it is decoded and has one. */
  @Nullable BlockCodec code;

  private final CodingScheme scheme;
  private final CodingScheme.Content content;
  private @Nullable Probing probing;
  private int denseBlocksLeft;

  /** What is needed only while a block is not decoded. */
  private static final class Probing {
    final BlockProbe probe = new BlockProbe();
    final BitReader in;
    int start;
    int count;
    int expectedBits;
    int probes;
    int latestIndex;
    int latestValue;

    Probing(BitReader in) {
      this.in = in;
    }
  }

  LazyValues(CodingScheme scheme, CodingScheme.Content content) {
    this.scheme = scheme;
    this.content = content;
  }

  /** The array for a block of this many values, which the caller fills in. */
  int[] fill(int count) {
    if (values.length < count + BlockCodec.SLACK) {
      values = BlockCodec.newBuffer(count | 15);
    }
    isDecoded = true;
    code = null;
    return values;
  }

  /** Decodes the block at the reader. */
  void decode(BitReader in, int count, int expectedBits, long sumBound) {
    int[] target = fill(count);
    isDecoded = false;
    code = scheme.read(content, in, target, count, expectedBits, sumBound);
    isDecoded = true;
  }

  /**
   * Starts on the block at the reader, which has no sum bound. Until the block is decoded, the
   * reader's window must stay where it is.
   */
  void open(BitReader in, int count, int expectedBits) {
    Probing state = probing;
    if (state == null || state.in != in) {
      probing = state = new Probing(in);
    }
    state.start = in.position();
    if (denseBlocksLeft > 0) {
      denseBlocksLeft--;
      decode(in, count, expectedBits, TaggedBlocks.NO_BOUND);
    } else if (scheme.hasTaggedBlocks() && state.probe.open(in, count, expectedBits)) {
      isDecoded = false;
      state.count = count;
      state.expectedBits = expectedBits;
      state.probes = 0;
      state.latestIndex = -1;
    } else {
      decode(in, count, expectedBits, TaggedBlocks.NO_BOUND);
    }
  }

  /** A value of the block. Indexes must not fall. */
  int get(int index) {
    return isDecoded ? values[index] : probe(index);
  }

  private int probe(int index) {
    Probing state = Objects.requireNonNull(probing);
    if (index != state.latestIndex) {
      if (++state.probes > FREE_PROBES && index < state.probes * PROBE_COST) {
        denseBlocksLeft = DENSE_BLOCKS;
        return all()[index];
      }
      state.latestValue = state.probe.get(index);
      state.latestIndex = index;
    }
    return state.latestValue;
  }

  /** All the values. If they are not decoded yet, this moves the reader to the block's end. */
  int[] all() {
    if (!isDecoded) {
      Probing state = Objects.requireNonNull(probing);
      state.in.seek(state.start);
      decode(state.in, state.count, state.expectedBits, TaggedBlocks.NO_BOUND);
    }
    return values;
  }
}
