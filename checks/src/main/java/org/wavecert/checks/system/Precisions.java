package org.wavecert.checks.system;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.model.Family;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.verdict.Check;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.DecimalInterval;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.interval.Real;

/** A model in each arithmetic, enclosed when first needed. Threads may share it. */
public final class Precisions {
  /** The precision that stands in for doubles when they are not to be used, or do not suffice. */
  public static final int FINE = 40;

  public static final int MAX_DIGITS = 4200;

  /** In products of machine words, for one pass over the model. */
  private static final double BUDGET = 2e9;

  private final Model model;
  private final boolean decimal;
  private final Map<Integer, EnclosedSystem<?>> decimals = new ConcurrentHashMap<>(2);
  private volatile @Nullable EnclosedSystem<Interval> doubles;
  private volatile @Nullable EnclosedSystem<Rational> exact;

  /** With {@code decimal}, no threshold is decided in doubles. */
  public Precisions(Model model, boolean decimal) {
    this.model = model;
    this.decimal = decimal;
  }

  /** The same arithmetics, for a part of the model's ranges. */
  public Precisions about(Model part) {
    return new Precisions(part, decimal);
  }

  /** For the same model in the general form, which it must have. */
  public Precisions general() {
    return model.family() == Family.SYSTEM ? about(model.general().orElseThrow()) : this;
  }

  public Model model() {
    return model;
  }

  public EnclosedSystem<Interval> doubles() {
    EnclosedSystem<Interval> result = doubles;
    if (result == null) {
      result = in(Interval.ARITHMETIC);
      doubles = result;
    }
    return result;
  }

  public EnclosedSystem<Rational> exact() {
    EnclosedSystem<Rational> result = exact;
    if (result == null) {
      result = in(Rational.ARITHMETIC);
      exact = result;
    }
    return result;
  }

  public <T extends Real<T>> EnclosedSystem<T> in(Arithmetic<T> arithmetic) {
    return EnclosedSystem.of(model, arithmetic);
  }

  /** For a witness's {@code digits}; empty if that is out of range or too costly. */
  public Optional<EnclosedSystem<?>> at(int digits) {
    if (digits == 0 && !decimal) {
      return Optional.of(doubles());
    }
    int precision = Math.max(digits, FINE);
    if (digits < 0 || digits > MAX_DIGITS || !affords(operations(), precision)) {
      return Optional.empty();
    }
    return Optional.of(decimals.computeIfAbsent(precision, p -> in(DecimalInterval.arithmetic(p))));
  }

  /** Whether so many multiplications at this precision are within the budget of one pass. */
  public static boolean affords(double operations, int digits) {
    return operations * StrictMath.pow(digits / 19.0 + 8, 2) <= BUDGET;
  }

  private double operations() {
    double operations = StrictMath.pow(model.system().compartments().size(), 3);
    operations += 2 * model.constants().workload().operations();
    operations += 200.0 * model.constants().workload().transforms();
    return operations;
  }

  /** The first answer that an arithmetic gives: doubles, then decimals, then exact rationals. */
  public <R> Optional<R> first(Function<EnclosedSystem<?>, Optional<R>> question) {
    Optional<R> answer = decimal ? Optional.empty() : question.apply(doubles());
    return answer.or(() -> at(FINE).flatMap(question)).or(() -> question.apply(exact()));
  }

  /** The first check that an arithmetic decides, or else the open one. */
  public Check decide(Check open, Function<EnclosedSystem<?>, Check> question) {
    return first(s -> Optional.of(question.apply(s)).filter(c -> c.verdict() != Verdict.UNDECIDED))
        .orElse(open);
  }
}
