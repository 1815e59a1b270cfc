// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.postings;

import io.gapfold.lucene.files.SegmentInput;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.Version;
import org.jspecify.annotations.Nullable;

/**
 * Makes the impacts for Lucene 10.0 to 10.3, where {@code getImpacts} returns another type. Their
 * class cannot be compiled against the newest Lucene, so the build adds it afterwards, and it is
 * found by name.
 */
final class OlderImpacts {
  private static final String CLASS_NAME = "io.gapfold.lucene.postings.ImpactLists";
  private static final MethodHandle CONSTRUCTOR = findConstructor();

  private OlderImpacts() {}

  static ImpactLevels create(@Nullable SkipReader skips, long maxFrequency, SegmentInput file)
      throws IOException {
    try {
      return (ImpactLevels) CONSTRUCTOR.invokeExact(skips, maxFrequency, file);
    } catch (Throwable t) {
      throw IOUtils.rethrowAlways(t);
    }
  }

  private static MethodHandle findConstructor() {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    MethodType type =
        MethodType.methodType(void.class, SkipReader.class, long.class, SegmentInput.class);
    try {
      return lookup
          .findConstructor(lookup.findClass(CLASS_NAME), type)
          .asType(type.changeReturnType(ImpactLevels.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(
          "On Lucene "
              + Version.LATEST
              + " Gapfold needs its class "
              + CLASS_NAME
              + ". A tool that minimizes jars must keep it.",
          e);
    }
  }
}
