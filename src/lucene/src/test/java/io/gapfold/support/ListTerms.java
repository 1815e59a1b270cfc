// SPDX-License-Identifier: Apache-2.0
package io.gapfold.support;

import java.util.Iterator;
import java.util.Objects;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Sorted lists as a flush gives them to a format: no statistics, and no seeking. */
final class ListTerms extends Terms {
  private final Iterable<TermList> lists;
  private final Content content;

  ListTerms(Iterable<TermList> lists, Content content) {
    this.lists = lists;
    this.content = content;
  }

  @Override
  public TermsEnum iterator() {
    Iterator<TermList> rest = lists.iterator();
    return new FilterLeafReader.FilterTermsEnum(TermsEnum.EMPTY) {
      private @Nullable TermList current;

      @Override
      public @Nullable BytesRef next() {
        current = rest.hasNext() ? rest.next() : null;
        return current == null ? null : current.term();
      }

      @Override
      public BytesRef term() {
        return Objects.requireNonNull(current).term();
      }

      @Override
      public PostingsEnum postings(@Nullable PostingsEnum reuse, int flags) {
        return Objects.requireNonNull(current).postings();
      }
    };
  }

  @Override
  public long size() {
    return -1;
  }

  @Override
  public long getSumTotalTermFreq() {
    throw new UnsupportedOperationException();
  }

  @Override
  public long getSumDocFreq() {
    throw new UnsupportedOperationException();
  }

  @Override
  public int getDocCount() {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean hasFreqs() {
    return content.hasFrequencies();
  }

  @Override
  public boolean hasOffsets() {
    return content.hasOffsets();
  }

  @Override
  public boolean hasPositions() {
    return content.hasPositions();
  }

  @Override
  public boolean hasPayloads() {
    return content.hasPayloads();
  }
}
