package org.wavecert.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.wavecert.theories.form.Family;

/** Commented model files to start from. */
public record InitJob(Family family, String text) implements Outcome {
  @Override
  public Status status() {
    return Status.DONE;
  }

  @Override
  public Map<String, Object> json() {
    return new TreeMap<>(Map.of("model", family.label(), "text", text));
  }

  public static InitJob run(String name) {
    Family family = Values.choice(name, List.of(Family.values()), Family::label, "init");
    return new InitJob(
        family, resource(family.label()) + (family == Family.SYSTEM ? "" : resource("barriers")));
  }

  private static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(InitJob.class.getResourceAsStream(name + ".toml"), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
