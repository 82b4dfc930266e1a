package org.wavecert.checks.threshold;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.form.EnclosedForm;
import org.wavecert.certificates.model.Family;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.LinearTerms.Term;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.matrix.Blocks;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Linearisation;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.system.StateAhead;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Real;

/** The conditions under which R0 and c* are given by their formulas. */
@Lemma({"system#the-linearisation", "thresholds#m-matrices"})
public final class LinearHypotheses {
  private static final Check SLOPES = Check.open(CheckKind.LINEAR_SLOPES);
  private static final Check M_MATRIX = Check.open(CheckKind.LINEAR_M_MATRIX);
  private static final Check IRREDUCIBLE = Check.open(CheckKind.LINEAR_IRREDUCIBLE);
  private static final Check MOVES = Check.open(CheckKind.LINEAR_MOVES);

  private final Precisions precisions;
  private final List<Check> checks = new ArrayList<>();
  private final boolean cooperative;
  private final boolean hasRho;
  private final boolean hasR0;
  private final boolean hasSpeed;

  public LinearHypotheses(Precisions precisions) {
    this.precisions = precisions;
    if (precisions.model().family() == Family.SYSTEM) {
      checks.addAll(TypedHypotheses.of(precisions));
      cooperative = proved(CheckKind.SYSTEM_COOPERATIVE);
      hasRho = proved(CheckKind.SYSTEM_NEW);
      hasR0 = proved(CheckKind.SYSTEM_M_MATRIX);
      hasSpeed = proved(CheckKind.SYSTEM_IRREDUCIBLE) && proved(CheckKind.SYSTEM_MOVES);
      return;
    }
    checks.add(slopes());
    checks.add(precisions.decide(M_MATRIX, s -> mMatrix(M_MATRIX, s)));
    hasRho = checks.get(0).proved();
    hasR0 = hasRho && checks.get(1).proved();
    cooperative = hasR0;
    if (hasRho) {
      checks.add(precisions.decide(IRREDUCIBLE, s -> irreducible(s)));
      checks.add(precisions.decide(MOVES, s -> moves(MOVES, s)));
    }
    hasSpeed = checks.stream().allMatch(Check::proved);
  }

  /** What a theorem needs of Θ in order to speak of growth, or else of c*. */
  public static List<Proposition> obligations(Model model, boolean speed) {
    List<CheckKind> kinds =
        model.family() == Family.SYSTEM
            ? List.of(
                CheckKind.AHEAD_EQUILIBRIUM,
                CheckKind.SYSTEM_SLOPES,
                CheckKind.SYSTEM_COOPERATIVE,
                CheckKind.SYSTEM_IRREDUCIBLE,
                CheckKind.SYSTEM_MOVES)
            : List.of(
                CheckKind.LINEAR_SLOPES,
                CheckKind.LINEAR_M_MATRIX,
                CheckKind.LINEAR_IRREDUCIBLE,
                CheckKind.LINEAR_MOVES);
    return Lists.map(kinds.subList(0, kinds.size() - (speed ? 0 : 2)), CheckKind::of);
  }

  private boolean proved(CheckKind kind) {
    return checks.stream().anyMatch(check -> check.kind() == kind && check.proved());
  }

  public Precisions precisions() {
    return precisions;
  }

  public List<Check> checks() {
    return Collections.unmodifiableList(checks);
  }

  /** Whether Θ exists and is cooperative, and N is not negative. */
  public boolean definesRho() {
    return hasRho;
  }

  /** Whether the sign of σ(0, 0) says if a small introduction grows. */
  public boolean definesGrowth() {
    return cooperative;
  }

  public boolean definesR0() {
    return hasR0;
  }

  /** Whether c* exists if a small introduction grows. */
  public boolean definesSpeed() {
    return hasSpeed;
  }

  /**
   * Whether the state ahead is an equilibrium, the infected reactions vanish with the infected, and
   * each operation is differentiable there. Typed equations have shown that for Θ.
   */
  public boolean isSmoothAhead() {
    return precisions.model().family() == Family.SYSTEM
        ? cooperative
        : StateAhead.of(precisions.model()).restsWithoutInfected()
            && precisions
                .first(
                    s ->
                        Optional.of(s)
                            .filter(
                                own ->
                                    TypedHypotheses.restsAhead(own)
                                        && TypedHypotheses.differentiable(own)))
                .isPresent();
  }

