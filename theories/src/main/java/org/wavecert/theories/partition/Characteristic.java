package org.wavecert.theories.partition;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.ConstantStates;
import org.wavecert.checks.system.Linearisation;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Dual;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.SolvedState;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.range.SchurComplement;

/**
 * The equations for R0 and c* as scalar ones, for all parameters of a cell, with their derivatives
 * in one direction.
 */
@Lemma("ranges#the-characteristic-function")
public final class Characteristic {
  static final Arithmetic<Dual<Interval>> DUALS = Dual.arithmetic(Interval.ARITHMETIC);
  static final Dual<Interval> UNDEFINED = new Dual<>(Interval.UNDEFINED, Interval.UNDEFINED);

  private final Model model;
  private final Map<String, Dual<Interval>> values = new HashMap<>();
  private final List<Dual<Interval>> ahead;
  private final Linearisation<Dual<Interval>> linear;

  /**
   * What moves is a range's fraction, or else the parameter itself, with the other ranges held at
   * their values; nothing if there is none of that name.
   */
  Characteristic(Model model, SolvedState state, Box cell, String moved, boolean fraction) {
    this.model = model;
    for (String name : model.order()) {
      Dual<Interval> value;
      if (model.parameters().get(name) instanceof Parameter.Range range) {
        Dual<Interval> from = range.from().evaluate(DUALS, this::parameter);
        Dual<Interval> to = range.to().evaluate(DUALS, this::parameter);
        Dual<Interval> place =
            new Dual<>(
                cell.part(name).toInterval(),
                fraction && name.equals(moved) ? Interval.ONE : Interval.ZERO);
        Dual<Interval> along = from.add(to.sub(from).mul(place));
        value =
            new Dual<>(
                along.value().intersect(from.value().hull(to.value())),
                fraction ? along.derivative() : Interval.ZERO);
      } else {
        value =
            ((Parameter.Fixed) Objects.requireNonNull(model.parameters().get(name)))
                .value()
                .evaluate(DUALS, this::parameter);
      }
      values.put(name, !fraction && name.equals(moved) ? Dual.variable(value.value()) : value);
    }
    ahead =
        fraction || moved.isEmpty()
            ? state.withSlopes(Interval.ARITHMETIC, this::parameter)
            : state.withSlopesBeyond(Interval.ARITHMETIC, this::parameter);
    linear =
        Linearisation.of(
            state.model().system(),
            DUALS,
            state.model().system().lookup(ahead::get, this::parameter),
            x -> x.value().isZero() && x.derivative().isZero());
  }

  /** With parameters that stand still. */
  public static Characteristic on(Model model, Box cell) {
    return new Characteristic(model, ahead(model, cell), cell, "", false);
  }

  /** A cell's own state is the same one, and may be known better than that of all the ranges. */
  static SolvedState ahead(Model model, Box cell) {
    SolvedState whole = SolvedState.of(model);
    return !model.hasRanges() || whole.servesEachPart()
        ? whole
        : cell.model().map(SolvedState::of).orElse(whole);
  }

  public Dual<Interval> parameter(String name) {
    return values.getOrDefault(name, UNDEFINED);
  }

  Dual<Interval> ahead(int k) {
    return ahead.get(k);
  }

  /** It has the sign of σ(λ, c), for λ &gt; 0. The pivot counts from 1. */
  public Dual<Interval> theta(int pivot, Dual<Interval> lambda, Dual<Interval> c) {
    return lambda.value().isPositive() ? complement(linear.theta(lambda, c), pivot) : UNDEFINED;
  }

  /** It has the sign of R0 − t, for t &gt; 0. */
  public Dual<Interval> pencil(int pivot, Dual<Interval> t) {
    Matrix<Dual<Interval>> infections = linear.infectionsAtRest();
    Matrix<Dual<Interval>> generator = linear.generator();
    return t.value().isPositive()
        ? complement(
            Matrix.of(
                linear.size(), (i, j) -> infections.get(i, j).div(t).add(generator.get(i, j))),
            pivot)
        : UNDEFINED;
  }

  private static Dual<Interval> complement(Matrix<Dual<Interval>> a, int pivot) {
    return pivot < 1 || pivot > a.size()
        ? UNDEFINED
        : SchurComplement.of(a, pivot - 1).filter(f -> f.value().isBounded()).orElse(UNDEFINED);
  }

  /** The reactions at a constant state. */
  public List<Dual<Interval>> reactions(List<Interval> x) {
    return ConstantStates.of(model)
        .field(DUALS, this::parameter)
        .apply(Lists.map(x, Dual::constant));
  }

  public Matrix<Interval> jacobian(List<Interval> x) {
    return ConstantStates.of(model)
        .jacobian(Interval.ARITHMETIC, name -> parameter(name).value())
        .apply(x);
  }
}
