// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import io.gapfold.core.DamagedDataException;
import java.io.IOException;
import org.apache.lucene.index.TermState;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Seeks and steps through all the terms. {@link FrontCodedTermsEnum} adapts it to a Lucene line.
 */
abstract class SeekingTermsEnum extends DictionaryTermsEnum {
  private enum State {
    /** The block reader is on the term, or before the first. */
    ON_TERM,
    /** Only the term is known, from a state or a miss. The next step must seek it first. */
    DETACHED,
    EXHAUSTED
  }

  private final BytesRefBuilder sought = new BytesRefBuilder();
  private State state = State.ON_TERM;

  SeekingTermsEnum(FrontCodedDictionary dictionary) {
    super(dictionary);
  }

  @Override
  public final @Nullable BytesRef next() throws IOException {
    if (state == State.DETACHED && seekCeil(term.get()) == SeekStatus.NOT_FOUND) {
      return term.get();
    }
    try {
      return state == State.ON_TERM && step() ? term.get() : null;
    } catch (DamagedDataException | IndexOutOfBoundsException e) {
      throw corrupt(e);
    }
  }

  private boolean step() throws IOException {
    hasEntry = false;
    TermBlockReader block = block();
    while (!block.nextWithPrefixUpTo(Integer.MAX_VALUE)) {
      if (!index().next()) {
        state = State.EXHAUSTED;
        return false;
      }
      enterBlock();
    }
    block.readSuffix(term);
    return true;
  }

  @Override
  public final boolean seekExact(BytesRef target) throws IOException {
    return findBlock(target) && findInBlock(target);
  }

  /** The first half of an exact seek. Returns false if no block can hold the target. */
  final boolean findBlock(BytesRef target) throws IOException {
    if (target.compareTo(dictionary.min()) < 0 || target.compareTo(dictionary.max()) > 0) {
      settle(target, State.DETACHED);
      return false;
    }
    index().seekFloor(target);
    return true;
  }

  /** The second half of an exact seek. */
  final boolean findInBlock(BytesRef target) throws IOException {
    boolean found = searchBlock(target) == SeekStatus.FOUND;
    settle(target, found ? State.ON_TERM : State.DETACHED);
    return found;
  }

  private SeekStatus searchBlock(BytesRef target) throws IOException {
    try {
      block().load(index());
      return block().seek(index().separator(), target);
    } catch (DamagedDataException | IndexOutOfBoundsException e) {
      throw corrupt(e);
    }
  }

  // The target may be this enum's own term, so it is overwritten last.
  private void settle(BytesRef target, State newState) {
    term.copyBytes(target);
    hasEntry = false;
    state = newState;
  }

  @Override
  public final SeekStatus seekCeil(BytesRef target) throws IOException {
    sought.copyBytes(target);
    SeekStatus status = findCeiling(sought.get());
    // Lucene's queries seek until they make progress, so damage must not send them backwards.
    if (status == SeekStatus.NOT_FOUND && term.get().compareTo(sought.get()) <= 0) {
      throw dictionary.termsFile.corrupt("the terms are out of order");
    }
    return status;
  }

  private SeekStatus findCeiling(BytesRef target) throws IOException {
    if (target.compareTo(dictionary.max()) > 0) {
      settle(target, State.EXHAUSTED);
      return SeekStatus.END;
    }
    if (target.compareTo(dictionary.min()) < 0) {
      seekExact(0);
      return SeekStatus.NOT_FOUND;
    }
    index().seekFloor(target);
    SeekStatus status = searchBlock(target);
    settle(target, State.ON_TERM);
    try {
      if (status == SeekStatus.NOT_FOUND) {
        // The term's prefix is one that it shares with the target.
        block().readSuffix(term);
      } else if (status == SeekStatus.END && step()) {
        return SeekStatus.NOT_FOUND;
      }
    } catch (DamagedDataException | IndexOutOfBoundsException e) {
      throw corrupt(e);
    }
    return status;
  }

  @Override
  public final void seekExact(long ord) throws IOException {
    if (ord < 0 || ord >= dictionary.size()) {
      throw new IllegalArgumentException(
          "The ord " + ord + " is outside a field of " + dictionary.size() + " terms");
    }
    index().seekBlock(ord >>> dictionary.layout.blockShift());
    state = State.ON_TERM;
    try {
      enterBlock();
      do {
        step();
      } while (block().ord() < ord);
    } catch (DamagedDataException | IndexOutOfBoundsException e) {
      throw corrupt(e);
    }
  }

  @Override
  public final void seekExact(BytesRef target, TermState termState) {
    settle(target, State.DETACHED);
    entry.copyFrom(termState);
    hasEntry = true;
  }
}
