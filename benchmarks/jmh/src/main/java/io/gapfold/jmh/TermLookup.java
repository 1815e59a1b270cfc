// SPDX-License-Identifier: Apache-2.0
package io.gapfold.jmh;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;

/** The time to find a term among 200,000, or to find that it is not there. */
public class TermLookup extends IndexBenchmark {
  private static final int TERMS = 200_000;
  private static final int CALLS = 8192;

  private final BytesRef[] present = new BytesRef[CALLS];
  private final BytesRef[] absent = new BytesRef[CALLS];
  private TermsEnum terms;

  @Setup
  public void write() throws IOException {
    // Distinct numbers in base 36: terms of six or seven characters that share short prefixes.
    List<String> words =
        new Random(1)
            .longs(0, 1L << 34)
            .distinct()
            .limit(TERMS + CALLS)
            .mapToObj(n -> Long.toString(n, 36))
            .toList();
    terms = index(words.stream().limit(TERMS).map(List::of).toList());
    Arrays.setAll(present, i -> new BytesRef(words.get(i)));
    Arrays.setAll(absent, i -> new BytesRef(words.get(TERMS + i)));
    if (hit() != CALLS || miss() != 0) {
      throw new IllegalStateException(format + " finds the wrong terms");
    }
  }

  @Benchmark
  @OperationsPerInvocation(CALLS)
  public int hit() throws IOException {
    return seekExact(present);
  }

  @Benchmark
  @OperationsPerInvocation(CALLS)
  public int miss() throws IOException {
    return seekExact(absent);
  }

  private int seekExact(BytesRef[] targets) throws IOException {
    int documents = 0;
    for (BytesRef target : targets) {
      documents += terms.seekExact(target) ? terms.docFreq() : 0;
    }
    return documents;
  }
}
