// SPDX-License-Identifier: Apache-2.0
package io.gapfold.slow;

import io.gapfold.Gapfold;
import io.gapfold.support.Content;
import io.gapfold.support.FormatTestCase;
import io.gapfold.support.RandomText;
import io.gapfold.support.SameIndex;
import io.gapfold.support.ThisLucene;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.FilterIndexOutput;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.tests.util.TestUtil;

/** A process is killed with Gapfold's files half written, and the last commit opens whole. */
public class TestKilledProcess extends FormatTestCase {
  private static final int BATCH = 5000;
  private static final String STALLED = "stalled in the middle of a file";

  public TestKilledProcess(String formatName) {
    super(formatName);
  }

  public void testKilledDuringAFlush() throws Exception {
    killDuring(IOContext.Context.FLUSH, BATCH);
  }

  public void testKilledDuringAMerge() throws Exception {
    killDuring(IOContext.Context.MERGE, 2 * BATCH);
  }

  private void killDuring(IOContext.Context work, int committed) throws Exception {
    Path folder = createTempDir();
    long seed = random().nextLong();
    Process victim =
        Program.of(
                "256m",
                Victim.class.getName(),
                folder.toString(),
                formatName,
                work.name(),
                Long.toString(seed))
            .start();
    try (BufferedReader output = victim.inputReader(StandardCharsets.UTF_8)) {
      List<String> lines = new ArrayList<>();
      boolean stalled = output.lines().peek(lines::add).anyMatch(STALLED::equals);
      assertTrue(lines.toString(), stalled);
    } finally {
      victim.destroyForcibly().waitFor();
    }
    try (Directory directory = newFSDirectory(folder);
        Directory model = new ByteBuffersDirectory()) {
      Set<String> kept = new HashSet<>(SegmentInfos.readLatestCommit(directory).files(true));
      assertTrue(
          "files were left half written",
          Stream.of(directory.listAll())
              .anyMatch(name -> name.contains("Gapfold") && !kept.contains(name)));
      TestUtil.checkIndex(directory);
      RandomText text = Victim.text(seed);
      try (IndexWriter expected =
              new IndexWriter(model, repeatableConfig(TestUtil.getDefaultCodec()));
          IndexWriter actual = new IndexWriter(directory, repeatableConfig(codec()))) {
        assertEquals(committed, actual.getDocStats().numDocs);
        Victim.add(expected, text, 0, committed);
        expected.forceMerge(1);
        actual.forceMerge(1);
        try (DirectoryReader wanted = DirectoryReader.open(expected);
            DirectoryReader got = DirectoryReader.open(actual)) {
          SameIndex.assertSegments(wanted, got, random());
        }
      }
    }
  }

  /** Commits two segments and merges them, but stalls in the second flush or in the merge. */
  public static final class Victim {
    private Victim() {}

    static RandomText text(long seed) {
      return new RandomText(new Random(seed), 2 * BATCH);
    }

    static void add(IndexWriter writer, RandomText text, int from, int to) throws IOException {
      for (int doc = from; doc < to; doc++) {
        writer.addDocument(List.of(Content.EVERYTHING.field("text", text.tokens(doc))));
      }
    }

    public static void main(String[] args) throws IOException {
      long seed = Long.parseLong(args[3]);
      RandomText text = text(seed);
      Directory directory =
          new Stalling(
              FSDirectory.open(Path.of(args[0])),
              IOContext.Context.valueOf(args[2]),
              1 + new Random(seed).nextInt(20_000));
      try (IndexWriter writer =
          new IndexWriter(directory, repeatableConfig(Gapfold.codec(args[1])))) {
        for (int batch = 0; batch < 2; batch++) {
          add(writer, text, batch * BATCH, (batch + 1) * BATCH);
          writer.commit();
        }
        writer.forceMerge(1);
      }
    }
  }

  private static final class Stalling extends FilterDirectory {
    private final IOContext.Context work;
    private long bytesLeft;

    Stalling(Directory in, IOContext.Context work, long bytes) {
      super(in);
      this.work = work;
      bytesLeft = bytes;
    }

    @Override
    public IndexOutput createOutput(String name, IOContext context) throws IOException {
      IndexOutput output = in.createOutput(name, context);
      if (ThisLucene.purpose(context) != work
          || name.startsWith("_0")
          || !name.contains("Gapfold")) {
        return output;
      }
      return new FilterIndexOutput(name, name, output) {
        @Override
        public void writeBytes(byte[] bytes, int offset, int length) throws IOException {
          out.writeBytes(bytes, offset, length);
          bytesLeft -= length;
          if (bytesLeft <= 0) {
            System.out.println(STALLED);
            // Ends by itself only if the test's JVM has gone.
            Runtime.getRuntime().halt(System.in.read());
          }
        }
      };
    }
  }
}
