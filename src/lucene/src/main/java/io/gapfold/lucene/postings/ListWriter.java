// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.postings;

import io.gapfold.core.BitWriter;
import io.gapfold.core.Bits;
import io.gapfold.core.TaggedBlocks;
import io.gapfold.lucene.files.AbortCheck;
import io.gapfold.lucene.files.SegmentOutput;
import java.io.IOException;
import java.util.function.Function;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Writes the lists of one field, holding at most one group of blocks in memory.
 *
 * <p>A term of one block is a short list, with no skips: its documents, frequencies and positions
 * stand together in the documents file. Any other is a long list, as {@link SkipWriter} lays it
 * out. Where the statistics leave open which it is, the list starts with a bit that is set for
 * long.
 */
public final class ListWriter {
  /** A term is frequent if more than one document in this many has it. */
  private static final int FREQUENT = 64;

  private final ListLayout layout;
  private final FieldInfo field;
  private final FieldShape shape;
  private final @Nullable NormsProducer norms;
  private final SegmentOutput documentsFile;
  private final SegmentOutput positionsFile;
  private final SegmentOutput payFile;
  private final AbortCheck abort;
  private final CodingScheme scheme;
  private final DocumentBlockWriter documentBlocks;
  private final SkipWriter skips;
  private final @Nullable PositionWriter positions;
  private final int[] documents;
  private final int[] gaps;
  private final int[] freqsMinusOne;
  private final BlockExtent block = new BlockExtent();
  private final ImpactSet impacts = new ImpactSet();
  private final LeastNorms candidates = new LeastNorms();
  private int documentsWritten;
  private @Nullable PostingsEnum postings;
  private @Nullable NumericDocValues termNorms;

  /** Prepares to write a field. */
  public ListWriter(
      ListLayout layout,
      CodeChoice choice,
      FieldInfo field,
      FieldShape shape,
      @Nullable NormsProducer norms,
      Function<PostingsFile, SegmentOutput> files,
      AbortCheck abort) {
    this.abort = abort;
    this.layout = layout;
    this.field = field;
    this.shape = shape;
    this.norms = field.hasNorms() && shape.hasFrequencies() ? norms : null;
    documentsFile = files.apply(PostingsFile.DOCUMENTS);
    positionsFile = files.apply(PostingsFile.POSITIONS);
    payFile = files.apply(PostingsFile.PAYLOADS_AND_OFFSETS);
    scheme = layout.code().newScheme(choice);
    documentBlocks = new DocumentBlockWriter(scheme, choice);
    skips = new SkipWriter(layout, shape, documentsFile);
    positions =
        shape.hasPositions()
            ? new PositionWriter(scheme, shape, layout.blockSize(), positionsFile, payFile)
            : null;
    documents = new int[layout.blockSize()];
    gaps = new int[layout.blockSize()];
    freqsMinusOne = new int[layout.blockSize()];
  }

  /**
   * Writes the list of the term that {@code terms} is on, fills in its entry and marks its
   * documents. Returns false, having written nothing, if it has no documents.
   */
  public boolean write(TermsEnum terms, TermEntry entry, FixedBitSet seen) throws IOException {
    if (scheme.needsStatistics()) {
      countAhead(terms);
    }
    PostingsEnum source = postingsOf(terms);
    startTerm(entry);
    int count = 0;
    int previous = -1;
    for (int doc; (doc = source.nextDoc()) != DocIdSetIterator.NO_MORE_DOCS; previous = doc) {
      int frequency = shape.hasFrequencies() ? source.freq() : 1;
      if (doc <= previous || doc >= shape.maxDoc() || frequency < 1) {
        throw new CorruptIndexException(
            "document " + doc + ", with frequency " + frequency + ", follows " + previous,
            "field " + field.name + " of a segment of " + shape.maxDoc() + " documents");
      }
      if (count == documents.length) {
        writeBlock(count, false);
        count = 0;
      }
      seen.set(doc);
      documents[count] = doc;
      gaps[count] = doc - previous - 1;
      freqsMinusOne[count++] = frequency - 1;
      entry.docFreq++;
      entry.totalTermFreq += frequency;
      if (positions != null) {
        positions.addDocument(source, frequency);
      }
      // As reading, because a run of documents writes next to nothing however long it is.
      abort.whileReading(frequency);
    }
    if (count > 0) {
      finishTerm(entry, count);
    } else {
      // Lucene may have passed over any number of deleted documents.
      abort.whileReading(AbortCheck.INTERVAL);
    }
    return count > 0;
  }

