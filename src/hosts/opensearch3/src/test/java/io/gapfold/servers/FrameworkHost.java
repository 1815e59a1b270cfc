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
  /** Starts the real tool with the class path that a distribution's script would give it. */
  private static final String SHARD_TOOL =
      """
      #!/bin/bash
      home=$(cd "$(dirname "$0")/.." && pwd)
      extra=${OPENSEARCH_ADDITIONAL_CLASSPATH_DIRECTORIES:+:$home/$OPENSEARCH_ADDITIONAL_CLASSPATH_DIRECTORIES/*}
      exec "$OPENSEARCH_JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -cp "$home/lib/*$extra" \\
        -Dopensearch.path.home="$home" -Dopensearch.path.conf="$OPENSEARCH_PATH_CONF" \\
        org.opensearch.index.shard.ShardToolCli "$@"
      """;

  @Override
  public void unpack(Sandbox sandbox) throws IOException {
    Path home = sandbox.home();
    Sandbox.copy(Host.downloads().resolve("framework-" + version), home.resolve("lib"));
    Sandbox.copy(Host.testClasses(), home.resolve("classes"));
    Path shardTool = Files.createDirectories(home.resolve("bin")).resolve("opensearch-shard");
    Sandbox.makeExecutable(Files.writeString(shardTool, SHARD_TOOL));
    Files.createDirectories(home.resolve("modules"));
    Files.writeString(
        Files.createDirectories(home.resolve("config")).resolve("opensearch.yml"), "");
  }

  @Override
  public void installPlugin(Sandbox sandbox, Path zip) throws IOException {
    Sandbox.unzip(zip, sandbox.home().resolve("plugins/gapfold"));
    Path scripts = sandbox.home().resolve("bin/gapfold");
    Files.move(sandbox.home().resolve("plugins/gapfold/bin"), scripts);
    Sandbox.makeExecutable(scripts.resolve("opensearch-shard"));
    sandbox.handOver(sandbox.home());
  }

  @Override
  public void removePlugin(Sandbox sandbox) throws IOException {
    IOUtils.rm(sandbox.home().resolve("plugins/gapfold"), sandbox.home().resolve("bin/gapfold"));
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
    ProcessBuilder command =
        sandbox.command(List.of(sandbox.home().resolve("bin").resolve(script).toString()));
    command.environment().put("OPENSEARCH_JAVA_HOME", sandbox.javaHome().toString());
    command.environment().put("OPENSEARCH_PATH_CONF", config.toString());
    return command;
  }

  @Override
  public boolean hasReindex() {
    return true;
  }
}
