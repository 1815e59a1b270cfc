// SPDX-License-Identifier: Apache-2.0
package io.gapfold.support;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.tests.analysis.Token;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.InfoStream;
import org.apache.lucene.util.StringHelper;
import org.apache.lucene.util.Version;

/** The postings files of a one-field segment, written and read by a format with no index around. */
public final class BareSegment {
  public static final String FIELD = "field";

  private final Directory directory;
  private final PostingsFormat format;
  private final Content content;
  private final SegmentInfo info;
  private final FieldInfos fields;

  /** Segments with the same {@code id} accept each other's headers. */
  public BareSegment(
      Directory directory, PostingsFormat format, Content content, int maxDoc, int id)
      throws IOException {
    this.directory = directory;
    this.format = format;
    this.content = content;
    fields = describe(content);
    info =
        new SegmentInfo(
            directory,
            Version.LATEST,
            Version.LATEST,
            "_0",
            maxDoc,
            false,
            false,
            null,
            Map.of(),
            ByteBuffer.allocate(StringHelper.ID_LENGTH).putInt(id).array(),
            Map.of(),
            null);
  }

  private BareSegment(BareSegment model, Directory directory) {
    this.directory = directory;
    format = model.format;
    content = model.content;
    info = model.info;
    fields = model.fields;
  }

  /** The same segment, yet to be written, in another directory. */
  public BareSegment in(Directory other) {
    return new BareSegment(this, other);
  }

  /** Writes the lists to memory. */
  public static BareSegment of(
      PostingsFormat format, Content content, int maxDoc, Iterable<TermList> lists)
      throws IOException {
    return new BareSegment(new ByteBuffersDirectory(), format, content, maxDoc, 0).write(lists);
  }

  // FieldInfo's constructor differs between Lucene versions, so IndexWriter has to call it.
  private static FieldInfos describe(Content content) throws IOException {
    Token token = new Token("a", 0, 1);
    token.setPayload(new BytesRef("a"));
    try (Directory scratch = new ByteBuffersDirectory();
        IndexWriter writer =
            new IndexWriter(scratch, FormatTestCase.repeatableConfig(TestUtil.getDefaultCodec()))) {
      writer.addDocument(List.of(content.field(FIELD, List.of(token))));
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        return reader.leaves().get(0).reader().getFieldInfos();
      }
    }
  }

  /** The norm that {@link #write(Iterable)} gives a document. */
  public static long usualNorm(int doc) {
    return 1 + TermList.scramble(3L * doc) % 100;
  }

  public BareSegment write(Iterable<TermList> lists) throws IOException {
    return write(lists, BareSegment::usualNorm);
  }

  public BareSegment write(Iterable<TermList> lists, IntToLongFunction norms) throws IOException {
    try (FieldsConsumer consumer = format.fieldsConsumer(writeState())) {
      consumer.write(new OneField(new ListTerms(lists, content)), new ComputedNorms(norms));
    }
    return this;
  }

  private SegmentWriteState writeState() {
    return new SegmentWriteState(
        InfoStream.NO_OUTPUT, directory, info, fields, null, IOContext.DEFAULT);
  }

  public FieldsProducer open() throws IOException {
    return open(directory, IOContext.DEFAULT);
  }

  /** Opens this segment's files as another directory has them. */
  public FieldsProducer open(Directory source, IOContext context) throws IOException {
    return format.fieldsProducer(new SegmentReadState(source, info, fields, context));
  }

  public Directory directory() {
    return directory;
  }

  /** The bytes of each file, by name. */
  public Map<String, byte[]> files() throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    for (String name : directory.listAll()) {
      files.put(name, FileBytes.read(directory, name));
    }
    return files;
  }

  public long sizeInBytes() throws IOException {
    long bytes = 0;
    for (String name : directory.listAll()) {
      bytes += directory.fileLength(name);
    }
    return bytes;
  }

  /** An enum on a term that must exist. */
  public static TermsEnum seek(FieldsProducer producer, BytesRef term) throws IOException {
    TermsEnum terms = producer.terms(FIELD).iterator();
    LuceneTestCase.assertTrue("no term " + term, terms.seekExact(term));
    return terms;
  }

  private static final class OneField extends Fields {
    private final Terms terms;

    OneField(Terms terms) {
      this.terms = terms;
    }

    @Override
    public Iterator<String> iterator() {
      return List.of(FIELD).iterator();
    }

    @Override
    public Terms terms(String field) {
      return terms;
    }

    @Override
    public int size() {
      return 1;
    }
  }
}
