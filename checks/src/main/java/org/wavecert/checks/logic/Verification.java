package org.wavecert.checks.logic;

import static org.wavecert.checks.verdict.Undecided.require;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Conclusion;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.FrontKind;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Enclosure;

/**
 * The outcome of checking a certificate again. It may state less than is proved, but never more.
 *
 * @param reason why it is rejected; empty if it is accepted
 */
@Decides
public record Verification(Inference findings, String reason) {
  /**
   * {@code more} are the quantities that only a claim gives a meaning, and {@code ruled} is its
   * verdict.
   */
  @Decides
  public static Verification of(
      Certificate stated, Inference proved, Map<Quantity, Enclosure> more, Verdict ruled) {
    try {
      stated
          .quantities()
          .forEach((q, x) -> holds(q, x, proved.quantities().getOrDefault(q, more.get(q))));
      stated.claim().ifPresent(claim -> holds("the claim", claim.verdict(), ruled));
      stated.checks().forEach(check -> holds(check, stated.model(), proved));
      holds(stated.conclusion(), proved.conclusion());
      stated.front().ifPresent(front -> holds(front, proved));
      return new Verification(proved, "");
    } catch (Undecided unproved) {
      return new Verification(proved, String.valueOf(unproved.getMessage()));
    }
  }

  public boolean accepted() {
    return reason.isEmpty();
  }

  private static void holds(Quantity q, Enclosure stated, @Nullable Enclosure proved) {
    if (proved == null) {
      throw new Undecided("the witnesses prove no enclosure of " + q);
    }
    require(
        stated.contains(proved),
        "the stated enclosure of " + q + " does not contain the proved one");
  }

  private static void holds(String what, Verdict stated, @Nullable Verdict proved) {
    String found = proved == null ? "unchecked" : proved.label();
    require(
        stated == Verdict.UNDECIDED || stated == proved,
        what + " is stated to be " + stated.label() + ", but the witnesses leave it " + found);
  }

  private static void holds(Certificate.Stated stated, Model model, Inference proved) {
    Proposition claim = stated.proposition();
    require(claim.speaksOf(model), "the check " + claim.id() + " is none of this model's");
    Optional<Check> found = proved.check(claim.id());
    holds(claim.id(), stated.verdict(), found.map(Check::verdict).orElse(null));
    if (stated.verdict() != Verdict.UNDECIDED) {
      Check check = found.orElseThrow();
      String start = claim.id() + " is stated to be " + stated.verdict().label() + ", but ";
      String other = check.proposition().arguments() + " in place of " + claim.arguments();
      require(claim.equals(check.proposition()), start + "what is checked has " + other);
      require(
          stated.counterexample().equals(check.counterexample()),
          start + "with another counterexample than the checked one");
    }
  }

  private static void holds(Conclusion stated, Conclusion own) {
    require(
        !stated.wave().claimsSomething() || stated.wave() == own.wave(),
        "wave is stated as '" + stated.wave().label() + "', but is '" + own.wave().label() + "'");
    require(
        own.minimal() || !stated.minimal(),
        "c* is stated to be minimal, but is only proved to be the linear speed");
    require(
        own.allSpeeds() || !stated.allSpeeds(),
        "a wave is stated at every speed from the minimal one up, but no theorem gives that");
    require(
        stated.kind().isEmpty() || stated.kind().equals(own.kind()),
        "no front is proved to be " + stated.kind().map(FrontKind::label).orElse(""));
    require(
        own.keepsOrder() || !stated.keepsOrder(),
        "the system is stated to keep order, but no theorem gives that");
    require(
        stated.outbreak() == Fate.NOT_CLAIMED || stated.outbreak() == own.outbreak(),
        "no theorem gives '" + stated.outbreak().label() + "' for an outbreak");
    require(
        stated.behind() == Behind.NOT_CLAIMED || stated.behind() == own.behind(),
        "no theorem gives '" + stated.behind().label() + "' behind the front");
  }

  private static void holds(Certificate.Front stated, Inference proved) {
    require(proved.front().isPresent(), "the witnesses prove no tube");
    Certificate.Front own = proved.front().orElseThrow();
    require(
        own.wholeLine() || !stated.wholeLine(),
        "the tube is stated to hold on the whole line, but is proved only on its window");
    // A width is relative to the largest values on its own window.
    require(
        stated.from().compareTo(own.from()) == 0 && stated.to().compareTo(own.to()) == 0,
        "the stated window is not the tube's");
    require(stated.width().compareTo(own.width()) >= 0, "the tube is wider than stated");
  }
}
