package org.wavecert.theories.front;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.checks.verdict.Undecided.require;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.line.Calculus;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.line.Summand;
import org.wavecert.checks.system.Precisions;
import org.wavecert.interval.Interval;
import org.wavecert.theories.kernel.Displacement;
import org.wavecert.theories.kernel.Spread;
import org.wavecert.theories.kink.Kinks;

/** The equations of a wave, with spread kernels and kinks. */
public final class Waves {
  public static final Calculus CALCULUS =
      new Calculus() {
        @Override
        public List<Summand> summands(Kernel<Interval> kernel, Interval c) {
          return isSpread(kernel) ? Spread.of(kernel, c) : Calculus.super.summands(kernel, c);
        }

        @Override
        public Field min(Field a, Field b) {
          return Kinks.min(a, b);
        }

        @Override
        public Field step(Field x) {
          return Kinks.step(x);
        }

        @Override
        public Field power(Field x, Interval y) {
          return Kinks.vanishingPower(x, y);
        }
      };

  private Waves() {}

  /** Whether a kernel is more than a delay and a shift. */
  public static boolean isSpread(Kernel<?> kernel) {
    return !Set.of(Shape.POINT, Shape.SHIFT).contains(kernel.space().shape())
        || kernel.time().shape() != Shape.FIXED;
  }

  /** Whether the lemmas cover the model, and each of its kernels has stencils. */
  public static boolean isCovered(Precisions precisions) {
    return all(precisions.model().system().averages(), a -> Displacement.covers(a.kernel()))
        && WaveEquations.isCovered(precisions);
  }

  public static WaveEquations of(Precisions precisions, LeadingEdge edge) {
    require(isCovered(precisions), "the method does not cover these equations");
    return WaveEquations.of(precisions, edge, CALCULUS);
  }

  /** For an irreducible Θ. */
  public static WaveEquations of(
      Precisions precisions,
      Speed speed,
      Optional<Witness.Roots> roots,
      Optional<Witness.CriticalSpeed> critical) {
    List<Integer> rows = tabulate(precisions.model().system().infected().size(), i -> i);
    return of(precisions, LeadingEdge.of(precisions, speed, roots, critical, rows));
  }
}
