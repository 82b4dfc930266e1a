package org.wavecert.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.checks.Findings;
import org.wavecert.checks.theorem.Theorem;

/** The result as a paragraph to paste into a paper. It needs no package. */
final class LatexParagraph {
  private LatexParagraph() {}

  static String of(Findings f) {
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    List<String> parameters = ModelSection.parameters(f.model(), List.of());
    if (!parameters.isEmpty() && parameters.size() <= 30) {
      lines.add(Text.of("Let %s.", Text.series(Lists.map(parameters, Text::math))).latex());
    }
    Lettering.renamed(f.model()).ifPresent(sentence -> lines.add(sentence.latex()));
    if (!f.quantities().isEmpty()) {
      lines.add(
          "A computation in interval arithmetic with wavecert proves"
              + (f.model().hasRanges() ? ", for all parameters in the given ranges," : "")
              + " that");
      StringJoiner rows =
          new StringJoiner(", \\\\\n", "\\[ \\begin{array}{r@{}l}\n", ",\n\\end{array} \\]");
      f.quantities()
          .forEach(
              (name, value) ->
                  rows.add(
                      "  "
                          + Tex.quantity(name, f.model())
                          + " & {} "
                          + Tex.membership(Numbers.brief(value))));
      lines.add(rows.toString()).add(legend(f).latex());
    }
    lines.add(Answer.sentence(f).latex());
    f.theorem()
        .map(theorem -> Citation.of(theorem, f))
        .ifPresent(
            theorem ->
                lines
                    .add(Tex.escape(theorem.conclusion()))
                    .add(
                        Tex.escape(
                            "This rests on the following, whose hypotheses the same computation verifies: "
                                + theorem.inFull()
                                + ".")));
    if (f.front().isPresent()) {
      lines.add(Answer.tube(f).latex());
    }
    Stream.of(
            Answer.allSpeeds(f),
            Outbreaks.sentence(f),
            Outbreaks.meaning(f),
            Answer.furtherSupport(f))
        .filter(text -> !text.plain().isEmpty())
        .forEach(text -> lines.add(text.latex()));
    if (f.limitingCase()) {
      lines.add("This is a limiting case of that paper's setting.");
    }
    return lines.toString();
  }

  static Text legend(Findings f) {
    Set<Quantity> names = f.quantities().keySet();
    List<Text> parts = new ArrayList<>();
    if (names.contains(Quantity.R0)) {
      parts.add(Text.of("$R_0$ is the spectral radius of the next-generation matrix"));
    }
    if (names.contains(Quantity.C_STAR)) {
      parts.add(
          Text.of(
              f.thresholds().hasCriticalSpeed()
                  ? "$c^*$ is the least speed at which the characteristic equation has a positive root"
                  : "$c^*$ is the largest of the linear speeds that the growing blocks of infected compartments have on their own, which coupled blocks can outrun"));
    }
    if (names.stream().anyMatch(name -> name.kind() == Quantity.Kind.AHEAD)) {
      parts.add(Text.of("the superscript 0 marks the state ahead of the front"));
    }
    if (names.contains(Quantity.LAMBDA_STAR)) {
      parts.add(Text.of("$\\lambda^*$ is the double root of the characteristic equation at $c^*$"));
    }
    if (names.contains(Quantity.MINIMAL_SPEED)) {
      parts.add(
          Text.of(
              "%s is the infimum of the speeds of waves%s",
              Text.math(Tex.quantity(Quantity.MINIMAL_SPEED)),
              f.order().applies(Theorem.Name.TAKES_HOLD) ? " between the two states" : ""));
    }
    if (names.contains(Quantity.FRONT_SPEED)) {
      parts.add(
          Text.of(
              "%s is the speed of the certified front",
              Text.math(Tex.quantity(Quantity.FRONT_SPEED))));
    }
    if (names.contains(Quantity.SPREADING_SPEED)) {
      parts.add(
          Text.of(
              "%s is the speed of an %soutbreak",
              Text.math(Tex.quantity(Quantity.SPREADING_SPEED)),
              f.order().applies(Theorem.Name.ONLY_SPEED) ? "established " : ""));
    }
    if (names.contains(Quantity.LAMBDA_1)) {
      parts.add(
          Text.of(
              names.contains(Quantity.LAMBDA_2)
                  ? "$\\lambda_1 < \\lambda_2$ are its roots at $c$"
                  : "$\\lambda_1$ is its least root at $c$"));
    }
    if (names.stream().anyMatch(name -> name.kind() == Quantity.Kind.ENDEMIC)) {
      parts.add(Text.of("the starred compartments form a positive equilibrium"));
    }
    if (names.stream().anyMatch(name -> name.kind() == Quantity.Kind.PEAK)) {
      parts.add(
          Text.of(
              "the limits, suprema and infima are those of the wave below, and a trough is the infimum behind the peak"));
    }
    return Text.of("where %s.", Text.series(parts));
  }
}
