// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import io.gapfold.Gapfold;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.lucene.tests.util.LuceneTestCase.SuppressSysoutChecks;
import org.apache.solr.common.SolrInputDocument;

/** Prints the size table of docs/solr.md. It runs only when named with {@code -Dtest}. */
@SuppressSysoutChecks(bugUrl = "The table is the result")
public class ShardSizeReport extends NodeTestCase {
  public void testEuroparl() throws Exception {
    List<SolrInputDocument> documents = Europarl.documents(0, Integer.MAX_VALUE);
    StringBuilder table =
        new StringBuilder(
            "| format | whole shard, bytes | saving | terms and postings, bytes | saving |\n"
                + "|---|--:|--:|--:|--:|\n");
    IndexFiles twin = build("default", CoreConfig.plain(), documents);
    long twinPostings = postingsBytes(twin, IndexFiles.LUCENE_FORMAT);
    table.append(
        String.format(Locale.ROOT, "| default | %,d | | %,d | |%n", twin.bytes(), twinPostings));
    for (String format : Gapfold.formatNames()) {
      IndexFiles files = build(format, CoreConfig.gapfold(format), documents);
      long postings = postingsBytes(files, format);
      table.append(
          String.format(
              Locale.ROOT,
              "| `%s` | %,d | %.1f%% | %,d | %.1f%% |%n",
              format,
              files.bytes(),
              100 - 100.0 * files.bytes() / twin.bytes(),
              postings,
              100 - 100.0 * postings / twinPostings));
    }
    System.out.println(documents.size() + " documents\n" + table);
  }

  private static IndexFiles build(String name, CoreConfig config, List<SolrInputDocument> documents)
      throws Exception {
    Core core = node.create(name, config).index(documents);
    core.optimize(1);
    return node.files(core);
  }

  private static long postingsBytes(IndexFiles files, String format) throws Exception {
    assertEquals(Set.of(format), files.formats());
    long bytes = files.bytes(name -> name.contains("_" + format + "_"));
    assertTrue("the segment is not a compound file", bytes > 0);
    return bytes;
  }
}
