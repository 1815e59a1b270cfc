// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import io.gapfold.core.DamagedDataException;
import java.io.IOException;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Transition;
import org.jspecify.annotations.Nullable;

/**
 * The terms that an automaton accepts.
 *
 * <p>Within a block, the automaton resumes from each term's prefix, and a term whose prefix it has
 * already rejected is passed undecoded. Between blocks, a rejected separator yields the least
 * string that could still match, and the index leads straight to its block. Where all matches end
 * alike, the automaton runs only on terms that end so, and few of the others are decoded.
 */
final class IntersectTermsEnum extends DictionaryTermsEnum {
  /** How far a seek target is extended. An automaton with a loop could extend it for ever. */
  private static final int MAX_EXTENSION = 32;

  private static final int ANY_PREFIX = Integer.MAX_VALUE;

  private final TermAutomaton automaton;
  private final AutomatonRun run;
  private final CandidateBlocks candidates;
  private final @Nullable BytesRef ending;
  private final @Nullable EndingSieve sieve;
  private final Transition transition = new Transition();
  private final PaddedTerm target = new PaddedTerm();

  /** Terms up to this one are left out. Null once they are behind. */
  private @Nullable BytesRef startTerm;

  /** The length that is alive if the automaton rejected the next byte, or {@link #ANY_PREFIX}. */
  private int maxPrefix;

  /** Whether {@link #candidates} passed over blocks to reach the current one. */
  private boolean hasPassedBlocks;

  private boolean blockHasMatched;
  private boolean exhausted;

  IntersectTermsEnum(
      FrontCodedDictionary dictionary,
      CompiledAutomaton compiled,
      CandidateBlocks candidates,
      @Nullable BytesRef startTerm) {
    super(dictionary);
    automaton = new TermAutomaton(compiled);
    run = new AutomatonRun(automaton, compiled);
    this.candidates = candidates;
    ending = compiled.commonSuffixRef;
    CodedEnding coded = ending == null ? null : CodedEnding.of(ending, dictionary.suffixes);
    sieve = coded == null ? null : new EndingSieve(coded, dictionary.layout.blockSize());
    this.startTerm = startTerm == null ? null : BytesRef.deepCopyOf(startTerm);
  }

  @Override
  public @Nullable BytesRef next() throws IOException {
    leaveTerm();
    try {
      while (!exhausted) {
        if (!nextInBlock()) {
          exhausted = !nextBlock();
        } else if (startTerm == null || term.get().compareTo(startTerm) > 0) {
          startTerm = null;
          hasEntry = false;
          blockHasMatched = true;
          return term.get();
        }
      }
    } catch (DamagedDataException | IndexOutOfBoundsException e) {
      throw corrupt(e);
    }
    return null;
  }

  private boolean nextInBlock() {
    TermBlockReader block = block();
    while (block.nextWithPrefixUpTo(maxPrefix)) {
      if (sieve != null && !sieve.needs(block.index())) {
        continue;
      }
      run.keep(block.prefix());
      if (maxPrefix != ANY_PREFIX) {
        // Where one term failed, the next usually fails on its first new byte.
        int first = block.firstSuffixByte(term);
        if (first >= 0 && !run.allows(first)) {
          maxPrefix = run.alive();
          continue;
        }
        maxPrefix = ANY_PREFIX;
      }
      block.readSuffix(term);
      if ((ending == null || term.endsWith(ending)) && advance() && run.accepts()) {
        return true;
      }
    }
    return false;
  }

  private boolean advance() {
    if (run.advance(term)) {
      return true;
    }
    maxPrefix = run.alive();
    return false;
  }

  private boolean runSeparator() {
    PaddedTerm separator = index().separator();
    run.keep(term.sharedLength(separator));
    maxPrefix = ANY_PREFIX;
    term.copy(separator.get());
    return advance();
  }

  private boolean nextBlock() throws IOException {
    TermBlockReader block = block();
    while (findBlock()) {
      block.load(index());
      if (sieve == null || sieve.sift(block)) {
        return true;
      }
    }
    return false;
  }

  // Moves the index to the next block that may hold a match, with its separator as the term.
  private boolean findBlock() throws IOException {
    BlockIndexCursor index = index();
    if (index.block() < 0 && startTerm != null && startTerm.compareTo(dictionary.min()) > 0) {
      target.copy(startTerm);
      index.seekFloor(target);
    } else {
      long next = candidates.atOrAfter(index.block() + 1, blockHasMatched);
      blockHasMatched = false;
      if (next >= dictionary.blockCount()) {
        return false;
      }
      // Two candidates are often neighbours by chance. It takes a third to make a scan.
      if (hasPassedBlocks) {
        block().expectNoScan();
      }
      hasPassedBlocks = next > index.block() + 1;
      index.seekBlock(next);
    }
    if (!runSeparator()) {
      long from = index.block();
      if (!findTarget(term.get()) || target.compareTo(dictionary.max) > 0) {
        return false;
      }
      index.seekFloor(target);
      if (index.block() < from) {
        throw dictionary.indexFile.corrupt("the separators are out of order");
      } else if (index.block() > from) {
        runSeparator();
      }
    }
    return true;
  }

  // Finds a string that no accepted term after the rejected one sorts below.
  private boolean findTarget(BytesRef rejected) {
    for (int depth = run.alive(); depth >= 0; depth--) {
      int least = (rejected.bytes[depth] & 0xFF) + 1;
      for (int left = automaton.startTransitions(run.stateAfter(depth), transition);
          left > 0;
          left--) {
        automaton.nextTransition(transition);
        if (least <= Math.min(transition.max, 0xFF)) {
          target.copy(rejected);
          target.setLength(depth);
          target.append((byte) Math.max(least, transition.min));
          extendTarget(transition.dest);
          return true;
        }
      }
    }
    return false;
  }

  private void extendTarget(int from) {
    int state = from;
    for (int i = 0; i < MAX_EXTENSION && !automaton.accepts(state); i++) {
      if (automaton.startTransitions(state, transition) == 0) {
        return;
      }
      automaton.nextTransition(transition);
      target.append((byte) transition.min);
      state = transition.dest;
    }
  }

  @Override
  public SeekStatus seekCeil(BytesRef text) {
    throw new UnsupportedOperationException("The enum from intersect cannot seek");
  }

  @Override
  public void seekExact(long ord) {
    throw new UnsupportedOperationException("The enum from intersect cannot seek");
  }
}
