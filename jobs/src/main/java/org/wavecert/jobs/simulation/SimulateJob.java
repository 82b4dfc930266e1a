package org.wavecert.jobs.simulation;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.wavecert.candidates.Pacing;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.candidates.simulation.ErrorControl;
import org.wavecert.candidates.simulation.Run;
import org.wavecert.candidates.simulation.Scenario;
import org.wavecert.candidates.simulation.SimulationFailure;
import org.wavecert.candidates.simulation.Simulator;
import org.wavecert.candidates.simulation.SpaceTimeGrid;
import org.wavecert.candidates.simulation.StepFront;
import org.wavecert.candidates.simulation.Track;
import org.wavecert.candidates.threshold.Introduction;
import org.wavecert.candidates.threshold.RestStates;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.figures.SpaceTime;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Units;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.formats.model.ModelWriter;
import org.wavecert.formats.output.OutputDirectory;
import org.wavecert.formats.table.CsvWriter;
import org.wavecert.formats.table.InitialData;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.jobs.Outcome;
import org.wavecert.jobs.Premises;
import org.wavecert.jobs.Reports;
import org.wavecert.jobs.Status;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Page;
import org.wavecert.reports.SimulationReport;
import org.wavecert.reports.Terminal;
import org.wavecert.reports.Text;
import org.wavecert.reports.drawing.FigureFiles;
import org.wavecert.theories.ahead.SolvedState;
import org.wavecert.theories.form.Forms;

/** A simulation of a model file, its measured speed, and the files that present it. */
public final class SimulateJob {
  /**
   * What the user chose; the simulator chooses the rest. With {@code front}, the report shows the
   * certified front too.
   */
  public record Settings(
      SpeedChoice speed,
      Optional<Path> initial,
      OptionalDouble dx,
      OptionalDouble dt,
      OptionalDouble length,
      OptionalDouble duration,
      boolean front) {}

  /** How a run ended. */
  public sealed interface Simulated extends Outcome {}

  /** A value stopped being finite. */
  public record Stopped(String cause) implements Simulated {
    @Override
    public Status status() {
      return Status.UNDECIDED;
    }

    @Override
    public Map<String, Object> json() {
      return new TreeMap<>(
          Map.of("measured_speed", Optional.empty(), "speed_error", Optional.empty()));
    }

    @Override
    public String text() {
      return "The simulation stopped.\n";
    }

    @Override
    public List<String> messages() {
      return List.of(cause);
    }
  }

  public record Finished(
      OptionalDouble speed,
      OptionalDouble error,
      String start,
      Map<Quantity, Enclosure> quantities,
      SpaceTimeGrid grid,
      double duration,
      Map<String, Path> paths,
      String text,
      List<String> messages)
      implements Simulated {
    @Override
    public Status status() {
      return Status.DONE;
    }

    @Override
    public Map<String, Object> json() {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("measured_speed", speed.orElse(Double.NaN));
      json.put("speed_error", error.orElse(Double.NaN));
      json.put("start", start);
      json.put("quantities", quantities);
      json.put("dx", grid.dx());
      json.put("dt", grid.dt());
      json.put("time", duration);
      json.putAll(paths);
      return json;
    }
  }

  private final Units units;

  private final Pacing pacing;
  private final Scenario scenario;

  /** What was tried once a small introduction had died out. */
  private final Optional<StepFront> large;

  private final Map<String, Expr> behind;
  private final Run run;
  private final SpeedGauge gauge;
  private final ErrorControl.Result result;
  private final OptionalDouble measured;
  private final List<String> signed;
  private final SimulationSummary summary;
  private final List<String> notes = new ArrayList<>();

  private SimulateJob(ModelFile file, Settings settings, DoubleConsumer progress) {
    units = file.units();
    behind = file.behind();
    pacing = Pacing.of(Premises.checked(file).model(), settings.speed());
    Optional<Scenario.Pace> pace = pacing.pace();
    requireFront(settings, pacing);
    signed = Simulator.signed(pacing.model());
    Optional<Scenario.Given> given = settings.initial().map(path -> given(path, file.model()));
    SpeedGauge small =
        gauge(
            new Scenario(
                pace, given, settings.dx(), settings.dt(), settings.length(), settings.duration()));
    ErrorControl.Result first = ErrorControl.run(small.simulator(), small::speed, progress);
    large = given.isEmpty() && first.speed().isEmpty() ? largeIntroduction(file) : Optional.empty();
    gauge = large.map(front -> gauge(scenario(front, settings))).orElse(small);
    scenario = gauge.simulator().scenario();
    result = large.isEmpty() ? first : ErrorControl.run(gauge.simulator(), gauge::speed, progress);
    run = result.run();
    measured = result.speed();
    summary =
        new SimulationSummary(
            gauge,
            result,
            signed,
            units,
            large.map(front -> RestStates.text(pacing.model(), front.state(), true)));
    notes.addAll(file.notes());
    notes.addAll(run.notes());
    if (file.model().hasRanges()) {
      notes.add("Each range was simulated at its middle.");
    }
    notes.addAll(summary.notes());
  }

  private SpeedGauge gauge(Scenario wanted) {
    return new SpeedGauge(pacing, new Simulator(pacing.model(), wanted));
  }

  /** Empty unless another state is stable, or the file guesses one. */
  private Optional<StepFront> largeIntroduction(ModelFile file) {
    EnclosedSystem<Interval> setting = pacing.thresholds().precisions().doubles();
    return pacing.pace().isPresent()
            || pacing.pulled()
            || !SolvedState.of(pacing.model()).isProved()
            || (file.behind().isEmpty()
                && Introduction.stableStates(setting, Simulator::typicalSizes).isEmpty())
        ? Optional.empty()
        : StepFront.of(
                pacing.model(),
                Introduction.state(setting, file.behind(), Simulator::typicalSizes),
                Double.NEGATIVE_INFINITY)
            .found();
  }

