// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import static io.gapfold.servers.Index.whole;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.Rule;
import org.junit.Test;

/** A time series neither indexes nor stores its ids. Its codec makes them up on every read. */
public class TestSyntheticIds {
  @Rule public final ClusterRule servers = new ClusterRule();

  @Test
  public void idsAndStoredFieldsStayTheHostsWhateverTheSettingsSay() throws IOException {
    for (String codec : List.of("'index.codec': 'default'", "'index.codec': 'best_compression'")) {
      TimeSeries twin = TimeSeries.create(servers, codec);
      TimeSeries series =
          TimeSeries.create(servers, codec, whole("Gapfold"), "'index.gapfold.key_fields': '_id'");
      Index index = series.index();
      assertEquals(twin.answers(), series.answers());

      for (TimeSeries each : List.of(twin, series)) {
        servers.rest().delete(each.index().path("_doc/" + each.ids().get(3)));
        each.index().flush().forceMerge(1);
      }
      assertEquals(twin.answers(), series.answers());
      assertEquals(199, index.count("{'match_all': {}}"));
      String duplicate = TimeSeries.sample(8).toString();
      assertEquals(409, servers.rest().send("POST", index.path("_doc"), duplicate).status());

      Segments segments = index.segments();
      segments.assertStoredFields("default");
      assertEquals(Set.of("Gapfold", "TSDBSyntheticId"), segments.postingsFormats());
      assertEquals(segments.names(), index.forceMerge(1).segments().names());

      index.set(whole("default"), "'index.gapfold.key_fields': null").forceMerge(1);
      assertEquals(List.of(), index.segments().filesThatMentionGapfold());
      assertEquals(twin.answers(), series.answers());
    }
  }
}
