// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration;

import static io.gapfold.integration.Programs.SEGMENTS_FROM_9;
import static io.gapfold.integration.Programs.assertSegments;
import static io.gapfold.integration.Programs.assertVerified;
import static io.gapfold.integration.Programs.indexes;
import static io.gapfold.integration.Programs.shards;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.gapfold.Gapfold;
import io.gapfold.integration.programs.Opening;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * The built jars on each Lucene release that they support, with lucene-core alone. Every run
 * compares each posting, stored value, doc value, point and deletion with what was written, and
 * hits and scores with those of Lucene's default format.
 */
public class TestLuceneReleases {
  private static final List<String> FORMATS = Gapfold.formatNames();
  private static final String STORED_FIELDS = ".*\\.fd[txm]";
  private static final String VECTORS_ON = "Java vector incubator API enabled";

  @ClassRule public static final TemporaryFolder TEMP = new TemporaryFolder();

  private static Path indexesFrom9;
  private static Path shardsFrom9;
  private static Path shardsMergedOn9;

  @BeforeClass
  public static void writeOnLucene9() throws Exception {
    indexesFrom9 = TEMP.newFolder().toPath();
    Command.Output output = indexes(Line.LUCENE9.jvm(), FORMATS, indexesFrom9, "write", "verify");
    assertVerified(output, FORMATS, Line.LUCENE9.version, 2);
    shardsFrom9 = TEMP.newFolder().toPath();
    shards(Line.LUCENE9.jvm(), shardsFrom9, "write");
    shardsMergedOn9 = copy(shardsFrom9);
    shards(Line.LUCENE9.jvm(), shardsMergedOn9, "merge");
  }

  @Test
  public void shardsTakeUpdatesAndMergeOnLucene9() throws Exception {
    assertSegments(
        shards(Line.LUCENE9.jvm(), copy(shardsFrom9), "verify", "update", "merge", "verify"),
        SEGMENTS_FROM_9,
        "[Lucene912 with a model]");
  }

  @Test
  public void eachLucene10WritesThePostingsThatLucene9Wrote() throws Exception {
    Line.assumeLucene10();
    for (Lucene10Release release : Lucene10Release.lastOfEachMinor()) {
      Path folder = TEMP.newFolder("indexes-" + release).toPath();
      Command.Output output = indexes(release.jvm(), FORMATS, folder, "write", "verify");
      assertVerified(output, FORMATS, release.toString(), 2);
      assertFalse(output.err(), output.err().contains(VECTORS_ON));
      assertEquals("decoder: plain", output.lines().get(0));
      // Six files in the large segment and four in the small one.
      assertEquals(
          10 * FORMATS.size(), SameBytes.assertSame(indexesFrom9, folder, SameBytes.POSTINGS));
    }
  }

  @Test
  public void eachLucene10WritesTheStoredFieldsThatLucene9Wrote() throws Exception {
    Line.assumeLucene10();
    for (Lucene10Release release : Lucene10Release.lastOfEachMinor()) {
      Path folder = TEMP.newFolder("shards-" + release).toPath();
      shards(release.jvm(), folder, "write");
      // Three files for each segment that is not compound, of each of the two codecs.
      assertEquals(3 * 2 * 2, SameBytes.assertSame(shardsFrom9, folder, STORED_FIELDS));
      assertSegments(
          shards(release.jvm(), folder, "verify", "merge", "verify"),
          SEGMENTS_FROM_9.replace("Lucene912", release.codec()),
          "[" + release.codec() + " with a model]");
      assertEquals(3 * 2, SameBytes.assertSame(shardsMergedOn9, folder, STORED_FIELDS));
    }
  }

  @Test
  public void postingsFromLucene9OpenAndMergeOnLucene10() throws Exception {
    Line.assumeLucene10();
    Command.Output output =
        indexes(
            Line.LUCENE10.upgradedJvm(), FORMATS, copy(indexesFrom9), "verify", "merge", "verify");
    assertVerified(output, FORMATS, Line.LUCENE10.version, 2);
    assertVerified(output, FORMATS, Line.LUCENE10.version, 1);
  }

  /** Deletions and updates of old segments are written through their own base codec. */
  @Test
  public void shardsFromLucene9OpenTakeUpdatesAndMergeOnLucene10() throws Exception {
    Line.assumeLucene10();
    assertUpgrades(copy(shardsFrom9), "Lucene912");
  }

  @Test
  public void shardsFromTheOldestLucene10DoTheSameOnTheNewest() throws Exception {
    Line.assumeLucene10();
    Lucene10Release oldest = Lucene10Release.all().get(0);
    Path folder = TEMP.newFolder().toPath();
    shards(oldest.jvm(), folder, "write");
    assertUpgrades(folder, oldest.codec());
  }

  private static void assertUpgrades(Path folder, String base) throws Exception {
    String written = SEGMENTS_FROM_9.replace("Lucene912", base);
    assertSegments(
        shards(
            Line.LUCENE10.upgradedJvm(), folder, "verify", "update", "verify", "merge", "verify"),
        written,
        written.replace("]", ", Lucene104]"),
        "[Lucene104 with a model]");
  }

  @Test
  public void aMissingBaseCodecIsNamedAndIsNoCorruption() throws Exception {
    Line.assumeLucene10();
    String index = shardsFrom9.resolve("Gapfold").toString();
    String output = Line.LUCENE10.jvm().run(Opening.class, index).out();
    assertTrue(
        output, output.matches("IllegalArgumentException: .*Lucene912.*backward-codecs.*\\R"));
  }

  @Test
  public void theVectorPathReadsTheSameBytes() throws Exception {
    Line.assumeLucene10();
    Command.Output output = indexes(jvmWithVectors(), FORMATS, copy(indexesFrom9), "verify");
    assertVerified(output, FORMATS, Line.LUCENE10.version, 2);
    assertTrue(output.err(), output.err().contains(VECTORS_ON));
    int java = Runtime.version().feature();
    if (java == 25 && output.err().contains("bitsize=512")) {
      assertEquals("decoder: vector-512", output.lines().get(0));
    } else if (java <= 25 && output.err().matches("(?s).*bitsize=(256|512).*")) {
      assertEquals("decoder: vector-256", output.lines().get(0));
    }
  }

  @Test
  public void aPropertyKeepsThePlainDecoderBesideLucenesVectors() throws Exception {
    Line.assumeLucene10();
    Jvm jvm = jvmWithVectors().options("-Dgapfold.decoder=plain");
    assertEquals(List.of("decoder: plain"), indexes(jvm, FORMATS, copy(indexesFrom9)).lines());
  }

  // Lucene leaves vectors off in a JVM without the optimising compiler.
  private static Jvm jvmWithVectors() {
    return Line.LUCENE10
        .upgradedJvm()
        .optimising()
        .options("--add-modules", "jdk.incubator.vector");
  }

  private static Path copy(Path folder) throws IOException {
    return Folders.copy(folder, TEMP.newFolder().toPath());
  }
}
