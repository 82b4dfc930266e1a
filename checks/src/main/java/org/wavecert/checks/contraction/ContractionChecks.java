package org.wavecert.checks.contraction;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.structure.StructureChecks;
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

  public static ContractionChecks of(
      Thresholds thresholds, Witness.WholeLine w, ColumnSource source) {
    Precisions precisions = thresholds.precisions();
    // The lemmas on the leading edge need a Θ that is cooperative and irreducible.
    Optional<Contraction> contraction =
        thresholds
            .given()
            .filter(speed -> thresholds.hasCriticalSpeed())
            .flatMap(speed -> WaveEquations.of(precisions, speed, w.roots(), w.critical()))
            .flatMap(equations -> Contraction.of(equations, w));
    Optional<FixedPoint> bounds = contraction.flatMap(c -> bounds(c, source));
    Check defect =
        Check.open(CheckKind.CONTRACTION_DEFECT)
            .provedIf(bounds.filter(FixedPoint::contracts).isPresent());
    Check residual =
        Check.open(CheckKind.CONTRACTION_RESIDUAL)
            .provedIf(bounds.filter(b -> b.staysWithin(w.radii())).isPresent());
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
    boolean positive =
        residual.proved()
            && Positivity.holds(contraction.orElseThrow(), new StructureChecks(precisions));
    return new ContractionChecks(
        List.of(
            Check.open(CheckKind.CONTRACTION_ENDS)
                .by("exact algebra and the interval Newton test")
                .provedIf(contraction.isPresent()),
            defect,
            residual,
            Check.open(CheckKind.CONTRACTION_POSITIVE)
                .by("the tube, and a comparison where it reaches 0")
                .provedIf(positive)),
        contraction.filter(c -> positive).map(WholeWave::new));
  }

  /** Bundles lose a little, so a tube that is too thin for them is tried without. */
  private static Optional<FixedPoint> bounds(Contraction contraction, ColumnSource source) {
    double residual = contraction.residual();
    Optional<FixedPoint> bounds = Optional.empty();
    for (Tiling tiling : contraction.layouts()) {
      bounds = contraction.defect(tiling, source).map(defect -> defect.bounds(residual));
      if (bounds.isEmpty()
          || bounds.get().staysWithin(contraction.witness().radii())
          || bounds.get().isFarTooWide()) {
        break;
      }
    }
    return bounds;
  }

  private static Interval atMost(double bound) {
    return Interval.ZERO.hull(Interval.point(bound));
  }
}
