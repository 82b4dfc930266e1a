package org.wavecert.candidates.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps a coarse picture of a run, and the front's position at many heights, since the height that
 * suits is known only at the end.
 */
final class Recorder {
  private static final int COLUMNS = 480;

  /** The heights are powers of two: so many from the peak down, and two that are fixed. */
  private static final int HEIGHTS = 13;

  /** The front is followed so many powers of two below its peak. */
  private static final int BELOW = 4;

  /** It is near a wall once the infected there are within so many more. */
  private static final int CLEAR = 8;

  /**
   * @param cells for each height the last point that reaches it; −1 if none does, or the wall does
   * @param values at that point and the next
   */
  private record Crossings(SpaceTimeGrid mesh, double peak, int[] cells, double[] values) {
    int top() {
      return Math.getExponent(peak);
    }
  }

  private final List<Run.Frame> frames = new ArrayList<>();
  private final List<Crossings> crossings = new ArrayList<>();
  private final boolean leftward;

  /** A peak above this is no measure of the front, which has long passed. */
  final double ceiling;

  /** The exponent of the height for a peak that keeps rising. */
  private final int fixed;

  /**
   * @param start the peak of the infected at the start
   * @param typical their sum where the equations stop being linear
   */
  Recorder(boolean leftward, double start, double typical) {
    this.leftward = leftward;
    ceiling = 1024 * Math.max(start, typical);
    fixed = Math.getExponent(Math.min(typical, start)) - BELOW;
  }

  /** Takes the row for its own. */
  void record(double time, SpaceTimeGrid mesh, double[] infected) {
    int last = infected.length - 1;
    double[] coarse = infected;
    if (infected.length > COLUMNS) {
      coarse = new double[COLUMNS];
      Arrays.setAll(coarse, k -> infected[point(k, infected.length)]);
    }
    double peak = Rows.max(infected);
    frames.add(new Run.Frame(time, mesh.origin(), mesh.x(last), coarse, peak));
    double[] row = leftward ? Run.reversed(infected) : infected;
    Crossings now = new Crossings(mesh, peak, new int[HEIGHTS + 2], new double[2 * HEIGHTS + 4]);
    int index = last;
    for (int k = HEIGHTS + 1; k >= 0; k--) {
      double level = Math.scalb(1.0, exponent(now, k));
      index = Track.lastAtLeast(row, level, k == HEIGHTS - 1 ? last : index);
      boolean inside = index >= 0 && index < last && now.peak() > Double.MIN_NORMAL;
      now.cells()[k] = inside ? index : -1;
      if (inside) {
        now.values()[2 * k] = row[index];
        now.values()[2 * k + 1] = row[index + 1];
      }
    }
    crossings.add(now);
  }

  /** Which of so many points a frame's column is. */
  static int point(int column, int points) {
    return points > COLUMNS ? (int) ((long) column * (points - 1) / (COLUMNS - 1)) : column;
  }

  private int exponent(Crossings at, int height) {
    return height < HEIGHTS ? at.top() - height : fixed - (height - HEIGHTS) * CLEAR;
  }

  List<Run.Frame> frames() {
    return List.copyOf(frames);
  }

  /**
   * At about a sixteenth of the front's height, until the front comes near a wall. Under a peak
   * that keeps rising, at a sixteenth of the start's height.
   */
  Track track() {
    double peak = crossings.get(crossings.size() - 1).peak();
    double level = Math.scalb(1.0, fixed);
    if (peak > ceiling
        || peak > Math.max(level, 1.5 * crossings.get(crossings.size() * 3 / 4).peak())) {
      return track(beforeTheWall(HEIGHTS + 1), level, true);
    }
    int end = beforeTheWall(BELOW + CLEAR);
    List<Crossings> late = crossings.subList(end / 2, end);
    DoubleSummaryStatistics peaks = late.stream().mapToDouble(Crossings::peak).summaryStatistics();
    // A height that keeps falling belongs to an outbreak that dies out.
    boolean formed = peaks.getMax() < 12 * peaks.getMin() && end > 0;
    return formed ? track(end, peaks.getMin() / (1 << BELOW), false) : track(0, 0, false);
  }

  private int beforeTheWall(int height) {
    int end = crossings.size();
    while (end > 0 && crossings.get(end - 1).cells()[height] < 0) {
      end--;
    }
    return end;
  }

  private Track track(int end, double level, boolean rising) {
    double[] positions = new double[end];
    Arrays.setAll(
        positions,
        k -> rising ? position(crossings.get(k), HEIGHTS) : between(crossings.get(k), level));
    int[] kept = IntStream.range(1, end).filter(k -> !Double.isNaN(positions[k])).toArray();
    return new Track(
        Arrays.stream(kept).mapToDouble(k -> frames.get(k).time()).toArray(),
        Arrays.stream(kept).mapToDouble(k -> positions[k]).toArray(),
        leftward,
        level,
        rising);
  }

  /** From the two heights around a level, so that the speed does not jump with the peak. */
  private double between(Crossings at, double level) {
    int exponent = Math.getExponent(level);
    int below = at.top() - exponent;
    if (below < 1 || below >= HEIGHTS) {
      return Double.NaN;
    }
    double share = Math.scalb(level, -exponent) - 1;
    return (1 - share) * position(at, below) + share * position(at, below - 1);
  }

  private double position(Crossings at, int height) {
    if (at.cells()[height] < 0) {
      return Double.NaN;
    }
    double level = Math.scalb(1.0, exponent(at, height));
    double cells =
        at.cells()[height]
            + Track.share(at.values()[2 * height], at.values()[2 * height + 1], level);
    return at.mesh().origin()
        + at.mesh().dx() * (leftward ? at.mesh().points() - 1 - cells : cells);
  }
}
