// SPDX-License-Identifier: Apache-2.0
package io.gapfold.servers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.IndexFileNames;

/**
 * The live segments of every copy of an index, as the server lists them and as they are on disk.
 */
final class Segments {
  private record Segment(String name, JsonNode attributes, List<Path> files) {
    /**
     * Finds the values of a field attribute. It searches the bytes, because opening the segment
     * would take the server's codecs, plugins and native libraries.
     */
    Set<String> fieldAttribute(String key) throws IOException {
      Set<String> values = new TreeSet<>();
      for (Path file : files) {
        if (file.toString().endsWith(".fnm") || file.toString().endsWith(".cfs")) {
          String bytes = Files.readString(file, ISO_8859_1);
          for (int at = bytes.indexOf(key); at >= 0; at = bytes.indexOf(key, at + 1)) {
            int length = at + key.length();
            values.add(bytes.substring(length + 1, length + 1 + bytes.charAt(length)));
          }
        }
      }
      return values;
    }

    /** Lucene's and Elasticsearch's formats all index their chunks in a file with this header. */
    boolean hasHostsStoredFields() throws IOException {
      for (Path file : files) {
        if (Files.readString(file, ISO_8859_1).contains("Lucene90FieldsIndexIdx")) {
          return true;
        }
      }
      return false;
    }
  }

  private final List<Segment> segments = new ArrayList<>();

  Segments(Index index) throws IOException {
    JsonNode stats = index.rest().get(index.path("_stats/docs?level=shards"));
    JsonNode indexStats = stats.get("indices").get(index.name());
    Map<String, Path> indexPathOfNode = new HashMap<>();
    for (JsonNode copy : indexStats.findParents("shard_path")) {
      indexPathOfNode.put(
          copy.at("/routing/node").asText(),
          Path.of(
              copy.at("/shard_path/data_path").asText(),
              "indices",
              indexStats.get("uuid").asText()));
    }
    JsonNode shards = index.rest().get(index.path("_segments")).findValue("shards");
    for (Map.Entry<String, JsonNode> shard : shards.properties()) {
      for (JsonNode copy : shard.getValue()) {
        Path indexPath = indexPathOfNode.get(copy.at("/routing/node").asText());
        add(indexPath.resolve(shard.getKey()).resolve("index"), copy.get("segments"));
      }
    }
    assertFalse(index.name() + " has no segments", segments.isEmpty());
  }

  private void add(Path directory, JsonNode listed) throws IOException {
    for (Map.Entry<String, JsonNode> segment : listed.properties()) {
      String name = segment.getKey();
      try (Stream<Path> files = Files.list(directory)) {
        List<Path> own =
            files
                .filter(file -> IndexFileNames.parseSegmentName(fileName(file)).equals(name))
                .toList();
        segments.add(new Segment(name, segment.getValue().path("attributes"), own));
      }
    }
  }

  List<String> names() {
    return segments.stream().map(Segment::name).toList();
  }

  /** Flips a bit in the middle of the first segment's largest file. */
  void damageFirst() throws IOException {
    Path largest =
        Collections.max(
            segments.get(0).files(), Comparator.comparingLong(file -> file.toFile().length()));
    byte[] bytes = Files.readAllBytes(largest);
    bytes[bytes.length / 2] ^= 1;
    Files.write(largest, bytes);
  }

  /** A checksum of each file. */
  Map<Path, Integer> checksums() throws IOException {
    Map<Path, Integer> checksums = new TreeMap<>();
    for (Path file : files()) {
      checksums.put(file, Arrays.hashCode(Files.readAllBytes(file)));
    }
    return checksums;
  }

  long bytes() throws IOException {
    return bytes(".*");
  }

  /** The bytes of stored fields, in an index that has no compound files. */
  long storedFieldsBytes() throws IOException {
    long bytes = bytes(".*\\.fd[txm]");
    assertNotEquals(0, bytes);
    return bytes;
  }

  private long bytes(String fileNames) throws IOException {
    long bytes = 0;
    for (Path file : files()) {
      bytes += fileName(file).matches(fileNames) ? Files.size(file) : 0;
    }
    return bytes;
  }

  /** The names of the files in which the word Gapfold occurs, in any case. */
  List<String> filesThatMentionGapfold() throws IOException {
    List<String> names = new ArrayList<>();
    for (Path file : files()) {
      if (Files.readString(file, ISO_8859_1).toLowerCase(Locale.ROOT).contains("gapfold")) {
        names.add(fileName(file));
      }
    }
    return names;
  }

  /** The values that the {@code _segments} API shows for attributes whose names end so. */
  Set<String> attribute(String keyEnd) {
    Set<String> values = new TreeSet<>();
    for (Segment segment : segments) {
      for (Map.Entry<String, JsonNode> attribute : segment.attributes().properties()) {
        if (attribute.getKey().endsWith(keyEnd)) {
          values.add(attribute.getValue().asText());
        }
      }
    }
    return values;
  }

  /** The values of a field attribute, over all fields and segments. */
  Set<String> fieldAttribute(String key) throws IOException {
    Set<String> values = new TreeSet<>();
    for (Segment segment : segments) {
      values.addAll(segment.fieldAttribute(key));
    }
    return values;
  }

  Set<String> postingsFormats() throws IOException {
    return fieldAttribute(PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY);
  }

  /** Asserts that the postings are in this Gapfold format, and the stored fields in the host's. */
  void assertFormat(String formatName) throws IOException {
    assertPostings(formatName);
    assertStoredFields("default");
  }

  /** Asserts that both postings and stored fields are in the Gapfold formats of this name. */
  void assertWhole(String formatName) throws IOException {
    assertPostings(formatName);
    assertStoredFields(formatName);
  }

  /** Asserts that each segment's stored fields are in this format, and that its label says so. */
  void assertStoredFields(String formatName) throws IOException {
    for (Segment segment : segments) {
      JsonNode label = segment.attributes().path("gapfold.stored_fields_format");
      assertEquals(segment.name(), formatName, label.asText("default"));
      assertEquals(segment.name(), formatName.equals("default"), segment.hasHostsStoredFields());
    }
  }

  /** Asserts that each segment uses this Gapfold format, says so, and has no plain field left. */
  void assertPostings(String formatName) throws IOException {
    for (Segment segment : segments) {
      Set<String> formats = segment.fieldAttribute(PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY);
      formats.removeIf(name -> name.startsWith("Completion"));
      formats.remove(Cluster.HOST.idFilterFormat());
      assertEquals(segment.name(), Set.of(formatName), formats);
      assertEquals(formatName, segment.attributes().path("gapfold.postings_format").asText());
    }
  }

  /** Asserts that no file of any segment so much as mentions Gapfold. */
  void assertHostFormat() throws IOException {
    assertEquals(List.of(), filesThatMentionGapfold());
    assertStoredFields("default");
    Set<String> formats = postingsFormats();
    formats.remove(Cluster.HOST.idFilterFormat());
    assertTrue(formats.toString(), formats.remove(Cluster.HOST.plainFormat()));
    formats.remove(Cluster.HOST.plainIdFormat());
    assertEquals(Set.of(), formats);
  }

  private List<Path> files() {
    return segments.stream().flatMap(segment -> segment.files().stream()).toList();
  }

  private static String fileName(Path file) {
    return file.getFileName().toString();
  }
}
