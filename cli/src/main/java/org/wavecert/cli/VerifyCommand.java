package org.wavecert.cli;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.InputException;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.jobs.Outcome;
import org.wavecert.jobs.Values;
import org.wavecert.jobs.VerifyFolders;
import org.wavecert.jobs.VerifyJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Check certificates again, each from its own file alone.")
final class VerifyCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A certificate, or a directory that stands for every certificate under it.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--model",
      order = 1,
      paramLabel = "MODEL",
      description = "Accept only a certificate about this model file.")
  @Nullable Path model;

  @Option(
      names = "--set",
      order = 2,
      paramLabel = "NAME=VALUE",
      description = "Override a parameter of --model, as certify did.")
  List<String> settings = new ArrayList<>();

  @Option(
      names = "--arithmetic",
      order = 3,
      paramLabel = "KIND",
      description =
          "double (the default), or decimal to check the thresholds in the second, independent arithmetic.")
  String arithmetic = "double";

  @Override
  Outcome run(PrintStream err) {
    boolean decimal =
        Values.choice(arithmetic, List.of("double", "decimal"), kind -> kind, "--arithmetic")
            .equals("decimal");
    if (model == null && !settings.isEmpty()) {
      throw new InputException(
          "--set changes the file given by --model, and there is none: a certificate's own model cannot be changed");
    }
    Optional<Model> expected =
        Optional.ofNullable(model).map(path -> ModelFile.read(path).set(settings).model());
    if (paths.size() == 1 && !Files.isDirectory(paths.get(0))) {
      return VerifyJob.run(() -> CertificateJson.read(paths.get(0)), expected, decimal);
    }
    try (Progress progress = new Progress("verify", "certificates", err)) {
      return VerifyFolders.run(paths, expected, decimal, progress);
    }
  }
}
