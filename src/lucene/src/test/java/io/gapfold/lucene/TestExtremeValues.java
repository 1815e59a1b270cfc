// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import io.gapfold.support.BareSegment;
import io.gapfold.support.Content;
import io.gapfold.support.FormatTestCase;
import io.gapfold.support.SameIndex;
import io.gapfold.support.SamePostings;
import io.gapfold.support.TermList;
import io.gapfold.support.ThisLucene;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.analysis.Token;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;

/** The largest values that Lucene allows, beside the smallest. */
public class TestExtremeValues extends FormatTestCase {
  public TestExtremeValues(String formatName) {
    super(formatName);
  }

  private BareSegment roundTrip(Content content, int maxDoc, TermList... lists) throws IOException {
    BareSegment segment = BareSegment.of(format(), content, maxDoc, List.of(lists));
    SamePostings.assertHolds(segment, content, List.of(lists), new Random(random().nextLong()));
    return segment;
  }

  public void testLargestSegment() throws IOException {
    int maxDoc = IndexWriter.MAX_DOCS;
    TermList[] lists = {
      TermList.of("a", 0, (1 << 30) + 1),
      TermList.of("b", 1 << 30, Integer.MAX_VALUE - 199),
      TermList.of("c", maxDoc - 1),
      TermList.of("d", 0),
      TermList.of("e", IntStream.range(maxDoc - 9000, maxDoc).toArray()),
      TermList.of("f", IntStream.range(maxDoc - 900, maxDoc).filter(doc -> doc % 3 != 1).toArray()),
      TermList.of("g", IntStream.range(0, 9000).map(i -> i * (maxDoc / 9000)).toArray()),
      TermList.of("h", IntStream.range(0, 600).map(i -> i < 70 ? i : maxDoc - 600 + i).toArray())
    };
    try (FieldsProducer producer =
        roundTrip(RandomPicks.randomFrom(random(), Content.all()), maxDoc, lists).open()) {
      for (TermList list : lists) {
        PostingsEnum postings = BareSegment.seek(producer, list.term()).postings(null);
        assertEquals(list.size(), ThisLucene.readInBulk(postings, maxDoc));
      }
    }
  }

  public void testLargestPositionsAndOffsets() throws IOException {
    TermList.Occurrence least = new TermList.Occurrence(0, 0, Integer.MAX_VALUE, null);
    TermList.Occurrence most =
        new TermList.Occurrence(
            IndexWriter.MAX_POSITION, Integer.MAX_VALUE, Integer.MAX_VALUE, null);
    List<TermList> lists = new ArrayList<>();
    for (int size : new int[] {1, 2, 3, 100, 600}) {
      TermList list = TermList.of("", IntStream.range(0, size).toArray());
      Map<String, TermList> kinds = new TreeMap<>();
      kinds.put(
          "ends", list.withFrequency(doc -> 2).withOccurrences((doc, i) -> i == 0 ? least : most));
      kinds.put("last", list.withFrequency(doc -> 1).withOccurrences((doc, i) -> most));
      kinds.put(
          "leap",
          list.withFrequency(doc -> 5)
              .withOccurrences((doc, i) -> doc % 90 == 0 && i > 2 ? most : least));
      kinds.forEach(
          (name, kind) ->
              lists.add(
                  new TermList(
                      new BytesRef((1000 + size) + name),
                      size,
                      kind.document(),
                      kind.frequency(),
                      kind.occurrences())));
    }
    roundTrip(Content.POSITIONS, 600, lists.toArray(new TermList[0]));
    roundTrip(Content.EVERYTHING, 600, lists.toArray(new TermList[0]));
  }

  public void testLargePayloads() throws IOException {
    byte[] bytes = new byte[(1 << 20) + 1];
    new Random(random().nextLong()).nextBytes(bytes);
    TermList.Occurrences occurrences =
        (doc, i) ->
            new TermList.Occurrence(
                i,
                i,
                i,
                new BytesRef(bytes, 1, doc % 140 == 0 && i == 0 ? bytes.length - 1 : 1 + doc));
    roundTrip(
        Content.EVERYTHING,
        300,
        TermList.of("alone", 0).withOccurrences(occurrences),
        TermList.of("among small ones", IntStream.range(1, 300).toArray())
            .withOccurrences(occurrences),
        TermList.of("next", 5, 6));
  }

