// SPDX-License-Identifier: Apache-2.0
package io.gapfold.elasticsearch;

import org.apache.lucene.index.MergePolicy;
import org.elasticsearch.index.codec.CodecProvider;
import org.elasticsearch.index.engine.EngineConfig;

/** Copies an engine's configuration, for which Elasticsearch 8 has no method. */
final class EngineConfigs {
  private EngineConfigs() {}

  static EngineConfig copy(EngineConfig host, CodecProvider codecs, MergePolicy mergePolicy) {
    return new EngineConfig(
        host.getShardId(),
        host.getThreadPool(),
        host.getThreadPoolMergeExecutorService(),
        host.getIndexSettings(),
        host.getWarmer(),
        host.getStore(),
        mergePolicy,
        host.getAnalyzer(),
        host.getSimilarity(),
        codecs,
        host.getEventListener(),
        host.getQueryCache(),
        host.getQueryCachingPolicy(),
        host.getTranslogConfig(),
        host.getFlushMergesAfter(),
        host.getExternalRefreshListener(),
        host.getInternalRefreshListener(),
        host.getIndexSort(),
        host.getCircuitBreakerService(),
        host.getGlobalCheckpointSupplier(),
        host.retentionLeasesSupplier(),
        host.getPrimaryTermSupplier(),
        host.getSnapshotCommitSupplier(),
        host.getLeafSorter(),
        host.getRelativeTimeInNanosSupplier(),
        host.getIndexCommitListener(),
        host.isPromotableToPrimary(),
        host.getMapperService());
  }
}
