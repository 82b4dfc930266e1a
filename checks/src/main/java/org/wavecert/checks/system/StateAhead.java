package org.wavecert.checks.system;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavecert.certificates.Derivative;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.Family;
import org.wavecert.certificates.Folding;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Parameter;
import org.wavecert.certificates.ReactionSystem;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.matrix.GaussianElimination;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Dual;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.interval.Real;
import org.wavecert.interval.Scalar;

/**
 * The state that a wave invades. It is the model's own if that is an exact equilibrium. Otherwise
 * it is the one that Newton's method reaches from there, enclosed by the interval Newton test.
 */
@Lemma("system#the-state-ahead")
public final class StateAhead {
  /** How far the state may lie from the guess, in units of the guess's largest entry. */
  private static final int REACH = 10;

  private static final int STEPS = 60;

  /**
   * What the formulas alone show: whether the guess is exact, which entries are not 0, and whether
   * those enter linearly. {@code rest} has the reactions with the other entries at 0.
   */
  private record Form(
      boolean exact,
      List<Expr> residuals,
      List<Integer> unknown,
      boolean affine,
      List<Expr> rest) {}

  private final Model model;
  private final Form form;
  private final boolean exact;

  /**
   * Holds just one equilibrium for each value of the parameters; empty if there is no need of it,
   * or none was found.
   */
  private final Optional<List<Interval>> box;

  private final boolean proved;

  private StateAhead(Model model) {
    this.model = model;
    boolean typed = model.family() == Family.SYSTEM;
    form =
        typed
            ? model.system().derived(Form.class, StateAhead::form)
            : new Form(true, List.of(), List.of(), true, List.of());
    Optional<StateAhead> whole = model.whole().filter(w -> typed).map(StateAhead::of);
    exact =
        whole
            .map(w -> w.exact)
            .orElseGet(
                () -> form.exact() || form.residuals().stream().allMatch(model.constants()::zero));
    box =
        exact || form.affine() ? Optional.empty() : whole.isPresent() ? whole.get().box : search();
    proved = exact || whole.map(w -> w.proved).orElseGet(this::isNearTheGuess);
  }

  public static StateAhead of(Model model) {
    return model.derived(StateAhead.class, StateAhead::new);
  }

  private static Form form(ReactionSystem system) {
    List<Expr> reactions = system.atRest();
    Map<String, Expr> guess = new HashMap<>();
    system.compartments().forEach(c -> guess.put(c.name(), c.ahead()));
    List<Expr> residuals = Lists.map(reactions, f -> Folding.substitute(f, guess));
    // An entry stays 0 if its reaction is 0 whenever all such entries are.
    Map<String, Expr> zero = new HashMap<>(guess);
    zero.values().removeIf(value -> !value.isZero());
    for (boolean changed = true; changed; ) {
      changed =
          zero.keySet()
              .removeAll(
                  zero.keySet().stream()
                      .filter(
                          name ->
                              !Folding.substitute(reactions.get(system.place(name)), zero).isZero()
                                  && !system.isInfected(system.place(name)))
                      .toList());
    }
    List<Integer> unknown =
        IntStream.range(0, reactions.size())
            .filter(k -> !zero.containsKey(system.names().get(k)))
            .boxed()
            .toList();
    List<Expr> rest = Lists.map(reactions, f -> Folding.substitute(f, zero));
    boolean affine =
        unknown.stream()
            .map(rest::get)
            .allMatch(
                f ->
                    f.names().stream()
                        .filter(name -> system.place(name) >= 0)
                        .allMatch(
                            name ->
                                Collections.disjoint(
                                    Derivative.of(f, name).names(), system.names())));
    return new Form(
        residuals.stream().allMatch(OrthantAlgebra::cancels), residuals, unknown, affine, rest);
  }

  /** Whether the state is known. Where the reactions are undefined at it, no later check passes. */
  public boolean isProved() {
    return proved;
  }

  /**
   * Whether the states of all parts of the ranges, where they are known, lie on one continuous
   * branch.
   */
  public boolean hasOneBranch() {
    return proved || form.affine();
  }

  /**
   * Over ranges, whether it is each point's own state. From one point Newton's method might reach
   * another.
   */
  public boolean isThatOfEachPoint() {
    return proved && (exact || form.affine() || ignoresTheRanges());
  }

