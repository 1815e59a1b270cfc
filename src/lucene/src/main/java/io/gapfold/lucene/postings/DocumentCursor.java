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

  /** The same two for finding a document's index in a bitmap, against listing the bitmap. */
  private static final int RANK_COST = 6;

  private static final int FREE_RANKS = 3;

  final DocumentBlock block;
  final BitmapCursor bitmap;
  final @Nullable PositionCursor positions;

  /** Null for a short list. */
  @Nullable SkipReader skips;

  int doc;

  /** The current document's index in the block; in a bitmap, only after {@link #updateIndex}. */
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

  /** In a bitmap, the document that {@link #index} stands for. */
  private int indexedDoc;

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
    forgetBlock();
    impacts = null;
    if (positions != null) {
      positions.reset();
    }
    freqMask =
        (int) Bits.mask(Math.min(Integer.SIZE - 1, Bits.length(term.totalTermFreq - term.docFreq)));
    skips = null;
    if (term.docFreq > 1 && term.listStart != block.extent.end) {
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
        spareSkips = new SkipReader(lists, maxBlocks, needsImpacts, positions != null);
      }
      spareSkips.reset(entry.docFreq, listStart, entry.listEnd);
      skips = spareSkips;
    }
  }

  /** Loads the first block that ends at the target or later. Returns false if there is none. */
  final boolean loadBlock(int target) throws IOException {
    // Most lists are short, and end with their first block.
    return (skips != null || blockLast < 0) && readBlock(target);
  }

  private boolean readBlock(int target) throws IOException {
    try {
      if (!opened) {
        open();
      }
      if (skips != null) {
        skips.advanceTo(target);
        skips.describe(block.extent);
        if (target > block.extent.lastDocument) {
          return false;
        }
        block.readBlock();
      } else {
        block.readShortList(entry, listStart);
      }
    } catch (DamagedDataException | IndexOutOfBoundsException e) {
      throw lists.documentsFile.corrupt(e);
    }
    documents = block.documents;
    blockLast = block.extent.lastDocument;
    listed = block.form == DocumentBlock.Form.LISTED ? block.extent.count : 0;
    searches = 0;
    index = -1;
    indexedDoc = doc;
    forgetBlock();
    isInBitmap = block.form == DocumentBlock.Form.BITMAP;
    return target <= blockLast;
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

  /** Makes sure that {@link #documents} lists the block, and that {@link #index} is right. */
  final void listDocuments() throws IOException {
    if (listed == 0) {
      assert doc != NO_MORE_DOCS;
      try {
        index = isInBitmap && doc >= block.extent.base ? bitmap.indexOf(doc) : index;
        documents = block.list();
      } catch (DamagedDataException | IndexOutOfBoundsException e) {
        throw lists.documentsFile.corrupt(e);
      }
      listed = block.extent.count;
      isInBitmap = false;
    }
  }

  /** Brings {@link #index} up to date, which a search of a bitmap leaves undone. */
  final void updateIndex() throws IOException {
    if (isInBitmap && doc != indexedDoc) {
      findIndex();
    }
  }

  private void findIndex() throws IOException {
    indexedDoc = doc;
    try {
      index = bitmap.indexOf(doc);
    } catch (DamagedDataException e) {
      throw lists.documentsFile.corrupt(e);
    }
    if (++searches > FREE_RANKS && index < searches * RANK_COST) {
      listDocuments();
    }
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
    return nextDocOutsideList();
  }

  private int nextDocOutsideList() throws IOException {
    if (doc >= blockLast) {
      if (doc == NO_MORE_DOCS || !loadBlock(doc + 1)) {
        return exhaust();
      }
    } else if (isInBitmap) {
      // Whoever jumped into this block will jump again.
      return doc = bitmap.advance(doc + 1);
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
    if (isInBitmap) {
      return doc = bitmap.advance(target);
    }
    return listed == 0 ? advanceInEliasFano(target) : advanceInList(target);
  }

  private int advanceInList(int target) {
    index = firstAtLeast(documents, target, index + 1, listed);
    return doc = documents[index];
  }

  private int advanceInEliasFano(int target) throws IOException {
    if (++searches > FREE_SEARCHES && index < searches * SEARCH_COST) {
      listDocuments();
      return advanceInList(target);
    }
    try {
      doc = block.eliasFano.advance(target);
    } catch (DamagedDataException | IndexOutOfBoundsException e) {
      throw lists.documentsFile.corrupt(e);
    }
    index = block.eliasFano.index();
    return doc;
  }

  /** The index of the first value in [from, to) that reaches the target, or {@code to}. */
  abstract int firstAtLeast(int[] sorted, int target, int from, int to);

  @Override
  public final int freq() throws IOException {
    int[] decoded = freqsMinusOne;
    if (decoded == null) {
      return readFreq();
    }
    updateIndex();
    return (decoded[index] & freqMask) + 1;
  }

  private int readFreq() throws IOException {
    if (!isOnDocument()) {
      return 0;
    }
    updateIndex();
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
      if (!isOnDocument()) {
        return -1;
      }
      cursor.load(entry, skips == null);
    }
    positionedDoc = doc;
    updateIndex();
    return cursor.first(index);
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
