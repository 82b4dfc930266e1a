package org.wavecert.api.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wavecert.certificates.Family;

/** Commented model files to start from. */
public final class InitJob {
  private InitJob() {}

  public static Outcome run(String name) {
    Family family = Values.choice(name, List.of(Family.values()), Family::label, "init");
    String text = resource(family.label()) + resource("barriers");
    return new Outcome(
        Status.DONE, Map.of("model", family.label(), "text", text), () -> text, List.of());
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
