package org.wavecert.theories.general;

import static org.wavecert.checks.logic.Theorem.ABOVE;
import static org.wavecert.checks.logic.Theorem.AT_LEAST;
import static org.wavecert.checks.logic.Theorem.BELOW;
import static org.wavecert.checks.logic.Theorem.owing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Theory;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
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
import org.wavecert.checks.verdict.Side;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.ahead.SolvedState;
import org.wavecert.theories.barrier.BarrierChecks;
import org.wavecert.theories.barrier.Envelope;
import org.wavecert.theories.barrier.ProfileEquations;
import org.wavecert.theories.findings.EnclosedWave;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.incidence.IncidenceHypotheses;
import org.wavecert.theories.incidence.IncidenceProperty;
import org.wavecert.theories.statement.SandwichWitness;
import org.wavecert.theories.statement.TheoryKind;
import org.wavecert.theories.tube.Tube;
import org.wavecert.theories.tube.TubeChecks;

/** The theorems on the general form: from the incidences alone, from barriers, and from a tube. */
@Lemma({"sandwich#the-sandwich-theorem", "sandwich#waves-above-the-linear-speed", "tubes#the-tube"})
public final class GeneralFormTheory implements ProofMethod {
  /**
   * Typed equations may mark other terms as new than their general form has, so its own diag(r) − T
   * is tested.
   */
  public static boolean speaksOf(Precisions precisions) {
    Model model = precisions.model();
    return Forms.family(model) != Family.SYSTEM
        || (Forms.general(model).isPresent()
            && SolvedState.of(model).isProved()
            && Settings.linear(Settings.general(precisions)).definesR0());
  }

  @Override
  public Evidence examine(Facts before) {
    if (allProved(before.of(Theory.PAPERS))
        && before.witness(SandwichWitness.Barriers.class).isEmpty()
        && before.witness(SandwichWitness.Tube.class).isEmpty()) {
      return Evidence.NONE;
    }
    Evidence own = examine(before.thresholds(), before.witnesses());
    // Beside a wave that is proved, the failed hypotheses of another method say nothing, unless
    // its constants are the user's.
    boolean proved =
        before.of(Theory.CONTRACTION).wave().isPresent()
            || allProved(before.of(Theory.OWN_BARRIERS));
    return !proved || allProved(own) || !Forms.barriers(before.model()).isEmpty()
        ? own
        : Evidence.NONE;
  }

  private static boolean allProved(Evidence evidence) {
    return !evidence.checks().isEmpty() && evidence.checks().stream().allMatch(Check::proved);
  }

  private record Found(
      List<Check> checks,
      List<Theorem> theorems,
      Optional<Envelope> envelope,
      Optional<EnclosedWave> wave)
      implements Evidence {}

  /** The barriers that were judged, whatever the verdicts. */
  public static Optional<Envelope> envelope(Findings findings) {
    return findings.facts().of(Theory.GENERAL_FORM) instanceof Found found
        ? found.envelope()
        : Optional.empty();
  }

  private static Evidence examine(Thresholds thresholds, List<Witness> witnesses) {
    Model model = thresholds.precisions().model();
    if (!speaksOf(thresholds.precisions())) {
      return Evidence.NONE;
    }
    IncidenceHypotheses incidences = new IncidenceHypotheses(thresholds.precisions());
    List<Check> checks = new ArrayList<>(incidences.checks(witnesses));
    List<Theorem> theorems =
        new ArrayList<>(
            List.of(Theorem.none(Name.SUBTHRESHOLD, form(model, false), BELOW, Side.ANY)));

    // An author's functions take the place of ours, and the ids of their checks.
    List<Witness> ours = Forms.ownBarriers(model).isEmpty() ? witnesses : List.of();
    Optional<SandwichWitness.Barriers> barriers =
        Witness.first(ours, SandwichWitness.Barriers.class);
    Optional<ProfileEquations> frame =
        barriers.flatMap(w -> ProfileEquations.of(thresholds, incidences));
    Optional<Envelope> envelope =
        frame.flatMap(f -> Envelope.of(model, f, thresholds, barriers.orElseThrow()));
    List<Check> sandwich = List.of();
    if (frame.isPresent()) {
      SandwichWitness.Barriers w = barriers.orElseThrow();
      sandwich =
          envelope.isPresent()
              ? BarrierChecks.of(envelope.get(), w)
              : BarrierChecks.without(frame.get(), thresholds, w);
      theorems.add(Theorem.exists(Name.SANDWICH, sandwich(model), AT_LEAST, Behind.NOT_CLAIMED));
    }
    checks.addAll(sandwich);

    Optional<SandwichWitness.Tube> splines = Witness.first(ours, SandwichWitness.Tube.class);
    Optional<Tube> tube = Optional.empty();
    if (splines.isPresent()) {
      if (sandwich.stream().allMatch(Check::proved)) {
        tube = envelope.flatMap(e -> Tube.of(e, splines.get()));
      }
      List<Check> own = TubeChecks.of(model, tube);
      checks.addAll(own);
      theorems.add(above(Name.TUBE, owing(sandwich(model), TubeChecks.obligations(model))));
      tube = tube.filter(t -> own.stream().allMatch(Check::proved));
    }
    theorems.add(above(Name.SUPERCRITICAL, owing(form(model, true), TheoryKind.INCIDENCE_SMOOTH)));
    return new Found(checks, theorems, envelope, tube.map(t -> t));
  }

  /** What the sandwich theorem asks of the model alone, where it bounds a wave. */
  public static Theorem premise(Model model) {
    return above(Name.SANDWICH, form(model, true));
  }

  private static Theorem above(Name name, List<Proposition> obligations) {
    return Theorem.exists(name, obligations, ABOVE, Behind.NOT_CLAIMED);
  }

  private static List<Proposition> sandwich(Model model) {
    return owing(form(model, true), BarrierChecks.obligations(model));
  }

  private static List<Proposition> form(Model model, boolean speed) {
    List<Proposition> incidence =
        Lists.map(IncidenceProperty.SANDWICH, property -> property.kind().of());
    if (IncidenceHypotheses.hasPoles(model)) {
      incidence.add(TheoryKind.INCIDENCE_KERNELS.of());
    }
    return owing(incidence, LinearHypotheses.obligations(model, speed));
  }
}
