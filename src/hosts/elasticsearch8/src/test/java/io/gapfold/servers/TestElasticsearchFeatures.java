// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import static io.gapfold.servers.Index.format;
import static io.gapfold.servers.Index.whole;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Rule;
import org.junit.Test;

/** Gapfold beside what only Elasticsearch has. */
public class TestElasticsearchFeatures {
  @Rule public final ClusterRule servers = new ClusterRule();

  @Test
  public void vectorsKeepTheirFormat() throws IOException {
    String fields =
        ClusterRule.FIELDS
            + ", 'v': {'type': 'dense_vector', 'dims': 2, 'similarity': 'l2_norm',"
            + " 'index_options': {'type': 'flat'}}";
    Vectors.assertSameNeighbours(
        servers.createWithFields(fields),
        servers.createWithFields(fields, whole("Gapfold")),
        "{'knn': {'field': 'v', 'query_vector': [100.3, 1], 'k': 5, 'num_candidates': 300,"
            + " 'filter': {'term': {'body': 'de'}}}}");
  }

  @Test
  public void aSourceOnlySnapshotRestoresWithItsOwnEngine() throws IOException {
    Index index = servers.create(format("Gapfold")).load(0, 50).set(whole("Gapfold"));
    index.load(50, 100).set("'index.compound_format': false").load(100, 150);
    index.rest().delete(index.path("_doc/60"));

    Index restored =
        Snapshot.take(index, "source", "'delegate_type': 'fs'").restoreAs(servers.expect());

    List<JsonNode> sources = restored.search("{'size': 200}").findValues("_source");
    assertEquals(
        IntStream.range(0, 150).filter(n -> n != 60).mapToObj(Europarl::document).toList(),
        sources);
  }

  @Test
  public void indexCodecStandsForBothSettingsAndKeepsTheMappingsFormats() throws IOException {
    String fields = ClusterRule.FIELDS + ", 'suggest': {'type': 'completion'}";
    Index index = servers.createWithFields(fields, "'index.codec': 'GapfoldCompact'");
    index.load(0, 100, n -> Europarl.document(n).put("suggest", "speech " + n));

    index.segments().assertWhole("GapfoldCompact");
    String search =
        "{'suggest': {'s': {'prefix': 'speech 1', 'completion': {'field': 'suggest'}}}}";
    assertEquals(5, index.search(search).at("/suggest/s/0/options").size());

    index.set("'index.codec': null", whole("default")).forceMerge(1);
    assertEquals(List.of(), index.segments().filesThatMentionGapfold());
  }

  @Test
  public void reopenConvertsEvenTheIndexThatADataStreamWritesTo() throws IOException {
    DataStream stream = new DataStream(servers.cluster(), "reopened").template();
    Index writeIndex = stream.load(0, 300);
    Searches expected = Searches.of(writeIndex);

    reopen(stream.whole(), whole("Gapfold")).forceMerge(1000);
    writeIndex.segments().assertWhole("Gapfold");
    Searches.of(writeIndex).assertSameAs(expected);

    reopen(stream.whole(), whole("default")).forceMerge(1000);
    reopen(stream.whole(), Index.NO_SETTINGS);
    stream.load(300, 310).segments().assertHostFormat();
    assertFalse(servers.rest().get(writeIndex.path("_settings")).toString().contains("gapfold"));
  }

  private static Index reopen(Index index, String settings) throws IOException {
    index.rest().put(index.path("_settings?reopen=true"), "{" + settings + "}");
    return index.awaitGreen();
  }

  /**
   * Beside a filtered source the host stores the whole one, for replicas. Once they have it, it
   * merges through a reader that hides that field, which a copy of the bytes would keep.
   */
  @Test
  public void aMergeDropsTheSourceThatWasKeptForRecovery() throws IOException {
    Index index = servers.expect();
    String settings =
        "{'number_of_replicas': 0, 'compound_format': false,"
            + " 'soft_deletes.retention_lease.sync_interval': '500ms', "
            + whole("Gapfold")
            + "}";
    String mappings =
        "{'_source': {'excludes': ['body']}, 'properties': {" + ClusterRule.FIELDS + "}}";
    index
        .rest()
        .put("/" + index.name(), "{'settings': " + settings + ", 'mappings': " + mappings + "}");
    index.load(0, 500).load(500, 1000).forceMerge(1);
    Await.until(
        "no replica could need the history",
        () ->
            index.rest().get(index.path("_stats?level=shards")).findPath("retaining_seq_no").asInt()
                >= 1000);

    long stored = index.load(1000, 1001).forceMerge(1).segments().storedFieldsBytes();

    // The bodies are a megabyte of text, and would take about half of that.
    assertTrue(stored + " bytes", stored < 125_000);
    assertEquals(Europarl.document(700).without("body"), index.source(700));
  }

  @Test
  public void diskUsageReportsGapfoldsBytes() throws IOException {
    JsonNode twin = diskUsage(servers.create().load(0, 1000).load(1000, 2000).forceMerge(1));
    Index index = servers.create(whole("Gapfold"), "'index.compound_format': false");
    // A fetch loads the model in the shard's own reader, which must not hide it from the analysis.
    index.load(0, 1000).load(1000, 2000).forceMerge(1).source(0);
    JsonNode usage = diskUsage(index);

    String postings = "/fields/body/inverted_index/total_in_bytes";
    double ratio = usage.at(postings).asDouble() / twin.at(postings).asDouble();
    assertTrue(usage.toString(), ratio > 1 / 3.0 && ratio < 1);
    double stored = index.segments().storedFieldsBytes();
    assertEquals(stored, usage.at("/all_fields/stored_fields_in_bytes").asDouble(), stored / 50);
  }

  private static JsonNode diskUsage(Index index) throws IOException {
    return index.rest().post(index.path("_disk_usage?run_expensive_tasks=true")).get(index.name());
  }
}