  private PostingsEnum postingsOf(TermsEnum terms) throws IOException {
    int flags = shape.hasFrequencies() ? PostingsEnum.FREQS : PostingsEnum.NONE;
    flags |= shape.hasPositions() ? PostingsEnum.POSITIONS : 0;
    flags |= shape.hasOffsets() ? PostingsEnum.OFFSETS : 0;
    flags |= shape.hasPayloads() ? PostingsEnum.PAYLOADS : 0;
    PostingsEnum reused = terms.postings(postings, flags);
    postings = reused;
    return reused;
  }

  // Lucene gives a writer no statistics, and buffering a whole list would not stream.
  private void countAhead(TermsEnum terms) throws IOException {
    PostingsEnum source = postingsOf(terms);
    int docFreq = 0;
    long totalTermFreq = 0;
    while (source.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      docFreq++;
      totalTermFreq += shape.hasFrequencies() ? source.freq() : 1;
      abort.whileReading(1);
    }
    scheme.startTerm(docFreq, totalTermFreq, shape.maxDoc());
  }

  private void startTerm(TermEntry entry) {
    entry.docFreq = 0;
    entry.totalTermFreq = 0;
    entry.listStart = documentsFile.position();
    documentsWritten = 0;
    scheme.setFrequent(false);
    block.lastDocument = -1;
    block.positionsEnd = positionsFile.position();
    block.payEnd = payFile.position();
    if (positions != null) {
      positions.startTerm();
    }
  }

  private void finishTerm(TermEntry entry, int count) throws IOException {
    entry.singletonDocID = documents[0];
    entry.singletonPosition = positions == null ? 0 : positions.firstPosition();
    if (entry.docFreq > count) {
      writeBlock(count, true);
    } else if (shape.hasList(count, entry.totalTermFreq)) {
      boolean isShort = positions == null || positions.finishChunks();
      if (shape.mayOutgrowShortList(entry.totalTermFreq)) {
        documentsFile.bits().writeFlag(!isShort);
      }
      if (isShort) {
        writeShortList(count, entry.totalTermFreq - count);
      } else {
        writeBlock(count, true);
      }
    }
    entry.listEnd = documentsFile.position();
  }

  private void writeShortList(int count, long freqsMinusOneSum) throws IOException {
    assert count <= layout.blockSize() && freqsMinusOneSum == Bits.sum(freqsMinusOne, count);
    BitWriter out = documentsFile.bits();
    if (count > 1) {
      int gapSum = shape.maxDoc() - count;
      int gapBits = TaggedBlocks.expectedBits(gapSum, count);
      scheme.write(CodingScheme.Content.SHORT_LIST, out, gaps, count, gapBits, gapSum);
      // The total implies the last frequency.
      if (freqsMinusOneSum > 0) {
        int bits = TaggedBlocks.expectedBits(freqsMinusOneSum, count);
        scheme.write(
            CodingScheme.Content.FREQUENCIES,
            out,
            freqsMinusOne,
            count - 1,
            bits,
            freqsMinusOneSum);
      }
    }
    if (positions != null) {
      positions.writeShortList(out);
    }
    documentsFile.drainIfFull();
  }

  private void writeBlock(int count, boolean isLast) throws IOException {
    assert count == layout.blockSize() || (isLast && count > 0) : "only the last block is partial";
    documentsWritten += count;
    block.count = count;
    block.base = block.lastDocument + 1;
    block.lastDocument = documents[count - 1];
    block.gapsStart = block.firstsStart = block.positionsEnd;
    block.payStart = block.payEnd;
    if (block.base == 0) {
      skips.startList(block.gapsStart, block.payStart);
      termNorms = norms == null ? null : norms.getNorms(field);
    }
    BitWriter out = skips.blocks;
    block.start = out.length();
    // A term's docFreq is known only at its end, so this goes by its share so far.
    boolean isFrequent = (long) documentsWritten * FREQUENT > block.lastDocument;
    scheme.setFrequent(isFrequent);
    documentBlocks.write(block, documents, gaps, isFrequent, out);
    impacts.clear();
    if (shape.hasFrequencies()) {
      scheme.write(
          CodingScheme.Content.FREQUENCIES, out, freqsMinusOne, count, 0, TaggedBlocks.NO_BOUND);
      collectImpacts(count);
    }
    block.end = out.length();
    if (positions != null) {
      positions.writeBlock(block);
    }
    skips.addBlock(block, impacts, isLast);
  }

  private void collectImpacts(int count) throws IOException {
    NumericDocValues values = termNorms;
    for (int i = 0; i < count; i++) {
      // A document whose indexing failed midway has postings but no norm.
      long norm = values != null && values.advanceExact(documents[i]) ? values.longValue() : 1;
      candidates.add(freqsMinusOne[i] + 1, norm, impacts);
    }
    candidates.moveTo(impacts);
  }
}
