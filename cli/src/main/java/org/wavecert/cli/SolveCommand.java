package org.wavecert.cli;

import java.io.PrintStream;
import org.wavecert.jobs.Outcome;
import org.wavecert.jobs.SolveJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description =
        "Enclose the value of a parameter at which an equation in R0 and c* holds. Write a certificate and a report.")
final class SolveCommand extends Subcommand {
  @Mixin ModelOptions model = new ModelOptions();
  @Mixin OutOption out = new OutOption();

  @Option(
      names = "--for",
      order = 1,
      required = true,
      paramLabel = "NAME=LO:HI",
      description = "The parameter, and where to look for its value.")
  String range = "";

  @Option(
      names = "--where",
      order = 2,
      required = true,
      paramLabel = "EQUATION",
      description = "Two formulas in R0, c_star and the parameters, as in \"c_star = 1000\".")
  String equation = "";

  @Override
  Outcome run(PrintStream err) {
    return SolveJob.run(model.read(), range, "--for", equation, "--where")
        .outcome(out.directory(model.path, "solve"));
  }
}
