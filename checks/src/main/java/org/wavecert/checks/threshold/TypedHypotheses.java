package org.wavecert.checks.threshold;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.certificates.model.LinearTerms.Term;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.ReactionSystem.Marking;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.system.StateAhead;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Dual;
import org.wavecert.interval.Real;

/**
 * What the general form has by its shape, and typed equations have to show. Each check is made only
 * if those that it needs are proved.
 */
@Lemma({"system#the-state-ahead", "system#the-linearisation"})
final class TypedHypotheses {
  private static final Check COOPERATIVE = Check.open(CheckKind.SYSTEM_COOPERATIVE);
  private static final Check NEW = Check.open(CheckKind.SYSTEM_NEW);

  /** All fields as formulas in the compartments, at a constant state. */
  private record Resting(Tape tape) {}

  private TypedHypotheses() {}

  static List<Check> of(Precisions precisions) {
    Model model = precisions.model();
    StateAhead ahead = StateAhead.of(model);
    List<Check> checks = new ArrayList<>();
    boolean linear =
        add(
                checks,
                Check.open(CheckKind.AHEAD_EQUILIBRIUM)
                    .by(
                        ahead.solved().isEmpty()
                            ? "exact cancellation"
                            : "the interval Newton test")
                    .provedIf(
                        ahead.isProved()
                            && precisions
                                .first(s -> Optional.of(s).filter(TypedHypotheses::restsAhead))
                                .isPresent()))
            && add(
                checks,
                Check.open(CheckKind.SYSTEM_SLOPES)
                    .by("an enclosure of the derivative")
                    .provedIf(
                        precisions
                            .first(s -> Optional.of(s).filter(TypedHypotheses::differentiable))
                            .isPresent()))
            && add(
                checks,
                precisions.decide(
                    COOPERATIVE,
                    s ->
                        signs(
                            COOPERATIVE,
                            s,
                            term -> term.chain() > 0 || term.row() != term.column())));
    if (!linear) {
      return checks;
    }
    List<Check> reproduction = new ArrayList<>();
    Check mMatrix = Check.open(CheckKind.SYSTEM_M_MATRIX);
    boolean splits =
        model.system().marking() != Marking.NONE
            && add(reproduction, precisions.decide(NEW, s -> signs(NEW, s, Term::fresh)))
            && add(
                reproduction,
                precisions.decide(mMatrix, s -> LinearHypotheses.mMatrix(mMatrix, s)));
    // A choice of our own that gives no R0 refutes nobody.
    if (splits || model.system().marking() == Marking.GIVEN) {
      checks.addAll(reproduction);
    }
    Check irreducible = Check.open(CheckKind.SYSTEM_IRREDUCIBLE);
    Check moves = Check.open(CheckKind.SYSTEM_MOVES);
    checks.add(precisions.decide(irreducible, s -> LinearHypotheses.connected(irreducible, s)));
    checks.add(precisions.decide(moves, s -> LinearHypotheses.moves(moves, s)));
    return checks;
  }

  static <T extends Real<T>> boolean restsAhead(EnclosedSystem<T> s) {
    return s.mayRest(s.ahead());
  }

  private static boolean add(List<Check> checks, Check check) {
    return checks.add(check) && check.proved();
  }

  /** Every operation is differentiable at the state ahead, and defined with a few infected. */
  static <T extends Real<T>> boolean differentiable(EnclosedSystem<T> s) {
    ReactionSystem system = s.model().system();
    Tape tape =
        system
            .derived(Resting.class, own -> new Resting(new Tape(own.atRest(), own.names())))
            .tape();
    T few = s.of(0).hull(s.of(new BigDecimal("1e-100")));
    T any = s.of(-1).hull(s.of(1));
    List<Dual<T>> near =
        Lists.tabulate(
            s.ahead().size(),
            k -> system.isInfected(k) ? new Dual<>(few, any) : new Dual<>(s.ahead().get(k), any));
    List<Dual<T>> slots =
        tape.trace(
                Dual.arithmetic(s.arithmetic()), name -> Dual.constant(s.parameters().apply(name)))
            .apply(near);
    List<Tape.Step> steps = tape.steps();
    // A constant such as sqrt(0) has a value, and needs no derivative.
    return IntStream.range(0, slots.size())
            .allMatch(
                k ->
                    slots.get(k).value().isBounded()
                        && (!steps.get(k).varies() || slots.get(k).derivative().isBounded()))
        && IntStream.range(0, s.linear().terms().size())
            .allMatch(k -> s.linear().coefficient(k).isBounded());
  }

  /**
   * A negative term refutes only if no other has its place and kernels, and so could make up for
   * it.
   */
  private static <T extends Real<T>> Check signs(
      Check open, EnclosedSystem<T> s, Predicate<Term> concerned) {
    List<Term> terms = s.linear().terms();
    boolean all = true;
    for (int k = 0; k < terms.size(); k++) {
      Term term = terms.get(k);
      T x = s.linear().coefficient(k);
      if (concerned.test(term)
          && x.isNegative()
          && terms.stream()
                  .filter(concerned)
                  .filter(
                      t ->
                          t.row() == term.row()
                              && t.column() == term.column()
                              && t.chain() == term.chain())
                  .count()
              == 1) {
        return open.refuted(
                "equation",
                LinearHypotheses.name(s, term.row()),
                "term_in",
                LinearHypotheses.name(s, term.column()))
            .showing("its coefficient", x);
      }
      all &= !concerned.test(term) || x.isNonNegative();
    }
    return open.by("an enclosure of each coefficient").provedIf(all);
  }
}
