// SPDX-License-Identifier: Apache-2.0
package io.gapfold.jmh;

import io.gapfold.Gapfold;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.TearDown;

/** A benchmark on one memory-mapped segment with one field, in each format. */
public abstract class IndexBenchmark extends Microbenchmark {
  private static final String FIELD = "text";
  private static final double BUFFER_MB = 512;

  @Param({"default", "Gapfold", "GapfoldCompact", "GapfoldInterpolative", "GapfoldGolomb"})
  public String format = "";

  private @Nullable Path path;
  private @Nullable DirectoryReader reader;

  /** Writes and opens the segment, a document for each list of terms. */
  final TermsEnum index(List<List<String>> documents) throws IOException {
    FieldType type = new FieldType();
    type.setIndexOptions(IndexOptions.DOCS_AND_FREQS);
    type.setTokenized(false);
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setCodec(format.equals("default") ? Codec.getDefault() : Gapfold.codec(format))
            .setRAMBufferSizeMB(BUFFER_MB);
    path = Files.createTempDirectory("gapfold-jmh");
    Directory directory = new MMapDirectory(path);
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (List<String> terms : documents) {
        writer.addDocument(terms.stream().map(term -> new Field(FIELD, term, type)).toList());
      }
      writer.forceMerge(1);
    }
    reader = DirectoryReader.open(directory);
    return reader.leaves().get(0).reader().terms(FIELD).iterator();
  }

  @TearDown
  public void remove() throws IOException {
    if (reader != null) {
      IOUtils.close(reader, reader.directory());
      IOUtils.rm(path);
    }
  }
}
