// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.gapfold.Gapfold;
import io.gapfold.integration.programs.Indexes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.util.StringHelper;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * The built jars on each Lucene release that they support, with lucene-core alone. Every run
 * compares each posting with the text, and hits and scores with those of Lucene's default format.
 */
public class TestLuceneReleases {
  private static final String VECTORS_ON = "Java vector incubator API enabled";

  @ClassRule public static final TemporaryFolder TEMP = new TemporaryFolder();

  private static Path writtenOn9;
  private static Command.Output outputOn9;

  @BeforeClass
  public static void writeOnLucene9() throws Exception {
    writtenOn9 = TEMP.newFolder().toPath();
    outputOn9 = run(Line.LUCENE9.jvm(), writtenOn9, "write", "verify");
  }

  @Test
  public void lucene9() {
    assertVerified(outputOn9, Line.LUCENE9.version, 2);
  }

  @Test
  public void lucene104() throws Exception {
    assertWritesWhatLucene9Wrote(Build.property("lucene104.version"));
  }

  @Test
  public void lucene105() throws Exception {
    assertWritesWhatLucene9Wrote(Build.property("lucene105.version"));
  }

  @Test
  public void lucene106() throws Exception {
    assertWritesWhatLucene9Wrote(Line.LUCENE10.version);
  }

  @Test
  public void anIndexFromLucene9OpensAndMergesOnLucene10() throws Exception {
    Line.assumeLucene10();
    Command.Output output = run(upgradedJvm(), copyFrom9(), "verify", "merge", "verify");
    assertVerified(output, Line.LUCENE10.version, 2);
    assertVerified(output, Line.LUCENE10.version, 1);
  }

  @Test
  public void theVectorPathReadsTheSameBytes() throws Exception {
    Line.assumeLucene10();
    // Lucene leaves vectors off in a JVM without the optimising compiler.
    Jvm jvm = upgradedJvm().optimising().options("--add-modules", "jdk.incubator.vector");
    Command.Output output = run(jvm, copyFrom9(), "verify");
    assertVerified(output, Line.LUCENE10.version, 2);
    assertTrue(output.err(), output.err().contains(VECTORS_ON));
    if (Runtime.version().feature() == 25 && output.err().contains("bitsize=512")) {
      assertEquals("decoder: VectorDecoder", output.lines().get(0));
    }
  }

  @Test
  public void aPropertyKeepsThePlainDecoderBesideLucenesVectors() throws Exception {
    Line.assumeLucene10();
    Jvm jvm =
        upgradedJvm()
            .optimising()
            .options("--add-modules", "jdk.incubator.vector", "-Dgapfold.decoder=plain");
    assertEquals(List.of("decoder: BulkDecoder"), run(jvm, copyFrom9()).lines());
  }

  static Jvm upgradedJvm() {
    return Line.LUCENE10.jvm().with(Line.LUCENE10.lucene("backward-codecs"));
  }

  private static Path copyFrom9() throws IOException {
    return Folders.copy(writtenOn9, TEMP.newFolder().toPath());
  }

  private static void assertWritesWhatLucene9Wrote(String version) throws Exception {
    Line.assumeLucene10();
    Path folder = TEMP.newFolder().toPath();
    Command.Output output = run(Line.LUCENE10.jvm(version), folder, "write", "verify");
    assertVerified(output, version, 2);
    assertFalse(output.err(), output.err().contains(VECTORS_ON));
    assertEquals("decoder: BulkDecoder", output.lines().get(0));

    List<Path> files = gapfoldFiles(writtenOn9);
    assertFalse(files.isEmpty());
    assertEquals(files, gapfoldFiles(folder));
    for (Path file : files) {
      assertArrayEquals(
          file.toString(),
          withoutSegmentId(writtenOn9.resolve(file)),
          withoutSegmentId(folder.resolve(file)));
    }
  }

  private static List<Path> gapfoldFiles(Path folder) throws IOException {
    return Folders.files(folder).stream()
        .filter(file -> file.getFileName().toString().contains("_Gapfold"))
        .toList();
  }

  // The id in the header is random, and the checksum in the footer covers it.
  private static byte[] withoutSegmentId(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    int id = CodecUtil.headerLength("") + bytes[Integer.BYTES];
    Arrays.fill(bytes, id, id + StringHelper.ID_LENGTH, (byte) 0);
    return Arrays.copyOf(bytes, bytes.length - Long.BYTES);
  }

  static Command.Output run(Jvm jvm, Path folder, String... steps) throws Exception {
    String[] args = new String[2 + steps.length];
    args[0] = folder.toString();
    args[1] = String.join(",", Gapfold.formatNames());
    System.arraycopy(steps, 0, args, 2, steps.length);
    return jvm.run(Indexes.class, args);
  }

  static void assertVerified(Command.Output output, String version, int segments) {
    for (String format : Gapfold.formatNames()) {
      String line = format + " on " + version + ", segments: " + segments;
      assertTrue(output.out(), output.lines().contains(line));
    }
  }
}
