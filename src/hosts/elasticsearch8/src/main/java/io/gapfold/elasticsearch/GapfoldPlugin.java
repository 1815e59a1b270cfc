// SPDX-License-Identifier: Apache-2.0
package io.gapfold.elasticsearch;

import io.gapfold.Gapfold;
import io.gapfold.hosts.settings.FieldsSetting;
import io.gapfold.hosts.settings.FormatSetting;
import io.gapfold.hosts.settings.IndexFormats;
import io.gapfold.lucene.inspect.RunningDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.logging.log4j.LogManager;
import org.elasticsearch.common.settings.Setting;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.engine.EngineConfig;
import org.elasticsearch.index.engine.EngineFactory;
import org.elasticsearch.plugins.EnginePlugin;
import org.elasticsearch.plugins.Plugin;

/** Writes each index that has any of Gapfold's settings in the formats that they name. */
public final class GapfoldPlugin extends Plugin implements EnginePlugin {
  /** Each of these, when true, makes one of Elasticsearch's own modules supply the engine. */
  private static final List<String> OTHER_ENGINE_SETTINGS =
      List.of("index.xpack.ccr.following_index", "index.frozen", "index.source_only");

  /** Creates the plugin. Elasticsearch calls this. */
  public GapfoldPlugin() {
    LogManager.getLogger(GapfoldPlugin.class).info("Gapfold's decoder: {}", RunningDecoder.name());
  }

  @Override
  public List<Setting<?>> getSettings() {
    List<Setting<?>> settings = new ArrayList<>();
    for (FormatSetting format : FormatSetting.values()) {
      settings.add(
          Setting.simpleString(
              format.key(), FormatSetting.DEFAULT, format::validate, Setting.Property.IndexScope));
    }
    for (FieldsSetting fields : FieldsSetting.values()) {
      settings.add(Setting.stringListSetting(fields.key(), Setting.Property.IndexScope));
    }
    return settings;
  }

  @Override
  public Optional<EngineFactory> getEngineFactory(IndexSettings index) {
    Settings settings = index.getSettings();
    // Elasticsearch accepts any codec in Lucene's SPI here. Ours stand for both format settings.
    String codec = index.getValue(EngineConfig.INDEX_CODEC_SETTING);
    boolean codecIsGapfold = Gapfold.codecNames().contains(codec);
    boolean wanted = codecIsGapfold || IndexFormats.KEYS.stream().anyMatch(settings::hasValue);
    if (!wanted || hasOtherEngine(index)) {
      return Optional.empty();
    }
    String implied = codecIsGapfold ? codec : FormatSetting.DEFAULT;
    IndexFormats formats =
        IndexFormats.read(key -> settings.get(key, implied), settings::getAsList);
    return Optional.of(new GapfoldEngineFactory(formats));
  }

  /**
   * Followers and mounted snapshots inherit our settings from their source, and an index with two
   * engines does not open. They read Gapfold's segments through Lucene's SPI all the same.
   */
  private static boolean hasOtherEngine(IndexSettings index) {
    Settings settings = index.getSettings();
    return index.getIndexMetadata().isSearchableSnapshot()
        || index.getIndexVersionCreated().isLegacyIndexVersion()
        || OTHER_ENGINE_SETTINGS.stream().anyMatch(key -> settings.getAsBoolean(key, false));
  }
}
