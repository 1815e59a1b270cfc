// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import io.gapfold.support.BareSegment;
import io.gapfold.support.Content;
import io.gapfold.support.FormatTestCase;
import io.gapfold.support.RandomLayoutFormat;
import io.gapfold.support.SamePostings;
import io.gapfold.support.TermList;
import io.gapfold.support.ThisLucene;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.TermState;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Operations;

/** The dictionary against a sorted list of its terms. */
public class TestDictionary extends FormatTestCase {
  private static final int MAX_DOC = 1000;

  private final Random random = new Random(0);
  private List<BytesRef> terms = List.of();
  private byte[] alphabet = {};

  public TestDictionary(String formatName) {
    super(formatName);
  }

  @Override
  public void setUp() throws Exception {
    super.setUp();
    random.setSeed(random().nextLong());
    alphabet = new byte[RandomPicks.randomFrom(random, List.of(2, 5, 30, 600))];
    random.nextBytes(alphabet);
    alphabet[0] = (byte) (random.nextBoolean() ? 0 : 'a');
    alphabet[1] = (byte) (random.nextBoolean() ? 0xFF : 'b');
  }

  public void testIndexOfSeveralLevels() throws IOException {
    check(format(), randomTerms(atLeast(9000), 24));
  }

  public void testRandomLayouts() throws IOException {
    for (int i = 0; i < 4; i++) {
      check(new RandomLayoutFormat(formatName, random), randomTerms(1 + random.nextInt(600), 12));
    }
  }

  public void testSizesAroundBlocks() throws IOException {
    for (int size : new int[] {1, 2, 31, 32, 33, 64, 65}) {
      check(format(), randomTerms(size, 10));
    }
  }

  public void testOnlyTheEmptyTerm() throws IOException {
    check(format(), new TreeSet<>(Set.of(new BytesRef())));
  }

  public void testLongestTerms() throws IOException {
    TreeSet<BytesRef> all = randomTerms(30, 3);
    byte[] longest = randomBytes(IndexWriter.MAX_TERM_LENGTH);
    for (int i = 0; i < 50; i++) {
      longest = longest.clone();
      longest[longest.length - 1 - random.nextInt(1 << random.nextInt(15))] = (byte) i;
      all.add(new BytesRef(longest, 0, longest.length - random.nextInt(2)));
    }
    all.add(new BytesRef());
    all.add(new BytesRef(randomBytes(IndexWriter.MAX_TERM_LENGTH)));
    check(random.nextBoolean() ? format() : new RandomLayoutFormat(formatName, random), all);
  }

  /** Codes are trained on a sample of a large field, so they must cope with what it missed. */
  public void testBytesThatTheSampleMisses() throws IOException {
    TreeSet<BytesRef> all = new TreeSet<>();
    for (int i = 0; i < 40_000; i++) {
      all.add(new BytesRef(Integer.toString(7 * i)));
    }
    for (int i = 0; i < 256; i++) {
      BytesRefBuilder odd = new BytesRefBuilder();
      odd.copyChars(Integer.toString(random.nextInt(280_000)));
      odd.append((byte) i);
      odd.append(new BytesRef(randomBytes(random.nextInt(200))));
      all.add(odd.toBytesRef());
    }
    check(format(), all);
  }

