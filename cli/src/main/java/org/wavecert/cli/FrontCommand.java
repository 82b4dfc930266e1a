package org.wavecert.cli;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.jobs.Outcome;
import org.wavecert.jobs.Values;
import org.wavecert.jobs.front.FrontJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "front",
    description =
        "Prove that a true wave lies in a thin tube around a simulated front, or around yours, and enclose its speed. Write the tube, a certificate and a report.")
final class FrontCommand extends Subcommand {
  @Mixin ModelOptions model = new ModelOptions();
  @Mixin OutOption out = new OutOption();
  @Mixin DigitsOption digits = new DigitsOption();

  @Option(
      names = "--speed",
      order = 1,
      paramLabel = "C",
      description =
          "selected (the default), for the front that the equations choose; a number above c*; a multiple of c* such as 1.2x; or critical for c* itself.")
  String speed = Values.SELECTED;

  @Option(
      names = "--method",
      order = 1,
      paramLabel = "METHOD",
      description =
          "contraction, for the whole line; sandwich, for a window; or auto (the default), which tries them in that order.")
  String method = "auto";

  @Option(
      names = "--from",
      order = 2,
      paramLabel = "CSV",
      description = "Your own samples: xi or x, then a column per compartment.")
  @Nullable Path from;

  @Option(
      names = "--rel-tolerance",
      order = 3,
      paramLabel = "T",
      description =
          "Exit 0 if candidate_error is within T, 1 if a sample is proved further off, and 3 otherwise.")
  @Nullable String tolerance;

  @Override
  Outcome run(PrintStream err) {
    int precision = digits.precision();
    Optional<BigDecimal> limit =
        Optional.ofNullable(tolerance).map(text -> Values.positive(text, "--rel-tolerance"));
    ModelFile file = model.read();
    SpeedChoice choice = Values.frontSpeed(speed, "--speed", file.behind());
    Path directory = out.directory(model.path, "front");
    if (from != null) {
      FrontJob.requireApart(from, directory);
    }
    return FrontJob.run(
            file, choice, precision, Optional.ofNullable(from), Values.method(method, "--method"))
        .outcome(directory, limit);
  }
}
