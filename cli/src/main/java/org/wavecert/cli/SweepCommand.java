package org.wavecert.cli;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import org.wavecert.formats.InputException;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.formats.table.Grid;
import org.wavecert.jobs.Outcome;
import org.wavecert.jobs.Values;
import org.wavecert.jobs.sweep.Shard;
import org.wavecert.jobs.sweep.SweepJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(
    name = "sweep",
    description =
        "Certify the thresholds of many parameter sets. They come from a grid or from a table.")
final class SweepCommand extends Subcommand {
  /** Takes one axis, and any that follow it, but not a model file. */
  static final class Axes implements IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // The interface is picocli's.
    public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
      if (arguments.isEmpty()) {
        throw new ParameterException(command.commandLine(), "--vary needs NAME=FROM:TO:COUNT");
      }
      List<String> axes = option.getValue();
      do {
        axes.add(arguments.pop());
      } while (!arguments.isEmpty() && arguments.peek().matches("[^-].*=.*:.*"));
    }
  }

  @Mixin ModelOptions model = new ModelOptions();
  @Mixin OutOption out = new OutOption();

  @Option(
      names = "--vary",
      order = 1,
      paramLabel = "NAME=FROM:TO:COUNT",
      parameterConsumer = Axes.class,
      description =
          "An axis of the grid, as in tau=0.1:2:20; add :log for even ratios. May be repeated; the last runs fastest.")
  List<String> axes = new ArrayList<>();

  @Option(
      names = "--table",
      order = 2,
      paramLabel = "CSV",
      description =
          "A column per parameter to set. A column named after a quantity, such as R0 or c_star, is judged against the enclosures.")
  @Nullable Path table;

  @Option(
      names = "--rel-tolerance",
      order = 3,
      paramLabel = "T",
      description = "How far a value of yours may lie from its enclosure (default: 1e-6).")
  @Nullable String tolerance;

  @Option(
      names = "--shard",
      order = 4,
      paramLabel = "I/N",
      description = "Do part I of N, into sweep-I-of-N.csv. The parts concatenate to the whole.")
  @Nullable String shard;

  @Option(
      names = "--speed",
      order = 4,
      paramLabel = "C",
      description =
          "Decide the wave at this speed: a number, a formula, critical, or a multiple of each point's c*.")
  @Nullable String speed;

  @Option(
      names = "--threads",
      order = 5,
      paramLabel = "N",
      description = "How many points to work on at once (default: one per core).")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--endemic",
      order = 6,
      description =
          "Add the endemic state as the last columns. It makes each point many times slower.")
  boolean endemic;

  @Option(
      names = "--outbreak",
      order = 7,
      description = "Add all_speeds, outbreak and spreading_speed as the last columns.")
  boolean outbreak;

  @Option(
      names = "--front",
      order = 8,
      description =
          "Certify each point's front, at --speed or else the selected one, and add its speed, state behind, peaks, troughs and integrals. It takes seconds a point.")
  boolean front;

  @Override
  Outcome run(PrintStream err) {
    if (axes.isEmpty() == (table == null)) {
      throw new InputException("sweep: give either --vary NAME=FROM:TO:COUNT or --table CSV");
    }
    if (threads < 1 || threads > 4096) {
      throw new InputException("--threads: must be from 1 to 4,096");
    }
    Optional<BigDecimal> allowed =
        Optional.ofNullable(tolerance).map(text -> Values.decimal(text, "--rel-tolerance"));
    if (allowed.filter(value -> value.signum() < 0).isPresent()) {
      throw new InputException("--rel-tolerance: must not be negative");
    }
    Optional<Shard> part = Optional.ofNullable(shard).map(Shard::parse);
    ModelFile file = model.read();
    try (Progress progress = new Progress("sweep", "points", err)) {
      SweepJob job =
          new SweepJob(
                  file,
                  new SweepJob.Settings(
                      allowed,
                      part,
                      threads,
                      out.directory(model.path, "sweep"),
                      progress,
                      progress::say),
                  front && speed != null
                      ? Values.frontSpeed(speed, "--speed", file.behind())
                      : Values.speed(speed, "--speed"))
              .withColumns(endemic, outbreak, front);
      return table == null ? job.over(Grid.parse(axes)) : job.over(table);
    }
  }
}
