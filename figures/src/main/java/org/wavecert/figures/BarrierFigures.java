package org.wavecert.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.barrier.BarrierPlot;
import org.wavecert.candidates.barrier.BarrierPlot.Band;
import org.wavecert.candidates.barrier.BarrierPlot.Cell;
import org.wavecert.candidates.barrier.BarrierPlot.Residual;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.verdict.Check;
import org.wavecert.formats.Units;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.reports.Block;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Plot;
import org.wavecert.reports.Plot.Stroke;
import org.wavecert.reports.Proofs;
import org.wavecert.reports.Text;
import org.wavecert.reports.latex.Lettering;
import org.wavecert.reports.latex.Tex;
import org.wavecert.theories.barrier.Inequality;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.general.GeneralFormTheory;

/** The upper and lower solutions drawn, and the enclosure of each residual along ξ. */
public final class BarrierFigures {
  /** Of each kind of plot. Failures are drawn first. */
  private static final int MOST = 12;

  private static final Text XI = Text.math("\\xi");

  private BarrierFigures() {}

  public static List<Block> of(Proof proof, Units units) {
    return BarrierPlot.of(proof.findings(), proof.witnesses())
        .map(plot -> blocks(plot, proof.findings(), XI.in(units.length())))
        .orElse(List.of());
  }

  /** The functions and their constants, in sentences; nothing without barriers. */
  public static List<Block> constants(Findings findings) {
    return GeneralFormTheory.envelope(findings)
        .map(
            envelope ->
                List.of(
                    Block.paragraph(
                        "A true wave lies between an upper and a lower solution once their inequalities hold for every real $\\xi$. With $S$ for each susceptible compartment and $I$ for each infected one, %s",
                        forms(findings)),
                    Block.paragraph(
                        "The constants are %s. The floor and the cap are defined in %s.",
                        constants(envelope.constants(), findings.model()),
                        Proofs.section("barriers#barriers-above-the-linear-speed"))))
        .orElse(List.of());
  }

  private static List<Block> blocks(BarrierPlot data, Findings findings, Text axis) {
    List<Block> blocks = new ArrayList<>();
    data.barriers().stream()
        .limit(MOST)
        .forEach(band -> blocks.add(barriers(data.xi(), band, axis)));
    // An inequality that holds by an identity has no residual to show but rounding.
    Set<String> enclosed =
        GeneralFormTheory.envelope(findings).orElseThrow().inequalities().stream()
            .map(Inequality::id)
            .collect(Collectors.toSet());
    List<Residual> residuals = new ArrayList<>(data.residuals());
    residuals.removeIf(residual -> !enclosed.contains(residual.check()));
    residuals.sort(Comparator.comparing(residual -> residual.failure().isEmpty()));
    if (Math.max(data.barriers().size(), residuals.size()) > MOST) {
      blocks.add(Block.paragraph("Only the first %s plots of each kind are drawn.", MOST));
    }
    List<Block> open = new ArrayList<>();
    List<Block> proved = new ArrayList<>();
    residuals.stream()
        .limit(MOST)
        .forEach(
            residual ->
                (findings.check(residual.check()).filter(Check::proved).isPresent() ? proved : open)
                    .add(residual(residual, findings, axis)));
    (open.isEmpty() ? proved : open)
        .add(
            0,
            Block.paragraph(
                "Each residual is divided by its leading term, and signed so that the inequality holds where it is not negative. A box encloses it on a whole cell, and the first box reaches to $-\\infty$. An inequality that is proved by an identity has no plot."));
    blocks.addAll(open);
    if (!proved.isEmpty()) {
      blocks.add(new Block.Fold(Text.of("The residuals of the proved inequalities"), proved));
    }
    return blocks;
  }

  private static Text forms(Findings findings) {
    boolean critical = findings.speed().orElse(null) instanceof Speed.Critical;
    return Text.of(
        Lettering.sentence(
            "they are $\\overline S = S^0$ and $\\underline S = \\max(S^0(1 - Ae^{\\alpha\\xi}),\\,\\text{floor})$, with %s.",
            findings.model()),
        critical
            ? Text.of(
                Lettering.sentence(
                    "$\\overline I = -\\rho_0\\xi e^{\\lambda^*\\xi}$ up to the cap and $\\underline I = \\max((-\\rho_0\\xi - L\\sqrt{-\\xi})\\,e^{\\lambda^*\\xi},\\,0)$",
                    findings.model()))
            : Text.of(
                Lettering.sentence(
                    "$\\overline I = \\min(\\eta e^{\\lambda_1\\xi},\\,\\text{cap})$ and $\\underline I = \\max(\\eta e^{\\lambda_1\\xi} - M\\zeta e^{(\\lambda_1+\\epsilon)\\xi},\\,0)$",
                    findings.model())));
  }