  /** Whether each point of the ranges has the same guess, and the same equations to solve. */
  public boolean ignoresTheRanges() {
    Set<String> moving = new HashSet<>();
    for (String name : model.order()) {
      if (!(model.parameters().get(name) instanceof Parameter.Fixed fixed)
          || !Collections.disjoint(fixed.value().names(), moving)) {
        moving.add(name);
      }
    }
    return Stream.concat(
            form.rest().stream(), model.system().compartments().stream().map(c -> c.ahead()))
        .allMatch(f -> Collections.disjoint(f.names(), moving));
  }

  /** The compartments whose values had to be solved for. */
  public List<Integer> solved() {
    return exact ? List.of() : form.unknown();
  }

  /** Each compartment's value; undefined if the state is not known. */
  public <T extends Real<T>> List<T> in(Arithmetic<T> arithmetic, Function<String, T> parameters) {
    if (exact) {
      return typed(arithmetic, parameters);
    }
    return proved
        ? solve(new Reactions<>(arithmetic, parameters))
        : Collections.nCopies(model.system().names().size(), arithmetic.of(Rational.UNDEFINED));
  }

  /** With the derivative in a direction that stays within the model's ranges. */
  public <T extends Real<T>> List<Dual<T>> withSlopes(
      Arithmetic<T> arithmetic, Function<String, Dual<T>> parameters) {
    return exact
        ? typed(Dual.arithmetic(arithmetic), parameters)
        : implicit(arithmetic, parameters);
  }

  /**
   * In any direction. A guess that is exact at the model's numbers need not stay so beside them.
   */
  public <T extends Real<T>> List<Dual<T>> withSlopesBeyond(
      Arithmetic<T> arithmetic, Function<String, Dual<T>> parameters) {
    boolean stays =
        form.exact()
            || (exact
                && Stream.concat(
                        form.residuals().stream(),
                        model.system().compartments().stream().map(c -> c.ahead()))
                    .flatMap(f -> f.names().stream())
                    .allMatch(name -> parameters.apply(name).derivative().isZero()));
    return stays
        ? typed(Dual.arithmetic(arithmetic), parameters)
        : implicit(arithmetic, parameters);
  }

  boolean isTyped() {
    return exact;
  }

  <T extends Scalar<T>> List<T> typed(Arithmetic<T> arithmetic, Function<String, T> parameters) {
    return Lists.map(
        model.system().compartments(), c -> c.ahead().evaluate(arithmetic, parameters));
  }

  /** Undefined if the move disturbs an entry that has to stay 0. */
  private <T extends Real<T>> List<Dual<T>> implicit(
      Arithmetic<T> arithmetic, Function<String, Dual<T>> parameters) {
    Arithmetic<Dual<T>> duals = Dual.arithmetic(arithmetic);
    Reactions<T> f = new Reactions<>(arithmetic, name -> parameters.apply(name).value());
    List<T> x = in(arithmetic, f.parameters);
    List<Dual<T>> moved =
        ConstantStates.of(model).field(duals, parameters, Lists.map(x, Dual::constant));
    List<T> slopes = f.step(x, Lists.map(moved, Dual::derivative));
    boolean stay =
        IntStream.range(0, x.size())
            .allMatch(k -> form.unknown().contains(k) || moved.get(k).derivative().isZero());
    return Lists.tabulate(
        x.size(),
        k -> new Dual<>(x.get(k), stay ? slopes.get(k) : arithmetic.of(Rational.UNDEFINED)));
  }

  private final class Reactions<T extends Real<T>> {
    private final Arithmetic<T> arithmetic;
    private final Function<String, T> parameters;

    Reactions(Arithmetic<T> arithmetic, Function<String, T> parameters) {
      this.arithmetic = arithmetic;
      this.parameters = parameters;
    }

    /** −F′(X)⁻¹ b in the unknown entries, and 0 in the others. */
    List<T> step(List<T> over, List<T> b) {
      Matrix<T> slope =
          ConstantStates.of(model).jacobian(arithmetic, parameters, over).principal(form.unknown());
      List<T> part =
          GaussianElimination.solve(slope, Lists.map(form.unknown(), k -> b.get(k).neg()));
      return Lists.tabulate(
          b.size(),
          k -> form.unknown().contains(k) ? part.get(form.unknown().indexOf(k)) : arithmetic.of(0));
    }

