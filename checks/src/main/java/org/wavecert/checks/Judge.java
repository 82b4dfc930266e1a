package org.wavecert.checks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Condition;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.DecimalInterval;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.interval.Real;

/**
 * Decides claims from what is proved. A claim is proved if it holds for every value in the
 * enclosures, and refuted if it fails for every one.
 *
 * @param quantities proved enclosures; a quantity that is missing decides nothing
 * @param digits the precision in which formulas are evaluated
 */
public record Judge(Model model, Map<String, Enclosure> quantities, int digits) {
  public Verdict decide(Condition condition) {
    if (condition instanceof Condition.Not not) {
      Verdict inner = decide(not.inner());
      return verdict(inner == Verdict.REFUTED, inner == Verdict.PROVED);
    }
    if (condition instanceof Condition.All all) {
      List<Verdict> parts = Lists.map(all.parts(), this::decide);
      return verdict(
          parts.stream().allMatch(Verdict.PROVED::equals), parts.contains(Verdict.REFUTED));
    }
    Condition.Less less = (Condition.Less) condition;
    Verdict rounded = compare(less, DecimalInterval.arithmetic(digits));
    return rounded != Verdict.UNDECIDED ? rounded : compare(less, Rational.ARITHMETIC);
  }

  private <T extends Real<T>> Verdict compare(Condition.Less less, Arithmetic<T> arithmetic) {
    T gap = evaluate(less.right().sub(less.left()), arithmetic);
    return less.strict()
        ? verdict(gap.isPositive(), gap.isNonPositive())
        : verdict(gap.isNonNegative(), gap.isNegative());
  }

  /** Empty if the formula is undefined, or names a quantity that is missing. */
  public Optional<Enclosure> enclose(Expr formula) {
    return Optional.of(evaluate(formula, DecimalInterval.arithmetic(digits)))
        .filter(Real::isBounded)
        .map(Enclosure::of);
  }

  private <T extends Real<T>> T evaluate(Expr formula, Arithmetic<T> arithmetic) {
    return formula.evaluate(
        arithmetic,
        name -> {
          if (model.parameters().containsKey(name)) {
            return model.constants().in(arithmetic).apply(name);
          }
          Enclosure value = quantities.get(name);
          return value == null
              ? arithmetic.of(Rational.UNDEFINED)
              : arithmetic.of(value.lo()).hull(arithmetic.of(value.hi()));
        });
  }

  /** That no theorem covers a case refutes neither a wave nor its absence. */
  public static Verdict wave(Findings findings, Wave claimed) {
    Wave found = findings.wave();
    if (found == claimed) {
      return Verdict.PROVED;
    }
    if (claimed == Wave.EXISTS || claimed == Wave.NONE) {
      Wave opposite = claimed == Wave.EXISTS ? Wave.NONE : Wave.EXISTS;
      return verdict(false, found == opposite || RangeChecks.occurs(findings, opposite));
    }
    return verdict(false, found != Wave.UNDECIDED);
  }

  /** Whether, at three increasing ξ, compartment k of the wave in a tube is not monotone. */
  public static Verdict turns(Findings findings, int k, double first, double middle, double last) {
    if (findings.front().isEmpty() || !(first < middle && middle < last)) {
      return Verdict.UNDECIDED;
    }
    Tube tube = findings.tube().orElseThrow();
    Interval value = tube.enclose(k, Interval.point(middle));
    Interval before = value.sub(tube.enclose(k, Interval.point(first)));
    Interval after = value.sub(tube.enclose(k, Interval.point(last)));
    return verdict(before.mul(after).isPositive(), false);
  }

  private static Verdict verdict(boolean proved, boolean refuted) {
    if (proved) {
      return Verdict.PROVED;
    }
    return refuted ? Verdict.REFUTED : Verdict.UNDECIDED;
  }
}
