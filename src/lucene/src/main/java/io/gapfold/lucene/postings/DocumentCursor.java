// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.postings;

import io.gapfold.core.BitmapCursor;
import io.gapfold.core.Bits;
import io.gapfold.core.DamagedDataException;
import io.gapfold.lucene.files.SegmentInput;
import java.io.IOException;
import org.apache.lucene.index.Impacts;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Walks a term's list. A block of documents is searched where it lies or decoded whole, and
 * frequencies and positions are read only when they are asked for. {@link BlockPostingsEnum} adds
 * what differs between the Lucene lines.
 *
 * <p>Hosts make calls that Lucene's contract leaves undefined, and drop a shard that is reported
 * corrupt, so every call has an answer. A target at or before the current document means the next
 * one. Before the first document and after the last, the frequency is 0 and the position -1. A call
 * for more positions than the document has repeats its last.
 */
abstract class DocumentCursor extends ImpactsEnum {
  private static final int NOT_LOADED = -2;

  /** Prefetching a list's first page starts the system's read-ahead for the rest. */
  private static final int PREFETCH_BITS = 8;

  /** A search of Elias–Fano code costs about as much as decoding this many of its documents. */
  private static final int SEARCH_COST = 32;

  /** The searches before which their density says too little. */
  private static final int FREE_SEARCHES = 1;

  private static final OutOfLine<DocumentCursor> READ_BLOCK =
      new OutOfLine<>(DocumentCursor::readBlock);
  private static final OutOfLine<DocumentCursor> DECODE_DOCUMENTS =
      new OutOfLine<>(DocumentCursor::decodeDocuments);
  private static final OutOfLine<DocumentCursor> ADVANCE_IN_ELIAS_FANO =
      new OutOfLine<>(DocumentCursor::advanceInEliasFano);
  private static final OutOfLine<DocumentCursor> READ_FREQ =
      new OutOfLine<>(DocumentCursor::readFreq);
  private static final OutOfLine<DocumentCursor> LOAD_POSITIONS =
      new OutOfLine<>(DocumentCursor::loadPositions);

  final DocumentBlock block;
  final BitmapCursor bitmap;
  final @Nullable PositionCursor positions;

  /** Null for a short list. */
  @Nullable SkipReader skips;

  int doc;

  /** The current document's index in the block. */
  int index;

  /** The block's last document, or -1 before the first block. */
  int blockLast;

  /**
   * How many documents are listed in {@link #documents}: none for a block in another form, until
   * they are needed.
   */
  int listed;

  int[] documents;

  /** Whether the block is a bitmap that has not been listed. */
  boolean isInBitmap;

  /**
   * Keeps a damaged frequency positive and near the term's total, because scorers loop and allocate
   * by it. A mask costs less than checking each block.
   */
  int freqMask;

  private final ListReader lists;
  private final int flags;
  private final boolean needsImpacts;
  private final CodingScheme scheme;
  private final TermEntry entry = new TermEntry();
  private @Nullable SkipReader spareSkips;
  private @Nullable ImpactLevels impacts;

  /** The block's frequencies, each less one, or null while they are not decoded. */
  private int @Nullable [] freqsMinusOne;

  private boolean opened;
  private long listStart;
  private int searches;

  /** Whether {@link #advance} has been called since {@link #nextDoc} last entered a block. */
  private boolean hasJumped;

  /** The document whose positions are being read. */
  private int positionedDoc;

  DocumentCursor(ListReader lists, int flags, boolean needsImpacts) {
    this.lists = lists;
    this.flags = flags;
    this.needsImpacts = needsImpacts;
    scheme = lists.layout.code().newScheme(CodeChoice.NONE);
    block = new DocumentBlock(lists, scheme);
    bitmap = block.bitmap;
    documents = block.documents;
    positions =
        lists.shape.hasPositions() && featureRequested(flags, POSITIONS)
            ? new PositionCursor(lists, block, scheme, flags)
            : null;
  }

  final boolean serves(ListReader otherLists, int otherFlags) {
    return lists == otherLists && flags == otherFlags && !needsImpacts;
  }

  final DocumentCursor reset(TermEntry term) throws IOException {
    entry.copyFrom(term);
    doc = -1;
    index = -1;
    blockLast = -1;
    listed = 0;
    opened = false;
    hasJumped = false;
    forgetBlock();
    impacts = null;
    if (positions != null) {
      positions.reset();
    }
    freqMask =
        (int) Bits.mask(Math.min(Integer.SIZE - 1, Bits.length(term.totalTermFreq - term.docFreq)));
    skips = null;
    if (term.docFreq == 1 && positions == null) {
      // Half of the terms that a pattern matches, and nothing to read for them.
      block.takeSingleton(entry, entry.listStart);
      documents = block.documents;
      blockLast = entry.singletonDocID;
      listed = 1;
      opened = true;
    } else if (term.docFreq > 1 && term.listStart != block.extent.end) {
      block.window.prefetch(term.listStart, Math.min(term.listEnd, term.listStart + PREFETCH_BITS));
    }
    return this;
  }

