// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import static io.gapfold.servers.Index.format;
import static io.gapfold.servers.Index.whole;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.Test;

/** What the server's previous major release wrote with Gapfold lives on in this one. */
public class TestMajorUpgrade {
  private static final String FIELD_LISTS =
      "'index.gapfold.wildcard_fields': 'body', 'index.gapfold.key_fields': '_id'";

  @Test
  public void indexesSurviveARollingUpgrade() throws IOException {
    Path previousPlugin = previousPlugin();
    Host previous = HostUnderTest.of(System.getProperty("previous.version"));
    try (Cluster cluster = new Cluster("major-upgrade", previous)) {
      Node first = cluster.other();
      Node last = cluster.leader();
      cluster.server().install(previousPlugin);
      last.start();
      Installation upgraded = cluster.unpack(Cluster.HOST).install(Installation.PLUGIN);
      first.runFrom(upgraded);
      // It finds the cluster only later.
      first.start();
      cluster.startLeaderAlone();

      // Each records another base codec, which the new release must find by its name.
      Twins usual = new Twins(cluster, "usual", "'index.codec': 'default'", whole("Gapfold"));
      String compact = whole("GapfoldCompact") + ", " + FIELD_LISTS;
      Twins cold = new Twins(cluster, "cold", "'index.codec': 'best_compression'", compact);
      Twins special =
          new Twins(cluster, "special", previous.specialCodecSettings(), whole("Gapfold"));
      Twins postings =
          new Twins(cluster, "postings", "'index.codec': 'default'", format("Gapfold"));
      List<Twins> all = List.of(usual, cold, special, postings);
      // Enough text for a merge to learn a model from.
      usual.add(1500).add(1500).merge();
      for (Twins twins : all) {
        twins.add(400).edit();
      }
      usual.assertAlikeOn(last).gapfold().segments().assertWhole("Gapfold");
      special.gapfold().segments().assertWhole("Gapfold");
      cold.gapfold().segments().assertStoredFields("GapfoldCompact");
      postings.gapfold().segments().assertFormat("Gapfold");
      Snapshot snapshot = Snapshot.take(usual.gapfold(), "fs");
      Map<Integer, ?> inSnapshot = usual.gapfold().documents();

      // While the releases are mixed, the newer node gets the older one's files and its writes.
      cluster.startNodes();
      assertEquals(List.of(previous.version(), Cluster.HOST.version()), versions(cluster));
      usual.replicas(1).edit().assertAlikeOn(first).replicas(0);
      first.kill();

      Map<Path, Integer> files = checksums(all);
      last.stop();
      last.runFrom(upgraded);
      cluster.startLeaderAlone();
      assertEquals(List.of(Cluster.HOST.version()), versions(cluster));
      assertEquals(files, checksums(all));

      for (Twins twins : all) {
        twins.assertAlikeOn(last).assertWritableOn(last);
      }
      usual.gapfold().segments().assertWhole("Gapfold");
      special.gapfold().segments().assertWhole("Gapfold");
      cold.gapfold().segments().assertStoredFields("GapfoldCompact");
      postings.gapfold().segments().assertFormat("Gapfold");

      Index restored = snapshot.restoreAs(new Index(cluster, "restored"));
      assertEquals(inSnapshot, restored.documents());
      restored.set(whole("default")).forceMerge(1);
      assertEquals(List.of(), restored.segments().filesThatMentionGapfold());
    }
  }

  /** A build of this module alone may skip the test aloud. CI may not. */
  private static Path previousPlugin() {
    Path zip = Path.of(System.getProperty("previous.zip")).normalize();
    if (!Files.exists(zip)) {
      String message = "NOT UPGRADED: build " + zip + " first.";
      assertNull(message, System.getenv("CI"));
      System.err.println(message);
      assumeTrue(message, false);
    }
    return zip;
  }

  private static List<String> versions(Cluster cluster) throws IOException {
    return cluster
        .rest()
        .get("/_cat/nodes?h=name,version&s=name&format=json")
        .findValuesAsText("version");
  }

  private static Map<Path, Integer> checksums(List<Twins> all) throws IOException {
    Map<Path, Integer> checksums = new TreeMap<>();
    for (Twins twins : all) {
      checksums.putAll(twins.awaitGreen().gapfold().segments().checksums());
    }
    return checksums;
  }
}
