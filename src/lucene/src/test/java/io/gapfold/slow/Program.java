// SPDX-License-Identifier: Apache-2.0
package io.gapfold.slow;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts a class in a JVM of its own, with the tests' class path. */
final class Program {
  private Program() {}

  static ProcessBuilder of(String heap, String mainClass, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-Xmx" + heap,
            "-ea:io.gapfold...",
            "-cp",
            System.getProperty("java.class.path"),
            mainClass));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  /** Runs a program to its end, fails unless it succeeds, and returns what it printed. */
  static String succeed(ProcessBuilder program) throws IOException, InterruptedException {
    Process process = program.start();
    try {
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(output.substring(Math.max(0, output.length() - 8000)), 0, process.waitFor());
      return output;
    } finally {
      process.destroyForcibly();
    }
  }
}
