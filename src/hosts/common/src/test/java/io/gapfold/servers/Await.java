// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Waits for something that a server does in its own time. */
final class Await {
  /** Long enough for a busy build machine; a passing test never waits it out. */
  static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("servers.patience", 240));

  interface Condition {
    boolean holds() throws IOException;
  }

  private Await() {}

  static void until(String what, Condition condition) throws IOException {
    long start = System.nanoTime();
    while (!condition.holds()) {
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new AssertionError("Gave up waiting until " + what);
      }
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
  }
}