  public void testFrequenciesWhoseSumOverflowsAnInt() throws IOException {
    List<TermList> lists = new ArrayList<>();
    for (int size : new int[] {1, 2, 5, 17, 128, 600}) {
      int[] documents = IntStream.range(0, size).map(i -> 2 * i).toArray();
      lists.add(TermList.of((1000 + size) + " all", documents).withFrequency(doc -> 1 << 30));
      lists.add(
          TermList.of((1000 + size) + " largest", documents)
              .withFrequency(doc -> Integer.MAX_VALUE));
      lists.add(
          TermList.of((1000 + size) + " some", documents)
              .withFrequency(doc -> doc % 50 < 8 ? 1 << 30 : 1));
    }
    roundTrip(Content.FREQUENCIES, 1200, lists.toArray(new TermList[0]));
  }

  public void testExtremesThroughIndexWriter() throws IOException {
    try (Directory theirs = new ByteBuffersDirectory();
        Directory ours = checkedDirectory();
        DirectoryReader expected = indexExtremes(theirs, TestUtil.getDefaultCodec());
        DirectoryReader actual = indexExtremes(ours, codec())) {
      assertEquals(100L << 30, actual.totalTermFreq(new Term("weights", "heavy")) - 200);
      SameIndex.assertSegments(expected, actual, random());
      Query query = new TermQuery(new Term("weights", "heavy"));
      assertEquals(
          SameIndex.answer(SameIndex.uncachedSearcher(expected), query, 10),
          SameIndex.answer(SameIndex.uncachedSearcher(actual), query, 10));
    }
  }

  private static DirectoryReader indexExtremes(Directory directory, Codec codec)
      throws IOException {
    try (IndexWriter writer =
        new IndexWriter(directory, repeatableConfig(codec).setMaxBufferedDocs(170))) {
      for (int doc = 0; doc < 300; doc++) {
        Token heavy = new Token("heavy", 0, 0);
        heavy.setTermFrequency(doc % 3 == 0 ? 1 << 30 : 1);
        List<Token> far =
            List.of(
                new Token("far", 1, 0, 1),
                new Token(
                    "far",
                    doc % 100 == 0 ? IndexWriter.MAX_POSITION : 1,
                    Integer.MAX_VALUE - 1,
                    Integer.MAX_VALUE));
        writer.addDocument(
            List.of(
                Content.FREQUENCIES.field("weights", List.of(heavy)),
                Content.EVERYTHING.field("text", far)));
      }
      writer.forceMerge(1);
    }
    return DirectoryReader.open(directory);
  }

  /** In plain unary, the quotient of such a gap would take megabytes. */
  public void testOneHugeGapAmongTinyOnes() throws IOException {
    int[] run = IntStream.range(0, 20_000).toArray();
    int maxDoc = 1 << 27;
    TermList tiny = TermList.of("term", run).withFrequency(doc -> 1);
    TermList documentGap =
        TermList.of(
            "term", IntStream.of(run).map(i -> i < 19_990 ? i : maxDoc - 20_000 + i).toArray());
    assertCostsLittle(Content.DOCUMENTS, maxDoc, tiny, documentGap);

    TermList steps = TermList.of("term", 0).withFrequency(doc -> 1000);
    assertCostsLittle(
        Content.POSITIONS,
        1,
        steps.withOccurrences((doc, i) -> new TermList.Occurrence(i, 0, 0, null)),
        steps.withOccurrences(
            (doc, i) -> new TermList.Occurrence(i < 500 ? i : 2_000_000_000 + i, 0, 0, null)));
  }

  private void assertCostsLittle(Content content, int maxDoc, TermList plain, TermList withGap)
      throws IOException {
    long extra =
        roundTrip(content, maxDoc, withGap).sizeInBytes()
            - roundTrip(content, maxDoc, plain).sizeInBytes();
    assertTrue("one gap costs " + extra + " bytes", extra < 1000);
  }
}
