package org.wavecert.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.wavecert.formats.InputException;

/**
 * What a name stands for once its links are followed.
 *
 * @param isStream whether it is a pipe, a device or an open descriptor, which is written to and
 *     never replaced
 */
public record Destination(Path path, boolean isStream) {
  private static final int MOST_LINKS = 40;

  /** A link may lead to a file that is not there yet. */
  public static Destination of(Path name) {
    Path path = name.toAbsolutePath();
    try {
      for (int links = 0; links < MOST_LINKS; links++) {
        Path parent = Objects.requireNonNullElse(path.getParent(), path);
        boolean descriptor =
            Files.isDirectory(parent)
                && parent.toRealPath().toString().matches("/dev/fd|/proc/.*/fd");
        if (descriptor || !Files.isSymbolicLink(path)) {
          boolean special =
              Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
          return new Destination(path, descriptor || special);
        }
        path = path.resolveSibling(Files.readSymbolicLink(path));
      }
      throw new IOException("its links go round in a circle");
    } catch (IOException e) {
      throw InputException.of(name, "write", e);
    }
  }

  /** Whether the name stands for a file that is there, and is no stream. */
  static boolean isPlainFile(Path name) {
    return Files.isRegularFile(name) && !of(name).isStream();
  }

  Path directory() {
    return Objects.requireNonNullElse(path.getParent(), path);
  }

  public void requireWritable() {
    if (!isStream) {
      OutputDirectory.requireWritable(directory());
    }
  }

  OutputStream append() throws IOException {
    return Files.newOutputStream(path, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
  }
}
