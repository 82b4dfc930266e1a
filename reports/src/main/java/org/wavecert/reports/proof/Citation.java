package org.wavecert.reports.proof;

import java.util.List;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.verdict.Side;
import org.wavecert.reports.Invasions;
import org.wavecert.reports.Proofs;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.front.WholeWave;

/** How a theorem is named, where it is proved, and what it concludes. */
public record Citation(String name, String source, String conclusion) {
  private static final String CITED = "A result that the paper cites";
  private static final String NO_INFECTION =
      "No bounded solution ≥ 0 of such a speed that tends to the state ahead carries any infection.";
  private static final String LEAVES =
      "A bounded wave leaves the state ahead. Nothing is claimed about its limit behind the front.";

  /**
   * A paper, the state that its waves end in, and its theorems for R0 &lt; 1, R0 = 1, and below, at
   * and above c*.
   */
  private record Paper(String source, String limit, List<String> theorems) {
    Citation cite(int place, boolean exists) {
      String joins = " wave joins the disease-free state to " + limit + ".";
      return new Citation(
          theorems.get(place),
          source,
          exists
              ? "A" + joins
              : "No" + joins + " That is a wave with all of the paper's conditions on it.");
    }
  }

  public static Citation of(Theorem theorem, Findings findings) {
    Citation own = stated(theorem, findings);
    // Beside a wave at every speed, one theorem's limit behind must not be read as that of c* too.
    return findings.speed().isEmpty()
            && findings.conclusion().allSpeeds()
            && Side.ABOVE.isSure(theorem.speed())
        ? new Citation(
            own.name, own.source, own.conclusion.replaceFirst("^A ", "Above that speed, a "))
        : own;
  }

  private static Citation stated(Theorem theorem, Findings findings) {
    Model model = findings.model();
    return switch (theorem.name()) {
      case PAPER_R0_BELOW -> paper(model).cite(0, false);
      case PAPER_R0_ONE -> paper(model).cite(1, false);
      case NO_SLOW_WAVE ->
          ruledOut(
              "No wave below the linear speed",
              findings,
              2,
              "No bounded solution ≥ 0 that tends to the state ahead has its infected positive everywhere"
                  + (model.system().infected().stream()
                          .allMatch(c -> model.constants().positive(c.diffusion()))
                      ? ", or even anywhere."
                      : "."));
      case NO_GROWTH -> ruledOut("No wave without growth", findings, 0, NO_INFECTION);
      case NO_GROWTH_STRICT ->
          ruledOut(
              "No wave without growth, in its strict form",
              findings,
              Side.AT.isSure(findings.thresholds().r0()) ? 1 : 0,
              NO_INFECTION);
      case PAPER_CRITICAL -> paper(model).cite(3, true);
      case PAPER_FAST -> paper(model).cite(4, true);
      case SUBTHRESHOLD ->
          own("No bounded wave", "sandwich", "No bounded wave with S ≤ S⁰ carries any infection.");
      case SANDWICH -> own("Sandwich theorem", "sandwich", LEAVES);
      case OWN_SANDWICH ->
          own(
              "Sandwich theorem, for your functions",
              "own-barriers",
              "A bounded wave, between the given upper and lower solutions, leaves the state ahead. Nothing is claimed about its limit behind the front.");
      case TUBE -> own("Sandwich theorem, for the tube", "tubes#the-tube", LEAVES);
      case WHOLE_LINE ->
          contraction(
              findings,
              "Contraction theorem",
              "contraction",
              "A wave with positive infected lies in the tube on the whole line"
                  + switch (theorem.behind()) {
                    case ENDEMIC -> ", and ends in a state in which they persist.";
                    case EXTINCT -> ", and ends in a state in which they have died out.";
                    case NOT_CLAIMED -> ".";
                  });
      case STEEP ->
          contraction(
              findings, "A front of unknown speed", "steep", OrderedFronts.wave(theorem.behind()));
      case STEEP_ORDER, ONLY_SPEED, TAKES_HOLD, LEAST_SPEED, DETERMINACY, FASTER_WAVES ->
          own(
              OrderedFronts.title(theorem.name()),
              theorem.name() == Theorem.Name.TAKES_HOLD ? "order#no-other-equilibrium" : "order",
              OrderedFronts.conclusion(theorem.name()));
      case SUPERCRITICAL -> own("Waves above the linear speed", "sandwich", LEAVES);
      case ALL_SPEEDS ->
          own(
              "A wave at every speed",
              "all-speeds",
              "A bounded wave with positive infected leaves the state ahead. Nothing is claimed about its limit behind the front.");
      case NO_SLOWER ->
          own("No slower", "outbreak", "An outbreak spreads at least at the linear speed.");
      case NO_FASTER ->
          own("No faster", "outbreak", "An outbreak spreads at most at the linear speed.");
      case LINEAR_BOUND ->
          own(
              "No faster, by a linear bound",
              "outbreak",
              "An outbreak spreads at most as fast as a linear system that bounds it.");
      case DIES_OUT ->
          own(
              "It dies out",
              "outbreak",
              "The infected of an outbreak tend to 0, uniformly and exponentially.");
    };
  }

