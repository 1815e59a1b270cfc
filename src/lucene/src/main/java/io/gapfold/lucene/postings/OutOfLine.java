// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.postings;

import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.apache.lucene.util.IOUtils;

/**
 * A call that the JIT cannot inline, for the work that is done once in a block. Inlined, that work
 * makes the methods for each document too large to be inlined into Lucene's scorers. It also uses
 * up the compiler's budget before it reaches the decoders' loops, which then make a call for each
 * value, or allocate their vectors. Java has no annotation for this outside the JDK.
 */
final class OutOfLine<T> {
  /** A method of one argument, which it may ignore. */
  interface Step<T> {
    int run(T receiver, int argument) throws IOException;
  }

  private static final MethodHandle RUN = findRun();

  /** Not final: the JIT inlines through a handle only if it is a constant. */
  private MethodHandle handle;

  OutOfLine(Step<T> step) {
    handle = RUN.bindTo(step);
  }

  private static MethodHandle findRun() {
    try {
      return MethodHandles.lookup()
          .findVirtual(
              Step.class, "run", MethodType.methodType(int.class, Object.class, int.class));
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  int call(T receiver, int argument) throws IOException {
    try {
      return (int) handle.invokeExact(receiver, argument);
    } catch (Throwable t) {
      throw IOUtils.rethrowAlways(t);
    }
  }
}
