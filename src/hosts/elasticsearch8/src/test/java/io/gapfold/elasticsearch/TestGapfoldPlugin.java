// SPDX-License-Identifier: Apache-2.0
package io.gapfold.elasticsearch;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Map;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.common.logging.LogConfigurator;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.IndexVersion;
import org.junit.BeforeClass;
import org.junit.Test;

/** Which indexes get Gapfold's engine. The distribution under test has few of the other engines. */
public class TestGapfoldPlugin {
  private static final String KEY = "index.gapfold.postings_format";

  @BeforeClass
  public static void setUpLogging() {
    LogConfigurator.configureESLogging();
  }

  @Test
  public void onlyAnIndexWithTheSettingIsClaimed() {
    assertFalse(claims(Map.of()));
    assertTrue(claims(Map.of(KEY, "Gapfold")));
    assertTrue(claims(Map.of(KEY, "default")));
    assertTrue(claims(Map.of("index.gapfold.stored_fields_format", "Gapfold")));
    assertTrue(claims(Map.of("index.gapfold.key_fields", "sku")));
    assertTrue(claims(Map.of("index.codec", "Gapfold")));
    assertFalse(claims(Map.of("index.codec", "best_compression")));
    assertTrue(claims(Map.of(KEY, "Gapfold", "index.xpack.ccr.following_index", "false")));
  }

  @Test
  public void anIndexWithAnEngineOfItsOwnIsNot() {
    assertFalse(claims(Map.of(KEY, "Gapfold", "index.xpack.ccr.following_index", "true")));
    assertFalse(claims(Map.of(KEY, "Gapfold", "index.frozen", "true")));
    assertFalse(claims(Map.of(KEY, "Gapfold", "index.source_only", "true")));
    assertFalse(claims(Map.of(KEY, "Gapfold", "index.store.type", "snapshot")));
  }

  private static boolean claims(Map<String, String> values) {
    Settings.Builder settings =
        Settings.builder().put(IndexMetadata.SETTING_VERSION_CREATED, IndexVersion.current());
    values.forEach(settings::put);
    IndexMetadata.Builder index = IndexMetadata.builder("index").settings(settings);
    return new GapfoldPlugin()
        .getEngineFactory(
            new IndexSettings(index.numberOfShards(1).numberOfReplicas(0).build(), Settings.EMPTY))
        .isPresent();
  }
}
