package org.wavecert.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wavecert.candidates.Pacing;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.candidates.threshold.PlainSurface;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.checks.system.Precisions;
import org.wavecert.formats.Units;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.Block;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Plot;
import org.wavecert.reports.Text;
import org.wavecert.reports.latex.Lettering;
import org.wavecert.reports.latex.Tex;
import org.wavecert.reports.proof.Answer;
import org.wavecert.theories.findings.Findings;

/** The speed c(λ) of a front that decays at the rate λ. Its least value is c*. */
public final class SpeedFigure {
  private SpeedFigure() {}

  /** Nothing unless one λ* attains c*. */
  public static List<Block> of(Findings findings, Units units) {
    Optional<Enclosure> certified = findings.quantity(Quantity.C_STAR);
    if (certified.isEmpty()) {
      return List.of();
    }
    Precisions precisions = findings.thresholds().precisions();
    Map<Quantity, Enclosure> values = findings.quantities();
    if (findings.model().hasRanges()) {
      Pacing middle = Pacing.of(findings.model(), new SpeedChoice.Any());
      precisions = middle.thresholds().precisions();
      values = middle.quantities();
    }
    double critical = middle(values, Quantity.C_STAR);
    double tangency = middle(values, Quantity.LAMBDA_STAR);
    if (!Figures.isDrawable(tangency) || !(Math.abs(critical) < 1e150)) {
      return List.of();
    }
    double first = middle(values, Quantity.LAMBDA_1);
    double second = middle(values, Quantity.LAMBDA_2);
    double from = tangency * Math.max(0.01, first < tangency / 4 ? 0.6 * first / tangency : 0.15);
    double to = second > 2.3 * tangency && second < 8 * tangency ? 1.12 * second : 2.6 * tangency;
    // Each point costs several eigenvalues.
    int size = findings.model().system().infected().size();
    int steps = size > 24 ? 9 : size > 8 ? 18 : 50;
    double[] lambdas =
        IntStream.rangeClosed(-steps, steps)
            .mapToDouble(
                k ->
                    tangency
                        * Math.pow((k < 0 ? from : to) / tangency, Math.abs(k) / (double) steps))
            .toArray();
    PlainSurface surface = new PlainSurface(precisions.doubles());
    double[] speeds =
        Arrays.stream(lambdas).map(lambda -> speed(surface, lambda, critical)).toArray();
    double rise = speed(surface, 0.25 * tangency, critical) - critical;
    if (!Figures.isDrawable(rise)) {
      return List.of();
    }

    boolean ranges = findings.model().hasRanges();
    Plot plot =
        new Plot(
                Text.of("rate of decay $\\lambda$").in(units.decay()),
                Text.of("speed $c$").in(units.speed()),
                Text.of(
                    Lettering.sentence(
                        "The speed at which $e^{\\lambda\\xi}$ solves the linearised equations. Its least value is the %s $c^*$, at $\\lambda^*$.%s",
                        findings.model()),
                    Answer.speedName(findings),
                    ranges
                        ? Text.of(
                            " The curve is for the middle of the ranges, and the band encloses $c^*$ on all of them.")
                        : Text.EMPTY))
            .named("speed")
            .line(Text.EMPTY, lambdas, speeds);
    double low = critical;
    double high = critical + rise;
    if (ranges) {
      double lo = certified.get().lo().doubleValue();
      double hi = certified.get().hi().doubleValue();
      plot.band(
          Text.of("$c^*$ on the ranges"),
          new double[] {from, to},
          new double[] {lo, lo},
          new double[] {hi, hi},
          1);
      low = Math.min(low, lo);
      high = Math.max(high, hi + 0.1 * rise);
    } else {
      plot.mark(
          tangency,
          critical,
          Text.of(
              "%s%s",
              Text.math("c^* \\approx " + Tex.number(new BigDecimal(critical, new MathContext(6)))),
              Units.after("", units.speed())));
    }
    if (findings.speed().orElse(null) instanceof Speed.Given given
        && Math.abs(given.value().doubleValue() - critical) < 20 * rise) {
      double c = given.value().doubleValue();
      plot.horizontal(c, "c = " + Numbers.rounded(c, 6))
          .mark(first, c, Text.math("\\lambda_1"))
          .mark(second, c, Text.math("\\lambda_2"));
      low = Math.min(low, c);
      high = Math.max(high, c + 0.3 * (c - critical));
    }
    return List.of(plot.range(low - 0.2 * (high - low), high));
  }

  private static double middle(Map<Quantity, Enclosure> values, Quantity quantity) {
    return Optional.ofNullable(values.get(quantity)).map(Numbers::middle).orElse(Double.NaN);
  }

  /** The root of σ(λ, ·), which falls; NaN if there is none, as past a kernel's pole. */
  private static double speed(PlainSurface surface, double lambda, double critical) {
    DoubleUnaryOperator growth =
        c -> surface.perron(lambda, c, surface.scale(lambda, c)).value() - 1;
    double lo = critical;
    double hi = critical + Math.max(Math.abs(critical), 1e-6);
    double above = growth.applyAsDouble(lo);
    double below = growth.applyAsDouble(hi);
    for (int k = 0; !(below <= 0); k++) {
      if (k == 24) {
        return Double.NaN;
      }
      lo = hi;
      above = below;
      hi += 3 * (hi - critical);
      below = growth.applyAsDouble(hi);
    }
    // Halving makes the function nearly straight, and a secant then finds more than a plot shows.
    for (int k = 0; k < 4 || (k < 14 && !(above - below < 0.05)); k++) {
      double middle = (lo + hi) / 2;
      double value = growth.applyAsDouble(middle);
      if (value <= 0) {
        hi = middle;
        below = value;
      } else {
        lo = middle;
        above = value;
      }
    }
    return above > 0 && Double.isFinite(above) ? lo + (hi - lo) * above / (above - below) : lo;
  }
}
