package org.wavecert.cli;

import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import org.wavecert.jobs.Outcome;
import org.wavecert.jobs.Status;
import org.wavecert.reports.Proofs;
import picocli.CommandLine.Command;

@Command(
    name = "proofs",
    description =
        "Print the lemmas and theorems that reports cite, with their proofs, in LaTeX. One run of pdflatex compiles it.")
final class ProofsCommand extends Subcommand {
  @Override
  Outcome run(PrintStream err) {
    String latex = Proofs.document();
    return new Outcome.Plain(Status.DONE, Map.of("text", latex), latex, List.of());
  }
}
