// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration;

import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeTrue;

import io.gapfold.integration.programs.Indexes;
import io.gapfold.integration.programs.Shards;
import io.gapfold.integration.programs.WrongLucene;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** A jar on a Lucene that it does not support says so, and Lucene's own format still works. */
public class TestWrongLucene {
  private static final String NO_JAR_FITS =
      "gapfold-lucene9 needs Lucene 9.12, and gapfold-lucene10 needs Lucene 10.";
  private static final String TOO_OLD = Build.property("lucene.unsupported");
  private static final String LUCENE10_JAR_ON_9 =
      "The gapfold-lucene10 jar does not support Lucene 9.12: use the gapfold-lucene9 jar instead.";

  @Rule public final TemporaryFolder temp = new TemporaryFolder();

  @Test
  public void lucene9JarOnAnOlderLucene() throws Exception {
    assertRefuses(
        Line.LUCENE9.jvm(TOO_OLD),
        "The gapfold-lucene9 jar does not support Lucene 9.11: " + NO_JAR_FITS);
  }

  @Test
  public void lucene10JarOnAnOlderLucene() throws Exception {
    Line.assumeLucene10();
    assertRefuses(
        Line.LUCENE10.jvm(TOO_OLD),
        "The gapfold-lucene10 jar does not support Lucene 9.11: " + NO_JAR_FITS);
  }

  @Test
  public void lucene9JarOnLucene10() throws Exception {
    Line.assumeLucene10();
    assertRefuses(
        Line.LUCENE9.jvm(Line.LUCENE10.version).with(Line.LUCENE10.lucene("backward-codecs")),
        "The gapfold-lucene9 jar does not support Lucene 10.6: use the gapfold-lucene10 jar"
            + " instead.",
        writeIndexes());
  }

  @Test
  public void lucene10JarOnLucene9() throws Exception {
    Line.assumeLucene10();
    assertRefuses(Line.LUCENE10.jvm(Line.LUCENE9.version), LUCENE10_JAR_ON_9, writeIndexes());
  }

  @Test
  public void lucene10JarOnJava17() throws Exception {
    Line.assumeLucene10();
    Optional<Path> java17 = java17();
    assumeTrue("no Java 17 is installed beside this JDK", java17.isPresent());
    assertRefuses(Line.LUCENE10.jvm(Line.LUCENE9.version).home(java17.get()), LUCENE10_JAR_ON_9);
  }

  private static Optional<Path> java17() throws IOException {
    for (Path home : Folders.children(Path.of(System.getProperty("java.home")).getParent())) {
      Path release = home.resolve("release");
      if (Files.isRegularFile(release) && Files.readString(release).contains("JAVA_VERSION=\"17")) {
        return Optional.of(home);
      }
    }
    return Optional.empty();
  }

  /** One with Gapfold's postings under Lucene's codec, and one with Gapfold's codec. */
  private String[] writeIndexes() throws Exception {
    Path postings = temp.newFolder().toPath();
    Path whole = temp.newFolder().toPath();
    Line.LUCENE9.jvm().run(Indexes.class, postings.toString(), "Gapfold", "write");
    Line.LUCENE9.jvm().run(Shards.class, whole.toString(), "write");
    return new String[] {
      postings.resolve("Gapfold").toString(), whole.resolve("Gapfold").toString()
    };
  }

  private static void assertRefuses(Jvm jvm, String sentence, String... indexes) throws Exception {
    List<String> expected = new ArrayList<>(List.of("default: 1"));
    for (String way : List.of("codec", "chooser", "write", "whole index", "codec by name")) {
      expected.add(way + ": " + sentence);
    }
    expected.addAll(Collections.nCopies(indexes.length, "read: " + sentence));
    expected.add("default again: 1");
    assertEquals(expected, jvm.run(WrongLucene.class, indexes).lines());
  }
}
