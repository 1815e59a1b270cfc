// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** One release of a server, unpacked in a sandbox of its own. Several nodes may run from it. */
record Installation(Host host, Sandbox sandbox) {
  /** The plugin that this module has built. */
  static final Path PLUGIN = Path.of(System.getProperty("plugin.zip"));

  /** Unpacks a server, without Gapfold. */
  static Installation of(Host host) throws IOException {
    Sandbox sandbox = new Sandbox(host.javaHome());
    host.unpack(sandbox);
    Files.createDirectories(sandbox.root().resolve("tmp"));
    sandbox.handOver(sandbox.root());
    return new Installation(host, sandbox);
  }

  Installation install(Path zip) throws IOException {
    Path copy = sandbox.root().resolve("gapfold.zip");
    sandbox.handOver(Files.copy(zip, copy, StandardCopyOption.REPLACE_EXISTING));
    host.installPlugin(sandbox, copy);
    return this;
  }

  Installation removePlugin() throws IOException {
    host.removePlugin(sandbox);
    return this;
  }
}
