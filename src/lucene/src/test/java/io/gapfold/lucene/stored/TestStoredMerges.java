// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.stored;

import io.gapfold.GapfoldCompactCodec;
import io.gapfold.lucene.files.AbortCheck;
import io.gapfold.support.FileBytes;
import io.gapfold.support.FormatTestCase;
import io.gapfold.support.StoredDocuments;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.StoredFieldsReader;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.ConcurrentMergeScheduler;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FilterCodecReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.MergePolicy;
import org.apache.lucene.index.OneMergeWrappingMergePolicy;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.index.Term;
import org.apache.lucene.tests.store.MockDirectoryWrapper;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.ThreadInterruptedException;
import org.jspecify.annotations.Nullable;

/** When a merge keeps a model, when it trains one, and what it must never carry over. */
public class TestStoredMerges extends LuceneTestCase {
  private static final int DOCUMENTS = 2000;

  private final Codec codec = StoredDocuments.smallCodec(1 << 18, 3000);
  private StoredDocuments source;
  private MockDirectoryWrapper directory;
  private StoredLayout before;

  /** One merged segment with a model. */
  @Override
  public void setUp() throws Exception {
    super.setUp();
    source = new StoredDocuments(random());
    directory = FormatTestCase.checkedDirectory();
    add(source, DOCUMENTS / 2);
    add(source, DOCUMENTS / 2);
    // A deletion makes this merge train.
    try (IndexWriter writer = new IndexWriter(directory, StoredDocuments.config(codec))) {
      writer.deleteDocuments(new Term("id", "0"));
      writer.forceMerge(1);
    }
    before = StoredDocuments.layout(directory);
    assertEquals(before.textBytes(), before.model().textBytes());
  }

  @Override
  public void tearDown() throws Exception {
    directory.close();
    super.tearDown();
  }

  private void add(StoredDocuments language, int documents) throws IOException {
    try (IndexWriter writer = new IndexWriter(directory, StoredDocuments.config(codec))) {
      for (int id = 0; id < documents; id++) {
        writer.addDocument(
            List.of(
                new StringField("id", Integer.toString(id), Field.Store.NO),
                new StoredField("text", language.prose(200)),
                new StoredField("extra", "only for recovery")));
      }
    }
  }

