// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import static io.gapfold.servers.Index.stored;
import static io.gapfold.servers.Index.whole;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gapfold.Gapfold;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Rule;
import org.junit.Test;

/** Every way of reading a document gives back what was stored, from fewer bytes. */
public class TestStoredFields {
  @Rule public final ClusterRule servers = new ClusterRule();

  /** Enough text for a merge to learn a model from. */
  private static final int DOCUMENTS = 3000;

  private static final String LOOSE_FILES = "'index.compound_format': false";

  @Test
  public void bothFormatsBeatBestCompressionAndGiveTheSameResults() throws IOException {
    Index twin = merged(servers.create("'index.codec': 'best_compression'", LOOSE_FILES));
    Searches expected = Searches.of(twin);
    long twinBytes = twin.segments().storedFieldsBytes();

    for (String formatName : Gapfold.codecNames()) {
      Index index = merged(servers.create(stored(formatName), LOOSE_FILES));
      Segments segments = index.segments();
      segments.assertStoredFields(formatName);
      assertEquals(twin.segments().postingsFormats(), segments.postingsFormats());
      long bytes = segments.storedFieldsBytes();
      assertTrue(formatName + ": " + bytes + " of " + twinBytes, bytes < twinBytes);
      Searches.of(index).assertSameAs(expected);

      index.rest().post(index.path("_update/5"), "{'doc': {'title': 'amended'}}");
      assertEquals(Europarl.document(5).put("title", "amended"), index.flush().source(5));
    }
  }

  @Test
  public void storedValuesKeepTheirTypesAndOrder() throws IOException {
    List<String> fields = new ArrayList<>(List.of("'parts': {'type': 'nested'}"));
    for (String type : List.of("keyword", "integer", "long", "float", "double", "binary", "ip")) {
      fields.add("'" + type + "': {'type': '" + type + "', 'store': true}");
    }
    String values =
        "'keyword': ['z', '', '\u4e2d\u6587'], 'integer': [7, -2147483648], 'long': [9007199254740993],"
            + " 'float': [-0.5], 'double': [1.0E-300], 'binary': ['AP8A'], 'ip': ['::1']";
    String document = "{" + values + ", 'parts': [{'a': 1}, {'a': 2}]}";
    Index index = servers.createWithFields(String.join(", ", fields), whole("Gapfold"));
    for (String id : List.of("first", "2")) {
      index.rest().put(index.path("_doc/" + id + "?routing=r&refresh=true"), document);
    }
    index.forceMerge(1).segments().assertWhole("Gapfold");

    JsonNode hits = index.search("{'stored_fields': ['*'], '_source': true}").at("/hits/hits");

    assertEquals(Set.of("first", "2"), Set.copyOf(hits.findValuesAsText("_id")));
    for (JsonNode hit : hits) {
      assertEquals(Rest.JSON.readTree("{" + values + "}"), hit.get("fields"));
      assertEquals(Rest.JSON.readTree(document), hit.get("_source"));
      assertEquals("r", hit.get("_routing").asText());
    }
  }

  @Test
  public void reindexCopiesEveryDocument() throws IOException {
    Index source = merged(servers.create(whole("Gapfold")));
    Index target = servers.create(whole("GapfoldCompact"));

    if (Cluster.HOST.hasReindex()) {
      String request =
          "{'source': {'index': '"
              + source.name()
              + "'}, 'dest': {'index': '"
              + target.name()
              + "'}}";
      source.rest().post("/_reindex", request);
    } else {
      // What that module does: a scroll in the order of the index, and bulk requests.
      Map<Integer, ObjectNode> documents = source.documents();
      target.write(0, documents.size(), documents::get);
    }

    target.flush().segments().assertWhole("GapfoldCompact");
    Map<Integer, ObjectNode> copies = target.documents();
    assertEquals(DOCUMENTS, copies.size());
    copies.forEach((id, copy) -> assertEquals(Europarl.document(id), copy));
  }

  private static Index merged(Index index) throws IOException {
    return index.load(0, DOCUMENTS / 2).load(DOCUMENTS / 2, DOCUMENTS).forceMerge(1);
  }
}
