// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A release of Lucene 10 whose lucene-core the POM has copied. */
record Lucene10Release(int minor, int bugfix) {
  private static final Pattern CORE = Pattern.compile("lucene-core-10\\.(\\d+)\\.(\\d+)\\.jar");

  /** Oldest first, with no minor release left out. */
  static List<Lucene10Release> all() throws IOException {
    List<Lucene10Release> releases = new ArrayList<>();
    for (Path jar : Folders.children(Line.LUCENE10.lucene("core").getParent())) {
      Matcher name = CORE.matcher(jar.getFileName().toString());
      if (name.matches()) {
        releases.add(
            new Lucene10Release(Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2))));
      }
    }
    releases.sort(
        Comparator.comparing(Lucene10Release::minor).thenComparing(Lucene10Release::bugfix));
    int newest = Integer.parseInt(Line.LUCENE10.version.split("\\.")[1]);
    assertEquals(
        IntStream.rangeClosed(0, newest).boxed().toList(),
        releases.stream().map(Lucene10Release::minor).distinct().toList());
    return releases;
  }

  static List<Lucene10Release> lastOfEachMinor() throws IOException {
    Map<Integer, Lucene10Release> last = new TreeMap<>();
    all().forEach(release -> last.put(release.minor, release));
    return List.copyOf(last.values());
  }

  Path core() {
    return Build.library("lucene-core", toString());
  }

  Jvm jvm() {
    return Line.LUCENE10.jvm(toString());
  }

  /** The name of its default codec. */
  String codec() {
    return "Lucene10" + (minor == 2 ? 1 : Math.min(minor, 4));
  }

  @Override
  public String toString() {
    return "10." + minor + "." + bugfix;
  }
}
