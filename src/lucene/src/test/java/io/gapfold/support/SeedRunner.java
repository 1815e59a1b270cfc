// SPDX-License-Identifier: Apache-2.0
package io.gapfold.support;

import com.carrotsearch.randomizedtesting.SeedUtils;
import io.gapfold.Gapfold;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.lucene.util.Version;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;
import org.junit.runner.notification.Failure;

/**
 * Runs the randomized suites on fresh seeds in one JVM, which stays warm. Each seed goes to the
 * next pair of suite and format. The argument is the number of seeds, or "each" for one to each
 * suite.
 */
public final class SeedRunner {
  private static final List<String> SUITES =
      List.of(
          "Test%sPostingsFormat",
          "lucene.TestRandomLayouts",
          "lucene.TestDuel",
          "lucene.TestLists",
          "lucene.TestDictionary",
          "lucene.TestImpacts",
          "lucene.TestSmallSegments",
          "lucene.TestDamage",
          "lucene.TestFaults",
          "lucene.TestConcurrentUse",
          "TestTurningItOn");

  private SeedRunner() {}

  public static void main(String[] args) throws ClassNotFoundException {
    List<String> suites = new ArrayList<>(SUITES);
    if (Version.LATEST.major >= 10) {
      suites.addAll(List.of("lucene.TestBulkPostings", "lucene.TestPrefetchAndHints"));
    }
    int count = args[0].equals("each") ? suites.size() : Integer.parseInt(args[0]);
    Random random = new Random();
    int firstFormat = random.nextInt(4);
    int failures = 0;
    for (int run = 0; run < count; run++) {
      int round = run / suites.size();
      int suite = run % suites.size();
      String format = Gapfold.formatNames().get((firstFormat + round + suite) % 4);
      String name = String.format(Locale.ROOT, suites.get(suite), format);
      failures += passes(name, format, SeedUtils.formatSeed(random.nextLong())) ? 0 : 1;
    }
    System.exit(failures == 0 ? 0 : 1);
  }

  private static boolean passes(String suite, String format, String seed)
      throws ClassNotFoundException {
    System.setProperty("tests.seed", seed);
    System.setProperty(FormatTestCase.ONLY_FORMAT, format);
    Class<?> type = Class.forName("io.gapfold." + suite, false, SeedRunner.class.getClassLoader());
    Result result = new JUnitCore().run(type);
    for (Failure failure : result.getFailures()) {
      System.out.println(failure.getTestHeader() + "\n" + failure.getTrace());
    }
    boolean passed = result.wasSuccessful() && result.getRunCount() > 0;
    System.out.printf(
        Locale.ROOT,
        "%s -pl src/lucene%d -Dtest=%s -Dtests.seed=%s -D%s=%s%s (%d ms)%n",
        passed ? "PASSED" : "FAILED",
        Version.LATEST.major,
        type.getSimpleName(),
        seed,
        FormatTestCase.ONLY_FORMAT,
        format,
        Boolean.getBoolean("tests.nightly") ? " -Dtests.nightly=true" : "",
        result.getRunTime());
    return passed;
  }
}