  private byte[] randomBytes(int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = alphabet[random.nextInt(1 + random.nextInt(alphabet.length))];
    }
    return bytes;
  }

  private TreeSet<BytesRef> randomTerms(int count, int maxLength) {
    TreeSet<BytesRef> all = new TreeSet<>();
    byte[] prefix = randomBytes(random.nextBoolean() ? 0 : random.nextInt(80));
    for (int tries = 0; all.size() < count; tries++) {
      BytesRefBuilder term = new BytesRefBuilder();
      term.append(prefix, 0, prefix.length);
      term.append(new BytesRef(randomBytes(random.nextInt(1 + maxLength + tries / count))));
      all.add(term.toBytesRef());
    }
    return all;
  }

  private TermList listOf(int ord) {
    int dice = TermList.scramble(ord);
    int first = dice % 3 == 0 ? dice % 900 : ord % 900;
    return TermList.of(
        terms.get(ord),
        IntStream.range(0, dice % 5 == 0 ? 1 + dice % 7 : 1).map(i -> first + 9 * i).toArray());
  }

  private void check(PostingsFormat format, TreeSet<BytesRef> all) throws IOException {
    terms = List.copyOf(all);
    Content content =
        terms.size() > 1000 ? Content.FREQUENCIES : RandomPicks.randomFrom(random, Content.all());
    List<TermList> lists = IntStream.range(0, terms.size()).mapToObj(this::listOf).toList();
    try (FieldsProducer producer = BareSegment.of(format, content, MAX_DOC, lists).open()) {
      Terms field = producer.terms(BareSegment.FIELD);
      assertEquals(terms.size(), field.size());
      assertEquals(all.first(), field.getMin());
      assertEquals(all.last(), field.getMax());
      TermsEnum scan = field.iterator();
      for (BytesRef term : terms) {
        assertEquals(term, scan.next());
      }
      assertNull(scan.next());
      TermsEnum seeker = field.iterator();
      for (int i = Math.min(1500, 10 + 3 * terms.size()); i > 0; i--) {
        seekAndStep(field, seeker, content);
      }
      boolean hasTopByte =
          terms.stream()
              .anyMatch(
                  term ->
                      IntStream.range(0, term.length)
                          .anyMatch(i -> term.bytes[term.offset + i] == -1));
      for (int i = 0; i < 12; i++) {
        intersect(field, content, hasTopByte || random.nextBoolean() ? 0xFF : 0xFE);
      }
    }
  }

  private void seekAndStep(Terms field, TermsEnum seeker, Content content) throws IOException {
    int ord = random.nextInt(terms.size());
    BytesRef target = nearTerm();
    int found = Collections.binarySearch(terms, target);
    switch (random.nextInt(4)) {
      case 0 -> {
        assertEquals(found >= 0, seeker.seekExact(target));
        ord = found;
      }
      case 1 -> {
        ord = found >= 0 ? found : -found - 1;
        TermsEnum.SeekStatus miss =
            ord == terms.size() ? TermsEnum.SeekStatus.END : TermsEnum.SeekStatus.NOT_FOUND;
        assertEquals(found >= 0 ? TermsEnum.SeekStatus.FOUND : miss, seeker.seekCeil(target));
      }
      case 2 -> seeker.seekExact(ord);
      default -> {
        TermsEnum other = field.iterator();
        assertTrue(other.seekExact(terms.get(ord)));
        TermState state = other.termState();
        // The state must not follow the enum that it came from.
        other.seekExact(0);
        other.termState();
        seeker.seekExact(terms.get(ord), state);
      }
    }
    for (int steps = random.nextInt(random.nextInt(20) == 0 ? 80 : 3);
        ord >= 0 && ord < terms.size();
        ord++) {
      assertOn(ord, seeker, content);
      if (random.nextInt(10) == 0) {
        assertEquals(TermsEnum.SeekStatus.FOUND, seeker.seekCeil(seeker.term()));
      }
      if (steps-- == 0) {
        break;
      }
      assertEquals(ord + 1 < terms.size() ? terms.get(ord + 1) : null, seeker.next());
    }
  }

  private void assertOn(int ord, TermsEnum actual, Content content) throws IOException {
    assertEquals(terms.get(ord), actual.term());
    assertEquals(ord, actual.ord());
    if (random.nextBoolean()) {
      TermList list = listOf(ord);
      assertEquals(list.size(), actual.docFreq());
      long total = actual.totalTermFreq();
      assertEquals(
          SamePostings.assertWhole(
              list.postings(), actual.postings(null, content.flags()), content.flags()),
          total);
    }
  }

  // A term, or one cut short, changed or extended, inside a larger array.
  private BytesRef nearTerm() {
    BytesRef term = RandomPicks.randomFrom(random, terms);
    byte[] padded = randomBytes(5);
    padded = Arrays.copyOf(padded, term.length + 5);
    System.arraycopy(term.bytes, term.offset, padded, 2, term.length);
    padded[term.length + 2] = randomBytes(1)[0];
    int length = term.length;
    switch (random.nextInt(5)) {
      case 0 -> length = random.nextInt(length + 1);
      case 1 -> length += 1 + random.nextInt(3);
      case 2 -> padded[2 + random.nextInt(length + 1)] += (byte) (random.nextBoolean() ? 1 : -1);
      default -> {}
    }
    return new BytesRef(padded, 2, length);
  }

  private void intersect(Terms field, Content content, int topLabel) throws IOException {
    Automaton automaton = randomAutomaton(topLabel);
    CompiledAutomaton deterministic =
        ThisLucene.compile(Operations.determinize(automaton, Integer.MAX_VALUE));
    ByteRunAutomaton filter = deterministic.runAutomaton;
    // Lucene 10's nondeterministic automata have no label 0xFF.
    CompiledAutomaton compiled = topLabel == 0xFF ? deterministic : ThisLucene.compile(automaton);
    if (compiled.type != CompiledAutomaton.AUTOMATON_TYPE.NORMAL) {
      return;
    }
    BytesRef start = random.nextBoolean() ? null : nearTerm();
    TermsEnum actual = field.intersect(compiled, start);
    for (int ord = 0; ord < terms.size(); ord++) {
      BytesRef term = terms.get(ord);
      if ((start == null || term.compareTo(start) > 0)
          && filter.run(term.bytes, term.offset, term.length)) {
        assertEquals(term, actual.next());
        if (random.nextInt(8) == 0) {
          assertOn(ord, actual, content);
        }
      }
    }
    assertNull(actual.next());
  }

  // A union of patterns made from the terms' own bytes, which is seldom deterministic.
  private Automaton randomAutomaton(int topLabel) {
    Automaton.Builder builder = new Automaton.Builder();
    builder.createState();
    for (int patterns = 1 + random.nextInt(3); patterns > 0; patterns--) {
      BytesRef model = nearTerm();
      int length =
          Math.min(100, random.nextBoolean() ? model.length : random.nextInt(model.length + 1));
      int state = 0;
      for (int i = 0; i < length; i++) {
        int label = Math.min(topLabel, model.bytes[model.offset + i] & 0xFF);
        int slack = random.nextInt(length + 2) == 0 ? 1 << random.nextInt(9) : 0;
        int next = builder.createState();
        builder.addTransition(
            state, next, Math.max(0, label - slack), Math.min(topLabel, label + slack));
        // A loop far from the end would make the deterministic form huge.
        if (length - i < 5 && random.nextInt(8) == 0) {
          builder.addTransition(next, next, 0, random.nextBoolean() ? topLabel : label);
        }
        state = next;
      }
      builder.setAccept(state, true);
      if (random.nextBoolean()) {
        builder.addTransition(state, state, 0, topLabel);
      }
    }
    return builder.finish();
  }
}
