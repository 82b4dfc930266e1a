package org.wavecert.reports;

import java.util.ArrayList;
import java.util.List;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.Findings;

/** The result as a paragraph to paste into a paper. It needs no package. */
final class LatexParagraph {
  private LatexParagraph() {}

  static String of(Findings f) {
    List<Text> sentences = new ArrayList<>();
    List<String> parameters = ModelSection.parameters(f.model());
    if (!parameters.isEmpty() && parameters.size() <= 30) {
      sentences.add(Text.of("Let %s.", Text.series(Lists.map(parameters, Text::math))));
    }
    List<Text> enclosures = new ArrayList<>();
    f.quantities()
        .forEach(
            (name, value) ->
                enclosures.add(
                    Text.math(Tex.quantity(name) + " " + Tex.membership(Numbers.brief(value)))));
    if (!enclosures.isEmpty()) {
      sentences.add(
          Text.of(
              "A computation in interval arithmetic with wavecert proves that %s.",
              Text.series(enclosures)));
      sentences.add(
          Text.of(
              "Here $R_0$ is the spectral radius of the next-generation matrix%s.",
              f.quantities().containsKey("lambda_1")
                  ? Text.of(", and $\\lambda_1$ is the rate of decay ahead of the front")
                  : Text.EMPTY));
    }
    sentences.add(Answer.sentence(f));
    f.theorem()
        .ifPresent(
            theorem ->
                sentences.add(
                    Text.of(
                        "%s This rests on the following, whose hypotheses the same computation verifies: %s.",
                        theorem.conclusion(), Answer.citation(theorem))));
    if (f.front().isPresent()) {
      sentences.add(Answer.tube(f));
    }
    if (f.model().hasRanges()) {
      sentences.add(Text.of("The enclosures hold for all parameters in the given ranges."));
    }
    if (f.limitingCase()) {
      sentences.add(Text.of("This is a limiting case of that paper's setting."));
    }
    return String.join("\n", Lists.map(sentences, Text::latex)) + "\n";
  }
}
