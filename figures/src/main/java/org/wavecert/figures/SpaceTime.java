package org.wavecert.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.wavecert.candidates.simulation.Run;
import org.wavecert.certificates.Lists;
import org.wavecert.formats.Units;
import org.wavecert.reports.HeatMap;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Text;
import org.wavecert.reports.latex.Tex;

/** The picture of a run. It shows only what was computed, though the window follows the front. */
public record SpaceTime(HeatMap map, String caption) {
  private static final int COLUMNS = 590;
  private static final int ROWS = 240;

  /** With fewer frames before the window first moves, the picture moves with it. */
  private static final int FEWEST = 16;

  /** With {@code signed}, some of the infected may be negative. */
  public static SpaceTime of(Run run, boolean signed, Units units) {
    // Under unchecked growth the front would be lost beside the peak.
    double top = run.track().rising() ? 16 * run.track().level() : Double.POSITIVE_INFINITY;
    List<Run.Frame> frames = Lists.map(run.frames(), frame -> cut(frame, top));
    Run.Frame start = frames.get(0);
    int still = (int) frames.stream().takeWhile(frame -> frame.from() == start.from()).count();
    String what =
        "The sum of the infected compartments"
            + (signed ? "' absolute values" : "")
            + (run.track().rising() ? ", cut off at " + Numbers.rounded(top, 3) : "");
    if (still == frames.size()) {
      return new SpaceTime(map(frames, 0, units), what + ".");
    }
    if (still >= FEWEST || frames.size() - still < 2) {
      return new SpaceTime(
          map(frames.subList(0, still), 0, units),
          what
              + ", as the front forms. The run goes on to t = "
              + Numbers.rounded(run.duration(), 4)
              + " in a window that follows it.");
    }
    Run.Frame first = frames.get(still);
    Run.Frame last = frames.get(frames.size() - 1);
    double drift = (last.from() - first.from()) / (last.time() - first.time());
    return new SpaceTime(
        map(frames.subList(still, frames.size()), drift, units),
        what + ", seen from the window that follows the front.");
  }

  private static Run.Frame cut(Run.Frame frame, double top) {
    double[] infected = Arrays.stream(frame.infected()).map(u -> Math.min(u, top)).toArray();
    return new Run.Frame(frame.time(), frame.from(), frame.to(), infected, frame.peak());
  }

  private static HeatMap map(List<Run.Frame> frames, double drift, Units units) {
    double from = frames.stream().mapToDouble(f -> f.from() - drift * f.time()).max().orElseThrow();
    double to = frames.stream().mapToDouble(f -> f.to() - drift * f.time()).min().orElseThrow();
    // The window is much longer than the stretch that the infection reaches.
    DoubleSummaryStatistics reached = new DoubleSummaryStatistics();
    for (Run.Frame frame : frames) {
      double peak = Arrays.stream(frame.infected()).max().orElse(0);
      IntStream.range(0, frame.infected().length)
          .filter(k -> frame.infected()[k] > 0.01 * peak)
          .forEach(
              k ->
                  reached.accept(
                      frame.from()
                          + (frame.to() - frame.from()) * k / (frame.infected().length - 1)
                          - drift * frame.time()));
    }
    double margin = 0.05 * Math.abs(to - from);
    boolean cropped = reached.getMin() - margin < to && reached.getMax() + margin > from;
    double left = cropped ? Math.max(from, reached.getMin() - margin) : from;
    double right = cropped ? Math.min(to, reached.getMax() + margin) : to;

    int last = frames.size() - 1;
    double[][] values = new double[Math.max(ROWS, frames.size())][COLUMNS];
    for (int i = 0; i < values.length; i++) {
      double place = (double) i * last / (values.length - 1);
      Run.Frame early = frames.get((int) place);
      Run.Frame late = frames.get(Math.min(last, (int) place + 1));
      double share = place - Math.floor(place);
      Arrays.setAll(
          values[i],
          j -> {
            double x = left + (right - left) * j / (COLUMNS - 1);
            return (1 - share) * at(early, x + drift * early.time())
                + share * at(late, x + drift * late.time());
          });
    }
    String position =
        drift == 0
            ? "x"
            : "x "
                + (drift > 0 ? "- " : "+ ")
                + Tex.number(new BigDecimal(Math.abs(drift), new MathContext(6)))
                + "\\,t";
    return new HeatMap(
        new HeatMap.Axis(
            Text.math(position).in(units.length()),
            Math.min(left, right),
            Math.max(left, right),
            false),
        new HeatMap.Axis(
            Text.math("t").in(units.time()), frames.get(0).time(), frames.get(last).time(), false),
        Text.plain("infected"),
        values,
        new double[0][]);
  }

  /** NaN outside the frame. */
  private static double at(Run.Frame frame, double x) {
    double[] infected = frame.infected();
    double place = (x - frame.from()) / (frame.to() - frame.from()) * (infected.length - 1);
    if (!(place > -0.5 && place < infected.length - 0.5)) {
      return Double.NaN;
    }
    int k = Math.max(0, Math.min(infected.length - 2, (int) place));
    return infected[k] + (infected[k + 1] - infected[k]) * Math.max(0, Math.min(1, place - k));
  }
}
