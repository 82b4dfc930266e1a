package org.wavecert.checks.system;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Decides;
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

  private final Model model;
  public final Means means;
  private final boolean decimal;
  private final Map<Arithmetic<?>, EnclosedSystem<?>> known = new ConcurrentHashMap<>(2);

  /** With {@code decimal}, no threshold is decided in doubles. */
  @Decides
  public Precisions(Model model, Means means, boolean decimal) {
    this.model = model;
    this.means = means;
    this.decimal = decimal;
  }

  /** The same arithmetics, for a part of the model's ranges. */
  public Precisions about(Model part) {
    return new Precisions(part, means, decimal);
  }

  public Model model() {
    return model;
  }

  public StateAhead ahead() {
    return means.ahead(model);
  }

  public EnclosedSystem<Interval> doubles() {
    return in(Interval.ARITHMETIC);
  }

  public EnclosedSystem<Rational> exact() {
    return in(Rational.ARITHMETIC);
  }

  @SuppressWarnings("unchecked") // The entry for an Arithmetic<T> holds values of type T.
  public <T extends Real<T>> EnclosedSystem<T> in(Arithmetic<T> a) {
    return (EnclosedSystem<T>)
        known.computeIfAbsent(a, key -> EnclosedSystem.of(model, ahead(), a));
  }

  /** For a witness's {@code digits}; empty if that is out of range or too costly. */
  public Optional<EnclosedSystem<?>> at(int digits) {
    if (digits == 0 && !decimal) {
      return Optional.of(doubles());
    }

    int precision = Math.max(digits, FINE);
    boolean allowed =
        digits >= 0 && digits <= MAX_DIGITS && model.constants().prices.affordsDecimals(precision);
    return allowed ? Optional.of(in(DecimalInterval.arithmetic(precision))) : Optional.empty();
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

  /** Whether some arithmetic shows it. */
  public boolean shows(Predicate<EnclosedSystem<?>> claim) {
    return first(s -> Optional.of(s).filter(claim)).isPresent();
  }
}
