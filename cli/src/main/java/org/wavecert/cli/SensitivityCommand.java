package org.wavecert.cli;

import java.io.PrintStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wavecert.jobs.Outcome;
import org.wavecert.jobs.SensitivityJob;
import org.wavecert.jobs.Values;
import org.wavecert.theories.statement.Ranges;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sensitivity",
    description =
        "Enclose and rank the elasticities of R0 and c* in every parameter. Write a certificate and a report.")
final class SensitivityCommand extends Subcommand {
  @Mixin ModelOptions model = new ModelOptions();
  @Mixin OutOption out = new OutOption();

  @Option(
      names = "--of",
      order = 1,
      paramLabel = "QUANTITY",
      description = "R0 or c_star (default: both, as far as they exist).")
  @Nullable String quantity;

  @Override
  Outcome run(PrintStream err) {
    Optional<Ranges.Threshold> chosen =
        Optional.ofNullable(quantity).map(text -> Values.threshold(text, "--of"));
    return SensitivityJob.run(model.read(), chosen)
        .outcome(out.directory(model.path, "sensitivity"));
  }
}
