// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.solr.embedded.JettySolrRunner;

/** Starts Solr from the tests' own class path, less every class of Gapfold. */
final class ClassPathSolr {
  private static final String PORT_LINE = "listening on ";

  private ClassPathSolr() {}

  static SolrProcess start(Path home, List<Path> webappJars, String... modules) throws IOException {
    List<String> classPath = classPathWithoutGapfold();
    webappJars.forEach(jar -> classPath.add(jar.toString()));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.add("-Dsolr.log.dir=" + home);
    command.add("-Dsolr.install.dir=" + SolrProcess.newInstallFolder(home, modules));
    command.add("-Dsolr.modules=" + String.join(",", modules));
    command.addAll(List.of(Main.class.getName(), home.toString()));
    Path errors = home.resolve("stderr.txt");
    ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
    builder.environment().put("CLASSPATH", String.join(File.pathSeparator, classPath));
    Process process = builder.start();
    BufferedReader output = process.inputReader(StandardCharsets.UTF_8);
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      if (line.startsWith(PORT_LINE)) {
        int port = Integer.parseInt(line.substring(PORT_LINE.length()));
        return new SolrProcess(home, port, process, process.getOutputStream());
      }
    }
    throw new IOException("Solr did not start: " + Files.readString(errors));
  }

  private static List<String> classPathWithoutGapfold() throws IOException {
    List<String> entries = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      try (URLClassLoader one =
          new URLClassLoader(new URL[] {Path.of(entry).toUri().toURL()}, null)) {
        if (one.findResource("io/gapfold/Gapfold.class") == null
            && one.findResource("io/gapfold/solr/GapfoldCodecFactory.class") == null) {
          entries.add(entry);
        }
      }
    }
    return entries;
  }

  /** Serves until its input ends, so it cannot outlive the tests. */
  static final class Main {
    private Main() {}

    public static void main(String[] args) throws Exception {
      int status = 1;
      try {
        JettySolrRunner jetty = Node.startJetty(Path.of(args[0]));
        System.out.println(PORT_LINE + jetty.getLocalPort());
        System.in.transferTo(OutputStream.nullOutputStream());
        jetty.stop();
        status = 0;
      } catch (Exception | Error e) {
        e.printStackTrace(System.err);
      }
      System.exit(status);
    }
  }
}
