package org.wavecert.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.interval.Enclosure;
import org.wavecert.jobs.Outcome;
import org.wavecert.jobs.RhoJob;
import org.wavecert.jobs.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "rho",
    description = "Enclose the spectral radius rho(lambda, c), at a point or over a box.")
final class RhoCommand extends Subcommand {
  @Mixin ModelOptions model = new ModelOptions();

  @Option(
      names = "--lambda",
      order = 1,
      required = true,
      paramLabel = "L",
      description = "A number, or LO:HI.")
  String lambda = "";

  @Option(
      names = "--speed",
      order = 2,
      required = true,
      paramLabel = "C",
      description = "A number, or LO:HI.")
  String speed = "";

  @Option(
      names = "--out",
      order = 60,
      paramLabel = "DIR",
      description = "Write a certificate there.")
  @Nullable Path out;

  @Override
  Outcome run(PrintStream err) {
    Enclosure lambdas = Values.range(lambda, "--lambda");
    Enclosure speeds = Values.range(speed, "--speed");
    ModelFile file = model.read();
    RhoJob job = RhoJob.run(file, lambdas, speeds);
    return out == null ? job : job.written(out);
  }
}
