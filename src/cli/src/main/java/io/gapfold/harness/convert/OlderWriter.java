// SPDX-License-Identifier: Apache-2.0
package io.gapfold.harness.convert;

import io.gapfold.harness.cli.Progress;
import io.gapfold.harness.cli.Text;
import io.gapfold.harness.cli.UserError;
import io.gapfold.harness.index.SourceIndex;
import java.util.Collections;
import java.util.Set;
import org.apache.lucene.util.Version;

/**
 * The application that wrote an index must be able to open the result, and Lucene opens nothing
 * that a later release wrote in a newer format. The commit's own format changed in 10.6.
 */
final class OlderWriter {
  /** What Solr, and Elasticsearch and OpenSearch, put into a commit's user data. */
  private static final Set<String> HOSTS_KEYS = Set.of("commitTimeMSec", "translog_uuid");

  private OlderWriter() {}

  /**
   * A host's Lucene is fixed, so its shard is refused. Another application may have moved on since
   * its last commit, and gets a warning.
   */
  static void check(SourceIndex source, Progress progress) {
    Version wrote = source.commit().getCommitLuceneVersion();
    if (wrote.onOrAfter(Version.fromBits(Version.LATEST.major, Version.LATEST.minor, 0))) {
      return;
    }
    if (wrote.major == 9 && Version.LATEST.major > 9) {
      throw refusal(source, wrote, "GAPFOLD_LUCENE=9, or the jar for Lucene 9");
    }
    boolean canRunOnIt = wrote.major == 10;
    if (canRunOnIt && !Collections.disjoint(HOSTS_KEYS, source.commit().getUserData().keySet())) {
      throw refusal(source, wrote, "GAPFOLD_LUCENE=" + wrote);
    }
    progress.step(
        "Warning: Lucene %s wrote the source and %s writes the result, which older releases may not open%s",
        wrote,
        Version.LATEST,
        canRunOnIt
            ? ". If the application still has that Lucene, convert with GAPFOLD_LUCENE=" + wrote
            : "");
  }

  private static UserError refusal(SourceIndex source, Version wrote, String remedy) {
    return new UserError(
        Text.format(
            "%s was written by Lucene %s, which could not open what Lucene %s writes; convert it with %s",
            source.path(), wrote, Version.LATEST, remedy));
  }
}
