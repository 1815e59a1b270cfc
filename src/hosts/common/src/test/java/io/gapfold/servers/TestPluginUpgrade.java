// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import static io.gapfold.servers.Index.format;
import static io.gapfold.servers.Index.stored;
import static org.junit.Assert.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import io.gapfold.integration.Release;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Test;

/** A node with the last release's plugin gets this one, and its indexes stay as they are. */
public class TestPluginUpgrade {
  @Test
  public void indexesAreUntouchedAndGoOnWorking() throws IOException, InterruptedException {
    Path released =
        Release.file(System.getProperty("plugin.artifact") + "-" + Release.VERSION + ".zip");
    try (Cluster cluster = new Cluster("plugin-upgrade", Cluster.HOST)) {
      Node node = cluster.leader();
      cluster.server().install(released);
      cluster.startLeaderAlone();
      assertEquals(Release.VERSION, pluginVersion(cluster));
      String filter = Cluster.HOST.idFilterSettings();
      Twins usual = new Twins(cluster, "usual", filter, format("Gapfold"));
      Twins cold =
          new Twins(cluster, "cold", "'index.codec': 'best_compression'", format("GapfoldCompact"));
      for (Twins twins : List.of(usual, cold)) {
        twins.add(400).add(400).edit();
      }
      Index both = new Index(cluster, "usual,cold");
      Searches before = Searches.of(both);
      List<Map<Path, Integer>> files = checksums(usual, cold);

      node.stop();
      cluster.server().removePlugin().install(Installation.PLUGIN);
      cluster.startLeaderAlone();

      assertEquals(System.getProperty("gapfold.version"), pluginVersion(cluster));
      Searches.of(both.awaitGreen()).assertSameAs(before);
      // Not even a force merge takes the old segments for ones that need converting.
      both.forceMerge(1000);
      assertEquals(files, checksums(usual, cold));
      for (Twins twins : List.of(usual, cold)) {
        twins.assertAlikeOn(node).assertWritableOn(node);
      }
      cold.gapfold().segments().assertFormat("GapfoldCompact");
      usual.gapfold().set(stored("Gapfold")).forceMerge(1).segments().assertWhole("Gapfold");
      usual.assertAlikeOn(node);
    }
  }

  private static String pluginVersion(Cluster cluster) throws IOException {
    for (JsonNode plugin : cluster.rest().get("/_cat/plugins?format=json")) {
      if (plugin.get("component").asText().equals("gapfold")) {
        return plugin.get("version").asText();
      }
    }
    throw new AssertionError("The node has no Gapfold");
  }

  private static List<Map<Path, Integer>> checksums(Twins one, Twins other) throws IOException {
    return List.of(
        one.awaitGreen().gapfold().segments().checksums(),
        other.awaitGreen().gapfold().segments().checksums());
  }
}
