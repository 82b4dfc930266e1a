package org.wavecert.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavecert.candidates.tube.TubeTable;
import org.wavecert.certificates.Quantity;
import org.wavecert.formats.Units;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Plot;
import org.wavecert.reports.Text;
import org.wavecert.reports.latex.Tex;
import org.wavecert.theories.findings.Findings;

/** All compartments of a certified front in one picture, with their limits behind it. */
public final class FrontFigure {
  private static final int MOST = 12;

  /** The picture ends where every compartment stays this near its value at the window's end. */
  private static final double SETTLED = 0.004;

  private FrontFigure() {}

  public static Plot of(Findings findings, TubeTable table, Units units) {
    List<String> names = findings.tube().orElseThrow().names();
    Facing facing = Facing.of(findings.model());
    List<TubeTable.Row> rows = facing.ordered(moving(table));
    int count = Math.min(names.size(), MOST);
    DoubleSummaryStatistics sizes =
        IntStream.range(0, count).mapToDouble(k -> table.scales().get(k)).summaryStatistics();
    boolean scaled = sizes.getMax() > 12 * sizes.getMin();
    boolean limits = findings.quantity(Quantity.Kind.BEHIND.of(names.get(0))).isPresent();
    Text travel =
        findings
                .quantity(Quantity.FRONT_SPEED)
                .filter(c -> c.lo().signum() <= 0 && c.hi().signum() >= 0)
                .isPresent()
            ? facing.axis(units)
            : Text.of(
                facing.rightward()
                        == findings
                            .quantity(Quantity.FRONT_SPEED)
                            .filter(c -> c.hi().signum() < 0)
                            .isEmpty()
                    ? "%s; the front travels to the right $\\to$"
                    : "$\\gets$ the front travels to the left; %s",
                facing.axis(units));
    Plot plot =
        new Plot(
                travel,
                Text.plain(scaled ? "density, scaled" : "density"),
                Text.of(
                    "The certified front%s.%s%s%s%s",
                    findings.front().orElseThrow().width().doubleValue() < 2e-3
                        ? ": its tube is thinner than the lines"
                        : ": the middle of its tube",
                    facing.rightward() && !findings.model().formulation().equations().rightward()
                        ? Text.of(" It is mirrored, since the equations are symmetric in $x$.")
                        : Text.EMPTY,
                    scaled ? " Each compartment is divided by about its largest value." : "",
                    limits
                        ? " Dotted lines mark the limits behind it."
                        : " Nothing is claimed of its limit behind.",
                    names.size() > MOST ? " The first " + MOST + " compartments are drawn." : ""))
            .named("front");
    double[] x =
        rows.stream().mapToDouble(row -> facing.position(row.xi().doubleValue())).toArray();
    double behind = facing.rightward() ? x[0] : x[x.length - 1];
    double inner = behind + (facing.rightward() ? 0.3 : -0.3) * (x[x.length - 1] - x[0]);
    for (int k = 0; k < count; k++) {
      int own = k;
      BigDecimal divisor =
          scaled && table.scales().get(k) > 0 ? rounded(table.scales().get(k), 2) : BigDecimal.ONE;
      Text name = Text.math(Tex.name(names.get(k)));
      Text label = scaled ? Text.of("%s / %s", name, Text.math(Tex.number(divisor))) : name;
      Optional<Double> limit =
          findings.quantity(Quantity.Kind.BEHIND.of(names.get(k))).map(Numbers::middle);
      plot.line(
          limit
              .map(
                  value ->
                      Text.of(
                          "%s (%s behind)",
                          label,
                          Text.math(
                              (scaled ? Tex.name(names.get(own)) + " " : "")
                                  + (value == 0 ? "= " : "\\approx ")
                                  + Tex.number(rounded(value, 4)))))
              .orElse(label),
          x,
          rows.stream().mapToDouble(row -> value(row, own) / divisor.doubleValue()).toArray(),
          List.of(Plot.Stroke.SOLID, Plot.Stroke.DASHED, Plot.Stroke.DASH_DOT).get(k % 3),
          k);
      limit
          .map(value -> value / divisor.doubleValue())
          .ifPresent(
              level ->
                  plot.line(
                      Text.EMPTY,
                      new double[] {Math.min(behind, inner), Math.max(behind, inner)},
                      new double[] {level, level},
                      Plot.Stroke.DOTTED,
                      own));
    }
    return plot;
  }

  private static BigDecimal rounded(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits));
  }

  private static double value(TubeTable.Row row, int k) {
    return Numbers.middle(row.values().get(k));
  }

  /** The window reaches to a millionth of the limits, and most of it would look flat. */
  private static List<TubeTable.Row> moving(TubeTable table) {
    List<TubeTable.Row> rows = table.rows();
    int last = rows.size() - 1;
    int from = IntStream.rangeClosed(0, last).filter(j -> differs(table, j, 0)).min().orElse(0);
    int to = IntStream.rangeClosed(0, last).filter(j -> differs(table, j, last)).max().orElse(last);
    if (from >= to) {
      return rows;
    }
    double start = rows.get(from).xi().doubleValue();
    double end = rows.get(to).xi().doubleValue();
    return rows.stream()
        .filter(row -> Math.abs(row.xi().doubleValue() - (start + end) / 2) <= 0.65 * (end - start))
        .toList();
  }

  private static boolean differs(TubeTable table, int row, int other) {
    return IntStream.range(0, table.rows().get(row).values().size())
        .anyMatch(
            k ->
                Math.abs(value(table.rows().get(row), k) - value(table.rows().get(other), k))
                    > SETTLED * table.scales().get(k));
  }
}
