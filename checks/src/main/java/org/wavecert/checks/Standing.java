package org.wavecert.checks;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Equations;
import org.wavecert.certificates.Equations.Compartment;
import org.wavecert.certificates.Equations.Infection;
import org.wavecert.certificates.Family;
import org.wavecert.certificates.Law;
import org.wavecert.certificates.Verdict;
import org.wavecert.interval.Real;

/** The conditions under which R0 and c* are given by their formulas. */
final class Standing {
  static final Statement SLOPES =
      new Statement(
          "linear.slopes",
          "∂g/∂I(S⁰, 0) exists and is not negative",
          "\\partial_I g(S^0,0) \\ge 0",
          "");
  static final Statement M_MATRIX =
      new Statement(
          "linear.m-matrix",
          "diag(r) − T is a nonsingular M-matrix",
          "\\operatorname{diag}(r) - T \\text{ is a nonsingular M-matrix}",
          "");
  static final Statement IRREDUCIBLE =
      new Statement(
          "linear.irreducible",
          "N + T is irreducible and N ≠ 0",
          "N + T \\text{ is irreducible and } N \\ne 0",
          "");
  static final Statement MOVES =
      new Statement(
          "linear.moves",
          "some infected compartment diffuses, or a term of N has a spatial kernel",
          "\\text{some } D_i > 0 \\text{, or a term of } N \\text{ has a spatial kernel}",
          "");

  private Standing() {}

  static Check slopes(Context context) {
    Check check = context.decide(SLOPES, s -> signs(s));
    // A formula such as (−I²)^1.5 has a value and a derivative's formula at I = 0, and none beside
    // it.
    boolean exists =
        context.model().family() != Family.GENERAL
            || context.first(s -> Optional.of(s).filter(Standing::definedBeside)).isPresent();
    return exists ? check : SLOPES.undecided();
  }

  static <T extends Real<T>> Check signs(Setting<T> s) {
    Check check = SLOPES.by("an enclosure of each slope").proved();
    List<T> slopes = s.linear().slopes();
    for (int e = 0; e < slopes.size(); e++) {
      if (slopes.get(e).isNegative()) {
        return SLOPES
            .refuted("infection", String.valueOf(e + 1))
            .showing("∂g/∂I(S⁰, 0)", slopes.get(e));
      }
      if (!slopes.get(e).isNonNegative() || !slopes.get(e).isBounded()) {
        check = SLOPES.undecided();
      }
    }
    return check;
  }

  static <T extends Real<T>> boolean definedBeside(Setting<T> s) {
    Equations<T> equations = s.instance().equations();
    T few = s.of(0).hull(s.of(new BigDecimal("1e-100")));
    return equations.infections().stream()
        .allMatch(
            e ->
                s.instance()
                    .partial(e, 0, 0)
                    .apply(equations.susceptible().get(e.of()).level(), few)
                    .isDefined());
  }

  static <T extends Real<T>> Check mMatrix(Setting<T> s) {
    Matrix<T> a = s.linear().generator().map(Real::neg);
    if (!Ties.affordable(a)) {
      return M_MATRIX.undecided();
    }
    Elimination<T> elimination = new Elimination<>(a);
    int k = Math.min(elimination.positivePivots(), a.size() - 1);
    Check check =
        elimination.verdict() == Verdict.REFUTED
            ? M_MATRIX.refuted("compartment", name(s, k))
            : M_MATRIX.provedIf(elimination.verdict() == Verdict.PROVED);
    return check.showing("pivot of " + name(s, k), elimination.pivot(k));
  }

  static <T extends Real<T>> Check irreducible(Setting<T> s) {
    Matrix<T> theta = s.linear().thetaAtRest();
    List<List<Integer>> blocks = Blocks.of(theta);
    if (blocks.size() > 1) {
      return IRREDUCIBLE.refuted(
          "compartment", name(s, 0), "uncoupled_from", name(s, blocks.get(1).get(0)));
    }
    T largest = s.of(0);
    for (Linearisation.Term<T> term : s.linear().terms()) {
      largest = largest.max(term.weight().mul(term.slope()));
    }
    if (largest.isZero()) {
      return IRREDUCIBLE.refuted("N", "0");
    }
    return IRREDUCIBLE
        .provedIf(largest.isPositive() && Blocks.of(theta, Real::isPositive).size() == 1)
        .showing("largest term of N", largest);
  }

  static <T extends Real<T>> Check moves(Setting<T> s) {
    Equations<T> equations = s.instance().equations();
    T motion = s.of(0);
    for (Compartment<T> infected : equations.infected()) {
      motion = motion.max(infected.diffusion());
    }
    if (motion.isPositive()) {
      return MOVES.proved().showing("largest diffusion", motion);
    }
    for (Linearisation.Term<T> term : s.linear().terms()) {
      Infection<T> e = equations.infections().get(term.infection());
      for (Law<T> space : List.of(e.contact().space(), e.latency().space())) {
        for (T width : space.values()) {
          motion = motion.max(width.mul(term.weight()).mul(term.slope()));
        }
      }
    }
    return motion.isZero() ? MOVES.refuted("diffusion", "0") : MOVES.provedIf(motion.isPositive());
  }

  private static String name(Setting<?> s, int infected) {
    return s.instance().equations().infected().get(infected).name();
  }
}
