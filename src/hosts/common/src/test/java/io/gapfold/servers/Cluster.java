// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Two real nodes with the plugin. They take long to start, so most tests share one pair. */
final class Cluster implements Closeable {
  static final Host HOST = HostUnderTest.of(System.getProperty("servers.version"));

  private static @Nullable Cluster shared;

  private final List<Installation> servers = new ArrayList<>();
  private final Node leader;
  private final Node other;
  private boolean pluginInstalled;

  /** Lays out two nodes of a server, and starts neither. The name begins that of their logs. */
  Cluster(String name, Host host) throws IOException {
    Path root = unpack(host).sandbox().root();
    String logs = Path.of(System.getProperty("servers.logs"), HOST.version(), name).toString();
    leader = new Node(server(), root, Node.LEADER, Path.of(logs + "-a.log"));
    other = new Node(server(), root, "b", Path.of(logs + "-b.log"));
    Runtime.getRuntime().addShutdownHook(new Thread(this::close, "stop-servers"));
  }

  /** Returns the shared cluster, with the plugin installed and both nodes up. */
  static Cluster running() throws IOException {
    if (shared == null) {
      shared = new Cluster("shared", HOST);
    }
    if (!shared.pluginInstalled) {
      shared.leader.stop();
      shared.server().install(Installation.PLUGIN);
      shared.pluginInstalled = true;
    }
    shared.startNodes();
    return shared;
  }

  /** The server that the nodes began with. */
  Installation server() {
    return servers.get(0);
  }

  /** Unpacks a server for nodes to run from. It is deleted with the cluster. */
  Installation unpack(Host host) throws IOException {
    Installation server = Installation.of(host);
    servers.add(server);
    return server;
  }

  /** The node that leads the cluster and takes its requests. Both nodes hold data. */
  Node leader() {
    return leader;
  }

  Node other() {
    return other;
  }

  Rest rest() throws IOException {
    return new Rest(leader.address("http"));
  }

  /** Starts whichever nodes are down. */
  void startNodes() throws IOException {
    for (Node node : List.of(leader, other)) {
      if (!node.isRunning()) {
        node.start();
      }
    }
    other.join(leader);
    other.address("http");
    awaitNodes(2);
  }

  /** Stops both nodes, removes the plugin, and starts the leader alone. */
  void restartWithoutPlugin() throws IOException {
    other.kill();
    leader.stop();
    server().removePlugin();
    pluginInstalled = false;
    startLeaderAlone();
  }

  /** Waits for a cluster of the leader alone, which it starts if that is down. */
  void startLeaderAlone() throws IOException {
    if (!leader.isRunning()) {
      leader.start();
    }
    awaitNodes(1);
  }

  private void awaitNodes(int count) throws IOException {
    String health = "/_cluster/health?timeout=1s&wait_for_nodes=" + count;
    Await.until(count + " nodes form a cluster", () -> rest().send("GET", health, "").succeeded());
    Await.until(
        "the cluster has its state",
        () -> rest().get("/_cluster/state/blocks").at("/blocks/global").isEmpty());
  }

  @Override
  public void close() {
    other.kill();
    leader.kill();
    try {
      for (Installation server : servers) {
        IOUtils.rm(server.sandbox().root());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
