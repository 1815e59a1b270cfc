// SPDX-License-Identifier: Apache-2.0
package io.gapfold.jmh;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The time of an {@code advance} on a term that one document in eight has. */
public class Advance extends IndexBenchmark {
  private static final int DOCUMENTS = 1 << 20;
  private static final int ONE_IN = 8;
  private static final int CALLS = 4096;
  private static final BytesRef TERM = new BytesRef("term");

  /** The postings that a call passes, on average: within a block, or over several. */
  @Param({"4", "512"})
  public int postings;

  private final Random random = new Random(1);
  private TermsEnum terms;
  private PostingsEnum list;

  @Setup
  public void write() throws IOException {
    List<List<String>> documents = new ArrayList<>();
    while (documents.size() < DOCUMENTS) {
      documents.add(random.nextInt(ONE_IN) == 0 ? List.of(TERM.utf8ToString()) : List.of());
    }
    terms = index(documents);
    if (!terms.seekExact(TERM)) {
      throw new IllegalStateException("The term is missing");
    }
    list = terms.postings(null, PostingsEnum.NONE);
  }

  @Benchmark
  @OperationsPerInvocation(CALLS)
  public long advance() throws IOException {
    long sum = 0;
    int seed = random.nextInt() | 1;
    for (int call = 0; call < CALLS; call++) {
      // Xorshift: irregular steps for a few cycles each.
      seed ^= seed << 13;
      seed ^= seed >>> 17;
      seed ^= seed << 5;
      int step = 1 + (int) (Integer.toUnsignedLong(seed) * (2 * postings * ONE_IN) >>> 32);
      int doc = list.advance(list.docID() + step);
      if (doc == PostingsEnum.NO_MORE_DOCS) {
        list = terms.postings(list, PostingsEnum.NONE);
      }
      sum += doc;
    }
    return sum;
  }
}