  /** Long enough for the speed to have settled in its first half. */
  private Scenario scenario(StepFront front, Settings settings) {
    double duration = settings.duration().orElse(3 * front.duration());
    double length =
        settings
            .length()
            .orElse(100 / front.steepness() + 2.5 * Math.abs(front.speed()) * duration);
    return new Scenario(
        Optional.empty(),
        Optional.of(StepFront.step(pacing.model(), front.state(), length)),
        settings.dx(),
        settings.dt(),
        OptionalDouble.empty(),
        OptionalDouble.of(duration));
  }

  /** Runs, and writes simulation.csv, position.csv and the report. */
  public static Simulated run(
      ModelFile file, Settings settings, Path directory, DoubleConsumer progress) {
    for (String name : List.of("simulation.csv", "position.csv")) {
      settings
          .initial()
          .ifPresent(path -> OutputDirectory.requireApart(path, directory.resolve(name)));
    }
    try {
      return new SimulateJob(file, settings, progress).outcome(directory, settings);
    } catch (SimulationFailure e) {
      String message = String.valueOf(e.getMessage());
      if (e.isPastLimit()) {
        throw InputException.pastLimit("simulate: " + message);
      }
      return new Stopped(message);
    }
  }

  private static void requireFront(Settings settings, Pacing pacing) {
    if (settings.initial().isPresent() && settings.length().isPresent()) {
      throw new InputException(
          "--length: the first and last x of --initial set the domain; leave one out");
    }
    if (settings.speed() instanceof SpeedChoice.Any) {
      return;
    }
    if (settings.initial().isPresent()) {
      throw new InputException("--speed: the data of --initial set the speed; leave one out");
    }
    if (pacing.pace().isEmpty() || pacing.pace().get().speed() <= 0) {
      String cause =
          pacing
              .thresholds()
              .quantity(Quantity.C_STAR)
              .map(c -> "initial data can select only a speed above c* ∈ " + Numbers.brief(c, 8))
              .orElse("the model has no c*, so no data select a speed");
      throw new InputException("--speed: " + cause + "; leave it out to simulate an outbreak");
    }
  }

  private Scenario.Given given(Path path, Model model) {
    InitialData data =
        InitialData.read(
            path, Forms.withRemoved(model).names(), model.system().names().size(), units);
    notes.addAll(data.notes());
    return new Scenario.Given(
        data.x()[0], data.x()[data.x().length - 1], (c, x, t) -> data.at(c, x), data.x());
  }

  private Finished outcome(Path directory, Settings settings) {
    boolean compared =
        settings.front()
            && measured.isPresent()
            && (large.isPresent() || scenario.pace().filter(p -> p.speed() > 0).isPresent())
            && gauge.facesAsPaced(run);
    double[] x = IntStream.range(0, run.mesh().points()).mapToDouble(run.mesh()::x).toArray();
    Track track =
        measured.isPresent()
            ? run.track()
            : new Track(new double[0], new double[0], false, 0, false);
    boolean negative =
        pacing.model().system().infected().stream().anyMatch(c -> signed.contains(c.name()));
    SpaceTime history = SpaceTime.of(run, negative, units);
    SimulationReport report =
        new SimulationReport(
            pacing.model(),
            ModelWriter.toml(pacing.model()),
            units,
            summary.answer(),
            summary.facts(),
            notes,
            history.map().picture("space-time.svg", Text.plain(history.caption())),
            run.names(),
            x,
            run.profiles(),
            track.time(),
            track.position(),
            track.level(),
            scenario.pace().stream().mapToDouble(Scenario.Pace::speed).findFirst(),
            compared
                ? LateProfile.of(
                    pacing.model(),
                    settings.speed() instanceof SpeedChoice.Any
                        ? new SpeedChoice.Selected(behind)
                        : settings.speed(),
                    run,
                    units)
                : List.of());
    Map<String, Path> paths = new LinkedHashMap<>();
    try (OutputDirectory out = new OutputDirectory(directory)) {
      out.protect(settings.initial().stream().toList());
      paths.put(
          "table",
          out.write("simulation.csv", text -> write(text, "x", x, run.names(), run.profiles())));
      out.write(
          "position.csv",
          text -> write(text, "t", track.time(), List.of("x"), new double[][] {track.position()}));
      Page page = report.page();
      Reports.paper(out, FigureFiles.of(page));
      paths.put("report", Reports.write(out, page));
      Reports.commit(out, paths);
    }
    String text =
        Terminal.paragraph(summary.answer())
            + "\n"
            + Terminal.table(summary.facts())
            + "\n"
            + Terminal.paragraph(SimulationReport.NO_PROOF)
            + "\n";
    return new Finished(
        measured,
        result.error(),
        large.isPresent()
            ? "large"
            : settings.initial().isPresent()
                ? "given"
                : settings.speed() instanceof SpeedChoice.Any ? "small" : "tail",
        pacing.quantities(),
        run.mesh(),
        run.duration(),
        paths,
        text + Outcome.list(paths),
        notes);
  }

  private static void write(
      Writer out, String first, double[] along, List<String> names, double[][] columns)
      throws IOException {
    out.write(first + "," + CsvWriter.row(names));
    for (int k = 0; k < along.length; k++) {
      out.write(Double.toString(along[k]));
      for (double[] column : columns) {
        out.write("," + column[k]);
      }
      out.write('\n');
    }
  }
}
