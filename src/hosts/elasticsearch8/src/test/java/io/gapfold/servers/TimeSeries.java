// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import static org.junit.Assert.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** An index in time-series mode, with the ids that the server gave its samples. */
record TimeSeries(Index index, List<String> ids) {
  private static final String FIELDS =
      "'@timestamp': {'type': 'date'}, 'host': {'type': 'keyword', 'time_series_dimension': true},"
          + " 'state': {'type': 'keyword'}, 'note': {'type': 'text'}";

  /** Writes 200 samples in two segments. The settings are JSON members. */
  static TimeSeries create(ClusterRule servers, String... settings) throws IOException {
    List<String> all = new ArrayList<>(List.of(settings));
    all.add("'index.mode': 'time_series', 'index.routing_path': 'host'");
    Index index = servers.createWithFields(FIELDS, all.toArray(String[]::new));
    TimeSeries series = new TimeSeries(index, new ArrayList<>());
    series.load(0, 100);
    series.load(100, 200);
    return series;
  }

  private void load(int from, int to) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (int n = from; n < to; n++) {
      lines.append("{\"create\":{}}\n").append(sample(n)).append('\n');
    }
    ids.addAll(index.rest().bulk(index.path("_bulk"), lines.toString()).findValuesAsText("_id"));
    index.flush();
  }

  static ObjectNode sample(int n) {
    ObjectNode sample = Rest.JSON.createObjectNode().put("@timestamp", 1_700_000_000_000L + n);
    return sample
        .put("host", "h" + n % 4)
        .put("state", "s" + n % 5)
        .put("note", "reading " + n % 3);
  }

  /** The ids and sources that searches by a keyword, by text and by id find, and one fetched. */
  List<JsonNode> answers() throws IOException {
    List<JsonNode> answers = new ArrayList<>();
    for (String query :
        List.of(
            "{'term': {'state': 's3'}}",
            "{'match_phrase': {'note': 'reading 2'}}",
            "{'ids': {'values': ['" + ids.get(7) + "', '" + ids.get(150) + "']}}")) {
      JsonNode hits = index.search("{'size': 200, 'sort': '@timestamp', 'query': " + query + "}");
      assertFalse(query, hits.at("/hits/hits").isEmpty());
      answers.addAll(hits.findValues("_id"));
      answers.addAll(hits.findValues("_source"));
    }
    answers.add(index.rest().get(index.path("_doc/" + ids.get(120))).required("_source"));
    return answers;
  }
}
