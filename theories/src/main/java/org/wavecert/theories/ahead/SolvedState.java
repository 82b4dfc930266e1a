package org.wavecert.theories.ahead;

import static org.wavecert.certificates.Lists.all;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.matrix.IntervalNewton;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.ConstantStates;
import org.wavecert.checks.system.ExactState;
import org.wavecert.checks.system.StateAhead;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Dual;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Real;
import org.wavecert.interval.Scalar;
import org.wavecert.theories.form.Variants;

/**
 * The state that a wave invades. It is the model's guess if that is an exact equilibrium, the only
 * one if the equations for it are affine, and otherwise the one that {@link Homotopy} reaches. So
 * it depends on the parameters' values alone, and over ranges it is each point's own.
 */
@Lemma("system#the-state-ahead")
public final class SolvedState implements StateAhead {
  /** In operations. A part of the ranges is itself cut by its caller, so it is halved less here. */
  private static final double BUDGET = 5e6;

  private static final int STEPS = 60;

  /**
   * What the formulas alone show: which entries are not 0, and whether those enter linearly. {@code
   * rest} has the reactions with the other entries at 0.
   */
  private record Form(List<Integer> unknown, boolean affine, List<Expr> rest) {}

  private final Model model;
  private final Form form;
  private final boolean exact;

  /**
   * {@code box} holds the state, unless that is affine. It comes from the leaves, or is {@code
   * direct}: one box of Newton's method, which then serves every part of the ranges.
   */
  private record Found(
      List<Homotopy.Leaf> leaves, Optional<List<Interval>> box, boolean direct, boolean proved) {}

  private SolvedState(Model model) {
    this.model = model;
    form =
        model.isTyped()
            ? model.system().derived(Form.class, SolvedState::form)
            : new Form(List.of(), true, List.of());
    // The general form's state is its own by definition.
    exact =
        !model.isTyped()
            || Variants.whole(model).filter(whole -> of(whole).exact).isPresent()
            || new ExactState(model).isProved();
  }

  private Found found() {
    return model.derived(Found.class, own -> find());
  }

  private Found find() {
    Optional<SolvedState> whole =
        Variants.whole(model).map(SolvedState::of).filter(SolvedState::isProved);
    if (form.affine()) {
      return new Found(
          List.of(),
          Optional.empty(),
          false,
          whole.isPresent() || hasSigns(solve(doubles(), Optional.empty()), false));
    }
    if (whole
        .filter(w -> w.found().direct() && w.form.unknown().equals(form.unknown()))
        .isPresent()) {
      return whole.get().found();
    }
    List<Homotopy.Leaf> leaves =
        whole
            .map(w -> w.found().leaves())
            .filter(known -> !known.isEmpty())
            .orElseGet(
                () ->
                    new Homotopy(
                            model,
                            form.unknown(),
                            BUDGET,
                            Variants.whole(model).isPresent() ? 0.05 : 1)
                        .leaves());
    Optional<List<Interval>> box =
        Optional.of(leaves)
            .filter(known -> !known.isEmpty())
            .map(known -> unknownEntries(Homotopy.on(known, doubles().parameters)))
            .map(x -> narrow(doubles(), x, 12));
    Optional<List<Interval>> direct =
        box.flatMap(x -> newtonsBox().filter(y -> holdOneState(x, y)));
    return new Found(
        leaves,
        direct.or(() -> box),
        direct.isPresent(),
        box.filter(x -> whole.isPresent() || hasSigns(x, true)).isPresent());
  }

  /** A part of the ranges may have more entries that stay 0. */
  private List<Interval> unknownEntries(List<Interval> x) {
    return Lists.tabulate(x.size(), k -> form.unknown().contains(k) ? x.get(k) : Interval.ZERO);
  }

  private Reactions<Interval> doubles() {
    return new Reactions<>(Interval.ARITHMETIC, model.constants().in(Interval.ARITHMETIC));
  }

  public static SolvedState of(Model model) {
    return model.derived(SolvedState.class, SolvedState::new);
  }

