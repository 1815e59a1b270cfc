// SPDX-License-Identifier: Apache-2.0
package io.gapfold;

/** Which of the two jars this is. */
final class ThisJar {
  static final String NAME = "gapfold-lucene10";

  private ThisJar() {}
}
