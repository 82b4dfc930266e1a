package org.wavecert.theories.range;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Witness.Probe;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.threshold.Convexity;
import org.wavecert.checks.threshold.SpectralRadius;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Rational;
import org.wavecert.interval.Real;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.ahead.Ties;
import org.wavecert.theories.form.Symmetry;
import org.wavecert.theories.statement.Ranges;
import org.wavecert.theories.statement.Ranges.Leaf;
import org.wavecert.theories.statement.Ranges.Narrow;
import org.wavecert.theories.statement.Ranges.Pin;
import org.wavecert.theories.statement.Ranges.Split;
import org.wavecert.theories.statement.Ranges.Step;
import org.wavecert.theories.statement.Ranges.Threshold;

/**
 * One bound on R0 or c* for all parameters in a box. The standing conditions on the whole box are
 * the caller's to check.
 *
 * @param upper whether the quantity is to be at most the level, or at least
 */
@Lemma("ranges#a-bound-on-a-box")
public record RangeBound<T extends Real<T>>(
    Arithmetic<T> arithmetic, Threshold quantity, boolean upper, BigDecimal level) {
  public static final int MAX_DEPTH = 120;

  /** Checks both bounds. */
  static <T extends Real<T>> boolean encloses(EnclosedSystem<T> s, Ranges.Bounds w) {
    Model model = s.model();
    Arithmetic<T> a = s.arithmetic();
    return w.lo().signum() >= 0
        && w.lo().compareTo(w.hi()) < 0
        && ((w.lo().signum() == 0
                && (w.quantity() == Threshold.R0 || Symmetry.holds(model.system())))
            || new RangeBound<>(a, w.quantity(), false, w.lo()).holds(model, w.below()))
        && holdsAbove(s, w);
  }

  static <T extends Real<T>> boolean holdsAbove(EnclosedSystem<T> s, Ranges.Bounds w) {
    return new RangeBound<>(s.arithmetic(), w.quantity(), true, w.hi()).holds(s.model(), w.above());
  }

  public boolean holds(Model model, List<Step> steps) {
    return level.signum() > 0
        && holds(Box.of(model), Optional.empty(), steps.iterator(), 0, new RangeBudget());
  }

  private static double evaluations(Step step) {
    return step instanceof Pin pin
        ? 2 + (1.0 + Math.max(0, pin.test().pieces())) * (pin.low().size() + pin.high().size())
        : 4;
  }

  /** {@code lambda} is the range to which the steps above have restricted λ. */
  private boolean holds(
      Box box, Optional<Enclosure> lambda, Iterator<Step> steps, int depth, RangeBudget budget) {
    if (!steps.hasNext() || depth > MAX_DEPTH) {
      return false;
    }
    Step step = steps.next();
    if (step instanceof Split split) {
      return box.isFree(split.parameter())
          && holds(box.half(split.parameter(), false), lambda, steps, depth + 1, budget)
          && holds(box.half(split.parameter(), true), lambda, steps, depth + 1, budget);
    }
    Optional<Model> model = budget.open(box, evaluations(step));
    if (model.isEmpty()) {
      return false;
    }
    if (step instanceof Pin pin) {
      return pin.low().stream()
              .allMatch(p -> box.isFree(p) && worst(model.get(), p, false, lambda, pin.test()))
          && pin.high().stream()
              .allMatch(p -> box.isFree(p) && worst(model.get(), p, true, lambda, pin.test()))
          && holds(box.pinned(pin.low(), pin.high()), lambda, steps, depth + 1, budget);
    }
    if (step instanceof Narrow narrow) {
      Optional<Enclosure> narrowed = narrow(model.get(), lambda, narrow);
      return narrowed.isPresent() && holds(box, narrowed, steps, depth + 1, budget);
    }
    return leaf(model.get(), lambda, (Leaf) step);
  }

  /** Whether the bound for this end of a parameter's range gives it for all of that range. */
  public boolean worst(
      Model model, String parameter, boolean high, Optional<Enclosure> lambda, Ranges.Test test) {
    Sensitivity<T> slope = new Sensitivity<>(model, arithmetic, quantity, parameter);
    if (slope.termwise().goes(high == upper)) {
      return true;
    }
    Optional<T> range =
        quantity == Threshold.R0
            ? Optional.of(arithmetic.of(0))
            : lambda.map(l -> arithmetic.of(l.lo()).hull(arithmetic.of(l.hi())));
    return range
        .filter(l -> slope.on(l, arithmetic.of(level), test).goes(high == upper))
        .isPresent();
  }

  /** The new range of λ, if the step is valid. */
  public Optional<Enclosure> narrow(Model model, Optional<Enclosure> lambda, Narrow step) {
    List<Probe> p = step.probes();
    if (quantity == Threshold.R0 || p.size() != (upper ? 1 : 3)) {
      return Optional.empty();
    }
    if (upper) {
      BigDecimal chosen = p.get(0).lambda();
      return Optional.of(new Enclosure(chosen, chosen)).filter(l -> within(lambda, p.get(0)));
    }
    EnclosedSystem<T> s = Settings.enclosed(model, arithmetic);
    boolean confined =
        step.speed().compareTo(level) >= 0
            && Convexity.root(s, new Enclosure(step.speed(), step.speed()), p.subList(0, 2), true)
                .isPresent()
            && Convexity.root(s, new Enclosure(step.speed(), step.speed()), p.subList(1, 3), false)
                .isPresent();
    return confined
        ? Optional.of(new Enclosure(p.get(0).lambda(), p.get(2).lambda()))
        : Optional.empty();
  }

  public boolean leaf(Model model, Optional<Enclosure> lambda, Leaf leaf) {
    if (leaf.probes().isEmpty()) {
      return quantity == Threshold.R0
          && upper
          && level.compareTo(BigDecimal.ONE) >= 0
          && Ties.side(Settings.enclosed(model, Rational.ARITHMETIC))
              .filter(side -> side != Side.ABOVE)
              .isPresent();
    }
    EnclosedSystem<T> s = Settings.enclosed(model, arithmetic);
    Probe probe = leaf.probes().get(0);
    if (quantity == Threshold.R0) {
      SpectralRadius<T> r0 = SpectralRadius.atRest(s);
      return upper ? r0.atMost(level, probe.vector()) : r0.atLeast(level, probe.vector());
    }
    return upper
        ? within(lambda, probe) && s.sigma(probe, s.of(level)).isNegative()
        : Convexity.positiveEverywhere(s, s.of(level), leaf.scale(), leaf.probes());
  }

  private static boolean within(Optional<Enclosure> lambda, Probe probe) {
    return lambda.map(range -> range.contains(probe.lambda())).orElse(true);
  }
}
