package org.wavecert.checks.logic;

import static org.wavecert.certificates.Lists.map;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Wave;
import org.wavecert.checks.verdict.Side;

/**
 * A theorem that turns checked hypotheses into a wave, or into its absence. No program proves it:
 * it is cited from a paper, or proved on paper in the manual.
 *
 * <p>One on outbreaks says nothing of waves, and has {@link Wave#UNDECIDED}.
 *
 * @param obligations all that must be proved of the model at hand
 * @param r0 the sides of 1 on which it lets R0 lie, or of 0 for σ(0, 0)
 * @param speed the sides of c* on which it lets the speed lie
 */
public record Theorem(
    Name name,
    List<Proposition> obligations,
    Set<Side> r0,
    Set<Side> speed,
    Wave wave,
    Behind behind) {
  public static final Set<Side> BELOW = Set.of(Side.BELOW);
  public static final Set<Side> AT = Set.of(Side.AT);
  public static final Set<Side> ABOVE = Set.of(Side.ABOVE);
  public static final Set<Side> AT_MOST = Set.of(Side.BELOW, Side.AT);
  public static final Set<Side> AT_LEAST = Set.of(Side.AT, Side.ABOVE);

  /** What a theorem speaks of. One that rests on a witness holds at that witness's speed alone. */
  private enum Scope {
    ALL_SPEEDS,
    ONE_WITNESS,
    OUTBREAKS
  }

  /** Which theorem. Those of a paper are told apart by the model. */
  public enum Name {
    PAPER_R0_BELOW("paper.R0-below", Scope.ALL_SPEEDS),
    PAPER_R0_ONE("paper.R0-one", Scope.ALL_SPEEDS),

    PAPER_CRITICAL("paper.critical", Scope.ALL_SPEEDS),
    PAPER_FAST("paper.fast", Scope.ALL_SPEEDS),
    NO_SLOW_WAVE("slow", Scope.ALL_SPEEDS),
    NO_GROWTH("no-growth", Scope.ALL_SPEEDS),
    NO_GROWTH_STRICT("no-growth-strict", Scope.ALL_SPEEDS),
    SUBTHRESHOLD("subthreshold", Scope.ALL_SPEEDS),
    SANDWICH("sandwich", Scope.ONE_WITNESS),
    OWN_SANDWICH("own-sandwich", Scope.ONE_WITNESS),
    TUBE("tube", Scope.ONE_WITNESS),
    WHOLE_LINE("whole-line", Scope.ONE_WITNESS),
    STEEP("steep", Scope.ONE_WITNESS),
    STEEP_ORDER("steep-order", Scope.ONE_WITNESS),
    ONLY_SPEED("only-speed", Scope.ONE_WITNESS),
    TAKES_HOLD("takes-hold", Scope.ONE_WITNESS),
    LEAST_SPEED("least-speed", Scope.ONE_WITNESS),
    DETERMINACY("determinacy", Scope.ONE_WITNESS),
    FASTER_WAVES("faster-waves", Scope.ONE_WITNESS),
    SUPERCRITICAL("supercritical", Scope.ALL_SPEEDS),
    ALL_SPEEDS("all-speeds", Scope.ALL_SPEEDS),
    NO_SLOWER("no-slower", Scope.OUTBREAKS),
    NO_FASTER("no-faster", Scope.OUTBREAKS),
    LINEAR_BOUND("linear-bound", Scope.OUTBREAKS),
    DIES_OUT("dies-out", Scope.OUTBREAKS);

    private final String id;
    private final Scope scope;

    Name(String id, Scope scope) {
      this.id = id;
      this.scope = scope;
    }

    /** Its anchor in a report. */
    public String label() {
      return id;
    }
  }

  /** A wave, where an introduction grows. */
  public static Theorem exists(
      Name name, List<Proposition> obligations, Set<Side> speed, Behind behind) {
    return new Theorem(name, obligations, ABOVE, speed, Wave.EXISTS, behind);
  }

  public static Theorem none(
      Name name, List<Proposition> obligations, Set<Side> r0, Set<Side> speed) {
    return new Theorem(name, obligations, r0, speed, Wave.NONE, Behind.NOT_CLAIMED);
  }

  /** Obligations, each once. */
  public static List<Proposition> owing(List<Proposition> some, List<Proposition> more) {
    return Stream.concat(some.stream(), more.stream()).distinct().toList();
  }

  public static List<Proposition> owing(List<Proposition> some, CheckKind... more) {
    return owing(some, map(List.of(more), CheckKind::of));
  }

  /** Whether it holds at every speed that it allows. */
  public boolean isForAllSpeeds() {
    return name.scope == Scope.ALL_SPEEDS;
  }
}
