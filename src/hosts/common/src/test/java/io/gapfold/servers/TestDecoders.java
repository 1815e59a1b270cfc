// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import static io.gapfold.servers.Index.format;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import org.junit.Rule;
import org.junit.Test;

/** One node can run vector code and one cannot. Each says so, and they answer alike. */
public class TestDecoders {
  @Rule public final ClusterRule servers = new ClusterRule();

  @Test
  public void theVectorDecoderRunsBehindThePluginsClassLoader() throws IOException {
    Node plain = servers.cluster().leader();
    Node vectors = servers.cluster().other();
    assertTrue(plain.log(), plain.log().contains("Gapfold's decoder: plain"));
    assertTrue(vectors.log(), vectors.log().contains("Gapfold's decoder: vector-"));

    Searches expected = Searches.of(servers.create().load(0, 1500));
    Index index = servers.create(format("Gapfold"), "'index.number_of_replicas': 1").load(0, 1500);
    Searches.of(index, plain).assertSameAs(expected);
    Searches.of(index, vectors).assertSameAs(expected);
  }
}
