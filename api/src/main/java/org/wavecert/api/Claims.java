package org.wavecert.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wavecert.jobs.Meter;
import org.wavecert.jobs.Status;
import org.wavecert.jobs.claims.ClaimsJob;

/** The work of {@code wavecert claims}. */
public final class Claims {
  /**
   * One claim.
   *
   * @param failures how it departs from its expectation or the baseline; the wording may change
   */
  public record Decided(
      String id,
      Statement.Verdict verdict,
      Statement.Verdict expected,
      Path certificate,
      List<String> failures) {}

  /** {@code passed} is what exit 0 would be. */
  public record Summary(boolean passed, List<Decided> claims, Path report) {}

  private final List<Path> files;
  private final Optional<Path> baseline;

  private Claims(List<Path> files, Optional<Path> baseline) {
    this.files = files;
    this.baseline = baseline;
  }

  /** Claims files, or directories of them. */
  public static Claims files(Path first, Path... more) {
    return new Claims(Stream.concat(Stream.of(first), Stream.of(more)).toList(), Optional.empty());
  }

  /** Holds the results against this baseline too. */
  public Claims baseline(Path file) {
    return new Claims(files, Optional.of(file));
  }

  /** Writes the certificates and the report into the directory. */
  public Summary run(Path directory) {
    ClaimsJob.Gate gate = new ClaimsJob.Gate(Optional.empty(), baseline, false);
    ClaimsJob.Finished done = Calls.run(() -> ClaimsJob.run(files, gate, directory, Meter.SILENT));
    List<Decided> claims =
        done.results().stream()
            .map(
                r ->
                    new Decided(
                        r.id(),
                        verdict(r.verdict().name()),
                        verdict(r.expected().name()),
                        r.certificate(),
                        r.failures()))
            .toList();
    return new Summary(done.status() == Status.DONE, claims, done.report());
  }

  private static Statement.Verdict verdict(String name) {
    return Statement.Verdict.valueOf(name);
  }
}
