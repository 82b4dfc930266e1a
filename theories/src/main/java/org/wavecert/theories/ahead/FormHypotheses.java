package org.wavecert.theories.ahead;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.filter;
import static org.wavecert.certificates.Lists.map;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Linearisation;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.TypedHypotheses;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Real;
import org.wavecert.theories.form.EnclosedForm;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;

/** What the general form has to show of Θ. The rest it has by its shape. */
@Lemma({"system#the-linearisation", "thresholds#m-matrices"})
public final class FormHypotheses {
  private static final Check SLOPES = Check.open(CoreKind.LINEAR_SLOPES);
  private static final Check M_MATRIX = Check.open(CoreKind.LINEAR_M_MATRIX);
  private static final Check IRREDUCIBLE = Check.open(CoreKind.LINEAR_IRREDUCIBLE);
  private static final Check MOVES = Check.open(CoreKind.LINEAR_MOVES);

  private FormHypotheses() {}

  static LinearHypotheses of(Precisions precisions) {
    List<Check> checks =
        new ArrayList<>(
            List.of(
                slopes(precisions),
                precisions.decide(M_MATRIX, s -> TypedHypotheses.mMatrix(M_MATRIX, s))));
    boolean rho = checks.get(0).proved();
    boolean r0 = rho && checks.get(1).proved();
    if (rho) {
      checks.add(precisions.decide(IRREDUCIBLE, s -> irreducible(s)));
      checks.add(precisions.decide(MOVES, s -> TypedHypotheses.moves(MOVES, s)));
    }
    return new LinearHypotheses(precisions, checks, r0, rho, r0, all(checks, Check::proved));
  }

  /**
   * Whether the state ahead is an equilibrium, the infected reactions vanish with the infected, and
   * each operation is differentiable there. Typed equations have shown that for Θ.
   */
  public static boolean isSmoothAhead(LinearHypotheses linear) {
    Precisions precisions = linear.precisions();
    return precisions.model().isTyped()
        ? linear.definesGrowth()
        : precisions.ahead().restsWithoutInfected()
            && precisions.shows(
                s -> TypedHypotheses.restsAhead(s) && TypedHypotheses.differentiable(s));
  }

  private static Check slopes(Precisions precisions) {
    if (Forms.family(precisions.model()) != Family.GENERAL) {
      // The papers' incidences are smooth, and each leads to one term of N.
      return precisions.decide(
          SLOPES,
          s ->
              SLOPES
                  .by("an enclosure of each slope")
                  .provedIf(all(fresh(s), x -> x.isNonNegative() && x.isBounded())));
    }
    // A formula such as (−I²)^1.5 has a value and a derivative's formula at I = 0, and none beside
    // it.
    return precisions.shows(FormHypotheses::definedBeside)
        ? precisions.decide(SLOPES, s -> signs(s))
        : SLOPES;
  }

  /** The coefficients of N. */
  private static <T extends Real<T>> List<T> fresh(EnclosedSystem<T> s) {
    return map(
        filter(s.linear().terms(), Linearisation.Entry::fresh), Linearisation.Entry::coefficient);
  }

  private static <T extends Real<T>> Check signs(EnclosedSystem<T> s) {
    EnclosedForm<T> form = EnclosedForm.of(s);
    List<T> slopes = Lists.map(form.generalForm().infections(), form::slope);
    for (int e = 0; e < slopes.size(); e++) {
      if (slopes.get(e).isNegative()) {
        return SLOPES
            .refuted("infection", String.valueOf(e + 1))
            .showing("∂g/∂I(S⁰, 0)", slopes.get(e));
      }
    }
    return SLOPES
        .by("an enclosure of each slope")
        .provedIf(slopes.stream().allMatch(x -> x.isNonNegative() && x.isBounded()));
  }

  private static <T extends Real<T>> boolean definedBeside(EnclosedSystem<T> s) {
    EnclosedForm<T> form = EnclosedForm.of(s);
    T few = s.of(0).hull(s.of(new BigDecimal("1e-100")));
    return form.generalForm().infections().stream()
        .allMatch(e -> form.partial(e, 0, 0).apply(s.ahead().get(e.of()), few).isDefined());
  }

  /** Whether Θ is irreducible, and N ≠ 0. */
  public static <T extends Real<T>> Check irreducible(EnclosedSystem<T> s) {
    Check connected = TypedHypotheses.connected(IRREDUCIBLE, s);
    if (connected.verdict() == Verdict.REFUTED) {
      return connected;
    }
    T largest = fresh(s).stream().reduce(s.of(0), Real::max);
    return largest.isZero()
        ? IRREDUCIBLE.refuted("N", "0")
        : IRREDUCIBLE
            .provedIf(largest.isPositive() && connected.proved())
            .showing("largest term of N", largest);
  }
}
