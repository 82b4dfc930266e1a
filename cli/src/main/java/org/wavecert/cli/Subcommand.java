package org.wavecert.cli;

import java.io.PrintStream;
import org.wavecert.jobs.Outcome;
import picocli.CommandLine.Option;

/** What every command has. Bad input is thrown as an InputException. */
abstract class Subcommand {
  @Option(
      names = "--json",
      order = 98,
      description = "Print one JSON document on standard output, and nothing else.")
  boolean json;

  @Option(
      names = {"-h", "--help"},
      order = 99,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Standard error is for progress; all else goes into the outcome. */
  abstract Outcome run(PrintStream err);

  /** Called if the command ends without an outcome. Some options may not have been read. */
  void failed(String cause) {}
}
