// SPDX-License-Identifier: Apache-2.0
package io.gapfold.support;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TopScoreDocCollectorManager;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Compares a field, or a query's answer, with the default format's. */
public final class SameIndex {
  private static final int[] FLAGS = {
    PostingsEnum.NONE,
    PostingsEnum.FREQS,
    PostingsEnum.POSITIONS,
    PostingsEnum.OFFSETS,
    PostingsEnum.PAYLOADS,
    PostingsEnum.ALL
  };

  private SameIndex() {}

  /** Compares every field of two indexes that have the same segments. */
  public static void assertSegments(IndexReader expected, IndexReader actual, Random random)
      throws IOException {
    assertEquals(expected.numDocs(), actual.numDocs());
    assertEquals(expected.leaves().size(), actual.leaves().size());
    for (LeafReaderContext leaf : expected.leaves()) {
      LeafReader other = actual.leaves().get(leaf.ord).reader();
      for (FieldInfo field : leaf.reader().getFieldInfos()) {
        assertTerms(leaf.reader().terms(field.name), other.terms(field.name), random);
      }
    }
  }

  /** Compares terms, statistics and postings. */
  public static void assertTerms(@Nullable Terms expected, @Nullable Terms actual, Random random)
      throws IOException {
    assertEquals(summary(expected), summary(actual));
    if (expected == null || actual == null) {
      return;
    }
    int all = expected.hasFreqs() ? PostingsEnum.FREQS : PostingsEnum.NONE;
    all = expected.hasPositions() ? PostingsEnum.ALL : all;
    TermsEnum wanted = expected.iterator();
    TermsEnum got = actual.iterator();
    PostingsEnum model = null;
    PostingsEnum reused = null;
    for (BytesRef term; (term = wanted.next()) != null; ) {
      assertEquals(term, got.next());
      assertEquals(wanted.docFreq(), got.docFreq());
      assertEquals(wanted.totalTermFreq(), got.totalTermFreq());
      model = wanted.postings(model, all);
      reused = got.postings(reused, all);
      SamePostings.assertWhole(model, reused, all);
      if (wanted.docFreq() > 1 || random.nextInt(20) == 0) {
        int flags = FLAGS[random.nextInt(FLAGS.length)] & all;
        PostingsEnum leaping =
            flags != PostingsEnum.NONE && random.nextBoolean()
                ? got.impacts(flags)
                : got.postings(reused, flags);
        SamePostings.assertLeaps(wanted.postings(model, all), leaping, flags, random);
      }
    }
    assertNull(got.next());
  }

  private static List<Object> summary(@Nullable Terms terms) throws IOException {
    if (terms == null) {
      return List.of();
    }
    return List.of(
        terms.size(),
        terms.getDocCount(),
        terms.getSumDocFreq(),
        terms.getSumTotalTermFreq(),
        terms.getMin(),
        terms.getMax(),
        List.of(terms.hasFreqs(), terms.hasPositions(), terms.hasOffsets(), terms.hasPayloads()));
  }

  public static IndexSearcher uncachedSearcher(IndexReader reader) {
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    return searcher;
  }

  /** A query's count, and its best hits with their exact scores, found with skipping on. */
  public static List<String> answer(IndexSearcher searcher, Query query, int hits)
      throws IOException {
    List<String> answer = new ArrayList<>();
    answer.add("count " + searcher.count(query));
    for (ScoreDoc hit :
        searcher.search(query, new TopScoreDocCollectorManager(hits, 1)).scoreDocs) {
      answer.add(hit.doc + " scores " + hit.score);
    }
    return answer;
  }
}
