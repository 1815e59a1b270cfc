// SPDX-License-Identifier: Apache-2.0
package io.gapfold.support;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.tests.analysis.Token;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/**
 * Documents that hold a term of each {@link Spread} and a few words of a skewed vocabulary, and
 * queries of every kind for them. A document depends only on the seed and its number.
 */
public final class RandomText {
  private static final int VOCABULARY_BITS = 12;

  private final long seed;
  private final FixedBitSet[] holders = new FixedBitSet[Spread.values().length];

  public RandomText(Random random, int documents) {
    seed = random.nextLong();
    for (Spread spread : Spread.values()) {
      holders[spread.ordinal()] = new FixedBitSet(documents);
      IntStream.of(spread.documents(random, documents)).forEach(holders[spread.ordinal()]::set);
    }
  }

  /** The tokens of a document, with repeats, stacked and missing positions, and payloads. */
  public List<Token> tokens(int doc) {
    Random random = new Random(seed + TermList.scramble(doc));
    List<String> words = new ArrayList<>();
    for (Spread spread : Spread.values()) {
      if (holders[spread.ordinal()].get(doc)) {
        int repeats =
            random.nextInt(6) > 0 ? 0 : random.nextInt(random.nextInt(200) == 0 ? 400 : 3);
        words.addAll(Collections.nCopies(1 + repeats, spread.name()));
      }
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      words.add(vocabularyWord(random));
    }
    Collections.shuffle(words, random);
    List<Token> tokens = new ArrayList<>();
    int start = 0;
    for (String word : words) {
      int increment = random.nextInt(10) > 0 || tokens.isEmpty() ? 1 : random.nextInt(5);
      start += increment * (3 + random.nextInt(5));
      Token token = new Token(word, increment, start, start + word.length());
      if (random.nextInt(3) == 0) {
        token.setPayload(new BytesRef(vocabularyWord(random)));
      }
      tokens.add(token);
    }
    return tokens;
  }

  private static String vocabularyWord(Random random) {
    int rank = random.nextInt(1 << random.nextInt(VOCABULARY_BITS + 1));
    return Integer.toString(TermList.scramble(rank) % 200_000, 12);
  }

  private static String word(Random random) {
    return random.nextInt(3) == 0
        ? vocabularyWord(random)
        : RandomPicks.randomFrom(random, Spread.values()).name();
  }

  /** A query for a field. The same seed gives the same query for any field. */
  public static Query query(long seed, String field, boolean hasPositions) {
    Random random = new Random(seed);
    Term term = new Term(field, word(random));
    String other = word(random);
    String start = term.text().substring(0, 1);
    return switch (random.nextInt(hasPositions ? 14 : 11)) {
      case 0, 1 -> new TermQuery(term);
      case 2 -> new PrefixQuery(new Term(field, start));
      case 3 -> new WildcardQuery(new Term(field, start + "?*" + other.charAt(0)));
      case 4 -> new FuzzyQuery(term, 1);
      case 5 -> TermRangeQuery.newStringRange(field, term.text(), other, false, true);
      case 6 ->
          new TermInSetQuery(
              field, Stream.generate(() -> new BytesRef(word(random))).limit(40).toList());
      case 7 -> combine(random, field, BooleanClause.Occur.MUST);
      case 8, 9 -> combine(random, field, BooleanClause.Occur.SHOULD);
      case 10 -> combine(random, field, BooleanClause.Occur.values());
      case 11, 12 -> new PhraseQuery(field, term.text(), other);
      default -> new PhraseQuery(2, field, term.text(), other, word(random));
    };
  }

  private static Query combine(Random random, String field, BooleanClause.Occur... kinds) {
    BooleanQuery.Builder query = new BooleanQuery.Builder();
    for (int i = 2 + random.nextInt(3); i > 0; i--) {
      query.add(
          new TermQuery(new Term(field, word(random))), RandomPicks.randomFrom(random, kinds));
    }
    return query.build();
  }
}
