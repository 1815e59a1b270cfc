// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.codec;

import io.gapfold.lucene.files.RunningLucene;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import org.apache.lucene.codecs.CompoundDirectory;
import org.apache.lucene.codecs.CompoundFormat;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.util.IOUtils;

/** Each segment's base codec's compound files, with the methods of Lucene 10. */
final class RoutingCompoundFormat extends CompoundFormat {
  @Override
  public CompoundDirectory getCompoundReader(Directory directory, SegmentInfo segment)
      throws IOException {
    return BaseCodecName.codecOf(segment).compoundFormat().getCompoundReader(directory, segment);
  }

  /** Overrides the method that Lucene 10.0 has in place of the one above. */
  public CompoundDirectory getCompoundReader(
      Directory directory, SegmentInfo segment, IOContext context) throws IOException {
    CompoundFormat base = BaseCodecName.codecOf(segment).compoundFormat();
    try {
      return (CompoundDirectory)
          WithContext.GET_READER.invokeExact(base, directory, segment, context);
    } catch (Throwable t) {
      throw IOUtils.rethrowAlways(t);
    }
  }

  @Override
  public void write(Directory directory, SegmentInfo segment, IOContext context)
      throws IOException {
    BaseCodecName.codecOf(segment).compoundFormat().write(directory, segment, context);
  }

  /** Loaded on Lucene 10.0 alone. */
  private static final class WithContext {
    static final MethodHandle GET_READER =
        RunningLucene.droppedMethod(
            CompoundFormat.class,
            "getCompoundReader",
            CompoundDirectory.class,
            Directory.class,
            SegmentInfo.class,
            IOContext.class);
  }
}
