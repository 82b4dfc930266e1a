package org.wavecert.reports.proof;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.logic.Application;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.formats.certificate.Wording;
import org.wavecert.reports.Text;
import org.wavecert.reports.latex.Tex;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.order.OrderTheory;

/**
 * What a front says of other waves and of outbreaks, in sentences that say no more than the
 * theorems do.
 */
public final class OrderedFronts {
  private static final String OUTBREAK =
      "An outbreak is a solution with values between the two states, whose past is the state ahead but for a bounded set in space and time.";

  private static final String SEEDED =
      " Let some infected compartment be positive on the whole line at some time, as one that diffuses is once it is not 0.";

  private OrderedFronts() {}

  static String wave(Behind behind) {
    return "At some speed in that interval, a wave with positive infected lies in the tube on the whole line. It is steep"
        + switch (behind) {
          case ENDEMIC -> ", and ends in a state in which they persist.";
          case EXTINCT -> ", and ends in a state in which they have died out.";
          case NOT_CLAIMED -> ".";
        };
  }

  static String title(Theorem.Name name) {
    return switch (name) {
      case STEEP_ORDER -> "A steep front is the slowest";
      case ONLY_SPEED -> "A bistable speed is the only one";
      case TAKES_HOLD -> "A pushed speed is the minimal one";
      case LEAST_SPEED -> "No slower wave at all";
      case DETERMINACY -> "Linear determinacy";
      default -> "A wave at every higher speed";
    };
  }

  static String conclusion(Theorem.Name name) {
    return switch (name) {
      case STEEP_ORDER ->
          "Each compartment of the front is monotone, and no wave from the state ahead to the one behind that stays between them is slower.";
      case ONLY_SPEED ->
          "Every wave from the state ahead to the one behind that stays between them has this speed.";
      case TAKES_HOLD ->
          "No continuous wave with positive infected that stays between the two states is slower, wherever it ends.";
      case LEAST_SPEED -> "At no lower positive speed is there a wave with positive infected.";
      case DETERMINACY ->
          "The front lies between the two states, and no outbreak that starts between them, and short of the one behind, outruns it.";
      default ->
          "At every higher speed a monotone wave with positive infected leads from the state ahead to the one behind.";
    };
  }

  /** The theorems that apply, unless the signs in the equations already give more. */
  static List<Application> used(Findings f) {
    return isNeedless(f)
        ? List.of()
        : OrderTheory.of(f).attempts().stream().filter(a -> a.verdict() == Verdict.PROVED).toList();
  }

  private static boolean isNeedless(Findings f) {
    return f.applies(Theorem.Name.NO_FASTER) && f.applies(Theorem.Name.ALL_SPEEDS);
  }

  /** What they say of waves; empty if none is used. */
  public static Text waves(Findings f) {
    if (used(f).isEmpty()) {
      return Text.EMPTY;
    }
    List<Text> turned =
        IntStream.range(0, OrderTheory.of(f).signs().size())
            .filter(k -> OrderTheory.of(f).signs().get(k) < 0)
            .mapToObj(k -> Text.name(f.model().system().names().get(k)))
            .toList();
    return Text.of(
        "Between the states ahead and behind, the system keeps order%s. %s",
        turned.isEmpty()
            ? Text.EMPTY
            : Text.of(" once the sign of %s is changed", Text.series(turned)),
        used(f).stream()
            .map(a -> a.theorem().name())
            // The strongest statement on slower waves implies the others.
            .filter(name -> name != Theorem.Name.TAKES_HOLD || !f.applies(Theorem.Name.LEAST_SPEED))
            .map(
                name ->
                    name == Theorem.Name.STEEP_ORDER
                            && (f.applies(Theorem.Name.LEAST_SPEED)
                                || f.applies(Theorem.Name.ONLY_SPEED))
                        ? "Each compartment of the front is monotone."
                        : conclusion(name))
            .collect(Collectors.joining(" ")));
  }

  /** Whether these theorems, and not those from the signs alone, give the speed of an outbreak. */
  static boolean speaksOfOutbreaks(Findings f) {
    return (OrderTheory.of(f).boundsOutbreaks() || f.applies(Theorem.Name.ONLY_SPEED))
        && !f.applies(Theorem.Name.NO_FASTER);
  }

