// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import static org.junit.Assert.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** An index on the cluster, and what an operator does with it. */
record Index(Cluster cluster, String name) {
  static final String SETTING = "index.gapfold.postings_format";
  static final String STORED_SETTING = "index.gapfold.stored_fields_format";

  /** The JSON members that remove both format settings. */
  static final String NO_SETTINGS = "'" + SETTING + "': null, '" + STORED_SETTING + "': null";

  private static final String BASE_SETTINGS =
      "{'index.number_of_shards': 1, 'index.number_of_replicas': 0, 'index.refresh_interval': -1,"
          + " 'index.shard.check_on_startup': true}";

  private static final int BULK_SIZE = 1000;

  /** Returns the JSON member that selects a postings format. */
  static String format(String formatName) {
    return "'" + SETTING + "': '" + formatName + "'";
  }

  /** Returns the JSON member that selects a stored-fields format. */
  static String stored(String formatName) {
    return "'" + STORED_SETTING + "': '" + formatName + "'";
  }

  /** Returns the JSON members that select a format for both. */
  static String whole(String formatName) {
    return format(formatName) + ", " + stored(formatName);
  }

  /** Returns the JSON member that keeps an index on one node. */
  static String on(Node node) {
    return "'index.routing.allocation.require._name': '" + node.name() + "'";
  }

  Rest rest() throws IOException {
    return cluster.rest();
  }

  String path(String endpoint) {
    return "/" + name + "/" + endpoint;
  }

  /** Creates the index. Its fields and settings are JSON members. */
  Index create(String fields, String... settings) throws IOException {
    ObjectNode all = (ObjectNode) Rest.JSON.readTree(BASE_SETTINGS);
    all.setAll((ObjectNode) Rest.JSON.readTree("{" + String.join(", ", settings) + "}"));
    rest()
        .put("/" + name, "{'settings': " + all + ", 'mappings': {'properties': {" + fields + "}}}");
    return awaitGreen();
  }

  /** Has the server run CheckIndex. A shard that fails {@code check_on_startup} does not open. */
  Index check() throws IOException {
    rest().post(path("_close"));
    rest().post(path("_open"));
    return awaitGreen();
  }

  /** Adds the Europarl documents of a range, as a new segment. A document's id is its number. */
  Index load(int from, int to) throws IOException {
    return load(from, to, Europarl::document);
  }

  Index load(int from, int to, IntFunction<ObjectNode> document) throws IOException {
    write(from, to, document);
    return flush();
  }

  /** Adds documents, and leaves them in the transaction log. */
  void write(int from, int to, IntFunction<ObjectNode> document) throws IOException {
    for (int start = from; start < to; start += BULK_SIZE) {
      StringBuilder lines = new StringBuilder();
      for (int n = start; n < Math.min(to, start + BULK_SIZE); n++) {
        lines.append("{\"index\":{\"_id\":\"").append(n).append("\"}}\n");
        lines.append(document.apply(n)).append('\n');
      }
      rest().bulk(path("_bulk"), lines.toString());
    }
  }

  Index flush() throws IOException {
    rest().post(path("_flush"));
    rest().post(path("_refresh"));
    return this;
  }

  Index forceMerge(int segments) throws IOException {
    rest().post(path("_forcemerge?max_num_segments=" + segments));
    rest().post(path("_refresh"));
    return this;
  }

  /** Changes the settings of segments to come, which are JSON members. */
  Index set(String... settings) throws IOException {
    rest().post(path("_close"));
    rest().put(path("_settings"), "{" + String.join(", ", settings) + "}");
    rest().post(path("_open"));
    return awaitGreen();
  }

  Index awaitGreen() throws IOException {
    String health = "/_cluster/health/" + name + "?wait_for_status=green&timeout=90s";
    if (!rest().send("GET", health, "").succeeded()) {
      throw new AssertionError(
          name + " is not green: " + rest().send("GET", "/_cluster/allocation/explain", ""));
    }
    return this;
  }

  JsonNode search(String body) throws IOException {
    return rest().post(path("_search"), body);
  }

  int count(String query) throws IOException {
    return rest().post(path("_count"), "{'query': " + query + "}").get("count").asInt();
  }

  /** Gets a document by id; the node is missing if there is none. */
  JsonNode source(int id) throws IOException {
    Rest.Response response = rest().send("GET", path("_doc/" + id), "");
    assertEquals(
        response.toString(), response.succeeded(), response.body().get("found").asBoolean());
    return response.body().path("_source");
  }

  /**
   * Fetches every document, by id. Pages of neighbouring documents make the hosts read through a
   * merge's reader.
   */
  Map<Integer, ObjectNode> documents() throws IOException {
    Map<Integer, ObjectNode> documents = new HashMap<>();
    JsonNode page = rest().post(path("_search?scroll=1m"), "{'size': 1000, 'sort': '_doc'}");
    while (!page.at("/hits/hits").isEmpty()) {
      for (JsonNode hit : page.at("/hits/hits")) {
        documents.put(hit.get("_id").asInt(), (ObjectNode) hit.get("_source"));
      }
      String next = "{'scroll': '1m', 'scroll_id': " + page.get("_scroll_id") + "}";
      page = rest().post("/_search/scroll", next);
    }
    rest().delete("/_search/scroll/_all");
    return documents;
  }

  /** Reads the segments of every copy of the index from disk. */
  Segments segments() throws IOException {
    return new Segments(this);
  }
}
