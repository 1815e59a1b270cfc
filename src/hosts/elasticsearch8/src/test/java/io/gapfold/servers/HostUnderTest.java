// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Elasticsearch, from the distribution that it publishes for testing plugins. */
final class HostUnderTest extends ZipDistribution {
  // By name: the common module compiles this class without Elasticsearch.
  private static final String SCRIPTS = "io.gapfold.servers.scripts";

  private HostUnderTest(String version) {
    super("ES", version);
  }

  static Host of(String version) {
    return new HostUnderTest(version);
  }

  @Override
  public void unpack(Sandbox sandbox) throws IOException {
    super.unpack(sandbox);
    // The script engine is compiled for one release, and not for that which an upgrade begins with.
    if (this == Cluster.HOST) {
      addScriptEngine(sandbox);
    }
  }

  private void addScriptEngine(Sandbox sandbox) throws IOException {
    Path plugin = Files.createDirectories(sandbox.home().resolve("plugins/scripts"));
    String folder = SCRIPTS.replace('.', '/');
    try (FileSystem jar =
        FileSystems.newFileSystem(plugin.resolve("scripts.jar"), Map.of("create", "true"))) {
      Sandbox.copy(Host.testClasses().resolve(folder), jar.getPath(folder));
    }
    Files.write(
        plugin.resolve("plugin-descriptor.properties"),
        List.of(
            "name=scripts",
            "description=A script engine for the tests",
            "version=1",
            "classname=" + SCRIPTS + ".TermStatsPlugin",
            "java.version=17",
            "elasticsearch.version=" + version()));
  }

  @Override
  public String product() {
    return "elasticsearch";
  }

  @Override
  public String nodeSettings(boolean leader) {
    return "xpack.security.enabled: false\n"
        + (leader ? "cluster.initial_master_nodes: " + Node.LEADER : "node.roles: [data]");
  }

  @Override
  public boolean archivesUnknownSettings() {
    return major() == 8;
  }

  @Override
  public String plainFormat() {
    return major() == 8 ? plainIdFormat() : "Lucene104";
  }

  @Override
  public String plainIdFormat() {
    return "ES812Postings";
  }

  @Override
  public String idFilterSettings() {
    return "'index.bloom_filter_for_id_field.enabled': true";
  }

  @Override
  public String idFilterFormat() {
    return "ES87BloomFilter";
  }

  @Override
  public String specialCodecSettings() {
    return "'index.mode': 'logsdb'";
  }
}