  private static Text constants(Map<String, Interval> values, Model model) {
    List<Text> constants = new ArrayList<>();
    new TreeMap<>(values)
        .forEach(
            (name, value) -> {
              Expr given = Forms.barriers(model).get(name);
              if (given != null) {
                constants.add(
                    Text.of(
                        "%s (yours)",
                        Text.math(
                            Lettering.ours(Tex.name(name), model) + " = " + Tex.formula(given))));
              } else if (value.isBounded()) {
                BigDecimal near = new BigDecimal(value.mid(), new MathContext(6));
                String relation = Enclosure.of(value).contains(near) ? " = " : " \\approx ";
                constants.add(
                    Text.math(Lettering.ours(Tex.name(name), model) + relation + Tex.number(near)));
              }
            });
    return Text.series(constants);
  }

  static Plot barriers(List<Double> xi, Band band, Text axis) {
    double[] x = array(xi);
    double[] lower = array(band.lower());
    double[] upper = array(band.upper());
    String name = Tex.name(band.name());
    double top = Arrays.stream(lower).filter(Double::isFinite).max().orElse(0);
    // The lower function is often a small fraction of the upper one, and would lie on the axis.
    boolean far = Arrays.stream(upper).anyMatch(value -> value > 20 * top) && top > 0;
    Plot plot =
        new Plot(
                axis,
                Text.math(name),
                Text.of("The barriers of %s%s.", Text.math(name), far ? ", on a log scale" : ""))
            .named("barriers-" + band.name())
            .line(Text.of("upper"), x, upper, Stroke.SOLID, 0)
            .line(Text.of("lower"), x, lower, Stroke.DASHED, 1)
            .half();
    double highest = Arrays.stream(upper).filter(Double::isFinite).max().orElse(1);
    return far
        ? plot.logarithmic()
            .range(Math.max(top * 1e-6, Double.MIN_NORMAL), Math.min(highest, top * 1e12))
        : plot;
  }

  private static Plot residual(Residual residual, Findings findings, Text axis) {
    List<Cell> cells = residual.cells();
    double start = cells.get(0).to();
    double corner = cells.get(cells.size() - 1).to();
    double tail = 0.15 * (corner - start);
    double[] range =
        range(
            cells.stream().flatMapToDouble(c -> DoubleStream.of(c.lo(), c.hi())),
            residual.failure().isPresent(),
            0.02);
    double span = range[1] - range[0];
    double[] x = new double[2 * cells.size()];
    double[] lo = new double[x.length];
    double[] hi = new double[x.length];
    for (int k = 0; k < x.length; k++) {
      Cell cell = cells.get(k / 2);
      // A step needs two abscissae at each breakpoint, and they must increase.
      x[k] =
          k == 0
              ? start - tail
              : k % 2 == 1 ? cell.to() : cell.from() + 1e-3 * (cell.to() - cell.from());
      lo[k] = Math.max(cell.lo(), range[0] - span);
      hi[k] = Math.min(cell.hi(), range[1] + span);
    }
    Text verdict =
        findings
            .check(residual.check())
            .map(check -> Text.verdict(check.verdict()))
            .orElse(Text.EMPTY);
    Text caption =
        Text.of(
            "The residual of %s: %s", Text.link(residual.check(), "#" + residual.check()), verdict);
    double beyond = Math.max(range[0], Math.min(range[1], residual.beyond()));
    Plot plot =
        new Plot(axis, Text.of("residual"), caption)
            .named("residual-" + residual.check().replace("barrier.", ""))
            .band(Text.of("enclosure"), x, lo, hi, 0)
            .line(
                Text.of("lower bound up to $+\\infty$"),
                new double[] {corner, corner + tail},
                new double[] {beyond, beyond},
                Stroke.DASHED,
                2)
            .horizontal(0, "")
            .vertical(start, "tail ends")
            .range(range[0], range[1])
            .half();
    residual.failure().ifPresent(xi -> plot.failure(xi, "fails at " + Numbers.rounded(xi, 4)));
    return plot;
  }

  /**
   * Holds 0 and most values, or else the failure: a residual may grow steeply at a corner. This
   * share of the lowest is left out.
   */
  static double[] range(DoubleStream values, boolean fails, double skipped) {
    double[] ends = values.filter(Double::isFinite).sorted().toArray();
    double low = ends.length == 0 ? 0 : Math.min(0, ends[(int) (ends.length * skipped)]);
    double high = ends.length == 0 ? 1 : Math.max(0, ends[ends.length * 9 / 10]);
    if (fails && low < 0) {
      high = Math.min(high, -8 * low);
    }
    double margin = high > low ? 0.15 * (high - low) : 1;
    return new double[] {low - margin, high + 2 * margin};
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
