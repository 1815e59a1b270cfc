// SPDX-License-Identifier: Apache-2.0
package io.gapfold;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import io.gapfold.support.Content;
import io.gapfold.support.FormatTestCase;
import io.gapfold.support.RandomText;
import io.gapfold.support.SameIndex;
import io.gapfold.support.Spread;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.search.suggest.document.CompletionAnalyzer;
import org.apache.lucene.search.suggest.document.PrefixCompletionQuery;
import org.apache.lucene.search.suggest.document.SuggestField;
import org.apache.lucene.search.suggest.document.SuggestIndexSearcher;
import org.apache.lucene.search.suggest.document.TopSuggestDocs;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.TestUtil;

/** Every form of {@code Gapfold.codec}, and indexes that mix formats. */
public class TestTurningItOn extends FormatTestCase {
  private static final String DEFAULT = TestUtil.getDefaultPostingsFormat().getName();

  private final Codec base = TestUtil.getDefaultCodec();

  public TestTurningItOn(String formatName) {
    super(formatName);
  }

  public void testFormsThatWrapTheDefaultCodec() throws IOException {
    Codec randomized = Codec.getDefault();
    Codec.setDefault(base);
    try {
      assertWrites(Gapfold.codec(), "Gapfold", "Gapfold");
      assertWrites(Gapfold.codec(formatName), formatName, formatName);
    } finally {
      Codec.setDefault(randomized);
    }
  }

  public void testFormsThatWrapAGivenCodec() throws IOException {
    assertWrites(Gapfold.codec(base), "Gapfold", "Gapfold");
    assertWrites(Gapfold.codec(base, formatName), formatName, formatName);
    assertWrites(Gapfold.codec(Gapfold.codec(base), formatName), formatName, formatName);
    assertWrites(
        Gapfold.codec(base, field -> field.equals("id") ? null : formatName), DEFAULT, formatName);
    assertWrites(
        Gapfold.codec(base, field -> field.equals("id") ? "GapfoldGolomb" : formatName),
        "GapfoldGolomb",
        formatName);
    assertWrites(
        Gapfold.codec(base, (field, current) -> field.equals("id") ? format() : current),
        formatName,
        DEFAULT);
  }

  public void testRefusals() {
    String unknown =
        expectThrows(IllegalArgumentException.class, () -> Gapfold.codec(base, "gapfold"))
            .getMessage();
    assertTrue(unknown, unknown.contains("\"gapfold\"") && unknown.contains(formatName));
    String unreadable =
        expectThrows(
                IllegalArgumentException.class,
                () -> Gapfold.codec(Codec.forName("SimpleText"), formatName))
            .getMessage();
    assertTrue(unreadable, unreadable.contains("SimpleText"));
  }

  private void assertWrites(Codec codec, String idFormat, String textFormat) throws IOException {
    assertEquals(base.getName(), codec.getName());
    try (Directory directory = checkedDirectory()) {
      addSegment(directory, codec, new RandomText(random(), 20), 0, 20);
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        assertEquals(List.of(idFormat), recordedFormats(reader, "id"));
        assertEquals(List.of(textFormat), recordedFormats(reader, "text"));
        assertEquals(20, reader.docFreq(new Term("text", Spread.ALL.name())));
      }
    }
  }

  public void testCompletionFieldKeepsItsFormat() throws IOException {
    // Lucene 10.3 kept the name from before.
    String name = DEFAULT.replace("Lucene", "Completion").replace("103", "101");
    PostingsFormat completion = PostingsFormat.forName(name);
    Codec host =
        Gapfold.codec(base, (field, current) -> field.equals("suggest") ? completion : current);
    for (Codec codec :
        List.of(Gapfold.codec(host, formatName), Gapfold.codec(host, field -> formatName))) {
      try (Directory directory = checkedDirectory();
          Analyzer analyzer = new CompletionAnalyzer(new StandardAnalyzer());
          IndexWriter writer =
              new IndexWriter(directory, new IndexWriterConfig(analyzer).setCodec(codec))) {
        for (String word : List.of("fold", "folder", "gap")) {
          writer.addDocument(
              List.of(
                  new SuggestField("suggest", word, word.length()),
                  new StringField("id", word, Field.Store.NO)));
          writer.flush();
        }
        writer.forceMerge(1);
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
          assertEquals(List.of(completion.getName()), recordedFormats(reader, "suggest"));
          assertEquals(List.of(formatName), recordedFormats(reader, "id"));
          TopSuggestDocs found =
              new SuggestIndexSearcher(reader)
                  .suggest(
                      new PrefixCompletionQuery(analyzer, new Term("suggest", "fo")), 5, false);
          assertEquals(
              List.of("folder", "fold"),
              Stream.of(found.scoreLookupDocs()).map(hit -> hit.key.toString()).toList());
        }
      }
    }
  }

  public void testMixedSegmentsMergeIntoGapfold() throws IOException {
    mergeMixedSegments(codec(), formatName);
  }

  public void testMixedSegmentsMergeIntoTheDefault() throws IOException {
    mergeMixedSegments(base, DEFAULT);
  }

  private void mergeMixedSegments(Codec target, String targetFormat) throws IOException {
    String other = RandomPicks.randomFrom(random(), Gapfold.formatNames());
    List<Codec> codecs = List.of(base, codec(), Gapfold.codec(base, other));
    RandomText text = new RandomText(random(), 900);
    try (Directory plain = new ByteBuffersDirectory();
        Directory mixed = checkedDirectory()) {
      for (int i = 0; i < codecs.size(); i++) {
        addSegment(plain, base, text, 300 * i, 300);
        addSegment(mixed, codecs.get(i), text, 300 * i, 300);
      }
      assertSameIndex(plain, mixed, List.of(DEFAULT, formatName, other));
      deleteAndMerge(plain, base);
      deleteAndMerge(mixed, target);
      assertSameIndex(plain, mixed, List.of(targetFormat));
    }
  }

  private static void addSegment(
      Directory directory, Codec codec, RandomText text, int first, int count) throws IOException {
    try (IndexWriter writer = new IndexWriter(directory, repeatableConfig(codec))) {
      for (int doc = first; doc < first + count; doc++) {
        writer.addDocument(
            List.of(
                new StringField("id", "id" + doc, Field.Store.NO),
                Content.EVERYTHING.field("text", text.tokens(doc))));
      }
    }
  }

  private static void deleteAndMerge(Directory directory, Codec codec) throws IOException {
    try (IndexWriter writer = new IndexWriter(directory, repeatableConfig(codec))) {
      writer.deleteDocuments(new WildcardQuery(new Term("id", "*7")));
      writer.forceMerge(1);
    }
  }

  private static void assertSameIndex(Directory plain, Directory mixed, List<String> formats)
      throws IOException {
    try (DirectoryReader expected = DirectoryReader.open(plain);
        DirectoryReader actual = DirectoryReader.open(mixed)) {
      assertEquals(formats, recordedFormats(actual, "text"));
      SameIndex.assertSegments(expected, actual, random());
      for (int i = 0; i < 10; i++) {
        Query query = RandomText.query(random().nextLong(), "text", true);
        assertEquals(
            SameIndex.answer(SameIndex.uncachedSearcher(expected), query, 10),
            SameIndex.answer(SameIndex.uncachedSearcher(actual), query, 10));
      }
    }
  }
}
