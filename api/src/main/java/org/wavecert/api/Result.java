package org.wavecert.api;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.wavecert.jobs.Proved;

/**
 * What {@link Certify}, {@link Front}, {@link Solve} or {@link Sensitivities} found. Nothing is on
 * disk until {@link #write}.
 */
public final class Result extends Statement {
  private final Proved proved;

  Result(Proved proved) {
    super(proved.certificate());
    this.proved = proved;
  }

  /** The answer in a sentence, for people. Its wording may change. */
  public String answer() {
    return proved.answer().plain();
  }

  /** Caveats, and what to try if something is undecided. Their wording may change. */
  public List<String> notes() {
    return List.copyOf(proved.notes());
  }

  /**
   * For a certified front: a bound on the distance of the candidate's samples from a true wave, in
   * the measure of the tube's width.
   */
  public Optional<BigDecimal> candidateError() {
    return proved.candidateError();
  }

  /** Writes the files that the command would write, and returns the path of the report. */
  public Path write(Path directory) {
    return Calls.run(() -> Objects.requireNonNull(proved.write(directory).get("report")));
  }
}
