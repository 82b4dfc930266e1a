package org.wavecert.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wavecert.formats.model.ModelFile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model file, and what overrides it. */
final class ModelOptions {
  @Parameters(index = "0", paramLabel = "MODEL", description = "A model file, in TOML.")
  Path path = Path.of("");

  @Option(
      names = "--set",
      order = 50,
      paramLabel = "NAME=VALUE",
      description =
          "Override a parameter, as in tau=2 or 'beta[1][2]=0.5'. A bare name sets every entry. May be repeated.")
  List<String> settings = new ArrayList<>();

  ModelFile read() {
    return ModelFile.read(path).set(settings);
  }
}
