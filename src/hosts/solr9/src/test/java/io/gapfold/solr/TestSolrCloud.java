// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import static io.gapfold.solr.ThisSolr.LUCENE_FORMAT;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.tests.util.LuceneTestCase.SuppressFileSystems;
import org.apache.solr.SolrTestCaseJ4.SuppressSSL;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.request.CollectionAdminRequest;
import org.apache.solr.cloud.SolrCloudTestCase;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.core.SolrCore;
import org.apache.solr.embedded.JettySolrRunner;
import org.junit.After;
import org.junit.BeforeClass;

/** Gapfold under Solr's sharding, replication and backups, on two nodes. */
@SuppressSSL
@SuppressFileSystems("*") // Solr opens its folders by name, past the mock file systems.
public class TestSolrCloud extends SolrCloudTestCase {
  @BeforeClass
  public static void startCluster() throws Exception {
    System.setProperty(ThisSolr.ALLOWED_PATHS_PROPERTY, "*");
    configureCluster(2)
        .addConfig("plain", CoreConfig.plain().writeTo(createTempDir()))
        .addConfig("gapfold", CoreConfig.whole("Gapfold").writeTo(createTempDir()))
        .configure();
  }

  @After
  public void deleteCollections() throws Exception {
    cluster.deleteAllCollections();
  }

  public void testShardedCollectionMatchesItsTwinAndRestores() throws Exception {
    Core twin = create("twin", "plain", 2, 1).index(0, 400);
    Core collection = create("sharded", "gapfold", 2, 1).index(0, 400);
    assertFormat("twin", LUCENE_FORMAT);
    assertFormat("sharded", "Gapfold");
    List<String> answers = twin.answers();
    collection.assertAnswers(answers);

    String location = createTempDir().toString();
    CollectionAdminRequest.backupCollection("sharded", "backup")
        .setLocation(location)
        .process(cluster.getSolrClient());
    CollectionAdminRequest.restoreCollection("restored", "backup")
        .setLocation(location)
        .process(cluster.getSolrClient());
    cluster.waitForActiveCollection("restored", 2, 2);
    // A restore can return, with its replicas active, while its shards are still under
    // construction.
    waitForState(
        "the shards are active", "restored", (nodes, state) -> state.getActiveSlices().size() == 2);
    assertFormat("restored", "Gapfold");
    new Core(cluster.getSolrClient(), "restored").assertAnswers(answers);
  }

  public void testReplicaRecoversAndTakesOver() throws Exception {
    Core collection = create("replicated", "gapfold", 1, 2).index(0, 100);
    JettySolrRunner leader =
        cluster.getReplicaJetty(getCollectionState("replicated").getLeader("shard1"));
    JettySolrRunner follower = cluster.getJettySolrRunner(0);
    if (follower == leader) {
      follower = cluster.getJettySolrRunner(1);
    }

    stop(follower);
    // More updates than the transaction log keeps, so the follower must copy the segments.
    collection.index(100, 400);
    List<String> answers = collection.answers();
    start(follower);
    assertFormat("replicated", "Gapfold");

    stop(leader);
    waitForState(
        "the follower leads",
        "replicated",
        (nodes, state) -> leads(state.getLeader("shard1"), nodes));
    try (SolrClient client = follower.newClient()) {
      Core survivor = new Core(client, "replicated");
      assertEquals(400, survivor.count("*:*"));
      survivor.assertAnswers(answers);
    } finally {
      start(leader);
    }
  }

  public void testEveryReplicaConvertsThereAndBack() throws Exception {
    upload("moving", CoreConfig.plain());
    Core collection = create("moving", "moving", 1, 2).index(0, 300);
    List<String> answers = collection.answers();
    convert(collection, CoreConfig.whole("Gapfold"), "Gapfold");
    collection.assertAnswers(answers);
    convert(collection, CoreConfig.plain(), LUCENE_FORMAT);
    collection.assertAnswers(answers);
  }

  private static boolean leads(Replica leader, Set<String> liveNodes) {
    return leader != null && leader.isActive(liveNodes);
  }

  private static void convert(Core collection, CoreConfig config, String format) throws Exception {
    upload(collection.name(), config.rewriting());
    CollectionAdminRequest.reloadCollection(collection.name()).process(cluster.getSolrClient());
    collection.optimize(1);
    assertFormat(collection.name(), format);
  }

  private static void upload(String name, CoreConfig config) throws Exception {
    cluster.uploadConfigSet(config.writeTo(createTempDir()), name);
  }

  private static Core create(String name, String config, int shards, int replicas)
      throws Exception {
    CollectionAdminRequest.createCollection(name, config, shards, replicas)
        .process(cluster.getSolrClient());
    cluster.waitForActiveCollection(name, shards, shards * replicas);
    return new Core(cluster.getSolrClient(), name);
  }

  private static void stop(JettySolrRunner node) throws Exception {
    cluster.stopJettySolrRunner(node);
    cluster.waitForJettyToStop(node);
  }

  private static void start(JettySolrRunner node) throws Exception {
    cluster.startJettySolrRunner(node, true);
    cluster.waitForActiveCollection("replicated", 2, TimeUnit.MINUTES, 1, 2);
  }

  /** Checks the files of the collection's two replicas. */
  private static void assertFormat(String collection, String format) throws Exception {
    List<Replica> replicas = getCollectionState(collection).getReplicas();
    assertEquals(2, replicas.size());
    for (Replica replica : replicas) {
      JettySolrRunner node = cluster.getReplicaJetty(replica);
      try (SolrCore core = node.getCoreContainer().getCore(replica.getCoreName())) {
        IndexFiles files = new IndexFiles(Path.of(core.getIndexDir()));
        assertEquals(replica.getCoreName(), Set.of(format), files.formats());
        assertEquals(replica.getCoreName(), Set.of(format), files.codecs());
      }
    }
  }
}
