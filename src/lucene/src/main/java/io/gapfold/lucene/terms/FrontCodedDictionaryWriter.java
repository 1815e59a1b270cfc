// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import io.gapfold.core.BitWriter;
import io.gapfold.core.Elias;
import io.gapfold.core.ExpGolomb;
import io.gapfold.core.FrontCoding;
import io.gapfold.lucene.files.SegmentOutput;
import io.gapfold.lucene.postings.TermEntry;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.util.BytesRef;

/**
 * Writes a field's terms in front-coded blocks, holding one block at a time.
 *
 * <pre>
 * | headers' length | base prefix | headers | statistics | padding | last suffix … first suffix |
 * </pre>
 *
 * <p>A header is a term's two lengths in the field's {@link HeaderCode}, its prefix counted from
 * the base. The suffixes run backwards from the block's end, so that they need no pointer. A search
 * reads headers and a few suffixes, and no statistics unless it finds its term.
 */
final class FrontCodedDictionaryWriter implements TermsDictionaryWriter {
  static final int HEADERS_LENGTH_ORDER = 8;
  static final int BASE_PREFIX_ORDER = 1;

  private final DictionaryLayout layout;
  private final SegmentOutput file;
  private final SuffixCode suffixCode;
  private final HeaderCode headerCode;
  private final TermBuffer terms;
  private final TermStatsWriter statistics;
  private final BlockIndexWriter index;
  private final BitWriter headers = new BitWriter();
  private final BitWriter suffixes = new BitWriter();
  private final int[] suffixEnds;
  private byte[] min = BytesRef.EMPTY_BYTES;
  private long size;

  /** Trains the field's codes, and prepares to write its terms. */
  FrontCodedDictionaryWriter(Target target) {
    layout = target.layout();
    file = target.termsFile();
    TermSample sample = target.sample();
    List<TermSample.Entry> entries = sample.entries();
    suffixCode = SuffixCodeTrainer.train(entries, sample.weight(), sample.alphabet());
    headerCode = HeaderCode.train(entries, sample.weight(), suffixCode);
    terms = new TermBuffer(layout.blockSize());
    statistics = new TermStatsWriter(target.shape(), layout.blockSize());
    index = new BlockIndexWriter(target.indexFile(), layout);
    suffixEnds = new int[layout.blockSize() + 1];
  }

  @Override
  public void add(BytesRef term, TermEntry entry) throws IOException {
    terms.add(term);
    statistics.add(entry);
    if (size++ == 0) {
      min = BytesRef.deepCopyOf(term).bytes;
    }
    if (terms.isFull()) {
      writeBlock();
    }
  }

  private void writeBlock() throws IOException {
    int basePrefix = terms.basePrefix();
    for (int i = 0; i < terms.size(); i++) {
      suffixCode.encode(
          terms.context(i),
          terms.suffixes(),
          terms.suffixStart(i),
          terms.suffixStart(i + 1),
          suffixes);
      suffixEnds[i + 1] = (int) suffixes.length();
      int prefix = i == 0 ? 0 : terms.prefix(i) - basePrefix;
      headerCode.encode(prefix, suffixEnds[i + 1] - suffixEnds[i], headers);
    }
    long start = file.position();
    BitWriter out = file.bits();
    ExpGolomb.write(headers.length(), HEADERS_LENGTH_ORDER, out);
    ExpGolomb.write(basePrefix, BASE_PREFIX_ORDER, out);
    out.append(headers);
    statistics.flush(out);
    out.writeBits(0, (int) -(out.length() + suffixes.length()) & 7);
    for (int i = terms.size() - 1; i >= 0; i--) {
      out.append(suffixes, suffixEnds[i], suffixEnds[i + 1]);
    }
    assert start % Byte.SIZE == 0 && file.position() % Byte.SIZE == 0;
    index.addBlock(terms.separator(), start >>> 3, file.position() >>> 3);
    file.drainIfFull();
    headers.clear();
    suffixes.clear();
    terms.clear();
  }

  @Override
  public void finish(BitWriter metadata) throws IOException {
    assert size > 0;
    if (terms.size() > 0) {
      writeBlock();
    }
    layout.write(metadata);
    Elias.writeDelta(size, metadata);
    FrontCoding.write(BytesRef.EMPTY_BYTES, min, metadata);
    FrontCoding.write(min, BytesRef.deepCopyOf(terms.lastTerm()).bytes, metadata);
    index.finish(metadata);
    suffixCode.write(metadata);
    headerCode.write(metadata);
  }
}
