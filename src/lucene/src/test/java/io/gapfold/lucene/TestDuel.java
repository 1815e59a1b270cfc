// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import io.gapfold.GapfoldCompactPostingsFormat;
import io.gapfold.lucene.inspect.Inspector;
import io.gapfold.lucene.postings.ListLayout;
import io.gapfold.support.Content;
import io.gapfold.support.FormatTestCase;
import io.gapfold.support.RandomLayoutFormat;
import io.gapfold.support.RandomText;
import io.gapfold.support.SameIndex;
import io.gapfold.support.Spread;
import io.gapfold.support.TermList;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.tests.analysis.Token;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;

/** The same documents, deletions and merges give the same index and answers as with the default. */
public class TestDuel extends FormatTestCase {
  public TestDuel(String formatName) {
    super(formatName);
  }

  public void testListsOfSeveralGroups() throws IOException {
    ListLayout layout =
        (formatName.equals(GapfoldCompactPostingsFormat.NAME)
                ? FormatSettings.COMPACT
                : FormatSettings.FAST)
            .lists();
    int documents = layout.blockSize() * layout.groupSize() * (TEST_NIGHTLY ? 9 : 5) / 2;
    List<Content> contents = List.of(RandomPicks.randomFrom(random(), Content.all()));
    duel(format(), documents + random().nextInt(1000), contents, 3);
  }

  public void testEveryIndexOption() throws IOException {
    duel(format(), atLeast(400), Content.all(), 1);
  }

  public void testRandomLayout() throws IOException {
    duel(new RandomLayoutFormat(formatName, random()), atLeast(300), Content.all(), 0);
  }

  private void duel(PostingsFormat format, int documents, List<Content> contents, int minGroups)
      throws IOException {
    Script script =
        new Script(new RandomText(random(), documents), documents, contents, random().nextLong());
    try (Directory theirs = new ByteBuffersDirectory();
        Directory ours = checkedDirectory();
        IndexWriter expected = script.play(theirs, TestUtil.getDefaultCodec());
        IndexWriter actual = script.play(ours, TestUtil.alwaysPostingsFormat(format))) {
      compare(expected, actual, contents);
      actual.commit();
      TestUtil.checkIndex(copyOfCommit(ours));
      for (IndexWriter writer : List.of(expected, actual)) {
        writer.forceMerge(1);
      }
      compare(expected, actual, contents);
      assertTrue(groupsOfLongestList(actual, contents.get(0).fieldName()) >= minGroups);
    }
  }

  private static Directory copyOfCommit(Directory source) throws IOException {
    Directory copy = new ByteBuffersDirectory();
    for (String name : SegmentInfos.readLatestCommit(source).files(true)) {
      copy.copyFrom(source, name, name, IOContext.DEFAULT);
    }
    return copy;
  }

  private static long groupsOfLongestList(IndexWriter writer, String field) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(writer)) {
      TermsEnum terms = getOnlyLeafReader(reader).terms(field).iterator();
      assertTrue(terms.seekExact(new BytesRef(Spread.ALL.name())));
      return Inspector.termLayout(terms).skips().stream().filter(skip -> skip.level() == 1).count();
    }
  }

  private void compare(IndexWriter theirs, IndexWriter ours, List<Content> contents)
      throws IOException {
    Random random = new Random(random().nextLong());
    try (DirectoryReader expected = DirectoryReader.open(theirs);
        DirectoryReader actual = DirectoryReader.open(ours)) {
      assertEquals(Set.of(formatName), Set.copyOf(recordedFormats(actual, "id")));
      SameIndex.assertSegments(expected, actual, random);
      for (int i = atLeast(40); i > 0; i--) {
        Content content = RandomPicks.randomFrom(random, contents);
        Query query =
            RandomText.query(random.nextLong(), content.fieldName(), content.hasPositions());
        int hits = 1 << random.nextInt(8);
        assertEquals(
            query.toString(),
            SameIndex.answer(SameIndex.uncachedSearcher(expected), query, hits),
            SameIndex.answer(SameIndex.uncachedSearcher(actual), query, hits));
      }
    }
  }

  /** Additions, updates, deletions and flushes that can be played again. */
  private record Script(RandomText text, int documents, List<Content> contents, long seed) {
    IndexWriter play(Directory directory, Codec codec) throws IOException {
      Random random = new Random(seed);
      IndexWriterConfig config = repeatableConfig(codec).setUseCompoundFile(random.nextBoolean());
      if (random.nextInt(3) == 0) {
        config.setIndexSort(new Sort(new SortField("rank", SortField.Type.LONG, true)));
      }
      int deletionOdds = 30 << random.nextInt(8);
      int flushOdds = documents / (1 + random.nextInt(8));
      IndexWriter writer = new IndexWriter(directory, config);
      for (int doc = 0; doc < documents; doc++) {
        if (random.nextInt(deletionOdds) == 0) {
          writer.updateDocument(new Term("id", "id" + random.nextInt(doc + 1)), document(doc));
        } else {
          writer.addDocument(document(doc));
        }
        if (random.nextInt(flushOdds) == 0) {
          writer.flush();
        }
      }
      writer.deleteDocuments(
          new TermQuery(new Term(contents.get(0).fieldName(), Spread.SINGLE.name())));
      return writer;
    }

    private Document document(int doc) {
      Document document = new Document();
      document.add(new StringField("id", "id" + doc, Field.Store.NO));
      document.add(new NumericDocValuesField("rank", TermList.scramble(doc / 50)));
      for (Content content : contents) {
        List<Token> tokens = text.tokens(doc);
        if (content.options().name().equals("DOCS_AND_CUSTOM_FREQS")) {
          // Such a field may hold a term only once.
          Set<String> seen = new HashSet<>();
          tokens.removeIf(token -> !seen.add(token.toString()));
          tokens.forEach(token -> token.setTermFrequency(1 + token.startOffset()));
        }
        document.add(content.field(content.fieldName(), tokens));
      }
      return document;
    }
  }
}
