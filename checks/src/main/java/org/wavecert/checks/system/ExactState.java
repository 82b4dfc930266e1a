package org.wavecert.checks.system;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Real;

/** The model's guess at the state ahead. It is proved if the reactions cancel there exactly. */
@Lemma("system#the-state-ahead")
public record ExactState(Model model) implements StateAhead {
  /** The reactions at the guess, and whether the formulas alone show them to be 0. */
  public record Residuals(List<Expr> formulas, boolean cancel) {}

  public static Residuals residuals(ReactionSystem system) {
    return system.derived(Residuals.class, ExactState::atTheGuess);
  }

  /** Typed infected reactions were shown to vanish when the equations were lowered. */
  private static Residuals atTheGuess(ReactionSystem system) {
    List<Expr> reactions = system.atRest();
    Map<String, Expr> guess = system.guess();
    List<Expr> rest =
        tabulate(
            reactions.size(),
            k -> system.isInfected(k) ? Expr.ZERO : system.substitute(reactions.get(k), guess));
    return new Residuals(rest, all(rest, OrthantAlgebra::cancels));
  }

  @Override
  public boolean isProved() {
    Residuals rest = residuals(model.system());
    return model.isTyped() && (rest.cancel || all(rest.formulas, model.constants()::zero));
  }

  @Override
  public List<Integer> solved() {
    return List.of();
  }

  @Override
  public <T extends Real<T>> List<T> in(Arithmetic<T> a, Function<String, T> parameters) {
    boolean proved = isProved();
    return map(
        model.system().compartments(),
        c -> proved ? c.ahead().evaluate(a, parameters) : a.undefined());
  }

  @Override
  public boolean restsWithoutInfected() {
    return isProved();
  }
}
