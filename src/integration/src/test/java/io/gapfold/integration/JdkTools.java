// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** The JDK's own tools, run in this JVM. */
final class JdkTools {
  private JdkTools() {}

  /** Compiles a folder into a jar. The option says which kind of path the libraries are. */
  static Path compile(Path sources, String pathOption, List<Path> libraries, Path work)
      throws IOException {
    String classes = work.resolve("classes").toString();
    List<String> args =
        new ArrayList<>(List.of("-proc:none", "--release", "17", "-d", classes, pathOption));
    args.add(Jvm.join(libraries));
    Folders.files(sources).forEach(file -> args.add(sources.resolve(file).toString()));
    run("javac", args.toArray(String[]::new));
    Path jar = work.resolve("compiled.jar");
    run("jar", "--create", "--file", jar.toString(), "-C", classes, ".");
    return jar;
  }

  /** Runs one of the JDK's tools, and returns what it printed. */
  static String run(String tool, String... args) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text, true);
    int status = ToolProvider.findFirst(tool).orElseThrow().run(out, out, args);
    assertEquals(text.toString(), 0, status);
    return text.toString();
  }
}
