package org.wavecert.theories.form;

import static org.wavecert.certificates.Lists.all;

import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.Shape;

/** Whether a model's linearisation looks the same in a mirror. */
public final class Symmetry {
  private Symmetry() {}

  /** Whether Θ has neither a drift nor a shift, so that c* is positive and attained. */
  public static boolean holds(ReactionSystem system) {
    return all(system.infected(), c -> c.drift().isZero())
        && all(
            system.linear().chains(), chain -> all(chain, k -> k.space().shape() != Shape.SHIFT));
  }
}
