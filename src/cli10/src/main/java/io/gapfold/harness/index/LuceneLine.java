// SPDX-License-Identifier: Apache-2.0
package io.gapfold.harness.index;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.apache.lucene.codecs.CompoundDirectory;
import org.apache.lucene.codecs.CompoundFormat;
import org.apache.lucene.index.DocValuesSkipIndexType;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.Version;

/** The calls that differ between the Lucene lines, for Lucene 10. */
final class LuceneLine {
  private LuceneLine() {}

  // Reflective, since the launcher can compile this against 10.0, which also takes a context.
  static Directory openCompound(SegmentInfo segment) throws IOException {
    MethodType type =
        MethodType.methodType(CompoundDirectory.class, Directory.class, SegmentInfo.class);
    List<Object> arguments =
        new ArrayList<>(List.of(segment.getCodec().compoundFormat(), segment.dir, segment));
    if (Version.LATEST.minor == 0) {
      type = type.appendParameterTypes(IOContext.class);
      arguments.add(IOContext.DEFAULT);
    }
    try {
      return (Directory)
          MethodHandles.publicLookup()
              .findVirtual(CompoundFormat.class, "getCompoundReader", type)
              .invokeWithArguments(arguments);
    } catch (Throwable t) {
      throw IOUtils.rethrowAlways(t);
    }
  }

  /** The field with these postings, and with no term vectors, doc values, points or vectors. */
  static FieldInfo withOnly(FieldInfo field, IndexOptions postings) {
    boolean isIndexed = postings != IndexOptions.NONE;
    return new FieldInfo(
        field.name,
        field.number,
        false,
        isIndexed && field.omitsNorms(),
        isIndexed && field.hasPayloads(),
        postings,
        DocValuesType.NONE,
        DocValuesSkipIndexType.NONE,
        -1,
        new HashMap<>(),
        0,
        0,
        0,
        0,
        field.getVectorEncoding(),
        field.getVectorSimilarityFunction(),
        false,
        false);
  }
}
