package org.wavecert.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wavecert.formats.output.OutputDirectory;
import picocli.CommandLine.Option;

/** Where a command's files go. */
final class OutOption {
  @Option(
      names = "--out",
      order = 60,
      paramLabel = "DIR",
      description = "Where the files go (default: wavecert-out/<file's stem>/<command>).")
  @Nullable Path out;

  /** Refuses a directory that cannot be written, before any work is done. */
  Path directory(Path input, String command) {
    String name = String.valueOf(input.getFileName());
    int dot = name.lastIndexOf('.');
    String stem = dot > 0 ? name.substring(0, dot) : name;
    Path directory =
        out != null ? out : Path.of("wavecert-out", stem.matches("\\.+") ? name : stem, command);
    OutputDirectory.requireWritable(directory);
    return directory;
  }
}
