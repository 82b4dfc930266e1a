package org.wavecert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavecert.certificates.Witness;
import org.wavecert.checker.CheckerMain;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.theories.statement.ClaimWitness;
import org.wavecert.theories.statement.RangeWitness;
import org.wavecert.theories.statement.SandwichWitness;
import org.wavecert.theories.statement.ThresholdWitness;

/** Certificates that were once accepted must stay so. Add to these files, and never replace one. */
class SavedCertificatesTest {
  static List<Path> saved() throws IOException {
    try (Stream<Path> files =
        Files.list(Run.ROOT.resolve("acceptance/src/test/resources/certificates"))) {
      return files.sorted().toList();
    }
  }

  static String text(Path file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @ParameterizedTest
  @MethodSource("saved")
  void isStillAccepted(Path file, @TempDir Path dir) throws IOException {
    Path certificate = Run.write(dir.resolve("certificate.json"), text(file));
    Run.of("verify", certificate).exits(0);
    Run.of("verify", certificate, "--arithmetic", "decimal").exits(0);
  }

  @Test
  void theCheckerAloneAcceptsRejectsAndRefuses(@TempDir Path dir) throws IOException {
    String honest = text(saved().get(0).resolveSibling("typed.json.gz"));
    String forged =
        honest.replaceFirst("(\"R0\": \\{[^}]*\"lo\": )\"[^\"]*\",[^}]*", "$1\"0\", \"hi\": \"0\"");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(
            Stream.of(honest, forged, "{")
                .map(
                    json ->
                        CheckerMain.run(
                            List.of(Run.write(dir.resolve("c.json"), json).toString()),
                            new PrintStream(out, true, UTF_8))))
        .containsExactly(0, 1, 2);
    assertThat(out.toString(UTF_8))
        .contains(
            "[equations]",
            "Trusted: the core",
            "accepted:",
            "rejected: the stated enclosure of R0");
  }

  @Test
  void aSpeedFromAFrontSaysWhichOutbreaksHaveIt(@TempDir Path dir) throws IOException {
    for (String stem : List.of("pushed", "typed")) {
      Path file =
          Run.write(dir.resolve("c.json"), text(saved().get(0).resolveSibling(stem + ".json.gz")));
      ByteArrayOutputStream alone = new ByteArrayOutputStream();
      assertThat(CheckerMain.run(List.of(file.toString()), new PrintStream(alone, true, UTF_8)))
          .isZero();
      for (String out : List.of(Run.of("verify", file).exits(0).out(), alone.toString(UTF_8))) {
        assertThat(out.replace('\n', ' ').contains("outbreaks that start between its two states"))
            .as(stem)
            .isEqualTo(stem.equals("pushed"));
      }
    }
  }

  /** Only the theories that it names are run, so a check of another is not accepted. */
  @Test
  void aCertificateNeedsTheTheoriesThatItNames(@TempDir Path dir) {
    Run run = Run.certify(Run.example("systems/fisher"), dir).exits(0);
    assertThat(Run.of("verify", run.certificate()).exits(0).out()).contains("endemic, signs.");
    String fewer = Run.read(run.certificate()).replaceFirst(",\\s*\"signs\"", "");
    assertThat(Run.of("verify", Run.write(dir.resolve("fewer.json"), fewer)).exits(1).out())
        .contains("rejected");
  }

  @Test
  void everyKindOfWitnessIsSaved() throws IOException {
    Set<Class<?>> kinds = new HashSet<>();
    for (Path file : saved()) {
      CertificateJson.parse(text(file), file.toString())
          .witnesses()
          .forEach(witness -> kinds.add(witness.getClass()));
    }
    assertThat(kinds)
        .containsExactlyInAnyOrder(
            Stream.of(
                    Witness.class,
                    ThresholdWitness.class,
                    SandwichWitness.class,
                    RangeWitness.class,
                    ClaimWitness.class)
                .flatMap(group -> Arrays.stream(group.getDeclaredClasses()))
                .filter(Witness.class::isAssignableFrom)
                .toArray(Class<?>[]::new));
  }
}
