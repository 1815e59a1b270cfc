// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.impl.Http2SolrClient;

/** What the tests must do differently for Solr 9. */
final class ThisSolr {
  /** The name of Lucene's own codec, and of its postings format. */
  static final String LUCENE_FORMAT = "Lucene912";

  static final String ALLOWED_PATHS_PROPERTY = "solr.allowPaths";

  private ThisSolr() {}

  static SolrClient newClient(String url) {
    return new Http2SolrClient.Builder(url)
        .withIdleTimeout(5, TimeUnit.MINUTES)
        .useHttp1_1(true)
        .build();
  }

  /**
   * Starts Solr as a process.
   *
   * @param webappJars go beside Lucene's jars
   * @param modules are created empty, and enabled
   */
  static SolrProcess start(Path home, List<Path> webappJars, String... modules) throws IOException {
    return ClassPathSolr.start(home, webappJars, modules);
  }
}
