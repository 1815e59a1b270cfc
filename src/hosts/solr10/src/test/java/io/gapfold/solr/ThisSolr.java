// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.jetty.HttpJettySolrClient;

/** What the tests must do differently for Solr 10. */
final class ThisSolr {
  static final String LUCENE_FORMAT = "Lucene103";
  static final String ALLOWED_PATHS_PROPERTY = "solr.security.allow.paths";

  private ThisSolr() {}

  static SolrClient newClient(String url) {
    return new HttpJettySolrClient.Builder(url)
        .withIdleTimeout(5, TimeUnit.MINUTES)
        .useHttp1_1(true)
        .build();
  }

  static SolrProcess start(Path home, List<Path> webappJars, String... modules) throws Exception {
    return Installation.of(10).start(home, webappJars, modules);
  }
}
