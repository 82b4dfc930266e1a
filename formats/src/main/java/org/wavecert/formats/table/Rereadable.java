package org.wavecert.formats.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wavecert.formats.InputException;

/** A file that can be read more than once. A pipe is copied to a temporary one first. */
final class Rereadable implements AutoCloseable {
  private static final long MOST_COPIED = 2L << 30;

  private final Path path;
  private final boolean copy;

  private Rereadable(Path path, boolean copy) {
    this.path = path;
    this.copy = copy;
  }

  static Rereadable of(Path file) throws IOException {
    if (Files.isRegularFile(file) && file.getFileSystem().equals(FileSystems.getDefault())) {
      return new Rereadable(file, false);
    }
    try (InputStream in = Files.newInputStream(file)) {
      Rereadable copy = new Rereadable(Files.createTempFile("wavecert-", ".table"), true);
      copy.path.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy.path)) {
        byte[] block = new byte[1 << 16];
        long total = 0;
        for (int count = in.read(block); count >= 0; count = in.read(block)) {
          total += count;
          if (total > MOST_COPIED) {
            throw InputException.pastLimit(
                file + ": the table is past the limit of 2 GiB for a pipe: save it as a file");
          }
          out.write(block, 0, count);
        }
        return copy;
      } catch (IOException | InputException e) {
        copy.close();
        throw e;
      }
    }
  }

  Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    if (copy) {
      Files.deleteIfExists(path);
    }
  }
}
