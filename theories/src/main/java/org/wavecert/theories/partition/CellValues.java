package org.wavecert.theories.partition;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Dual;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.ahead.SolvedState;
import org.wavecert.theories.form.Variants;
import org.wavecert.theories.partition.ImplicitQuantities.Solved;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.statement.Condition;
import org.wavecert.theories.statement.Kleene;
import org.wavecert.theories.statement.Partitions;
import org.wavecert.theories.statement.Quantities;
import org.wavecert.theories.statement.Ranges.Threshold;

/**
 * Encloses formulas in the quantities and the parameters, on one cell. Each quantity is worked out
 * when it is first named.
 */
@Lemma("ranges#quantities-on-a-cell")
public final class CellValues {
  private final Domain domain;
  private final Model model;
  private final Box cell;
  private final SolvedState ahead;
  private final Partitions.Guess guess;
  private final List<Interval> offsets;
  private final Characteristic still;
  private final Characteristic centre;
  private final List<Characteristic> moving;
  private final ImplicitQuantities implicit;
  private final Map<String, MeanValue> known = new HashMap<>();
  private final Map<Threshold, Optional<Solved>> thresholds = new EnumMap<>(Threshold.class);
  private Interval lambda = Interval.UNDEFINED;
  private @Nullable List<MeanValue> endemic;

  CellValues(Domain domain, Box cell, Partitions.Guess guess) {
    this.domain = domain;
    this.cell = cell;
    this.guess = guess;
    model = domain.model();
    Box middle = cell.centre();
    offsets =
        Lists.map(
            cell.free(), name -> cell.part(name).toInterval().sub(middle.part(name).toInterval()));
    ahead = Characteristic.ahead(model, cell);
    still = new Characteristic(model, ahead, cell, "", false);
    centre = offsets.isEmpty() ? still : new Characteristic(model, ahead, middle, "", false);
    moving = Lists.map(cell.free(), name -> new Characteristic(model, ahead, cell, name, true));
    implicit = new ImplicitQuantities(still, centre, moving, offsets);
  }

  public Box cell() {
    return cell;
  }

  /** The verdict holds at every point of the cell. */
  public Verdict decide(Condition condition) {
    return Kleene.of(condition, less -> Kleene.of(less, of(less.gap()).range()));
  }

  /** Where its range is bounded, the formula is defined and continuous on the cell. */
  public MeanValue of(Expr formula) {
    if (formula instanceof Expr.Name name) {
      return of(name.name());
    }
    return MeanValue.of(
        formula.evaluate(Interval.ARITHMETIC, name -> of(name).range()),
        formula.evaluate(Interval.ARITHMETIC, name -> of(name).centre()),
        Lists.tabulate(
            moving.size(),
            j ->
                formula
                    .evaluate(
                        Characteristic.DUALS,
                        name -> new Dual<>(of(name).range(), of(name).gradient().get(j)))
                    .derivative()),
        offsets);
  }

  private MeanValue of(String name) {
    MeanValue value = known.get(name);
    if (value == null) {
      value =
          model.parameters().containsKey(name)
              ? explicit(p -> p.parameter(name))
              : Quantities.parse(name).flatMap(this::of).orElse(flat(Interval.UNDEFINED));
      known.put(name, value);
    }
    return value;
  }

  private MeanValue flat(Interval range) {
    return MeanValue.flat(range, moving.size());
  }

  private MeanValue explicit(Function<Characteristic, Dual<Interval>> f) {
    return MeanValue.of(
        f.apply(still).value(),
        f.apply(centre).value(),
        Lists.map(moving, p -> f.apply(p).derivative()),
        offsets);
  }

  private Optional<MeanValue> of(Quantity q) {
    Optional<Integer> place =
        Optional.of(model.system().names().indexOf(q.compartment())).filter(k -> k >= 0);
    return switch (q.kind()) {
      case R0 -> threshold(Threshold.R0).map(Solved::value);
      case C_STAR -> threshold(Threshold.C_STAR).map(Solved::value);
      case MINIMAL_SPEED, SPREADING_SPEED ->
          threshold(Threshold.C_STAR).filter(c -> domain.isCritical(q)).map(Solved::value);
      case LAMBDA_STAR -> threshold(Threshold.C_STAR).map(speed -> flat(lambda));
      case LAMBDA_1 -> root(guess.first(), true);
      case LAMBDA_2 -> root(guess.second(), false);
      case AHEAD -> place.map(k -> explicit(p -> p.ahead(k)));
      case ENDEMIC -> place.filter(k -> !endemic().isEmpty()).map(k -> endemic().get(k));
      case R0_DERIVATIVE, R0_ELASTICITY, C_STAR_DERIVATIVE, C_STAR_ELASTICITY ->
          slope(q, Threshold.sloping(q).orElseThrow());
      case RHO,
          BLOCK_SPEED,
          FRONT_SPEED,
          BEHIND,
          PEAK,
          TROUGH,
          INTEGRAL,
          SOLUTION,
          WIDTH,
          CANDIDATE_ERROR ->
          Optional.empty();
    };
  }

  private Optional<Solved> threshold(Threshold quantity) {
    return thresholds.computeIfAbsent(
        quantity,
        key -> {
          if (key == Threshold.R0) {
            return domain.stands(cell, LinearHypotheses::definesR0)
                ? implicit.reproduction(guess.r0Pivot(), guess.r0())
                : Optional.empty();
          }
          Optional<ImplicitQuantities.Tangent> tangent =
              domain.stands(cell, LinearHypotheses::definesSpeed)
                  ? implicit.speed(guess.pivot(), guess.speed(), guess.lambda())
                  : Optional.empty();
          tangent.ifPresent(found -> lambda = found.lambda());
          return tangent.map(ImplicitQuantities.Tangent::speed);
        });
  }

  private Optional<MeanValue> root(double near, boolean falling) {
    return domain
        .speed()
        .filter(c -> threshold(Threshold.C_STAR).isPresent())
        .flatMap(
            c ->
                implicit.root(
                    falling ? guess.pivot() : guess.secondPivot(), c.toInterval(), near, falling))
        .map(Solved::value);
  }

  private List<MeanValue> endemic() {
    if (endemic == null) {
      endemic =
          guess.endemic().length == model.system().names().size()
              ? implicit.endemic(guess.endemic()).orElse(List.of())
              : List.of();
    }
    return endemic;
  }

  private Optional<MeanValue> slope(Quantity q, Threshold quantity) {
    String parameter = q.compartment();
    return threshold(quantity)
        .filter(solved -> model.parameters().containsKey(parameter))
        .map(
            solved ->
                flat(
                    q.equals(quantity.derivative(parameter))
                        ? beside(parameter, quantity).map(solved.slope()).orElse(Interval.UNDEFINED)
                        : of(quantity.derivative(parameter).label())
                            .range()
                            .mul(of(parameter).range())
                            .div(solved.value().range())));
  }

  /**
   * With one parameter moving. A term that is 0 only at its value then counts, and has to meet the
   * standing conditions too.
   */
  private Optional<Characteristic> beside(String parameter, Threshold quantity) {
    Predicate<LinearHypotheses> defined =
        quantity == Threshold.R0 ? LinearHypotheses::definesR0 : LinearHypotheses::definesSpeed;
    return Variants.beside(ahead.model(), Set.of(parameter))
        .filter(
            loose ->
                Variants.isLike(loose, model)
                    || defined.test(Settings.linear(domain.precisions().about(loose))))
        .map(loose -> new Characteristic(model, SolvedState.of(loose), cell, parameter, false));
  }
}
