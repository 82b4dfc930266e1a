package org.wavecert.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wavecert.jobs.Outcome;
import org.wavecert.jobs.claims.ClaimsJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "claims",
    description = "Decide a list of claims. Exit 0 just if every verdict is the expected one.")
final class ClaimsCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Claims files, in TOML, or directories of them.")
  List<Path> files = new ArrayList<>();

  @Mixin OutOption out = new OutOption();

  @Option(
      names = "--junit",
      order = 1,
      paramLabel = "XML",
      description = "Write the results as JUnit XML.")
  @Nullable Path junit;

  @Option(
      names = "--baseline",
      order = 2,
      paramLabel = "JSON",
      description =
          "Also fail if a claim has disappeared or was loosened, a verdict has changed, or an enclosure has moved or grown more than fourfold.")
  @Nullable Path baseline;

  @Option(
      names = "--update",
      order = 3,
      description = "Rewrite the baseline from this run, if it passes.")
  boolean update;

  @Override
  Outcome run(PrintStream err) {
    ClaimsJob.Gate gate =
        new ClaimsJob.Gate(Optional.ofNullable(junit), Optional.ofNullable(baseline), update);
    try (Progress progress = new Progress("claims", "claims", err)) {
      return ClaimsJob.run(files, gate, out.directory(files.get(0), "claims"), progress);
    }
  }

  @Override
  void failed(String cause) {
    if (junit != null) {
      ClaimsJob.abandon(junit, cause);
    }
  }
}
