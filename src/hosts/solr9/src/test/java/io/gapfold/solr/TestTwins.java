// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import static io.gapfold.solr.ThisSolr.LUCENE_FORMAT;

import io.gapfold.Gapfold;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.lucene.codecs.lucene90.Lucene90StoredFieldsFormat;
import org.apache.solr.client.solrj.request.ContentStreamUpdateRequest;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.util.ContentStreamBase;
import org.apache.solr.common.util.NamedList;

/** A core with Gapfold against its twin with Solr's defaults. */
public class TestTwins extends NodeTestCase {
  private static final int DOCUMENTS = 600;
  private static final int VECTOR_DIMENSIONS = 1025;
  private static final String BEST = "<str name=\"compressionMode\">BEST_COMPRESSION</str>";

  private static final List<String> COMPRESSING_FORMATS =
      List.of("Gapfold", "GapfoldCompact", "GapfoldInterpolative", "GapfoldGolomb");

  public void testEveryFormatIsSmallerWithTheSameAnswers() throws Exception {
    Core twin = node.create("twin", CoreConfig.plain()).index(0, DOCUMENTS);
    List<String> answers = twin.answers();
    assertEquals(Set.of(LUCENE_FORMAT), node.files(twin).formats());
    for (String format : COMPRESSING_FORMATS) {
      Core core = node.create(format, CoreConfig.gapfold(format)).index(0, DOCUMENTS);
      assertEquals(Set.of(format), node.files(core).formats());
      core.assertAnswers(answers);
      assertTrue(format, node.files(core).bytes() < node.files(twin).bytes());
    }
  }

  public void testFieldTypeTurnsItOnForItsFieldsAlone() throws Exception {
    Core twin = node.create("type-twin", CoreConfig.plain()).index(0, DOCUMENTS);
    Core core = node.create("type", CoreConfig.plain().textFormat("Gapfold")).index(0, DOCUMENTS);
    Set<String> gapfold = Set.of("Gapfold");
    Set<String> lucene = Set.of(LUCENE_FORMAT);
    assertEquals(
        Map.of("body", gapfold, "title", gapfold, "id", lucene, "date", lucene),
        node.files(core).formatsByField());
    core.assertAnswers(twin.answers());
    assertTrue(node.files(core).bytes() < node.files(twin).bytes());
  }

  public void testStoredFieldsBeatBestCompressionWithTheSameAnswers() throws Exception {
    Core twin =
        node.create(
            "stored-twin", CoreConfig.plain().codecFactory("solr.SchemaCodecFactory", BEST));
    twin.index(0, 1500).index(1500, 3000).optimize(1);
    List<String> answers = twin.answers();
    for (String format : Gapfold.codecNames()) {
      Core core = node.create("stored-" + format, CoreConfig.whole(format));
      core.index(0, 1500).index(1500, 3000).optimize(1);
      assertEquals(Set.of(format), node.files(core).codecs());
      assertEquals(Set.of(format), node.files(core).formats());
      core.assertAnswers(answers);
      assertTrue(
          format, node.files(core).storedFieldsBytes() < node.files(twin).storedFieldsBytes());

      // This reads the stored fields through a merge's reader, and closes that.
      String sizes = node.get("/" + core.name() + "/admin/segments", "rawSize=true").toString();
      assertTrue(sizes, sizes.contains("storedFields"));
      assertEquals(twin.get("2999").get("body"), core.get("2999").get("body"));
    }
  }

  public void testFieldTypesChooseTheDictionariesForWildcardsAndKeys() throws Exception {
    Core twin = node.create("dictionaries-twin", CoreConfig.plain());
    CoreConfig config =
        CoreConfig.gapfold()
            .textFormat("GapfoldWildcard")
            .schemaAttribute("<fieldType name=\"string\"", "postingsFormat=\"GapfoldKeys\"");
    Core core = node.create("dictionaries", config);
    for (Core each : List.of(twin, core)) {
      each.index(0, 400).index(300, DOCUMENTS).optimize(1);
    }

    Set<String> wildcard = Set.of("GapfoldWildcard");
    Set<String> keys = Set.of("GapfoldKeys");
    assertEquals(
        Map.of("body", wildcard, "title", wildcard, "id", keys, "date", keys),
        node.files(core).formatsByField());
    core.assertAnswers(twin.answers());
    for (String request : List.of("q=*missi*", "q=*tion", "q=*arl*ent*", "q=/.*(ropa|sident).*/")) {
      assertEquals(twin.answer(request), core.answer(request));
    }
    assertEquals(DOCUMENTS, core.count("*:*"));
    assertEquals("350", core.get("350").get("id"));
    assertNull(core.get("absent"));
  }

  public void testUpdatesDeletesAndGetById() throws Exception {
    Core twin = node.create("updates-twin", CoreConfig.plain());
    Core gapfold = node.create("updates", CoreConfig.whole("Gapfold"));
    for (Core core : List.of(twin, gapfold)) {
      core.index(0, DOCUMENTS / 2).index(DOCUMENTS / 2, DOCUMENTS);
      Object body = core.get("8").get("body");
      core.client().add(core.name(), sdoc("id", "7", "body", "replaced wholly"));
      core.client().add(core.name(), sdoc("id", "8", "title", Map.of("set", "retitled")));
      core.client().deleteById(core.name(), "9");
      assertEquals("replaced wholly", core.get("7").get("body"));
      assertEquals(body, core.get("8").get("body"));
      assertNull(core.get("9"));
      Errors.assertRefused(
          () -> core.client().add(core.name(), sdoc("id", "400", "_version_", 2)),
          "version conflict");
      core.client().deleteByQuery(core.name(), "id:[50 TO 59}");
      core.client().commit(core.name());
      assertEquals(1, core.count("id:7"));
      assertEquals(1, core.count("+id:7 +\"replaced wholly\""));
      assertEquals(1, core.count("+id:8 +title:retitled"));
      assertEquals(DOCUMENTS - 1 - 9 - 90, core.count("*:*"));
    }
    gapfold.assertAnswers(twin.answers());
    twin.optimize(1);
    gapfold.optimize(1);
    gapfold.assertAnswers(twin.answers());
    assertEquals(Set.of("Gapfold"), node.files(gapfold).formats());
  }

