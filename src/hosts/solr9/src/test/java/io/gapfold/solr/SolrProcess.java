// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Solr in a JVM of its own, which has no class of Gapfold but those that a test installs. */
final class SolrProcess extends Node {
  private final Process process;

  SolrProcess(Path home, int port, Process process, AutoCloseable askToStop) {
    super(home, port, () -> stop(process, askToStop));
    this.process = process;
  }

  /** A folder beside the home for Solr's own files, which holds these modules, empty. */
  static Path newInstallFolder(Path home, String... modules) throws IOException {
    Path folder = Files.createTempDirectory(home.getParent(), "solr");
    for (String module : modules) {
      Files.createDirectories(folder.resolve("modules/" + module + "/lib/classes"));
    }
    return folder;
  }

  /** Ends the process with no chance to flush or close anything. */
  void kill() throws InterruptedException {
    process.toHandle().destroyForcibly();
    process.waitFor();
  }

  private static void stop(Process process, AutoCloseable askToStop) throws Exception {
    askToStop.close();
    if (!process.waitFor(2, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new IOException("Solr did not stop");
    }
  }
}
