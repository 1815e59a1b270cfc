// SPDX-License-Identifier: Apache-2.0
package io.gapfold.elasticsearch;

import org.apache.lucene.index.MergePolicy;
import org.elasticsearch.index.codec.CodecProvider;
import org.elasticsearch.index.engine.EngineConfig;

/** Copies an engine's configuration, which Elasticsearch 9 can do itself. */
final class EngineConfigs {
  private EngineConfigs() {}

  static EngineConfig copy(EngineConfig host, CodecProvider codecs, MergePolicy mergePolicy) {
    return EngineConfig.builder(host).codecProvider(codecs).mergePolicy(mergePolicy).build();
  }
}
