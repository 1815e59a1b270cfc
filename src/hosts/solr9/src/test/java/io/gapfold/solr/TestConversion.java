// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import static io.gapfold.solr.ThisSolr.LUCENE_FORMAT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.SegmentCommitInfo;
import org.apache.lucene.search.Sort;

/** Moving an existing core to Gapfold and back. */
public class TestConversion extends NodeTestCase {
  private static final String TIERED = "org.apache.solr.index.TieredMergePolicyFactory";
  private static final String SORTING = "org.apache.solr.index.SortingMergePolicyFactory";

  public void testSingleSegmentThereAndBack() throws Exception {
    Core core = node.create("single", CoreConfig.plain()).index(0, 300);
    List<String> answers = core.answers();

    node.reload(core, CoreConfig.gapfold());
    core.optimize(1);
    assertEquals("a plain optimize", Set.of(LUCENE_FORMAT), node.files(core).formats());

    convert(core, CoreConfig.gapfold().rewriting(), 1, "Gapfold");
    core.assertAnswers(answers);
    convert(core, CoreConfig.whole("Gapfold").rewriting(), 1, "Gapfold");
    assertEquals(Set.of("Gapfold"), node.files(core).codecs());
    core.assertAnswers(answers);
    convert(core, CoreConfig.plain().rewriting(), 1, LUCENE_FORMAT);
    assertEquals(Set.of(LUCENE_FORMAT), node.files(core).codecs());
    core.assertAnswers(answers);
  }

  public void testOldAndNewSegmentsSearchAndMergeTogether() throws Exception {
    Core twin = node.create("twin", CoreConfig.plain()).index(0, 300);
    Core core = node.create("mixed", CoreConfig.plain()).index(0, 150);
    node.reload(core, CoreConfig.whole("Gapfold"));
    core.index(150, 300);
    assertEquals(Set.of("Gapfold", LUCENE_FORMAT), node.files(core).formats());
    core.assertAnswers(twin.answers());

    convert(core, CoreConfig.whole("GapfoldCompact").rewriting(), 1, "GapfoldCompact");
    assertEquals(List.of(300), segmentSizes(core));
    core.assertAnswers(twin.answers());
  }

  public void testSegmentsCanBeRewrittenWithoutMergingThem() throws Exception {
    Core core = node.create("kept", CoreConfig.plain()).index(0, 30).index(30, 50).index(50, 60);
    convert(core, CoreConfig.gapfold().rewriting(), 1000, "Gapfold");
    assertEquals(List.of(30, 20, 10), segmentSizes(core));
  }

  public void testSegmentsTooLargeToMergeAreRewritten() throws Exception {
    Core core = node.create("large", CoreConfig.plain()).index(0, 100).index(100, 101);
    core.index(101, 102);
    String smallLimit = wrapping("in", TIERED) + setting("double", "in.maxMergedSegmentMB", "0.05");
    convert(core, CoreConfig.gapfold().rewriting(smallLimit), Integer.MAX_VALUE, "Gapfold");
    assertTrue(segmentSizes(core).contains(100));
  }

  public void testFieldWithNoLiveDocumentLeavesNoTrace() throws Exception {
    Core core = node.create("emptied", CoreConfig.gapfold());
    core.index(List.of(sdoc("id", "1", "title", "gone"), sdoc("id", "2", "body", "kept")));
    core.client().deleteById(core.name(), "1");
    convert(core, CoreConfig.plain().rewriting(), 1, LUCENE_FORMAT);
    assertEquals(1, core.count("*:*"));
  }

  public void testIndexSortSurvives() throws Exception {
    CoreConfig sorted =
        CoreConfig.plain().mergePolicy(SORTING, setting("str", "sort", "date desc"));
    Core core = node.create("sorted", sorted).index(0, 50);
    Sort sort = node.files(core).segments().info(0).info.getIndexSort();
    assertNotNull(sort);
    String wrapped = wrapping("in", SORTING) + setting("str", "in.sort", "date desc");
    convert(core, CoreConfig.whole("Gapfold").rewriting(wrapped), 1, "Gapfold");
    assertEquals(sort, node.files(core).segments().info(0).info.getIndexSort());
  }

  private static void convert(Core core, CoreConfig config, int maxSegments, String format)
      throws Exception {
    node.reload(core, config);
    core.optimize(maxSegments);
    assertEquals(Set.of(format), node.files(core).formats());
  }

  private static List<Integer> segmentSizes(Core core) throws Exception {
    List<Integer> sizes = new ArrayList<>();
    for (SegmentCommitInfo segment : node.files(core).segments()) {
      sizes.add(segment.info.maxDoc());
    }
    return sizes;
  }

  private static String wrapping(String prefix, String factory) {
    return setting("str", "wrapped.prefix", prefix) + setting("str", prefix + ".class", factory);
  }

  private static String setting(String type, String name, String value) {
    return "<" + type + " name=\"" + name + "\">" + value + "</" + type + ">";
  }
}
