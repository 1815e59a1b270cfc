// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A fresh JVM, with assertions on. */
final class Jvm {
  private final List<Path> classPath = new ArrayList<>();
  private final List<String> options = new ArrayList<>(List.of("-ea", "-XX:+UseSerialGC"));
  private Path home = Path.of(System.getProperty("java.home"));
  private Path folder = Build.MODULE.resolve("target");
  private boolean optimises;

  static String join(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  Jvm with(Path... jars) {
    classPath.addAll(List.of(jars));
    return this;
  }

  Jvm options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  Jvm home(Path javaHome) {
    home = javaHome;
    return this;
  }

  Jvm in(Path workingFolder) {
    folder = workingFolder;
    return this;
  }

  /** Keeps the optimising compiler, which short runs are faster without. */
  Jvm optimising() {
    optimises = true;
    return this;
  }

  /** Runs a class of this module. */
  Command.Output run(Class<?> program, String... args) throws IOException, InterruptedException {
    List<Path> entries = new ArrayList<>(classPath);
    entries.add(Build.MODULE.resolve("target/test-classes"));
    return options("-cp", join(entries), program.getName()).launch(args);
  }

  /** Runs whatever the options and arguments name. */
  Command.Output launch(String... args) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(home.resolve("bin/java").toString()));
    if (!optimises) {
      command.add("-XX:TieredStopAtLevel=1");
    }
    command.addAll(options);
    command.addAll(List.of(args));
    return Command.run(folder, command);
  }
}
