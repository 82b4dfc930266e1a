package org.wavecert.jobs.front;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.wavecert.candidates.tube.Alignment;
import org.wavecert.certificates.Verdict;
import org.wavecert.figures.Candidate;
import org.wavecert.formats.Words;
import org.wavecert.formats.table.ProfileFile;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.jobs.Status;
import org.wavecert.reports.Numbers;
import org.wavecert.theories.claim.CandidateError;
import org.wavecert.theories.claim.CandidateError.Distance;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.Tolerance;

/**
 * A candidate held against a tolerance. It passes only if every value in it is proved near enough,
 * and fails only if one is proved too far off.
 *
 * @param unproved how many samples are not proved to be within the tolerance
 */
public record FrontGate(Status status, long unproved, List<String> messages) {

  static FrontGate of(Findings findings, Candidate candidate, Tolerance tolerance) {
    Alignment alignment = candidate.alignment();
    boolean relative = tolerance.relative();
    BigDecimal allowed = tolerance.value();
    CandidateError error =
        alignment.error(new Alignment.Trial(alignment.shift(), alignment.error()), relative);
    Verdict verdict = error.within(allowed);
    int samples = candidate.x().length;
    long open = error.notWithin(allowed);
    String limit = "the tolerance " + Enclosure.text(allowed);
    boolean onWindow = verdict != Verdict.REFUTED && error.bound().compareTo(allowed) <= 0;
    // With no rise to hold on to, a few samples that fit or do not fit may be misplaced.
    if ((verdict == Verdict.REFUTED || (onWindow && 2 * open > samples))
        && alignment.mayLieBehind()) {
      return undecided(
          samples,
          "The profile was not judged: little of it fits the tube's window, and it may lie wholly behind it. Give samples across the rise of the infected.");
    }
    if (verdict == Verdict.REFUTED && findings.tube().orElseThrow().isOneOfMany()) {
      return undecided(
          open,
          "The profile is not shown to be within "
              + limit
              + " of the certified wave. It may be near another one, in which the invaders lead or lag by other distances.");
    }
    if (verdict == Verdict.REFUTED
        && alignment.error(alignment.nearest(), relative).within(allowed) == Verdict.REFUTED) {
      String worst = furthest(findings, candidate, alignment.typical());
      return new FrontGate(
          Status.REFUTED, open, List.of("The profile is not within " + limit + ". " + worst));
    }
    if (!onWindow) {
      return undecided(
          open,
          "The profile is neither proved to be within "
              + limit
              + ", nor proved to be further off. "
              + (relative
                  ? "candidate_error is an upper bound, "
                  : "The upper bound on its error is ")
              + Enclosure.text(error.bound())
              + ", and is reached for "
              + place(findings, candidate, error.most())
              + ". The tube itself is "
              + Enclosure.text(findings.front().orElseThrow().width())
              + " wide.");
    }
    // The search's own front is nobody's claim about what lies behind the window.
    if (verdict != Verdict.PROVED && !candidate.simulated()) {
      return undecided(
          open,
          open
              + " of the "
              + samples
              + " samples were not judged: they lie behind the window, where the tube is too wide for "
              + limit
              + ". To gate the others, keep only the rows with "
              + windowed(findings, candidate)
              + ".");
    }
    List<String> columns = candidate.unjudged(findings);
    return columns.isEmpty()
        ? new FrontGate(Status.DONE, open, List.of())
        : undecided(
            samples,
            "Not judged: "
                + Words.list(columns)
                + ". The other columns are within "
                + limit
                + ": give those alone to pass.");
  }

  private static FrontGate undecided(long unproved, String message) {
    return new FrontGate(Status.UNDECIDED, unproved, List.of(message));
  }

  /** The user's abscissae up to the window's end. */
  private static String windowed(Findings findings, Candidate candidate) {
    int direction = candidate.alignment().direction();
    double end = findings.tube().orElseThrow().window().hi();
    int last = -1;
    for (int j = 0; j < candidate.x().length; j++) {
      if (candidate.xi(j) <= end && (last < 0 || candidate.xi(j) > candidate.xi(last))) {
        last = j;
      }
    }
    ProfileFile file = candidate.file().orElseThrow();
    return Words.shorten(file.abscissa())
        + (direction > 0 ? " ≤ " : " ≥ ")
        + Numbers.rounded(file.origin().doubleValue() + file.x()[last], 12);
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
