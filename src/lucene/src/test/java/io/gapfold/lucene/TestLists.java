// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import io.gapfold.support.BareSegment;
import io.gapfold.support.Content;
import io.gapfold.support.FormatTestCase;
import io.gapfold.support.SamePostings;
import io.gapfold.support.TermList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.tests.util.TestUtil;

/** Lists of every spread and content read back as they were written. */
public class TestLists extends FormatTestCase {
  public TestLists(String formatName) {
    super(formatName);
  }

  public void testEveryContent() throws IOException {
    for (Content content : Content.all()) {
      int maxDoc = TestUtil.nextInt(random(), 1, 2000);
      roundTrip(format(), content, maxDoc, TermList.ofEverySpread(random(), maxDoc));
    }
  }

  public void testSeveralGroups() throws IOException {
    int maxDoc = atLeast(20_000);
    roundTrip(format(), Content.EVERYTHING, maxDoc, TermList.ofEverySpread(random(), maxDoc));
  }

  public void testLengthsAroundBlocksAndGroups() throws IOException {
    List<TermList> lists = new ArrayList<>();
    int stride = TestUtil.nextInt(random(), 1, 20);
    for (int power = 2; power <= 8192; power *= 2) {
      for (int size = Math.max(power - 1, power / 2 + 2); size <= power + 1; size++) {
        int[] documents =
            IntStream.range(0, size).map(i -> i * stride + TermList.scramble(i) % stride).toArray();
        lists.add(TermList.of("length" + (10_000 + size), documents));
      }
    }
    roundTrip(format(), RandomPicks.randomFrom(random(), Content.all()), 8193 * stride, lists);
  }

  /** Few documents with many positions, on both sides of where a list stops being short. */
  public void testLongDocuments() throws IOException {
    List<TermList> lists = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      int frequency = 1 + random().nextInt(1 << random().nextInt(13));
      int[] documents = IntStream.range(0, 1 + random().nextInt(4)).map(doc -> 3 * doc).toArray();
      lists.add(TermList.of("term" + (100 + i), documents).withFrequency(doc -> frequency + doc));
    }
    roundTrip(format(), Content.POSITIONS, 10, lists);
    roundTrip(format(), Content.EVERYTHING, 10, lists);
  }

  /** Hosts merge through filters that leave terms, and even fields, with no documents. */
  public void testTermsWithoutDocumentsAreDropped() throws IOException {
    List<TermList> lists = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      lists.add(TermList.of("term" + (1000 + i), IntStream.range(0, i % 3).toArray()));
    }
    List<TermList> kept = lists.stream().filter(list -> list.size() > 0).toList();
    SamePostings.assertHolds(
        BareSegment.of(format(), Content.EVERYTHING, 2, lists), Content.EVERYTHING, kept, random());
    try (FieldsProducer empty =
        BareSegment.of(format(), Content.EVERYTHING, 2, lists.subList(0, 1)).open()) {
      assertNull(empty.terms(BareSegment.FIELD));
    }
  }

  private static void roundTrip(
      PostingsFormat format, Content content, int maxDoc, List<TermList> lists) throws IOException {
    SamePostings.assertHolds(
        BareSegment.of(format, content, maxDoc, lists),
        content,
        lists,
        new Random(random().nextLong()));
  }
}
