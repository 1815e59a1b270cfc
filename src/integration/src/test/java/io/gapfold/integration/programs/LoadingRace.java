// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration.programs;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Makes every {@link FirstTouch} while Lucene's classes and ours are uninitialised: at once in the
 * fresh JVM, then each one first, then at once again for as many rounds as the argument says. A new
 * class loader makes the classes fresh again.
 */
public final class LoadingRace {
  private static final int DEADLOCK_SECONDS = 60;

  private static final ExecutorService THREADS = Executors.newCachedThreadPool();

  private LoadingRace() {}

  public static void main(String[] args) {
    try {
      int rounds = run(Integer.parseInt(args[0]));
      System.out.println(rounds + " rounds");
      THREADS.shutdown();
    } catch (Throwable failure) {
      failure.printStackTrace();
      if (failure instanceof TimeoutException) {
        for (ThreadInfo thread : ManagementFactory.getThreadMXBean().dumpAllThreads(true, true)) {
          System.err.println(thread);
        }
      }
      // Threads that wait for a class cannot be interrupted.
      System.exit(1);
    }
  }

  private static int run(int races) throws Exception {
    race(touchesIn(LoadingRace.class.getClassLoader()));
    int rounds = 1;
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    int count = FirstTouch.values().length;
    for (int round = 0; round < count + races; round++, rounds++) {
      try (URLClassLoader loader = new StumblingLoader(classPath, round >= count)) {
        List<Supplier<?>> touches = touchesIn(loader);
        if (round < count) {
          race(List.of(touches.get(round)));
        }
        Collections.shuffle(touches, new Random(round));
        race(touches);
      }
    }
    return rounds;
  }

  private static List<Supplier<?>> touchesIn(ClassLoader loader) throws ClassNotFoundException {
    List<Supplier<?>> touches = new ArrayList<>();
    for (Object touch : loader.loadClass(FirstTouch.class.getName()).getEnumConstants()) {
      touches.add((Supplier<?>) touch);
    }
    return touches;
  }

  private static void race(List<Supplier<?>> touches) throws Exception {
    CyclicBarrier start = new CyclicBarrier(touches.size());
    List<Future<?>> results = new ArrayList<>();
    for (Supplier<?> touch : touches) {
      results.add(
          THREADS.submit(
              () -> {
                Thread.currentThread().setContextClassLoader(touch.getClass().getClassLoader());
                start.await();
                return touch.get();
              }));
    }
    for (Future<?> result : results) {
      result.get(DEADLOCK_SECONDS, TimeUnit.SECONDS);
    }
  }

  /** Pauses at random, so that threads meet inside each other's class initialisers. */
  private static final class StumblingLoader extends URLClassLoader {
    static {
      registerAsParallelCapable();
    }

    private final boolean stumbles;

    StumblingLoader(List<URL> classPath, boolean stumbles) {
      super(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
      this.stumbles = stumbles;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (stumbles) {
        LockSupport.parkNanos(ThreadLocalRandom.current().nextInt(1_000_000));
      }
      return super.findClass(name);
    }
  }
}
