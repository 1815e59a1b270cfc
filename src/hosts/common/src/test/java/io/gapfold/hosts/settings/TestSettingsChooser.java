// SPDX-License-Identifier: Apache-2.0
package io.gapfold.hosts.settings;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;

import io.gapfold.FormatChooser;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.junit.Test;

/** Which format the lists of fields give a field. */
public class TestSettingsChooser {
  private static final PostingsFormat PLAIN =
      ((PerFieldPostingsFormat) Codec.getDefault().postingsFormat()).getPostingsFormatForField("");

  @Test
  public void aStarStandsForAnyCharactersAndNothingElseIsSpecial() {
    assertMatches("*", List.of("a", "a.b"), List.of());
    assertMatches("a.b", List.of("a.b"), List.of("axb", "a.bc", "A.b"));
    assertMatches("*.raw", List.of("a.raw", "a.b.raw"), List.of("araw", "a.raw.x"));
    assertMatches("ab*ba", List.of("abba", "ab.ba"), List.of("aba"));
    assertMatches("a**b*b", List.of("abb", "axbxbxb"), List.of("ab", "xabb"));
    assertMatches("a?[b]", List.of("a?[b]"), List.of("axb", "b"));
  }

  @Test
  public void aFullNameBeatsAPatternAndKeysWinATie() {
    FormatChooser chooser =
        chooser("Gapfold", List.of("*_id", "both"), List.of("order_id", "*", "both"));
    assertEquals("GapfoldWildcard", chooser.choose("order_id", PLAIN).getName());
    assertEquals("GapfoldKeys", chooser.choose("user_id", PLAIN).getName());
    assertEquals("GapfoldKeys", chooser.choose("both", PLAIN).getName());
    assertEquals("GapfoldWildcard", chooser.choose("other", PLAIN).getName());
    assertEquals("Gapfold", chooser.choose("_id", PLAIN).getName());
  }

  @Test
  public void unlistedFieldsAndThoseThatTheHostKeepsAreLeftAlone() {
    FormatChooser chooser = chooser("default", List.of("_id"), List.of("suggest"));
    assertSame(PLAIN, chooser.choose("other", PLAIN));
    assertSame(PLAIN, chooser.choose("suggest", PLAIN));
    assertEquals("GapfoldKeys", chooser.choose("_id", PLAIN).getName());
  }

  @Test
  public void notEvenItsNameTakesIdsFromAFormatThatTheHostKeeps() {
    FormatChooser chooser =
        new SettingsChooser(
            "Gapfold",
            Map.of(FieldsSetting.KEYS, new FieldPatterns(List.of("_id"))),
            gapfold -> (field, current) -> current);
    assertSame(PLAIN, chooser.choose("_id", PLAIN));
  }

  private static void assertMatches(String pattern, List<String> matched, List<String> others) {
    FieldPatterns patterns = new FieldPatterns(List.of(pattern));
    assertEquals(
        pattern,
        matched,
        Stream.concat(matched.stream(), others.stream()).filter(patterns::matches).toList());
  }

  private static FormatChooser chooser(String others, List<String> keys, List<String> wildcard) {
    return new SettingsChooser(
        others,
        new TreeMap<>(
            Map.of(
                FieldsSetting.KEYS, new FieldPatterns(keys),
                FieldsSetting.WILDCARD, new FieldPatterns(wildcard))),
        gapfold -> (field, current) -> field.equals("suggest") ? current : gapfold);
  }
}
