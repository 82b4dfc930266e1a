package org.wavecert.checks.threshold;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.filter;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.certificates.Lists.where;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.ReactionSystem.Marking;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.matrix.Blocks;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Linearisation.Entry;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.system.StateAhead;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Dual;
import org.wavecert.interval.Real;

/**
 * What typed equations have to show of Θ. Each check is made only if those that it needs are
 * proved.
 */
@Lemma({"system#the-state-ahead", "system#the-linearisation", "thresholds#m-matrices"})
public final class TypedHypotheses {
  /** All fields as formulas in the compartments, at a constant state. */
  private record Resting(Tape tape) {}

  private final Precisions precisions;
  private final List<Check> checks = new ArrayList<>();

  private TypedHypotheses(Precisions precisions) {
    this.precisions = precisions;
  }

  public static LinearHypotheses of(Precisions precisions) {
    return new TypedHypotheses(precisions).examine();
  }

  private LinearHypotheses examine() {
    StateAhead ahead = precisions.ahead();
    Check rests =
        Check.open(CoreKind.AHEAD_EQUILIBRIUM)
            .by(ahead.solved().isEmpty() ? "exact cancellation" : "the interval Newton test");
    Check slopes = Check.open(CoreKind.SYSTEM_SLOPES).by("an enclosure of the derivative");
    Predicate<Entry<?>> coupling = t -> t.chain() > 0 || t.row() != t.column();
    boolean linear =
        add(rests.provedIf(ahead.isProved() && precisions.shows(TypedHypotheses::restsAhead)))
            && add(slopes.provedIf(precisions.shows(TypedHypotheses::differentiable)))
            && decide(CoreKind.SYSTEM_COOPERATIVE, (open, s) -> signs(open, s, coupling));
    if (!linear) {
      return new LinearHypotheses(precisions, checks, false, false, false, false);
    }
    Marking marking = precisions.model().system().marking();
    int before = checks.size();
    boolean rho =
        marking != Marking.NONE
            && decide(CoreKind.SYSTEM_NEW, (open, s) -> signs(open, s, Entry::fresh));
    boolean r0 = rho && decide(CoreKind.SYSTEM_M_MATRIX, TypedHypotheses::mMatrix);
    // A choice of our own that gives no R0 refutes nobody.
    boolean listed = r0 || marking == Marking.GIVEN;
    checks.subList(listed ? checks.size() : before, checks.size()).clear();
    boolean irreducible = decide(CoreKind.SYSTEM_IRREDUCIBLE, TypedHypotheses::connected);
    boolean moves = decide(CoreKind.SYSTEM_MOVES, TypedHypotheses::moves);
    return new LinearHypotheses(precisions, checks, true, rho && listed, r0, irreducible && moves);
  }

  private boolean decide(CheckKind kind, BiFunction<Check, EnclosedSystem<?>, Check> question) {
    Check open = Check.open(kind);
    return add(precisions.decide(open, s -> question.apply(open, s)));
  }

  private boolean add(Check check) {
    return checks.add(check) && check.proved();
  }

  public static <T extends Real<T>> boolean restsAhead(EnclosedSystem<T> s) {
    return s.mayRest(s.ahead());
  }

  /** Every operation is differentiable at the state ahead, and defined with a few infected. */
  public static <T extends Real<T>> boolean differentiable(EnclosedSystem<T> s) {
    ReactionSystem system = s.model().system();
    Tape tape =
        system.derived(Resting.class, f -> new Resting(Tape.of(f.atRest(), f.names()))).tape;
    T few = s.of(0).hull(s.of(new BigDecimal("1e-100")));
    T any = s.of(-1).hull(s.of(1));
    List<Dual<T>> near =
        tabulate(
            s.ahead().size(), k -> new Dual<>(system.isInfected(k) ? few : s.ahead().get(k), any));
    List<Dual<T>> slots =
        tape.trace(Dual.arithmetic(s.arithmetic()), s.parameters().andThen(Dual::constant))
            .apply(near);
    // A constant such as sqrt(0) has a value, and needs no derivative.
    List<Integer> varying = where(slots.size(), k -> tape.steps().get(k).varies());
    return all(slots, slot -> slot.value().isBounded())
        && all(varying, k -> slots.get(k).derivative().isBounded())
        && all(s.linear().terms(), term -> term.coefficient().isBounded());
  }

  /**
   * A negative term refutes only if no other has its place and kernels, and so could make up for
   * it.
   */
  private static <T extends Real<T>> Check signs(
      Check open, EnclosedSystem<T> s, Predicate<Entry<?>> concerned) {
    List<Entry<T>> terms = filter(s.linear().terms(), concerned);
    for (Entry<T> term : filter(terms, t -> t.coefficient().isNegative())) {
      Predicate<Entry<T>> rival =
          t -> t.row() == term.row() && t.column() == term.column() && t.chain() == term.chain();
      if (filter(terms, rival).size() == 1) {
        return open.refuted("equation", name(s, term.row()), "term_in", name(s, term.column()))
            .showing("its coefficient", term.coefficient());
      }
    }
    return open.by("an enclosure of each coefficient")
        .provedIf(all(terms, term -> term.coefficient().isNonNegative()));
  }

  public static <T extends Real<T>> Check moves(Check open, EnclosedSystem<T> s) {
    T motion = s.linear().diffusions().stream().reduce(s.of(0), Real::max);
    if (motion.isPositive()) {
      return open.provedIf(true).showing("largest diffusion", motion);
    }
    for (Entry<T> term : s.linear().terms()) {
      for (Kernel<T> kernel : s.linear().chains().get(term.chain())) {
        List<T> delays = kernel.time().values();
        T time = kernel.space().shape() == Shape.HEAT ? delays.get(delays.size() - 1) : s.of(1);
        for (T width : kernel.space().values()) {
          motion = motion.max(width.abs().mul(time).mul(term.coefficient()));
        }
      }
    }
    return motion.isZero() ? open.refuted("diffusion", "0") : open.provedIf(motion.isPositive());
  }

  public static <T extends Real<T>> Check mMatrix(Check open, EnclosedSystem<T> s) {
    Matrix<T> a = s.linear().generator().map(Real::neg);
    if (!Pivots.affordable(a)) {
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

  public static <T extends Real<T>> Check connected(Check open, EnclosedSystem<T> s) {
    Matrix<T> theta = s.linear().thetaAtRest();
    List<List<Integer>> blocks = Blocks.of(theta);
    return blocks.size() > 1
        ? open.refuted("compartment", name(s, 0), "uncoupled_from", name(s, blocks.get(1).get(0)))
        : open.provedIf(Blocks.of(theta, Real::isPositive).size() == 1);
  }

  private static String name(EnclosedSystem<?> s, int infected) {
    return s.model().system().infected().get(infected).name();
  }
}