  public void testSolrsOwnChoicesStayInForce() throws Exception {
    Core twin =
        node.create(
            "choices-twin", CoreConfig.plain().codecFactory("solr.SchemaCodecFactory", BEST));
    Core core = node.create("choices", pinned(CoreConfig.withFactory(BEST)));
    twin.index(documentsWithEveryKindOfField());
    core.index(documentsWithEveryKindOfField());

    Map<String, Set<String>> formats = node.files(core).formatsByField();
    assertEquals(Set.of("FST50"), formats.remove("name_tag"));
    assertEquals(Set.of(LUCENE_FORMAT), formats.remove("date_pinned"));
    assertEquals(Set.of(Set.of("Gapfold")), Set.copyOf(formats.values()));
    assertEquals(
        "BEST_COMPRESSION",
        node.files(core).segments().info(0).info.getAttribute(Lucene90StoredFieldsFormat.MODE_KEY));
    assertEquals(LUCENE_FORMAT, node.files(core).segments().info(0).info.getCodec().getName());

    Core whole = node.create("choices-whole", pinned(CoreConfig.whole("Gapfold")));
    whole.index(documentsWithEveryKindOfField());
    assertEquals(node.files(core).formatsByField(), node.files(whole).formatsByField());
    assertEquals(twin.get("3").get("text_vector"), whole.get("3").get("text_vector"));

    // Each pattern shows that the section under test is not empty in both.
    Map<String, String> proofOfRequest = new LinkedHashMap<>();
    proofOfRequest.put("q={!knn f=text_vector topK=5}" + vector(3), "numFound=5");
    proofOfRequest.put(
        "q={!func}length_l&fq=length_l:[100 TO 2000]&stats=true&stats.field=length_l", "stddev=");
    proofOfRequest.put("q={!payload_score f=weight_payloads func=max}word", "score=101.0");
    proofOfRequest.put(
        "q=body_offsets:de&hl=true&hl.fl=body_offsets&hl.offsetSource=POSTINGS", "<em>de</em>");
    proofOfRequest.put("q={!join from=date_uninverted to=date}european", "European");
    for (String method : List.of("enum", "uif", "fc")) {
      proofOfRequest.put(
          "q=de&facet=true&facet.field=date_uninverted&facet.method=" + method,
          "date_uninverted=.\\d{4}-");
    }
    proofOfRequest.put("q=de&terms=true&terms.fl=body&terms.prefix=par", "parlament=");
    proofOfRequest.put("q=de&spellcheck=true&spellcheck.q=europaen", "suggestion=.european");
    for (Map.Entry<String, String> request : proofOfRequest.entrySet()) {
      String expected = twin.answer(request.getKey());
      assertTrue(request.toString(), Pattern.compile(request.getValue()).matcher(expected).find());
      assertEquals(expected, core.answer(request.getKey()));
      assertEquals(expected, whole.answer(request.getKey()));
    }
    String suggest =
        "qt=/suggest&q=*:*&suggest=true&suggest.dictionary=words&suggest.build=true"
            + "&suggest.q=eur&suggest.count=10";
    assertEquals(twin.answer(suggest), core.answer(suggest));
    assertTrue(core.answer(suggest).contains("europa"));
    assertEquals(1, tags(core, "who is member12 here").get("tagsCount"));
  }

  private static CoreConfig pinned(CoreConfig config) {
    return config.schemaAttribute("name=\"*_pinned\"", "postingsFormat=\"" + LUCENE_FORMAT + "\"");
  }

  private static NamedList<Object> tags(Core core, String text) throws Exception {
    ContentStreamUpdateRequest request = new ContentStreamUpdateRequest("/tag");
    request.addContentStream(new ContentStreamBase.StringStream(text, "text/plain"));
    request.setParam("field", "name_tag");
    return core.client().request(request, core.name());
  }

  private static List<SolrInputDocument> documentsWithEveryKindOfField() throws Exception {
    List<SolrInputDocument> documents = Europarl.documents(0, 200);
    for (int i = 0; i < documents.size(); i++) {
      SolrInputDocument document = documents.get(i);
      String body = (String) document.getFieldValue("body");
      document.addField("length_l", body.length());
      document.addField("body_offsets", body);
      document.addField("date_uninverted", document.getFieldValue("date"));
      document.addField("date_pinned", document.getFieldValue("date"));
      document.addField("weight_payloads", "word|" + i + " other|1");
      document.addField("name_tag", "member" + i);
      if (i < 20) {
        document.addField("text_vector", vector(i));
      }
    }
    return documents;
  }

  private static List<Float> vector(int seed) {
    List<Float> vector = new ArrayList<>();
    for (int i = 0; i < VECTOR_DIMENSIONS; i++) {
      vector.add(i < 2 ? seed : 0f);
    }
    return vector;
  }
}
