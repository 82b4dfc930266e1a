package org.wavecert.api;

import org.wavecert.jobs.SolveJob;

/** The work of {@code wavecert solve}. */
public final class Solve {
  private Solve() {}

  /**
   * Looks for the value of a parameter at which an equation holds. The result's quantity {@code
   * solution} encloses it, and its {@link Statement#claimVerdict} is refuted if there is none.
   *
   * @param range as in {@code d_I=1:100}
   * @param equation as in {@code c_star = 1000}
   */
  public static Result where(WaveModel model, String range, String equation) {
    return Calls.run(
        () -> new Result(SolveJob.run(model.file(), range, "range", equation, "equation")));
  }
}
