// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.store;

import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;

/** What Lucene 9 lets a format tell the directory about its reads. */
final class ReadHints {
  private ReadHints() {}

  static IOContext context(SegmentFile file, IOContext segment) {
    return switch (file) {
      case METADATA -> IOContext.READONCE;
      case TERM_INDEX -> IOContext.LOAD;
      default -> segment;
    };
  }

  /** Does nothing: Lucene 9 has no prefetch. */
  static void prefetch(IndexInput in, long offset, long length) {}
}
