// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import io.gapfold.Gapfold;
import io.gapfold.core.BitWriter;
import io.gapfold.support.BareSegment;
import io.gapfold.support.KeywordSegment;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;

/** Hex ids take four bits a byte, and one other byte anywhere in the field is still kept. */
public class TestFlatCode extends LuceneTestCase {
  private static final String HEX = "0123456789abcdef";

  private static TreeSet<BytesRef> ids(String letters, int count) {
    Random random = new Random(random().nextLong());
    TreeSet<BytesRef> ids = new TreeSet<>();
    while (ids.size() < count) {
      StringBuilder id = new StringBuilder();
      random
          .ints(random.nextInt(70), 0, letters.length())
          .forEach(i -> id.append(letters.charAt(i)));
      ids.add(new BytesRef(id));
    }
    return ids;
  }

  private static SuffixCode train(TreeSet<BytesRef> terms) {
    SmallAlphabet alphabet = new SmallAlphabet();
    terms.forEach(alphabet::add);
    List<TermSample.Entry> sample =
        terms.stream()
            .map(
                term ->
                    new TermSample.Entry(0, SuffixCode.NO_CONTEXT, BytesRef.deepCopyOf(term).bytes))
            .toList();
    return SuffixCodeTrainer.train(sample, 1, alphabet);
  }

  private static long bits(SuffixCode code, String text) {
    BitWriter out = new BitWriter();
    code.encode(SuffixCode.NO_CONTEXT, new BytesRef(text).bytes, 0, text.length(), out);
    return out.length();
  }

  public void testHexIsFlat() {
    SuffixCode code = train(ids(HEX, 2000));
    assertEquals(4 * HEX.length(), bits(code, HEX));
    expectThrows(IllegalStateException.class, () -> bits(code, "g"));
  }

  public void testSmallerCodeIsPreferred() {
    assertTrue(bits(train(ids("0123456789", 2000)), "0123456789") < 40);
  }

  public void testTermsComeBack() throws IOException {
    checkTermsComeBack(ids(HEX, 2000));
  }

  /** The field is so large that its sample leaves out most blocks. */
  public void testByteOutsideTheSample() throws IOException {
    TreeSet<BytesRef> terms = ids(HEX, 140_000);
    terms.add(new BytesRef(RandomPicks.randomFrom(random(), terms).utf8ToString() + "-"));
    checkTermsComeBack(terms);
  }

  private static void checkTermsComeBack(TreeSet<BytesRef> terms) throws IOException {
    BareSegment segment = KeywordSegment.of(Gapfold.postingsFormat("Gapfold"), terms);
    try (FieldsProducer producer = segment.open()) {
      TermsEnum each = producer.terms(producer.iterator().next()).iterator();
      assertEquals(List.copyOf(terms), KeywordSegment.drain(each));
      for (BytesRef term : terms) {
        assertTrue(term.toString(), each.seekExact(term));
      }
    }
  }
}
