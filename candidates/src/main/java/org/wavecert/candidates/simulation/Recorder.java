package org.wavecert.candidates.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps a coarse picture of a run, and the front's position at many heights, since the height that
 * suits is known only at the end.
 */
final class Recorder {
  private static final int COLUMNS = 480;
  private static final int HEIGHTS = 24;

  /** positions[k] belongs to the height 2^(top − k). */
  private record Crossings(int top, double[] positions) {
    double at(int exponent) {
      int k = top - exponent;
      return k >= 0 && k < HEIGHTS ? positions[k] : Double.NaN;
    }
  }

  private final List<Run.Frame> frames = new ArrayList<>();
  private final List<Crossings> crossings = new ArrayList<>();
  private final boolean leftward;

  Recorder(boolean leftward) {
    this.leftward = leftward;
  }

  void record(double time, SpaceTimeGrid mesh, double[] infected) {
    int last = infected.length - 1;
    double[] coarse = new double[Math.min(COLUMNS, infected.length)];
    Arrays.setAll(coarse, k -> infected[(int) ((long) k * last / (coarse.length - 1))]);
    frames.add(new Run.Frame(time, mesh.origin(), mesh.x(last), coarse));
    double[] row = new double[infected.length];
    Arrays.setAll(row, k -> infected[leftward ? last - k : k]);
    int top = Math.getExponent(Rows.max(row));
    double[] positions = new double[HEIGHTS];
    int index = last;
    for (int k = HEIGHTS - 1; k >= 0; k--) {
      double level = Math.scalb(1.0, top - k);
      index = Track.lastAtLeast(row, level, index);
      double x = Track.crossing(row, mesh, level, index);
      positions[k] = leftward ? mesh.origin() + mesh.x(last) - x : x;
    }
    crossings.add(new Crossings(top, positions));
  }

  List<Run.Frame> frames() {
    return List.copyOf(frames);
  }

  /** At about a sixteenth of the front's height, until the front comes near a wall. */
  Track track() {
    int end = crossings.size();
    while (end > 0 && Double.isNaN(crossings.get(end - 1).positions()[12])) {
      end--;
    }
    List<Crossings> late = crossings.subList(end / 2, end);
    int lowest = late.stream().mapToInt(Crossings::top).min().orElse(0);
    int highest = late.stream().mapToInt(Crossings::top).max().orElse(0);
    // A height that keeps changing belongs to an outbreak that dies out or has yet to form a front.
    boolean formed = highest - lowest <= 3 && lowest > Double.MIN_EXPONENT;
    int[] kept =
        IntStream.range(1, formed ? end : 0)
            .filter(k -> !Double.isNaN(crossings.get(k).at(lowest - 4)))
            .toArray();
    return new Track(
        Arrays.stream(kept).mapToDouble(k -> frames.get(k).time()).toArray(),
        Arrays.stream(kept).mapToDouble(k -> crossings.get(k).at(lowest - 4)).toArray(),
        leftward);
  }
}
