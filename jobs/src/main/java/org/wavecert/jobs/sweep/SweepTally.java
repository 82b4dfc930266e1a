package org.wavecert.jobs.sweep;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.wavecert.certificates.Wave;
import org.wavecert.interval.Enclosure;
import org.wavecert.jobs.Status;

/** The counts of a sweep, and the first few of its problems. */
public final class SweepTally {
  private static final int LISTED = 20;

  private final Consumer<String> problems;
  private final List<String> listed = new ArrayList<>();
  private final Map<Wave, Long> answers = new TreeMap<>();
  private final Map<String, Long> open = new TreeMap<>();
  private Status status = Status.DONE;
  private final boolean seeksFronts;
  private long points;
  private long fronts;
  private long compared;
  private long mismatches;
  private long unjudged;
  private long badRows;
  private String firstBad = "";

  /** Every bad row and mismatch goes to {@code problems} as it is met. */
  SweepTally(Consumer<String> problems, boolean seeksFronts) {
    this.seeksFronts = seeksFronts;
    this.problems = problems;
  }

  void add(SweepWorker.Result result) {
    if (result instanceof SweepWorker.Done done) {
      points++;
      fronts += done.sample().front().isEmpty() ? 0 : 1;
      SweepWorker.Comparison own = done.comparison();
      compared += own.compared();
      mismatches += own.mismatches().size();
      unjudged += own.unjudged().size();
      answers.merge(done.sample().wave(), 1L, Long::sum);
      status = status.and(own.mismatches().isEmpty() ? done.status() : Status.REFUTED);
      status = status.and(own.unjudged().isEmpty() ? Status.DONE : Status.UNDECIDED);
      if (!done.open().isEmpty()) {
        open.merge(
            done.open() + (done.status() == Status.REFUTED ? " is refuted" : " is undecided"),
            1L,
            Long::sum);
      }
      own.mismatches().forEach(this::report);
      own.unjudged().forEach(this::report);
    } else {
      firstBad = badRows++ == 0 ? ((SweepWorker.Bad) result).message() : firstBad;
      status = Status.BAD_INPUT;
      report(((SweepWorker.Bad) result).message());
    }
  }

  private void report(String problem) {
    problems.accept(problem);
    if (listed.size() < LISTED) {
      listed.add(problem);
    }
  }

  long rows() {
    return points + badRows;
  }

  boolean comparedNothing() {
    return points > 0 && compared == 0;
  }

  Status status() {
    return status;
  }

  List<String> listed() {
    return listed;
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    open.forEach(
        (what, count) ->
            notes.add(
                what
                    + " at "
                    + count(count, "point")
                    + (what.startsWith(SweepPoint.WithoutFront.OPEN)
                        ? ", where its columns are empty: run front on"
                        : ": certify")
                    + " one of them to see why."));
    return notes;
  }

  SweepResult result(
      String sentence, Path table, Path report, Optional<Path> kept, List<String> messages) {
    return new SweepResult(
        status,
        points,
        seeksFronts ? OptionalLong.of(fronts) : OptionalLong.empty(),
        compared,
        mismatches,
        badRows,
        firstBad,
        sentence,
        table,
        report,
        kept,
        messages);
  }

  String sentence(boolean table, BigDecimal tolerance) {
    List<String> parts = new ArrayList<>();
    answers.forEach((wave, count) -> parts.add(answer(wave) + " " + where(wave, count)));
    StringBuilder text = new StringBuilder("Certified " + count(points, "point"));
    text.append(parts.isEmpty() ? "." : ": " + String.join("; ", parts) + ".");
    if (seeksFronts) {
      text.append(" Enclosed ").append(count(fronts, "front")).append('.');
    }
    if (compared > 0) {
      text.append(" Compared ").append(count(compared, "value")).append(" of yours: ");
      text.append(mismatches == 0 ? "all" : mismatches + " not")
          .append(" within ")
          .append(Enclosure.text(tolerance))
          .append(" of the enclosure.");
    } else if (table && unjudged == 0) {
      text.append(
          " Compared no value: only a column named after a quantity, such as R0 or c_star, is judged.");
    }
    if (unjudged > 0) {
      text.append(" Could not judge ").append(count(unjudged, "value")).append('.');
    }
    return badRows == 0 ? text.toString() : text + " Left out " + count(badRows, "bad row") + ".";
  }

  private String where(Wave wave, long count) {
    if (count < points) {
      return String.format(Locale.ROOT, "at %,d of them", count);
    }
    boolean negated = wave == Wave.NONE || wave == Wave.NOT_COVERED;
    return points == 1 ? "there" : negated ? "at any of them" : "at all of them";
  }

  private static String answer(Wave wave) {
    return switch (wave) {
      case EXISTS -> "a wave exists";
      case NONE -> "there is no wave";
      case NOT_COVERED -> "no theorem at hand applies";
      case MIXED -> "the answer changes within the ranges";
      case UNDECIDED -> "the answer is undecided";
    };
  }

  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}
