// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import org.apache.lucene.codecs.Codec;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.CodecFactory;
import org.apache.solr.core.SolrCore;
import org.apache.solr.util.plugin.SolrCoreAware;

public final class GapfoldCodecFactory extends CodecFactory implements SolrCoreAware {
  @Override
  public void init(NamedList<?> args) {
    throw new AssertionError();
  }

  @Override
  public void inform(SolrCore core) {
    throw new AssertionError();
  }

  @Override
  public Codec getCodec() {
    throw new AssertionError();
  }
}
