// SPDX-License-Identifier: Apache-2.0
package io.gapfold.slow;

import io.gapfold.Gapfold;
import io.gapfold.support.Content;
import io.gapfold.support.FormatTestCase;
import io.gapfold.support.TermList;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.CheckIndex;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.tests.analysis.Token;
import org.apache.lucene.util.BytesRef;

/**
 * Merges that would not fit a heap of 96 MB if the writer held a field's terms or a term's list.
 */
public class TestSmallHeap extends FormatTestCase {
  private static final int LONG_TERMS = 30_000;
  private static final int POSTINGS = 50_000_000;
  private static final int COPIES = 200;

  public TestSmallHeap(String formatName) {
    super(formatName);
  }

  public void testManyLongTerms() throws Exception {
    try (Directory directory = mergeInSmallHeap("terms");
        DirectoryReader reader = DirectoryReader.open(directory)) {
      Terms terms = getOnlyLeafReader(reader).terms("field");
      assertEquals(LONG_TERMS, terms.size());
      TermsEnum seeker = terms.iterator();
      for (int doc = 0; doc < LONG_TERMS; doc += 1 + random().nextInt(200)) {
        assertTrue(seeker.seekExact(Merger.longTerm(doc)));
        assertEquals(doc, seeker.postings(null).nextDoc());
      }
    }
  }

  public void testOneLongList() throws Exception {
    try (Directory directory = mergeInSmallHeap("postings");
        DirectoryReader reader = DirectoryReader.open(directory)) {
      assertEquals(POSTINGS, getOnlyLeafReader(reader).docFreq(new Term("field", "word")));
    }
  }

  private Directory mergeInSmallHeap(String what) throws Exception {
    Path folder = createTempDir();
    Program.succeed(Program.of("96m", Merger.class.getName(), folder.toString(), formatName, what));
    return FSDirectory.open(folder);
  }

  /** Builds the index, merges it and runs CheckIndex, all in the small heap. */
  public static final class Merger {
    private Merger() {}

    public static void main(String[] args) throws IOException {
      try (Directory directory = FSDirectory.open(Path.of(args[0]))) {
        try (IndexWriter writer = new IndexWriter(directory, config(args[1]))) {
          if (args[2].equals("terms")) {
            addLongTerms(writer);
          } else {
            addLongList(writer, args[1]);
          }
          writer.forceMerge(1);
        }
        try (CheckIndex checker = new CheckIndex(directory)) {
          checker.setFailFast(true);
          checker.setThreadCount(1);
          System.exit(checker.checkIndex().clean ? 0 : 1);
        }
      }
    }

    private static IndexWriterConfig config(String format) {
      LogDocMergePolicy oneLargeMerge = new LogDocMergePolicy();
      oneLargeMerge.setMergeFactor(100);
      return new IndexWriterConfig()
          .setCodec(Gapfold.codec(format))
          .setMergePolicy(oneLargeMerge)
          .setMergeScheduler(new SerialMergeScheduler())
          .setUseCompoundFile(false);
    }

    // Half of the terms differ only at their ends, which makes the separators long too.
    static BytesRef longTerm(int doc) {
      byte[] term = new byte[8000];
      if (doc % 2 == 0) {
        new SplittableRandom(doc).nextBytes(term);
      }
      return new BytesRef(ByteBuffer.wrap(term).putInt(term.length - Integer.BYTES, doc).array());
    }

    private static void addLongTerms(IndexWriter writer) throws IOException {
      for (int doc = 0; doc < LONG_TERMS; doc++) {
        writer.addDocument(List.of(new StringField("field", longTerm(doc), Field.Store.NO)));
      }
    }

    // Merging copies of one segment is far quicker than indexing every document.
    private static void addLongList(IndexWriter writer, String format) throws IOException {
      try (Directory small = new ByteBuffersDirectory();
          IndexWriter source = new IndexWriter(small, config(format))) {
        for (int doc = 0; doc < POSTINGS / COPIES; doc++) {
          int position = TermList.scramble(doc) % 100_000;
          source.addDocument(
              List.of(
                  Content.POSITIONS.field(
                      "field", List.of(new Token("word", 1 + position, 0, 0)))));
        }
        source.forceMerge(1);
        try (DirectoryReader reader = DirectoryReader.open(source)) {
          CodecReader segment = (CodecReader) reader.leaves().get(0).reader();
          writer.addIndexes(Collections.nCopies(COPIES, segment).toArray(new CodecReader[0]));
        }
      }
    }
  }
}
