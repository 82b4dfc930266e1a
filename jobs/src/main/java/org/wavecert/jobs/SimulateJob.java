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
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavecert.candidates.Pacing;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.candidates.simulation.Run;
import org.wavecert.candidates.simulation.Scenario;
import org.wavecert.candidates.simulation.SimulationFailure;
import org.wavecert.candidates.simulation.Simulator;
import org.wavecert.candidates.simulation.SpaceTimeGrid;
import org.wavecert.candidates.simulation.Track;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Quantity;
import org.wavecert.checks.verdict.Side;
import org.wavecert.formats.CsvWriter;
import org.wavecert.formats.InitialData;
import org.wavecert.formats.InputException;
import org.wavecert.formats.ModelFile;
import org.wavecert.formats.ModelWriter;
import org.wavecert.formats.OutputDirectory;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.HeatMap;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.SimulationReport;
import org.wavecert.reports.Terminal;

/** A simulation of a model file, its measured speed, and the files that present it. */
public final class SimulateJob {
  /** What the user chose; the simulator chooses the rest. */
  public record Settings(
      SpeedChoice speed,
      Optional<Path> initial,
      OptionalDouble dx,
      OptionalDouble dt,
      OptionalDouble length,
      OptionalDouble duration) {}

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
      return Map.of("measured_speed", Optional.empty());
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
      json.put("quantities", quantities);
      json.put("dx", grid.dx());
      json.put("dt", grid.dt());
      json.put("time", duration);
      json.putAll(paths);
      return json;
    }
  }

  private static final int COLUMNS = 590;

  private final Pacing pacing;
  private final Scenario scenario;
  private final Run run;
  private final boolean lagging;
  private final OptionalDouble measured;
  private final List<String> notes = new ArrayList<>();

  private SimulateJob(ModelFile file, Settings settings, DoubleConsumer progress) {
    pacing = Pacing.of(file.model(), settings.speed());
    Optional<Scenario.Pace> pace = pacing.pace();
    requireFront(settings, pacing);
    Optional<Scenario.Given> given = settings.initial().map(path -> given(path, file.model()));
    scenario =
        new Scenario(
            pace, given, settings.dx(), settings.dt(), settings.length(), settings.duration());
    run = Simulator.run(pacing.model(), scenario, progress);
    boolean localised = given.map(g -> isLocalised(g, file.model())).orElse(true);
    lagging = localised && pacing.pulled() && pace.filter(p -> p.eta().isEmpty()).isPresent();
    // With R0 ≤ 1 a fading outbreak still spreads out, but it is no front.
    measured =
        pacing.thresholds().r0().contains(Side.ABOVE) ? speed(run.track()) : OptionalDouble.empty();
    notes.addAll(file.notes());
    notes.addAll(run.notes());
    if (file.model().hasRanges()) {
      notes.add("Each range was simulated at its middle.");
    }
    if (!pacing.pulled() && pace.isPresent()) {
      notes.add(
          "An incidence is not proved sublinear, so the front may be pushed faster than c*, and no lag is allowed for.");
    }
    if (measured.isPresent() && lagging && travelled() * pace.orElseThrow().lambda() < 40) {
      notes.add("The front has not run far enough for its speed to be reliable.");
    }
  }

  /** Runs, and writes simulation.csv, position.csv and the report. */
  public static Simulated run(
      ModelFile file, Settings settings, Path directory, DoubleConsumer progress) {
    try {
      return new SimulateJob(file, settings, progress).outcome(directory);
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
    if (pacing.pace().isEmpty()) {
      String cause =
          pacing
              .thresholds()
              .quantity(Quantity.C_STAR)
              .map(c -> "initial data can select only a speed above c* ∈ " + Numbers.brief(c, 8))
              .orElse("the model has no c*, so no data select a speed");
      throw new InputException("--speed: " + cause + "; leave it out to simulate an outbreak");
    }
  }

  private static Scenario.Given given(Path path, Model model) {
    List<String> names = new ArrayList<>(model.system().names());
    int required = names.size();
    model.generalForm().removed().forEach(removed -> names.add(removed.name()));
    InitialData data = InitialData.read(path, names, required);
    return new Scenario.Given(
        data.x()[0], data.x()[data.x().length - 1], (c, x, t) -> data.at(c, x));
  }

  private static boolean isLocalised(Scenario.Given data, Model model) {
    int first = model.generalForm().susceptible().size();
    int end = model.system().names().size();
    return Stream.of(data.from(), data.to())
        .anyMatch(x -> IntStream.range(first, end).allMatch(c -> data.state().at(c, x, 0) == 0));
  }

  private OptionalDouble speed(Track track) {
    if (track.position().length == 0 || travelled() < 5 * run.mesh().dx()) {
      return OptionalDouble.empty();
    }
    return lagging ? track.pulledSpeed(scenario.pace().orElseThrow().lambda()) : track.slope();
  }

  private double travelled() {
    double[] position = run.track().position();
    return Math.abs(position[position.length - 1] - position[0]);
  }

  private String answer() {
    if (measured.isEmpty()) {
      return pacing.thresholds().r0().contains(Side.ABOVE)
          ? "No front could be followed: the run or the domain is too short for one, or the infection does not move."
          : "No front forms: R0 ≤ 1, and the outbreak dies out.";
    }
    String start = "The front runs at " + Numbers.rounded(measured.getAsDouble(), 5);
    if (scenario.pace().isEmpty()) {
      return start + ". The model has no c* to compare it with.";
    }
    Scenario.Pace pace = scenario.pace().get();
    double excess = 100 * (measured.getAsDouble() / pace.speed() - 1);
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
    String how = lagging ? ", allowing for the lag (3/2λ*) log t" : "";
    measured.ifPresent(c -> rows.add(List.of("measured speed", Numbers.rounded(c, 6) + how)));
    if (lagging) {
      run.track()
          .slope()
          .ifPresent(
              c ->
                  rows.add(
                      List.of("plain slope", Numbers.rounded(c, 6) + ", over the second half")));
    }
    pacing
        .thresholds()
        .quantity(Quantity.C_STAR)
        .ifPresent(c -> rows.add(List.of("c*, certified", Numbers.text(Numbers.brief(c)))));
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

  private Finished outcome(Path directory) {
    double[] x = IntStream.range(0, run.mesh().points()).mapToDouble(run.mesh()::x).toArray();
    Track track = measured.isPresent() ? run.track() : new Track(new double[0], new double[0]);
    SimulationReport report =
        new SimulationReport(
            pacing.model(),
            ModelWriter.toml(pacing.model()),
            answer(),
            facts(),
            notes,
            history(),
            run.names(),
            x,
            run.profiles(),
            track.time(),
            track.position(),
            scenario.pace().stream().mapToDouble(Scenario.Pace::speed).findFirst());
    Map<String, Path> paths = new LinkedHashMap<>();
    try (OutputDirectory out = new OutputDirectory(directory)) {
      paths.put(
          "table",
          out.write("simulation.csv", text -> write(text, "x", x, run.names(), run.profiles())));
      out.write(
          "position.csv",
          text -> write(text, "t", track.time(), List.of("x"), new double[][] {track.position()}));
      paths.put("report", Reports.write(out, report.page()));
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
        pacing.thresholds().quantities(),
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

  private HeatMap history() {
    List<Run.Frame> frames = run.frames();
    double from = frames.get(0).from();
    double to = frames.get(frames.size() - 1).to();
    double[][] values = new double[frames.size()][COLUMNS];
    for (int i = 0; i < values.length; i++) {
      Run.Frame frame = frames.get(i);
      double[] infected = frame.infected();
      for (int j = 0; j < COLUMNS; j++) {
        double x = from + (to - from) * j / (COLUMNS - 1);
        long k =
            Math.round((x - frame.from()) / (frame.to() - frame.from()) * (infected.length - 1));
        values[i][j] = k >= 0 && k < infected.length ? infected[(int) k] : Double.NaN;
      }
    }
    return new HeatMap(
        new HeatMap.Axis("x", from, to, false),
        new HeatMap.Axis("t", 0, run.duration(), false),
        "infected",
        values,
        new double[0][]);
  }
}