    /** x − F′(X)⁻¹F(x). It holds every equilibrium in X, and if it lies in X there is just one. */
    List<T> newton(List<T> x, List<T> over) {
      boolean defined = at(over).stream().allMatch(Real::isDefined);
      List<T> step = step(over, at(x));
      return Lists.tabulate(
          x.size(), k -> defined ? x.get(k).add(step.get(k)) : arithmetic.of(Rational.UNDEFINED));
    }

    List<T> at(List<T> x) {
      return ConstantStates.of(model).field(arithmetic, parameters, x);
    }
  }

  private <T extends Real<T>> List<T> solve(Reactions<T> f) {
    Arithmetic<T> a = f.arithmetic;
    if (box.isEmpty()) {
      // The Jacobian is constant, so the guess serves for it; the origin keeps the right side
      // sharp.
      List<T> guess =
          Lists.map(model.system().compartments(), c -> c.ahead().evaluate(a, f.parameters));
      List<T> x = f.step(guess, f.at(Collections.nCopies(guess.size(), a.of(0))));
      return x.stream().allMatch(Real::isDefined) || !form.affine() ? x : f.newton(guess, guess);
    }
    List<T> x =
        Lists.map(box.get(), entry -> a.of(entry.lowerDecimal()).hull(a.of(entry.upperDecimal())));
    // Each step doubles the digits.
    for (int k = 0; k < (a.equals(Interval.ARITHMETIC) ? 4 : 10); k++) {
      List<T> old = x;
      List<T> next = f.newton(Lists.map(old, Real::midpoint), old);
      x =
          Lists.tabulate(
              old.size(),
              i ->
                  next.get(i)
                      .lower()
                      .max(old.get(i).lower())
                      .hull(next.get(i).upper().min(old.get(i).upper())));
    }
    return x;
  }

  private boolean isNearTheGuess() {
    if (box.isEmpty() && !form.affine()) {
      return false;
    }
    List<Interval> x = solve(doubles());
    List<Interval> guess = guess();
    Interval reach = guess.stream().reduce(Interval.ZERO, Interval::max).mul(Interval.point(REACH));
    return IntStream.range(0, x.size())
        .allMatch(
            k ->
                x.get(k).isNonNegative()
                    && reach.sub(x.get(k).sub(guess.get(k)).abs()).isNonNegative());
  }

  private Reactions<Interval> doubles() {
    return new Reactions<>(Interval.ARITHMETIC, model.constants().in(Interval.ARITHMETIC));
  }

  private List<Interval> guess() {
    return Lists.map(
        model.system().compartments(),
        c -> model.constants().value(c.ahead(), Interval.ARITHMETIC));
  }

  /** The steps only choose a box. The last line decides. */
  private Optional<List<Interval>> search() {
    Map<String, Interval> middles = new HashMap<>();
    Reactions<Interval> f = doubles();
    Reactions<Interval> thin =
        new Reactions<>(
            Interval.ARITHMETIC,
            name -> middles.computeIfAbsent(name, n -> f.parameters.apply(n).midpoint()));
    List<Interval> x = Lists.map(guess(), Interval::midpoint);
    for (int k = 0; k < STEPS; k++) {
      x = Lists.map(thin.newton(x, x), Interval::midpoint);
    }
    List<Interval> centre = x;
    List<Interval> image = f.newton(centre, centre);
    for (int k = 0; k < STEPS / 4; k++) {
      List<Interval> last = image;
      List<Interval> trial =
          Lists.tabulate(
              centre.size(),
              i -> {
                Interval offset =
                    last.get(i).sub(centre.get(i)).hull(Interval.ZERO).mul(Interval.point(1.1));
                return centre.get(i).mul(Interval.of(1 - 1e-10, 1 + 1e-10)).add(offset);
              });
      List<Interval> next = f.newton(centre, trial);
      if (IntStream.range(0, trial.size())
          .allMatch(i -> trial.get(i).isBounded() && trial.get(i).contains(next.get(i)))) {
        return Optional.of(trial);
      }
      image = next;
    }
    return Optional.empty();
  }
}
