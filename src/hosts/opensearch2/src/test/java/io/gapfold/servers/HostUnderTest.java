// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

/** OpenSearch 2, which always runs from its distribution. */
final class HostUnderTest {
  private HostUnderTest() {}

  static Host of(String version) {
    return new OpenSearchDistribution(version);
  }
}
