package org.wavecert.checks.contraction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * The hypotheses of the contraction theorem.
 *
 * @param wave present only if all are proved
 */
@Lemma("contraction#the-contraction-theorem")
public record ContractionChecks(List<Check> checks, Optional<WholeWave> wave) {
  public static final List<CheckKind> KINDS =
      List.of(
          CheckKind.CONTRACTION_ENDS,
          CheckKind.CONTRACTION_DEFECT,
          CheckKind.CONTRACTION_RESIDUAL,
          CheckKind.CONTRACTION_POSITIVE);

  /** A steep front answers whether there is a wave at some speed, so none may be given. */
  public static Optional<Problem> problem(Thresholds thresholds, Witness.WholeLine w) {
    Precisions precisions = thresholds.precisions();
    if (w.steep().isPresent()) {
      return w.steep()
          .filter(
              steep -> thresholds.given().isEmpty() && thresholds.growth().linear().definesGrowth())
          .flatMap(steep -> SteepFront.of(precisions, steep, w.weights().gamma()));
    }
    // The lemmas on the leading edge need a cooperative Θ, or a block of it, that is irreducible.
    return thresholds
        .given()
        .flatMap(
            speed ->
                thresholds.hasCriticalSpeed()
                    ? WaveEquations.of(precisions, speed, w.roots(), w.critical())
                    : WaveEquations.invading(
                        thresholds.growth().linear(),
                        speed,
                        w.roots(),
                        w.critical(),
                        w.ansatz().invaders()))
        .map(Problem.AtOneSpeed::new);
  }

  public static ContractionChecks of(
      Thresholds thresholds, Witness.WholeLine w, ColumnSource source) {
    Optional<Bounded> tube =
        problem(thresholds, w)
            .flatMap(problem -> Contraction.of(problem, w))
            .map(c -> bounded(c, source));
    Optional<Contraction> contraction = tube.map(Bounded::contraction);
    Optional<FixedPoint> bounds = tube.flatMap(Bounded::bounds);
    Check defect =
        Check.open(CheckKind.CONTRACTION_DEFECT)
            .provedIf(bounds.filter(FixedPoint::contracts).isPresent());
    Check residual =
        Check.open(CheckKind.CONTRACTION_RESIDUAL)
            .provedIf(tube.filter(Bounded::closes).isPresent());
    if (bounds.isPresent()) {
      defect = defect.showing("θ", atMost(bounds.get().theta()));
      for (Map.Entry<Defect.Part, Double> part : bounds.get().parts().entrySet()) {
        defect = defect.showing(part.getKey().label(), atMost(part.getValue()));
      }
      residual =
          residual
              .showing("residual", atMost(bounds.get().residual()))
              .showing("norm of the inverse", atMost(Collections.max(bounds.get().gains())));
    }
    List<Check> checks =
        new ArrayList<>(
            List.of(
                Check.open(CheckKind.CONTRACTION_ENDS)
                    .by("exact algebra and the interval Newton test")
                    .provedIf(contraction.isPresent()),
                defect,
                residual));
    if (w.steep().isPresent()) {
      double slack = w.steep().get().slack();
      Interval scalar =
          residual.proved() && contraction.orElseThrow().problem() instanceof SteepFront steep
              ? steep.scalarAtTheEnds(contraction.orElseThrow(), bounds.orElseThrow())
              : Interval.UNDEFINED;
      checks.add(
          Check.open(CheckKind.CONTRACTION_SPEED)
              .provedIf(scalar.hi() < slack)
              .showing("|s| at the ends", Interval.ZERO.hull(scalar))
              .showing("δ", Interval.point(slack)));
    }
    boolean positive =
        checks.stream().allMatch(Check::proved)
            && Positivity.holds(contraction.orElseThrow(), thresholds.precisions());
    checks.add(
        Check.open(CheckKind.CONTRACTION_POSITIVE)
            .by("the tube, and a comparison where it reaches 0")
            .provedIf(positive));
    return new ContractionChecks(checks, contraction.filter(c -> positive).map(WholeWave::new));
  }

  /** A tube, and the bounds that hold on it. */
  private record Bounded(Contraction contraction, Optional<FixedPoint> bounds) {
    boolean closes() {
      return bounds.filter(b -> b.staysWithin(contraction.witness().radii())).isPresent();
    }
  }

  /** Bundles lose a little, so a tube that is too thin for them is tried without. */
  private static Bounded bounded(Contraction stated, ColumnSource source) {
    double residual = stated.residual();
    Bounded last = new Bounded(stated, Optional.empty());
    for (Tiling tiling : stated.layouts()) {
      Optional<CheckedColumns> columns = stated.columns(tiling, source);
      Function<Contraction, Optional<FixedPoint>> bounds =
          tube -> columns.flatMap(tube::defect).map(defect -> defect.bounds(residual));
      Contraction chosen =
          source
              .radii(radii -> stated.withRadii(radii).flatMap(bounds))
              .flatMap(stated::withRadii)
              .orElse(stated);
      last = new Bounded(chosen, bounds.apply(chosen));
      if (last.closes() || last.bounds().map(FixedPoint::isFarTooWide).orElse(true)) {
        break;
      }
    }
    return last;
  }

  private static Interval atMost(double bound) {
    return Interval.ZERO.hull(Interval.point(bound));
  }
}
