// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.util.IOUtils;
import org.junit.AssumptionViolatedException;

/** The last release, built from its commit in the checkout's history, once for each JDK. */
public final class Release {
  public static final String VERSION = Build.property("released.version");

  private static final String COMMIT = Build.property("released.commit");
  private static final Path FOLDER =
      Build.CHECKOUT.resolve("target/released/" + COMMIT + "-java" + Runtime.version().feature());

  private Release() {}

  /** A module's jar. It is found by its name, which stays when folders move. */
  public static Path jar(String artifact) throws IOException, InterruptedException {
    return file(artifact + "-" + VERSION + ".jar");
  }

  public static synchronized Path file(String name) throws IOException, InterruptedException {
    Build.assumeNotQuick();
    Path done = FOLDER.resolve("built");
    if (!Files.exists(done)) {
      build();
      Files.createFile(done);
    }
    for (Path file : Folders.files(FOLDER.resolve("checkout"))) {
      if (file.endsWith("target/" + name)) {
        return FOLDER.resolve("checkout").resolve(file);
      }
    }
    throw new AssertionError("Release " + VERSION + " built no " + name);
  }

  private static void build() throws IOException, InterruptedException {
    IOUtils.rm(FOLDER);
    Path zip = Files.createDirectories(FOLDER).resolve("sources.zip");
    try {
      Command.run(Build.CHECKOUT, List.of("git", "archive", "-o", zip.toString(), COMMIT));
    } catch (IOException | AssertionError e) {
      throw withoutHistory(e);
    }
    Path checkout = Folders.unzip(zip, FOLDER.resolve("checkout"));
    String mvn = Path.of(Build.property("maven.home"), "bin", "mvn").toString();
    List<String> command = new ArrayList<>(List.of(mvn, "-B", "-q", "-Dquick"));
    command.add("-Dmaven.repo.local=" + Build.property("maven.sharedRepository"));
    command.addAll(List.of("-Dmaven.test.skip=true", "package"));
    Command.run(checkout, command);
  }

  /** A source archive or a shallow clone may skip the comparison aloud. CI may not. */
  private static AssumptionViolatedException withoutHistory(Throwable cause) {
    String message =
        String.format(
            Locale.ROOT,
            "NOT COMPARED with release %s: git cannot find its commit, %s."
                + " Use a full clone, or run git fetch --unshallow.",
            VERSION,
            COMMIT);
    if (System.getenv("CI") != null) {
      throw new AssertionError(message, cause);
    }
    System.err.println(message);
    return new AssumptionViolatedException(message, cause);
  }
}
