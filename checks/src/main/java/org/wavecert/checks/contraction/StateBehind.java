package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.certificates.Lists.where;
import static org.wavecert.checks.algebra.OrthantAlgebra.cancels;
import static org.wavecert.checks.verdict.Undecided.require;
import static org.wavecert.interval.Interval.point;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.matrix.IntervalNewton;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * An equilibrium near a guess. The guess's zeros are exact.
 *
 * @param free the compartments along which it lies on a line or plane of equilibria; they keep the
 *     guess's values
 * @param totals that a theory has shown to be the same there as ahead
 */
@Lemma("contraction#the-state-behind")
public record StateBehind(List<Interval> values, List<Integer> free, List<Witness.Total> totals) {
  private static final Interval NEAR = Interval.of(1 - 1e-9, 1 + 1e-9);

  /** {@code change} may put other equations in place of reactions that follow from the rest. */
  public static StateBehind near(
      EnclosedSystem<Interval> s, double[] guess, UnaryOperator<IntervalNewton<Interval>> change) {
    int n = s.ahead().size();
    require(
        guess.length == n && all(n, k -> Double.isFinite(guess[k])), "there is no state behind");
    List<Expr> reactions = withZeros(s.model(), guess);
    List<Integer> free = free(s.model(), guess);
    List<Integer> solved = where(n, k -> guess[k] != 0 && !free.contains(k));
    List<Interval> centre = tabulate(n, k -> point(guess[k]));
    List<Interval> box =
        tabulate(n, k -> solved.contains(k) ? centre.get(k).mul(NEAR) : centre.get(k));
    var newton = new IntervalNewton<>(s::field, s::jacobian, solved, IntervalNewton::sharply);
    List<Interval> values = change.apply(newton).image(centre, box);
    Matrix<Interval> jacobian = s.jacobian(box);
    boolean isolated =
        all(s.field(box), Interval::isBounded) && IntervalNewton.isolates(box, values);
    require(isolated && s.mayRest(values), "no equilibrium is isolated behind the front");
    require(
        all(free, k -> all(jacobian.column(k), x -> x.contains(0))),
        "the state behind is not free");
    require(
        all(n, k -> guess[k] != 0 || cancels(reactions.get(k))),
        "a zero of the state behind is not exact");
    return new StateBehind(values, free, List.of());
  }

  /**
   * With the guess's zeros in place, the compartments whose reaction is 0 and on which no reaction
   * depends.
   */
  public static List<Integer> free(Model model, double[] guess) {
    List<Expr> reactions = withZeros(model, guess);
    List<String> names = model.system().names();
    IntPredicate idle = k -> all(reactions, f -> cancels(Derivative.of(f, names.get(k))));
    return where(guess.length, k -> guess[k] != 0 && cancels(reactions.get(k)) && idle.test(k));
  }

  private static List<Expr> withZeros(Model model, double[] guess) {
    ReactionSystem system = model.system();
    List<Expr> reactions = system.atRest();
    Map<String, Expr> zeros = new HashMap<>();
    for (String name : reactions.stream().reduce(Expr.ZERO, Expr::add).names()) {
      int k = system.place(name);
      if (k < 0 ? model.constants().zero(Expr.name(name)) : guess[k] == 0) {
        zeros.put(name, Expr.ZERO);
      }
    }
    return map(reactions, f -> system.substitute(f, zeros));
  }
}
