// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import java.util.Map;
import org.apache.lucene.util.Version;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;

/** Names the right jar to an operator who took the old one along to another major release. */
final class SupportedSolr {
  /** Solr and its Lucene have the same major release. */
  private static final Map<Integer, String> JARS = Map.of(9, "gapfold-solr", 10, "gapfold-solr10");

  private SupportedSolr() {}

  static void check() {
    int major = Version.LATEST.major;
    String rightJar = JARS.get(major);
    if (!ThisSolrJar.NAME.equals(rightJar)) {
      throw new SolrException(
          ErrorCode.SERVER_ERROR,
          "The "
              + ThisSolrJar.NAME
              + " jar does not support Solr "
              + major
              + (rightJar == null
                  ? ""
                  : ": replace it with the " + rightJar + " jar, and restart Solr"));
    }
  }
}
