// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.files;

import java.io.IOException;
import java.lang.invoke.MethodHandle;
import org.apache.lucene.store.DataAccessHint;
import org.apache.lucene.store.FileDataHint;
import org.apache.lucene.store.FileTypeHint;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.ReadAdvice;
import org.apache.lucene.util.IOUtils;

/** What Lucene 10 lets a format tell the directory about its reads. */
final class ReadHints {
  private ReadHints() {}

  static IOContext context(SegmentFile.Access access, IOContext segment) throws IOException {
    return RunningLucene.HAS_READ_HINTS ? withHints(access, segment) : Advice.of(access, segment);
  }

  /**
   * The directory turns hints into read advice. A merge's context ignores them and asks for
   * sequential reading. No postings file asks for random access: lists are read forwards, and gain
   * from the system's read-ahead.
   */
  private static IOContext withHints(SegmentFile.Access access, IOContext segment) {
    return switch (access) {
      case ONCE -> IOContext.READONCE;
      case INDEX -> segment.withHints(FileTypeHint.INDEX);
      case POSTINGS -> segment.withHints(FileTypeHint.DATA, FileDataHint.POSTINGS);
      case DATA -> segment.withHints(FileTypeHint.DATA);
      case RANDOM -> segment.withHints(FileTypeHint.DATA, DataAccessHint.RANDOM);
    };
  }

  static void prefetch(IndexInput in, long offset, long length) throws IOException {
    in.prefetch(offset, length);
  }

  /** Up to Lucene 10.2 a format gives the advice itself: here, what Lucene's own formats give. */
  private static final class Advice {
    private static final MethodHandle WITH_ADVICE =
        RunningLucene.droppedMethod(
            IOContext.class, "withReadAdvice", IOContext.class, ReadAdvice.class);

    static IOContext of(SegmentFile.Access access, IOContext segment) throws IOException {
      return switch (access) {
        case ONCE -> IOContext.READONCE;
        case INDEX -> with(ReadAdvice.valueOf("RANDOM_PRELOAD"), segment);
        case POSTINGS -> with(ReadAdvice.NORMAL, segment);
        case DATA -> segment;
        case RANDOM -> with(ReadAdvice.RANDOM, segment);
      };
    }

    private static IOContext with(ReadAdvice advice, IOContext segment) throws IOException {
      try {
        return (IOContext) WITH_ADVICE.invokeExact(segment, advice);
      } catch (Throwable t) {
        throw IOUtils.rethrowAlways(t);
      }
    }
  }
}
