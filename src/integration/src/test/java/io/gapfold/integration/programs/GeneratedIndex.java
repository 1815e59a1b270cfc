// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration.programs;

import io.gapfold.integration.programs.GeneratedText.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.TermFrequencyAttribute;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.store.Directory;

/** Indexes the {@link GeneratedText}. */
final class GeneratedIndex {
  private GeneratedIndex() {}

  /** Writes a large segment and a small one, with no compound files. */
  static void write(Directory directory, Codec codec) throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(codec)
            .setUseCompoundFile(false)
            .setMergePolicy(NoMergePolicy.INSTANCE)
            .setMaxBufferedDocs(GeneratedText.FIRST_SEGMENT_DOCUMENTS)
            .setRAMBufferSizeMB(IndexWriterConfig.DISABLE_AUTO_FLUSH);
    List<Replay> replays = new ArrayList<>();
    for (GeneratedText.Field field : GeneratedText.Field.values()) {
      replays.add(new Replay(field));
    }
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (int doc = 0; doc < GeneratedText.DOCUMENTS; doc++) {
        List<Field> document = new ArrayList<>();
        for (Replay replay : replays) {
          replay.addTo(document, doc);
        }
        writer.addDocument(document);
      }
    }
  }

  /** Merges the segments into one, and keeps the documents' order. */
  static void merge(Directory directory, Codec codec) throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig().setCodec(codec).setMergePolicy(new LogDocMergePolicy());
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      writer.forceMerge(1);
    }
  }

  private static final class Replay extends TokenStream {
    private final BytesTermAttribute term = addAttribute(BytesTermAttribute.class);
    private final PositionIncrementAttribute step = addAttribute(PositionIncrementAttribute.class);
    private final OffsetAttribute offsets = addAttribute(OffsetAttribute.class);
    private final PayloadAttribute payload = addAttribute(PayloadAttribute.class);
    private final TermFrequencyAttribute frequency = addAttribute(TermFrequencyAttribute.class);
    private final GeneratedText.Field field;
    private final FieldType type = new FieldType();
    private Iterator<Token> tokens = List.<Token>of().iterator();
    private int position;

    Replay(GeneratedText.Field field) {
      this.field = field;
      type.setIndexOptions(field.options);
      type.setOmitNorms(!field.hasNorms);
    }

    void addTo(List<Field> document, int doc) {
      tokens = GeneratedText.tokens(field, doc).iterator();
      position = -1;
      if (tokens.hasNext()) {
        document.add(new Field(field.name(), this, type));
      }
    }

    @Override
    public boolean incrementToken() {
      if (!tokens.hasNext()) {
        return false;
      }
      Token token = tokens.next();
      clearAttributes();
      term.setBytesRef(token.term());
      frequency.setTermFrequency(token.frequency());
      step.setPositionIncrement(token.position() - position);
      position = token.position();
      offsets.setOffset(token.start(), token.end());
      payload.setPayload(token.payload());
      return true;
    }
  }
}
