// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration;

import static io.gapfold.integration.Programs.assertSegments;
import static io.gapfold.integration.Programs.shards;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The launcher builds the command line on an older Lucene 10, which opens what that converts. */
public class TestConvertForOlderLucene {
  private static final int MINOR_OF_SOLR_10 = 3;

  @Rule public final TemporaryFolder temp = new TemporaryFolder();

  @Test
  public void theWriterOpensTheResult() throws Exception {
    Line.assumeLucene10();
    Path checkout = copyOfSources();
    for (Lucene10Release release : Lucene10Release.lastOfEachMinor()) {
      if (Build.IS_SLOW || release.minor() == MINOR_OF_SOLR_10) {
        Path source = temp.newFolder().toPath();
        Path target = temp.newFolder().toPath();
        shards(release.jvm(), source, "write");
        convert(checkout, release, source.resolve("Gapfold"), target, "GapfoldCompact");
        convert(checkout, release, source.resolve("GapfoldCompact"), target, "Gapfold");
        assertSegments(
            shards(release.jvm(), target, "update", "merge", "verify"),
            "[" + release.codec() + " with a model]");
      }
    }
  }

  private static void convert(
      Path checkout, Lucene10Release release, Path from, Path to, String codec) throws Exception {
    String lucene = "GAPFOLD_LUCENE=" + release;
    String target = to.resolve(codec).toString();
    Command.run(
        checkout,
        List.of("env", lucene, "./gapfold", "convert", from.toString(), target, "--codec", codec));
  }

  // A build in the checkout itself would replace jars that other tests are running.
  private Path copyOfSources() throws IOException {
    Path copy = temp.newFolder().toPath().resolve("checkout");
    Files.walkFileTree(
        Build.CHECKOUT,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            return folder.endsWith("target") || folder.endsWith(".git")
                ? FileVisitResult.SKIP_SUBTREE
                : visitFile(folder, attributes);
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            Files.copy(
                file,
                copy.resolve(Build.CHECKOUT.relativize(file)),
                StandardCopyOption.COPY_ATTRIBUTES);
            return FileVisitResult.CONTINUE;
          }
        });
    return copy;
  }
}
