// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.SolrInputDocument;

/** Cores that one node writes and a later one takes over, beside a twin without Gapfold. */
final class UpgradedCores {
  private static final String TWIN = "twin";
  private static final int DOCUMENTS = 1500;

  private final List<String> names;
  private final Map<String, Map<String, Long>> checksums = new HashMap<>();
  private final List<String> answers;

  /** Gives each core a merged segment and a flushed one, both with deletions. */
  UpgradedCores(Node node, Map<String, CoreConfig> configs)
      throws IOException, SolrServerException {
    names = List.copyOf(configs.keySet());
    answers = write(node.create(TWIN, CoreConfig.plain())).answers();
    for (String name : names) {
      Core core = write(node.create(name, configs.get(name)));
      checksums.put(name, node.files(core).checksums());
    }
  }

  private static Core write(Core core) throws IOException, SolrServerException {
    core.index(0, 600).index(600, DOCUMENTS - 100).optimize(1);
    core.index(DOCUMENTS - 100, DOCUMENTS);
    core.client().deleteById(core.name(), List.of("9", "1450"));
    core.client().commit(core.name());
    return core;
  }

  void assertFilesUntouched(Node node) throws IOException {
    for (String name : names) {
      assertEquals(name, checksums.get(name), node.files(node.core(name)).checksums());
    }
  }

  /** The hits, scores and stored text are those that the first node gave. */
  void assertSameAnswers(Node node) throws IOException, SolrServerException {
    for (String name : names) {
      node.core(name).assertAnswers(answers);
    }
  }

  /** Adds, replaces, deletes, and changes one field of a document, which fetches the others. */
  void update(Node node) throws IOException, SolrServerException {
    Object body = Europarl.documents(8, 9).get(0).getFieldValue("body");
    for (Core core : withTwin(node)) {
      SolrInputDocument change = new SolrInputDocument("id", "8");
      change.addField("title", Map.of("set", "retitled"));
      core.client().add(core.name(), change);
      core.client().deleteById(core.name(), "10");
      core.index(DOCUMENTS - 20, DOCUMENTS + 100);
      assertEquals(1, core.count("+id:8 +title:retitled"));
      assertEquals(body, core.get("8").get("body"));
      assertNull(core.get("10"));
      assertEquals(DOCUMENTS + 100 - 3, core.count("*:*"));
    }
    assertSameAsTwin(node);
  }

  void merge(Node node) throws IOException, SolrServerException {
    for (Core core : withTwin(node)) {
      core.optimize(1);
      assertEquals(1, node.files(core).segments().size());
    }
    assertSameAsTwin(node);
  }

  private void assertSameAsTwin(Node node) throws IOException, SolrServerException {
    List<String> expected = node.core(TWIN).answers();
    for (String name : names) {
      node.core(name).assertAnswers(expected);
    }
  }

  private List<Core> withTwin(Node node) {
    List<Core> cores = new ArrayList<>(List.of(node.core(TWIN)));
    names.forEach(name -> cores.add(node.core(name)));
    return cores;
  }
}
