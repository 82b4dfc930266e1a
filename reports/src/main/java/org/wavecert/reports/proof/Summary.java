package org.wavecert.reports.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Conclusion;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.verdict.Check;
import org.wavecert.formats.Speeds;
import org.wavecert.formats.Units;
import org.wavecert.formats.certificate.Phrasing;
import org.wavecert.formats.certificate.Wording;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Terminal;
import org.wavecert.reports.Text;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.statement.Group;

/** Findings as a short table for the terminal. */
public final class Summary {
  /** Past this many, the proved checks of one family, such as barrier.lower.*, share a row. */
  private static final int LONGEST = 14;

  private static final Map<Quantity, String> SYMBOLS =
      Map.of(
          Quantity.C_STAR,
          "c*",
          Quantity.LAMBDA_STAR,
          "λ*",
          Quantity.LAMBDA_1,
          "λ₁",
          Quantity.LAMBDA_2,
          "λ₂");

  private static final Map<Group, String> TOPICS =
      Map.of(
          Group.LINEAR,
          " on the linearised system",
          Group.ENCLOSURE,
          " of the bounds above",
          Group.STRUCTURE,
          " on the signs in the equations",
          Group.INCIDENCE,
          " on the incidence",
          Group.BARRIER,
          " of the upper and lower solutions, on the whole line",
          Group.TUBE,
          " of the tube",
          Group.ORDER,
          " that the system keeps order",
          Group.CONTRACTION,
          " of the tube, on the whole line");

  private Summary() {}

  /** The title, the claim, the enclosures, the checks and what is cited. */
  public static String of(Findings f) {
    return of(f, Units.NONE);
  }

  public static String of(Findings f, Units units) {
    StringBuilder out = new StringBuilder();
    String title = f.model().title();
    out.append(Terminal.safe(title.isBlank() ? "" : title + "  "))
        .append('[')
        .append(Forms.family(f.model()).label())
        .append("]\n\n");
    Headline.of(f, units).forEach(line -> out.append(Terminal.paragraph(line.plain())));
    out.append('\n').append(quantities(f.speed(), f.quantities(), f.model()));
    if (!Phrasing.isOfInfection(f.model()) && f.quantity(Quantity.R0).isPresent()) {
      Phrasing.whichR0(f.model())
          .ifPresent(words -> out.append(Terminal.paragraph(words)).append('\n'));
    }
    out.append(checks(Lists.map(f.checks(), Check::stated)));
    out.append('\n').append(conclusion(f.conclusion(), f.quantities(), f.model()));
    String cited =
        Stream.of(
                Answer.support(f),
                Answer.furtherSupport(f),
                Outbreaks.sentence(f).plain().isEmpty()
                    ? Text.EMPTY
                    : Text.of("The report says what an outbreak is."))
            .map(Text::plain)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(" "));
    out.append(cited.isEmpty() ? "" : Terminal.paragraph(cited));
    return out.toString();
  }

  /** Just what a certificate states, which may be less than its witnesses prove. */
  public static String of(Certificate c) {
    String tube =
        c.front()
            .map(
                front ->
                    "A true wave lies in the tube, of relative width at most "
                        + Enclosure.text(front.width())
                        + " on "
                        + (front.wholeLine()
                            ? "the whole line"
                            : Enclosure.text(front.from()) + " ≤ ξ ≤ " + Enclosure.text(front.to()))
                        + ".\n")
            .orElse("");
    return quantities(c.speed(), c.quantities(), c.model())
        + checks(c.checks())
        + "\n"
        + conclusion(c.conclusion(), c.quantities(), c.model())
        + tube;
  }

  private static String conclusion(Conclusion c, Map<Quantity, Enclosure> quantities, Model model) {
    Wave wave = c.wave();
    return "wave: "
        + wave.label()
        + (wave == Wave.EXISTS
            ? "    behind the front: "
                + (c.behind() == Behind.ENDEMIC && !Phrasing.isOfInfection(model)
                    ? "persists"
                    : c.behind().label())
            : "")
        + c.kind().map(kind -> "    front: " + kind.label()).orElse("")
        + (quantities.containsKey(Quantity.C_STAR)
            ? "    c* is: " + (c.minimal() ? "minimal" : "linear")
            : "")
        + (c.allSpeeds() ? "    all speeds: yes" : "")
        + (c.outbreak() == Fate.NOT_CLAIMED ? "" : "    outbreak: " + c.outbreak().label())
        + "\n";
  }

  private static String quantities(
      Optional<Speed> speed, Map<Quantity, Enclosure> quantities, Model model) {
    List<List<String>> rows = new ArrayList<>();
    quantities.forEach(
        (name, value) ->
            rows.add(
                List.of(
                    name.kind() == Quantity.Kind.ENDEMIC && !Phrasing.isOfInfection(model)
                        ? name.compartment() + "*"
                        : SYMBOLS.getOrDefault(name, name.label()),
                    Numbers.text(Numbers.brief(value)))));
    speed.ifPresent(c -> rows.add(List.of("speed", Speeds.text(c))));
    return rows.isEmpty() ? "" : Terminal.table(rows) + "\n";
  }

  private static String checks(List<Certificate.Stated> checks) {
    Map<Group, Integer> proved = new HashMap<>();
    for (Certificate.Stated check : checks) {
      proved.merge(family(check), check.verdict() == Verdict.PROVED ? 1 : 0, Integer::sum);
    }
    List<List<String>> rows = new ArrayList<>();
    Set<Group> shared = new HashSet<>();
    for (Certificate.Stated check : checks) {
      Group family = family(check);
      int alike = proved.getOrDefault(family, 0);
      boolean routine =
          family == Group.ENCLOSURE
              || family == Group.LINEAR
              || (family == Group.STRUCTURE && alike > 2)
              || (checks.size() > LONGEST
                  && family != Group.HYPOTHESIS
                  && family != Group.THRESHOLD);
      if (check.verdict() != Verdict.PROVED || !routine || alike < 2) {
        rows.add(List.of(check.verdict().label(), check.id(), Wording.of(check.proposition())));
      } else if (shared.add(family)) {
        long all = checks.stream().filter(other -> family(other) == family).count();
        rows.add(
            List.of(
                "proved",
                family.name().toLowerCase(Locale.ROOT) + ".*",
                (alike == all ? "all " : alike + " of ")
                    + all
                    + " checks"
                    + TOPICS.getOrDefault(family, "")));
      }
      if (!check.counterexample().isEmpty()) {
        rows.add(List.of("", "", "fails at " + counterexample(check.counterexample())));
      }
    }
    return Terminal.table(rows);
  }

  private static Group family(Certificate.Stated check) {
    return Group.of(check.proposition().kind());
  }

  static String counterexample(Map<String, String> where) {
    StringJoiner text = new StringJoiner(", ");
    where.forEach((key, value) -> text.add(key + " = " + value));
    return text.toString();
  }
}
