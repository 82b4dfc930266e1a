package org.wavecert.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Verdict;
import org.wavecert.interval.DecimalInterval;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;

/** A model with its settings in each arithmetic, made when first needed. Not thread-safe. */
public final class Context {
  /** The precision that stands in for doubles when they are not to be used, or do not suffice. */
  public static final int FINE = 40;

  public static final int MAX_DIGITS = 4200;

  /** In products of machine words, for one pass over the model. */
  private static final double BUDGET = 2e9;

  private final Model model;
  private final boolean decimal;
  private final Map<Integer, Setting<?>> decimals = new HashMap<>();
  private @Nullable Setting<Interval> doubles;
  private @Nullable Setting<Rational> exact;
  private @Nullable List<Set<Property>> incidences;

  /** With {@code decimal}, no threshold is decided in doubles. */
  public Context(Model model, boolean decimal) {
    this.model = model;
    this.decimal = decimal;
  }

  /** The same arithmetics, for a part of the model's ranges. */
  Context about(Model part) {
    return new Context(part, decimal);
  }

  public Model model() {
    return model;
  }

  public Setting<Interval> doubles() {
    if (doubles == null) {
      doubles = Setting.of(model, Interval.ARITHMETIC);
    }
    return doubles;
  }

  public Setting<Rational> exact() {
    if (exact == null) {
      exact = Setting.of(model, Rational.ARITHMETIC);
    }
    return exact;
  }

  /** What is proved of each infection's incidence. */
  public List<Set<Property>> incidences() {
    if (incidences == null) {
      incidences = IncidenceHypotheses.prove(this);
    }
    return incidences;
  }

  /** The setting for a witness's {@code digits}; empty if that is out of range or too costly. */
  public Optional<Setting<?>> at(int digits) {
    if (digits == 0 && !decimal) {
      return Optional.of(doubles());
    }
    int precision = Math.max(digits, FINE);
    if (digits < 0 || digits > MAX_DIGITS || cost(precision) > BUDGET) {
      return Optional.empty();
    }
    return Optional.of(
        decimals.computeIfAbsent(precision, p -> Setting.of(model, DecimalInterval.arithmetic(p))));
  }

  private double cost(int digits) {
    double operations = Math.pow(model.equations().names().size(), 3);
    operations += 2 * model.constants().workload().operations();
    operations += 200.0 * model.equations().infections().size();
    return operations * Math.pow(digits / 19.0 + 8, 2);
  }

  /** The first answer that an arithmetic gives: doubles, then decimals, then exact rationals. */
  public <R> Optional<R> first(Function<Setting<?>, Optional<R>> question) {
    Optional<R> answer = decimal ? Optional.empty() : question.apply(doubles());
    return answer.or(() -> at(FINE).flatMap(question)).or(() -> question.apply(exact()));
  }

  /** The first check that an arithmetic decides, or else the statement left undecided. */
  Check decide(Statement statement, Function<Setting<?>, Check> question) {
    return first(s -> Optional.of(question.apply(s)).filter(c -> c.verdict() != Verdict.UNDECIDED))
        .orElseGet(statement::undecided);
  }
}
