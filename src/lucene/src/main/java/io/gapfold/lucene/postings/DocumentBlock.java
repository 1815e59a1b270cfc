// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.postings;

import io.gapfold.core.BitReader;
import io.gapfold.core.BitmapCursor;
import io.gapfold.core.BlockCodec;
import io.gapfold.core.BulkDecoder;
import io.gapfold.core.EliasFanoCursor;
import io.gapfold.core.TaggedBlocks;
import io.gapfold.lucene.files.BitWindow;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The documents of one block, or of a whole short list. */
final class DocumentBlock {
  /** How the documents can be reached. */
  enum Form {
    /** In {@link #documents}. */
    LISTED,
    /** Through {@link #bitmap}. */
    BITMAP,
    /** Through {@link #eliasFano}. */
    ELIAS_FANO
  }

  private static final int[] NO_INTS = {};

  final BlockExtent extent = new BlockExtent();
  final BitWindow window;
  final FrequencyBlock frequencies;
  final BitmapCursor bitmap = new BitmapCursor();
  final EliasFanoCursor eliasFano = new EliasFanoCursor();

  Form form = Form.LISTED;

  /** The documents, in the listed form, and in the others after {@link #list}. */
  int[] documents = NO_INTS;

  /** The bit after the documents. */
  long position;

  /** The code of listed documents, or null if they needed none. */
  @Nullable BlockCodec code;

  private final CodingScheme scheme;
  private final FieldShape shape;

  DocumentBlock(ListReader lists, CodingScheme scheme) {
    this.scheme = scheme;
    shape = lists.shape;
    window = new BitWindow(lists.documentsFile);
    frequencies = new FrequencyBlock(window, shape, scheme);
  }

  /** Decodes the documents of a short list that starts at the given bit. */
  void readShortList(TermEntry entry, long start) throws IOException {
    int count = entry.docFreq;
    if (count == 1) {
      takeSingleton(entry, start);
      return;
    }
    startShortList(entry, start);
    readGaps(
        CodingScheme.Content.SHORT_LIST,
        window.at(start, extent.end),
        count,
        shape.maxDoc() - count);
    finishShortList(entry);
  }

  /** The same for a term whose one document is in the dictionary. */
  void takeSingleton(TermEntry entry, long start) {
    startShortList(entry, start);
    code = null;
    documents[0] = entry.singletonDocID;
    finishShortList(entry);
  }

  private void startShortList(TermEntry entry, long start) {
    extent.count = entry.docFreq;
    extent.base = 0;
    extent.start = position = start;
    extent.end = entry.listEnd;
    startList();
  }

  private void finishShortList(TermEntry entry) {
    extent.lastDocument = documents[extent.count - 1];
    frequencies.moveTo(position, extent.end, extent.count, entry.totalTermFreq - extent.count);
  }

  /** Moves to the block in {@link #extent}, and decodes it unless it can be searched as it is. */
  void readBlock() throws IOException {
    int count = extent.count;
    int gapSum = extent.gapSum();
    position = extent.start;
    if (gapSum == 0) {
      form = Form.BITMAP;
      bitmap.openRun(count, extent.base);
    } else if (count == 1) {
      code = null;
      startList()[0] = extent.lastDocument;
    } else {
      BitReader in = window.at(extent.start, extent.end);
      if (scheme.hasBitmaps() && in.readFlag()) {
        form = Form.BITMAP;
        bitmap.open(in, count, extent.base, extent.lastDocument);
        position = window.position();
      } else if (scheme.hasEliasFano() && in.readFlag()) {
        form = Form.ELIAS_FANO;
        eliasFano.open(in, count, extent.base, extent.lastDocument);
        position = window.position();
      } else {
        startList();
        readGaps(CodingScheme.Content.DOCUMENTS, in, count - 1, gapSum);
        documents[count - 1] = extent.lastDocument;
      }
    }
    frequencies.moveTo(position, extent.end, count, TaggedBlocks.NO_BOUND);
  }

  private int[] startList() {
    form = Form.LISTED;
    return reserve();
  }

  // Stores only a new array, because each store of a reference costs a garbage collector's barrier.
  private int[] reserve() {
    if (documents.length < extent.count + BlockCodec.SLACK) {
      documents = BlockCodec.newBuffer(extent.count | 15);
    }
    return documents;
  }

  private void readGaps(CodingScheme.Content content, BitReader in, int count, int gapSum) {
    int gapBits = TaggedBlocks.expectedBits(gapSum, extent.count);
    code = scheme.read(content, in, documents, count, gapBits, gapSum);
    position = window.position();
    BulkDecoder.BEST.gapsToValues(documents, count, gapSum, extent.base - 1);
  }

  /** Lists the documents of a block that is in another form. */
  int[] list() {
    assert form != Form.LISTED;
    reserve();
    if (form == Form.BITMAP) {
      bitmap.decode(documents);
    } else {
      eliasFano.decode(documents);
    }
    return documents;
  }
}
