// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.store;

import java.io.IOException;
import org.apache.lucene.store.FileDataHint;
import org.apache.lucene.store.FileTypeHint;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;

/** What Lucene 10 lets a format tell the directory about its reads. */
final class ReadHints {
  private ReadHints() {}

  /**
   * The directory turns hints into read advice. A merge's context ignores them and asks for
   * sequential reading. No file asks for random access: lists are read forwards, and gain from the
   * system's read-ahead.
   */
  static IOContext context(SegmentFile file, IOContext segment) {
    return switch (file) {
      case METADATA -> IOContext.READONCE;
      case TERM_INDEX -> segment.withHints(FileTypeHint.INDEX);
      case DOCUMENTS -> segment.withHints(FileTypeHint.DATA, FileDataHint.POSTINGS);
      case TERMS, POSITIONS, EXTRAS -> segment.withHints(FileTypeHint.DATA);
    };
  }

  static void prefetch(IndexInput in, long offset, long length) throws IOException {
    in.prefetch(offset, length);
  }
}
