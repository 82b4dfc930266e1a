package org.wavecert.candidates.threshold;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.wavecert.candidates.numeric.ShortDecimals;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.interval.Interval;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.signs.LinearBound;
import org.wavecert.theories.signs.SignTheory;
import org.wavecert.theories.statement.ThresholdWitness;

/** The least speed at which an exponential outruns a linear bound on an outbreak. */
public final class OutbreakSearch {
  private static final int HALVINGS = 36;

  private final LinearBound bound;
  private final EnclosedSystem<Interval> setting;
  private final double critical;

  private OutbreakSearch(LinearBound bound, EnclosedSystem<Interval> setting, double critical) {
    this.bound = bound;
    this.setting = setting;
    this.critical = critical;
  }

  /** Empty unless the findings lack just that for a spreading speed. */
  public static Optional<ThresholdWitness.Outbreak> find(Findings findings) {
    return SignTheory.of(findings)
        .bound()
        .flatMap(
            bound ->
                new OutbreakSearch(
                        bound,
                        findings.thresholds().precisions().doubles(),
                        findings.quantity(Quantity.C_STAR).orElseThrow().hi().doubleValue())
                    .find());
  }

  /** The speed has one valley in λ, which a coarse scan finds whatever the units. */
  private Optional<ThresholdWitness.Outbreak> find() {
    double start =
        IntStream.rangeClosed(-60, 60)
            .boxed()
            .min(Comparator.comparingDouble(x -> speed(StrictMath.exp(x), 8)))
            .orElseThrow();
    double lambda =
        StrictMath.exp(
            new BrentOptimizer(1e-9, 1e-6)
                .optimize(
                    MaxEval.unlimited(),
                    new UnivariateObjectiveFunction(x -> speed(StrictMath.exp(x), HALVINGS)),
                    GoalType.MINIMIZE,
                    new SearchInterval(start - 1.5, start + 1.5, start))
                .getPoint());
    BigDecimal rate = ShortDecimals.decimal(lambda, 8);
    BigDecimal c = ShortDecimals.decimal(speed(rate.doubleValue(), HALVINGS) * (1 + 2e-7), 9);
    List<Interval> ones = Collections.nCopies(setting.linear().size(), Interval.ONE);
    return stable(rate.doubleValue(), c.doubleValue())
        .map(system -> Lists.map(system.solve(ones), x -> ShortDecimals.decimal(x.mid(), 16)))
        .map(vector -> new ThresholdWitness.Outbreak(c, new Witness.Probe(rate, vector)))
        .filter(w -> bound.isOutrunBy(setting, w));
  }

  /** From c* up to a million times that. */
  private double speed(double lambda, int halvings) {
    double lo = 0;
    double hi = 14;
    boolean reached = stable(lambda, critical * StrictMath.exp(hi)).isPresent();
    for (int k = 0; reached && k < halvings; k++) {
      double middle = (lo + hi) / 2;
      boolean outrun = stable(lambda, critical * StrictMath.exp(middle)).isPresent();
      lo = outrun ? lo : middle;
      hi = outrun ? middle : hi;
    }
    return critical * StrictMath.exp(hi);
  }

  private Optional<Elimination<Interval>> stable(double lambda, double c) {
    Matrix<Interval> symbol = bound.symbol(setting, Interval.point(lambda), Interval.point(c));
    return Optional.of(new Elimination<>(symbol.map(x -> x.upper().neg())))
        .filter(system -> system.verdict() == Verdict.PROVED);
  }
}
