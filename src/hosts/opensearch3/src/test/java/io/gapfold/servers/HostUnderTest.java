// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

/** OpenSearch 3, from its distribution unless the build asks for the test framework's node. */
final class HostUnderTest {
  private HostUnderTest() {}

  static Host of(String version) {
    return Boolean.getBoolean("servers.framework")
        ? new FrameworkHost(version)
        : new OpenSearchDistribution(version);
  }
}
