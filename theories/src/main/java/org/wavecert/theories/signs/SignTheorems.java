package org.wavecert.theories.signs;

import static org.wavecert.checks.logic.Theorem.ABOVE;
import static org.wavecert.checks.logic.Theorem.AT_LEAST;
import static org.wavecert.checks.logic.Theorem.BELOW;
import static org.wavecert.checks.logic.Theorem.owing;

import java.util.List;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.logic.Theorem.Name;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.verdict.Lemma;

/** The theorems from the signs in the equations, with their obligations for a model. */
@Lemma("theorems#obligations")
final class SignTheorems {
  private SignTheorems() {}

  static Theorem allSpeeds(Model model) {
    return Theorem.exists(
        Name.ALL_SPEEDS,
        owing(
            signs(model, true),
            CheckKind.STRUCTURE_GAINS,
            CheckKind.STRUCTURE_SUBLINEAR,
            CheckKind.STRUCTURE_RELAXATION,
            CheckKind.STRUCTURE_WIND,
            CheckKind.STRUCTURE_ATTAINED,
            CheckKind.STRUCTURE_BOUNDED),
        AT_LEAST,
        Behind.NOT_CLAIMED);
  }

  static Theorem noSlower(Model model, boolean irreducible) {
    List<Proposition> own =
        owing(
            signs(model, irreducible),
            CheckKind.STRUCTURE_GAINS,
            CheckKind.STRUCTURE_ATTAINED,
            CheckKind.STRUCTURE_SEED);
    return Theorem.beside(
        Name.NO_SLOWER, irreducible ? own : owing(own, CheckKind.ENCLOSURE_BLOCKS), ABOVE);
  }

  static Theorem noFaster(Model model) {
    return fromAbove(
        Name.NO_FASTER, owing(signs(model, true), CheckKind.STRUCTURE_SUBLINEAR_OUTBREAK));
  }

  static Theorem linearBound(Model model) {
    return fromAbove(Name.LINEAR_BOUND, owing(signs(model, false), CheckKind.ENCLOSURE_OUTBREAK));
  }

  static Theorem diesOut(Model model) {
    return Theorem.beside(
        Name.DIES_OUT, owing(signs(model, false), CheckKind.STRUCTURE_SUBLINEAR_OUTBREAK), BELOW);
  }

  private static Theorem fromAbove(Name name, List<Proposition> bound) {
    return Theorem.beside(
        name,
        owing(
            bound,
            CheckKind.STRUCTURE_RELAXATION,
            CheckKind.STRUCTURE_WIND,
            CheckKind.STRUCTURE_ATTAINED),
        ABOVE);
  }

  private static List<Proposition> signs(Model model, boolean speed) {
    return owing(LinearHypotheses.obligations(model, speed), CheckKind.STRUCTURE_SIGNS);
  }
}
