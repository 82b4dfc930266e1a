package org.wavecert.jobs;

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
import org.wavecert.candidates.simulation.Track;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.ReactionSystem;
import org.wavecert.checks.system.StateAhead;
import org.wavecert.formats.CsvWriter;
import org.wavecert.formats.InitialData;
import org.wavecert.formats.InputException;
import org.wavecert.formats.ModelFile;
import org.wavecert.formats.ModelWriter;
import org.wavecert.formats.OutputDirectory;
import org.wavecert.formats.Units;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.FigureFiles;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Page;
import org.wavecert.reports.SimulationReport;
import org.wavecert.reports.Terminal;
import org.wavecert.reports.Text;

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
  private final Run run;
  private final SpeedGauge gauge;
  private final ErrorControl.Result result;
  private final OptionalDouble measured;
  private final List<String> notes = new ArrayList<>();

  private SimulateJob(ModelFile file, Settings settings, DoubleConsumer progress) {
    units = file.units();
    pacing = Pacing.of(file.model(), settings.speed());
    Optional<Scenario.Pace> pace = pacing.pace();
    requireFront(settings, pacing);
    Optional<Scenario.Given> given = settings.initial().map(path -> given(path, file.model()));
    scenario =
        new Scenario(
            pace, given, settings.dx(), settings.dt(), settings.length(), settings.duration());
    Simulator simulator = new Simulator(pacing.model(), scenario);
    gauge = new SpeedGauge(pacing, simulator);
    result = ErrorControl.run(simulator, gauge::speed, progress);
    run = result.run();
    measured = result.speed();
    notes.addAll(file.notes());
    notes.addAll(run.notes());
    if (file.model().hasRanges()) {
      notes.add("Each range was simulated at its middle.");
    }
    if (gauge.mayBePushed(run)) {
      notes.add(
          "The model is not proved sublinear, so the front may be pushed faster than c*, and no lag is allowed for.");
    }
    if (!StateAhead.of(pacing.model()).isProved()) {
      notes.add(
          "[ahead] is not near an equilibrium, so the state ahead of the front changes by itself.");
    }
    if (measured.isPresent()
        && gauge.lag(run) != SpeedGauge.Lag.NONE
        && SpeedGauge.travelled(run) < 40 * simulator.width()) {
      notes.add("The front has not run far enough for its speed to be reliable.");
    }
  }

  /** Runs, and writes simulation.csv, position.csv and the report. */
  public static Simulated run(
      ModelFile file, Settings settings, Path directory, DoubleConsumer progress) {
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
        InitialData.read(path, model.withRemoved().names(), model.system().names().size());
    notes.addAll(data.notes());
    return new Scenario.Given(
        data.x()[0], data.x()[data.x().length - 1], (c, x, t) -> data.at(c, x), data.x());
  }

  private String answer() {
    return finding() + result.obstacle().map(obstacle -> " " + doubt(obstacle)).orElse("");
  }

  private String doubt(ErrorControl.Obstacle obstacle) {
    String cause =
        switch (obstacle) {
          case SPACING -> "--dx is too coarse. Leave it out, or try a smaller one.";
          case STEP -> "--dt is too long. Leave it out, or try a smaller one.";
          case SPACING_AND_STEP ->
              "--dx or --dt is too coarse. Leave them out, or try smaller ones.";
          case BUDGET ->
              "a finer mesh is past the budget. Try a shorter --time or domain, or a smaller --dx and --dt.";
        };
    return (measured.isPresent()
            ? "The speed may not be good to 0.1%: "
            : "That may be the mesh's doing: ")
        + cause;
  }

  private String finding() {
    if (measured.isEmpty()) {
      double end = run.frames().get(run.frames().size() - 1).time();
      return SpeedGauge.fades(run, end) && run.peak(end) < run.peak(0)
          ? "No front forms: the outbreak dies out. The peak of the infected fell from "
              + Numbers.rounded(run.peak(0), 3)
              + " to "
              + Numbers.rounded(run.peak(end), 3)
              + ", and was still falling."
          : "No front could be followed: the run or the domain is too short for one, or the infection does not move.";
    }
    String margin =
        result.obstacle().isPresent() && result.error().isPresent()
            ? " ± " + Numbers.rounded(result.error().getAsDouble(), 2)
            : "";
    String start =
        "The front runs at "
            + Units.after(Numbers.rounded(measured.getAsDouble(), 5) + margin, units.speed());
    if (scenario.pace().isEmpty() || !gauge.facesAsPaced(run)) {
      return start
          + (scenario.pace().isEmpty()
              ? ". The model has no c* to compare it with."
              : ". It faces against the direction that c* is for.");
    }
    Scenario.Pace pace = scenario.pace().get();
    double excess = 100 * (measured.getAsDouble() - pace.speed()) / Math.abs(pace.speed());
    return start
        + ", which is "
        + (Math.abs(excess) < 0.001 ? "less than 0.001" : Numbers.rounded(Math.abs(excess), 2))
        + (excess < 0 ? "% below " : "% above ")
        + (pace.eta().isPresent() ? "the speed asked for, " : "the certified c* ≈ ")
        + Numbers.rounded(pace.speed(), 5)
        + ".";
  }

  private List<List<String>> facts() {
    List<List<String>> rows = new ArrayList<>();
    SpeedGauge.Lag lag = gauge.lag(run);
    if (measured.isPresent()) {
      rows.add(
          List.of(
              "measured speed",
              Units.after(Numbers.rounded(measured.getAsDouble(), 6), units.speed())
                  + lag.allowance));
      rows.add(
          List.of(
              "its error",
              result.error().isPresent()
                  ? "about "
                      + Numbers.rounded(result.error().getAsDouble(), 2)
                      + " or less, from the grid and the step"
                  : "unknown: another mesh shows no front"));
    }
    if (measured.isPresent() && lag != SpeedGauge.Lag.NONE) {
      run.track()
          .slope()
          .ifPresent(
              c ->
                  rows.add(
                      List.of("plain slope", Numbers.rounded(c, 6) + ", over the second half")));
    }
    Optional.ofNullable(pacing.quantities().get(Quantity.C_STAR))
        .ifPresent(
            c ->
                rows.add(
                    List.of(
                        "c*, certified",
                        Units.after(Numbers.text(Numbers.brief(c)), units.speed()))));
    pacing
        .thresholds()
        .quantity(Quantity.R0)
        .ifPresent(r -> rows.add(List.of("R0, certified", Numbers.text(Numbers.brief(r)))));
    SpaceTimeGrid mesh = run.mesh();
    boolean tail = scenario.pace().flatMap(Scenario.Pace::eta).isPresent();
    rows.add(
        List.of(
            "start",
            scenario.given().isPresent()
                ? "the data given, between walls"
                : tail ? "data that decay at the rate λ₁" : "a localised outbreak at x = 0"));
    List<String> signed = gauge.simulator().signed();
    if (!signed.isEmpty()) {
      rows.add(List.of("not cut off at 0", String.join(", ", signed)));
    }
    rows.add(
        List.of(
            "grid",
            mesh.points()
                + " points, dx = "
                + Numbers.rounded(mesh.dx(), 4)
                + ", length "
                + Numbers.rounded(mesh.dx() * (mesh.points() - 1), 4)));
    rows.add(
        List.of(
            "time",
            "to "
                + Numbers.rounded(run.duration(), 4)
                + ", dt = "
                + Numbers.rounded(mesh.dt(), 4)));
    return rows;
  }

  private Finished outcome(Path directory, Settings settings) {
    boolean compared =
        settings.front()
            && measured.isPresent()
            && scenario.pace().filter(p -> p.speed() > 0).isPresent()
            && gauge.facesAsPaced(run);
    double[] x = IntStream.range(0, run.mesh().points()).mapToDouble(run.mesh()::x).toArray();
    Track track =
        measured.isPresent()
            ? run.track()
            : new Track(new double[0], new double[0], false, 0, false);
    ReactionSystem system = pacing.model().system();
    boolean signed =
        system.infected().stream().anyMatch(c -> gauge.simulator().signed().contains(c.name()));
    SpaceTime history = SpaceTime.of(run, signed, units);
    SimulationReport report =
        new SimulationReport(
            pacing.model(),
            ModelWriter.toml(pacing.model()),
            units,
            answer(),
            facts(),
            notes,
            history.map().picture("space-time.svg", Text.plain(history.caption())),
            run.names(),
            x,
            run.profiles(),
            track.time(),
            track.position(),
            track.level(),
            scenario.pace().stream().mapToDouble(Scenario.Pace::speed).findFirst(),
            compared ? LateProfile.of(pacing.model(), settings.speed(), run, units) : List.of());
    Map<String, Path> paths = new LinkedHashMap<>();
    try (OutputDirectory out = new OutputDirectory(directory)) {
      paths.put(
          "table",
          out.write("simulation.csv", text -> write(text, "x", x, run.names(), run.profiles())));
      out.write(
          "position.csv",
          text -> write(text, "t", track.time(), List.of("x"), new double[][] {track.position()}));
      Page page = report.page();
      PaperFolder.write(out, directory, PaperFolder.NAME, FigureFiles.of(page))
          .ifPresent(kept -> paths.put("kept", kept));
      paths.put("report", Reports.write(out, page));
      out.commit();
    }
    String text =
        Terminal.paragraph(answer())
            + "\n"
            + Terminal.table(facts())
            + "\n"
            + Terminal.paragraph(SimulationReport.NO_PROOF)
            + "\n";
    return new Finished(
        measured,
        result.error(),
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
