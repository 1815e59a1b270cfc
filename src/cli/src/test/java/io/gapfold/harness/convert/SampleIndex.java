// SPDX-License-Identifier: Apache-2.0
package io.gapfold.harness.convert;

import io.gapfold.Gapfold;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.WhitespaceTokenizer;
import org.apache.lucene.analysis.payloads.DelimitedPayloadTokenFilter;
import org.apache.lucene.analysis.payloads.IdentityEncoder;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.StoredFieldsFormat;
import org.apache.lucene.codecs.bloom.BloomFilteringPostingsFormat;
import org.apache.lucene.codecs.lucene90.Lucene90StoredFieldsFormat;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.document.KnnByteVectorField;
import org.apache.lucene.document.KnnFloatVectorField;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.suggest.document.SuggestField;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BytesRef;

/**
 * An index with every kind of data, of update and of deletion, in a plain and a compound segment.
 */
final class SampleIndex {
  static final String SOFT_DELETES = "soft";
  static final Map<String, String> USER_DATA = Map.of("checkpoint", "42");
  static final String COMPLETION = Formats.completionOver(Formats.defaultPostings().getName());
  static final int SEGMENT_SIZE = 200;

  private static final int TOPICS = 4;
  private static final FieldType FULL_TEXT = new FieldType(TextField.TYPE_STORED);

  static {
    FULL_TEXT.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    FULL_TEXT.setStoreTermVectors(true);
    FULL_TEXT.setStoreTermVectorPositions(true);
    FULL_TEXT.setStoreTermVectorOffsets(true);
  }

  private SampleIndex() {}

  static IndexWriterConfig config() {
    Analyzer analyzer =
        new Analyzer() {
          @Override
          protected TokenStreamComponents createComponents(String field) {
            Tokenizer words = new WhitespaceTokenizer();
            return new TokenStreamComponents(
                words, new DelimitedPayloadTokenFilter(words, '|', new IdentityEncoder()));
          }
        };
    return new IndexWriterConfig(analyzer)
        .setCodec(codec())
        .setSoftDeletesField(SOFT_DELETES)
        .setMergePolicy(NoMergePolicy.INSTANCE);
  }

  static Path write(Path folder) throws IOException {
    return write(folder, config(), false);
  }

  static Path write(Path folder, IndexWriterConfig config, boolean inBlocks) throws IOException {
    try (Directory directory = FSDirectory.open(folder);
        IndexWriter writer = new IndexWriter(directory, config)) {
      for (int id = 0; id < 2 * SEGMENT_SIZE; id += 2) {
        if (inBlocks) {
          writer.addDocuments(List.of(document(id), document(id + 1)));
        } else {
          writer.addDocument(document(id));
          writer.addDocument(document(id + 1));
        }
        if (id + 2 == SEGMENT_SIZE) {
          writer.getConfig().setUseCompoundFile(false);
          writer.commit();
          writer.getConfig().setUseCompoundFile(true);
        }
      }
      writer.commit();
      for (int first : List.of(0, SEGMENT_SIZE)) {
        writer.deleteDocuments(id(first + 2), id(first + 3));
        for (int id : List.of(first + 4, first + 5)) {
          writer.updateDocValues(id(id), new NumericDocValuesField(SOFT_DELETES, 1));
        }
        // Two commits, so that the updates lie in two generations.
        writer.updateNumericDocValue(id(first + 6), "likes", 1000);
        writer.commit();
        writer.updateNumericDocValue(id(first + 7), "likes", 2000);
        writer.updateBinaryDocValue(id(first + 8), "blob", new BytesRef("updated"));
      }
      writer.setLiveCommitData(USER_DATA.entrySet());
    }
    return folder;
  }

  /** Neighbouring ids have different topics, so that a better order exists. */
  static Document document(int id) {
    SplittableRandom random = new SplittableRandom(id);
    StringJoiner text = new StringJoiner(" ").add("all|" + id);
    int topic = random.nextInt(TOPICS);
    for (int i = 10 + random.nextInt(20); i > 0; i--) {
      text.add("t" + topic + "w" + random.nextInt(20));
    }
    Document document = new Document();
    document.add(new StringField("id", Integer.toString(id), Field.Store.YES));
    document.add(new Field("text", text.toString(), FULL_TEXT));
    document.add(new KeywordField("topic", "t" + topic, Field.Store.NO));
    document.add(new StringField("bloom", "b" + id, Field.Store.NO));
    document.add(new SuggestField("suggest", "name" + id, id));
    document.add(new StoredField("bytes", new byte[] {(byte) id, 1}));
    document.add(new LongField("time", random.nextInt(1000), Field.Store.YES));
    document.add(new NumericDocValuesField("likes", random.nextInt(100)));
    document.add(new NumericDocValuesField("rank", -id));
    document.add(new BinaryDocValuesField("blob", new BytesRef("blob" + id)));
    if (id % 3 == 0) {
      document.add(new SortedDocValuesField("group", new BytesRef("g" + id % 7)));
      document.add(new KnnFloatVectorField("floats", new float[] {id, random.nextFloat()}));
      document.add(new KnnByteVectorField("signs", new byte[] {(byte) id, (byte) topic}));
    }
    return document;
  }

  static Term id(int id) {
    return new Term("id", Integer.toString(id));
  }

  private static Codec codec() {
    Map<String, PostingsFormat> special =
        Map.of(
            "suggest",
            PostingsFormat.forName(COMPLETION),
            "bloom",
            new BloomFilteringPostingsFormat(Formats.defaultPostings()));
    Codec base =
        Gapfold.codec(Codec.getDefault(), (field, current) -> special.getOrDefault(field, current));
    return new FilterCodec(base.getName(), base) {
      @Override
      public StoredFieldsFormat storedFieldsFormat() {
        return new Lucene90StoredFieldsFormat(Lucene90StoredFieldsFormat.Mode.BEST_COMPRESSION);
      }
    };
  }
}
