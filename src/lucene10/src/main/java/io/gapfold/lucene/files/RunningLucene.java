// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.files;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.apache.lucene.util.Version;

/**
 * What the running release of Lucene 10 has. The jar is compiled against the newest, and a JVM
 * links a call only when it is reached, so a flag is enough to keep an older release from it. The
 * flags are constants to the JIT compiler, which drops the branch that is not taken.
 */
public final class RunningLucene {
  /** {@code StoredFieldDataInput}, in place of a stream and a length. */
  public static final boolean HAS_STORED_FIELD_INPUT = isAtLeast(2);

  /** The hints of {@code IOContext}, in place of read advice. */
  public static final boolean HAS_READ_HINTS = isAtLeast(3);

  /** {@code FreqAndNormBuffer}, in place of a list of impacts. */
  public static final boolean HAS_IMPACT_BUFFERS = isAtLeast(4);

  private RunningLucene() {}

  private static boolean isAtLeast(int minor) {
    return Version.LATEST.minor >= minor;
  }

  /** A method that the running release has, and the newest has dropped. */
  public static MethodHandle droppedMethod(
      Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
    try {
      return MethodHandles.publicLookup()
          .findVirtual(owner, name, MethodType.methodType(result, parameters));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Lucene " + Version.LATEST + " lacks a method that Gapfold needs", e);
    }
  }
}
