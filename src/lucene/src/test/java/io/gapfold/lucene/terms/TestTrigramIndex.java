// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import io.gapfold.GapfoldWildcardPostingsFormat;
import io.gapfold.core.BitReader;
import io.gapfold.core.BitWriter;
import io.gapfold.core.CentredBinary;
import io.gapfold.lucene.FieldTerms;
import io.gapfold.lucene.files.AbortCheck;
import io.gapfold.lucene.files.BitWindow;
import io.gapfold.lucene.files.SegmentFiles;
import io.gapfold.lucene.files.SegmentInput;
import io.gapfold.lucene.files.SegmentOutput;
import io.gapfold.lucene.postings.PostingsFile;
import io.gapfold.support.BareSegment;
import io.gapfold.support.CountingDirectory;
import io.gapfold.support.FileBytes;
import io.gapfold.support.KeywordSegment;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.SegmentInfo;
import org.apache.lucene.index.Terms;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.StringHelper;
import org.apache.lucene.util.Version;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;
import org.jspecify.annotations.Nullable;

/** What the trigram index rules out, what it costs, and what damage to it can do. */
public class TestTrigramIndex extends LuceneTestCase {
  private static final PostingsFormat FORMAT = new GapfoldWildcardPostingsFormat();

  private static CompiledAutomaton regexp(String pattern) {
    Automaton automaton =
        Operations.determinize(new RegExp(pattern).toAutomaton(), Integer.MAX_VALUE);
    return new CompiledAutomaton(automaton, false, false);
  }

  private static @Nullable TrigramGraph graph(String pattern, int maxTransitions) {
    return TrigramGraph.of(new TermAutomaton(regexp(pattern)), maxTransitions);
  }

  private static TreeSet<BytesRef> randomWords(int count, String... others) {
    Random random = new Random(random().nextLong());
    TreeSet<BytesRef> terms = new TreeSet<>();
    Stream.of(others).map(BytesRef::new).forEach(terms::add);
    while (terms.size() < count) {
      terms.add(new BytesRef(TestUtil.randomSimpleStringRange(random, 'a', 'w', 9)));
    }
    return terms;
  }

  /** The blocks that the index leaves for a pattern, where each block is one term. */
  private static List<String> candidates(String pattern, String... terms) throws IOException {
    TrigramSliceWriter writer = new TrigramSliceWriter();
    for (String term : terms) {
      writer.addTerm(new BytesRef(term), 0);
      writer.finishBlock();
    }
    // Other blocks, with trigrams enough for the full number of buckets.
    byte[] noise = new byte[IndexWriter.MAX_TERM_LENGTH];
    Random fixed = new Random(0);
    for (int i = 0; i < 50; i++) {
      fixed.nextBytes(noise);
      writer.addTerm(new BytesRef(noise), 0);
      writer.finishBlock();
      writer.finishBlock();
      writer.finishBlock();
    }
    try (Directory directory = new ByteBuffersDirectory()) {
      SegmentInfo info =
          new SegmentInfo(
              directory,
              Version.LATEST,
              Version.LATEST,
              "_0",
              1,
              false,
              false,
              null,
              Map.of(),
              StringHelper.randomId(),
              Map.of(),
              null);
      SegmentFiles files = SegmentFiles.of(directory, info, "", IOContext.DEFAULT);
      TrigramSlice slice;
      long bytes;
      try (SegmentOutput out =
          new SegmentOutput(files, PostingsFile.TERM_INDEX, PostingsFile.CURRENT_VERSION)) {
        slice = writer.flush(out, AbortCheck.never());
        bytes = out.finish();
      }
      assertEquals(bytes, slice.sizeInBytes());
      try (SegmentInput in =
          SegmentInput.openData(
              files, PostingsFile.TERM_INDEX, PostingsFile.CURRENT_VERSION, bytes)) {
        FixedBitSet blocks =
            TrigramSearch.candidates(
                Objects.requireNonNull(graph(pattern, Integer.MAX_VALUE)),
                new TrigramSliceReader(slice, new BitWindow(in)));
        return IntStream.range(0, terms.length)
            .filter(blocks::get)
            .mapToObj(i -> terms[i])
            .toList();
      }
    }
  }

  /** The values on the page of dictionaries. Written indexes depend on them. */
  public void testWorkedHashes() {
    int symbols = Trigrams.append(Trigrams.symbol('L'), Trigrams.symbol('a'));
    List<Integer> hashes = new ArrayList<>();
    for (int symbol : new int[] {'b', 'o', 'r', Trigrams.END}) {
      symbols = Trigrams.append(symbols, symbol);
      hashes.add(Trigrams.hash(symbols));
    }
    assertEquals(List.of(39_793, 50_118, 40_904, 21_512), hashes);
  }