  private static Text speed(Findings f) {
    return Text.math(
        Tex.quantity(f.applies(Theorem.Name.DETERMINACY) ? Quantity.C_STAR : Quantity.FRONT_SPEED));
  }

  static Text outbreak(Findings f) {
    OrderTheory order = OrderTheory.of(f);
    boolean lower = f.applies(Theorem.Name.NO_SLOWER);
    if (order.applies(Theorem.Name.ONLY_SPEED)) {
      return Text.of(
          "An invasion that already fills a half-line has an edge that moves at %s.", speed(f));
    }
    return Text.of(
        order.givesTheSpeed()
            ? "An outbreak between the two states spreads at %s."
            : lower
                ? "An outbreak between the two states spreads at a speed from $c^*$ to %s."
                : "An outbreak between the two states spreads no faster than %s.",
        speed(f));
  }

  /** What that means exactly. {@code lower} is what the signs give from below. */
  static Text meaning(Findings f, Text lower) {
    OrderTheory order = OrderTheory.of(f);
    boolean rightward = f.model().formulation().equations().rightward();
    if (order.applies(Theorem.Name.ONLY_SPEED)) {
      return Text.of(
          "That speaks of a solution with values between the two states whose past, seen from the moving front, is near enough to the state behind far behind, and to the state ahead far ahead. It then stays between two translates of the front, up to an error that falls exponentially. Nothing is claimed of an introduction on a bounded set.");
    }
    Text upper =
        Text.of(
            "for each speed $c$ above %s the state tends to the one ahead, uniformly on %s.",
            speed(f), Text.math(rightward ? "x \\ge ct" : "x \\le -ct"));
    if (order.applies(Theorem.Name.TAKES_HOLD)) {
      return Text.of(
          OUTBREAK
              + SEEDED
              + " Then for each $c$ just below %s the state on %s tends to the one behind, and %s",
          speed(f),
          Text.math(rightward ? "x = ct" : "x = -ct"),
          upper);
    }
    if (order.applies(Theorem.Name.DETERMINACY)) {
      return Text.of(
          OUTBREAK
              + SEEDED
              + " Then there are speeds $c$ as near to $c^*$ as one likes at which the infected persist on %s. If each compartment of its past keeps away from its value behind, then %s",
          Text.math(rightward ? "x = ct" : "x = -ct"),
          upper);
    }
    return lower.plain().isEmpty()
        ? Text.of(OUTBREAK + " In each one, %s", upper)
        : Text.of("%s If it has values between the two states, then %s", lower, upper);
  }

  /** Why a steep front says nothing of other waves; empty if it does. */
  public static Optional<String> obstacle(Findings f) {
    OrderTheory order = OrderTheory.of(f);
    if (!f.rests(Theorem.Name.STEEP) || order.attempts().isEmpty()) {
      return Optional.empty();
    }
    if (order.keepsOrder()) {
      return order.attempts().stream()
          .filter(a -> a.verdict() != Verdict.PROVED)
          .findFirst()
          .flatMap(
              a ->
                  a.hypotheses().stream()
                      .filter(check -> !check.proved())
                      .findFirst()
                      .map(
                          check ->
                              "The theorem “"
                                  + title(a.theorem().name())
                                  + "” does not apply, for want of "
                                  + check.id()
                                  + ": it is not shown that "
                                  + Wording.of(check.proposition())
                                  + "."));
    }
    Model model = f.model();
    return Optional.of(
        "It is not proved that other waves, or outbreaks, share this speed: "
            + order
                .obstacle()
                .map(
                    pair ->
                        Lists.map(
                            pair,
                            field ->
                                Obstacles.text(
                                    Expr.name(model.system().fields().get(field)), model)))
                .map(
                    pair ->
                        pair.get(0).equals(pair.get(1))
                            ? pair.get(0)
                                + " is not shown to differ between the two states, or its equation to be Lipschitz there"
                            : "between the two states, a change of "
                                + pair.get(1)
                                + " towards the state behind is not shown to move "
                                + pair.get(0)
                                + " that way too")
                .orElse("the front is not shown to stay between its two states")
            + ".");
  }
}
