// SPDX-License-Identifier: Apache-2.0
package io.gapfold.support;

import java.util.Random;
import java.util.stream.IntStream;

/** The ways in which a term's documents lie in a segment. Each favours another block code. */
public enum Spread {
  ALL,
  NEARLY_ALL,
  DENSE,
  RUNS,
  STRIDED,
  CLUSTERED,
  MIDDLING,
  SPARSE,
  SINGLE;

  /** One or more rising documents below {@code maxDoc}. */
  public int[] documents(Random source, int maxDoc) {
    Random random = new Random(source.nextLong());
    int stride = 2 + random.nextInt(6);
    IntStream.Builder documents = IntStream.builder();
    int doc = this == ALL ? 0 : random.nextInt(this == SINGLE ? maxDoc : Math.min(maxDoc, 70));
    for (; doc < maxDoc; doc += 1 + missing(random, stride, maxDoc)) {
      documents.add(doc);
    }
    return documents.build().toArray();
  }

  private int missing(Random random, int stride, int maxDoc) {
    return switch (this) {
      case ALL -> 0;
      case NEARLY_ALL -> random.nextInt(50) == 0 ? 1 : 0;
      case DENSE -> Integer.numberOfTrailingZeros(random.nextInt());
      case RUNS -> random.nextInt(700) == 0 ? random.nextInt(500) : 0;
      case STRIDED -> stride - 1;
      case CLUSTERED -> random.nextInt(random.nextInt(40) == 0 ? 900 : 3);
      case MIDDLING -> random.nextInt(40);
      case SPARSE -> random.nextInt(1 + maxDoc / (3 * stride * stride));
      case SINGLE -> maxDoc;
    };
  }
}
