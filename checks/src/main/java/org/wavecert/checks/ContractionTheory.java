package org.wavecert.checks;

import static org.wavecert.checks.logic.Theorem.AT_LEAST;
import static org.wavecert.checks.logic.Theorem.owing;
import static org.wavecert.checks.verdict.Undecided.require;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.contraction.ColumnSource;
import org.wavecert.checks.contraction.ContractionChecks;
import org.wavecert.checks.contraction.Problem;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.contraction.WholeWave;
import org.wavecert.checks.logic.Evidence;
import org.wavecert.checks.logic.Facts;
import org.wavecert.checks.logic.ProofMethod;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.logic.Theorem.Name;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;

/**
 * A wave on the whole line, as the fixed point of a contraction around a profile. A theory may pose
 * another problem to it.
 */
@Lemma("contraction#the-contraction-theorem")
public class ContractionTheory implements ProofMethod {
  private final ColumnSource source;

  public ContractionTheory(ColumnSource source) {
    this.source = source;
  }

  @Override
  public Evidence examine(Facts before) {
    return before
        .witness(Witness.WholeLine.class)
        .map(w -> examine(before.thresholds(), w))
        .orElse(Evidence.NONE);
  }

  private Evidence examine(Thresholds thresholds, Witness.WholeLine w) {
    ContractionChecks own =
        ContractionChecks.of(
            thresholds.precisions(),
            () -> problem(thresholds, w),
            w,
            source,
            tube -> more(w, tube));
    Behind behind = own.wave().map(WholeWave::behind).orElse(Behind.NOT_CLAIMED);
    Map<Quantity, Enclosure> quantities = own.wave().map(WholeWave::quantities).orElse(Map.of());
    return new Evidence.Plain(
        own.checks(),
        List.of(theorem(thresholds, w, behind)),
        quantities,
        own.wave().map(wave -> wave));
  }

  /** The lemmas on the leading edge need a cooperative Θ that is irreducible. */
  public Problem problem(Thresholds thresholds, Witness.WholeLine w) {
    require(
        thresholds.hasCriticalSpeed() && thresholds.given().isPresent(),
        "there is no c*, or no speed");
    require(w.steep().isEmpty() && w.ansatz().invaders().isEmpty(), "the front is of another kind");
    WaveEquations equations =
        WaveEquations.of(
            thresholds.precisions(), thresholds.given().orElseThrow(), w.roots(), w.critical());
    return () -> equations;
  }

  /** The problem's own checks, given the tube if that holds a fixed point. */
  protected List<Check> more(Witness.WholeLine w, Optional<ContractionChecks.Bounded> tube) {
    return List.of();
  }

  protected Theorem theorem(Thresholds thresholds, Witness.WholeLine w, Behind behind) {
    return wholeLine(thresholds.precisions().model(), behind);
  }

  public static Theorem wholeLine(Model model, Behind behind) {
    return Theorem.exists(Name.WHOLE_LINE, obligations(model, true), AT_LEAST, behind);
  }

  protected static List<Proposition> obligations(Model model, boolean speed) {
    return owing(
        LinearHypotheses.obligations(model, speed),
        CheckKind.CONTRACTION_ENDS,
        CheckKind.CONTRACTION_DEFECT,
        CheckKind.CONTRACTION_RESIDUAL,
        CheckKind.CONTRACTION_POSITIVE);
  }
}
