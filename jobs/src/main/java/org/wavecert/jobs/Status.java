package org.wavecert.jobs;

import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.checks.Findings;
import org.wavecert.checks.verdict.Check;

/** How a job ended. Where several apply, the last listed here wins. */
public enum Status {
  DONE(0),
  UNDECIDED(3),
  /** Also a rejection, an unexpected answer, or an exceeded tolerance. */
  REFUTED(1),
  BAD_INPUT(2),
  FAULT(4);

  private final int exitCode;

  Status(int exitCode) {
    this.exitCode = exitCode;
  }

  public int exitCode() {
    return exitCode;
  }

  public Status and(Status other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public static Status of(Verdict verdict) {
    return verdict == Verdict.PROVED ? DONE : verdict == Verdict.REFUTED ? REFUTED : UNDECIDED;
  }

  public static Status of(Findings findings) {
    Status status = findings.wave() == Wave.UNDECIDED ? UNDECIDED : DONE;
    for (Check check : findings.checks()) {
      if (!check.proved()) {
        status = status.and(check.verdict() == Verdict.REFUTED ? REFUTED : UNDECIDED);
      }
    }
    return status;
  }
}
