// SPDX-License-Identifier: Apache-2.0
package io.gapfold.harness.convert;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import io.gapfold.harness.Cli;
import io.gapfold.harness.Prose;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.Version;
import org.junit.Test;

/** Wrong arguments and bad sources: a clear error, and nothing written. */
public class TestConvertRefusals extends ConvertTestCase {
  @Test
  public void targetInsideTheSourceByAnyRoute() throws IOException {
    Path core = path("core");
    Path index = SampleIndex.write(core.resolve("data").resolve("index"));
    Path link = Files.createSymbolicLink(path("link"), index);
    Map<String, Integer> before = Contents.files(temporary.getRoot().toPath());
    for (Path target :
        List.of(
            index,
            index.resolve("new/deeper"),
            link,
            link.resolve("new"),
            link.resolve("../index/new"),
            path("absent/../link/new"))) {
      convert(index, target).failedWith("never written to");
      convert(link, target).failedWith("never written to");
    }
    convert(core, core.resolve("data/converted")).failedWith("never written to");
    assertEquals(before, Contents.files(temporary.getRoot().toPath()));
  }

  @Test
  public void targetThatIsNotEmpty() throws IOException {
    Path source = SampleIndex.write(path("source"));
    Path notes = Files.writeString(Files.createDirectory(path("full")).resolve(".notes"), "mine");
    convert(source, path("full")).failedWith("is not empty");
    convert(source, notes).failedWith("is a file");
    convert(source, temporary.getRoot()).failedWith("is not empty");
    assertEquals("mine", Files.readString(notes));
    assertEquals(2, Contents.files(path("full")).size());
  }

  @Test
  public void targetThatAnotherConversionHolds() throws IOException {
    Path source = SampleIndex.write(path("source"));
    try (TargetFolder other = TargetFolder.claim(path("target"), List.of(source))) {
      convert(source, other.path()).failedWith("is not empty");
    }
  }

  @Test
  public void formatThatCannotBeWritten() throws IOException {
    Path source = SampleIndex.write(path("source"));
    for (String name : List.of("gapfold", "Lucene84", "BloomFilter", SampleIndex.COMPLETION)) {
      convert(source, path("target"), "--format", name)
          .failedWith(name, "Gapfold, GapfoldCompact", "and default");
    }
    assertFalse(Files.exists(path("target")));
  }

  @Test
  public void sourceThatIsNoIndex() throws IOException {
    convert(path("absent"), path("target")).failedWith("no such folder");
    convert(path("absent"), path("target"), "--classpath", path("a.jar")).failedWith("a.jar");
    convert(Files.createDirectory(path("empty")), path("target")).failedWith("not a Lucene index");
    assertFalse(Files.exists(path("absent")) || Files.exists(path("target")));
  }

  @Test
  public void damagedSource() throws IOException {
    Path source = SampleIndex.write(path("source"));
    Path positions = source.resolve("_0_" + Formats.defaultPostings().getName() + "_0.pos");
    byte[] bytes = Files.readAllBytes(positions);
    bytes[bytes.length / 2] ^= 1;
    Files.write(positions, bytes);
    convert(source, path("target")).failedWith("is damaged", "checksum");
    assertFalse(Files.exists(path("target")));
  }

  @Test
  public void damagedStoredFieldsGetNoNewChecksum() throws IOException {
    convert(SampleIndex.write(path("source")), path("there"), "--codec", "Gapfold").succeeded();
    for (String name : List.of("source", "there")) {
      Path stored = path(name).resolve("_0.fdt");
      byte[] bytes = Files.readAllBytes(stored);
      bytes[bytes.length / 2] ^= 1;
      Files.write(stored, bytes);
      convert(path(name), path("target"), "--codec", "best_speed").failedWith("is damaged");
      assertFalse(Files.exists(path("target")));
    }
  }

  @Test
  public void baseCodecThatIsMissing() throws IOException {
    Path source =
        Prose.index(path("source"), 3, new IndexWriterConfig().setCodec(Codec.forName("Gapfold")));
    Path file = source.resolve("_0_Gapfold_0.si");
    String name = Codec.getDefault().getName();
    String renamed =
        Files.readString(file, StandardCharsets.ISO_8859_1)
            .replace(name, name.replace("Lucene", "Hosted"));
    writeWithChecksum(file, ByteBuffer.wrap(renamed.getBytes(StandardCharsets.ISO_8859_1)));
    convert(source, path("target")).failedWith("needs the codec \"Hosted", "--classpath");
  }

  @Test
  public void sourceOfAnOlderLucene() throws IOException {
    Cli run = convert(emptyIndexOfLucene(9, 10, Map.of()), path("target"));
    if (Version.LATEST.major == 9) {
      assertTrue(run.err(), run.succeeded().err().contains("Warning: Lucene 9.10.0 wrote"));
    } else {
      run.failedWith("written by Lucene 9.10.0", "GAPFOLD_LUCENE=9");
    }
  }

  @Test
  public void anOlderLucene10IsRefusedForAHostAndWarnedOfOtherwise() throws IOException {
    assumeTrue("Lucene 9 opens no index of 10", Version.LATEST.major == 10);
    for (String hostsKey : List.of("commitTimeMSec", "translog_uuid")) {
      convert(emptyIndexOfLucene(10, 3, Map.of(hostsKey, "1")), path("target"))
          .failedWith("written by Lucene 10.3.0", "GAPFOLD_LUCENE=10.3.0");
      assertFalse(Files.exists(path("target")));
    }
    String err = convert(emptyIndexOfLucene(10, 3, Map.of()), path("target")).succeeded().err();
    assertTrue(err, err.matches("(?s)Warning: Lucene 10.3.0 wrote.*GAPFOLD_LUCENE=10.3.0.*"));
  }

  /** The version follows the commit file's header, a byte for each part. */
  private Path emptyIndexOfLucene(int major, int minor, Map<String, String> userData)
      throws IOException {
    Path source = temporary.newFolder().toPath();
    try (Directory directory = FSDirectory.open(source)) {
      SegmentInfos commit = new SegmentInfos(major);
      commit.setUserData(userData, false);
      commit.commit(directory);
    }
    Path file = source.resolve("segments_1");
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
    bytes.put(
        CodecUtil.indexHeaderLength("segments", "1"), new byte[] {(byte) major, (byte) minor, 0});
    writeWithChecksum(file, bytes);
    return source;
  }

  private static void writeWithChecksum(Path file, ByteBuffer bytes) throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(bytes.array(), 0, bytes.limit() - Long.BYTES);
    Files.write(file, bytes.putLong(bytes.limit() - Long.BYTES, checksum.getValue()).array());
  }
}
