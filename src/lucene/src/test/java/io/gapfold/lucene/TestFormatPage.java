// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene;

import io.gapfold.Gapfold;
import io.gapfold.core.BitReader;
import io.gapfold.core.Elias;
import io.gapfold.core.ExpGolomb;
import io.gapfold.core.MinimalBinary;
import io.gapfold.support.FileBytes;
import io.gapfold.support.FormatTestCase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** The worked example of docs/format.md is what the writer writes, bit for bit. */
public class TestFormatPage extends LuceneTestCase {
  // Maven starts in the module. The seed runner starts elsewhere, and names the checkout.
  private static final Path PAGE =
      Path.of(System.getProperty("gapfold.checkout", "../.."), "docs/format.md");

  public void testTheWorkedExample() throws IOException {
    String example =
        find("(?s)## A worked example(.*?)\n## ", Files.readString(PAGE)).get(0).group(1);
    Map<String, byte[]> bodies =
        bodies(find("\\| \\d \\| ([a-z ]+) \\|\n", example.substring(0, example.indexOf("###"))));
    List<MatchResult> files = find("### The `(\\w+)` file\\s+```\n(.*)\n```([^#]*)", example);
    assertEquals(
        List.copyOf(bodies.keySet()), files.stream().map(file -> file.group(1)).sorted().toList());
    for (MatchResult file : files) {
      byte[] body = bodies.get(file.group(1));
      assertEquals(file.group(2), HexFormat.ofDelimiter(" ").formatHex(body));
      BitReader in = new BitReader(Arrays.copyOf(body, body.length + BitReader.PADDING));
      for (MatchResult row : find("\\| `([01 ]+)` \\| `(.+?)` \\| (.+?) \\|", file.group(3))) {
        assertRow(row, in);
      }
      assertEquals("the rows cover the file", 8 * body.length, in.position());
    }
  }

  private static List<MatchResult> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  private static Map<String, byte[]> bodies(List<MatchResult> documents) throws IOException {
    Map<String, byte[]> bodies = new TreeMap<>();
    try (Directory directory = new ByteBuffersDirectory()) {
      IndexWriterConfig config =
          FormatTestCase.repeatableConfig(Gapfold.codec(TestUtil.getDefaultCodec(), "Gapfold"));
      try (IndexWriter writer = new IndexWriter(directory, config.setUseCompoundFile(false))) {
        for (MatchResult document : documents) {
          writer.addDocument(List.of(new TextField("text", document.group(1), Field.Store.NO)));
        }
      }
      for (String name : directory.listAll()) {
        if (name.contains("Gapfold")) {
          byte[] bytes = FileBytes.read(directory, name);
          int start = CodecUtil.indexHeaderLength("", "Gapfold_0") + bytes[Integer.BYTES];
          int end = bytes.length - CodecUtil.footerLength();
          bodies.put(IndexFileNames.getExtension(name), Arrays.copyOfRange(bytes, start, end));
        }
      }
    }
    return bodies;
  }

  private static void assertRow(MatchResult row, BitReader in) {
    List<String> bits = List.of(row.group(1).split(" "));
    List<String> codes = List.of(row.group(2).split(" "));
    List<String> values = List.of(row.group(3).split(", "));
    assertEquals(
        row.group(), List.of(codes.size(), codes.size()), List.of(bits.size(), values.size()));
    for (int i = 0; i < codes.size(); i++) {
      int start = in.position();
      assertEquals(row.group(), Long.parseLong(values.get(i)), read(codes.get(i), in));
      int end = in.position();
      StringBuilder read = new StringBuilder();
      for (in.seek(start); in.position() < end; ) {
        read.append(in.readBits(1));
      }
      assertEquals(row.group(), bits.get(i), read.toString());
    }
  }

  private static long read(String code, BitReader in) {
    int argument = Integer.parseInt("0" + code.replaceAll("\\D", ""));
    return switch (code.replaceAll("\\(.*", "")) {
      case "bits" -> in.readBits(argument);
      case "flag" -> in.readBits(1);
      case "unary" -> in.readUnary();
      case "eg" -> ExpGolomb.read(in, argument);
      case "delta" -> Elias.readDelta(in);
      case "minimal" -> MinimalBinary.read(in, argument);
      default -> throw new AssertionError("the page has the unknown code " + code);
    };
  }
}
