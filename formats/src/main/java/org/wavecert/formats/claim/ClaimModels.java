package org.wavecert.formats.claim;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Limits;
import org.wavecert.formats.TextFiles;
import org.wavecert.formats.Words;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.formats.tree.Node;

/**
 * The models of a run's claims. It keeps each file's text, but only the last model that was read
 * and the last that was built. Not thread-safe.
 */
public final class ClaimModels {
  private final Map<Path, String> texts = new HashMap<>();
  private final Map<Path, ModelFile> lastRead = new HashMap<>();
  private final Map<Node, ModelFile> lastBuilt = new HashMap<>();

  /** The model file that a claim names, relative to the claim's own file. */
  ModelFile named(Path claims, Node name) {
    String text = name.string();
    try {
      Path file = claims.resolveSibling(text);
      lastRead.keySet().retainAll(Set.of(file));
      return lastRead.computeIfAbsent(
          file,
          key ->
              ModelFile.parse(
                  texts.computeIfAbsent(
                      file, f -> TextFiles.read(f, Limits.TOML_BYTES, "model file")),
                  file.toString()));
    } catch (InvalidPathException e) {
      throw backslashes(name).orElseGet(() -> name.error(Words.quote(text) + " is no file name"));
    } catch (InputException e) {
      throw backslashes(name)
          .filter(hint -> !Files.exists(claims.resolveSibling(text)))
          .orElseGet(() -> e.at(name.place()));
    }
  }

  /** Another file that a claim names. It must be there. */
  static Path file(Path claims, Node name) {
    try {
      Path file = claims.resolveSibling(name.string());
      if (!Files.exists(file)) {
        throw backslashes(name)
            .orElseGet(
                () ->
                    name.error(
                        "there is no file "
                            + Words.quote(file.toString())
                            + "; a path is relative to the claims file"));
      }
      return file;
    } catch (InvalidPathException e) {
      throw backslashes(name)
          .orElseGet(() -> name.error(Words.quote(name.string()) + " is no file name"));
    }
  }

  /** A path as Windows writes it, shown as it was typed. */
  private static Optional<InputException> backslashes(Node name) {
    String escapes = "\b\t\n\f\r\u001B";
    String typed = name.string();
    for (int k = 0; k < escapes.length(); k++) {
      typed = typed.replace(escapes.substring(k, k + 1), "\\" + "btnfre".charAt(k));
    }
    if (!typed.contains("\\")) {
      return Optional.empty();
    }
    return Optional.of(
        name.error(
            "there is no such file as "
                + Words.quote(typed)
                + (typed.equals(name.string())
                    ? ""
                    : ", since in double quotes a backslash starts an escape")
                + "; write forward slashes, which work on every system: \""
                + Words.shorten(typed.replace('\\', '/'))
                + "\""));
  }

  /** Builds a claim's model whenever it is asked for, unless that claim was the last to ask. */
  Supplier<ModelFile> lazy(Node claim, Supplier<ModelFile> build) {
    return () -> {
      lastBuilt.keySet().retainAll(Set.of(claim));
      return lastBuilt.computeIfAbsent(claim, key -> build.get());
    };
  }
}
