package org.wavecert.theories.signs;

import static org.wavecert.checks.logic.Theorem.ABOVE;
import static org.wavecert.checks.logic.Theorem.AT_LEAST;
import static org.wavecert.checks.logic.Theorem.BELOW;
import static org.wavecert.checks.logic.Theorem.owing;

import java.util.List;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.logic.Theorem.Name;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.theories.findings.Attempting;
import org.wavecert.theories.statement.TheoryKind;

/** The theorems from the signs in the equations, with their obligations for a model. */
@Lemma("theorems#obligations")
final class SignTheorems {
  private SignTheorems() {}

  static Theorem allSpeeds(Model model) {
    return Theorem.exists(
        Name.ALL_SPEEDS,
        owing(
            signs(model, true),
            CoreKind.STRUCTURE_GAINS,
            TheoryKind.STRUCTURE_SUBLINEAR,
            TheoryKind.STRUCTURE_RELAXATION,
            TheoryKind.STRUCTURE_WIND,
            TheoryKind.STRUCTURE_ATTAINED,
            TheoryKind.STRUCTURE_BOUNDED),
        AT_LEAST,
        Behind.NOT_CLAIMED);
  }

  static Theorem noSlower(Model model, boolean irreducible) {
    List<Proposition> own =
        owing(
            signs(model, irreducible),
            CoreKind.STRUCTURE_GAINS,
            TheoryKind.STRUCTURE_ATTAINED,
            TheoryKind.STRUCTURE_SEED);
    return Attempting.beside(
        Name.NO_SLOWER, irreducible ? own : owing(own, TheoryKind.ENCLOSURE_BLOCKS), ABOVE);
  }

  static Theorem noFaster(Model model) {
    return fromAbove(
        Name.NO_FASTER, owing(signs(model, true), TheoryKind.STRUCTURE_SUBLINEAR_OUTBREAK));
  }

  static Theorem linearBound(Model model) {
    return fromAbove(Name.LINEAR_BOUND, owing(signs(model, false), TheoryKind.ENCLOSURE_OUTBREAK));
  }

  static Theorem diesOut(Model model) {
    return Attempting.beside(
        Name.DIES_OUT, owing(signs(model, false), TheoryKind.STRUCTURE_SUBLINEAR_OUTBREAK), BELOW);
  }

  private static Theorem fromAbove(Name name, List<Proposition> bound) {
    return Attempting.beside(
        name,
        owing(
            bound,
            TheoryKind.STRUCTURE_RELAXATION,
            TheoryKind.STRUCTURE_WIND,
            TheoryKind.STRUCTURE_ATTAINED),
        ABOVE);
  }

  private static List<Proposition> signs(Model model, boolean speed) {
    return owing(LinearHypotheses.obligations(model, speed), TheoryKind.STRUCTURE_SIGNS);
  }
}
