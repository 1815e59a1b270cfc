// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A server that comes as a zip, and is driven through its own scripts. */
abstract class ZipDistribution implements Host {
  private final String variablePrefix;
  private final String version;

  /** Takes the prefix of the environment variables that the scripts read. */
  ZipDistribution(String variablePrefix, String version) {
    this.variablePrefix = variablePrefix;
    this.version = version;
  }

  @Override
  public String version() {
    return version;
  }

  @Override
  public void unpack(Sandbox sandbox) throws IOException {
    Path unzipped = sandbox.root().resolve("unzipped");
    Sandbox.unzip(Host.downloads().resolve(product() + "-" + version + ".zip"), unzipped);
    try (Stream<Path> top = Files.list(unzipped)) {
      Files.move(top.findFirst().orElseThrow(), sandbox.home());
    }
    Files.createDirectories(sandbox.home().resolve("plugins"));
    Files.createDirectories(sandbox.home().resolve("logs"));
    try (Stream<Path> scripts = Files.list(sandbox.home().resolve("bin"))) {
      for (Path script : scripts.toList()) {
        Sandbox.makeExecutable(script);
      }
    }
  }

  @Override
  public void installPlugin(Sandbox sandbox, Path zip) throws IOException {
    String url = zip.toUri().toString();
    Sandbox.run(script(sandbox, product() + "-plugin", "install", "--batch", url));
  }

  @Override
  public void removePlugin(Sandbox sandbox) throws IOException {
    Sandbox.run(script(sandbox, product() + "-plugin", "remove", "gapfold"));
  }

  @Override
  public ProcessBuilder nodeCommand(Sandbox sandbox, Path config) {
    ProcessBuilder command = toolCommand(sandbox, config, product());
    String options = String.join(" ", Host.jvmOptions(config));
    command.environment().put(variablePrefix + "_JAVA_OPTS", options);
    return command;
  }

  @Override
  public ProcessBuilder toolCommand(Sandbox sandbox, Path config, String script) {
    ProcessBuilder command = script(sandbox, script);
    command.environment().put(variablePrefix + "_PATH_CONF", config.toString());
    return command;
  }

  private ProcessBuilder script(Sandbox sandbox, String name, String... arguments) {
    String script = sandbox.home().resolve("bin").resolve(name).toString();
    ProcessBuilder command = sandbox.command(List.of(script));
    command.command().addAll(List.of(arguments));
    Map<String, String> environment = command.environment();
    environment.put(variablePrefix + "_JAVA_HOME", sandbox.javaHome().toString());
    environment.put(variablePrefix + "_TMPDIR", sandbox.root().resolve("tmp").toString());
    environment.put("CLI_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    environment.put(variablePrefix + "_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    return command;
  }
}
