package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.concat;
import static org.wavecert.interval.Interval.point;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;

/**
 * The hypotheses of the contraction theorem.
 *
 * @param wave present only if all are proved
 */
@Decides
@Lemma("contraction#the-contraction-theorem")
public record ContractionChecks(List<Check> checks, Optional<WaveTube> wave) {
  /** A tube, and the bounds that hold on it. */
  public record Bounded(Contraction contraction, FixedPoint bounds) {
    boolean closes() {
      return bounds.staysWithin(contraction.witness().radii());
    }
  }

  /** {@code more} are the problem's own checks, given the tube if that holds a fixed point. */
  @Decides
  public static ContractionChecks of(
      Precisions precisions,
      Supplier<Problem> problem,
      Witness.WholeLine w,
      ColumnSource source,
      Function<Optional<Bounded>, List<Check>> more) {
    Check ends = Check.open(CoreKind.CONTRACTION_ENDS);
    Optional<Contraction> stated = Optional.empty();
    try {
      stated = Optional.of(Contraction.of(problem.get(), w));
      ends = ends.by("exact algebra and the interval Newton test").provedIf(true);
    } catch (Undecided undecided) {
      ends = ends.by(String.valueOf(undecided.getMessage()));
    }
    Optional<Bounded> tube = stated.flatMap(c -> bounded(c, source));
    Optional<Bounded> closed = tube.filter(Bounded::closes);
    Check defect = Check.open(CoreKind.CONTRACTION_DEFECT);
    Check residual = Check.open(CoreKind.CONTRACTION_RESIDUAL).provedIf(closed.isPresent());
    if (tube.isPresent()) {
      FixedPoint bounds = tube.get().bounds;
      defect = defect.provedIf(bounds.contracts()).showing("θ", atMost(bounds.theta()));
      for (Map.Entry<Defect.Part, Double> part : bounds.parts().entrySet()) {
        defect = defect.showing(part.getKey().label(), atMost(part.getValue()));
      }
      residual = residual.showing("residual", atMost(bounds.residual()));
      residual = residual.showing("norm of the inverse", atMost(Collections.max(bounds.gains())));
    }
    List<Check> checks = concat(List.of(ends, defect, residual), more.apply(closed));
    Predicate<Contraction> isWave =
        c -> all(checks, Check::proved) && new Positivity(c, precisions).holds();
    Optional<Contraction> wave = closed.map(Bounded::contraction).filter(isWave);
    Check positive = Check.open(CoreKind.CONTRACTION_POSITIVE).provedIf(wave.isPresent());
    checks.add(positive.by("the tube, and a comparison where it reaches 0"));
    return new ContractionChecks(checks, wave.map(WaveTube::of));
  }

  /**
   * Bundles lose a little, so a tube that is too thin for them is tried without. Empty unless F is
   * smooth on the tube.
   */
  private static Optional<Bounded> bounded(Contraction stated, ColumnSource source) {
    double residual = stated.problem().residual(stated);
    Optional<Bounded> last = Optional.empty();
    for (Tiling tiling : Tiling.layouts(stated.mesh(), stated.witness().inverse())) {
      Optional<CheckedColumns> columns = CheckedColumns.of(stated, tiling, source);
      Function<Contraction, Optional<FixedPoint>> bounds =
          tube -> columns.flatMap(checked -> checked.bounds(tube, residual));
      Optional<double[]> radii = source.radii(r -> stated.withRadii(r).flatMap(bounds));
      Contraction chosen = radii.flatMap(stated::withRadii).orElse(stated);
      last = bounds.apply(chosen).map(found -> new Bounded(chosen, found));
      if (last.isEmpty() || last.get().closes() || last.get().bounds.isFarTooWide()) {
        break;
      }
    }
    return last;
  }

  private static Interval atMost(double bound) {
    return Interval.ZERO.hull(point(bound));
  }
}
