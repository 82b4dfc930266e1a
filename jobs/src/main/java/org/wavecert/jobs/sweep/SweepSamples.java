package org.wavecert.jobs.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.formats.Units;
import org.wavecert.formats.table.Grid;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.HeatMap;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.SweepCurves;
import org.wavecert.reports.SweepReport;
import org.wavecert.reports.Text;
import org.wavecert.reports.latex.Tex;

/** What a sweep keeps for its report. Its size does not depend on the number of points. */
final class SweepSamples {
  private static final int SAMPLES = 2048;
  private static final int CELLS = 300;
  private static final int FEW = 8;

  private final List<SweepReport.Sample> samples = new ArrayList<>();
  private final Grid grid;

  /** The axes with more than one value. The map shows the last two. */
  private final int[] moving;

  private final double[][] speed;
  private final double[][] excess;

  /** If one axis of the map has few values, the points at each of them. */
  private final List<List<SweepReport.Sample>> lines;

  private long seen;
  private long stride = 1;
  private final BitSet filled = new BitSet();

  /** For a table, the grid has no axes. */
  SweepSamples(Grid grid) {
    this.grid = grid;
    moving =
        IntStream.range(0, grid.axes().size())
            .filter(k -> grid.axes().get(k).count() > 1)
            .toArray();
    int rows = moving.length < 2 ? 0 : cells(moving[moving.length - 2]);
    int columns = moving.length < 2 ? 0 : cells(moving[moving.length - 1]);
    lines =
        Lists.tabulate(
            Math.min(rows, columns) <= FEW ? Math.min(rows, columns) : 0, k -> new ArrayList<>());
    speed = new double[rows][columns];
    excess = new double[rows][columns];
    Stream.concat(Arrays.stream(speed), Arrays.stream(excess))
        .forEach(row -> Arrays.fill(row, Double.NaN));
  }

  private int cells(int axis) {
    return Math.min(CELLS, grid.axes().get(axis).count());
  }

  void add(long index, SweepReport.Sample sample) {
    if (seen++ % stride == 0) {
      samples.add(sample);
      if (samples.size() == 2 * SAMPLES) {
        List<SweepReport.Sample> kept = Lists.tabulate(SAMPLES, k -> samples.get(2 * k));
        samples.clear();
        samples.addAll(kept);
        stride *= 2;
      }
    }
    if (moving.length < 2) {
      return;
    }
    int[] places = grid.places(index);
    for (int k = 0; k < moving.length - 2; k++) {
      if (places[moving[k]] != 0) {
        return;
      }
    }
    int row = cell(moving[moving.length - 2], places);
    int column = cell(moving[moving.length - 1], places);
    if (!filled.get(row * CELLS + column)) {
      filled.set(row * CELLS + column);
      if (!lines.isEmpty()) {
        lines.get(byRows() ? row : column).add(sample);
      }
      speed[row][column] = sample.speed().map(Numbers::middle).orElse(Double.NaN);
      excess[row][column] = sample.r0().map(Numbers::middle).orElse(Double.NaN) - 1;
    }
  }

  private int cell(int axis, int[] places) {
    return (int) ((long) places[axis] * cells(axis) / grid.axes().get(axis).count());
  }

  List<SweepReport.Sample> samples() {
    return samples;
  }

  boolean ordered(List<String> names) {
    return moving.length == 1 || names.size() == 1;
  }

  private boolean byRows() {
    return speed.length <= speed[0].length;
  }

  Optional<SweepCurves.Lines> lines() {
    int last = moving.length - 1;
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new SweepCurves.Lines(
                moving[byRows() ? last : last - 1], moving[byRows() ? last - 1 : last], lines));
  }

  /** The names of the parameters whose values stand in even ratios. */
  Set<String> logarithmic() {
    return grid.axes().stream()
        .filter(Grid.Axis::log)
        .map(Grid.Axis::name)
        .collect(Collectors.toSet());
  }

  Optional<HeatMap> map(Units units) {
    return Stream.of(speed, excess)
            .flatMap(Arrays::stream)
            .flatMapToDouble(Arrays::stream)
            .allMatch(Double::isNaN)
        ? Optional.empty()
        : Optional.of(
            new HeatMap(
                axis(moving[moving.length - 1]),
                axis(moving[moving.length - 2]),
                Text.math("c^*").in(units.speed()),
                speed,
                excess));
  }

  private HeatMap.Axis axis(int k) {
    Grid.Axis axis = grid.axes().get(k);
    return new HeatMap.Axis(
        Text.math(Tex.name(axis.name())),
        axis.from().doubleValue(),
        axis.to().doubleValue(),
        axis.log());
  }

  /** As " at tau = 0.1", if the map is a slice. */
  String slice() {
    List<Grid.Axis> fixed =
        Lists.tabulate(Math.max(0, moving.length - 2), k -> grid.axes().get(moving[k]));
    return fixed.isEmpty()
        ? ""
        : " at "
            + String.join(", ", Lists.map(fixed, a -> a.name() + " = " + Enclosure.text(a.from())));
  }
}
