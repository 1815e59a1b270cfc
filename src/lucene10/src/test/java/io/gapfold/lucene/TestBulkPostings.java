// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import io.gapfold.support.BareSegment;
import io.gapfold.support.Content;
import io.gapfold.support.FormatTestCase;
import io.gapfold.support.RandomLayoutFormat;
import io.gapfold.support.SamePostings;
import io.gapfold.support.TermList;
import io.gapfold.support.ThisLucene;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocAndFloatFeatureBuffer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.FixedBitSet;

/** Lucene 10's bulk methods, mixed with single steps, against the plain loop. */
public class TestBulkPostings extends FormatTestCase {
  private static final int REACH = 14;

  private final Random random = new Random(0);

  public TestBulkPostings(String formatName) {
    super(formatName);
  }

  /** Takes one bulk step on both enums, which are on a document, and compares the results. */
  private interface Step {
    void take(PostingsEnum expected, PostingsEnum actual, int flags) throws Exception;
  }

  public void testIntoBitSet() throws Exception {
    assumeFrom(2);
    walkEveryList(this::intoBitSet);
  }

  public void testNextPostings() throws Exception {
    assumeFrom(3);
    walkEveryList(new NextPostings());
  }

  public void testIntoArray() throws Exception {
    assumeFrom(6);
    Method intoArray = DocIdSetIterator.class.getMethod("intoArray", int.class, int[].class);
    walkEveryList(
        (expected, actual, flags) -> {
          assertNotEquals(
              DocIdSetIterator.class,
              actual.getClass().getMethod("intoArray", int.class, int[].class).getDeclaringClass());
          int upTo = upTo(expected);
          int[] docs = new int[1 + random.nextInt(1 << random.nextInt(11))];
          int size = (int) intoArray.invoke(actual, upTo, docs);
          assertEquals(expected.docID() < upTo, size > 0);
          for (int i = 0; i < size; i++, expected.nextDoc()) {
            assertTrue(docs[i] < upTo);
            assertEquals(expected.docID(), docs[i]);
          }
        });
  }

  public void testDocIdRunEnd() throws Exception {
    assumeFrom(2);
    walkEveryList(
        (expected, actual, flags) -> {
          int end = actual.docIDRunEnd();
          assertEquals(expected.docID(), actual.docID());
          assertTrue(end > expected.docID());
          for (int doc = expected.docID() + 1; doc < end; doc++) {
            assertEquals(doc, expected.nextDoc());
          }
          assertEquals(expected.nextDoc(), actual.advance(end));
        });
  }

  public void testARunIsReportedBeyondItsBlock() throws IOException {
    assumeFrom(2);
    TermList list = TermList.of("all", IntStream.range(0, 3000).toArray());
    try (FieldsProducer producer =
        BareSegment.of(format(), Content.DOCUMENTS, 3000, List.of(list)).open()) {
      PostingsEnum postings =
          BareSegment.seek(producer, list.term()).postings(null, PostingsEnum.NONE);
      postings.advance(5);
      assertTrue(postings.docIDRunEnd() > 1000);
    }
  }

  private static void assumeFrom(int minor) {
    assumeTrue("the method came with Lucene 10." + minor, ThisLucene.isAtLeast(minor));
  }

  private int upTo(PostingsEnum postings) {
    return random.nextInt(100) == 0
        ? NO_MORE_DOCS
        : SamePostings.leap(postings.docID() - 1, REACH, random);
  }

