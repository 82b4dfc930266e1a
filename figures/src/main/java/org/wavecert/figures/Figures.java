package org.wavecert.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wavecert.candidates.threshold.Curves;
import org.wavecert.candidates.threshold.PlainSurface;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.verdict.Side;
import org.wavecert.formats.Units;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.reports.Block;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Plot;
import org.wavecert.reports.Text;
import org.wavecert.reports.latex.Lettering;
import org.wavecert.reports.latex.Tex;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.general.GeneralFormTheory;

/** The plots of a proof's report. */
public final class Figures {
  private Figures() {}

  /** ρ(·, c) below, at and above c*; nothing without a c*. */
  public static List<Block> rho(Findings findings, Units units) {
    Enclosure speed = findings.quantities().get(Quantity.C_STAR);
    Enclosure decay = findings.quantities().get(Quantity.LAMBDA_STAR);
    Enclosure reproduction = findings.quantities().get(Quantity.R0);
    if (speed == null || decay == null || reproduction == null) {
      return List.of();
    }
    double critical = Numbers.middle(speed);
    double tangency = Numbers.middle(decay);
    if (!isDrawable(critical) || !isDrawable(tangency)) {
      return List.of();
    }
    // Each point costs an eigenvalue.
    int size = findings.model().system().infected().size();
    int steps = size > 24 ? 22 : size > 8 ? 44 : 110;
    double[] lambdas = grid(0, 2.2 * tangency, steps);
    Plot plot =
        new Plot(
            Text.math("\\lambda").in(units.decay()),
            Text.math("\\rho(\\lambda,c)"),
            Text.of(
                "Each curve starts at $R_0$. Below $c^*$ it stays above 1, at $c^*$ it touches 1 at $\\lambda^*$, and above $c^*$ it falls through 1 at $\\lambda_1$.%s",
                findings.model().hasRanges()
                    ? " The curves are for parameters within the ranges."
                    : ""));
    double least = 1;
    String[] labels = {"c = 0.8\\,c^*", "c = c^*", "c = 1.2\\,c^*"};
    Plot.Stroke[] strokes = {Plot.Stroke.DOTTED, Plot.Stroke.SOLID, Plot.Stroke.DASHED};
    for (int k = 0; k < labels.length; k++) {
      double[] rho = Curves.rho(findings.model(), (0.8 + 0.2 * k) * critical, lambdas);
      plot.line(Text.math(labels[k]), lambdas, rho, strokes[k], (k + 2) % 3);
      for (double value : rho) {
        least = value < least ? value : least;
      }
    }
    double above = Math.min(Numbers.middle(reproduction) - 1, 2);
    plot.range(Math.max(0, least - 0.15 * above), 1 + 1.15 * above);
    return List.of(plot.named("rho").horizontal(1, "ρ = 1").vertical(tangency, "λ*"));
  }

  /** The null vector that scales the leading edge; nothing if no barrier or tube uses it. */
  public static List<Block> eta(Findings findings) {
    if (GeneralFormTheory.envelope(findings).isEmpty()
        && findings.tube().isEmpty()
        && Forms.ownBarriers(findings.model()).isEmpty()) {
      return List.of();
    }
    List<ReactionSystem.Species> infected = findings.model().system().infected();
    if (infected.size() == 1) {
      return List.of(
          Block.paragraph(
              Lettering.sentence("With one infected compartment, $\\eta = 1$.", findings.model())));
    }
    Optional<List<Interval>> proved =
        findings.thresholds().eta().filter(eta -> eta.stream().allMatch(Interval::isBounded));
    List<String> values =
        proved.isPresent()
            ? Lists.map(proved.get(), x -> Tex.membership(Numbers.brief(Enclosure.of(x), 10)))
            : criticalVector(findings);
    if (values.isEmpty()) {
      return List.of();
    }
    return List.of(
        Block.paragraph(
            Lettering.sentence(
                "$\\eta$ is the null vector of %s whose largest entry is 1: %s.", findings.model()),
            Text.math(proved.isPresent() ? "\\Theta(\\lambda_1,c)" : "\\Theta(\\lambda^*,c^*)"),
            Text.series(
                Lists.tabulate(
                    values.size(),
                    i ->
                        Text.math(
                            Lettering.ours("\\eta", findings.model())
                                + "_{"
                                + Tex.name(infected.get(i).name())
                                + "} "
                                + values.get(i))))));
  }

  /** In floating point, since the certificate states no bounds on it. */
  private static List<String> criticalVector(Findings findings) {
    double lambda = findings.quantity(Quantity.LAMBDA_STAR).map(Numbers::middle).orElse(Double.NaN);
    double c = findings.quantity(Quantity.C_STAR).map(Numbers::middle).orElse(Double.NaN);
    if (!Double.isFinite(lambda + c) || !Side.AT.isSure(findings.thresholds().speed())) {
      return List.of();
    }
    PlainSurface surface = new PlainSurface(findings.thresholds().precisions().doubles());
    double[] vector = surface.perron(lambda, c, surface.scale(lambda, c)).vector();
    double largest = Arrays.stream(vector).max().orElseThrow();
    return !isDrawable(largest)
        ? List.of()
        : Arrays.stream(vector)
            .mapToObj(
                x -> "\\approx " + Tex.number(new BigDecimal(x / largest, new MathContext(8))))
            .toList();
  }

  static boolean isDrawable(double x) {
    return x > 1e-150 && x < 1e150;
  }

  static double[] grid(double from, double to, int steps) {
    double[] grid = new double[steps + 1];
    for (int k = 0; k <= steps; k++) {
      grid[k] = from + (to - from) * k / steps;
    }
    return grid;
  }
}
