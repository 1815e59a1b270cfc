// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration;

import static org.junit.Assume.assumeTrue;

import java.nio.file.Path;
import java.util.List;

/** A line of Lucene releases, and what the build made for it. */
enum Line {
  LUCENE9("9"),
  LUCENE10("10");

  final String major;
  final String artifact;
  final String version;

  Line(String major) {
    this.major = major;
    artifact = "gapfold-lucene" + major;
    version = Build.property("lucene" + major + ".version");
  }

  /** The lines that this JDK builds, the newest last. */
  static List<Line> built() {
    return Runtime.version().feature() >= 21 ? List.of(values()) : List.of(LUCENE9);
  }

  static Line newest() {
    return built().get(built().size() - 1);
  }

  static void assumeLucene10() {
    assumeTrue("Lucene 10 needs Java 21", newest() == LUCENE10);
  }

  Path jar() {
    return file(".jar");
  }

  Path file(String ending) {
    return Build.CHECKOUT.resolve(
        "src/lucene" + major + "/target/" + artifact + "-" + Build.VERSION + ending);
  }

  Path harnessJar() {
    String module = this == LUCENE9 ? "src/cli" : "src/cli" + major;
    return Build.CHECKOUT.resolve(module + "/target/gapfold-harness-lucene" + major + ".jar");
  }

  Path lucene(String module) {
    return Build.library("lucene-" + module, version);
  }

  /** A JVM with the codec jar and lucene-core, and no other library. */
  Jvm jvm() {
    return jvm(version);
  }

  /** The same with the codecs that read Lucene 9's indexes. */
  Jvm upgradedJvm() {
    return this == LUCENE9 ? jvm() : jvm().with(lucene("backward-codecs"));
  }

  Jvm jvm(String luceneVersion) {
    return new Jvm().with(jar(), Build.library("lucene-core", luceneVersion));
  }
}
