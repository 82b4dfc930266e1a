package org.wavecert.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Family;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Wave;

/** The theorems at hand, in the order in which they are tried. */
final class Theorems {
  private static final Set<Side> BELOW = Set.of(Side.BELOW);
  private static final Set<Side> AT = Set.of(Side.AT);
  private static final Set<Side> ABOVE = Set.of(Side.ABOVE);
  private static final Set<Side> AT_MOST = Set.of(Side.BELOW, Side.AT);
  private static final String MANUAL = "the wavecert manual, docs/mathematics.md";
  private static final String CITED = "A result that the paper cites";
  private static final String NO_STATE = "No endemic state";
  private static final String LEAVES =
      "A bounded wave leaves the disease-free state. Nothing is claimed about its limit behind the front.";

  static final List<String> INCIDENCE =
      List.of(
          "incidence.lipschitz", "incidence.vanishes", "incidence.monotone", "incidence.sublinear");

  private static final List<Theorem> GENERAL =
      List.of(
          own(
              "subthreshold",
              "No bounded wave",
              List.of("linear.slopes", "linear.m-matrix"),
              BELOW,
              Side.ANY),
          own(
              "sandwich",
              "Sandwich theorem",
              List.of("linear.", "barrier."),
              ABOVE,
              Set.of(Side.AT, Side.ABOVE)),
          own("tube", "Sandwich theorem, for the tube", List.of("barrier.", "tube."), ABOVE, ABOVE),
          own(
              "supercritical",
              "Waves above the linear speed",
              List.of("linear.", "incidence.smooth"),
              ABOVE,
              ABOVE));

  private static final Map<Family, List<Theorem>> PAPERS =
      Map.of(
          Family.SIR_RECRUITMENT,
          new Paper(
                  "Zhao, Wang, Ruan: a two-group SIR model with delay and constant recruitment",
                  Behind.ENDEMIC,
                  "the endemic state")
              .none("R0-below", "Theorem 3.1", BELOW, Side.ANY)
              .none("R0-one", "Theorem 3.2", AT, Side.ANY)
              .none("slow", "Theorem 3.8", ABOVE, BELOW)
              .exists("critical", "Theorem 2.14", AT)
              .exists("fast", "Theorem 2.13", ABOVE)
              .theorems,
          Family.SIR_LATENT,
          new Paper(
                  "Zhao, Wang, Ruan: Traveling Wave Solutions in a Two-group Epidemic Model with"
                      + " Latent Period",
                  Behind.EXTINCT,
                  "a state with no infected and fewer susceptibles")
              .none("R0-below", "Theorem 4.1", AT_MOST, Side.ANY)
              .none("slow", "Theorem 4.6", ABOVE, BELOW)
              .exists("fast", "Theorem 3.10", ABOVE)
              .theorems,
          Family.BEDDINGTON_DEANGELIS,
          new Paper(
                  "the paper on a delayed diffusive epidemic model with Beddington-DeAngelis"
                      + " incidence",
                  Behind.ENDEMIC,
                  "the endemic state")
              .none("R0-below", NO_STATE, AT_MOST, Side.ANY)
              .none("slow", "Theorem 3.3", ABOVE, BELOW)
              .exists("fast", "Theorem 3.2", ABOVE)
              .theorems,
          Family.STANDARD_INCIDENCE,
          new Paper(
                  "Xu, Zhou, Song: Traveling Waves with Critical Speed in a Delayed Diffusive"
                      + " Epidemic Model (2018)",
                  Behind.ENDEMIC,
                  "the endemic state")
              .none("R0-below", NO_STATE, AT_MOST, Side.ANY)
              .none("slow", CITED, ABOVE, BELOW)
              .exists("critical", "Theorem 1.1", AT)
              .exists("fast", CITED, ABOVE)
              .theorems,
          Family.NONLOCAL_DELAY,
          new Paper(
                  "Bo, Lin, Xiong: Minimal Wave Speed on a Diffusive SIR Model with Nonlocal"
                      + " Delays (2018)",
                  Behind.EXTINCT,
                  "the state with no susceptibles and no infected")
              .none("R0-below", CITED, BELOW, Side.ANY)
              .none("slow", CITED, ABOVE, BELOW)
              .exists("critical", "Theorem 3.3", AT)
              .exists("fast", CITED, ABOVE)
              .theorems);

  private Theorems() {}

  /** The model's paper's theorems; then ours, if their hypotheses were examined. */
  static List<Theorem> of(Model model, boolean incidence, boolean barriers, boolean tube) {
    List<Theorem> theorems = new ArrayList<>();
    if (PaperHypotheses.hasPaper(model)) {
      theorems.addAll(PAPERS.getOrDefault(model.family(), List.of()));
    }
    for (Theorem theorem : GENERAL) {
      if (incidence
          && (barriers || !theorem.id().equals("sandwich"))
          && (tube || !theorem.id().equals("tube"))) {
        theorems.add(theorem);
      }
    }
    return theorems;
  }

  private static Theorem own(
      String id, String name, List<String> others, Set<Side> r0, Set<Side> speed) {
    List<String> hypotheses = Stream.concat(INCIDENCE.stream(), others.stream()).toList();
    boolean exists = r0.equals(ABOVE);
    return new Theorem(
        id,
        name,
        MANUAL,
        false,
        hypotheses,
        r0,
        speed,
        exists ? Wave.EXISTS : Wave.NONE,
        Behind.NOT_CLAIMED,
        exists ? LEAVES : "No bounded wave with S ≤ S⁰ carries any infection.");
  }

  private static final class Paper {
    private final String source;
    private final Behind behind;
    private final String joins;
    private final List<Theorem> theorems = new ArrayList<>();

    Paper(String source, Behind behind, String limit) {
      this.source = source;
      this.behind = behind;
      this.joins = " wave joins the disease-free state to " + limit + ".";
    }

    Paper none(String id, String name, Set<Side> r0, Set<Side> speed) {
      return add(
          id,
          name,
          r0,
          speed,
          Wave.NONE,
          Behind.NOT_CLAIMED,
          "No" + joins + " That is a wave with all of the paper's conditions on it.");
    }

    Paper exists(String id, String name, Set<Side> speed) {
      return add(id, name, ABOVE, speed, Wave.EXISTS, behind, "A" + joins);
    }

    private Paper add(
        String id, String name, Set<Side> r0, Set<Side> speed, Wave wave, Behind end, String text) {
      List<String> hypotheses = List.of("hypothesis.");
      theorems.add(
          new Theorem("paper." + id, name, source, true, hypotheses, r0, speed, wave, end, text));
      return this;
    }
  }
}
