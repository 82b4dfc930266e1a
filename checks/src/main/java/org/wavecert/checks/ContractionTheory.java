package org.wavecert.checks;

import static org.wavecert.certificates.CoreKind.CONTRACTION_DEFECT;
import static org.wavecert.certificates.CoreKind.CONTRACTION_ENDS;
import static org.wavecert.certificates.CoreKind.CONTRACTION_POSITIVE;
import static org.wavecert.certificates.CoreKind.CONTRACTION_RESIDUAL;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.checks.logic.Theorem.AT_LEAST;
import static org.wavecert.checks.logic.Theorem.owing;
import static org.wavecert.checks.verdict.Undecided.require;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness.WholeLine;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.contraction.ColumnSource;
import org.wavecert.checks.contraction.ContractionChecks;
import org.wavecert.checks.contraction.Problem;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.contraction.WaveTube;
import org.wavecert.checks.line.Calculus;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.logic.Evidence;
import org.wavecert.checks.logic.Facts;
import org.wavecert.checks.logic.ProofMethod;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.logic.Theorem.Name;
import org.wavecert.checks.system.Precisions;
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
  private final Calculus calculus;

  public ContractionTheory(ColumnSource source, Calculus calculus) {
    this.source = source;
    this.calculus = calculus;
  }

  @Override
  public Evidence examine(Facts before) {
    Optional<WholeLine> offered = before.witness(WholeLine.class);
    if (offered.isEmpty()) {
      return Evidence.NONE;
    }
    WholeLine w = offered.get();
    Supplier<Problem> problem = () -> problem(before.thresholds(), w);
    ContractionChecks own =
        ContractionChecks.of(before.precisions(), problem, w, source, tube -> more(w, tube));
    Theorem theorem =
        theorem(
            before.thresholds(), w, own.wave().map(WaveTube::behind).orElse(Behind.NOT_CLAIMED));
    Map<Quantity, Enclosure> speed = own.wave().map(WaveTube::speed).orElse(Map.of());
    return new Evidence.Plain(own.checks(), List.of(theorem), speed, own.wave());
  }

  /** The lemmas on the leading edge need a cooperative Θ that is irreducible. */
  public Problem problem(Thresholds thresholds, WholeLine w) {
    Precisions precisions = thresholds.precisions();
    require(thresholds.hasCriticalSpeed() && thresholds.given().isPresent(), "no c*, or no speed");
    require(w.steep().isEmpty() && w.ansatz().invaders().isEmpty(), "the front is of another kind");
    List<Integer> rows = tabulate(precisions.model().system().infected().size(), i -> i);
    LeadingEdge edge =
        LeadingEdge.of(precisions, thresholds.given().orElseThrow(), w.roots(), w.critical(), rows);
    WaveEquations equations = WaveEquations.of(precisions, edge, calculus);
    return () -> equations;
  }

  /** The problem's own checks, given the tube if that holds a fixed point. */
  protected List<Check> more(WholeLine w, Optional<ContractionChecks.Bounded> tube) {
    return List.of();
  }

  protected Theorem theorem(Thresholds thresholds, WholeLine w, Behind behind) {
    return wholeLine(thresholds.precisions().model(), behind);
  }

  public static Theorem wholeLine(Model model, Behind behind) {
    return Theorem.exists(Name.WHOLE_LINE, obligations(model, true), AT_LEAST, behind);
  }

  protected static List<Proposition> obligations(Model model, boolean speed) {
    List<Proposition> linear = LinearHypotheses.obligations(model, speed);
    return owing(
        linear, CONTRACTION_ENDS, CONTRACTION_DEFECT, CONTRACTION_RESIDUAL, CONTRACTION_POSITIVE);
  }
}
