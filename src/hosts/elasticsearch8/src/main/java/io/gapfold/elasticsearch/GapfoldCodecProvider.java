// SPDX-License-Identifier: Apache-2.0
package io.gapfold.elasticsearch;

import io.gapfold.FormatChooser;
import io.gapfold.Gapfold;
import io.gapfold.hosts.settings.IndexFormats;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.elasticsearch.common.util.BigArrays;
import org.elasticsearch.index.codec.CodecProvider;
import org.elasticsearch.index.codec.CodecService;
import org.elasticsearch.index.codec.bloomfilter.ES87BloomFilterPostingsFormat;

/** Elasticsearch's codecs, with Gapfold in place of their general-purpose formats. */
final class GapfoldCodecProvider implements CodecProvider {
  /** Elasticsearch's own general-purpose format. Release 9 gives most fields Lucene's. */
  private static final String PLAIN_FORMAT = "ES812Postings";

  private final CodecProvider host;
  private final IndexFormats formats;

  GapfoldCodecProvider(CodecProvider host, IndexFormats formats) {
    this.host = host;
    this.formats = formats;
  }

  /** Returns the host's codec that Gapfold's formats go over, for a value of index.codec. */
  static Codec baseCodec(CodecProvider host, String name) {
    // Under Gapfold's names the host has the bare codecs, which know nothing of the mappings.
    return host.codec(Gapfold.codecNames().contains(name) ? CodecService.DEFAULT_CODEC : name);
  }

  @Override
  public Codec codec(String name) {
    return formats.codec(baseCodec(host, name), GapfoldCodecProvider::chooser);
  }

  @Override
  public String[] availableCodecs() {
    return host.availableCodecs();
  }

  private static FormatChooser chooser(PostingsFormat gapfold) {
    // Ids keep their Bloom filter. Behind it Gapfold is as fast as the plain format, and smaller.
    PostingsFormat filtered =
        new ES87BloomFilterPostingsFormat(BigArrays.NON_RECYCLING_INSTANCE, field -> gapfold);
    return (field, current) -> {
      if (current instanceof ES87BloomFilterPostingsFormat) {
        return filtered;
      }
      return PLAIN_FORMAT.equals(current.getName()) || Gapfold.canReplace(current)
          ? gapfold
          : current;
    };
  }
}
