// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** One server process, which listens on loopback at ports that the system picks. */
final class Node {
  static final String LEADER = "a";

  private final String name;
  private final Path cluster;
  private final Path directory;
  private final Path console;
  private Host host;
  private Sandbox sandbox;
  private @Nullable Process process;

  /** Takes the directory that the cluster's nodes share, and the file for what this one prints. */
  Node(Installation server, Path cluster, String name, Path console) throws IOException {
    this.name = name;
    this.cluster = cluster;
    this.console = console;
    directory = cluster.resolve(name);
    Files.createDirectories(console.getParent());
    Files.deleteIfExists(console);
    runFrom(server);
  }

  /** From its next start on, the node runs this server, on the data that it has. */
  void runFrom(Installation server) throws IOException {
    host = server.host();
    sandbox = server.sandbox();
    IOUtils.rm(config());
    Sandbox.copy(sandbox.home().resolve("config"), config());
    Files.writeString(
        config().resolve(host.product() + ".yml"),
        String.join(
            "\n",
            "cluster.name: " + cluster.getFileName(),
            "node.name: " + name,
            "node.portsfile: true",
            "network.host: 127.0.0.1",
            "http.port: 0",
            "transport.port: 0",
            "discovery.seed_providers: file",
            "discovery.initial_state_timeout: 0s",
            "discovery.find_peers_interval: 100ms",
            "cluster.routing.allocation.disk.threshold_enabled: false",
            "cluster.routing.rebalance.enable: none",
            "path.data: " + directory.resolve("data"),
            "path.logs: " + directory.resolve("logs"),
            "path.repo: " + cluster.resolve("snapshots"),
            host.nodeSettings(name.equals(LEADER))));
  }

  String name() {
    return name;
  }

  /** All that the node has printed, in this run and earlier ones. */
  String log() throws IOException {
    return Files.readString(console);
  }

  boolean isRunning() {
    return process != null && process.isAlive();
  }

  /** Starts the process, and returns without waiting for it. */
  void start() throws IOException {
    Files.deleteIfExists(portsFile("http"));
    Files.deleteIfExists(portsFile("transport"));
    Files.writeString(seedsFile(), "");
    sandbox.handOver(directory);
    process =
        host.nodeCommand(sandbox, config())
            .redirectOutput(Redirect.appendTo(console.toFile()))
            .start();
  }

  /** Waits until the node listens for "http" or "transport", and returns its address. */
  String address(String protocol) throws IOException {
    Await.until(
        "node " + name + " listens; see " + console,
        () -> {
          if (!isRunning()) {
            throw new AssertionError("Node " + name + " stopped:\n" + log());
          }
          return Files.exists(portsFile(protocol));
        });
    return Files.readAllLines(portsFile(protocol)).get(0);
  }

  void join(Node leader) throws IOException {
    Files.writeString(seedsFile(), leader.address("transport"));
  }

  /** Runs a script below {@code bin} on this node's data, types answers, and returns its output. */
  String runTool(String script, String answers, String... arguments) throws IOException {
    ProcessBuilder command = host.toolCommand(sandbox, config(), script);
    command.command().addAll(List.of(arguments));
    Path input = Files.writeString(directory.resolve("answers"), answers);
    Process tool = command.redirectInput(input.toFile()).start();
    String output = new String(tool.getInputStream().readAllBytes(), UTF_8);
    tool.onExit().join();
    return output;
  }

  /** Shuts the node down in good order. */
  void stop() {
    if (process != null) {
      process.destroy();
      process.onExit().orTimeout(Await.PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }
  }

  /** Ends the node with SIGKILL. */
  void kill() {
    if (process != null) {
      // Elasticsearch's server is the child of a launcher, and would notice the launcher's death.
      List<ProcessHandle> children = process.descendants().toList();
      children.forEach(ProcessHandle::destroyForcibly);
      if (children.isEmpty()) {
        process.destroyForcibly();
      }
      process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
      process.destroyForcibly().onExit().join();
    }
  }

  private Path config() {
    return directory.resolve("config");
  }

  private Path seedsFile() {
    return config().resolve("unicast_hosts.txt");
  }

  private Path portsFile(String protocol) {
    return directory.resolve("logs").resolve(protocol + ".ports");
  }
}
