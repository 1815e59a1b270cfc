// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import static io.gapfold.servers.Index.format;
import static io.gapfold.servers.Index.on;
import static io.gapfold.servers.Index.whole;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;

/** What is left when the plugin is removed. */
public class TestWithoutPlugin {
  @Rule public final ClusterRule servers = new ClusterRule();

  @Test
  public void anIndexThatWentBackOpensAndTheOthersWaitUnharmed() throws IOException {
    String leader = on(servers.cluster().leader());
    String unchecked = "'index.shard.check_on_startup': false";
    Index postingsLeft = servers.create(format("Gapfold"), leader, unchecked).load(0, 50);
    Index wholeLeft = servers.create(whole("Gapfold"), leader, unchecked).load(0, 50);
    Index index = servers.create(whole("Gapfold"), leader).load(0, 400);
    // A field whose only document is gone must not keep naming Gapfold as its format.
    index.load(400, 401, n -> Europarl.document(n).put("rare", "word"));
    index.rest().delete(index.path("_doc/400"));
    index.flush().forceMerge(1).segments().assertWhole("Gapfold");
    index.set("'index.gapfold.key_fields': ['_id'], 'index.gapfold.wildcard_fields': ['day']");
    assertTrue(index.forceMerge(1).segments().postingsFormats().contains("GapfoldKeys"));

    String noLists = "'index.gapfold.wildcard_fields': null, 'index.gapfold.key_fields': null";
    index
        .set(whole("default"), noLists)
        .forceMerge(1)
        .set(Index.NO_SETTINGS)
        .segments()
        .assertHostFormat();
    Searches expected = Searches.of(index);
    servers.cluster().restartWithoutPlugin();

    Searches.of(index.awaitGreen()).assertSameAs(expected);
    assertFalse(index.rest().get(index.path("_settings")).toString().contains("gapfold"));
    assertEquals(450, index.load(400, 450).count("{'match_all': {}}"));
    boolean archived = Cluster.HOST.archivesUnknownSettings();
    awaitError(
        postingsLeft,
        archived
            ? "PostingsFormat with name 'Gapfold' does not exist"
            : "unknown setting [" + Index.SETTING + "]");
    awaitError(wholeLeft, "Codec with name 'Gapfold' does not exist");

    Cluster.running().rest().post("/_cluster/reroute?retry_failed");
    for (Index left : List.of(postingsLeft, wholeLeft)) {
      assertEquals(Europarl.document(49), left.awaitGreen().source(49));
      assertEquals(archived, left.rest().get(left.path("_settings")).findValue("archived") != null);
      left.set("'archived.*': null", whole("Gapfold")).load(50, 60);
      left.forceMerge(1).segments().assertWhole("Gapfold");
    }
  }

  private static void awaitError(Index index, String error) throws IOException {
    String shard = "{'index': '" + index.name() + "', 'shard': 0, 'primary': true}";
    Await.until(
        "the shard fails with: " + error,
        () -> index.rest().post("/_cluster/allocation/explain", shard).toString().contains(error));
  }
}
