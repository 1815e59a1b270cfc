// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.gapfold.Gapfold;
import io.gapfold.integration.programs.Indexes;
import io.gapfold.integration.programs.Shards;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs {@link Indexes} and {@link Shards}, and checks what they print. */
final class Programs {
  /** As {@link Shards} describes the three segments that it writes on Lucene 9.12. */
  static final String SEGMENTS_FROM_9 = "[Lucene912 with a model, Lucene912, Lucene912]";

  private Programs() {}

  static Command.Output indexes(Jvm jvm, List<String> formats, Path folder, String... steps)
      throws Exception {
    return jvm.run(Indexes.class, join(steps, folder.toString(), String.join(",", formats)));
  }

  static List<String> shards(Jvm jvm, Path folder, String... steps) throws Exception {
    return jvm.run(Shards.class, join(steps, folder.toString())).lines();
  }

  private static String[] join(String[] steps, String... before) {
    return Stream.concat(Stream.of(before), Stream.of(steps)).toArray(String[]::new);
  }

  /** Checks that {@link Indexes} verified an index of so many segments in each format. */
  static void assertVerified(
      Command.Output output, List<String> formats, String version, int segments) {
    for (String format : formats) {
      String line = format + " on " + version + ", segments: " + segments;
      assertTrue(output.out(), output.lines().contains(line));
    }
  }

  /** Checks what {@link Shards} printed at each step of verifying, for each codec. */
  static void assertSegments(List<String> output, String... steps) {
    List<String> expected = new ArrayList<>();
    for (String codec : Gapfold.codecNames()) {
      for (String step : steps) {
        expected.add(codec + ": " + step);
      }
    }
    assertEquals(expected, output);
  }
}
