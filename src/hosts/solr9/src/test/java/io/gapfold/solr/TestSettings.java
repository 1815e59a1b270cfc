// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import static io.gapfold.solr.Errors.assertRefused;
import static io.gapfold.solr.ThisSolr.LUCENE_FORMAT;

import io.gapfold.Gapfold;
import java.util.Map;
import java.util.Set;

/** The codec factory's settings, and what a wrong one does. */
public class TestSettings extends NodeTestCase {
  public void testSchemaHasTheLastWord() throws Exception {
    Core core = node.create("both", CoreConfig.gapfold().textFormat("GapfoldCompact")).index(0, 5);
    Map<String, Set<String>> formats = node.files(core).formatsByField();
    assertEquals(Set.of("GapfoldCompact"), formats.get("body"));
    assertEquals(Set.of("Gapfold"), formats.get("id"));
    String info = node.get("/both/admin/segments", "coreInfo=true").toString();
    assertTrue(info, info.contains("Gapfold(" + LUCENE_FORMAT + ")"));
  }

  public void testDefaultLeavesEveryChoiceToTheSchema() throws Exception {
    Core core = node.create("off", CoreConfig.gapfold("default").textFormat("Gapfold")).index(0, 5);
    Map<String, Set<String>> formats = node.files(core).formatsByField();
    assertEquals(Set.of("Gapfold"), formats.get("body"));
    assertEquals(Set.of(LUCENE_FORMAT), formats.get("id"));
  }

  public void testStoredFieldsAreASettingOfTheirOwn() throws Exception {
    Core postings = node.create("postings", CoreConfig.gapfold()).index(0, 5);
    assertEquals(Set.of(LUCENE_FORMAT), node.files(postings).codecs());

    Core stored = node.create("only-stored", CoreConfig.formats("default", "Gapfold")).index(0, 5);
    assertEquals(Set.of("Gapfold"), node.files(stored).codecs());
    assertEquals(Set.of(LUCENE_FORMAT), node.files(stored).formats());
    String info = node.get("/only-stored/admin/segments", "coreInfo=true").toString();
    assertTrue(info, info.contains("codec=Gapfold"));
  }

  public void testMisspeltFormatIsRefusedAndTheCoreRunsOn() throws Exception {
    Core core = node.create("running", CoreConfig.gapfold("\n  GapfoldGolomb\n")).index(0, 5);
    assertRefused(
        () -> node.create("misspelt", CoreConfig.gapfold("GapFold")),
        "Unknown postingsFormat \"GapFold\"",
        String.join(", ", Gapfold.formatNames()) + " and default");
    assertRefused(() -> node.reload(core, CoreConfig.gapfold("")), "Unable to reload core");
    assertEquals(10, core.index(5, 10).count("*:*"));
    assertEquals(Set.of("GapfoldGolomb"), node.files(core).formats());
  }

  public void testMisspeltFormatInTheSchemaIsRefused() throws Exception {
    Map<String, String> owners =
        Map.of(
            "<fieldType name=\"text\"", "field type \"text\"",
            "<field name=\"body\"", "field \"body\"",
            "<dynamicField name=\"*_offsets\"", "dynamic field \"*_offsets\"");
    int count = 0;
    for (Map.Entry<String, String> owner : owners.entrySet()) {
      String name = "schema" + count++;
      CoreConfig config =
          CoreConfig.gapfold("default")
              .schemaAttribute(owner.getKey(), "postingsFormat=\"Gapfld\"");
      assertRefused(
          () -> node.create(name, config),
          "Unknown postingsFormat \"Gapfld\" on the " + owner.getValue(),
          "Gapfold, GapfoldCompact, GapfoldGolomb, GapfoldInterpolative");
    }
  }

  public void testOtherMistakesAreRefused() {
    assertRefused(
        () -> node.create("setting", CoreConfig.withFactory("<str name=\"format\">Gapfold</str>")),
        "Unknown setting \"format\"",
        "[postingsFormat, storedFieldsFormat, compressionMode]");
    assertRefused(
        () -> node.create("stored", CoreConfig.whole("GapfoldGolomb")),
        "Unknown storedFieldsFormat \"GapfoldGolomb\"",
        "Gapfold, GapfoldCompact and default");
    String format = "<str name=\"postingsFormat\">Gapfold</str>";
    assertRefused(() -> node.create("twice", CoreConfig.withFactory(format + format)), "twice");
    String mode = "<str name=\"compressionMode\">BEST</str>";
    assertRefused(() -> node.create("mode", CoreConfig.withFactory(mode)), "compressionMode");
  }
}
