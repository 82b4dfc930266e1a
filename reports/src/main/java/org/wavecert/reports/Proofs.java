package org.wavecert.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.wavecert.reports.latex.Tex;

/**
 * The pages of docs/mathematics as one numbered document, and how to cite a place in it. The build
 * typesets them, so a run only reads an index.
 */
public final class Proofs {
  private static final String PART = "% Part ";

  /**
   * A heading.
   *
   * @param key {@code page} or {@code page#heading}
   * @param title in LaTeX
   * @param needs the numbers of the parts that its reader needs
   */
  private record Place(
      String key, String number, String title, List<String> statements, List<String> needs) {
    List<String> theorems() {
      return statements.stream().filter(name -> name.startsWith("Theorem")).toList();
    }

    /** Its first theorem, or else its only lemma, or else itself. */
    String name() {
      return !theorems().isEmpty()
          ? theorems().get(0)
          : statements.size() == 1 ? statements.get(0) : "Section " + number;
    }
  }

  private static final List<String> INDEX = resource("index.tsv").lines().toList();
  private static final List<Place> PLACES = places();
  public static final String TITLE = "the proofs of wavecert " + Version.number();
  private static final String OF = " of " + TITLE;

  private Proofs() {}

  private static String resource(String name) {
    return new String(Page.resource("proofs/" + name), UTF_8);
  }

  private static List<Place> places() {
    List<Place> places = new ArrayList<>();
    for (String line : INDEX.subList(1, INDEX.size())) {
      String[] cells = line.split("\t", -1);
      places.add(new Place(cells[0], cells[1], cells[2], list(cells[3]), list(cells[4])));
    }
    return List.copyOf(places);
  }

  private static List<String> list(String cell) {
    return cell.isEmpty() ? List.of() : List.of(cell.split(","));
  }

  private static Optional<Place> find(String key) {
    return PLACES.stream().filter(place -> place.key().equals(key)).findFirst();
  }

  private static Place place(String key) {
    return find(key).orElseThrow(() -> new IllegalArgumentException("the proofs have no " + key));
  }

  /** As "Section D of the proofs of wavecert 1.0", for {@code page} or {@code page#heading}. */
  public static String section(String key) {
    return "Section " + place(key).number() + OF;
  }

  /**
   * As "Theorem G.3 of the proofs of wavecert 1.0". On a whole page that is the theorem whose
   * heading is the name, up to any comma; or else the page's only theorem; or else the page.
   */
  public static String theorem(String key, String name) {
    if (key.contains("#")) {
      return place(key).name() + OF;
    }
    String heading = name.split(",", 2)[0].toLowerCase(Locale.ROOT).replace(' ', '-');
    List<String> all =
        PLACES.stream()
            .filter(place -> place.key().equals(key) || place.key().startsWith(key + "#"))
            .flatMap(place -> place.theorems().stream())
            .toList();
    return find(key + "#" + heading)
        .or(() -> find(key + "#the-" + heading))
        .map(place -> place.name() + OF)
        .orElseGet(() -> all.size() == 1 ? all.get(0) + OF : section(key));
  }

  /** As "Theorem G.3", of a source that is ours. */
  public static Optional<String> numberIn(String source) {
    return Optional.of(source).filter(Proofs::isOurs).map(own -> own.replace(OF, ""));
  }

  public static boolean isOurs(String source) {
    return source.endsWith(OF);
  }

  /** Tells two texts apart, even under one version. */
  public static String fingerprint() {
    return INDEX.get(0);
  }

  /** All of it, in LaTeX. */
  public static String document() {
    return document(
        "The proofs of wavecert",
        "This document states the lemmas that the program's checker relies on, and proves each or names the classical theorem that it is. The program proves hypotheses, enclosures and inequalities. The theorems that turn them into a wave, or into its absence, are proved here or cited from a paper.",
        number -> true);
  }

  /** The parts that these sources need, in LaTeX. Empty if none of them is ours. */
  public static Optional<String> appendix(Collection<String> sources) {
    Set<String> parts = new HashSet<>();
    List<Text> names = new ArrayList<>();
    for (Place place : PLACES) {
      List<String> own = new ArrayList<>(place.statements());
      own.add("Section " + place.number());
      own.removeIf(name -> !sources.contains(name + OF));
      own.forEach(name -> names.add(Text.plain(name)));
      for (Place other : own.isEmpty() ? List.<Place>of() : PLACES) {
        if (other.equals(place) || other.key().startsWith(place.key() + "#")) {
          parts.addAll(other.needs());
        }
      }
    }
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            document(
                "From the proofs of wavecert",
                Text.of(
                        "This appendix holds %s, and the sections that lead up to them or that they refer to. The numbers are those of the whole document, which the command `wavecert proofs` prints. That also has the other lemmas by which the program checks their hypotheses.",
                        Text.series(names))
                    .latex(),
                parts::contains));
  }

  private static String document(String title, String opening, Predicate<String> taken) {
    StringBuilder out =
        new StringBuilder(resource("preamble.tex"))
            .append("\\begin{center}{\\Large ")
            .append(title)
            .append("}\n\nThe wavecert project\n\nVersion ")
            .append(Tex.escape(Version.number()))
            .append(", text \\texttt{")
            .append(fingerprint())
            .append("}\\end{center}\n\n")
            .append(opening)
            .append(
                "\nNo program has checked these proofs.\n\nOur numbers start with a letter, and belong to this version. A theorem such as 3.8 is a paper's.\nNames in \\texttt{this type} are the program's checks, keys and classes.\n\n")
            .append(contents(taken));
    for (String part : resource("text.tex").split(PART, -1)) {
      if (!part.isEmpty() && taken.test(part.substring(0, part.indexOf('\n')))) {
        out.append(PART).append(part);
      }
    }
    return out + "\\end{document}\n";
  }

  /** The pages, and under each its theorems. */
  private static String contents(Predicate<String> taken) {
    return PLACES.stream()
        .filter(place -> !place.key().contains("#") || !place.theorems().isEmpty())
        .filter(place -> taken.test(part(place.number())))
        .map(
            place ->
                "\\proofsentry{"
                    + (place.key().contains("#") ? "3.5em" : "0em")
                    + "}{"
                    + place.number()
                    + "}{"
                    + place.title()
                    + (place.theorems().isEmpty()
                        ? ""
                        : " (" + String.join(", ", place.theorems()) + ")")
                    + "}\n")
        .collect(
            Collectors.joining(
                "", "\\section*{Contents}\n{\\setlength{\\parskip}{0pt}\n", "}\n\n"));
  }

  /** G.5 for G.5.1. */
  private static String part(String number) {
    int last = number.lastIndexOf('.');
    return last > number.indexOf('.') ? number.substring(0, last) : number;
  }
}
