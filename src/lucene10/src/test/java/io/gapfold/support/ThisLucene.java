// SPDX-License-Identifier: Apache-2.0
package io.gapfold.support;

import static org.junit.Assert.assertTrue;

import io.gapfold.lucene.postings.TermLayout;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.lucene.index.FreqAndNormBuffer;
import org.apache.lucene.index.Impacts;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocAndFloatFeatureBuffer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.IOBooleanSupplier;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.Version;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;

/** What tests must spell differently for Lucene 10. */
public final class ThisLucene {
  private ThisLucene() {}

  /**
   * Whether the tests run on this minor release or a later one. They compile against the newest.
   */
  public static boolean isAtLeast(int minor) {
    return Version.LATEST.minor >= minor;
  }

  /** Compiles an automaton over bytes. Lucene 10 runs a nondeterministic one as it is. */
  public static CompiledAutomaton compile(Automaton bytes) {
    return new CompiledAutomaton(bytes, false, false, true);
  }

  /** Does the first half of an exact seek, and returns the second. */
  public static IOSupplier<Boolean> prepareSeekExact(TermsEnum terms, BytesRef target)
      throws IOException {
    IOBooleanSupplier rest = terms.prepareSeekExact(target);
    return () -> rest != null && rest.get();
  }

  /** The impacts of a level. */
  public static List<TermLayout.Impact> impacts(Impacts impacts, int level) {
    if (!isAtLeast(4)) {
      return listedImpacts(impacts, level);
    }
    FreqAndNormBuffer buffer = impacts.getImpacts(level);
    return IntStream.range(0, buffer.size)
        .mapToObj(i -> new TermLayout.Impact(buffer.freqs[i], buffer.norms[i]))
        .toList();
  }

  private static List<TermLayout.Impact> listedImpacts(Impacts impacts, int level) {
    List<TermLayout.Impact> pairs = new ArrayList<>();
    try {
      for (Object pair :
          (List<?>) call(Impacts.class.getMethod("getImpacts", int.class), impacts, level)) {
        Class<?> type = pair.getClass();
        pairs.add(
            new TermLayout.Impact(
                type.getField("freq").getInt(pair), type.getField("norm").getLong(pair)));
      }
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
    return pairs;
  }

  /** Reflective, because IOContext is a class up to 10.2 and an interface after. */
  public static IOContext.Context purpose(IOContext context) {
    try {
      return (IOContext.Context) call(IOContext.class.getMethod("context"), context);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  private static Object call(Method method, Object target, Object... arguments)
      throws ReflectiveOperationException {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw e;
    }
  }

  /** Makes a random bulk call, wherever the enum stands, and checks that it invents nothing. */
  public static void assertBulkCall(
      PostingsEnum postings, int upTo, IntPredicate holds, Random random) throws IOException {
    if (!isAtLeast(2)) {
      return;
    }
    int doc = postings.docID();
    switch (isAtLeast(3) ? random.nextInt(3) : 2 * random.nextInt(2)) {
      case 0 -> {
        int offset = random.nextBoolean() ? 0 : Math.max(0, upTo) - random.nextInt(5000);
        FixedBitSet bits = new FixedBitSet(Math.max(0, upTo - offset));
        postings.intoBitSet(upTo, bits, offset);
        assertTrue(postings.docID() >= upTo);
        assertTrue(
            BitSet.valueOf(bits.getBits()).stream()
                .map(bit -> bit + offset)
                .allMatch(holds.and(found -> found >= doc && found < upTo)));
      }
      case 1 -> {
        DocAndFloatFeatureBuffer buffer = new DocAndFloatFeatureBuffer();
        postings.nextPostings(upTo, buffer);
        assertTrue(buffer.size > 0 || postings.docID() >= upTo);
        assertTrue(
            Arrays.stream(buffer.docs, 0, buffer.size)
                .allMatch(holds.and(found -> found >= doc && found < upTo)));
      }
      default -> {
        int end = postings.docIDRunEnd();
        assertTrue(end > doc || end == DocIdSetIterator.NO_MORE_DOCS);
        assertTrue(IntStream.range(Math.max(0, doc), end).allMatch(holds));
      }
    }
  }

  /**
   * Counts the documents of a list with the bulk methods in turn, and checks that each moves on.
   */
  public static int readInBulk(PostingsEnum postings, int maxDoc) throws IOException {
    int count = 0;
    postings.nextDoc();
    for (int turn = 0, doc; (doc = postings.docID()) != DocIdSetIterator.NO_MORE_DOCS; turn++) {
      int upTo = doc + Math.min(100, maxDoc - doc);
      if (!isAtLeast(turn % 3 == 1 ? 3 : 2)) {
        postings.nextDoc();
        count++;
      } else if (turn % 3 == 0) {
        FixedBitSet window = new FixedBitSet(upTo - doc);
        postings.intoBitSet(upTo, window, doc);
        count += window.cardinality();
      } else if (turn % 3 == 1) {
        DocAndFloatFeatureBuffer buffer = new DocAndFloatFeatureBuffer();
        postings.nextPostings(upTo, buffer);
        count += buffer.size;
      } else {
        int end = postings.docIDRunEnd();
        assertTrue("a run lies within the segment", doc < end && end <= maxDoc);
        postings.advance(end);
        count += end - doc;
      }
      assertTrue("documents rise", postings.docID() > doc);
    }
    return count;
  }
}
