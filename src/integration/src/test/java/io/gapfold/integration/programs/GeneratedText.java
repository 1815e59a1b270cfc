// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration.programs;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Documents that lead the writers to every code. Saved indexes hold this text, so it must never
 * change: it comes from integer arithmetic alone, and a later format version gets a new class.
 */
public final class GeneratedText {
  /** Enough for several skip groups, and for more blocks of ids than one index node can hold. */
  public static final int FIRST_SEGMENT_DOCUMENTS = 20_000;

  public static final int DOCUMENTS = FIRST_SEGMENT_DOCUMENTS + 60;

  /** The term "regular" is in one document of this many. */
  public static final int REGULAR_GAP = 50;

  /** The term "split" is in every document but for one stretch of this many. */
  public static final int SPLIT_GAP = 12_000;

  /** The length of the terms in {@link Field#TWO_LETTERS} and {@link Field#FEW}. */
  public static final int LONG_TERM_BYTES = 200;

  private static final String[] SYLLABLES = {
    "an", "be", "ch", "dor", "el", "fu", "ga", "ho", "ing", "jo", "ka", "lu", "mi", "ne", "qu", "th"
  };

  /** The fields. Their names are the constants' names, and their ordinals seed their text. */
  public enum Field {
    ID(IndexOptions.DOCS, false),
    SHAPES(IndexOptions.DOCS_AND_FREQS, false),
    DOCS(IndexOptions.DOCS, false),
    FREQS(IndexOptions.DOCS_AND_FREQS, true),
    POSITIONS(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS, true),
    PAYLOADS(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS, false),
    OFFSETS(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS, false),
    EVERYTHING(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS, true),
    BINARY(IndexOptions.DOCS, false),
    TWO_LETTERS(IndexOptions.DOCS, false),
    FEW(IndexOptions.DOCS, false),
    WEIGHTS(IndexOptions.DOCS_AND_FREQS, true),
    ONE_WORD(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS, false);

    final IndexOptions options;
    final boolean hasNorms;

    Field(IndexOptions options, boolean hasNorms) {
      this.options = options;
      this.hasNorms = hasNorms;
    }

    boolean has(IndexOptions least) {
      return options.compareTo(least) >= 0;
    }
  }

  record Token(
      BytesRef term, int frequency, int position, int start, int end, @Nullable BytesRef payload) {}

  private final Field field;
  private final int doc;
  private final List<Token> tokens = new ArrayList<>();
  private long state;

  private GeneratedText(Field field, int doc) {
    this.field = field;
    this.doc = doc;
    state = mix((long) field.ordinal() << 32 | doc);
  }

  static List<Token> tokens(Field field, int doc) {
    GeneratedText text = new GeneratedText(field, doc);
    switch (field) {
      case ID -> text.add("doc-" + doc, 1);
      case SHAPES -> text.addShapes();
      case BINARY -> text.addBinary();
      case TWO_LETTERS -> text.addTwoLetters();
      case FEW -> text.addFew();
      case WEIGHTS -> text.addWeights();
      case ONE_WORD -> text.add("word-" + doc % 2, doc % 16 < 2 ? 1 : 0);
      default -> text.addProse();
    }
    return text.tokens;
  }

  /** The word of a rank; the lower ranks are the more frequent. */
  static String word(int rank) {
    StringBuilder word = new StringBuilder();
    for (long bits = mix(rank), left = rank + 1L; left > 0; left >>= 2, bits >>>= 4) {
      word.append(SYLLABLES[(int) bits & 15]);
    }
    // A few bytes are too rare for a codeword of their own.
    return rank % 401 == 400 ? word + "\u00e9\u4e16" : word.toString();
  }

