// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import io.gapfold.integration.programs.GeneratedText;
import io.gapfold.integration.programs.Opening;
import io.gapfold.lucene.FieldTerms;
import io.gapfold.lucene.stored.StoredLayout;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * Indexes in format version 2, written on Lucene 9.12: one for each postings format, and one for
 * each codec. Until the version is released, a deliberate change of bytes is followed by {@code
 * .ci/save-indexes}. From then on they stand for users' indexes: if one fails, mend the reader.
 */
public class TestSavedVersion2 {
  private static final List<String> FORMATS =
      List.of(
          "Gapfold",
          "GapfoldCompact",
          "GapfoldInterpolative",
          "GapfoldGolomb",
          "GapfoldWildcard",
          "GapfoldKeys");

  @Rule public final TemporaryFolder temp = new TemporaryFolder();

  private Path postings;
  private Path codecs;

  @Before
  public void unpack() throws IOException {
    Path folder = temp.getRoot().toPath();
    Folders.unzip(Build.MODULE.resolve("src/saved/version-2.zip"), folder);
    postings = folder.resolve("postings");
    codecs = folder.resolve("codecs");
  }

  // CI runs on two JDKs, and so on both lines.
  private static Jvm newestJvm() {
    return Line.newest().upgradedJvm();
  }

  @Test
  public void everyPostingReadsAndMerges() throws Exception {
    Command.Output output =
        Programs.indexes(newestJvm(), FORMATS, postings, "verify", "merge", "verify");
    Programs.assertVerified(output, FORMATS, Line.newest().version, 2);
    Programs.assertVerified(output, FORMATS, Line.newest().version, 1);
  }

  @Test
  public void everyStoredValueReadsAndSurvivesUpdatesAndAMerge() throws Exception {
    String base = Line.newest() == Line.LUCENE10 ? "Lucene104" : "Lucene912";
    Programs.assertSegments(
        Programs.shards(newestJvm(), codecs, "verify", "update", "merge", "verify"),
        Programs.SEGMENTS_FROM_9,
        "[" + base + " with a model]");
  }

  @Test
  public void theyHoldEveryBlockCode() throws IOException {
    Set<String> codes = TestSavedIndexes.codesIn(postings.resolve("Gapfold"));
    for (String format : List.of("GapfoldCompact", "GapfoldGolomb")) {
      codes.addAll(TestSavedIndexes.codesIn(postings.resolve(format)));
    }
    codes.removeAll(Set.of("skip", "none"));
    assertEquals(
        Set.of(
            "bitmap",
            "clustered",
            "dictionary",
            "elias-fano",
            "exp-golomb",
            "golomb",
            "interpolative",
            "packed",
            "rice",
            "run",
            "sparse"),
        codes);
  }

  @Test
  public void theyHoldTrigramListsAndAFilter() throws IOException {
    for (String format : List.of("GapfoldWildcard", "GapfoldKeys")) {
      try (Directory directory = FSDirectory.open(postings.resolve(format));
          DirectoryReader reader = DirectoryReader.open(directory)) {
        Terms ids = reader.leaves().get(0).reader().terms(GeneratedText.Field.ID.name());
        assertTrue(format, ((FieldTerms) ids).acceleratorBytes() > 0);
      }
    }
  }

  @Test
  public void theyHoldASegmentWithChunksInBothCodes() throws IOException {
    for (String codec : List.of("Gapfold", "GapfoldCompact")) {
      try (Directory directory = FSDirectory.open(codecs.resolve(codec));
          DirectoryReader reader = DirectoryReader.open(directory)) {
        CodecReader first = (CodecReader) reader.leaves().get(0).reader();
        StoredLayout layout = StoredLayout.of(first.getFieldsReader());
        long byModel = layout.model().textBytes();
        assertTrue(layout.toString(), 0 < byModel && byModel < layout.textBytes());
      }
    }
  }

  /** A host drops a shard that is reported as corrupt. */
  @Test
  public void release1RefusesThemWithoutCallingThemCorrupt() throws Exception {
    assumeTrue("later releases read version 2", Release.VERSION.equals("1.0.0"));
    Jvm released = new Jvm().with(Release.jar(Line.LUCENE9.artifact), Line.LUCENE9.lucene("core"));
    List<String> failures =
        released
            .run(
                Opening.class,
                postings.resolve("Gapfold").toString(),
                postings.resolve("GapfoldKeys").toString(),
                codecs.resolve("Gapfold").toString())
            .lines();
    assertEquals(
        failures.toString(),
        List.of(
            "IndexFormatTooNewException", "IllegalArgumentException", "IllegalArgumentException"),
        failures.stream().map(line -> line.split(":", 2)[0]).toList());
  }
}
