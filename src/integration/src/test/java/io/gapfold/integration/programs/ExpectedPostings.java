// SPDX-License-Identifier: Apache-2.0
package io.gapfold.integration.programs;

import static io.gapfold.integration.programs.Checks.same;

import io.gapfold.integration.programs.GeneratedText.Field;
import io.gapfold.integration.programs.GeneratedText.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;

/** One field of the {@link GeneratedText}, inverted without Lucene, to compare an index with. */
final class ExpectedPostings {
  /** Steps to the next document, within a block, over blocks and over groups of blocks. */
  private static final int[] STRIDES = {1, 7, 300, 9000};

  private record Posting(int doc, List<Token> tokens) {}

  private final Field field;
  private final SortedMap<BytesRef, List<Posting>> lists = new TreeMap<>();

  ExpectedPostings(Field field) {
    this.field = field;
    for (int doc = 0; doc < GeneratedText.DOCUMENTS; doc++) {
      for (Token token : GeneratedText.tokens(field, doc)) {
        List<Posting> list = lists.computeIfAbsent(token.term(), term -> new ArrayList<>());
        if (list.isEmpty() || list.get(list.size() - 1).doc != doc) {
          list.add(new Posting(doc, new ArrayList<>()));
        }
        list.get(list.size() - 1).tokens.add(token);
      }
    }
  }

  void compare(IndexReader reader) throws IOException {
    Terms terms = MultiTerms.getTerms(reader, field.name());
    TermsEnum walking = terms.iterator();
    TermsEnum seeking = terms.iterator();
    PostingsEnum postings = null;
    for (Map.Entry<BytesRef, List<Posting>> entry : lists.entrySet()) {
      List<Posting> list = entry.getValue();
      try {
        same("the next term", entry.getKey(), walking.next());
        same("seekExact", true, seeking.seekExact(entry.getKey()));
        compareStatistics(list, walking);
        for (int stride : STRIDES) {
          if (stride <= list.size()) {
            postings = seeking.postings(postings, PostingsEnum.ALL);
            compareList(list, stride, postings);
          }
        }
      } catch (AssertionError e) {
        throw new AssertionError("In the field " + field + ", at the term " + entry.getKey(), e);
      }
    }
    same("the term after the last of " + field, null, walking.next());
  }

  private void compareStatistics(List<Posting> list, TermsEnum term) throws IOException {
    same("docFreq", list.size(), term.docFreq());
    same("totalTermFreq", list.stream().mapToLong(this::frequency).sum(), term.totalTermFreq());
  }

  private void compareList(List<Posting> list, int stride, PostingsEnum actual) throws IOException {
    for (int i = stride - 1; i < list.size(); i += stride) {
      Posting posting = list.get(i);
      int doc = stride == 1 ? actual.nextDoc() : actual.advance(list.get(i - 1).doc + 1);
      same("the document", posting.doc, doc);
      same("the frequency", frequency(posting), actual.freq());
      if (field.has(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS)) {
        comparePositions(posting, actual);
      }
    }
    same("the end", PostingsEnum.NO_MORE_DOCS, actual.advance(list.get(list.size() - 1).doc + 1));
  }

  private void comparePositions(Posting posting, PostingsEnum actual) throws IOException {
    boolean hasOffsets = field.has(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    for (Token token : posting.tokens) {
      same("the position", token.position(), actual.nextPosition());
      same("the start offset", hasOffsets ? token.start() : -1, actual.startOffset());
      same("the end offset", hasOffsets ? token.end() : -1, actual.endOffset());
      same("the payload", token.payload(), actual.getPayload());
    }
  }

  private int frequency(Posting posting) {
    return field.has(IndexOptions.DOCS_AND_FREQS)
        ? posting.tokens.stream().mapToInt(Token::frequency).sum()
        : 1;
  }
}
