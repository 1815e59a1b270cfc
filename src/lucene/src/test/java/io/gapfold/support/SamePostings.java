// SPDX-License-Identifier: Apache-2.0
package io.gapfold.support;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import java.io.IOException;
import java.util.Random;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;

/** Compares postings with what they should be. */
public final class SamePostings {
  private SamePostings() {}

  /** Reads every posting of a segment, and then leaps through each list. */
  public static void assertHolds(
      BareSegment segment, Content content, Iterable<TermList> lists, Random random)
      throws IOException {
    try (FieldsProducer producer = segment.open()) {
      producer.checkIntegrity();
      TermsEnum terms = producer.terms(BareSegment.FIELD).iterator();
      int flags = content.flags();
      for (TermList list : lists) {
        assertEquals(list.term(), terms.next());
        assertEquals(list.size(), terms.docFreq());
        long total = assertWhole(list.postings(), terms.postings(null, flags), flags);
        assertEquals(total, terms.totalTermFreq());
        assertLeaps(list.postings(), terms.impacts(flags), flags, random);
      }
      assertNull(terms.next());
    }
  }

  /** Compares all that the flags ask for, and returns the number of occurrences. */
  public static long assertWhole(PostingsEnum expected, PostingsEnum actual, int flags)
      throws IOException {
    assertEquals(-1, actual.docID());
    long total = 0;
    while (expected.nextDoc() != NO_MORE_DOCS) {
      assertEquals(expected.docID(), actual.nextDoc());
      total += assertDocument(expected, actual, flags, Integer.MAX_VALUE);
    }
    assertEquals(NO_MORE_DOCS, actual.nextDoc());
    return total;
  }

  /** Mixes steps with leaps of all sizes, and leaves frequencies and positions part read. */
  public static void assertLeaps(
      PostingsEnum expected, PostingsEnum actual, int flags, Random random) throws IOException {
    int reach = 1 + random.nextInt(31);
    for (int doc = -1; doc != NO_MORE_DOCS; doc = expected.docID()) {
      if (random.nextBoolean()) {
        assertEquals(expected.nextDoc(), actual.nextDoc());
      } else {
        int target = leap(doc, reach, random);
        assertEquals(expected.advance(target), actual.advance(target));
      }
      assertEquals(expected.docID(), actual.docID());
      if (expected.docID() != NO_MORE_DOCS && random.nextBoolean()) {
        assertDocument(expected, actual, flags, random.nextInt(1 << random.nextInt(10)));
      }
    }
  }

  /** A document up to 2^(reach − 1) after the given one, with every scale as likely. */
  public static int leap(int doc, int reach, Random random) {
    return (int) Math.min(NO_MORE_DOCS, doc + 1L + random.nextInt(1 << random.nextInt(reach)));
  }

  /** Compares the current document and its first occurrences, and returns its frequency. */
  public static int assertDocument(
      PostingsEnum expected, PostingsEnum actual, int flags, int maxOccurrences)
      throws IOException {
    if (!PostingsEnum.featureRequested(flags, PostingsEnum.FREQS)) {
      return 1;
    }
    int frequency = expected.freq();
    assertEquals(frequency, actual.freq());
    if (PostingsEnum.featureRequested(flags, PostingsEnum.POSITIONS)) {
      for (int i = Math.min(frequency, maxOccurrences); i > 0; i--) {
        assertEquals(expected.nextPosition(), actual.nextPosition());
        if (PostingsEnum.featureRequested(flags, PostingsEnum.OFFSETS)) {
          assertEquals(expected.startOffset(), actual.startOffset());
          assertEquals(expected.endOffset(), actual.endOffset());
        }
        if (PostingsEnum.featureRequested(flags, PostingsEnum.PAYLOADS)) {
          assertEquals(expected.getPayload(), actual.getPayload());
        }
      }
    }
    return frequency;
  }
}
