package org.wavecert.cli;

import java.io.PrintStream;
import org.wavecert.jobs.InitJob;
import org.wavecert.jobs.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Print a commented model file to start from.")
final class InitCommand extends Subcommand {
  @Parameters(
      paramLabel = "MODEL-NAME",
      description =
          "system, for your own equations; general; or sir-recruitment, sir-latent, beddington-deangelis, standard-incidence or nonlocal-delay.")
  String name = "";

  @Override
  Outcome run(PrintStream err) {
    return InitJob.run(name);
  }
}
