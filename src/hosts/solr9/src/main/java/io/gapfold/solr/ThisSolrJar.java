// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

/** Which of the two Solr jars this is. */
final class ThisSolrJar {
  static final String NAME = "gapfold-solr";

  private ThisSolrJar() {}
}
