package org.wavecert.cli;

import org.jspecify.annotations.Nullable;
import org.wavecert.jobs.Values;
import picocli.CommandLine.Option;

/** The precision of the thresholds. */
final class DigitsOption {
  @Option(
      names = "--digits",
      order = 4,
      paramLabel = "N",
      description = "Give R0 and c* to N correct digits, up to 2,000.")
  @Nullable String digits;

  int precision() {
    return Values.digits(digits, "--digits");
  }
}
