package org.wavecert.theories.findings;

import java.util.List;
import org.wavecert.checks.verdict.Enclosed;
import org.wavecert.interval.Interval;

/** Bounds on a true wave, whichever method proved them. */
public interface EnclosedWave extends Enclosed {
  /** The compartments, in the order in which they are counted here. */
  List<String> names();

  /** Encloses compartment k of the wave at every ξ in an interval. It is sharp near a point. */
  Interval enclose(int k, Interval xi);

  /** At most the largest value of compartment k of the wave, where the width holds. */
  Interval scale(int k);

  Interval window();

  /** Whether several invaders make it one of a family of waves of its speed. */
  default boolean isOneOfMany() {
    return false;
  }
}
