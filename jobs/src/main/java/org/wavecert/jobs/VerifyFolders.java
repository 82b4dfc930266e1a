package org.wavecert.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.InputException;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.reports.Terminal;
import org.wavecert.theories.statement.Claimed;

/**
 * Several certificates checked again. One that cannot be read is bad input, as it is alone, and the
 * others are still checked.
 */
public final class VerifyFolders {
  private VerifyFolders() {}

  /** A directory stands for every certificate under it. Finding none is bad input. */
  public static Outcome run(
      List<Path> paths, Optional<Model> model, boolean decimal, Meter progress) {
    List<Path> files = paths.stream().flatMap(path -> expand(path).stream()).distinct().toList();
    List<Map<String, Object>> documents = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    int accepted = 0;
    List<String> errors = new ArrayList<>();
    for (Path file : files) {
      VerifyJob job;
      String refusal = "REJECTED  ";
      try {
        job = VerifyJob.run(() -> CertificateJson.read(file), model, decimal);
      } catch (InputException e) {
        job = new VerifyJob(Optional.empty(), e.getMessage(), List.of());
        errors.add(e.getMessage());
        refusal = "NOT READ  ";
      }
      accepted += job.accepted().isPresent() ? 1 : 0;
      Map<String, Object> document = new LinkedHashMap<>(Map.of("certificate", file));
      document.putAll(job.json());
      documents.add(document);
      text.append(job.accepted().isPresent() ? "accepted  " : refusal)
          .append(Terminal.safe(file.toString()))
          .append("\n          ")
          .append(
              Terminal.safe(
                  job.accepted()
                      .map(
                          c ->
                              Claimed.of(c)
                                  .map(VerifyJob::words)
                                  .orElse("wave: " + c.conclusion().wave().label()))
                      .orElse(job.reason())))
          .append('\n');
      progress.at(documents.size(), files.size());
    }
    Map<String, Object> json = new LinkedHashMap<>(Map.of("accepted", accepted == files.size()));
    json.put("certificates", documents);
    errors.stream().findFirst().ifPresent(error -> json.put("error", error));
    Status status = accepted == files.size() ? Status.DONE : Status.REFUTED;
    return new Outcome.Plain(
        errors.isEmpty() ? status : Status.BAD_INPUT,
        json,
        text + "\n" + accepted + " of " + files.size() + " certificates accepted.\n",
        errors);
  }

  private static List<Path> expand(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files =
          tree.filter(
                  file ->
                      file.toString().toLowerCase(Locale.ROOT).endsWith(".json")
                          // A link that leads nowhere was meant to be checked too.
                          && (Files.isRegularFile(file) || !Files.exists(file)))
              .filter(
                  file ->
                      !String.valueOf(file.getFileName()).startsWith("._")
                          && (file.endsWith("certificate.json") || CertificateJson.isMeant(file)))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new InputException(path + ": there is no certificate in this directory, or below it");
      }
      return files;
    } catch (IOException e) {
      throw InputException.of(path, "read", e);
    } catch (UncheckedIOException e) {
      throw InputException.of(path, "read", Objects.requireNonNull(e.getCause()));
    }
  }
}
