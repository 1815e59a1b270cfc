// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** Gives a test indexes on the cluster. Afterwards the server runs CheckIndex on each of them. */
final class ClusterRule implements TestRule {
  /** The fields of a Europarl document. Offsets make the highlighter read the postings. */
  static final String FIELDS =
      "'n': {'type': 'integer'}, 'day': {'type': 'keyword'}, 'title': {'type': 'text'},"
          + " 'body': {'type': 'text', 'index_options': 'offsets'}";

  private static int created;

  private final List<Index> indexes = new ArrayList<>();
  private Cluster cluster;

  Cluster cluster() {
    return cluster;
  }

  Rest rest() throws IOException {
    return cluster.rest();
  }

  /** Creates an index for Europarl documents. The settings are JSON members. */
  Index create(String... settings) throws IOException {
    return createWithFields(FIELDS, settings);
  }

  Index createWithFields(String fields, String... settings) throws IOException {
    return expect().create(fields, settings);
  }

  /** Names an index that the test creates in a way of its own. */
  Index expect() {
    Index index = new Index(cluster, "index-" + created++);
    indexes.add(index);
    return index;
  }

  /** Asserts that a new index, a template and a closed index all refuse these settings. */
  void assertRefusedEverywhere(String members, String message) throws IOException {
    String settings = "{'settings': {" + members + "}}";
    rest().send("PUT", "/refused", settings).assertRefused(message);
    assertEquals(404, rest().send("GET", "/refused", "").status());

    String template = "{'index_patterns': ['refused*'], 'template': " + settings + "}";
    rest().send("PUT", "/_index_template/refused", template).assertRefused(message);

    Index index = create();
    rest().post(index.path("_close"));
    rest().send("PUT", index.path("_settings"), settings).assertRefused(message);
  }

  /** Deletes an index now, unchecked. */
  void delete(Index index) throws IOException {
    indexes.remove(index);
    rest().delete("/" + index.name());
  }

  @Override
  public Statement apply(Statement test, Description description) {
    return new Statement() {
      @Override
      public void evaluate() throws Throwable {
        cluster = Cluster.running();
        try {
          test.evaluate();
          checkIndexes();
        } finally {
          if (!indexes.isEmpty() && cluster.leader().isRunning()) {
            rest().send("DELETE", "/" + all().name() + "?ignore_unavailable=true", "");
          }
        }
      }
    };
  }

  private void checkIndexes() throws IOException {
    if (!indexes.isEmpty()) {
      all().check();
    }
  }

  private Index all() {
    return new Index(cluster, String.join(",", indexes.stream().map(Index::name).toList()));
  }
}
