package org.wavecert.jobs;

import java.util.List;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.verdict.Check;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.statement.Group;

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
      if (!check.proved() && !isBeside(findings, check)) {
        status = status.and(check.verdict() == Verdict.REFUTED ? REFUTED : UNDECIDED);
      }
    }
    return status;
  }

  /**
   * Whether a check only serves the general form's theorems, which nobody asked for and which a
   * wave at every speed makes needless. A file in that form states its incidence as a hypothesis.
   * Nor does a tube that is proved block by block need an irreducible Θ.
   */
  private static boolean isBeside(Findings findings, Check check) {
    if (check.kind() == CoreKind.SYSTEM_IRREDUCIBLE && findings.rests(Theorem.Name.WHOLE_LINE)) {
      return true;
    }
    Model model = findings.model();
    boolean ours = Forms.barriers(model).isEmpty() && Forms.ownBarriers(model).isEmpty();
    return findings.applies(Theorem.Name.ALL_SPEEDS)
        && ours
        && List.of(Group.INCIDENCE, Group.BARRIER).contains(Group.of(check.kind()))
        && (Forms.family(model) == Family.SYSTEM || check.verdict() == Verdict.UNDECIDED);
  }
}
