package org.wavecert.api;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.formats.table.Grid;
import org.wavecert.jobs.Meter;
import org.wavecert.jobs.Status;
import org.wavecert.jobs.Values;
import org.wavecert.jobs.sweep.SweepJob;
import org.wavecert.jobs.sweep.SweepResult;

/** The work of {@code wavecert sweep}, on all cores. */
public final class Sweep {
  /**
   * The counts of the command's JSON. {@code passed} is what exit 0 would be, and {@code fronts} is
   * 0 unless {@link #front} asked for them.
   */
  public record Summary(
      boolean passed,
      long points,
      long compared,
      long mismatches,
      long badRows,
      Path table,
      Path report,
      long fronts) {}

  private final WaveModel model;
  private final Function<SweepJob, SweepResult> source;
  private final Optional<BigDecimal> tolerance;

  private final SpeedChoice speed;
  private final boolean front;

  private Sweep(
      WaveModel model,
      Function<SweepJob, SweepResult> source,
      Optional<BigDecimal> tolerance,
      SpeedChoice speed,
      boolean front) {
    this.front = front;
    this.speed = speed;
    this.model = model;
    this.source = source;
    this.tolerance = tolerance;
  }

  /** Over a grid. Each axis is written as for {@code --vary}, such as {@code tau=0.1:2:20}. */
  public static Sweep grid(WaveModel model, String axis, String... more) {
    Grid grid =
        Calls.run(() -> Grid.parse(Stream.concat(Stream.of(axis), Stream.of(more)).toList()));
    return new Sweep(model, job -> job.over(grid), Optional.empty(), new SpeedChoice.Any(), false);
  }

  /** Over the rows of a CSV file. */
  public static Sweep table(WaveModel model, Path file) {
    return new Sweep(model, job -> job.over(file), Optional.empty(), new SpeedChoice.Any(), false);
  }

  /** How far a table's own result may lie from its enclosure. */
  public Sweep relativeTolerance(String value) {
    return new Sweep(
        model,
        source,
        Optional.of(Calls.run(() -> Values.positive(value, "tolerance"))),
        speed,
        front);
  }

  /** Decides the wave at this speed, which is written as for {@link Certify#speed}. */
  public Sweep speed(String text) {
    return new Sweep(model, source, tolerance, Calls.run(() -> Values.speed(text, "speed")), front);
  }

  /**
   * Certifies each point's front too, as {@code --front} does: at {@link #speed}, or else the
   * selected one.
   */
  public Sweep front() {
    return new Sweep(model, source, tolerance, speed, true);
  }

  /**
   * Writes sweep.csv and the report into the directory. A bad row is counted, not thrown; an
   * earlier sweep.csv is then kept, and the summary has other paths.
   */
  public Summary run(Path directory) {
    int threads = Runtime.getRuntime().availableProcessors();
    SweepJob.Settings settings =
        new SweepJob.Settings(
            tolerance, Optional.empty(), threads, directory, Meter.SILENT, problem -> {});
    SweepResult done =
        Calls.run(
            () ->
                source.apply(
                    new SweepJob(model.file(), settings, speed).withColumns(false, false, front)));
    return new Summary(
        done.status() == Status.DONE,
        done.points(),
        done.compared(),
        done.mismatches(),
        done.badRows(),
        done.table(),
        done.report(),
        done.fronts().orElse(0));
  }
}
