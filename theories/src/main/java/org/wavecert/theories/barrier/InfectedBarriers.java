package org.wavecert.theories.barrier;

import java.util.Optional;
import org.wavecert.interval.Interval;

/**
 * Ī and I̲ = max(F, 0). Their linear parts cancel exactly, so each residual encloses only what is
 * left, divided by its leading term at −∞. Every ξ is an interval, which may be a half-line.
 */
public sealed interface InfectedBarriers permits Supercritical, Critical {
  /** The exact root of {@link ProfileEquations#balance} that caps Ī. */
  Optional<Interval> cap();

  Interval upper(int i, Interval x);

  Interval lower(int i, Interval x);

  /** Where F changes sign. */
  Interval corner(int i);

  /** A length over which the residuals change, for a search. */
  double length();

  /** (C∗Ī)(ξ) e^{−κξ}, for an infection's contact kernel C. */
  Interval upperContact(int infection, Interval xi, Interval kappa, int resolution);

  /** Where Ī turns into its cap, if it has one. */
  Optional<Interval> upperEnd();

  /** Minus the equation of I at (S̄, Ī), over e^{λξ}, up to {@link #upperEnd}. */
  Interval upperResidual(int i, Interval xi, int resolution);

  /** The equation of I at (S̲, I̲), over its leading term, left of the corner. */
  Interval lowerResidual(int i, Interval xi, int resolution);

  /** The least of Ī' and −I̲' just left of their corners, each over a positive factor. */
  Interval bend();

  /** The rate at which Ī vanishes at −∞. */
  Interval decay();

  /** A point left of a corner, with I̲ there over a positive factor. */
  Interval height(int i);
}