  private void intoBitSet(PostingsEnum expected, PostingsEnum actual, int flags)
      throws IOException {
    int upTo = upTo(expected);
    // Often negative, near the start of a list.
    int offset = expected.docID() - random.nextInt(1 << random.nextInt(REACH));
    List<Integer> bits = new ArrayList<>();
    for (; expected.docID() < upTo; expected.nextDoc()) {
      bits.add(expected.docID() - offset);
    }
    // The set need only reach the last document, however far upTo lies beyond it.
    int length =
        (bits.isEmpty() ? 1 : bits.get(bits.size() - 1) + 1)
            + (random.nextBoolean() ? 0 : random.nextInt(200));
    FixedBitSet wanted = new FixedBitSet(length);
    wanted.set(random.nextInt(length));
    FixedBitSet got = wanted.clone();
    bits.forEach(wanted::set);
    actual.intoBitSet(upTo, got, offset);
    assertArrayEquals(wanted.getBits(), got.getBits());
  }

  /**
   * A class of its own, as JUnit resolves a test's signatures and older releases lack the buffer.
   */
  private final class NextPostings implements Step {
    private final DocAndFloatFeatureBuffer buffer = new DocAndFloatFeatureBuffer();

    @Override
    public void take(PostingsEnum expected, PostingsEnum actual, int flags) throws IOException {
      int upTo = upTo(expected);
      actual.nextPostings(upTo, buffer);
      assertEquals(expected.docID() < upTo, buffer.size > 0);
      for (int i = 0; i < buffer.size; i++, expected.nextDoc()) {
        assertTrue(buffer.docs[i] < upTo);
        assertEquals(expected.docID(), buffer.docs[i]);
        if (flags != PostingsEnum.NONE) {
          assertEquals(expected.freq(), buffer.features[i], 0);
        }
      }
      // Scorers overwrite the buffer, which must not reach the enum's own arrays.
      Arrays.fill(buffer.docs, -1);
    }
  }

  private void walkEveryList(Step step) throws Exception {
    random.setSeed(random().nextLong());
    walkEveryList(format(), atLeast(18_000), step);
    walkEveryList(new RandomLayoutFormat(formatName, random), 1 + random.nextInt(3000), step);
  }

  private void walkEveryList(PostingsFormat format, int maxDoc, Step step) throws Exception {
    Content content =
        RandomPicks.randomFrom(
            random, List.of(Content.DOCUMENTS, Content.FREQUENCIES, Content.POSITIONS));
    List<TermList> lists = TermList.ofEverySpread(random, maxDoc);
    try (FieldsProducer producer = BareSegment.of(format, content, maxDoc, lists).open()) {
      PostingsEnum actual = null;
      for (int round = 0; round < 3; round++) {
        int flags = round == 0 ? PostingsEnum.NONE : content.flags();
        for (TermList list : lists) {
          TermsEnum terms = BareSegment.seek(producer, list.term());
          actual = round == 2 ? terms.impacts(flags) : terms.postings(actual, flags);
          walk(list.postings(), actual, flags, round == 2, step);
        }
      }
    }
  }

  private void walk(
      PostingsEnum expected, PostingsEnum actual, int flags, boolean hasImpacts, Step step)
      throws Exception {
    assertEquals(expected.nextDoc(), actual.nextDoc());
    while (expected.docID() != NO_MORE_DOCS) {
      int doc = expected.docID();
      int choice = random.nextInt(5);
      if (choice == 0) {
        assertEquals(expected.nextDoc(), actual.nextDoc());
      } else if (choice == 1) {
        int target = SamePostings.leap(doc, REACH - 3, random);
        if (hasImpacts) {
          ((ImpactsEnum) actual).advanceShallow(target);
        }
        assertEquals(expected.advance(target), actual.advance(target));
      } else {
        if (hasImpacts && random.nextBoolean()) {
          // The furthest that an enum may look ahead and still step.
          ((ImpactsEnum) actual).advanceShallow(doc + random.nextInt(2));
          ThisLucene.impacts(((ImpactsEnum) actual).getImpacts(), 0);
        }
        step.take(expected, actual, flags);
      }
      assertEquals(expected.docID(), actual.docID());
      if (expected.docID() != doc && expected.docID() != NO_MORE_DOCS && random.nextBoolean()) {
        SamePostings.assertDocument(expected, actual, flags, 3);
      }
    }
  }
}