  private boolean mergeKeepsTheModel(IndexWriterConfig config) throws IOException {
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      writer.forceMerge(1);
    }
    StoredLayout.Model after = StoredDocuments.layout(directory).model();
    return after.trainedForBytes() == before.model().trainedForBytes()
        && after.bytes() == before.model().bytes();
  }

  private byte[] chunks() throws IOException {
    return FileBytes.read(
        directory, SegmentInfos.readLatestCommit(directory).info(0).info.name + ".fdt");
  }

  public void testAModelThatStillFitsIsKeptAndItsChunksAreCopied() throws IOException {
    byte[] file = chunks();
    int start = file.length - CodecUtil.footerLength() - (int) before.chunkBytes();
    add(source, DOCUMENTS);
    assertTrue(mergeKeepsTheModel(StoredDocuments.config(codec)));
    int end = start + (int) before.chunkBytes();
    assertArrayEquals(
        Arrays.copyOfRange(file, start, end), Arrays.copyOfRange(chunks(), start, end));
  }

  public void testAModelIsTrainedAgainOnceTheTextHasTripled() throws IOException {
    for (int i = 0; i < 3; i++) {
      add(source, DOCUMENTS * 4 / 5);
    }
    assertFalse(mergeKeepsTheModel(StoredDocuments.config(codec)));
  }

  public void testAModelIsTrainedAgainWhenTheTextHasDrifted() throws IOException {
    add(new StoredDocuments(random()), DOCUMENTS / 2);
    assertFalse(mergeKeepsTheModel(StoredDocuments.config(codec)));
  }

  public void testAnotherEffortTrainsItsOwnModel() throws IOException {
    add(source, 10);
    assertFalse(
        mergeKeepsTheModel(StoredDocuments.config(Codec.forName(GapfoldCompactCodec.NAME))));
  }

  public void testPurgedDocumentsLeaveNoPhraseBehind() throws Exception {
    try (IndexWriter writer = new IndexWriter(directory, StoredDocuments.config(codec))) {
      for (int i = 0; i < DOCUMENTS; i++) {
        writer.addDocument(
            List.of(
                new StringField("id", "purged", Field.Store.NO),
                new StoredField("text", source.prose(20) + "#0123456789#".substring(i % 4))));
      }
    }
    add(new StoredDocuments(random()), DOCUMENTS);
    mergeKeepsTheModel(StoredDocuments.config(codec));
    assertTrue(hasDigitsInAPhrase());
    try (IndexWriter writer = new IndexWriter(directory, StoredDocuments.config(codec))) {
      writer.deleteDocuments(new Term("id", "purged"));
      // Reflective, because its return type differs among the releases of Lucene 10.
      IndexWriter.class.getMethod("forceMergeDeletes").invoke(writer);
    }
    assertFalse(hasDigitsInAPhrase());
  }

  private boolean hasDigitsInAPhrase() throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      StoredSegment segment =
          ((GapfoldStoredFieldsReader) ((CodecReader) getOnlyLeafReader(reader)).getFieldsReader())
              .segment;
      return segment.readModel().phrases().commonestPhrases(Integer.MAX_VALUE).stream()
          .anyMatch(phrase -> new String(phrase, StandardCharsets.ISO_8859_1).contains("456"));
    }
  }

  public void testAFieldThatAWrappedReaderDropsIsGone() throws IOException {
    add(source, 10);
    assertFalse(mergeKeepsTheModel(wrapping(merge -> () -> {})));
    try (DirectoryReader reader = DirectoryReader.open(directory)) {
      for (int doc = 0; doc < reader.maxDoc(); doc += 50) {
        assertEquals(
            List.of("text"),
            reader.storedFields().document(doc).getFields().stream()
                .map(IndexableField::name)
                .toList());
      }
    }
  }

  public void testAnAbortWhileSamplingStopsTheMergeAndLeavesNoFile() throws IOException {
    for (int i = 0; i < 3; i++) {
      add(source, DOCUMENTS);
    }
    Set<String> files = Set.of(directory.listAll());
    AtomicInteger read = new AtomicInteger();
    IndexWriterConfig config =
        wrapping(
            merge ->
                () -> {
                  if (read.incrementAndGet() == 1) {
                    // Before Lucene 10.5, a pass that only reads asks a few times a second.
                    sleep(AbortCheck.PROBE_INTERVAL_MILLIS + 1);
                    merge.setAborted();
                  }
                });
    ConcurrentMergeScheduler scheduler = new ConcurrentMergeScheduler();
    try (IndexWriter writer =
        new IndexWriter(directory, config.setMergeScheduler(scheduler).setCommitOnClose(false))) {
      writer.forceMerge(1, false);
      scheduler.sync();
      assertNull(writer.getTragicException());
    }
    assertTrue(read + " documents were read", read.get() > 0 && read.get() < DOCUMENTS);
    assertEquals(files, Set.of(directory.listAll()));
  }

  private static void sleep(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw new ThreadInterruptedException(e);
    }
  }

  // As a host does it: the merge sees readers of the host's own, which drop a field.
  private IndexWriterConfig wrapping(Function<MergePolicy.OneMerge, Runnable> onDocument) {
    IndexWriterConfig config = StoredDocuments.config(codec);
    return config.setMergePolicy(
        new OneMergeWrappingMergePolicy(
            config.getMergePolicy(),
            planned ->
                new MergePolicy.OneMerge(planned.segments) {
                  @Override
                  public CodecReader wrapForMerge(CodecReader reader) {
                    return new OnlyText(reader, onDocument.apply(this));
                  }
                }));
  }

  private static final class OnlyText extends FilterCodecReader {
    private final Runnable onDocument;

    OnlyText(CodecReader reader, Runnable onDocument) {
      super(reader);
      this.onDocument = onDocument;
    }

    @Override
    public StoredFieldsReader getFieldsReader() {
      StoredFieldsReader all = in.getFieldsReader();
      return new StoredFieldsReader() {
        @Override
        public void document(int doc, StoredFieldVisitor visitor) throws IOException {
          onDocument.run();
          visitor.stringField(getFieldInfos().fieldInfo("text"), all.document(doc).get("text"));
        }

        @Override
        public StoredFieldsReader clone() {
          return getFieldsReader();
        }

        @Override
        public void checkIntegrity() throws IOException {
          all.checkIntegrity();
        }

        @Override
        public void close() {}
      };
    }

    @Override
    public @Nullable CacheHelper getCoreCacheHelper() {
      return null;
    }

    @Override
    public @Nullable CacheHelper getReaderCacheHelper() {
      return null;
    }
  }

  public void testAFullDiskLeavesTheLastCommitWhole() throws IOException {
    add(source, DOCUMENTS / 2);
    int documents = SegmentInfos.readLatestCommit(directory).totalMaxDoc();
    int failures = 0;
    for (long free = 1; ; free = 4 * free + random().nextInt(50), failures++) {
      directory.setMaxSizeInBytes(directory.sizeInBytes() + free);
      try (IndexWriter writer = new IndexWriter(directory, StoredDocuments.config(codec))) {
        writer.forceMerge(1);
      } catch (IOException e) {
        assertTrue(e.toString(), e.getMessage().contains("disk full"));
        directory.setMaxSizeInBytes(0);
        assertEquals(2, TestUtil.checkIndex(directory).numSegments);
        continue;
      }
      break;
    }
    directory.setMaxSizeInBytes(0);
    assertTrue(failures > 3);
    assertEquals(documents, SegmentInfos.readLatestCommit(directory).info(0).info.maxDoc());
  }
}
