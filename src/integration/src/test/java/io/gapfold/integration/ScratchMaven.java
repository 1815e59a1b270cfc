// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Maven with a local repository of its own, so that nothing of ours reaches the user's or comes
 * from it. Every other group is a link into the user's, to save the downloads.
 */
final class ScratchMaven {
  private final Path repository;

  ScratchMaven(Path emptyFolder) throws IOException {
    repository = emptyFolder;
    Path shared = Path.of(Build.property("maven.sharedRepository")).toAbsolutePath();
    linkAllBut("io", shared, repository);
    if (Files.isDirectory(shared.resolve("io"))) {
      linkAllBut("gapfold", shared.resolve("io"), Files.createDirectory(repository.resolve("io")));
    }
  }

  private static void linkAllBut(String name, Path targets, Path links) throws IOException {
    for (Path target : Folders.children(targets)) {
      if (!target.endsWith(name)) {
        Files.createSymbolicLink(links.resolve(target.getFileName()), target);
      }
    }
  }

  /** Where a line's jar and POM are installed. */
  Path folderOf(Line line) {
    return repository.resolve("io/gapfold").resolve(line.artifact).resolve(Build.VERSION);
  }

  void run(Path project, String... args) throws IOException, InterruptedException {
    String mvn = Path.of(Build.property("maven.home"), "bin", "mvn").toString();
    List<String> command = new ArrayList<>(List.of(mvn, "-B", "-Dmaven.repo.local=" + repository));
    command.addAll(List.of(args));
    Command.run(project, command);
  }
}
