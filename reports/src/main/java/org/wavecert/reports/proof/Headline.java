package org.wavecert.reports.proof;

import java.util.ArrayList;
import java.util.List;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.verdict.Side;
import org.wavecert.formats.Units;
import org.wavecert.reports.Invasions;
import org.wavecert.reports.Text;
import org.wavecert.reports.latex.Lettering;
import org.wavecert.reports.latex.Tex;
import org.wavecert.theories.findings.Findings;

/**
 * The claim in a few lines. The terminal and the report lead with them, and they are the items of
 * the theorem in LaTeX.
 */
final class Headline {
  private Headline() {}

  /** The answer comes first, whether or not it asserts anything. */
  static List<Text> of(Findings f, Units units) {
    List<Text> lines = new ArrayList<>(List.of(wave(f, units)));
    lines.addAll(beside(f));
    addIfAny(lines, Outbreaks.sentence(f));
    return lines;
  }

  /** Only what is proved. */
  static List<Text> proved(Findings f, Units units) {
    List<Text> lines = of(f, units);
    return lines.subList(f.theorem().isPresent() ? 0 : 1, lines.size());
  }

  private static void addIfAny(List<Text> lines, Text line) {
    if (!line.plain().isEmpty()) {
      lines.add(line);
    }
  }

  private static List<Text> beside(Findings f) {
    List<Text> lines = new ArrayList<>();
    addIfAny(lines, Answer.tube(f));
    addIfAny(lines, Text.plain(Invasions.family(f)));
    addIfAny(lines, OrderedFronts.waves(f));
    if (f.speed().isPresent() && f.conclusion().allSpeeds()) {
      lines.add(Text.of("There is a wave if and only if $c \\ge c^*$%s.", among(f)));
    } else if (!f.isMinimal() && f.conclusion().allSpeeds()) {
      lines.add(
          Text.of(
              "There is a wave if and only if %s%s.",
              Text.math("c \\ge " + Tex.quantity(Quantity.FRONT_SPEED)), among(f)));
    } else if (f.isMinimal() && f.wave() == Wave.EXISTS && !f.conclusion().allSpeeds()) {
      lines.add(
          Text.of("At no speed $0 < c < c^*$ is there a wave in which %s.", positive(f.model())));
    }
    return lines;
  }

  /** Other waves may run backwards, or do without the infected. */
  private static Text among(Findings f) {
    return Text.of(", of those with $c > 0$ in which %s", positive(f.model()));
  }

  private static Text wave(Findings f, Units units) {
    Text answer =
        f.speed().isEmpty()
                && f.isMinimal()
                && f.conclusion().allSpeeds()
                && !f.rests(Theorem.Name.STEEP)
            ? Text.of(
                "%s That is of waves with $c > 0$ in which %s.",
                Answer.sentence(f, units), positive(f.model()))
            : Answer.sentence(f, units);
    return f.theorem()
        .map(
            t ->
                Text.of(
                    "%s %s%s",
                    answer,
                    t.wave() == Wave.EXISTS
                        ? profile(f, t)
                        : Text.of("More exactly, %s", lowered(Citation.of(t, f).conclusion())),
                    f.model().hasRanges()
                        ? " This holds for all parameters in the given ranges."
                        : ""))
        .orElse(answer);
  }

  /** What the deciding theorem says of the profile, at the speeds that it speaks of. */
  private static Text profile(Findings f, Theorem theorem) {
    Model model = f.model();
    String start =
        theorem.name() == Theorem.Name.STEEP
            ? "At that speed there is"
            : f.speed().isPresent()
                ? "There is"
                : Side.ABOVE.isSure(theorem.speed())
                    ? "For each $c > c^*$ there is"
                    : "For each such speed there is";
    String ahead = start + " a profile $\\Phi$ with $\\Phi(-\\infty) = E_0$, the state ahead";
    boolean persists = theorem.behind() == Behind.ENDEMIC;
    if (Findings.fromPaper(theorem)) {
      return say(
          model,
          ahead + (persists ? ", and $\\Phi(+\\infty) = E^*$, %s." : ", which ends in %s."),
          Citation.limit(model));
    }
    return switch (theorem.name()) {
      case WHOLE_LINE, STEEP ->
          say(
              model,
              ahead
                  + ", and $\\Phi(+\\infty) = "
                  + (persists ? "E^*" : "E_\\infty")
                  + "$, an equilibrium. Along it %s%s.",
              positive(model),
              say(
                  model,
                  theorem.behind() == Behind.NOT_CLAIMED
                      ? ""
                      : persists ? ", as at $E^*$" : ", with the limit 0"));
      case ALL_SPEEDS ->
          say(
              model,
              ahead + ", along which %s. It is bounded; nothing is claimed of its limit behind.",
              positive(model));
      case OWN_SANDWICH ->
          say(
              model,
              ahead
                  + ", between the given upper and lower solutions. It is bounded and not constant; nothing is claimed of its limit behind.");
      default ->
          say(
              model,
              ahead + ". It is bounded and not constant; nothing is claimed of its limit behind.");
    };
  }

  private static String lowered(String sentence) {
    return Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
  }

  private static Text say(Model model, String pattern, Object... values) {
    return Text.of(Lettering.sentence(pattern, model), values);
  }

  static Text positive(Model model) {

    List<Text> names = Lists.map(model.system().infected(), c -> Text.name(c.name()));
    return names.size() > 4
        ? Text.of("the infected are positive")
        : Text.of("%s %s positive", Text.series(names), names.size() == 1 ? "is" : "are");
  }

  /** What the lines take for granted: the state ahead, and what a wave is. */
  static Text setting(Findings f) {
    Model model = f.model();
    List<String> names = model.system().names();
    String state =
        names.size() > 12
            ? ""
            : names.size() == 1
                ? " " + Tex.name(names.get(0))
                : "(" + String.join(", ", Lists.map(names, Tex::name)) + ")";
    return Text.of(
        "%s %s",
        say(
            model,
            "Write $E_0$ for the state ahead. A travelling wave of the speed %s is a solution %s, with %s, whose profile $\\Phi$ is bounded, nowhere negative and not constant, and has $\\Phi(-\\infty) = E_0$.",
            Text.math(f.rests(Theorem.Name.STEEP) ? "c" : "c > 0"),
            Text.math(
                (state.isEmpty() ? "" : state + "(x,t) = ") + Lettering.ours("\\Phi(\\xi)", model)),
            Text.math(
                model.formulation().equations().rightward() ? "\\xi = ct - x" : "\\xi = x + ct")),
        f.isMinimal() || f.quantity(Quantity.MINIMAL_SPEED).isPresent()
            ? Text.of(
                "The minimal speed is the infimum of the speeds $c > 0$ of the waves in which %s everywhere.",
                positive(model))
            : Text.EMPTY);
  }
}
