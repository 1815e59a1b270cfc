// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import io.gapfold.core.Bits;
import io.gapfold.core.DamagedDataException;
import io.gapfold.lucene.files.BitWindow;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A place in the index of blocks. It holds one node of each level, and nothing else of the index.
 */
final class BlockIndexCursor {
  private final FrontCodedDictionary dictionary;
  private final int nodeShift;

  /** From the root down. A dictionary of one block has none. */
  private final IndexNode[] path;

  private final PaddedTerm separator = new PaddedTerm();
  private long block = -1;
  private long start;
  private long end;

  BlockIndexCursor(FrontCodedDictionary dictionary) {
    this.dictionary = dictionary;
    nodeShift = dictionary.layout.nodeShift();
    path = new IndexNode[(Bits.length(dictionary.blockCount() - 1) + nodeShift - 1) / nodeShift];
    BitWindow rootWindow = new BitWindow(dictionary.indexFile);
    for (int level = 0; level < path.length; level++) {
      BitWindow window = level == 0 ? rootWindow : new BitWindow(rootWindow);
      path[level] = new IndexNode(window, level == path.length - 1);
    }
  }

  /** Moves to the last block whose separator is at most the target, which is at least the min. */
  void seekFloor(PaddedTerm target) throws IOException {
    descend(target, 0);
  }

  void seekBlock(long number) throws IOException {
    assert number >= 0 && number < dictionary.blockCount() : number;
    if (block < 0 || (block >>> nodeShift) != (number >>> nodeShift) || leafStart() < 0) {
      descend(null, number);
      return;
    }
    try {
      enterChild((int) (number & Bits.mask(nodeShift)));
    } catch (DamagedDataException | IndexOutOfBoundsException e) {
      throw dictionary.indexFile.corrupt(e);
    }
    block = number;
  }

  private void descend(@Nullable PaddedTerm target, long number) throws IOException {
    start = dictionary.rootStart;
    end = dictionary.rootEnd;
    if (path.length == 0) {
      separator.copy(dictionary.min());
      block = 0;
      return;
    }
    long reached = 0;
    try {
      for (int level = 0; level < path.length; level++) {
        IndexNode node = path[level];
        node.load(start, end);
        int below = path.length - 1 - level;
        int child =
            target != null
                ? node.floor(target)
                : (int) ((number >>> (nodeShift * below)) & Bits.mask(nodeShift));
        reached = (reached << nodeShift) + child;
        if (below == 0) {
          enterChild(child);
        } else {
          start = node.childStart(child);
          end = node.childEnd(child);
        }
      }
    } catch (DamagedDataException | IndexOutOfBoundsException e) {
      throw dictionary.indexFile.corrupt(e);
    }
    if (reached >= dictionary.blockCount()) {
      throw dictionary.indexFile.corrupt("the index leads to block " + reached);
    }
    block = reached;
  }

  private void enterChild(int child) {
    IndexNode leaf = path[path.length - 1];
    start = leaf.childStart(child);
    end = leaf.childEnd(child);
    leaf.copyKey(child, separator);
  }

  /** Moves to the next block, or the first. Returns false after the last. */
  boolean next() throws IOException {
    if (block + 1 >= dictionary.blockCount()) {
      return false;
    }
    seekBlock(block + 1);
    return true;
  }

  /** The block's number, or -1 before the first move. */
  long block() {
    return block;
  }

  PaddedTerm separator() {
    return separator;
  }

  long startByte() {
    return start;
  }

  long endByte() {
    return end;
  }

  /** The byte where the current leaf starts, or -1 if there is no index. */
  long leafStart() {
    return path.length == 0 ? -1 : path[path.length - 1].start();
  }
}
