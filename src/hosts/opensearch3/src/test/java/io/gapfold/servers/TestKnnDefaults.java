// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import static io.gapfold.servers.Index.whole;
import static org.junit.Assert.assertEquals;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.junit.Rule;
import org.junit.Test;

/** Unless told otherwise, k-NN 3 stores no vectors in a source, and puts them back on a fetch. */
public class TestKnnDefaults {
  @Rule public final ClusterRule servers = new ClusterRule();

  @Test
  public void storedFieldsStayKnnsAndVectorsComeBack() throws IOException {
    Index index = servers.createWithFields(TestKnn.FIELDS, "'index.knn': true", whole("Gapfold"));
    index.load(0, 50, TestKnnDefaults::document).load(50, 100, TestKnnDefaults::document);

    index.forceMerge(1).segments().assertFormat("Gapfold");
    assertEquals(document(60), index.source(60));
  }

  private static ObjectNode document(int n) {
    ObjectNode document = Europarl.document(n);
    document.putArray("v").add(n + 0.5).add(0.25);
    return document;
  }
}
