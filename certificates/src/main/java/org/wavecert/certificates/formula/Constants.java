package org.wavecert.certificates.formula;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.DecimalInterval;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.interval.Real;

/** The values of a model's parameters, in any arithmetic. A range is enclosed whole. */
public final class Constants {

  /** Stands in for exact arithmetic where that would take too long. It proves nothing. */
  private static final Arithmetic<Rational> GIVEN_UP =
      new Arithmetic<>() {
        @Override
        public Rational of(Rational value) {
          return Rational.UNDEFINED;
        }

        @Override
        public Rational of(BigDecimal value) {
          return Rational.UNDEFINED;
        }
      };

  private final Map<String, Parameter> parameters;
  private final List<String> order;

  private final Map<Arithmetic<?>, Function<String, ?>> known = new ConcurrentHashMap<>();

  public final Prices prices;

  public Constants(Map<String, Parameter> parameters, List<String> order, Prices prices) {
    this.parameters = parameters;
    this.order = order;
    this.prices = prices;
  }

  /** The arithmetic itself, unless it is the exact one and the model is too much for that. */
  @SuppressWarnings("unchecked") // T is Rational in that branch.
  public <T extends Real<T>> Arithmetic<T> affordable(Arithmetic<T> arithmetic) {
    return arithmetic.equals(Rational.ARITHMETIC) && !prices.affordsExact()
        ? (Arithmetic<T>) GIVEN_UP
        : arithmetic;
  }

  /** Each parameter's enclosure, by name. */
  @SuppressWarnings("unchecked") // The entry for an Arithmetic<T> holds values of type T.
  public <T extends Real<T>> Function<String, T> in(Arithmetic<T> arithmetic) {
    Arithmetic<T> used = affordable(arithmetic);
    return (Function<String, T>) known.computeIfAbsent(used, key -> compute(used));
  }

  private <T extends Real<T>> Function<String, T> compute(Arithmetic<T> a) {
    Map<String, T> values = new HashMap<>(2 * order.size());
    Function<String, T> lookup = name -> Objects.requireNonNull(values.get(name), name);
    for (String name : order) {
      Parameter parameter = Objects.requireNonNull(parameters.get(name));
      values.put(name, parameter.join(f -> f.evaluate(a, lookup), Real::hull));
    }
    return lookup;
  }

  public <T extends Real<T>> T value(Expr formula, Arithmetic<T> arithmetic) {
    return formula.evaluate(affordable(arithmetic), in(arithmetic));
  }

  /** Whether the property holds of some enclosure of the formula, and so of its every value. */
  public boolean prove(Expr formula, Predicate<Real<?>> property) {
    return property.test(value(formula, Interval.ARITHMETIC))
        || property.test(value(formula, fine()))
        || property.test(value(formula, Rational.ARITHMETIC));
  }

  public boolean positive(Expr formula) {
    return prove(formula, Real::isPositive);
  }

  public boolean nonNegative(Expr formula) {
    return prove(formula, Real::isNonNegative);
  }

  public boolean zero(Expr formula) {
    Interval rough = value(formula, Interval.ARITHMETIC);
    return !rough.isNonZero() && prove(formula, Real::isZero);
  }

  public Set<String> names() {
    return parameters.keySet();
  }

  boolean isConstant(Expr formula) {
    return parameters.keySet().containsAll(formula.names());
  }

  /** Undefined unless it is one rational, and cheap to find. */
  Rational exactly(Expr formula) {
    return prices.affordsExact(formula) ? value(formula, Rational.ARITHMETIC) : Rational.UNDEFINED;
  }

  /** Reaches what doubles cannot, such as the sign of exp(−800). */
  public static Arithmetic<DecimalInterval> fine() {
    return DecimalInterval.arithmetic(60);
  }

  /** The same values, where no other formula counts against exact arithmetic. */
  Constants alone() {
    Constants alone = new Constants(parameters, order, prices.alone());
    alone.known.put(Interval.ARITHMETIC, in(Interval.ARITHMETIC));
    return alone;
  }
}
