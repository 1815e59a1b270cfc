// SPDX-License-Identifier: Apache-2.0
package io.gapfold.hosts.settings;

import io.gapfold.FormatChooser;
import io.gapfold.Gapfold;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.apache.lucene.codecs.PostingsFormat;
import org.jspecify.annotations.Nullable;

/** Gives each field the postings format that the index settings ask for. */
final class SettingsChooser implements FormatChooser {
  private static final String ID_FIELD = "_id";

  private final String otherFieldsFormat;
  private final Map<FieldsSetting, FieldPatterns> lists;
  private final Function<PostingsFormat, FormatChooser> hostRule;

  /** Each format's chooser is made once, because fields share files only if they share a format. */
  private final Map<String, FormatChooser> chooserOfFormat = new ConcurrentHashMap<>();

  SettingsChooser(
      String otherFieldsFormat,
      Map<FieldsSetting, FieldPatterns> lists,
      Function<PostingsFormat, FormatChooser> hostRule) {
    this.otherFieldsFormat = otherFieldsFormat;
    this.lists = lists;
    this.hostRule = hostRule;
  }

  @Override
  public PostingsFormat choose(String field, PostingsFormat current) {
    String formatName = listedFormat(field, FieldPatterns::names);
    if (field.equals(ID_FIELD)) {
      // Only its full name takes the host's own filter off this field; "*_id" must not.
      if (formatName != null) {
        // A format that the host keeps, such as that of synthetic ids, is more than a filter.
        boolean kept = hostsChooser(formatName).choose(field, current) == current;
        return kept ? current : Gapfold.postingsFormat(formatName);
      }
    } else if (formatName == null) {
      formatName = listedFormat(field, FieldPatterns::matches);
    }
    formatName = Objects.requireNonNullElse(formatName, otherFieldsFormat);
    if (formatName.equals(FormatSetting.DEFAULT)) {
      return current;
    }
    return hostsChooser(formatName).choose(field, current);
  }

  private FormatChooser hostsChooser(String formatName) {
    return chooserOfFormat.computeIfAbsent(
        formatName, name -> hostRule.apply(Gapfold.postingsFormat(name)));
  }

  private @Nullable String listedFormat(String field, BiPredicate<FieldPatterns, String> holds) {
    for (Map.Entry<FieldsSetting, FieldPatterns> list : lists.entrySet()) {
      if (holds.test(list.getValue(), field)) {
        return list.getKey().formatName();
      }
    }
    return null;
  }
}
