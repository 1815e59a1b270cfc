// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers.scripts;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.elasticsearch.common.settings.Setting;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.IndexService;
import org.elasticsearch.plugins.Plugin;
import org.elasticsearch.plugins.ScriptPlugin;
import org.elasticsearch.script.DocReader;
import org.elasticsearch.script.ScoreScript;
import org.elasticsearch.script.ScriptContext;
import org.elasticsearch.script.ScriptEngine;
import org.elasticsearch.search.lookup.SearchLookup;

/**
 * Stands in for Painless, which the distribution under test lacks. Its one script does what this
 * would: {@code double sum = _termStats.termPositions().getSum(); return sum +
 * _termStats.termPositions().getCount()}.
 */
public final class TermStatsPlugin extends Plugin implements ScriptPlugin, ScriptEngine {
  public static final String LANGUAGE = "positions_twice";

  /** Elasticsearch leaves this setting to its tests' plugins. It saves one test half a minute. */
  @Override
  public List<Setting<?>> getSettings() {
    return List.of(IndexService.RETENTION_LEASE_SYNC_INTERVAL_SETTING);
  }

  @Override
  public ScriptEngine getScriptEngine(Settings settings, Collection<ScriptContext<?>> contexts) {
    return this;
  }

  @Override
  public String getType() {
    return LANGUAGE;
  }

  @Override
  public Set<ScriptContext<?>> getSupportedContexts() {
    return Set.of(ScoreScript.CONTEXT);
  }

  @Override
  public <T> T compile(
      String name, String code, ScriptContext<T> context, Map<String, String> options) {
    ScoreScript.Factory factory = PositionsTwice::new;
    return context.factoryClazz.cast(factory);
  }

  private record PositionsTwice(Map<String, Object> params, SearchLookup lookup)
      implements ScoreScript.LeafFactory {
    @Override
    public boolean needs_score() {
      return false;
    }

    @Override
    public boolean needs_termStats() {
      return true;
    }

    @Override
    public ScoreScript newInstance(DocReader reader) {
      return new ScoreScript(params, lookup, reader) {
        @Override
        public double execute(ExplanationHolder explanation) {
          double sum = get_termStats().termPositions().getSum();
          return sum + get_termStats().termPositions().getCount();
        }
      };
    }
  }
}