  // Waits until the first read, so that the prefetches of a query's terms overlap.
  private void open() throws IOException {
    assert !opened && doc == -1;
    opened = true;
    scheme.startTerm(entry.docFreq, entry.totalTermFreq, lists.shape.maxDoc());
    listStart = entry.listStart;
    boolean isLong = entry.docFreq > lists.layout.blockSize();
    boolean needsList = entry.docFreq > 1 || positions != null;
    if (!isLong && needsList && lists.shape.mayOutgrowShortList(entry.totalTermFreq)) {
      isLong = block.window.at(listStart, ++listStart).readFlag();
    }
    if (isLong) {
      int maxBlocks = SkipReader.maxBlocks(lists.layout, entry.docFreq);
      if (spareSkips == null || spareSkips.capacity() < maxBlocks) {
        spareSkips =
            new SkipReader(lists, block.window, maxBlocks, needsImpacts, positions != null);
      }
      spareSkips.reset(entry.docFreq, listStart, entry.listEnd);
      skips = spareSkips;
    }
  }

  // Loads the first block that ends at the target or later, if there is one.
  private boolean loadBlock(int target) throws IOException {
    // Most lists are short, and end with their first block.
    return (skips != null || blockLast < 0) && target <= READ_BLOCK.call(this, target);
  }

  // Returns the block's last document.
  private int readBlock(int target) throws IOException {
    try {
      if (!opened) {
        open();
      }
      if (skips != null) {
        skips.advanceTo(target);
        skips.describe(block.extent);
        if (target > block.extent.lastDocument) {
          return block.extent.lastDocument;
        }
        block.readBlock();
      } else {
        block.readShortList(entry, listStart);
      }
    } catch (DamagedDataException | IndexOutOfBoundsException e) {
      throw lists.documentsFile.corrupt(e);
    }
    documents = block.documents;
    listed = block.form == DocumentBlock.Form.LISTED ? block.extent.count : 0;
    searches = 0;
    index = -1;
    forgetBlock();
    isInBitmap = block.form == DocumentBlock.Form.BITMAP;
    return blockLast = block.extent.lastDocument;
  }

  // Sends freq() and nextPosition() down their slow paths, which alone check for a document.
  private void forgetBlock() {
    isInBitmap = false;
    freqsMinusOne = null;
    positionedDoc = NOT_LOADED;
  }

  final boolean isOnDocument() {
    return doc != -1 && doc != NO_MORE_DOCS;
  }

  final int exhaust() {
    listed = 0;
    forgetBlock();
    return doc = NO_MORE_DOCS;
  }

  /** Makes sure that {@link #documents} lists the block. */
  final void listDocuments() throws IOException {
    if (listed == 0) {
      DECODE_DOCUMENTS.call(this, 0);
    }
  }

  private int decodeDocuments(int unused) throws IOException {
    assert doc != NO_MORE_DOCS;
    try {
      documents = block.list();
    } catch (DamagedDataException | IndexOutOfBoundsException e) {
      throw lists.documentsFile.corrupt(e);
    }
    isInBitmap = false;
    return listed = block.extent.count;
  }

  @Override
  public final int docID() {
    return doc;
  }

  @Override
  public final int nextDoc() throws IOException {
    int next = index + 1;
    if (next < listed) {
      index = next;
      return doc = documents[next];
    }
    if (isInBitmap && doc < blockLast) {
      return advanceInBitmap(doc + 1);
    }
    return nextDocOutsideList();
  }

  private int nextDocOutsideList() throws IOException {
    if (doc >= blockLast) {
      if (doc == NO_MORE_DOCS || !loadBlock(doc + 1)) {
        return exhaust();
      }
      // Whoever jumped in the last block will jump again, which a bitmap does faster than a list.
      boolean staysInBitmap = isInBitmap && hasJumped;
      hasJumped = false;
      if (staysInBitmap) {
        return advanceInBitmap(doc + 1);
      }
    }
    listDocuments();
    return doc = documents[++index];
  }

