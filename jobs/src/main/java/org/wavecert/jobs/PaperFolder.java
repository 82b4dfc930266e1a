package org.wavecert.jobs;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.wavecert.formats.OutputDirectory;

/** The folder of files for a paper. */
final class PaperFolder {
  static final String NAME = "paper";

  private PaperFolder() {}

  /** Stages the files. Only the commit knows what is kept, so the result is empty. */
  static Optional<Path> write(
      OutputDirectory out, Path directory, String name, Map<String, byte[]> files) {
    Reports.paper(out, files);
    return Optional.empty();
  }
}
