// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.postings;

import io.gapfold.lucene.files.SegmentInput;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.apache.lucene.index.Impact;
import org.jspecify.annotations.Nullable;

/**
 * Impacts as Lucene wants them up to 10.3: lists of pairs, reused from block to block. The Lucene
 * 10 jar has this class too, compiled against 10.0.
 */
final class ImpactLists extends ImpactLevels {
  private final List<PairList> slots = List.of(new PairList(), new PairList(), new PairList());

  ImpactLists(@Nullable SkipReader skips, long maxFrequency, SegmentInput file) {
    super(skips, maxFrequency, file);
  }

  @Override
  public List<Impact> getImpacts(int level) {
    int slot = slotOf(level);
    return slots.get(slot).fill(impactsIn(slot));
  }

  private static final class PairList extends AbstractList<Impact> implements RandomAccess {
    private Impact[] pairs = {};
    private int size;

    PairList fill(ImpactSet set) {
      size = set.size;
      if (pairs.length < size) {
        pairs = new Impact[set.frequencies.length];
        Arrays.setAll(pairs, i -> new Impact(0, 0));
      }
      for (int i = 0; i < size; i++) {
        pairs[i].freq = set.frequencies[i];
        pairs[i].norm = set.norms[i];
      }
      return this;
    }

    @Override
    public Impact get(int index) {
      return pairs[Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
      return size;
    }
  }
}
