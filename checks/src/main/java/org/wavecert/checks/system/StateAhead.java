package org.wavecert.checks.system;

import java.util.List;
import java.util.function.Function;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Real;

/**
 * The state that a wave invades. It depends on the parameters' values alone, and over ranges it is
 * each point's own.
 */
public interface StateAhead {
  /** Whether the state is known. Where the reactions are undefined at it, no later check passes. */
  boolean isProved();

  /** The compartments whose values had to be solved for. */
  List<Integer> solved();

  /** Each compartment's value; undefined if the state is not known. */
  <T extends Real<T>> List<T> in(Arithmetic<T> arithmetic, Function<String, T> parameters);

  /** Whether the infected reactions cancel with the infected, and all reactions at this state. */
  boolean restsWithoutInfected();
}
