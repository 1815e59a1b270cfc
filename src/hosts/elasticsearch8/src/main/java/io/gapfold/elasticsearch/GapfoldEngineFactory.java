// SPDX-License-Identifier: Apache-2.0
package io.gapfold.elasticsearch;

import io.gapfold.hosts.settings.IndexFormats;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.StoredFieldsFormat;
import org.apache.lucene.codecs.lucene90.Lucene90StoredFieldsFormat;
import org.elasticsearch.index.codec.zstd.Zstd814StoredFieldsFormat;
import org.elasticsearch.index.engine.Engine;
import org.elasticsearch.index.engine.EngineConfig;
import org.elasticsearch.index.engine.EngineFactory;
import org.elasticsearch.index.engine.InternalEngineFactory;

/** Opens Elasticsearch's own engine, with the codec and the merge policy wrapped. */
final class GapfoldEngineFactory implements EngineFactory {
  private final IndexFormats formats;

  GapfoldEngineFactory(IndexFormats formats) {
    this.formats = formats;
  }

  @Override
  public Engine newReadWriteEngine(EngineConfig host) {
    String codecName = host.getIndexSettings().getValue(EngineConfig.INDEX_CODEC_SETTING);
    Codec hostCodec = GapfoldCodecProvider.baseCodec(host.getCodecProvider(), codecName);
    IndexFormats possible =
        onlyCompresses(hostCodec.storedFieldsFormat()) ? formats : formats.withHostsStoredFields();
    EngineConfig config =
        EngineConfigs.copy(
            host,
            new GapfoldCodecProvider(host.getCodecProvider(), possible),
            possible.mergePolicy(host.getMergePolicy()));
    // A recovering shard must remember its deletes, or a late replayed write revives a document.
    config.setEnableGcDeletes(host.isEnableGcDeletes());
    return new InternalEngineFactory().newReadWriteEngine(config);
  }

  /**
   * False for a format that adds to what is stored, as a time series' does its synthetic ids, and
   * for one that is unknown and so might.
   */
  private static boolean onlyCompresses(StoredFieldsFormat format) {
    return format.getClass() == Lucene90StoredFieldsFormat.class
        || format.getClass() == Zstd814StoredFieldsFormat.class;
  }
}
