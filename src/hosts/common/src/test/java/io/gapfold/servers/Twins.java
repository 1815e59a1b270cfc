// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An index with Gapfold and one without, which start on the leader and get the same writes. */
final class Twins {
  /** Merges keep deleted documents, which count in scores, so that it matters not when they run. */
  private static final String KEEP_HISTORY = "'index.soft_deletes.retention.operations': 1000000";

  private static final String FIELDS = ClusterRule.FIELDS + ", '@timestamp': {'type': 'date'}";

  private final Index plain;
  private final Index gapfold;
  private final Map<Integer, ObjectNode> documents = new HashMap<>();
  private int added;
  private int edited;

  /** Takes the settings of both indexes and those that turn Gapfold on, as JSON members. */
  Twins(Index plain, Index gapfold, String shared, String formats) throws IOException {
    String leader = Index.on(plain.cluster().leader());
    this.plain = plain.create(FIELDS, KEEP_HISTORY, leader, shared);
    this.gapfold = gapfold.create(FIELDS, KEEP_HISTORY, leader, shared, formats);
  }

  Twins(Cluster cluster, String name, String shared, String formats) throws IOException {
    this(new Index(cluster, name + "-plain"), new Index(cluster, name), shared, formats);
  }

  Index gapfold() {
    return gapfold;
  }

  Index plain() {
    return plain;
  }

  /** Adds documents, as a new segment. */
  Twins add(int count) throws IOException {
    for (int n = added; n < added + count; n++) {
      documents.put(n, Europarl.document(n).put("@timestamp", "2026-01-01T00:00:00.000Z"));
    }
    for (Index index : both()) {
      index.load(added, added + count, documents::get);
    }
    added += count;
    return this;
  }

  /** Updates one of the oldest documents and deletes another, which changes their segment. */
  Twins edit() throws IOException {
    int updated = edited++;
    int deleted = edited++;
    for (Index index : both()) {
      index.rest().post(index.path("_update/" + updated), "{'doc': {'title': 'amended'}}");
      index.rest().delete(index.path("_doc/" + deleted));
      index.flush();
    }
    documents.get(updated).put("title", "amended");
    documents.remove(deleted);
    return this;
  }

  Twins merge() throws IOException {
    for (Index index : both()) {
      index.forceMerge(1);
    }
    return this;
  }

  Twins replicas(int count) throws IOException {
    for (Index index : both()) {
      String anywhere = "'index.routing.allocation.require._name': null";
      index
          .rest()
          .put(
              index.path("_settings"),
              "{'index.number_of_replicas': " + count + ", " + anywhere + "}");
    }
    return awaitGreen();
  }

  Twins awaitGreen() throws IOException {
    for (Index index : both()) {
      index.awaitGreen();
    }
    return this;
  }

  /** Asserts that a node's copies give the same hits and scores, and no document has changed. */
  Twins assertAlikeOn(Node node) throws IOException {
    Searches.of(gapfold, node).assertSameAs(Searches.of(plain, node));
    Map<Integer, ObjectNode> fetched = gapfold.documents();
    assertEquals(documents.keySet(), fetched.keySet());
    documents.forEach((id, document) -> assertEquals(document, fetched.get(id)));
    assertEquals(documents.get(edited - 2), gapfold.source(edited - 2));
    assertTrue(gapfold.source(edited - 1).isMissingNode());
    return this;
  }

  /** Asserts that the old segments take changes, and then merge with a new one. */
  void assertWritableOn(Node node) throws IOException {
    edit().add(200).merge().assertAlikeOn(node);
    assertEquals(1, gapfold.check().segments().names().size());
  }

  private List<Index> both() {
    return List.of(plain, gapfold);
  }
}