  /** A theorem on the whole line, or the extension of it that the tube needs. */
  private static Citation contraction(
      Findings findings, String name, String page, String conclusion) {
    if (!(findings.tube().orElse(null) instanceof WholeWave wave)) {
      return own(name, page, conclusion);
    }
    String all =
        conclusion
            + (!wave.contraction.witness().ansatz().totals().isEmpty()
                ? " What the equations conserve picks its state behind."
                : "");
    return Invasions.isReducible(findings)
        ? own("Several invaders at once", "invaders", all)
        : !wave.contraction.witness().ansatz().totals().isEmpty()
            ? own(name + ", with conserved totals", "totals", all)
            : own(name, page, all);
  }

  /** A theorem of ours, with the paper's own on the same case. */
  private static Citation ruledOut(String name, Findings findings, int place, String conclusion) {
    String theirs = findings.paperApplies() ? paper(findings.model()).theorems().get(place) : "";
    return own(
        name,
        "slow-waves",
        conclusion
            + (theirs.startsWith("Theorem")
                ? " This implies the paper's " + theirs + "."
                : theirs.equals(CITED) ? " The paper cites such a result." : ""));
  }

  /** {@code page} is one of docs/mathematics, or {@code page#heading}. */
  private static Citation own(String name, String page, String conclusion) {
    return new Citation(name, Proofs.theorem(page, name), conclusion);
  }

  private static Paper paper(Model model) {
    return switch (Forms.family(model)) {
      case SIR_RECRUITMENT ->
          new Paper(
              "Zhao, Wang, Ruan: a two-group SIR model with delay and constant recruitment",
              "the endemic state",
              List.of("Theorem 3.1", "Theorem 3.2", "Theorem 3.8", "Theorem 2.14", "Theorem 2.13"));
      case SIR_LATENT ->
          new Paper(
              "Zhao, Wang, Ruan: Traveling Wave Solutions in a Two-group Epidemic Model with Latent Period",
              "a state with no infected and fewer susceptibles",
              List.of("Theorem 4.1", "Theorem 4.1", "Theorem 4.6", "", "Theorem 3.10"));
      case BEDDINGTON_DEANGELIS ->
          new Paper(
              "the paper on a delayed diffusive epidemic model with Beddington-DeAngelis incidence",
              "the endemic state",
              List.of("", "", "Theorem 3.3", "", "Theorem 3.2"));
      case STANDARD_INCIDENCE ->
          new Paper(
              "Xu, Zhou, Song: Traveling Waves with Critical Speed in a Delayed Diffusive Epidemic Model (2018)",
              "the endemic state",
              List.of("", "", CITED, "Theorem 1.1", CITED));
      case NONLOCAL_DELAY ->
          new Paper(
              "Bo, Lin, Xiong: Minimal Wave Speed on a Diffusive SIR Model with Nonlocal Delays (2018)",
              "the state with no susceptibles and no infected",
              List.of(CITED, "", CITED, "Theorem 3.3", CITED));
      case GENERAL, SYSTEM -> throw new IllegalArgumentException("no paper treats this model");
    };
  }

  /** The state in which the waves of a model's paper end. */
  static String limit(Model model) {
    return paper(model).limit();
  }

  /** The name, with the source in brackets. */
  String inFull() {
    return name + " (" + source + ")";
  }
}