  private static Form form(ReactionSystem system) {
    List<Expr> reactions = system.atRest();

    // An entry stays 0 if its reaction is 0 whenever all such entries are.
    Map<String, Expr> zero = new HashMap<>(system.guess());
    zero.values().removeIf(value -> !value.isZero());
    for (boolean changed = true; changed; ) {
      changed =
          zero.keySet()
              .removeAll(
                  zero.keySet().stream()
                      .filter(
                          name ->
                              !system.substitute(reactions.get(system.place(name)), zero).isZero()
                                  && !system.isInfected(system.place(name)))
                      .toList());
    }
    List<Integer> unknown =
        IntStream.range(0, reactions.size())
            .filter(k -> !zero.containsKey(system.names().get(k)))
            .boxed()
            .toList();
    List<Expr> rest = Lists.map(reactions, f -> system.substitute(f, zero));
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
    return new Form(unknown, affine, rest);
  }

  /** Whether it is known, and each entry that is guessed to be positive is so. */
  public boolean keepsTheGuessedSigns() {
    return exact || (isProved() && hasSigns(solve(doubles(), found().box()), true));
  }

  /** Whether no part of the ranges would enclose it better on its own. */
  public boolean servesEachPart() {
    return isProved() && (isExplicit() || found().direct() || ignoresTheRanges());
  }

  /** Whether the guess, or a linear solve, gives it: the guess then leaves nothing to choose. */
  public boolean isExplicit() {
    return exact || form.affine();
  }

  private boolean hasSigns(List<Interval> x, boolean strictly) {
    return form.unknown().stream()
        .allMatch(
            k ->
                (strictly && !model.system().compartments().get(k).ahead().isZero())
                    ? x.get(k).isPositive()
                    : x.get(k).isNonNegative());
  }

  /** Whether each point of the ranges has the same guess, and the same equations to solve. */
  public boolean ignoresTheRanges() {
    Set<String> moving =
        Variants.following(
            model,
            model.order().stream()
                .filter(name -> model.parameters().get(name) instanceof Parameter.Range)
                .toList());
    return Stream.concat(
            form.rest().stream(), model.system().compartments().stream().map(c -> c.ahead()))
        .allMatch(f -> Collections.disjoint(f.names(), moving));
  }

  public Model model() {
    return model;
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
        !model.isTyped()
            || ExactState.residuals(model.system()).cancel()
            || (exact
                && Stream.concat(
                        ExactState.residuals(model.system()).formulas().stream(),
                        model.system().compartments().stream().map(c -> c.ahead()))
                    .flatMap(f -> f.names().stream())
                    .allMatch(name -> parameters.apply(name).derivative().isZero()));
    if (stays) {
      return typed(Dual.arithmetic(arithmetic), parameters);
    }
    // An entry that leaves 0 may grow away from it, and the state then jumps.
    List<T> x = in(arithmetic, name -> parameters.apply(name).value());
    return form.affine() || form.unknown().stream().allMatch(k -> x.get(k).isPositive())
        ? implicit(arithmetic, parameters)
        : Lists.map(x, value -> new Dual<>(value, arithmetic.undefined()));
  }

  public boolean isTyped() {
    return exact;
  }

  public <T extends Scalar<T>> List<T> typed(
      Arithmetic<T> arithmetic, Function<String, T> parameters) {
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
        ConstantStates.of(model).field(duals, parameters).apply(Lists.map(x, Dual::constant));
    List<T> slopes = f.step(x, Lists.map(moved, Dual::derivative));
    boolean stay =
        IntStream.range(0, x.size())
            .allMatch(k -> form.unknown().contains(k) || moved.get(k).derivative().isZero());
    return Lists.tabulate(
        x.size(), k -> new Dual<>(x.get(k), stay ? slopes.get(k) : arithmetic.undefined()));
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
          ConstantStates.of(model)
              .jacobian(arithmetic, parameters)
              .apply(over)
              .principal(form.unknown());
      List<T> part = Elimination.solve(slope, Lists.map(form.unknown(), k -> b.get(k).neg()));
      return Lists.tabulate(
          b.size(),
          k -> form.unknown().contains(k) ? part.get(form.unknown().indexOf(k)) : arithmetic.of(0));
    }

    /** x − F′(X)⁻¹F(x). It holds every equilibrium in X, and if it lies in X there is just one. */
    List<T> newton(List<T> x, List<T> over) {
      Function<List<T>, Matrix<T>> jacobian =
          ConstantStates.of(model).jacobian(arithmetic, parameters);

      return new IntervalNewton<>(this::at, jacobian, form.unknown(), Elimination::solve)
          .image(x, over);
    }

