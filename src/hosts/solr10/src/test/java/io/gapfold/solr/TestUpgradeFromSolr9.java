// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import static io.gapfold.solr.BuiltJars.SOLR_JAR;
import static io.gapfold.solr.Errors.assertRefused;
import static io.gapfold.solr.ThisSolr.LUCENE_FORMAT;
import static org.junit.Assert.assertEquals;

import io.gapfold.Gapfold;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Solr 10 takes over the home of a Solr 9 that used Gapfold. */
public class TestUpgradeFromSolr9 {
  private static final Path SOLR_9_JAR = Path.of(System.getProperty("gapfold.solr9Jar"));
  private static final String DICTIONARIES = "dictionaries";

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void coresOpenUntouchedTakeUpdatesAndMerge() throws Exception {
    Path home = temporary.newFolder().toPath();
    Map<String, CoreConfig> configs = new HashMap<>();
    for (String codec : Gapfold.codecNames()) {
      configs.put(codec, CoreConfig.whole(codec));
    }
    configs.put(
        DICTIONARIES,
        CoreConfig.gapfold("GapfoldKeys").textFormat("GapfoldWildcard").compoundFiles());
    UpgradedCores cores;
    try (SolrProcess solr = Installation.of(9).start(home, List.of(SOLR_9_JAR))) {
      cores = new UpgradedCores(solr, configs);
      assertCodecs(solr, "Lucene912");
    }
    try (SolrProcess solr = ThisSolr.start(home, List.of(SOLR_9_JAR))) {
      assertRefused(
          () -> solr.core("Gapfold").count("*:*"),
          "The gapfold-solr jar does not support Solr 10: replace it with the gapfold-solr10 jar");
    }
    try (SolrProcess solr = ThisSolr.start(home, List.of(SOLR_JAR))) {
      cores.assertSameAnswers(solr);
      cores.assertFilesUntouched(solr);
      cores.update(solr);
      cores.merge(solr);
      assertCodecs(solr, LUCENE_FORMAT);
    }
  }

  private static void assertCodecs(Node node, String base) throws Exception {
    for (String codec : Gapfold.codecNames()) {
      IndexFiles files = node.files(node.core(codec));
      assertEquals(Set.of(codec), files.formats());
      assertEquals(Set.of(codec), files.codecs());
      assertEquals(base, Gapfold.baseCodec(files.segments().info(0).info).getName());
    }
    IndexFiles files = node.files(node.core(DICTIONARIES));
    assertEquals(Set.of("GapfoldKeys", "GapfoldWildcard"), files.formats());
    assertEquals(Set.of(base), files.codecs());
  }
}
