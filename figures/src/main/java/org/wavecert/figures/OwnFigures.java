package org.wavecert.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.barrier.BarrierPlot;
import org.wavecert.candidates.barrier.OwnPlot;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.checks.verdict.Check;
import org.wavecert.formats.Units;
import org.wavecert.formats.parser.Decimals;
import org.wavecert.interval.Interval;
import org.wavecert.reports.Block;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Plot;
import org.wavecert.reports.Text;
import org.wavecert.reports.latex.OwnTex;
import org.wavecert.reports.latex.Tex;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.OwnBarriers;
import org.wavecert.theories.statement.Group;

/** An author's own upper and lower solutions: their formulas, their graphs and their margins. */
public record OwnFigures(List<Block> constants, List<Block> plots) {
  private static final int MOST = 12;

  /** Empty if the model has none, or they were not judged. */
  public static Optional<OwnFigures> of(Proof proof, Units units) {
    Text axis = Text.math("\\xi").in(units.length());
    return OwnPlot.of(proof.findings(), proof.witnesses(), MOST)
        .map(
            data ->
                new OwnFigures(
                    constants(data, Forms.ownBarriers(proof.findings().model())),
                    plots(data, proof.findings(), axis)));
  }

  private static List<Block> constants(OwnPlot data, OwnBarriers own) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Block.paragraph(
            "A true wave lies between an upper and a lower solution once their inequalities hold for every real $\\xi$, and for all values of the other compartments between theirs. These are yours:"));
    blocks.add(new Block.Formulas(OwnTex.functions(own)));
    List<String> constants = new ArrayList<>();
    data.constants()
        .forEach(
            (name, value) -> {
              BigDecimal near =
                  new BigDecimal(value.mid(), new MathContext(own.free().contains(name) ? 15 : 6))
                      .stripTrailingZeros();
              constants.add(
                  Tex.name(name)
                      + " = "
                      + (own.constants().get(name) instanceof Parameter.Fixed fixed
                          ? OwnTex.formula(fixed.value())
                              + (fixed.value() instanceof Expr.Num
                                  ? ""
                                  : " \\approx " + Tex.number(near))
                          : Tex.number(near) + " \\quad\\text{(found by the search)}"));
            });
    if (!constants.isEmpty()) {
      blocks.add(Block.paragraph("Their constants are"));
      blocks.add(new Block.Formulas(constants));
    }
    return blocks;
  }

  private static List<Block> plots(OwnPlot data, Findings findings, Text axis) {
    List<Block> blocks = new ArrayList<>();

    for (BarrierPlot.Band band : data.barriers()) {
      Plot plot = BarrierFigures.barriers(data.xi(), band, axis);
      for (Check check : findings.checks()) {
        Map<String, String> where = check.counterexample();
        if (Group.of(check.kind()) == Group.BARRIER
            && check.proposition().arguments().isEmpty()
            && band.name().equals(where.get("compartment"))
            && Decimals.isNumber(where.getOrDefault("xi", ""))) {
          plot.failure(Double.parseDouble(where.getOrDefault("xi", "")), check.id() + " fails");
        }
      }
      blocks.add(plot);
    }
    if (Forms.ownBarriers(findings.model()).upper().size() > MOST) {
      blocks.add(Block.paragraph("Only %s compartments are drawn.", MOST));
    }
    blocks.add(
        Block.paragraph(
            "Each residual is at its worst over the other compartments, signed so that the inequality holds where it is not negative, and divided by the gap between the compartment's two functions. The plots show enclosures at points; the verdicts are for every $\\xi$."));
    data.margins().stream()
        .sorted(Comparator.comparing(margin -> margin.failure().isEmpty()))
        .forEach(margin -> blocks.add(residual(margin, findings, axis)));
    return blocks;
  }

  private static Plot residual(OwnPlot.Margin margin, Findings findings, Text axis) {
    double[] x = margin.xi().stream().mapToDouble(Double::doubleValue).toArray();
    double[] middle =
        margin.values().stream()
            .mapToDouble(value -> value.isBounded() ? value.mid() : Double.NaN)
            .toArray();
    double[] range = BarrierFigures.range(DoubleStream.of(middle), margin.failure().isPresent(), 0);
    DoubleUnaryOperator clip =
        y -> Math.max(2 * range[0] - range[1], Math.min(2 * range[1] - range[0], y));
    Text verdict =
        findings
            .check(margin.check())
            .map(check -> Text.verdict(check.verdict()))
            .orElse(Text.EMPTY);
    Plot plot =
        new Plot(
                axis,
                Text.of("residual"),
                Text.of(
                    "The residual of %s: %s",
                    Text.link(margin.check(), "#" + margin.check()), verdict))
            .named("residual-" + margin.check().replace("barrier.", ""))
            .band(
                Text.of("enclosure"),
                x,
                margin.values().stream().mapToDouble(Interval::lo).map(clip).toArray(),
                margin.values().stream().mapToDouble(Interval::hi).map(clip).toArray(),
                0)
            .line(
                Text.of("its middle"),
                x,
                DoubleStream.of(middle).map(clip).toArray(),
                Plot.Stroke.SOLID,
                0)
            .horizontal(0, "")
            .range(range[0], range[1])
            .half();
    margin.failure().ifPresent(xi -> plot.failure(xi, "fails at " + Numbers.rounded(xi, 4)));
    return plot;
  }
}
