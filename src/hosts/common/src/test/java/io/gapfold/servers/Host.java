// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.Version;

/** What differs between the servers. Each plugin module supplies {@code HostUnderTest.of}. */
interface Host {
  String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

  /** Keeps the optimising compiler for the hottest code, so that it takes little of few cores. */
  List<String> LATE_OPTIMISER =
      List.of(
          "-XX:Tier4InvocationThreshold=500000",
          "-XX:Tier4MinInvocationThreshold=60000",
          "-XX:Tier4CompileThreshold=1500000",
          "-XX:Tier4BackEdgeThreshold=4000000");

  /**
   * Options for every node's JVM: small, quick to start, and strict about Gapfold and Lucene. A
   * measurement gives its own, in the property {@code servers.jvm}.
   */
  List<String> JVM_OPTIONS =
      List.of(
          System.getProperty(
                  "servers.jvm",
                  "-Xms512m -Xmx512m -XX:-AlwaysPreTouch -ea:io.gapfold... -ea:org.apache.lucene... "
                      + QUICK_COMPILER)
              .split(" +"));

  /** The options for the node of this configuration. Vector code needs the optimising compiler. */
  static List<String> jvmOptions(Path config) {
    boolean runsVectors = Version.LATEST.major >= 10 && !config.getParent().endsWith(Node.LEADER);
    return JVM_OPTIONS.stream()
        .flatMap(
            option ->
                runsVectors && option.equals(QUICK_COMPILER)
                    ? LATE_OPTIMISER.stream()
                    : Stream.of(option))
        .toList();
  }

  /** The directory into which Maven copied what the servers are made of. */
  static Path downloads() {
    return Path.of(System.getProperty("servers.directory"));
  }

  /** The directory that holds the classes of these tests. */
  static Path testClasses() throws IOException {
    try {
      return Path.of(Host.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  /** The server's release, such as 8.19.4. */
  String version();

  default int major() {
    return Integer.parseInt(version().split("\\.")[0]);
  }

  /** The JDK to run the server on. Skips the calling test if this machine has none that can. */
  default Path javaHome() throws IOException {
    return Path.of(System.getProperty("java.home"));
  }

  /** Puts the server in the sandbox's home directory, without Gapfold. */
  void unpack(Sandbox sandbox) throws IOException;

  void installPlugin(Sandbox sandbox, Path zip) throws IOException;

  void removePlugin(Sandbox sandbox) throws IOException;

  /** The name of a node's settings file, without {@code .yml}. */
  String product();

  /** The node settings that are this host's own, as lines of YAML. */
  String nodeSettings(boolean leader);

  /** The command that runs a node in the foreground. */
  ProcessBuilder nodeCommand(Sandbox sandbox, Path config);

  /** The command that runs a script below {@code bin}, with a node's configuration. */
  ProcessBuilder toolCommand(Sandbox sandbox, Path config, String script);

  /** Whether the server under test has the module behind {@code _reindex}. */
  default boolean hasReindex() {
    return false;
  }

  /** Whether a cluster that starts without a plugin renames that plugin's index settings. */
  default boolean archivesUnknownSettings() {
    return true;
  }

  /** The SPI name of the postings format that the host gives an ordinary field. */
  String plainFormat();

  /** The same for ids that have no Bloom filter. */
  default String plainIdFormat() {
    return plainFormat();
  }

  /** Index settings, as JSON members, under which the host puts a Bloom filter on ids. */
  String idFilterSettings();

  /** The SPI name of the postings format that holds that filter. */
  String idFilterFormat();

  /** Index settings, as JSON members, under which the host writes with an unusual codec. */
  String specialCodecSettings();
}
