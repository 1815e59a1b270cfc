// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.gapfold.integration.programs.GeneratedText;
import io.gapfold.lucene.inspect.Inspector;
import io.gapfold.lucene.postings.TermLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * Indexes of the {@link GeneratedText} in format version 1, as gapfold-lucene9 1.0.0 wrote them.
 * They stand for users' indexes: if one fails, mend the reader. Never write them again.
 */
public class TestSavedIndexes {
  private static final Path VERSION_1 = Build.MODULE.resolve("src/saved/version-1.zip");
  private static final List<String> VERSION_1_FORMATS =
      List.of("Gapfold", "GapfoldCompact", "GapfoldInterpolative", "GapfoldGolomb");

  @Rule public final TemporaryFolder temp = new TemporaryFolder();

  @Test
  public void theyAreTheOnesThatWereReleased() throws Exception {
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(VERSION_1));
    assertEquals(
        "57541da52c1083da52848d6dc36c8038a78eb941c0bdf9afe1cb741fcaa1432f",
        HexFormat.of().formatHex(digest));
  }

  @Test
  public void everyPostingReadsAndMergesOnLucene9() throws Exception {
    assertReadsAndMerges(Line.LUCENE9.jvm(), Line.LUCENE9);
  }

  @Test
  public void everyPostingReadsAndMergesOnLucene10() throws Exception {
    Line.assumeLucene10();
    assertReadsAndMerges(Line.LUCENE10.upgradedJvm(), Line.LUCENE10);
  }

  @Test
  public void theyHoldEveryBlockCode() throws IOException {
    Path folder = unpack();
    Set<String> fast =
        Set.of("bitmap", "clustered", "exp-golomb", "interpolative", "packed", "rice", "sparse");
    for (String format : VERSION_1_FORMATS) {
      Set<String> codes = codesIn(folder.resolve(format));
      assertTrue(format + codes, codes.containsAll(Set.of("dictionary", "run")));
      codes.removeAll(Set.of("dictionary", "run", "skip", "none"));
      Set<String> expected =
          switch (format) {
            case "GapfoldInterpolative" -> Set.of("interpolative");
            case "GapfoldGolomb" -> Set.of("golomb");
            default -> fast;
          };
      assertEquals(format, expected, codes);
    }
  }

  private void assertReadsAndMerges(Jvm jvm, Line line) throws Exception {
    Command.Output output =
        Programs.indexes(jvm, VERSION_1_FORMATS, unpack(), "verify", "merge", "verify");
    Programs.assertVerified(output, VERSION_1_FORMATS, line.version, 2);
    Programs.assertVerified(output, VERSION_1_FORMATS, line.version, 1);
  }

  static Set<String> codesIn(Path index) throws IOException {
    Set<String> codes = new TreeSet<>();
    try (Directory directory = FSDirectory.open(index);
        DirectoryReader reader = DirectoryReader.open(directory)) {
      LeafReader segment = reader.leaves().get(0).reader();
      for (FieldInfo field : segment.getFieldInfos()) {
        for (TermsEnum terms = segment.terms(field.name).iterator(); terms.next() != null; ) {
          for (TermLayout.Block block : Inspector.termLayout(terms).blocks()) {
            codes.addAll(
                List.of(block.documentCode(), block.frequencyCode(), block.positionCode()));
          }
        }
      }
    }
    return codes;
  }

  private Path unpack() throws IOException {
    return Folders.unzip(VERSION_1, temp.newFolder().toPath());
  }
}
