// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.terms;

import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Transition;

/** A query's automaton over bytes. In Lucene 9 it is always deterministic. */
final class TermAutomaton {
  private final ByteRunAutomaton steps;
  private final Automaton transitions;

  TermAutomaton(CompiledAutomaton compiled) {
    steps = compiled.runAutomaton;
    transitions = compiled.automaton;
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
