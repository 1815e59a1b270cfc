// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a process, and fails the test with its output unless it succeeds. */
final class Command {
  private static final int PATIENCE_MINUTES = 10;

  record Output(String out, String err) {
    List<String> lines() {
      return out.lines().toList();
    }
  }

  private Command() {}

  static Output run(Path folder, List<String> command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("gapfold", ".out");
    Path err = Files.createTempFile("gapfold", ".err");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
      Output output = new Output(read(out), read(err));
      String report = String.join(" ", command) + "\n" + output.out + output.err;
      assertTrue("It did not end: " + report, ended);
      assertEquals(report, 0, process.exitValue());
      return output;
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
      Files.delete(out);
      Files.delete(err);
    }
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
