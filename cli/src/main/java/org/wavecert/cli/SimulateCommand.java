package org.wavecert.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wavecert.formats.InputException;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.jobs.Outcome;
import org.wavecert.jobs.Values;
import org.wavecert.jobs.simulation.SimulateJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    description =
        "Run the equations in floating point and measure the front's speed. This proves nothing.")
final class SimulateCommand extends Subcommand {
  @Mixin ModelOptions model = new ModelOptions();
  @Mixin OutOption out = new OutOption();

  @Option(
      names = "--speed",
      order = 1,
      paramLabel = "C",
      description =
          "Start from data that select this speed: a number above c*, or a multiple such as 1.2x. Without it, from a localised outbreak.")
  @Nullable String speed;

  @Option(
      names = "--initial",
      order = 2,
      paramLabel = "CSV",
      description =
          "Start from this table (x, then a column per compartment), between walls at its ends.")
  @Nullable Path initial;

  @Option(names = "--time", order = 3, paramLabel = "T", description = "When to stop.")
  @Nullable String time;

  @Option(
      names = "--length",
      order = 4,
      paramLabel = "L",
      description = "The length of the window that follows the front.")
  @Nullable String length;

  @Option(names = "--dx", order = 5, paramLabel = "H", description = "The grid's spacing.")
  @Nullable String dx;

  @Option(
      names = "--dt",
      order = 6,
      paramLabel = "K",
      description = "The time step. One that would be unstable is shortened.")
  @Nullable String dt;

  @Option(
      names = "--no-front",
      order = 7,
      description = "Do not certify a front for the report, which takes some seconds.")
  boolean noFront;

  @Override
  Outcome run(PrintStream err) {
    SimulateJob.Settings settings =
        new SimulateJob.Settings(
            Values.speed(speed, "--speed"),
            Optional.ofNullable(initial),
            size(dx, "--dx"),
            size(dt, "--dt"),
            size(length, "--length"),
            size(time, "--time"),
            !noFront);
    ModelFile file = model.read();
    try (Progress progress = new Progress("simulate", err)) {
      size(time, "--time").ifPresent(progress::countTime);
      return SimulateJob.run(file, settings, out.directory(model.path, "simulate"), progress);
    }
  }

  private static OptionalDouble size(@Nullable String text, String option) {
    if (text == null) {
      return OptionalDouble.empty();
    }
    double value = Values.positive(text, option).doubleValue();
    if (value < 1e-100 || value > 1e100) {
      throw new InputException(option + ": must be from 1e-100 to 1e100");
    }
    return OptionalDouble.of(value);
  }
}