  public void testLaborHasItsTrigramsAndItsEnd() throws IOException {
    for (String pattern : List.of(".*lab.*", ".*abo.*", ".*bor.*", ".*or")) {
      assertEquals(List.of("labor"), candidates(pattern, "labor", "lob", "orb"));
    }
    assertEquals(List.of(), candidates(".*bo", "labor"));
  }

  /** As the digrams of lab*r let laaber through in the book, the trigrams of labor let this. */
  public void testAFalseCandidateIsRejectedByTheMatch() throws IOException {
    assertEquals(
        List.of("labor", "lababorb"), candidates(".*labor.*", "labor", "lababorb", "laaber"));
    TreeSet<BytesRef> terms = randomWords(600, "labor", "laaber", "lababorb", "labrador");
    terms.removeIf(
        term ->
            term.utf8ToString().matches("lab.*r|.*labor.*")
                && !List.of("labor", "labrador").contains(term.utf8ToString()));
    try (FieldsProducer producer = KeywordSegment.of(FORMAT, terms).open()) {
      assertEquals(List.of("labor"), matches(producer, ".*labor.*"));
      assertEquals(List.of("labor", "labrador"), matches(producer, "lab.*r"));
    }
  }

  private static List<String> matches(FieldsProducer producer, String pattern) throws IOException {
    return KeywordSegment.drain(producer.terms(BareSegment.FIELD).intersect(regexp(pattern), null))
        .stream()
        .map(BytesRef::utf8ToString)
        .toList();
  }

  public void testSequencesAlternativesAndCase() throws IOException {
    String[] terms = {"one", "two", "onetwo", "TwoOne", "three", "on", "öne"};
    assertEquals(List.of("onetwo", "TwoOne"), candidates(".*one.*two.*", terms));
    assertEquals(List.of("two", "onetwo", "TwoOne", "three"), candidates(".*(two|ree).*", terms));
    assertEquals(List.of("one", "onetwo", "TwoOne"), candidates(".*[oO][nN][eE].*", terms));
    assertEquals(List.of("two", "onetwo"), candidates(".*tw[m-p]", terms));
    assertEquals(List.of("öne"), candidates(".*ön.*", terms));
  }

  public void testPatternsThatRequireNoTrigram() {
    for (String pattern : List.of(".*ab.*", ".*a", ".*a.b.*", ".*(abc|d).*", "[a-z]+[0-9]*")) {
      assertNull(pattern, graph(pattern, Integer.MAX_VALUE));
    }
  }

  public void testAnalysisIsBounded() throws IOException {
    String pattern = ".*a[a-w]{9}xyz.*";
    assertNotNull(graph(pattern, Integer.MAX_VALUE));
    assertNull(graph(pattern, 1 << 10));
    try (FieldsProducer producer =
        KeywordSegment.of(FORMAT, randomWords(600, "wabcdefghijxyz")).open()) {
      assertEquals(List.of("wabcdefghijxyz"), matches(producer, pattern));
    }
  }

  /** Documents 3, 8, 9, 11, 12, 13, 17 of 20 take 17 bits in plain binary, and fewer in minimal. */
  public void testWorkedInterpolativeList() {
    char[] values = {3, 8, 9, 11, 12, 13, 17};
    BitWriter out = new BitWriter();
    BlockList.write(values, 0, values.length, 1, 20, out);
    int[][] valueLowHigh = {
      {11, 4, 17}, {8, 2, 9}, {3, 1, 7}, {9, 9, 10}, {13, 13, 19}, {12, 12, 12}, {17, 14, 20}
    };
    BitReader in = out.reader();
    for (int[] step : valueLowHigh) {
      boolean alone = List.of(3, 9, 12, 17).contains(step[0]);
      assertEquals(step[0], step[1] + CentredBinary.read(in, step[2] - step[1] + 1, alone));
    }
    assertEquals(out.length(), in.position());
    assertTrue(out.length() <= 17);
    FixedBitSet read = new FixedBitSet(21);
    BlockList.read(out.reader(), values.length, 1, 20, read);
    assertEquals(
        List.of(3, 8, 9, 11, 12, 13, 17),
        IntStream.range(0, 21).filter(read::get).boxed().toList());
  }

