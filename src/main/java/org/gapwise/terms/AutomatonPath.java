package org.gapwise.terms;

import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Transition;
import org.gapwise.compat.ByteAutomaton;
import org.jspecify.annotations.Nullable;

/** The states that an automaton passes along a term, kept so that the next term can resume. */
final class AutomatonPath {
  /** What {@link #rejected} is while the automaton takes every byte. */
  static final int NONE = Integer.MAX_VALUE;

  private final ByteAutomaton automaton;
  private final Transition transition = new Transition();
  private final BytesRef bound = new BytesRef(32);

  /** The state after each number of bytes. */
  private int[] states = new int[32];

  /** The number of bytes followed. */
  private int depth;

  private int rejected = NONE;

  AutomatonPath(ByteAutomaton automaton) {
    this.automaton = automaton;
  }

  /** Returns the index of the byte that was rejected, and with it every term that shares it. */
  int rejected() {
    return rejected;
  }

  /** Notes that the term now has only its first {@code length} bytes in common with the last. */
  void keep(int length) {
    depth = Math.min(depth, length);
    rejected = NONE;
  }

  /** Returns whether a term may end with the bytes followed. */
  boolean accepts() {
    return automaton.accepts(states[depth]);
  }

  /** Follows one more byte. Returns false if it is rejected. */
  boolean step(int label) {
    int state = automaton.step(states[depth], label);
    if (state < 0) {
      rejected = depth;
      return false;
    }
    if (++depth == states.length) {
      states = ArrayUtil.growExact(states, 2 * depth);
    }
    states[depth] = state;
    return true;
  }

  /**
   * Follows the bytes of a term that have not been followed yet. Returns whether it is accepted.
   */
  boolean follow(BytesRef term) {
    if (states.length <= term.length + 1) {
      states = ArrayUtil.grow(states, term.length + 2);
    }
    int state = states[depth];
    for (int i = depth; i < term.length; i++) {
      state = automaton.step(state, term.bytes[i] & 0xFF);
      if (state < 0) {
        depth = i;
        rejected = i;
        return false;
      }
      states[i + 1] = state;
    }
    depth = term.length;
    return automaton.accepts(state);
  }

  /** Returns a lower bound for all accepted terms. */
  BytesRef firstBound() {
    bound.length = 0;
    // Bytes that leave no choice can be many. Beyond them, the automaton may loop.
    int state = 0;
    while (bound.length < IndexWriter.MAX_TERM_LENGTH
        && !automaton.accepts(state)
        && automaton.startTransitions(state, transition) == 1) {
      automaton.nextTransition(transition);
      if (transition.min < transition.max) {
        break;
      }
      append(transition.min);
      state = transition.dest;
    }
    return extend(state, 2);
  }

  /**
   * Returns a lower bound for the accepted terms above one that was {@link #rejected}, or null if
   * there can be none.
   */
  @Nullable BytesRef boundAfter(byte[] term) {
    for (int i = rejected; i >= 0; i--) {
      int least = (term[i] & 0xFF) + 1;
      for (int left = automaton.startTransitions(states[i], transition); left > 0; left--) {
        automaton.nextTransition(transition);
        if (transition.max >= least) {
          bound.length = i;
          append(Math.max(least, transition.min));
          System.arraycopy(term, 0, bound.bytes, 0, i);
          // It need only reach past a separator, and those are about as long as their neighbours.
          return extend(transition.dest, 2 + i / 2);
        }
      }
    }
    return null;
  }

  /** Appends the least bytes that lead on from a state, for as long as a term cannot end. */
  private BytesRef extend(int from, int most) {
    int state = from;
    for (int i = 0; i < most && !automaton.accepts(state); i++) {
      if (automaton.startTransitions(state, transition) == 0) {
        break;
      }
      automaton.nextTransition(transition);
      append(transition.min);
      state = transition.dest;
    }
    return bound;
  }

  private void append(int label) {
    bound.bytes = Buffers.fit(bound.bytes, bound.length + 1);
    bound.bytes[bound.length++] = (byte) label;
  }
}
