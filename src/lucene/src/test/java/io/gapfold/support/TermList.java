// SPDX-License-Identifier: Apache-2.0
package io.gapfold.support;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A term and its postings, computed as they are read, so that a list of any size takes no memory.
 *
 * @param document gives the document at an index of the list
 * @param frequency gives a document's frequency
 */
public record TermList(
    BytesRef term,
    int size,
    IntUnaryOperator document,
    IntUnaryOperator frequency,
    Occurrences occurrences) {
  /** One occurrence of a term. */
  public record Occurrence(int position, int start, int end, @Nullable BytesRef payload) {}

  /** Gives a document's occurrences by their index. */
  public interface Occurrences {
    Occurrence at(int doc, int index);
  }

  /** A list with varied frequencies, positions, offsets and payloads. */
  public static TermList of(BytesRef term, int... documents) {
    return new TermList(
        term, documents.length, i -> documents[i], TermList::usualFrequency, TermList::usual);
  }

  public static TermList of(String term, int... documents) {
    return of(new BytesRef(term), documents);
  }

  /** A list for each {@link Spread}, named after it. */
  public static List<TermList> ofEverySpread(Random random, int maxDoc) {
    return Stream.of(Spread.values())
        .map(spread -> of(spread.name(), spread.documents(random, maxDoc)))
        .sorted(Comparator.comparing(TermList::term))
        .toList();
  }

  public TermList withFrequency(IntUnaryOperator other) {
    return new TermList(term, size, document, other, occurrences);
  }

  public TermList withOccurrences(Occurrences other) {
    return new TermList(term, size, document, frequency, other);
  }

  /** A number below 2^31 that looks random. */
  public static int scramble(long value) {
    long mixed = (value + 1) * 0x9E3779B97F4A7C15L;
    return (int) ((mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L >>> 33);
  }

  private static int usualFrequency(int doc) {
    int dice = scramble(doc);
    return 1 + (dice % 4 != 0 ? 0 : (dice >> 10) % (dice % 256 == 0 ? 200 : 4));
  }

  private static Occurrence usual(int doc, int index) {
    int dice = scramble((long) doc << 20 | index);
    int position = scramble(~doc) % 60 + 9 * index + dice % 10;
    int start = 6 * position;
    byte[] payload = {0, (byte) dice, (byte) doc, (byte) index};
    int length = (dice >> 8) % 4;
    return new Occurrence(
        position, start, start + dice % 7, length == 0 ? null : new BytesRef(payload, 1, length));
  }

  public PostingsEnum postings() {
    return new Cursor();
  }

  private final class Cursor extends PostingsEnum {
    private int index = -1;
    private int doc = -1;
    private int nextOccurrence;
    private Occurrence occurrence = new Occurrence(-1, -1, -1, null);

    @Override
    public int docID() {
      return doc;
    }

    @Override
    public int nextDoc() {
      nextOccurrence = 0;
      return doc = ++index < size ? document.applyAsInt(index) : NO_MORE_DOCS;
    }

    @Override
    public int advance(int target) throws IOException {
      return slowAdvance(target);
    }

    @Override
    public long cost() {
      return size;
    }

    @Override
    public int freq() {
      return frequency.applyAsInt(doc);
    }

    @Override
    public int nextPosition() {
      occurrence = occurrences.at(doc, nextOccurrence++);
      return occurrence.position;
    }

    @Override
    public int startOffset() {
      return occurrence.start;
    }

    @Override
    public int endOffset() {
      return occurrence.end;
    }

    @Override
    public @Nullable BytesRef getPayload() {
      return occurrence.payload;
    }
  }
}
