// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import static io.gapfold.servers.Index.whole;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.Rule;
import org.junit.Test;

/** Gapfold beside the engines and codecs that only OpenSearch has. */
public class TestOpenSearchEngines {
  @Rule public final ClusterRule servers = new ClusterRule();

  @Test
  public void aReplicaCopiesSegmentsUnderSegmentReplication() throws IOException {
    Index index =
        servers.create(
            whole("Gapfold"), "'index.replication.type': 'SEGMENT', 'index.number_of_replicas': 1");
    index.load(0, 200).load(200, 400);
    awaitReplica(index, 2);

    index.segments().assertWhole("Gapfold");
    Searches expected = Searches.of(servers.create().load(0, 400));
    Searches.of(index, servers.cluster().leader()).assertSameAs(expected);
    Searches.of(index, servers.cluster().other()).assertSameAs(expected);

    awaitReplica(index.set(whole("default")).forceMerge(1), 1);
    index.segments().assertHostFormat();
  }

  /** Waits until both copies search the same segments. */
  private static void awaitReplica(Index index, int segments) throws IOException {
    Await.until(
        "the replica has caught up",
        () -> {
          List<String> names = index.segments().names();
          return names.size() == 2 * segments && Set.copyOf(names).size() == segments;
        });
  }

  @Test
  public void aSnapshotIsSearchableWhereItLies() throws IOException {
    Index index = servers.create(whole("Gapfold")).load(0, 400);
    Index mounted =
        Snapshot.take(index, "fs").restoreAs(servers.expect(), "'storage_type': 'remote_snapshot'");
    Searches.of(mounted).assertSameAs(Searches.of(index));
    servers.delete(mounted);
  }

  @Test
  public void theBareCodecIsRefused() throws IOException {
    String settings = "{'settings': {'index.codec': 'GapfoldCompact'}}";
    servers.rest().send("PUT", "/refused", settings).assertRefused("cannot be [GapfoldCompact]");
    servers.assertRefusedEverywhere(
        "'index.codec': 'Gapfold'",
        "[index.codec] cannot be [Gapfold]; set [index.gapfold.postings_format] and"
            + " [index.gapfold.stored_fields_format] to that value instead");
  }
}