  @Override
  public final int advance(int target) throws IOException {
    if (target <= doc) {
      return nextDoc();
    }
    if (target > blockLast && !loadBlock(target)) {
      return exhaust();
    }
    hasJumped = true;
    if (isInBitmap) {
      return advanceInBitmap(target);
    }
    if (listed == 0) {
      return ADVANCE_IN_ELIAS_FANO.call(this, target);
    }
    // The search stands here because the JIT often leaves a helper for it uninlined.
    int[] sorted = documents;
    int at = index + 1;
    // Lucene 9 steps through a term's best hits by advancing to the next number.
    if (target != doc + 1) {
      while (at + 8 <= listed && sorted[at + 7] < target) {
        at += 8;
      }
      if (at + 8 <= listed) {
        // Those below the target are counted, because the end of a loop would be mispredicted.
        at +=
            ((sorted[at] - target) >>> 31)
                + ((sorted[at + 1] - target) >>> 31)
                + ((sorted[at + 2] - target) >>> 31)
                + ((sorted[at + 3] - target) >>> 31)
                + ((sorted[at + 4] - target) >>> 31)
                + ((sorted[at + 5] - target) >>> 31)
                + ((sorted[at + 6] - target) >>> 31);
      } else {
        while (sorted[at] < target) {
          at++;
        }
      }
    }
    index = at;
    return doc = sorted[at];
  }

  private int advanceInBitmap(int target) {
    doc = bitmap.advance(target);
    index = bitmap.index();
    return doc;
  }

  private int advanceInEliasFano(int target) throws IOException {
    if (++searches > FREE_SEARCHES && index < searches * SEARCH_COST) {
      listDocuments();
      return advance(target);
    }
    try {
      doc = block.eliasFano.advance(target);
    } catch (DamagedDataException | IndexOutOfBoundsException e) {
      throw lists.documentsFile.corrupt(e);
    }
    index = block.eliasFano.index();
    return doc;
  }

  @Override
  public final int freq() throws IOException {
    int[] decoded = freqsMinusOne;
    return decoded == null ? READ_FREQ.call(this, 0) : (decoded[index] & freqMask) + 1;
  }

  private int readFreq(int unused) throws IOException {
    if (!isOnDocument()) {
      return 0;
    }
    FrequencyBlock frequencies = block.frequencies;
    int value = frequencies.get(index);
    if (frequencies.isDecoded) {
      freqsMinusOne = frequencies.all();
    }
    return (value & freqMask) + 1;
  }

  @Override
  public final int nextPosition() throws IOException {
    PositionCursor cursor = positions;
    if (cursor == null) {
      return -1;
    }
    if (positionedDoc == doc) {
      return cursor.next();
    }
    if (positionedDoc == NOT_LOADED) {
      return LOAD_POSITIONS.call(this, 0);
    }
    positionedDoc = doc;
    return cursor.first(index);
  }

  // Returns the document's first position.
  private int loadPositions(int unused) throws IOException {
    if (positions == null || !isOnDocument()) {
      return -1;
    }
    positions.load(entry, skips == null);
    positionedDoc = doc;
    return positions.first(index);
  }

  private @Nullable PayloadOffsetCursor payloadsAndOffsets() {
    return positions == null ? null : positions.payloadsAndOffsets();
  }

  @Override
  public final int startOffset() {
    PayloadOffsetCursor payloadsAndOffsets = payloadsAndOffsets();
    return payloadsAndOffsets == null ? -1 : payloadsAndOffsets.startOffset();
  }

  @Override
  public final int endOffset() {
    PayloadOffsetCursor payloadsAndOffsets = payloadsAndOffsets();
    return payloadsAndOffsets == null ? -1 : payloadsAndOffsets.endOffset();
  }

  @Override
  public final @Nullable BytesRef getPayload() throws IOException {
    PayloadOffsetCursor payloadsAndOffsets = payloadsAndOffsets();
    return payloadsAndOffsets == null ? null : payloadsAndOffsets.payload();
  }

  @Override
  public final long cost() {
    return entry.docFreq;
  }

  @Override
  public final void advanceShallow(int target) throws IOException {
    try {
      if (!opened) {
        open();
      }
      if (skips != null) {
        skips.advanceTo(target);
      }
    } catch (DamagedDataException | IndexOutOfBoundsException e) {
      throw lists.documentsFile.corrupt(e);
    }
  }

  @Override
  public final Impacts getImpacts() throws IOException {
    if (impacts == null) {
      advanceShallow(0);
      SkipReader source = needsImpacts && lists.shape.hasFrequencies() ? skips : null;
      long maxFrequency = entry.totalTermFreq - entry.docFreq + 1;
      impacts = newImpacts(source, maxFrequency, lists.documentsFile);
    }
    return impacts;
  }

  /** Impacts in the form that the running Lucene wants. */
  abstract ImpactLevels newImpacts(
      @Nullable SkipReader source, long maxFrequency, SegmentInput file) throws IOException;
}
