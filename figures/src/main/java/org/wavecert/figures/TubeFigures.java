package org.wavecert.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.wavecert.candidates.tube.TubeTable;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.formats.Units;
import org.wavecert.interval.Interval;
import org.wavecert.reports.Block;
import org.wavecert.reports.Invasions;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Plot;
import org.wavecert.reports.Plot.Stroke;
import org.wavecert.reports.Text;
import org.wavecert.reports.latex.Tex;
import org.wavecert.reports.proof.Answer;
import org.wavecert.theories.claim.CandidateError;
import org.wavecert.theories.findings.EnclosedWave;
import org.wavecert.theories.findings.Findings;

/** The candidate drawn inside its tube, and the tube's width. */
public final class TubeFigures {
  private static final int MOST_PLOTS = 12;
  private static final int POINTS = 1000;
  private static final int DOTS = 40;

  private TubeFigures() {}

  public static List<Block> of(
      Findings findings, TubeTable table, Optional<Candidate> candidate, Units units) {
    Facing facing = Facing.of(findings.model());
    List<TubeTable.Row> rows = facing.ordered(thinned(table.rows(), POINTS));
    double[] xi = column(rows, row -> facing.position(row.xi().doubleValue()));
    double from = table.rows().get(0).xi().doubleValue();
    double to = table.rows().get(table.rows().size() - 1).xi().doubleValue();
    List<Integer> inside =
        facing.ordered(candidate.map(c -> inside(c, from, to)).orElse(List.of()));
    List<Block> blocks = new ArrayList<>();
    boolean wholeLine = findings.front().orElseThrow().wholeLine();
    blocks.add(
        Block.paragraph(
            "The plots show the window%s The shift is fixed by %s. %s has the bounds. The wave in the tube is not claimed to be unique, or to be the one of a paper's theorem%s.",
            wholeLine
                ? Text.of(
                    ": from where the infected are at a millionth of their peak to where all is that near its limit. The width is relative to each compartment's peak.")
                : Text.of(". The width is relative to each compartment's largest value there."),
            findings.speed().isEmpty()
                ? Text.of(
                    "%s, which is half its peak at $\\xi = 0$",
                    Text.math(Tex.name(findings.model().system().infected().get(0).name())))
                : Invasions.shift(findings),
            Text.link("front.csv", "../front.csv"),
            wholeLine
                ? Text.EMPTY
                : Text.of(", and the tube says nothing of its limit at $+\\infty$")));
    candidate.ifPresent(c -> blocks.add(new Block.Paragraph(sentence(c))));
    List<String> names = findings.tube().orElseThrow().names();
    for (int k = 0; k < Math.min(names.size(), MOST_PLOTS); k++) {
      int own = k;
      Text name = Text.math(Tex.name(names.get(k)));
      Plot plot =
          new Plot(facing.axis(units), name, Text.of("The tube of %s.", name))
              .named("tube-" + names.get(k))
              .band(
                  Text.of("tube"),
                  xi,
                  column(rows, row -> row.values().get(own).lo().doubleValue()),
                  column(rows, row -> row.values().get(own).hi().doubleValue()),
                  0)
              .half();
      findings
          .quantity(Quantity.Kind.BEHIND.of(names.get(k)))
          .ifPresent(limit -> plot.horizontal(limit.lo().doubleValue(), "limit"));
      List<Integer> dots = thinned(inside, DOTS);
      candidate.ifPresent(
          c ->
              plot.line(
                  Text.of("candidate"),
                  column(dots, j -> facing.position(c.xi(j))),
                  column(dots, j -> c.columns()[own][j]),
                  Stroke.POINTS,
                  1));
      blocks.add(plot);
    }
    Plot width =
        new Plot(
                facing.axis(units),
                Text.of("relative size"),
                Text.of(
                    "The relative width of the tube, the greatest over the compartments, on a log scale."))
            .line(Text.of("width of the tube"), xi, column(rows, TubeTable.Row::width))
            .named("width")
            .logarithmic();
    List<Integer> samples = thinned(inside, POINTS);
    EnclosedWave tube = findings.tube().orElseThrow();
    candidate.ifPresent(
        c ->
            width.line(
                Text.of("bound on the candidate's error"),
                column(samples, j -> facing.position(c.xi(j))),
                column(samples, j -> error(tube, table, c, j))));
    blocks.add(new Block.Fold(Text.of("The width along the tube"), List.of(width)));
    return blocks;
  }

  /** What {@code candidate_error} says, and of which samples. */
  public static Text sentence(Candidate c) {
    CandidateError error = c.alignment().error();
    String samples =
        error.compared() == c.x().length
            ? "all " + c.x().length + " samples"
            : "the " + error.compared() + " of " + c.x().length + " samples up to the window's end";
    if (c.simulated()) {
      return Text.of(
          "The front found in floating point is within %s of that wave (`candidate_error`), at %s.",
          Answer.bound(error.bound()), samples);
    }
    double shift = c.alignment().shift() - c.alignment().direction() * c.origin().doubleValue();
    return Text.of(
        "Your profile is within %s of that wave (`candidate_error`), at %s, when it is placed at ξ ≈ %sx %s %s.",
        Answer.bound(error.bound()),
        samples,
        c.alignment().direction() < 0 ? "−" : "",
        shift < 0 ? "−" : "+",
        Numbers.rounded(Math.abs(shift), 8));
  }

  /** The samples on the window, by increasing ξ. */
  private static List<Integer> inside(Candidate c, double from, double to) {
    TreeMap<Double, Integer> samples = new TreeMap<>();
    for (int j = 0; j < c.x().length; j++) {
      if (c.xi(j) >= from && c.xi(j) <= to) {
        samples.put(c.xi(j), j);
      }
    }
    return List.copyOf(samples.values());
  }

  private static double error(EnclosedWave tube, TubeTable table, Candidate c, int sample) {
    double worst = 0;
    for (int k = 0; k < c.columns().length; k++) {
      Interval wave = tube.enclose(k, Interval.point(c.xi(sample)));
      worst =
          Math.max(
              worst,
              wave.sub(Interval.point(c.columns()[k][sample])).mag() / table.scales().get(k));
    }
    return worst;
  }

  /** At most so many, evenly picked, with the first and the last. */
  private static <T> List<T> thinned(List<T> all, int most) {
    return all.size() <= most
        ? all
        : Lists.tabulate(most, k -> all.get((int) ((long) k * (all.size() - 1) / (most - 1))));
  }

  private static <T> double[] column(List<T> rows, ToDoubleFunction<T> value) {
    return rows.stream().mapToDouble(value).toArray();
  }
}
