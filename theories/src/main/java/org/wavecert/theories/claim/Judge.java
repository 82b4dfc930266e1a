package org.wavecert.theories.claim;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Conclusion;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.DecimalInterval;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.interval.Real;
import org.wavecert.theories.endemic.Uniqueness;
import org.wavecert.theories.findings.EnclosedWave;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Priced;
import org.wavecert.theories.form.Workload;
import org.wavecert.theories.partition.Domain;
import org.wavecert.theories.signs.SignTheory;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.Conclusions;
import org.wavecert.theories.statement.Condition;
import org.wavecert.theories.statement.Kleene;
import org.wavecert.theories.statement.Needs;
import org.wavecert.theories.statement.Quantities;
import org.wavecert.theories.statement.TheoryKind;
import org.wavecert.theories.statement.Tolerance;

/**
 * Decides claims from what is proved. A claim is proved if it holds for every value in the
 * enclosures, and refuted if it fails for every one.
 */
@Lemma("theorems#claims")
public final class Judge {
  private final Findings findings;
  private final Model model;
  private final Map<Quantity, Enclosure> quantities;
  private final int digits;

  /**
   * A quantity that is not enclosed decides nothing. {@code digits} is the precision in which
   * formulas are evaluated.
   */
  public Judge(
      Findings findings, Optional<RhoBounds> rho, Optional<CandidateError> error, int digits) {
    this.findings = findings;
    this.digits = digits;
    model = findings.model();
    quantities = new LinkedHashMap<>(findings.quantities());
    findings
        .front()
        .ifPresent(f -> quantities.put(Quantity.WIDTH, new Enclosure(f.width(), f.width())));
    error.ifPresent(
        e -> quantities.put(Quantity.CANDIDATE_ERROR, new Enclosure(e.bound(), e.bound())));
    rho.ifPresent(r -> quantities.put(Quantity.RHO, r.value()));
  }

  public Map<Quantity, Enclosure> quantities() {
    return Collections.unmodifiableMap(quantities);
  }

  public Verdict decide(Assertion.Printed claim) {
    Verdict verdict = decide(claim.fits(claim.quantity()));
    return verdict == Verdict.UNDECIDED && namesMissingSpeed(claim) ? Verdict.REFUTED : verdict;
  }

  /** Whether a value is printed for a c* that there is not, since R0 ≤ 1. */
  public boolean namesMissingSpeed(Assertion.Printed claim) {
    return claim.quantities().contains(Quantity.C_STAR)
        && !findings.thresholds().r0().contains(Side.ABOVE);
  }

  /**
   * Of a check, by its id, of all on the barriers, or of a part of the conclusion. One that was not
   * made is undecided.
   */
  public static Verdict check(Findings findings, String id) {
    if (Conclusions.names(id)) {
      Conclusion found = findings.conclusion();
      boolean opposite =
          id.startsWith(Conclusions.FRONT_KIND)
              ? found.kind().isPresent() && !Conclusions.states(found, id)
              : id.equals(Conclusions.ALL_SPEEDS)
                  ? found.wave() == Wave.NONE && !findings.thresholds().r0().contains(Side.ABOVE)
                  : // Something that the infected set off may spread, while they die out.
                  (id.equals(Conclusions.OUTBREAK + "." + Fate.DIES_OUT.label())
                          && SignTheory.of(findings).speaksOfTheInfected())
                      || (id.equals(Conclusions.OUTBREAK + "." + Fate.SPREADS.label())
                          && found.outbreak() == Fate.DIES_OUT);
      return Kleene.of(Conclusions.states(found, id), opposite);
    }
    return findings.checks(id).stream()
        .map(Check::verdict)
        .reduce(Verdict::and)
        .orElse(Verdict.UNDECIDED);
  }

  /**
   * Whether somebody's value lies within a tolerance of the enclosure. Where it is proved that
   * there is no c*, no value of it or of λ* agrees, and so does 0. The same goes for a front.
   */
  public static Verdict agrees(
      Findings findings, Quantity quantity, Optional<BigDecimal> own, Tolerance tolerance) {
    boolean absent =
        (List.of(Quantity.C_STAR, Quantity.LAMBDA_STAR).contains(quantity)
                && !findings.thresholds().r0().contains(Side.ABOVE))
            || (quantity.equals(Quantity.MINIMAL_SPEED)
                && findings.wave() == Wave.NONE
                && !findings.thresholds().r0().contains(Side.ABOVE))
            || (quantity.equals(Quantity.SPREADING_SPEED)
                && SignTheory.of(findings).outbreak() == Fate.DIES_OUT)
            || (Needs.of(quantity.kind()) == Needs.FRONT && findings.wave() == Wave.NONE);
    Verdict verdict = agrees(value(findings, quantity), absent, own, tolerance);
    // Bounds from two theorems may be far apart, and a value between them is not thereby right.
    if (verdict == Verdict.PROVED
        && !absent
        && List.of(Quantity.MINIMAL_SPEED, Quantity.SPREADING_SPEED).contains(quantity)) {
      return Kleene.of(Domain.of(findings).isCritical(quantity), false);
    }
    return verdict == Verdict.REFUTED
            && own.isPresent()
            && (isOfChosenWave(findings, quantity)
                || (quantity.kind() == Quantity.Kind.ENDEMIC
                    && !Uniqueness.holds(findings.model())))
        ? Verdict.UNDECIDED
        : verdict;
  }

