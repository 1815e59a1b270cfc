// SPDX-License-Identifier: Apache-2.0
package io.gapfold;

import org.apache.lucene.util.Version;
import org.jspecify.annotations.Nullable;

/** Tells a user who has the wrong jar which one is right. */
final class SupportedLucene {
  private SupportedLucene() {}

  /** Throws {@link IllegalStateException} unless this jar supports the Lucene in use. */
  static void check() {
    check(ThisJar.NAME, Version.LATEST.major, Version.LATEST.minor);
  }

  static void check(String jar, int major, int minor) {
    String rightJar = jarFor(major, minor);
    if (jar.equals(rightJar)) {
      return;
    }
    String remedy =
        rightJar != null
            ? "use the " + rightJar + " jar instead"
            : "gapfold-lucene9 needs Lucene 9.12, and gapfold-lucene10 needs Lucene 10";
    throw new IllegalStateException(
        "The " + jar + " jar does not support Lucene " + major + "." + minor + ": " + remedy + ".");
  }

  private static @Nullable String jarFor(int major, int minor) {
    if (major == 9 && minor >= 12) {
      return "gapfold-lucene9";
    }
    return major == 10 ? "gapfold-lucene10" : null;
  }
}
