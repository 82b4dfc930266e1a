package org.wavecert.reports.proof;

import java.util.List;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.checks.logic.Application;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.verdict.Side;
import org.wavecert.reports.Text;
import org.wavecert.reports.latex.Tex;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.order.OrderTheory;
import org.wavecert.theories.signs.SignTheory;

/** What is proved of an outbreak, in sentences that say no more than the theorems do. */
public final class Outbreaks {
  private Outbreaks() {}

  /** In one sentence; empty if nothing is claimed. */
  public static Text sentence(Findings f) {
    if (OrderedFronts.speaksOfOutbreaks(f)) {
      return OrderedFronts.outbreak(f);
    }
    Fate fate = SignTheory.of(f).outbreak();
    if (fate != Fate.SPREADS) {
      return fate == Fate.DIES_OUT ? Text.of("An outbreak dies out%s.", provided(f)) : Text.EMPTY;
    }
    if (f.applies(Theorem.Name.NO_FASTER)) {
      return Text.of("An outbreak spreads at $c^*$.");
    }
    return f.quantity(Quantity.SPREADING_SPEED)
        .map(
            c ->
                Text.of(
                    "An outbreak spreads at a speed from $c^*$ to %s.",
                    Text.math(Tex.number(c.outward(6).hi()))))
        .orElse(
            Text.of(
                SignTheory.of(f).speaksOfTheInfected()
                    ? "An outbreak spreads at least at $c^*$."
                    : "An outbreak disturbs the state ahead at least as fast as $c^*$."));
  }

  /** What that means exactly. */
  public static Text meaning(Findings f) {
    return OrderedFronts.speaksOfOutbreaks(f)
        ? OrderedFronts.meaning(f, bySigns(f, false))
        : bySigns(f, f.quantity(Quantity.SPREADING_SPEED).isPresent());
  }

  private static Text bySigns(Findings f, boolean upper) {
    SignTheory signs = SignTheory.of(f);
    String start =
        "An outbreak is a solution that is assumed to be bounded, nowhere negative, and continuous from the start on, whose past is the state ahead, but for a bounded set in space and time";
    if (signs.outbreak() != Fate.SPREADS) {
      return signs.outbreak() == Fate.DIES_OUT
          ? Text.of(start + ". Its infected tend to 0, uniformly and exponentially%s.", provided(f))
          : Text.EMPTY;
    }
    Text region =
        Text.math(f.model().formulation().equations().rightward() ? "x \\ge ct" : "x \\le -ct");
    List<Text> mobile = Lists.map(signs.mobile(), k -> name(f, k));
    Text lower =
        Text.of(
            start
                + ", and in which %s is somewhere positive after the start. For each $c < c^*$, %s on %s: the upper limit of %s there is positive.",
            mobile.size() > 8
                ? Text.of(
                    "some infected compartment that diffuses%s",
                    f.thresholds().hasCriticalSpeed()
                        ? ", or jumps forward at a constant rate and without delay,"
                        : ", in each growing block,")
                : f.thresholds().hasCriticalSpeed()
                    ? Text.join(" or ", mobile)
                    : Text.of("each of %s", Text.series(mobile)),
            signs.speaksOfTheInfected()
                ? "the infected do not die out"
                : "the state does not return to the one ahead",
            region,
            signs.speaksOfTheInfected() ? "their supremum" : "the largest difference");
    return !upper
        ? lower
        : Text.of(
            "%s For each %s, the state tends to the one ahead there, uniformly%s.",
            lower,
            Text.math(
                "c > "
                    + (signs.applies(Theorem.Name.NO_FASTER)
                        ? "c^*"
                        : Tex.number(
                            f.quantity(Quantity.SPREADING_SPEED).orElseThrow().outward(6).hi()))),
            provided(f));
  }

  private static Text provided(Findings f) {
    return SignTheory.of(f).totals().isEmpty()
        ? Text.EMPTY
        : Text.of(", if the past has %s", ceilings(f));
  }

  private static Text ceilings(Findings f) {
    List<List<Integer>> totals = SignTheory.of(f).totals();
    if (totals.size() > 8
        && totals.stream().allMatch(members -> members.size() == 1)
        && totals.size() + f.model().system().infected().size()
            == f.model().system().names().size()) {
      return Text.of("no other compartment above its value ahead");
    }
    return Text.series(
        Lists.map(
            totals,
            members ->
                Text.of(
                    "%s at most its value ahead",
                    Text.join(" + ", Lists.map(members, k -> name(f, k))))));
  }

  private static Text name(Findings f, int compartment) {
    return Text.name(f.model().system().names().get(compartment));
  }

  /** The theorems that it rests on. */
  static List<Citation> cited(Findings f) {
    return used(f).stream()
        .filter(
            a -> a.verdict() == Verdict.PROVED && SignTheory.of(f).outbreak() != Fate.NOT_CLAIMED)
        .map(a -> Citation.of(a.theorem(), f))
        .toList();
  }

  /** Those from the signs that were tried, but for the ones that a front has made needless. */
  static List<Application> used(Findings f) {
    boolean superseded =
        (OrderTheory.of(f).givesTheSpeed() && OrderedFronts.speaksOfOutbreaks(f))
            || (f.rests(Theorem.Name.STEEP) && !f.thresholds().r0().contains(Side.ABOVE));
    return SignTheory.of(f).attempts().stream()
        .filter(a -> a.theorem().wave() == Wave.UNDECIDED && !superseded)
        .filter(
            a ->
                a.theorem().name() == Theorem.Name.NO_SLOWER || !OrderedFronts.speaksOfOutbreaks(f))
        .toList();
  }
}
