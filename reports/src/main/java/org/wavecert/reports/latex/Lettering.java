package org.wavecert.reports.latex;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Equations;
import org.wavecert.certificates.model.Model;
import org.wavecert.reports.Text;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.GeneralForm;

/**
 * One meaning for each symbol. The few that every theorem needs stay ours, and a user's name like
 * one of them gets a tilde. Any other letter is the user's, and ours then changes its face.
 */
public final class Lettering {
  private static final Set<String> TAKEN =
      Set.of(
          "c",
          "t",
          "x",
          "\\xi",
          "\\rho",
          "\\lambda",
          "\\Theta",
          "R_{0}",
          "\\lambda_{1}",
          "\\lambda_{2}");

  /** Words and subscripts are passed over. The group is a letter. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\\\(?:text|operatorname|mathrm)\\{[^}]*}|\\\\mathcal \\w|R_0|_\\{[^}]*}|_\\w|(\\\\[A-Za-z]+|[A-Za-z])");

  private Lettering() {}

  static boolean isTaken(String tex) {
    return TAKEN.contains(tex);
  }

  private static Stream<String> names(Model model) {
    Equations equations = model.formulation().equations();
    return Stream.of(
            model.parameters().keySet(),
            equations.rates().keySet(),
            equations.terms().keySet(),
            equations.kernels().keySet(),
            Forms.ownBarriers(model).constants().keySet())
        .flatMap(Set::stream);
  }

  /** Says which names have a tilde, if any has. */
  public static Optional<Text> renamed(Model model) {
    List<Text> changes =
        names(model)
            .filter(name -> isTaken(Tex.letters(name)))
            .map(name -> Text.of("%s as %s", Text.code(name), Text.math(Tex.name(name))))
            .toList();
    return Optional.of(changes)
        .filter(all -> !all.isEmpty())
        .map(
            all ->
                Text.of(
                    "To keep them apart from the symbols of the wave, we write the model's %s.",
                    Text.series(all)));
  }

  /**
   * Mathematics that holds none of the user's names, with each letter that is one in another face.
   */
  public static String ours(String tex, Model model) {
    Set<String> used = model.derived(Used.class, Lettering::used).letters();
    return TOKEN
        .matcher(tex)
        .replaceAll(
            token -> {
              String letter = token.group();
              boolean clashes = token.group(1) != null && !isTaken(letter) && used.contains(letter);
              return Matcher.quoteReplacement(
                  clashes
                      ? (letter.length() > 1 ? "{\\boldsymbol{" : "{\\mathsf{") + letter + "}}"
                      : letter);
            });
  }

  private record Used(Set<String> letters) {}

  private static Used used(Model model) {
    Set<String> used =
        names(model).map(Tex::letters).collect(Collectors.toCollection(HashSet::new));
    // The state ahead is E₀.
    if (used.contains("E_{0}")) {
      used.add("E");
    }
    // The general form's S and I are the model's own, if it calls them so.
    for (GeneralForm.Infection<Expr> e :
        Forms.general(model)
            .map(general -> Forms.generalForm(general).infections())
            .orElse(List.of())) {
      used.remove(e.incidence().susceptible().equals("S") ? "S" : "");
      used.remove(e.incidence().infected().equals("I") ? "I" : "");
    }
    return new Used(used);
  }

  /** The same for a sentence, whose mathematics stands between dollars. */
  public static String sentence(String pattern, Model model) {
    return Pattern.compile("\\$[^$]*\\$")
        .matcher(pattern)
        .replaceAll(math -> Matcher.quoteReplacement(ours(math.group(), model)));
  }
}
