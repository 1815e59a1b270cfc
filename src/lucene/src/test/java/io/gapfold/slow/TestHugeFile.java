// SPDX-License-Identifier: Apache-2.0
package io.gapfold.slow;

import com.carrotsearch.randomizedtesting.RandomizedContext;
import io.gapfold.Gapfold;
import io.gapfold.support.BareSegment;
import io.gapfold.support.Content;
import io.gapfold.support.FormatTestCase;
import io.gapfold.support.SamePostings;
import io.gapfold.support.TermList;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;

/**
 * Files of more than 2 GiB, read whole through a memory map of 1 GiB chunks. The formats share
 * their pointers, so they take the kinds of file in turn.
 */
public class TestHugeFile extends FormatTestCase {
  private static final long BYTES = (1L << 31) + (1 << 26);
  private static final List<String> EXTENSIONS = List.of("pay", "doc", "tim");

  private final byte[] noise = new byte[20 << 20];

  public TestHugeFile(String formatName) {
    super(formatName);
  }

  public void testFileOfMoreThanTwoGibibytes() throws IOException {
    new SplittableRandom(random().nextLong()).nextBytes(noise);
    long turn =
        Math.abs(RandomizedContext.current().getRunnerSeedAsString().hashCode() % 3)
            + Gapfold.formatNames().indexOf(formatName);
    String extension = EXTENSIONS.get((int) (turn % EXTENSIONS.size()));
    Iterable<TermList> lists = () -> lists(extension).iterator();
    Path folder = createTempDir();
    try (Directory directory = new MMapDirectory(folder, 1 << 30)) {
      BareSegment segment =
          new BareSegment(directory, format(), Content.EVERYTHING, 1000, 0).write(lists);
      assertTrue(extension, directory.fileLength("_0." + extension) > 1L << 31);
      try (FieldsProducer producer = segment.open()) {
        producer.checkIntegrity();
        TermsEnum terms = producer.terms(BareSegment.FIELD).iterator();
        for (TermList list : lists) {
          assertTrue(terms.seekExact(list.term()));
          SamePostings.assertWhole(
              list.postings(), terms.postings(null, PostingsEnum.ALL), PostingsEnum.ALL);
        }
        assertNull(terms.next());
      }
    } finally {
      IOUtils.rm(folder);
    }
  }

  // Ordinary lists come last, so that they start beyond the 2 GiB.
  private Stream<TermList> lists(String extension) {
    int itemBytes =
        switch (extension) {
          case "pay" -> 17 << 20;
          case "doc" -> 900; // Few enough to stay beside the document.
          default -> IndexWriter.MAX_TERM_LENGTH;
        };
    Stream<TermList> filler =
        IntStream.range(0, (int) (BYTES / itemBytes) + 1)
            .mapToObj(
                i -> {
                  BytesRef item =
                      new BytesRef(
                          noise, TermList.scramble(i) % (noise.length - itemBytes), itemBytes);
                  if (extension.equals("tim")) {
                    return TermList.of(
                        new BytesRef(
                            ByteBuffer.wrap(BytesRef.deepCopyOf(item).bytes).putInt(i).array()),
                        i % 1000);
                  }
                  return TermList.of(
                          new BytesRef(ByteBuffer.allocate(Integer.BYTES).putInt(i).array()),
                          i % 1000)
                      .withFrequency(doc -> 1)
                      .withOccurrences((doc, index) -> new TermList.Occurrence(0, 0, 0, item));
                });
    return Stream.concat(filler, TermList.ofEverySpread(new Random(0), 1000).stream());
  }
}
