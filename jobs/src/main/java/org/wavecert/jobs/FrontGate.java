package org.wavecert.jobs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.wavecert.candidates.tube.Alignment;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.Findings;
import org.wavecert.checks.verdict.CandidateError;
import org.wavecert.checks.verdict.CandidateError.Distance;
import org.wavecert.formats.Words;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.jobs.FrontJob.Candidate;
import org.wavecert.reports.Numbers;

/**
 * A candidate held against a tolerance. It passes if its error is proved small enough, and fails
 * only if it is proved too large.
 *
 * @param unproved how many samples are not proved to be within the tolerance
 */
record FrontGate(Status status, long unproved, List<String> messages) {

  static FrontGate of(Findings findings, Candidate candidate, BigDecimal tolerance) {
    Alignment alignment = candidate.alignment();
    CandidateError error = alignment.error();
    Verdict verdict = error.within(tolerance);
    int samples = candidate.x().length;
    long open = error.notWithin(tolerance);
    String limit = "the tolerance " + Enclosure.text(tolerance);
    // With no rise to hold on to, a few samples that fit or do not fit may be misplaced.
    if ((verdict == Verdict.REFUTED || (verdict == Verdict.PROVED && 2 * open > samples))
        && alignment.mayLieBehind()) {
      return new FrontGate(
          Status.UNDECIDED,
          samples,
          List.of(
              "The profile was not judged: little of it fits the tube's window, and it may lie wholly behind it. Give samples across the rise of the infected."));
    }
    if (verdict == Verdict.PROVED) {
      String unjudged =
          open
              + " of the "
              + samples
              + " samples were not judged: they lie behind the window, where the tube is too wide for "
              + limit
              + ". None is proved to be too far from the wave, but any may be.";
      return new FrontGate(Status.DONE, open, open == 0 ? List.of() : List.of(unjudged));
    }
    if (verdict == Verdict.REFUTED
        && alignment.nearest().error().within(tolerance) == Verdict.REFUTED) {
      String worst = furthest(findings, candidate, alignment.typical());
      return new FrontGate(
          Status.REFUTED, open, List.of("The profile is not within " + limit + ". " + worst));
    }
    return new FrontGate(
        Status.UNDECIDED,
        open,
        List.of(
            "The profile is neither proved to be within "
                + limit
                + ", nor proved to be further off. candidate_error is an upper bound, "
                + Enclosure.text(error.bound())
                + ", and is reached for "
                + place(findings, candidate, error.most())
                + ". The tube itself is "
                + Enclosure.text(findings.front().orElseThrow().width())
                + " wide."));
  }

  /** What a user without a tolerance should know: a sample that the bound leaves out is far off. */
  static Optional<String> warning(Findings findings, Candidate candidate) {
    Alignment alignment = candidate.alignment();
    CandidateError error = alignment.error();
    return !candidate.simulated() && error.within(error.bound()) == Verdict.REFUTED
        ? Optional.of(
            "Behind the window, of which candidate_error does not speak, the profile is further off. "
                + furthest(findings, candidate, new Alignment.Trial(alignment.shift(), error)))
        : Optional.empty();
  }

  static String furthest(Findings findings, Candidate candidate, Alignment.Trial trial) {
    Distance least = trial.error().least();
    double xi = candidate.alignment().direction() * candidate.x()[least.sample()] + trial.shift();
    Interval wave = findings.tube().orElseThrow().enclose(least.compartment(), Interval.point(xi));
    return "The worst is "
        + place(findings, candidate, least)
        + ": it is "
        + Numbers.rounded(candidate.columns()[least.compartment()][least.sample()], 10)
        + ", where the wave is in "
        + Numbers.text(Enclosure.of(wave).outward(10))
        + ", a relative error of at least "
        + Enclosure.text(new BigDecimal(least.bound(), new MathContext(2, RoundingMode.DOWN)))
        + ".";
  }

  private static String place(Findings findings, Candidate candidate, Distance distance) {
    int sample = distance.sample();
    String name = findings.tube().orElseThrow().names().get(distance.compartment());
    return candidate
        .file()
        .map(
            file ->
                name
                    + " at "
                    + Words.shorten(file.abscissa())
                    + " = "
                    + Numbers.rounded(file.origin().doubleValue() + file.x()[sample], 12)
                    + " (line "
                    + file.lines()[sample]
                    + ")")
        .orElse(name + " at ξ = " + Numbers.rounded(candidate.xi(sample), 4));
  }
}
