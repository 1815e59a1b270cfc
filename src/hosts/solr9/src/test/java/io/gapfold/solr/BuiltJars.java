// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import java.nio.file.Path;

/** The packaged jars, as Maven names them to the tests that install them. */
final class BuiltJars {
  /** For the major release under test. */
  static final Path SOLR_JAR = Path.of(System.getProperty("gapfold.solrJar"));

  static final Path LUCENE_JAR = Path.of(System.getProperty("gapfold.luceneJar"));

  private BuiltJars() {}
}
