// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import org.apache.lucene.util.automaton.ByteRunnable;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Transition;
import org.apache.lucene.util.automaton.TransitionAccessor;

/** A query's automaton over bytes. Lucene 10 may make it deterministic only as it runs. */
final class TermAutomaton {
  private final ByteRunnable steps;
  private final TransitionAccessor transitions;

  TermAutomaton(CompiledAutomaton compiled) {
    steps = compiled.getByteRunnable();
    transitions = compiled.getTransitionAccessor();
  }

  /** The state after a byte, or -1 if no accepted term goes on so. State 0 is the start. */
  int step(int state, int label) {
    return steps.step(state, label);
  }

  boolean accepts(int state) {
    return steps.isAccept(state);
  }

  /** Prepares to list a state's transitions by rising label, and returns their number. */
  int startTransitions(int state, Transition transition) {
    return transitions.initTransition(state, transition);
  }

  void nextTransition(Transition transition) {
    transitions.getNextTransition(transition);
  }
}