  /** What fails for one wave of several invaders may hold for another. */
  private static boolean isOfChosenWave(Findings findings, Quantity quantity) {
    return findings.tube().filter(EnclosedWave::isOneOfMany).isPresent()
        && Needs.of(quantity.kind()) == Needs.FRONT
        && Quantities.isOfOne(quantity.kind());
  }

  /** A quantity's enclosure. That of {@code front_speed} is the given speed, if a front has it. */
  public static Optional<Enclosure> value(Findings findings, Quantity quantity) {
    boolean given = quantity.equals(Quantity.FRONT_SPEED) && findings.front().isPresent();
    return findings
        .quantity(quantity)
        .or(() -> findings.speed().flatMap(Speed::enclosure).filter(c -> given));
  }

  /** Whether no equilibrium has these compartments within these bounds, whatever the others are. */
  public static boolean excludes(Findings findings, Map<String, Interval> bounds) {
    Interval any = Interval.of(0, Double.POSITIVE_INFINITY);
    return findings
        .thresholds()
        .precisions()
        .doubles()
        .field(Lists.map(findings.model().system().names(), name -> bounds.getOrDefault(name, any)))
        .stream()
        .anyMatch(f -> f.isPositive() || f.isNegative());
  }

  public static Verdict agrees(
      Optional<Enclosure> proved, boolean absent, Optional<BigDecimal> own, Tolerance tolerance) {
    if (proved.isEmpty()) {
      boolean blank = own.map(value -> value.signum() == 0).orElse(true);
      return Kleene.of(absent && blank, absent && !blank);
    }
    boolean near =
        own.filter(
                value -> {
                  BigDecimal nearest = value.max(proved.get().lo()).min(proved.get().hi());
                  return value.subtract(nearest).abs().compareTo(tolerance.around(nearest)) <= 0;
                })
            .isPresent();
    return Kleene.of(near, !near);
  }

  /** Undecided if its formulas are too long for the budgets of one pass over a model. */
  public Verdict decide(Condition condition) {
    Workload work =
        Priced.workload(model.constants())
            .of(Lists.map(condition.comparisons(), Condition.Less::gap));
    if (!Priced.affords(work.operations(), digits)) {
      return Verdict.UNDECIDED;
    }
    Verdict verdict =
        Kleene.of(
            condition,
            less -> {
              Verdict rounded =
                  Kleene.of(less, evaluate(less.gap(), DecimalInterval.arithmetic(digits)));
              return rounded != Verdict.UNDECIDED || !work.exactIsAffordable()
                  ? rounded
                  : Kleene.of(less, evaluate(less.gap(), Rational.ARITHMETIC));
            });
    boolean chosen =
        condition.names().stream()
            .flatMap(name -> Quantities.parse(name).stream())
            .anyMatch(q -> isOfChosenWave(findings, q));
    return verdict == Verdict.REFUTED && chosen ? Verdict.UNDECIDED : verdict;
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
          Enclosure value = Quantities.parse(name).map(quantities::get).orElse(null);
          return value == null
              ? arithmetic.undefined()
              : arithmetic.of(value.lo()).hull(arithmetic.of(value.hi()));
        });
  }

  /** That no theorem covers a case refutes nothing. */
  public static Verdict wave(Findings findings, Wave claimed) {
    Wave found = findings.wave();
    if (found == claimed) {
      // What no theorem covers on all of the ranges at once may have an answer at each point.
      return Kleene.of(claimed != Wave.NOT_COVERED || !findings.model().hasRanges(), false);
    }
    if (claimed == Wave.EXISTS || claimed == Wave.NONE) {
      Wave opposite = claimed == Wave.EXISTS ? Wave.NONE : Wave.EXISTS;
      return Kleene.of(
          false,
          found == opposite
              || findings
                  .check(TheoryKind.RANGE_MIXED_ANSWERS)
                  .filter(c -> c.proposition().arguments().contains(opposite.label()))
                  .isPresent());
    }
    return Kleene.of(false, found.claimsSomething());
  }

  /** Whether, at three increasing ξ, compartment k of the wave in a tube is not monotone. */
  public static Verdict turns(Findings findings, int k, double first, double middle, double last) {
    if (findings.front().isEmpty() || k < 0 || !(first < middle && middle < last)) {
      return Verdict.UNDECIDED;
    }
    EnclosedWave tube = findings.tube().orElseThrow();
    Interval value = tube.enclose(k, Interval.point(middle));
    Interval before = value.sub(tube.enclose(k, Interval.point(first)));
    Interval after = value.sub(tube.enclose(k, Interval.point(last)));
    return Kleene.of(before.mul(after).isPositive(), false);
  }
}
