package org.wavecert.figures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavecert.candidates.partition.SolutionCurves;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.formats.Units;
import org.wavecert.formats.Words;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.Block;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Plot;
import org.wavecert.reports.Text;
import org.wavecert.reports.latex.Tex;
import org.wavecert.theories.partition.Domain;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.Quantities;

/** The two sides of an equation along the range, with the solution marked. */
public final class SolveFigure {
  private SolveFigure() {}

  /** Nothing if a side has no value anywhere. */
  public static List<Block> of(
      Domain domain, Assertion.Solves claim, Optional<Enclosure> solution, Units units) {
    if (!(claim.gap() instanceof Expr.Binary sides) || sides.op() != Expr.Op.SUB) {
      return List.of();
    }
    Expr parameter = Expr.name(claim.parameter());
    double[] ends = SolutionCurves.of(domain, claim, List.of(parameter), new double[] {0, 1})[0];
    if (!Figures.isDrawable(ends[1] - ends[0])) {
      return List.of();
    }
    boolean logarithmic = ends[0] > 0 && ends[1] >= 100 * ends[0];
    Optional<Double> root = solution.map(Numbers::middle);
    // Each point costs several eliminations.
    int size = domain.model().system().infected().size();
    int steps = size > 24 ? 6 : size > 8 ? 16 : 48;
    DoubleStream even =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(k -> k / (double) steps)
            .map(
                t ->
                    logarithmic
                        ? Math.exp((1 - t) * Math.log(ends[0]) + t * Math.log(ends[1]))
                        : (1 - t) * ends[0] + t * ends[1]);
    // A solution near the lower end may lie in a bend that even steps would cut off.
    DoubleStream near =
        root.stream()
            .flatMapToDouble(
                x ->
                    IntStream.rangeClosed(-steps / 5, steps / 8)
                        .mapToDouble(k -> ends[0] + (x - ends[0]) * Math.pow(1.4, k)));
    double[] fractions =
        DoubleStream.concat(even, near)
            .map(x -> Math.max(0, Math.min(1, (x - ends[0]) / (ends[1] - ends[0]))))
            .filter(Double::isFinite)
            .sorted()
            .distinct()
            .toArray();
    double[][] rows =
        SolutionCurves.of(
            domain, claim, List.of(parameter, sides.left(), sides.right()), fractions);
    if (Arrays.stream(rows).anyMatch(row -> Arrays.stream(row).noneMatch(Double::isFinite))) {
      return List.of();
    }
    String name = Tex.name(claim.parameter());
    boolean alone = sides.right() instanceof Expr.Num;
    Plot plot =
        new Plot(
                Text.math(name),
                alone ? label(sides.left(), units) : Text.plain("value"),
                Text.of(
                    "The two sides of %s on the range, drawn through sample points.%s%s",
                    Text.code(claim.text()),
                    root.isPresent() ? " The vertical line marks the enclosed solution." : "",
                    Arrays.stream(rows).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)
                        ? ""
                        : " A curve is missing where no value was found."))
            .named("solution")
            .line(label(sides.left(), Units.NONE), rows[0], rows[1])
            .line(label(sides.right(), Units.NONE), rows[0], rows[2]);
    root.ifPresent(
        x -> plot.vertical(x, Words.shorten(claim.parameter()) + " ≈ " + Numbers.rounded(x, 6)));
    return List.of(logarithmic ? plot.logarithmicInX() : plot);
  }

  private static Text label(Expr side, Units units) {
    String text = Formulas.text(side);
    return Quantities.parse(text)
        .filter(List.of(Quantity.R0, Quantity.C_STAR)::contains)
        .map(quantity -> Text.math(Tex.quantity(quantity)).in(units.of(quantity)))
        .orElseGet(() -> Text.plain(Words.shorten(text)));
  }
}
