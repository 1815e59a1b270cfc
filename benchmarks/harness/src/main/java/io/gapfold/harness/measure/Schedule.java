// SPDX-License-Identifier: Apache-2.0
package io.gapfold.harness.measure;

/**
 * How long queries are timed.
 *
 * @param forks how often the JVMs are started afresh; compiled code differs from start to start
 * @param warmUpMillis the least time for each kind, in each JVM, before any is measured
 * @param rounds the measured turns of each kind in each JVM
 * @param turnMillis the least time of a turn, which always runs all the queries of its kind
 */
public record Schedule(int forks, int warmUpMillis, int rounds, int turnMillis) {}
