// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

/** What OpenSearch 2 and 3 have in common. */
interface OpenSearchHost extends Host {
  @Override
  default String product() {
    return "opensearch";
  }

  @Override
  default String nodeSettings(boolean leader) {
    return leader
        ? "cluster.initial_cluster_manager_nodes: "
            + Node.LEADER
            + "\nnode.roles: [cluster_manager, data]"
        : "node.roles: [data, " + snapshotRole() + "]\nnode.search.cache.size: 64mb";
  }

  /** The role of a node that serves searchable snapshots. */
  private String snapshotRole() {
    return major() == 2 ? "search" : "warm";
  }

  @Override
  default String plainFormat() {
    if (major() == 2) {
      return "Lucene912";
    }
    return version().startsWith("3.5.") ? "Lucene103" : "Lucene104";
  }

  @Override
  default String specialCodecSettings() {
    return "'index.knn': true";
  }

  @Override
  default String idFilterSettings() {
    return "'index.optimize_doc_id_lookup.fuzzy_set.enabled': true";
  }

  @Override
  default String idFilterFormat() {
    return "FuzzyFilterCodec99";
  }
}
