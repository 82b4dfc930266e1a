package org.wavecert.theories.own;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.logic.Application;
import org.wavecert.checks.logic.Evidence;
import org.wavecert.checks.logic.Facts;
import org.wavecert.checks.logic.ProofMethod;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.general.GeneralFormTheory;
import org.wavecert.theories.incidence.IncidenceHypotheses;
import org.wavecert.theories.statement.SandwichWitness;

/** The sandwich theorem, on the functions that a model brings. */
@Lemma("own-barriers#the-theorem")
public final class OwnBarrierTheory implements ProofMethod {
  @Override
  public Evidence examine(Facts before) {
    Thresholds thresholds = before.thresholds();
    List<Witness> witnesses = before.witnesses();
    Model model = thresholds.precisions().model();
    Optional<SandwichWitness.Own> witness = Witness.first(witnesses, SandwichWitness.Own.class);
    if (Forms.ownBarriers(model).isEmpty() || witness.isEmpty() || thresholds.given().isEmpty()) {
      return Evidence.NONE;
    }

    Optional<OwnChecks> checks =
        sandwich(thresholds, witnesses)
            .map(
                s ->
                    new OwnChecks(
                        s, witness.get().misses(), () -> premise(thresholds), Sandwich.BUDGET));
    // That one value of a range fails says nothing of the others.
    return Evidence.of(
        Lists.map(
            OwnChecks.obligations(model),
            p ->
                checks
                    .map(c -> c.of(p))
                    .filter(c -> c.proved() || Forms.ownBarriers(model).free().isEmpty())
                    .orElse(Check.open(p))),
        List.of(theorem(model)));
  }

  private static Theorem theorem(Model model) {
    List<Proposition> ahead =
        Forms.family(model) == Family.SYSTEM ? List.of(CoreKind.AHEAD_EQUILIBRIUM.of()) : List.of();
    return new Theorem(
        Theorem.Name.OWN_SANDWICH,
        Theorem.owing(ahead, OwnChecks.obligations(model)),
        Side.ANY,
        Side.ANY,
        Wave.EXISTS,
        Behind.NOT_CLAIMED);
  }

  /** With the witness's constants. */
  public static Optional<Sandwich> sandwich(Thresholds thresholds, List<Witness> witnesses) {
    return Witness.first(witnesses, SandwichWitness.Own.class)
        .flatMap(
            w ->
                Undecided.attempt(
                    () ->
                        new Sandwich(
                            thresholds,
                            witnesses,
                            (name, from, to) -> Optional.ofNullable(w.constants().get(name)))));
  }

  public static OwnChecks.Premise premise(Thresholds thresholds) {
    if (!GeneralFormTheory.speaksOf(thresholds.precisions())) {
      return OwnChecks.Premise.NONE;
    }
    List<Check> checks = new ArrayList<>(thresholds.checks());
    checks.addAll(new IncidenceHypotheses(thresholds.precisions()).checks(List.of()));
    Theorem form = GeneralFormTheory.premise(thresholds.precisions().model());
    Application application = Application.of(form, checks, thresholds.r0(), thresholds.speed());
    return application.verdict() == Verdict.PROVED
        ? OwnChecks.Premise.ABOVE_THE_LINEAR_SPEED
        : application.standing() == Verdict.PROVED
            ? OwnChecks.Premise.GENERAL_FORM
            : OwnChecks.Premise.NONE;
  }
}
