// SPDX-License-Identifier: Apache-2.0
package io.gapfold.solr;

import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.perfield.PerFieldPostingsFormat;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.NoLockFactory;

/** What the last commit in a core's index folder holds, read without Solr. */
record IndexFiles(Path folder) {
  /** For each indexed field, the postings formats of its segments. Runs CheckIndex first. */
  Map<String, Set<String>> formatsByField() throws IOException {
    check();
    Map<String, Set<String>> formats = new TreeMap<>();
    try (Directory directory = open();
        DirectoryReader reader = DirectoryReader.open(directory)) {
      for (LeafReaderContext leaf : reader.leaves()) {
        for (FieldInfo field : leaf.reader().getFieldInfos()) {
          String format = field.getAttribute(PerFieldPostingsFormat.PER_FIELD_FORMAT_KEY);
          if (format != null) {
            formats.computeIfAbsent(field.name, name -> new TreeSet<>()).add(format);
          }
        }
      }
    }
    return formats;
  }

  Set<String> formats() throws IOException {
    Set<String> formats = new TreeSet<>();
    formatsByField().values().forEach(formats::addAll);
    return formats;
  }

  /** The names of the segments' codecs, which say whose the stored fields are. */
  Set<String> codecs() throws IOException {
    Set<String> names = new TreeSet<>();
    segments().forEach(segment -> names.add(segment.info.getCodec().getName()));
    return names;
  }

  /** The checksum of each file of the commit, worked out from its bytes. */
  Map<String, Long> checksums() throws IOException {
    Map<String, Long> checksums = new TreeMap<>();
    try (Directory directory = open()) {
      for (String file : segments().files(true)) {
        try (IndexInput in = directory.openInput(file, IOContext.DEFAULT)) {
          checksums.put(file, CodecUtil.checksumEntireFile(in));
        }
      }
    }
    return checksums;
  }

  long storedFieldsBytes() throws IOException {
    return bytes(name -> name.matches(".*\\.fd[txm]"));
  }

  SegmentInfos segments() throws IOException {
    try (Directory directory = open()) {
      return SegmentInfos.readLatestCommit(directory);
    }
  }

  long bytes() throws IOException {
    return bytes(name -> true);
  }

  long bytes(Predicate<String> fileName) throws IOException {
    long bytes = 0;
    try (Directory directory = open()) {
      for (String file : segments().files(true)) {
        bytes += fileName.test(file) ? directory.fileLength(file) : 0;
      }
    }
    return bytes;
  }

  void check() throws IOException {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (Directory directory = open();
        CheckIndex checker = new CheckIndex(directory)) {
      checker.setThreadCount(1);
      checker.setInfoStream(new PrintStream(log, true, StandardCharsets.UTF_8));
      boolean clean = checker.checkIndex().clean;
      assertTrue(log.toString(StandardCharsets.UTF_8), clean);
    }
  }

  /** Solr holds the write lock, which CheckIndex would ask for although it writes nothing. */
  private Directory open() throws IOException {
    return FSDirectory.open(folder, NoLockFactory.INSTANCE);
  }
}
