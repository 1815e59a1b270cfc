// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.Test;

/** The jars link on every release that they support, but for the code that a release never runs. */
public class TestLinkage {
  /** Code that runs from a minor release of Lucene 10 on, behind a flag or as its override. */
  private static final Map<String, Integer> RUNS_FROM =
      Map.of(
          "RoutingCompoundFormat.getCompoundReader", 1,
          "StreamingVisitor.binaryField", 2,
          "StreamingVisitor.visitBinary", 2,
          "BlockPostingsEnum.nextPostings", 3,
          "ReadHints.withHints", 3,
          "BlockImpacts", 4,
          "BlockImpacts.<init>", 4,
          "BlockImpacts.getImpacts", 4);

  /** Code that runs up to 10.3. */
  private static final List<String> IMPACT_LISTS =
      List.of(
          "ImpactLists",
          "ImpactLists$PairList",
          "ImpactLists$PairList.<init>",
          "ImpactLists$PairList.fill",
          "ImpactLists$PairList.get",
          "ImpactLists$PairList.lambda$fill$0");

  @Test
  public void lucene9() throws IOException {
    assertEquals(Map.of(), Linkage.faults(Line.LUCENE9.jar(), Line.LUCENE9.lucene("core")));
  }

  @Test
  public void everyReleaseOfLucene10() throws IOException {
    Line.assumeLucene10();
    for (Lucene10Release release : Lucene10Release.all()) {
      Set<String> unused = new TreeSet<>(release.minor() > 3 ? IMPACT_LISTS : List.of());
      RUNS_FROM.keySet().stream()
          .filter(code -> release.minor() < RUNS_FROM.get(code))
          .forEach(unused::add);
      Map<String, Set<String>> faults = Linkage.faults(Line.LUCENE10.jar(), release.core());
      assertEquals("On " + release + ", these lack: " + faults, unused, faults.keySet());
    }
  }
}
