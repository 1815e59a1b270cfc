// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import static io.gapfold.solr.BuiltJars.SOLR_JAR;
import static io.gapfold.solr.ThisSolr.LUCENE_FORMAT;
import static org.junit.Assert.assertEquals;

import io.gapfold.integration.Release;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** A node with the last release's jar takes this one. */
public class TestUpgradeOfGapfold {
  private static final List<String> FORMATS =
      List.of("Gapfold", "GapfoldCompact", "GapfoldInterpolative", "GapfoldGolomb");

  @Rule public final TemporaryFolder temporary = new TemporaryFolder();

  @Test
  public void coresOpenUntouchedAndGoOn() throws Exception {
    Path released = Release.jar("gapfold-solr");
    Path home = temporary.newFolder().toPath();
    Map<String, CoreConfig> configs = new HashMap<>();
    for (String format : FORMATS) {
      configs.put(format, CoreConfig.gapfold(format));
    }
    UpgradedCores cores;
    try (SolrProcess solr = ThisSolr.start(home, List.of(released))) {
      cores = new UpgradedCores(solr, configs);
    }
    try (SolrProcess solr = ThisSolr.start(home, List.of(SOLR_JAR))) {
      cores.assertSameAnswers(solr);
      cores.assertFilesUntouched(solr);

      // One core also takes up stored fields. The others keep their settings.
      solr.reload(solr.core("Gapfold"), CoreConfig.whole("Gapfold"));
      cores.update(solr);
      cores.merge(solr);
      for (String format : FORMATS) {
        IndexFiles files = solr.files(solr.core(format));
        assertEquals(Set.of(format), files.formats());
        assertEquals(Set.of(format.equals("Gapfold") ? format : LUCENE_FORMAT), files.codecs());
      }
    }
  }
}
