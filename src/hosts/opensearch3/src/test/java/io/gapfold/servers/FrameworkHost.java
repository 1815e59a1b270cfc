// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IOUtils;

/**
 * A release of OpenSearch 3 whose distribution Maven may lack. Each node is a process that runs
 * {@link FrameworkNode} and loads the plugin's zip from its plugins directory.
 */
record FrameworkHost(String version) implements OpenSearchHost {
  @Override
  public void unpack(Sandbox sandbox) throws IOException {
    Path home = sandbox.home();
    Sandbox.copy(Host.downloads().resolve("framework-" + version), home.resolve("lib"));
    Sandbox.copy(Host.testClasses(), home.resolve("classes"));
    Files.createDirectories(home.resolve("modules"));
    Files.writeString(
        Files.createDirectories(home.resolve("config")).resolve("opensearch.yml"), "");
  }

  @Override
  public void installPlugin(Sandbox sandbox, Path zip) throws IOException {
    Sandbox.unzip(zip, sandbox.home().resolve("plugins/gapfold"));
    sandbox.handOver(sandbox.home());
  }

  @Override
  public void removePlugin(Sandbox sandbox) throws IOException {
    IOUtils.rm(sandbox.home().resolve("plugins/gapfold"));
  }

  @Override
  public ProcessBuilder nodeCommand(Sandbox sandbox, Path config) {
    Path home = sandbox.home();
    List<String> words = new ArrayList<>(List.of(sandbox.java().toString()));
    words.addAll(Host.jvmOptions(config));
    // As in the distribution's jvm.options.
    words.add("--add-modules=jdk.incubator.vector");
    words.addAll(
        List.of(
            "--enable-native-access=ALL-UNNAMED",
            "-Djava.io.tmpdir=" + sandbox.root().resolve("tmp"),
            "-cp",
            home.resolve("classes") + ":" + home.resolve("lib") + "/*",
            FrameworkNode.class.getName(),
            home.toString(),
            config.toString()));
    return sandbox.command(words);
  }

  @Override
  public ProcessBuilder toolCommand(Sandbox sandbox, Path config, String script) {
    throw new UnsupportedOperationException("Only a distribution has " + script);
  }

  @Override
  public boolean hasReindex() {
    return true;
  }
}
