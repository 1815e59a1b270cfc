// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import static io.gapfold.servers.Index.whole;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import org.junit.Rule;
import org.junit.Test;

/** Gapfold and the k-NN plugin share an index. */
public class TestKnn {
  @Rule public final ClusterRule servers = new ClusterRule();

  // The faiss and nmslib engines need native libraries that the k-NN zip lacks.
  static final String FIELDS =
      ClusterRule.FIELDS
          + ", 'v': {'type': 'knn_vector', 'dimension': 2, 'method': {'name': 'hnsw', 'engine': 'lucene'}}";

  @Test
  public void aVectorIndexKeepsItsCodecAndConvertsBack() throws IOException {
    String knn = "'index.knn': true, 'index.knn.derived_source.enabled': false";
    Index index = servers.createWithFields(FIELDS, knn, whole("Gapfold"));
    Vectors.assertSameNeighbours(
        servers.createWithFields(FIELDS, knn),
        index,
        "{'query': {'knn': {'v': {'vector': [100.3, 1], 'k': 5, 'filter': {'term': {'body': 'de'}}}}}}");
    index.set(whole("default")).forceMerge(1).segments().assertHostFormat();
  }

  @Test
  public void theBareCodecIsRefusedHereToo() throws IOException {
    String settings = "{'settings': {'index.codec': 'GapfoldCompact', 'index.knn': true}}";
    servers.rest().send("PUT", "/refused", settings).assertRefused("cannot be [GapfoldCompact]");
  }

  @Test
  public void derivedSourceKeepsItsStoredFields() throws IOException {
    String derived = "'index.knn': true, 'index.knn.derived_source.enabled': true";
    // No vectors: k-NN 2's code for deriving them links only with its own patch release.
    Index index = servers.create(derived, whole("Gapfold")).load(0, 50).load(50, 100).forceMerge(1);

    Segments segments = index.segments();
    segments.assertFormat("Gapfold");
    assertEquals(segments.names(), index.forceMerge(1).segments().names());
    assertEquals(Europarl.document(60), index.source(60));
  }
}
