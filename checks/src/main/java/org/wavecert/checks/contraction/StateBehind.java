package org.wavecert.checks.contraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.matrix.GaussianElimination;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * An equilibrium near a guess. The guess's zeros are exact.
 *
 * @param free the compartments along which it lies on a line or plane of equilibria; they keep the
 *     guess's values
 * @param totals whose first integrals have the same value there as ahead
 */
@Lemma({"contraction#the-state-behind", "totals#the-state-that-is-picked"})
public record StateBehind(List<Interval> values, List<Integer> free, List<Total> totals) {
  private static final Interval NEAR = Interval.of(1 - 1e-9, 1 + 1e-9);

  public static Optional<StateBehind> near(EnclosedSystem<Interval> s, double[] guess) {
    return near(s, guess, List.of());
  }

  public static Optional<StateBehind> near(
      EnclosedSystem<Interval> s, double[] guess, List<Total> totals) {
    if (guess.length != s.ahead().size() || !Arrays.stream(guess).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    List<Expr> reactions = withZeros(s.model(), guess);
    List<Integer> free = free(s.model(), guess);
    List<Integer> solved =
        IntStream.range(0, guess.length)
            .filter(k -> guess[k] != 0 && !free.contains(k))
            .boxed()
            .toList();
    if (!Total.areConserved(totals, solved)) {
      return Optional.empty();
    }
    List<Interval> centre = Lists.tabulate(guess.length, k -> Interval.point(guess[k]));
    List<Interval> box =
        Lists.tabulate(
            guess.length, k -> solved.contains(k) ? centre.get(k).mul(NEAR) : centre.get(k));
    Matrix<Interval> jacobian = s.jacobian(box);
    List<Interval> step = step(s, totals, solved, centre, box);
    List<Interval> values =
        Lists.tabulate(
            guess.length,
            k ->
                solved.contains(k)
                    ? centre.get(k).sub(step.get(solved.indexOf(k)))
                    : centre.get(k));
    // Whatever names a free compartment is undefined here.
    List<Interval> fixed =
        Lists.tabulate(guess.length, k -> free.contains(k) ? Interval.UNDEFINED : box.get(k));
    boolean proved =
        s.field(box).stream().allMatch(Interval::isBounded)
            && totals.stream().allMatch(total -> total.excess(fixed).isBounded())
            && s.mayRest(values)
            && free.stream()
                .allMatch(
                    k ->
                        IntStream.range(0, guess.length)
                            .allMatch(i -> jacobian.get(i, k).contains(0)))
            && IntStream.range(0, guess.length)
                .allMatch(
                    k ->
                        guess[k] == 0
                            ? OrthantAlgebra.cancels(reactions.get(k))
                            : values.get(k).isBounded() && box.get(k).contains(values.get(k)));
    return proved ? Optional.of(new StateBehind(values, free, totals)) : Optional.empty();
  }

  /** The interval Newton step for some compartments, with each total in its pivot's row. */
  public static List<Interval> step(
      EnclosedSystem<Interval> s,
      List<Total> totals,
      List<Integer> solved,
      List<Interval> centre,
      List<Interval> box) {
    Matrix<Interval> jacobian = s.jacobian(box);
    List<Interval> rows = new ArrayList<>(s.field(centre));
    Map<Integer, List<Interval>> slopes = new HashMap<>();
    for (Total total : totals) {
      rows.set(total.pivot(), total.excess(centre));
      slopes.put(total.pivot(), total.slopes(box));
    }
    return GaussianElimination.sharply(
        Matrix.of(
                box.size(),
                (i, j) -> slopes.containsKey(i) ? slopes.get(i).get(j) : jacobian.get(i, j))
            .principal(solved),
        Lists.map(solved, rows::get));
  }

  /**
   * With the guess's zeros in place, the compartments whose reaction is 0 and on which no reaction
   * depends.
   */
  public static List<Integer> free(Model model, double[] guess) {
    List<Expr> reactions = withZeros(model, guess);
    return IntStream.range(0, guess.length)
        .filter(
            k ->
                guess[k] != 0
                    && OrthantAlgebra.cancels(reactions.get(k))
                    && reactions.stream()
                        .allMatch(
                            f ->
                                OrthantAlgebra.cancels(
                                    Derivative.of(f, model.system().names().get(k)))))
        .boxed()
        .toList();
  }

  private static List<Expr> withZeros(Model model, double[] guess) {
    ReactionSystem system = model.system();
    return Lists.map(
        system.atRest(),
        f -> {
          Map<String, Expr> zeros = new HashMap<>();
          f.names().stream()
              .filter(
                  name ->
                      system.place(name) < 0
                          ? model.constants().zero(Expr.name(name))
                          : guess[system.place(name)] == 0)
              .forEach(name -> zeros.put(name, Expr.ZERO));
          return system.substitute(f, zeros);
        });
  }
}
