package org.wavecert.jobs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.wavecert.candidates.Prover;
import org.wavecert.certificates.model.Model;
import org.wavecert.columns.Collocation;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.interval.Interval;
import org.wavecert.theories.Checker;
import org.wavecert.theories.findings.Findings;

/** Tells one build of wavecert from another, even under the same version number. */
public final class Build {
  /** One of each module that has a say in a result. */
  private static final List<Class<?>> MODULES =
      List.of(
          Interval.class,
          Model.class,
          Findings.class,
          Checker.class,
          Collocation.class,
          Prover.class,
          ModelFile.class,
          Build.class);

  private static final String FINGERPRINT = compute();

  private Build() {}

  public static String fingerprint() {
    return FINGERPRINT;
  }

  /** Code that cannot be read gets a fingerprint that no other process has. */
  private static String compute() {
    try {
      Set<Path> places = new LinkedHashSet<>();
      for (Class<?> module : MODULES) {
        CodeSource source = module.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
          return UUID.randomUUID().toString();
        }
        places.add(Path.of(source.getLocation().toURI()));
      }
      StringBuilder sums = new StringBuilder();
      for (Path place : places) {
        sums.append(checksum(place));
      }
      return sums.toString();
    } catch (IOException
        | UncheckedIOException
        | URISyntaxException
        | IllegalArgumentException
        | FileSystemNotFoundException e) {
      return UUID.randomUUID().toString();
    }
  }

  /** Of a jar, or of a folder of classes. Two CRCs give 64 bits, far sooner than a hash would. */
  private static String checksum(Path place) throws IOException {
    List<Checksum> sums = List.of(new CRC32(), new CRC32C());
    byte[] buffer = new byte[1 << 20];
    try (Stream<Path> files = Files.walk(place.toRealPath())) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        try (InputStream in = Files.newInputStream(file)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            for (Checksum sum : sums) {
              sum.update(buffer, 0, count);
            }
          }
        }
      }
    }
    return HexFormat.of().toHexDigits(sums.get(0).getValue() << 32 | sums.get(1).getValue());
  }
}
