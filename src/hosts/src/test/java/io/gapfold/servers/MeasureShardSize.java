// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import static io.gapfold.servers.Index.format;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.Rule;
import org.junit.Test;

/** Prints the size of a whole shard in each format. Run with {@code -Dit.test=MeasureShardSize}. */
public class MeasureShardSize {
  @Rule public final ClusterRule servers = new ClusterRule();

  private static final String FIELDS =
      "'title': {'type': 'text'}, 'day': {'type': 'keyword'}, 'body': {'type': 'text'}";

  @Test
  public void europarl() throws IOException {
    List<String> codecs = List.of("default", "best_compression");
    List<Long> twins = new ArrayList<>();
    StringBuilder table =
        new StringBuilder(
            "| format | `index.codec: default` | `best_compression` |\n|---|---|---|\n");
    for (String formatName : List.of("default", "Gapfold", "GapfoldCompact")) {
      table.append("| `").append(formatName).append("` |");
      for (String codec : codecs) {
        long bytes = shardBytes(formatName, codec);
        if (twins.size() < codecs.size()) {
          twins.add(bytes);
          table.append(String.format(Locale.ROOT, " %.1f MB |", bytes / 1e6));
        } else {
          double saving = 100 - 100.0 * bytes / twins.get(codecs.indexOf(codec));
          table.append(String.format(Locale.ROOT, " %.1f MB, %.0f%% less |", bytes / 1e6, saving));
        }
      }
      table.append('\n');
    }
    System.out.println(Europarl.size() + " documents on " + Cluster.HOST.product() + "\n" + table);
  }

  private long shardBytes(String formatName, String codec) throws IOException {
    Index index =
        servers.createWithFields(FIELDS, format(formatName), "'index.codec': '" + codec + "'");
    index.load(0, Europarl.size(), n -> Europarl.document(n).without("n")).forceMerge(1);
    assertEquals(Europarl.size(), index.count("{'match_all': {}}"));
    long bytes = index.segments().bytes();
    servers.delete(index);
    return bytes;
  }
}