  public void testASelectivePatternReadsFewBlocks() throws IOException {
    BareSegment segment =
        KeywordSegment.of(FORMAT, randomWords(30_000, "axyzb", "mmxyz", "ttxxxtzzz"));
    CountingDirectory counting = new CountingDirectory(segment.directory());
    long termsBytes = counting.fileLength(KeywordSegment.fileName(segment, "tim"));
    Map<String, List<String>> expected =
        Map.of(
            ".*xyz.*", List.of("axyzb", "mmxyz"),
            ".*xyz", List.of("mmxyz"),
            ".*xxx.*zzz.*", List.of("ttxxxtzzz"),
            ".*(yzb|xxxt).*", List.of("axyzb", "ttxxxtzzz"));
    try (FieldsProducer producer = segment.open(counting, IOContext.DEFAULT)) {
      for (Map.Entry<String, List<String>> pattern : expected.entrySet()) {
        counting.forget();
        assertEquals(pattern.getValue(), matches(producer, pattern.getKey()));
        assertTrue(pattern.getKey(), counting.bytesRead("tim") < termsBytes / 10);
      }
      FieldTerms field = (FieldTerms) producer.terms(BareSegment.FIELD);
      assertEquals(segment.sizeInBytes(), field.dictionaryBytes(), 250);
      assertTrue(
          0 < field.acceleratorBytes() && field.acceleratorBytes() < field.dictionaryBytes());
    }
  }

  public void testTwoNeighbouringCandidatesAreNoScan() throws IOException {
    long apart = bytesReadForPairs(500);
    assertEquals(apart, bytesReadForPairs(1), apart / 4.0);
  }

  // The first match of each pair ends a block.
  private static long bytesReadForPairs(int distance) throws IOException {
    TreeSet<BytesRef> terms = new TreeSet<>();
    for (int i = 0; i < 20 * 1024; i++) {
      boolean matches = i % 1024 == 255 || i % 1024 == 255 + distance;
      terms.add(new BytesRef((100_000 + i) + (matches ? "xyz" : "")));
    }
    BareSegment segment = KeywordSegment.of(FORMAT, terms);
    CountingDirectory counting = new CountingDirectory(segment.directory());
    try (FieldsProducer producer = segment.open(counting, IOContext.DEFAULT)) {
      counting.forget();
      assertEquals(40, matches(producer, ".*xyz").size());
      return counting.bytesRead("tim");
    }
  }

  public void testAPrefixReadsNoTrigrams() throws IOException {
    TreeSet<BytesRef> terms = randomWords(3000);
    IntStream.range(0, 1000).forEach(i -> terms.add(new BytesRef("mmxyz" + i)));
    BareSegment segment = KeywordSegment.of(FORMAT, terms);
    CountingDirectory counting = new CountingDirectory(segment.directory());
    try (FieldsProducer producer = segment.open(counting, IOContext.DEFAULT)) {
      // A field's only slice is the last thing in the file.
      long sliceStart =
          counting.fileLength(KeywordSegment.fileName(segment, "tip"))
              - CodecUtil.footerLength()
              - ((FieldTerms) producer.terms(BareSegment.FIELD)).acceleratorBytes();
      for (String pattern : List.of("mmxyz.*", ".*mmxyz.*")) {
        counting.forget();
        assertEquals(1000, matches(producer, pattern).size());
        assertEquals(
            pattern.startsWith(".*"),
            counting.reads.stream()
                .anyMatch(read -> read.extension().equals("tip") && read.start() >= sliceStart));
      }
    }
  }

  /** Unverified damage may lose matches or be reported, but gives no other error and no loop. */
  public void testFlippedBits() throws IOException {
    TreeSet<BytesRef> terms = randomWords(400, "axyzb", "mmxyz");
    BareSegment segment = KeywordSegment.of(FORMAT, terms);
    Map<String, byte[]> files = segment.files();
    List<CompiledAutomaton> patterns =
        Stream.of(".*xyz.*", ".*[a-d]b[a-e].*", ".*ab.*cd").map(TestTrigramIndex::regexp).toList();
    int reports = 0;
    for (String extension : List.of("tip", "tmd")) {
      String name = KeywordSegment.fileName(segment, extension);
      for (int at = 0; at < files.get(name).length - CodecUtil.footerLength(); at++) {
        byte[] bytes = FileBytes.flip(files.get(name), 8 * at + random().nextInt(8));
        boolean isForged = extension.equals("tmd");
        try (FieldsProducer producer =
            segment.open(
                FileBytes.replacing(files, name, isForged ? FileBytes.reseal(bytes) : bytes),
                IOContext.DEFAULT)) {
          if (!isForged) {
            expectThrows(CorruptIndexException.class, producer::checkIntegrity);
          }
          Terms field = producer.terms(BareSegment.FIELD);
          for (int i = 0; field != null && i < patterns.size(); i++) {
            assertTrue(
                KeywordSegment.drain(field.intersect(patterns.get(i), null)).size()
                    <= field.size());
          }
        } catch (CorruptIndexException
            | IndexFormatTooNewException
            | IndexFormatTooOldException
            | NoSuchFileException e) {
          reports++;
        }
      }
    }
    assertTrue(reports > 0);
  }
}