    List<T> at(List<T> x) {
      return ConstantStates.of(model).field(arithmetic, parameters).apply(x);
    }
  }

  private <T extends Real<T>> List<T> solve(Reactions<T> f, Optional<List<Interval>> box) {
    Arithmetic<T> a = f.arithmetic;
    if (box.isEmpty()) {
      // The Jacobian is constant, so the guess serves for it; the origin keeps the right side
      // sharp.
      List<T> guess =
          Lists.map(model.system().compartments(), c -> c.ahead().evaluate(a, f.parameters));
      List<T> x = f.step(guess, f.at(Collections.nCopies(guess.size(), a.of(0))));
      return x.stream().allMatch(Real::isDefined) ? x : f.newton(guess, guess);
    }
    // Each step doubles the digits.
    return narrow(f, box.get(), a.equals(Interval.ARITHMETIC) ? 4 : 10);
  }

  private <T extends Real<T>> List<T> narrow(Reactions<T> f, List<Interval> box, int steps) {
    Arithmetic<T> a = f.arithmetic;
    List<T> x =
        Lists.map(box, entry -> a.of(entry.lowerDecimal()).hull(a.of(entry.upperDecimal())));
    for (int k = 0; k < steps; k++) {
      List<T> old = x;
      List<T> next = f.newton(Lists.map(old, Real::midpoint), old);
      if (!next.stream().allMatch(Real::isBounded)) {
        break;
      }
      x =
          Lists.tabulate(
              old.size(),
              i ->
                  next.get(i)
                      .lower()
                      .max(old.get(i).lower())
                      .hull(next.get(i).upper().min(old.get(i).upper())));
      if (x.equals(old)) {
        break;
      }
    }
    return x;
  }

  /**
   * Holds just one equilibrium, for each value of the parameters: the one that Newton's method
   * reaches from the guess. The steps only choose a box, and the last line decides.
   */
  private Optional<List<Interval>> newtonsBox() {
    Map<String, Interval> middles = new HashMap<>();
    Reactions<Interval> f = doubles();
    Reactions<Interval> thin =
        new Reactions<>(
            Interval.ARITHMETIC,
            name -> middles.computeIfAbsent(name, n -> f.parameters.apply(n).midpoint()));
    List<Interval> x = Lists.map(typed(Interval.ARITHMETIC, f.parameters), Interval::midpoint);
    List<Interval> before = List.of();
    for (int k = 0; k < STEPS && !x.equals(before); k++) {
      before = x;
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
      if (IntervalNewton.isolates(trial, next)) {
        return Optional.of(trial);
      }
      image = next;
    }
    return Optional.empty();
  }

  /** With a Jacobian that is nonsingular on their hull, two boxes hold one equilibrium at most. */
  private boolean holdOneState(List<Interval> x, List<Interval> y) {
    List<Interval> hull = Lists.tabulate(x.size(), k -> x.get(k).hull(y.get(k)));
    return doubles().newton(hull, hull).stream().allMatch(Interval::isBounded);
  }

  @Override
  public boolean isProved() {
    return exact || found().proved();
  }

  @Override
  public List<Integer> solved() {
    return exact ? List.of() : form.unknown();
  }

  @Override
  public <T extends Real<T>> List<T> in(Arithmetic<T> arithmetic, Function<String, T> parameters) {
    if (exact) {
      return typed(arithmetic, parameters);
    }
    return isProved()
        ? solve(new Reactions<>(arithmetic, parameters), found().box())
        : Collections.nCopies(model.system().names().size(), arithmetic.undefined());
  }

  private record Resting(boolean holds) {}

  /** The general form has that only if its incidences vanish. */
  @Override
  public boolean restsWithoutInfected() {
    return model.isTyped()
        ? isProved()
        : model.system().derived(Resting.class, SolvedState::resting).holds;
  }

  private static Resting resting(ReactionSystem system) {
    Map<String, Expr> healthy = system.healthy();
    Map<String, Expr> guess = system.guess();
    return new Resting(
        all(system.infected(), c -> system.substitute(c.reaction(), healthy).isZero())
            && all(system.atRest(), f -> OrthantAlgebra.cancels(system.substitute(f, guess))));
  }
}
