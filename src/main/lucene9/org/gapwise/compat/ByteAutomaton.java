package org.gapwise.compat;

import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Transition;

/** A compiled automaton, which Lucene 9 always makes deterministic. */
public final class ByteAutomaton {
  private final ByteRunAutomaton runnable;
  private final Automaton transitions;

  /** Wraps an automaton of type {@code NORMAL}. */
  public ByteAutomaton(CompiledAutomaton compiled) {
    runnable = compiled.runAutomaton;
    transitions = compiled.automaton;
  }

  /** Returns the state that {@code label} leads to, or -1. The first state is 0. */
  public int step(int state, int label) {
    return runnable.step(state, label);
  }

  /** Returns whether a term may end in this state. */
  public boolean accepts(int state) {
    return runnable.isAccept(state);
  }

  /** Starts on a state's transitions, which come by rising label, and returns their number. */
  public int startTransitions(int state, Transition transition) {
    return transitions.initTransition(state, transition);
  }

  /** Moves to the next transition. */
  public void nextTransition(Transition transition) {
    transitions.getNextTransition(transition);
  }
}