  private Check slopes() {
    if (precisions.model().family() != Family.GENERAL) {
      // The papers' incidences are smooth, and each leads to one term of N.
      return precisions.decide(
          SLOPES,
          s -> SLOPES.by("an enclosure of each slope").provedIf(freshTermsAreNonNegative(s)));
    }
    // A formula such as (−I²)^1.5 has a value and a derivative's formula at I = 0, and none beside
    // it.
    return precisions.first(s -> Optional.of(s).filter(LinearHypotheses::definedBeside)).isPresent()
        ? precisions.decide(SLOPES, s -> signs(s))
        : SLOPES;
  }

  private static <T extends Real<T>> boolean freshTermsAreNonNegative(EnclosedSystem<T> s) {
    List<Term> terms = s.linear().terms();
    for (int k = 0; k < terms.size(); k++) {
      T x = s.linear().coefficient(k);
      if (terms.get(k).fresh() && !(x.isNonNegative() && x.isBounded())) {
        return false;
      }
    }
    return true;
  }

  private static <T extends Real<T>> Check signs(EnclosedSystem<T> s) {
    EnclosedForm<T> form = s.form();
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
    EnclosedForm<T> form = s.form();
    T few = s.of(0).hull(s.of(new BigDecimal("1e-100")));
    return form.generalForm().infections().stream()
        .allMatch(e -> form.partial(e, 0, 0).apply(s.ahead().get(e.of()), few).isDefined());
  }

  static <T extends Real<T>> Check mMatrix(Check open, EnclosedSystem<T> s) {
    Matrix<T> a = s.linear().generator().map(Real::neg);
    if (!Ties.affordable(a)) {
      return open;
    }
    Elimination<T> elimination = new Elimination<>(a);
    int k = Math.min(elimination.positivePivots(), a.size() - 1);
    Check check =
        elimination.verdict() == Verdict.REFUTED
            ? open.refuted("compartment", name(s, k))
            : open.provedIf(elimination.verdict() == Verdict.PROVED);
    return check.showing("pivot of " + name(s, k), elimination.pivot(k));
  }

  static <T extends Real<T>> Check connected(Check open, EnclosedSystem<T> s) {
    Matrix<T> theta = s.linear().thetaAtRest();
    List<List<Integer>> blocks = Blocks.of(theta);
    return blocks.size() > 1
        ? open.refuted("compartment", name(s, 0), "uncoupled_from", name(s, blocks.get(1).get(0)))
        : open.provedIf(Blocks.of(theta, Real::isPositive).size() == 1);
  }

  /** Whether Θ is irreducible, and N ≠ 0. */
  public static <T extends Real<T>> Check irreducible(EnclosedSystem<T> s) {
    Check connected = connected(IRREDUCIBLE, s);
    if (connected.verdict() == Verdict.REFUTED) {
      return connected;
    }
    T largest = s.of(0);
    for (int k = 0; k < s.linear().terms().size(); k++) {
      largest =
          s.linear().terms().get(k).fresh() ? largest.max(s.linear().coefficient(k)) : largest;
    }
    if (largest.isZero()) {
      return IRREDUCIBLE.refuted("N", "0");
    }
    return IRREDUCIBLE
        .provedIf(largest.isPositive() && connected.proved())
        .showing("largest term of N", largest);
  }

  static <T extends Real<T>> Check moves(Check open, EnclosedSystem<T> s) {
    Linearisation<T> linear = s.linear();
    T motion = s.of(0);
    for (int i = 0; i < linear.size(); i++) {
      motion = motion.max(linear.diffusion(i));
    }
    if (motion.isPositive()) {
      return open.provedIf(true).showing("largest diffusion", motion);
    }
    for (int k = 0; k < linear.terms().size(); k++) {
      for (Kernel<T> kernel : linear.kernels(linear.terms().get(k))) {
        List<T> delays = kernel.time().values();
        T time = kernel.space().shape() == Shape.HEAT ? delays.get(delays.size() - 1) : s.of(1);
        for (T width : kernel.space().values()) {
          motion = motion.max(width.abs().mul(time).mul(linear.coefficient(k)));
        }
      }
    }
    return motion.isZero() ? open.refuted("diffusion", "0") : open.provedIf(motion.isPositive());
  }

  static String name(EnclosedSystem<?> s, int infected) {
    return s.model().system().infected().get(infected).name();
  }
}
