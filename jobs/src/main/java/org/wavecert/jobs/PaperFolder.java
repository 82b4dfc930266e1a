package org.wavecert.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Limits;
import org.wavecert.formats.OutputDirectory;

/**
 * The folder of files for a paper. An author may edit them or keep others there, so a list of
 * hashes tells which are still ours to replace or remove.
 */
final class PaperFolder {
  static final String NAME = "paper";
  private static final String LIST = ".wavecert-files";
  private static final Pattern ENTRY = Pattern.compile("(?m)^(\\p{XDigit}{64})  (\\w[\\w.-]*)$");

  private PaperFolder() {}

  /** Stages the files. Returns the folder that keeps the user's own, if any stood in their way. */
  static Optional<Path> write(
      OutputDirectory out, Path directory, String name, Map<String, byte[]> files) {
    Path folder = directory.resolve(name);
    Map<String, String> ours = new HashMap<>();
    ENTRY
        .matcher(OutputDirectory.earlier(folder.resolve(LIST), 1 << 20))
        .results()
        .forEach(entry -> ours.put(entry.group(2), entry.group(1)));
    ours.forEach(
        (file, hash) -> {
          if (!files.containsKey(file)
              && read(folder.resolve(file))
                  .map(PaperFolder::sha256)
                  .filter(hash::equals)
                  .isPresent()) {
            out.remove(name + "/" + file);
          }
        });
    int number = 1;
    while (Files.exists(folder.resolve("kept-" + number), LinkOption.NOFOLLOW_LINKS)) {
      number++;
    }
    String aside = name + "/kept-" + number;
    Optional<Path> kept = Optional.empty();
    StringBuilder list = new StringBuilder();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Optional<byte[]> theirs =
          read(folder.resolve(file.getKey()))
              .filter(
                  old ->
                      !Arrays.equals(old, file.getValue())
                          && !sha256(old).equals(ours.get(file.getKey())));
      if (theirs.isPresent()) {
        out.write(aside + "/" + file.getKey(), theirs.get());
        kept = Optional.of(directory.resolve(aside));
      }
      out.write(name + "/" + file.getKey(), file.getValue());
      list.append(sha256(file.getValue())).append("  ").append(file.getKey()).append('\n');
    }
    if (files.isEmpty()) {
      out.remove(name + "/" + LIST);
    } else {
      out.write(name + "/" + LIST, list.toString());
    }
    return kept;
  }

  private static Optional<byte[]> read(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      if (Files.size(file) > Limits.CERTIFICATE_BYTES) {
        throw new InputException(
            file
                + ": this file is not wavecert's, and is in its way; move it, or choose another --out");
      }
      return Optional.of(Files.readAllBytes(file));
    } catch (IOException e) {
      throw InputException.of(file, "read", e);
    }
  }

  static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
