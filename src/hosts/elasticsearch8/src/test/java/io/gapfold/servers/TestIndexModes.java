// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import static io.gapfold.servers.Index.whole;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.Set;
import org.junit.Rule;
import org.junit.Test;

/** Logs and time series, which sort their documents and rebuild their sources. */
public class TestIndexModes {
  @Rule public final ClusterRule servers = new ClusterRule();

  private static final String DOC_VALUES = "PerFieldDocValuesFormat.format";

  @Test
  public void logsGiveTheSameResultsAndKeepTheirDocValuesFormat() throws IOException {
    Twins logs =
        new Twins(servers.expect(), servers.expect(), "'index.mode': 'logsdb'", whole("Gapfold"));
    logs.add(400).assertWritableOn(servers.cluster().leader());

    logs.gapfold().segments().assertWhole("Gapfold");
    assertSameDocValues(logs.plain(), logs.gapfold());
  }

  @Test
  public void aTimeSeriesGivesTheSameResultsAndKeepsItsDocValuesFormat() throws IOException {
    // Elasticsearch 9 otherwise has synthetic ids, which have a test of their own.
    String storedIds =
        Cluster.HOST.major() == 8
            ? "'index.codec': 'default'"
            : "'index.mapping.synthetic_id': false";
    TimeSeries twin = TimeSeries.create(servers, storedIds);
    TimeSeries series = TimeSeries.create(servers, storedIds, whole("Gapfold"));

    series.index().forceMerge(1).segments().assertWhole("Gapfold");
    assertEquals(twin.answers(), series.answers());
    assertSameDocValues(twin.index(), series.index());
  }

  private static void assertSameDocValues(Index twin, Index index) throws IOException {
    Set<String> formats = index.segments().fieldAttribute(DOC_VALUES);
    assertTrue(formats.toString(), formats.stream().anyMatch(name -> name.contains("TSDB")));
    assertEquals(twin.segments().fieldAttribute(DOC_VALUES), formats);
  }
}
