// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;

/** OpenSearch, from the distribution that it publishes for testing plugins. */
final class OpenSearchDistribution extends ZipDistribution implements OpenSearchHost {
  OpenSearchDistribution(String version) {
    super("OPENSEARCH", version);
  }

  @Override
  public Path javaHome() throws IOException {
    return major() == 2 ? SecurityManagerJdk.find() : super.javaHome();
  }

  /** Adds k-NN, if the build has copied that of this minor release. */
  @Override
  public void unpack(Sandbox sandbox) throws IOException {
    super.unpack(sandbox);
    List<String> needed = new ArrayList<>(List.of("transport-netty4", "reindex"));
    String names = "opensearch-knn-" + version().replaceFirst("\\d+$", "*.zip");
    try (DirectoryStream<Path> zips = Files.newDirectoryStream(Host.downloads(), names)) {
      for (Path zip : zips) {
        Path knn = sandbox.home().resolve("plugins/opensearch-knn");
        Sandbox.unzip(zip, knn);
        fitDescriptor(knn);
        needed.addAll(List.of("lang-painless", "transport-grpc"));
      }
    }
    if (hasModules()) {
      keepModules(sandbox, needed);
    }
  }

  /** The others only slow each start. */
  private static void keepModules(Sandbox sandbox, List<String> needed) throws IOException {
    try (Stream<Path> modules = Files.list(sandbox.home().resolve("modules"))) {
      IOUtils.rm(
          modules
              .filter(module -> needed.stream().noneMatch(module::endsWith))
              .toArray(Path[]::new));
    }
  }

  /** Maven lacks the distribution of some releases that the plugin is built for. */
  @Override
  public void installPlugin(Sandbox sandbox, Path zip) throws IOException {
    if (major() > 2) {
      try (FileSystem plugin = FileSystems.newFileSystem(zip)) {
        fitDescriptor(plugin.getPath("/"));
      }
      sandbox.handOver(zip);
    }
    super.installPlugin(sandbox, zip);
  }

  @Override
  public boolean hasReindex() {
    return hasModules();
  }

  private boolean hasModules() {
    return major() > 2;
  }

  /** Lets a plugin that was built for another release load in this one. */
  private void fitDescriptor(Path plugin) throws IOException {
    Path file = plugin.resolve("plugin-descriptor.properties");
    Properties descriptor = new Properties();
    try (Reader in = Files.newBufferedReader(file, UTF_8)) {
      descriptor.load(in);
    }
    descriptor.setProperty("opensearch.version", version());
    if (!hasModules()) {
      // k-NN extends Painless.
      descriptor.remove("extended.plugins");
    }
    try (Writer out = Files.newBufferedWriter(file, UTF_8)) {
      descriptor.store(out, null);
    }
  }
}
