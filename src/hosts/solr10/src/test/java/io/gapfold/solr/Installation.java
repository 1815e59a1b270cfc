// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.util.NamedList;
import org.junit.AssumptionViolatedException;

/** An unpacked distribution of Solr. Each start runs a fresh copy of it, by its own script. */
record Installation(Path folder) {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  /** Without one, a test is skipped aloud. In CI it fails. */
  static Installation of(int major) {
    String variable = "SOLR_" + major + "_INSTALL_DIR";
    String folder = System.getenv(variable);
    if (folder != null) {
      return new Installation(Path.of(folder));
    }
    String message =
        "NOT TESTED on Solr 10: set " + variable + " to an unpacked Solr " + major + ".";
    if (System.getenv("CI") != null) {
      throw new AssertionError(message);
    }
    System.err.println(message);
    throw new AssumptionViolatedException(message);
  }

  Path script() {
    return folder.resolve("bin/solr");
  }

  SolrProcess start(Path home, List<Path> webappJars, String... modules) throws Exception {
    Installation copy = copyTo(SolrProcess.newInstallFolder(home, modules));
    for (Path jar : webappJars) {
      Files.copy(
          jar, copy.folder.resolve("server/solr-webapp/webapp/WEB-INF/lib/" + jar.getFileName()));
    }
    ProcessBuilder builder =
        new ProcessBuilder(copy.script().toString(), "start", "-f", "--user-managed", "--force");
    int port;
    try (ServerSocket http = new ServerSocket(0, 0, LOOPBACK);
        ServerSocket stop = new ServerSocket(0, 0, LOOPBACK)) {
      port = http.getLocalPort();
      builder.command().addAll(List.of("-p", Integer.toString(port)));
      builder.environment().put("STOP_PORT", Integer.toString(stop.getLocalPort()));
    }
    configure(builder.environment(), home, modules);
    Path console = home.resolve("console.txt");
    Process process = builder.redirectErrorStream(true).redirectOutput(console.toFile()).start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    SolrProcess solr = new SolrProcess(home, port, process, process::destroy);
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
    while (!hasLoadedItsCores(solr, home)) {
      if (process.waitFor(200, TimeUnit.MILLISECONDS) || System.nanoTime() - deadline > 0) {
        solr.close();
        throw new IOException("Solr did not start: " + Files.readString(console));
      }
    }
    return solr;
  }

  private static void configure(Map<String, String> environment, Path home, String... modules) {
    environment.keySet().removeIf(name -> name.matches("SOLR_.*|ZK_.*|CLASSPATH"));
    // Up to Java 23 the script turns on a security manager, which the codec must live with.
    environment.put(
        "SOLR_JAVA_HOME",
        environment.getOrDefault("JAVA_21_HOME", System.getProperty("java.home")));
    environment.put("SOLR_INCLUDE", "/dev/null"); // No settings of this machine's own Solr.
    environment.put("SOLR_HOME", home.toString());
    environment.put("SOLR_LOGS_DIR", home.toString());
    environment.put("SOLR_MODULES", String.join(",", modules));
    environment.put("SOLR_OPTS", "-XX:TieredStopAtLevel=1");
    environment.put("GC_TUNE", "-XX:+UseSerialGC");
  }

  private Installation copyTo(Path target) throws IOException {
    for (String part : List.of("bin", "server")) {
      try (Stream<Path> files = Files.walk(folder.resolve(part))) {
        for (Path file : files.toList()) {
          Files.copy(
              file, target.resolve(folder.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
        }
      }
    }
    return new Installation(target);
  }

  // Solr 10 answers requests before that. A core that has failed to load counts.
  private static boolean hasLoadedItsCores(Node solr, Path home) throws IOException {
    NamedList<Object> response;
    try {
      response = solr.get("/admin/cores", "action=STATUS&indexInfo=false");
    } catch (IOException | SolrServerException | SolrException notYet) {
      return false;
    }
    try (Stream<Path> folders = Files.list(home)) {
      return folders
          .filter(core -> Files.exists(core.resolve("core.properties")))
          .map(core -> core.getFileName().toString())
          .allMatch(
              core ->
                  response._get(List.of("status", core, "startTime"), null) != null
                      || response._get(List.of("initFailures", core), null) != null);
    }
  }
}
