package org.wavecert.checks;

import java.util.Collections;
import java.util.List;
import org.wavecert.certificates.Equations;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.Family;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;

/** The statements on the barriers, each with the lemma of the model's paper that makes it. */
final class BarrierStatements {
  private final Equations<Expr> equations;
  private final List<String> lemmas;

  /** A paper's lemmas are named only if its hypotheses hold. */
  BarrierStatements(Model model, boolean paper, boolean critical) {
    equations = model.equations();
    lemmas = lemmas(paper ? model.family() : Family.GENERAL, critical);
  }

  /** For S̄, S̲, Ī and I̲, then the ordering and the corners. */
  private static List<String> lemmas(Family family, boolean critical) {
    List<String> own =
        switch (family) {
          case SIR_RECRUITMENT ->
              List.of("Theorem 2.8", "Lemma 2.6", "Lemma 2.5", "Lemma 2.7", "", "");
          case SIR_LATENT -> List.of("Theorem 3.7", "Lemma 3.5", "Lemma 3.4", "Lemma 3.6", "", "");
          case BEDDINGTON_DEANGELIS ->
              List.of("Lemma 2.7", "Lemma 2.5", "Lemma 2.4", "Lemma 2.6", "", "Lemma 2.7");
          case STANDARD_INCIDENCE ->
              List.of("Lemma 2.1", "Lemma 2.3", "Lemma 2.2", "Lemma 2.4", "", "");
          case NONLOCAL_DELAY ->
              List.of(
                  "Lemma 3.1 (1)",
                  "Lemma 3.1 (3)",
                  "Lemma 3.1 (2)",
                  "Lemma 3.1 (4)",
                  "Lemma 2.2 (i)",
                  "Lemma 2.2 (iii)");
          case GENERAL -> Collections.nCopies(6, "");
        };
    boolean treatsCritical = family == Family.STANDARD_INCIDENCE || family == Family.NONLOCAL_DELAY;
    String suffix = critical ? ", carried over to c = c*" : ", carried over to c > c*";
    return Lists.map(
        own, lemma -> lemma.isEmpty() || critical == treatsCritical ? lemma : lemma + suffix);
  }

  List<Statement> inequalities() {
    List<String> names = equations.names();
    return Lists.tabulate(
        2 * names.size(),
        n -> {
          String name = names.get(n / 2);
          boolean susceptible = n / 2 < equations.susceptible().size();
          String side = n % 2 == 0 ? "upper" : "lower";
          return new Statement(
              "barrier." + side + "." + name,
              "the " + side + " solution inequality for " + name + " holds for every ξ",
              tex(name, susceptible, n % 2 == 0),
              lemmas.get((susceptible ? 0 : 2) + n % 2));
        });
  }

  /** A compartment's upper or lower solution inequality. */
  static String tex(String name, boolean susceptible, boolean above) {
    String own = above ? "\\overline" : "\\underline";
    String other = above ? "\\underline" : "\\overline";
    return "\\text{"
        + name.replaceAll("[^\\p{L}\\p{N}]", "\\\\_")
        + ":}\\ "
        + (susceptible ? susceptibleTex(own, other) : infectedTex(own))
        + (above ? " \\le 0" : " \\ge 0");
  }

  private static String susceptibleTex(String s, String i) {
    return "d#S'' - c#S' + \\mu(S^0 - #S) - \\textstyle\\sum g(#S, C*@I)"
        .replace("#S", s + "{S}")
        .replace("@I", i + "{I}");
  }

  private static String infectedTex(String side) {
    return "D#I'' - c#I' - r#I + T#I + \\textstyle\\sum s\\,L*g(#S, C*#I)"
        .replace("#S", side + "{S}")
        .replace("#I", side + "{I}");
  }

  Statement order() {
    return new Statement(
        Envelope.ORDER,
        "each lower solution lies between 0 and its upper solution",
        "0 \\le \\underline{S} \\le \\overline{S} \\le S^0,\\quad 0 \\le \\underline{I} \\le \\overline{I}",
        lemmas.get(4));
  }

  Statement corners() {
    return new Statement(
        "barrier.corners",
        "at a corner an upper solution bends down and a lower one up",
        "\\overline{u}'(\\xi-) \\ge \\overline{u}'(\\xi+),\\quad \\underline{u}'(\\xi-) \\le \\underline{u}'(\\xi+)",
        lemmas.get(5));
  }

  Statement nontrivial() {
    return new Statement(
        "barrier.nontrivial",
        "the barriers tend to the disease-free state at −∞, and exclude it",
        "\\overline{I}(-\\infty) = 0,\\quad \\underline{S}(-\\infty) = S^0,\\quad \\underline{I} \\not\\equiv 0",
        "");
  }
}
