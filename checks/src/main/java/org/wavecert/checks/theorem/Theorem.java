package org.wavecert.checks.theorem;

import java.util.List;
import java.util.Set;
import org.wavecert.certificates.Behind;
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
  /** Which theorem. Those of a paper are told apart by the model. */
  public enum Name {
    PAPER_R0_BELOW("paper.R0-below"),
    PAPER_R0_ONE("paper.R0-one"),

    PAPER_CRITICAL("paper.critical"),
    PAPER_FAST("paper.fast"),
    NO_SLOW_WAVE("slow"),
    NO_GROWTH("no-growth"),
    NO_GROWTH_STRICT("no-growth-strict"),
    SUBTHRESHOLD("subthreshold"),
    SANDWICH("sandwich"),
    OWN_SANDWICH("own-sandwich"),
    TUBE("tube"),
    WHOLE_LINE("whole-line"),
    STEEP("steep"),
    STEEP_ORDER("steep-order"),
    ONLY_SPEED("only-speed"),
    TAKES_HOLD("takes-hold"),
    DETERMINACY("determinacy"),
    FASTER_WAVES("faster-waves"),
    SUPERCRITICAL("supercritical"),
    ALL_SPEEDS("all-speeds"),
    NO_SLOWER("no-slower"),
    NO_FASTER("no-faster"),
    LINEAR_BOUND("linear-bound"),
    DIES_OUT("dies-out");

    private final String id;

    Name(String id) {
      this.id = id;
    }
  }

  /** Its anchor in a report. */
  public String id() {
    return name.id;
  }

  public boolean fromPaper() {
    return name.id.startsWith("paper.");
  }

  /**
   * Whether it holds at every speed that it allows. One that rests on a witness holds at that
   * witness's speed alone.
   */
  public boolean isForAllSpeeds() {
    return fromPaper()
        || Set.of(
                Name.NO_SLOW_WAVE,
                Name.NO_GROWTH,
                Name.NO_GROWTH_STRICT,
                Name.SUBTHRESHOLD,
                Name.SUPERCRITICAL,
                Name.ALL_SPEEDS)
            .contains(name);
  }
}
