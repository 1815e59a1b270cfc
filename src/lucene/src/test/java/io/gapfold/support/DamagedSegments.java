// SPDX-License-Identifier: Apache-2.0
package io.gapfold.support;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.Impacts;
import org.apache.lucene.index.ImpactsEnum;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;

/**
 * A small segment that has every file, and a reader of damaged copies that verifies no checksum.
 * Damage may give wrong answers or {@link CorruptIndexException}, but nothing that could make a
 * caller loop for ever, index outside an array or allocate without bound.
 */
public final class DamagedSegments {
  public static final int MAX_DOC = 700;

  private static final int MAX_POSITIONS_READ = 300;
  private static final List<CompiledAutomaton> PATTERNS =
      Stream.of("w1*", "*3", "?2?*5", "*S?")
          .map(pattern -> new WildcardQuery(new Term("", pattern)).getAutomaton())
          .map(CompiledAutomaton::new)
          .toList();

  public final BareSegment segment;
  public final Map<String, byte[]> files;

  private final List<TermList> lists;

  public DamagedSegments(PostingsFormat format, Content content, long seed) throws IOException {
    lists = lists(seed);
    segment = BareSegment.of(format, content, MAX_DOC, lists);
    files = segment.files();
  }

  private static List<TermList> lists(long seed) {
    Random random = new Random(seed);
    List<TermList> lists = new ArrayList<>();
    for (TermList list : TermList.ofEverySpread(random, MAX_DOC)) {
      lists.add(list.withFrequency(doc -> doc % 400 == 9 ? 140 : doc % 11 == 0 ? 2 : 1));
    }
    for (int i = 0; i < 150; i++) {
      int first = random.nextInt(MAX_DOC - 100);
      int[] documents =
          IntStream.range(0, i % 7 == 0 ? 3 : 1).map(n -> first + n * n * 9).toArray();
      lists.add(
          TermList.of("w" + (1000 + 13 * i) + "3535".substring(i % 5), documents)
              .withFrequency(doc -> 1 + doc % 5 / 4));
    }
    return lists;
  }

  public FieldsProducer open(String name, byte[] damaged) throws IOException {
    return segment.open(FileBytes.replacing(files, name, damaged), IOContext.DEFAULT);
  }

  /** Reads a damaged copy in every way, and returns how many of the ways reported the damage. */
  public int read(String name, byte[] damaged) throws IOException {
    try (FieldsProducer producer = open(name, damaged)) {
      Terms terms = producer.terms(BareSegment.FIELD);
      return terms == null ? 0 : read(terms);
    } catch (CorruptIndexException | IndexFormatTooNewException | IndexFormatTooOldException e) {
      return 1;
    }
  }

  private interface Reading {
    void run() throws IOException;
  }

  private static int reports(Reading reading) throws IOException {
    try {
      reading.run();
      return 0;
    } catch (CorruptIndexException e) {
      return 1;
    } catch (UncheckedIOException e) {
      // Lucene's methods for impacts declare no exception.
      if (e.getCause() instanceof CorruptIndexException) {
        return 1;
      }
      throw e;
    }
  }

  private int read(Terms terms) throws IOException {
    int reports = reports(() -> scan(terms.iterator(), terms.size()));
    for (CompiledAutomaton pattern : PATTERNS) {
      reports += reports(() -> scan(terms.intersect(pattern, null), terms.size()));
    }
    for (int i = 0; i < lists.size(); i += i < Spread.values().length ? 1 : 5) {
      BytesRef term = lists.get(i).term();
      long ord = i % terms.size();
      reports += reports(() -> seek(terms, term, ord));
      TermsEnum seeker = terms.iterator();
      reports +=
          reports(
              () -> {
                if (seeker.seekExact(term)) {
                  readList(seeker);
                }
              });
    }
    return reports;
  }

  private static void scan(TermsEnum terms, long size) throws IOException {
    for (long seen = 1; terms.next() != null; seen++) {
      assertTrue("the terms end", seen <= size && terms.term().isValid());
      assertTrue(terms.docFreq() >= 1 && terms.docFreq() <= MAX_DOC);
      assertTrue(terms.totalTermFreq() >= terms.docFreq());
    }
  }

  // Lucene's filtered enums seek until they pass their target.
  private static void seek(Terms field, BytesRef term, long ord) throws IOException {
    TermsEnum terms = field.iterator();
    String text = term.utf8ToString();
    for (String near : List.of(text.substring(0, text.length() - 1), text, text + "~")) {
      BytesRef target = new BytesRef(near);
      TermsEnum.SeekStatus status = terms.seekCeil(target);
      if (status != TermsEnum.SeekStatus.END) {
        int order = terms.term().compareTo(target);
        assertTrue(
            "seekCeil went backwards",
            status == TermsEnum.SeekStatus.FOUND ? order == 0 : order > 0);
      }
    }
    terms.seekExact(ord);
    terms.termState();
  }

  private static void readList(TermsEnum terms) throws IOException {
    ThisLucene.readInBulk(terms.postings(null, PostingsEnum.FREQS), MAX_DOC);
    ImpactsEnum leaping = terms.impacts(PostingsEnum.ALL);
    for (int target = 0;
        target < MAX_DOC;
        target = Math.min(leaping.docID(), MAX_DOC) + 1 + target / 2) {
      leaping.advanceShallow(target);
      Impacts impacts = leaping.getImpacts();
      for (int level = 0; level < impacts.numLevels(); level++) {
        assertTrue("impacts cover their target", impacts.getDocIdUpTo(level) >= target);
        assertTrue(!ThisLucene.impacts(impacts, level).isEmpty());
      }
      if (leaping.advance(target) != NO_MORE_DOCS) {
        readDocument(leaping, target);
      }
    }
    PostingsEnum stepping = terms.postings(null, PostingsEnum.ALL);
    for (int least = 0; stepping.nextDoc() != NO_MORE_DOCS; least = stepping.docID() + 1) {
      readDocument(stepping, least);
    }
  }

  private static void readDocument(PostingsEnum postings, int least) throws IOException {
    assertTrue(
        "documents rise within the segment",
        least <= postings.docID() && postings.docID() < MAX_DOC);
    assertTrue("a frequency is positive", postings.freq() >= 1);
    for (int i = Math.min(postings.freq(), MAX_POSITIONS_READ); i > 0; i--) {
      postings.nextPosition();
      BytesRef payload = postings.getPayload();
      assertTrue("a payload fits its file", payload == null || payload.bytes.length < 1 << 16);
    }
  }
}