  private void addShapes() {
    add("every", next(37) == 0 ? 6 : 1);
    if (next(2) == 0) {
      add("half", 1 + next(2));
    }
    if (next(40) == 0) {
      add("scattered", 1 + heavyTailed(8));
    }
    if (doc % REGULAR_GAP == 0) {
      add("regular", 1);
    }
    if (doc < 3000 || doc >= 3000 + SPLIT_GAP) {
      add("split", 1);
    }
    if (Math.floorMod(mix(doc / 40), 25) == 0 && next(3) > 0) {
      add("waves", 1);
    }
    if (next(20) == 0) {
      add("rare-" + heavyTailed(9), 1 + next(3) / 2);
    }
    if (doc / 100 % 16 == 0 ? next(4) > 0 : next(doc / 100 % 2 == 0 ? 12 : 150) == 0) {
      add("tides", 1);
    }
    // Its last block has one document, whether blocks have 128 or 256.
    if (doc % 3 == 0 && doc <= 3 * 256) {
      add("one-over", 1);
    }
    long burst = Math.floorMod(mix(-1 - doc / 4), 400);
    if (burst < 20 && next(3) > 0) {
      add("burst-" + burst, 1);
    }
  }

  private void addProse() {
    if (field == Field.EVERYTHING) {
      add("the", 1 + next(16) / 15);
    } else if (doc < 8500) {
      add("the", 1);
    }
    // Too many positions for a short list, in one document and in two.
    if (field.has(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS) && doc >= 1 && doc <= 3) {
      for (int i = 0; i < 700; i++) {
        add(new BytesRef(doc == 1 ? "refrain" : "chorus"), 1, next(1 << 16));
      }
    }
    if (doc % 32 != 0 && doc < FIRST_SEGMENT_DOCUMENTS) {
      return;
    }
    int length = doc % 8000 == 0 ? 1500 : 1 + next(12);
    for (int i = 0; i < length; i++) {
      add(word(heavyTailed(11)), 1);
    }
  }

  private void addBinary() {
    if (doc % 100 == 0) {
      byte[] bytes = new byte[doc == 0 ? 0 : 1 + next(16)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) next(256);
      }
      add(new BytesRef(bytes));
    }
  }

  private void addTwoLetters() {
    if (doc % 200 == 0) {
      add(twoLetters(), 1);
    }
  }

  private void addFew() {
    if (doc < 5) {
      add(doc == 0 ? "0" : doc == 4 ? "z" : doc + twoLetters(), 1);
    }
  }

  // Totals beyond an int, and lengths so large that their norms are negative.
  private void addWeights() {
    if (doc % 50 == 0) {
      add(
          new BytesRef("weight-" + doc / 19_000),
          doc % 2000 == 0 ? 1 << 30 : 1 + heavyTailed(20),
          1);
    }
  }

  private String twoLetters() {
    StringBuilder term = new StringBuilder();
    while (term.length() < LONG_TERM_BYTES) {
      term.append(next(2) == 0 ? 'x' : 'y');
    }
    return term.toString();
  }

  private void add(String term, int times) {
    for (int i = 0; i < times; i++) {
      add(new BytesRef(term));
    }
  }

  private void add(BytesRef term) {
    // Some tokens share a place, as synonyms do, and some follow a hole.
    add(term, 1, next(20) == 0 ? heavyTailed(6) : 1);
  }

  private void add(BytesRef term, int frequency, int step) {
    int position = 0;
    int start = 0;
    if (!tokens.isEmpty()) {
      Token last = tokens.get(tokens.size() - 1);
      position = last.position + step;
      start = step == 0 ? last.start : last.end + step;
    }
    BytesRef payload = null;
    if ((field == Field.PAYLOADS || field == Field.EVERYTHING) && next(8) == 0) {
      payload = new BytesRef(Integer.toString(heavyTailed(12)));
    }
    tokens.add(new Token(term, frequency, position, start, start + term.length, payload));
  }

  // As likely to have few bits as many.
  private int heavyTailed(int maxBits) {
    int power = 1 << next(maxBits);
    return power - 1 + next(power);
  }

  private int next(int bound) {
    return Math.floorMod(mix(state++), bound);
  }

  // The SplitMix64 finaliser, with its published constants.
  private static long mix(long value) {
    long bits = (value + 1) * 0x9E3779B97F4A7C15L;
    bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
    return bits ^ bits >>> 31;
  }
}
