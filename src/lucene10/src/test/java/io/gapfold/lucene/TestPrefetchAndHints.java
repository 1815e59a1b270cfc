// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene;

import io.gapfold.support.BareSegment;
import io.gapfold.support.Content;
import io.gapfold.support.CountingDirectory;
import io.gapfold.support.FormatTestCase;
import io.gapfold.support.SamePostings;
import io.gapfold.support.Spread;
import io.gapfold.support.TermList;
import io.gapfold.support.ThisLucene;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.DataAccessHint;
import org.apache.lucene.store.FileDataHint;
import org.apache.lucene.store.FileTypeHint;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.MergeInfo;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOBooleanSupplier;

/** What the format tells Lucene 10's directories about the reads to come. */
public class TestPrefetchAndHints extends FormatTestCase {
  private static final int MAX_DOC = 3000;

  public TestPrefetchAndHints(String formatName) {
    super(formatName);
  }

  private BareSegment segment() throws IOException {
    List<TermList> lists = new ArrayList<>(TermList.ofEverySpread(random(), MAX_DOC));
    for (int doc = 0; doc < MAX_DOC; doc++) {
      lists.add(TermList.of("id" + (10_000 + 2 * doc), doc));
    }
    return BareSegment.of(format(), Content.EVERYTHING, MAX_DOC, lists);
  }

  public void testPreparedSeeksAgreeWithPlainOnes() throws IOException {
    try (FieldsProducer producer = segment().open()) {
      Terms terms = producer.terms(BareSegment.FIELD);
      TermsEnum plain = terms.iterator();
      TermsEnum prepared = terms.iterator();
      for (int i = 0; i < 1000; i++) {
        BytesRef target =
            new BytesRef((i % 50 == 0 ? "" : "id") + (9900 + random().nextInt(2 * MAX_DOC + 200)));
        IOBooleanSupplier seek = prepared.prepareSeekExact(target);
        if (random().nextInt(10) == 0) {
          continue; // A caller may abandon a prepared seek.
        }
        boolean found = plain.seekExact(target);
        assertEquals(found, seek != null && seek.get());
        if (found) {
          assertEquals(target, prepared.term());
          assertEquals(plain.ord(), prepared.ord());
          SamePostings.assertWhole(
              plain.postings(null, PostingsEnum.ALL),
              prepared.postings(null, PostingsEnum.ALL),
              PostingsEnum.ALL);
          assertEquals(plain.next(), prepared.next());
        }
      }
    }
  }

  public void testPreparingPrefetchesTheBlockWithoutReadingIt() throws IOException {
    BareSegment segment = segment();
    CountingDirectory counts = new CountingDirectory(segment.directory());
    try (FieldsProducer producer = segment.open(counts, IOContext.DEFAULT)) {
      counts.forget();
      IOBooleanSupplier seek =
          producer.terms(BareSegment.FIELD).iterator().prepareSeekExact(new BytesRef("id13000"));
      assertEquals(0, counts.bytesRead("tim"));
      assertTrue(seek.get());
      assertFirstReadWasPrefetched(counts, "tim");
    }
  }

  public void testOpeningPostingsPrefetchesThemWithoutReading() throws IOException {
    BareSegment segment = segment();
    CountingDirectory counts = new CountingDirectory(segment.directory());
    try (FieldsProducer producer = segment.open(counts, IOContext.DEFAULT)) {
      TermsEnum terms = BareSegment.seek(producer, new BytesRef(Spread.DENSE.name()));
      counts.forget();
      PostingsEnum postings = terms.postings(null, PostingsEnum.FREQS);
      assertEquals(0, counts.bytesRead("doc"));
      postings.nextDoc();
      assertFirstReadWasPrefetched(counts, "doc");
    }
  }

  private static void assertFirstReadWasPrefetched(CountingDirectory counts, String extension) {
    long first =
        counts.reads.stream()
            .filter(read -> read.extension().equals(extension))
            .findFirst()
            .orElseThrow()
            .start();
    assertTrue(
        counts.prefetches + " miss byte " + first,
        counts.prefetches.stream()
            .anyMatch(
                range ->
                    range.extension().equals(extension)
                        && range.start() <= first
                        && first < range.end()));
  }

  public void testHintsForSearching() throws IOException {
    assumeTrue("hints came with Lucene 10.3", ThisLucene.isAtLeast(3));
    Map<String, IOContext> contexts = contextsWhenOpenedFor(IOContext.DEFAULT);
    assertEquals(IOContext.READONCE, contexts.get("tmd"));
    assertTrue(contexts.get("tip").hints().contains(FileTypeHint.INDEX));
    assertTrue(contexts.get("doc").hints().contains(FileDataHint.POSTINGS));
    for (String extension : List.of("tim", "doc", "pos", "pay")) {
      assertTrue(extension, contexts.get(extension).hints().contains(FileTypeHint.DATA));
      assertFalse(extension, contexts.get(extension).hints().contains(DataAccessHint.RANDOM));
    }
  }

  public void testAdviceForSearching() throws Exception {
    assumeFalse("hints replaced it in Lucene 10.3", ThisLucene.isAtLeast(3));
    Map<String, IOContext> contexts = contextsWhenOpenedFor(IOContext.DEFAULT);
    Method advice = IOContext.class.getMethod("readAdvice");
    assertEquals(IOContext.READONCE, contexts.get("tmd"));
    assertEquals("RANDOM_PRELOAD", advice.invoke(contexts.get("tip")).toString());
    assertEquals("NORMAL", advice.invoke(contexts.get("doc")).toString());
    for (String extension : List.of("tim", "pos", "pay")) {
      assertEquals(extension, IOContext.DEFAULT, contexts.get(extension));
    }
  }

  public void testAMergeKeepsItsContext() throws Exception {
    MergeInfo merge = new MergeInfo(MAX_DOC, 1 << 20, false, 1);
    Map<String, IOContext> contexts =
        contextsWhenOpenedFor(
            ThisLucene.isAtLeast(3)
                ? IOContext.merge(merge)
                : IOContext.class.getConstructor(MergeInfo.class).newInstance(merge));
    for (String extension : List.of("tim", "tip", "doc", "pos", "pay")) {
      assertEquals(extension, IOContext.Context.MERGE, ThisLucene.purpose(contexts.get(extension)));
    }
  }

  private Map<String, IOContext> contextsWhenOpenedFor(IOContext purpose) throws IOException {
    BareSegment segment = segment();
    CountingDirectory counts = new CountingDirectory(segment.directory());
    segment.open(counts, purpose).close();
    return counts.contexts;
  }
}
