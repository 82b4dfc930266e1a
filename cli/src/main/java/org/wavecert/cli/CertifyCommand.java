package org.wavecert.cli;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.Wave;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.jobs.CertifyJob;
import org.wavecert.jobs.Outcome;
import org.wavecert.jobs.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "certify",
    description =
        "Enclose R0 and c*, check each hypothesis and, at a speed, the upper and lower solutions. Write a certificate and a report.")
final class CertifyCommand extends Subcommand {
  @Mixin ModelOptions model = new ModelOptions();
  @Mixin OutOption out = new OutOption();
  @Mixin DigitsOption digits = new DigitsOption();

  @Option(
      names = "--speed",
      order = 1,
      paramLabel = "C",
      description = "A number, 'critical', or a multiple of c* such as 1.2x.")
  @Nullable String speed;

  @Option(
      names = "--expect",
      order = 2,
      paramLabel = "WAVE",
      description =
          "Exit 0 just if the answer is this: exists, none, not-covered, mixed or undecided.")
  @Nullable String expect;

  @Override
  Outcome run(PrintStream err) {
    SpeedChoice choice = Values.speed(speed, "--speed");
    int precision = digits.precision();
    Optional<Wave> expected =
        Optional.ofNullable(expect)
            .map(text -> Values.choice(text, List.of(Wave.values()), Wave::label, "--expect"));
    ModelFile file = model.read();
    Path directory = out.directory(model.path, "certify");
    return CertifyJob.run(file, choice, precision).outcome(directory, expected);
  }
}
