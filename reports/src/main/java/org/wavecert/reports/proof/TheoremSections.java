package org.wavecert.reports.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.checks.logic.Application;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.Block;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Section;
import org.wavecert.reports.Text;
import org.wavecert.reports.latex.CheckTex;
import org.wavecert.reports.latex.Lettering;
import org.wavecert.reports.latex.Tex;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.findings.Shown;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.order.OrderTheory;
import org.wavecert.theories.signs.SignTheory;
import org.wavecert.theories.statement.Group;
import org.wavecert.theories.statement.Quantities;

/** A section for each theorem, and a row for each check at the first place that needs it. */
final class TheoremSections {
  private static final List<Text> HEADER =
      Lists.map(List.of("Statement", "Verdict", "Decided by", "Rests on"), Text::plain);
  private static final Text HERE = Text.plain("checked here");

  private final Findings findings;
  private final Set<String> shown = new HashSet<>();

  TheoremSections(Findings findings) {
    this.findings = findings;
  }

  /** The theorems on the case at hand, those that apply first; or else those on other cases. */
  List<Section> theorems(boolean atHand) {
    List<Section> sections = new ArrayList<>();
    List<Application> applications = new ArrayList<>(findings.theorems());
    applications.sort(
        Comparator.comparing((Application a) -> a.verdict() != Verdict.PROVED)
            .thenComparing(a -> verdict(a) != Verdict.PROVED));
    applications.removeIf(
        a -> atHand == (a.r0() == Verdict.REFUTED || a.speed() == Verdict.REFUTED));
    if (!findings.paperApplies()) {
      applications.removeIf(a -> Findings.fromPaper(a.theorem()));
      List<Block> blocks = rest(kind -> Group.of(kind) == Group.HYPOTHESIS);
      if (!blocks.isEmpty()) {
        blocks.add(
            0,
            Block.paragraph("They are not all proved, so none of the paper's theorems is cited."));
        sections.add(new Section("paper", "The paper's hypotheses", blocks));
      }
    }
    applications.forEach(application -> sections.add(section(application)));
    return sections;
  }

  /** The theorems on outbreaks, and the one on all speeds if it does not apply and is wanted. */
  List<Section> onSigns() {
    boolean steep = findings.rests(Theorem.Name.STEEP);
    return Stream.of(
            steep ? OrderTheory.of(findings).attempts() : OrderedFronts.used(findings),
            SignTheory.of(findings).attempts().stream()
                .filter(
                    a ->
                        a.theorem().wave() != Wave.UNDECIDED
                            && a.verdict() != Verdict.PROVED
                            && !findings.conclusion().allSpeeds()
                            && !steep)
                .toList(),
            Outbreaks.used(findings))
        .flatMap(List::stream)
        .map(this::section)
        .toList();
  }

  /** The checks of these kinds that have no row yet. */
  List<Block> rest(Predicate<CheckKind> kinds) {
    List<Block.Row> open = new ArrayList<>();
    List<Block.Row> proved = new ArrayList<>();
    for (Check check : findings.checks()) {
      if (kinds.test(check.kind()) && shown.add(check.id())) {
        (check.proved() ? proved : open).add(row(check));
      }
    }
    return tables(
        open,
        proved,
        Text.of(
            "%s more, proved here", proved.size() == 1 ? "One check" : proved.size() + " checks"));
  }

  /** What is refuted or undecided stays in view, and the rest is folded away. */
  private static List<Block> tables(List<Block.Row> open, List<Block.Row> folded, Text label) {
    List<Block> blocks = new ArrayList<>();
    if (!open.isEmpty()) {
      blocks.add(new Block.Table("checks", HEADER, open));
    }
    if (!folded.isEmpty()) {
      blocks.add(new Block.Fold(label, List.of(new Block.Table("checks", HEADER, folded))));
    }
    return blocks;
  }

  /** A theorem on all speeds applies at those that it speaks of, whichever was given. */
  private Verdict verdict(Application a) {
    return findings.speed().isPresent() ? Findings.whereItSpeaks(a) : a.standing().and(a.r0());
  }

  private Section section(Application a) {
    Theorem theorem = a.theorem();
    String growth =
        findings.thresholds().growth().linear().definesR0()
                || Forms.family(findings.model()) != Family.SYSTEM
            ? "R_0 " + CheckTex.relation(theorem.r0()) + " 1"
            : Lettering.ours("\\sigma(0,0) ", findings.model())
                + CheckTex.relation(theorem.r0())
                + " 0";
    Citation citation = Citation.of(theorem, findings);
    List<Block.Row> rows = new ArrayList<>();
    List<Block.Row> open = new ArrayList<>();
    Map<Verdict, List<Text>> above = new TreeMap<>();
    for (Check check : a.hypotheses()) {
      if (shown.add(check.id())) {
        (check.proved() ? rows : open).add(row(check));
      } else {
        above
            .computeIfAbsent(check.verdict(), v -> new ArrayList<>())
            .add(Text.link(check.id(), "#" + check.id()));
      }
    }
    above.forEach(
        (verdict, links) ->
            (verdict == Verdict.PROVED ? rows : open)
                .add(
                    Block.Row.of(
                        Text.join(", ", links),
                        Text.verdict(verdict),
                        Text.plain("as above"),
                        HERE)));
    if (!theorem.r0().equals(Side.ANY)) {
      (a.r0() == Verdict.UNDECIDED ? open : rows).add(condition(growth, a.r0(), Quantity.R0));
    }
    boolean anySpeed = theorem.speed().size() == Side.values().length;
    String speeds = "c " + CheckTex.relation(theorem.speed()) + " c^*";
    if (!anySpeed
        && findings.theorems().contains(a)
        && a.speed() != Verdict.REFUTED
        && findings.speed().isPresent()
        && findings.thresholds().hasCriticalSpeed()) {
      (a.speed() == Verdict.UNDECIDED ? open : rows)
          .add(condition(speeds, a.speed(), Quantity.C_STAR));
    }
    Verdict verdict = verdict(a);
    // Barriers are proved at the given speed, and say nothing of any other.
    boolean oneSpeed =
        !theorem.isForAllSpeeds() || theorem.obligations().contains(CoreKind.STRUCTURE_DRIFT.of());
    Text scope = oneSpeed ? Text.of("at this speed") : Text.of("for %s", Text.math(speeds));
    Text status =
        switch (verdict) {
          case PROVED -> Text.badge("applies", Text.Tone.GOOD);
          case REFUTED -> Text.badge("does not apply", Text.Tone.NEUTRAL);
          case UNDECIDED -> Text.badge("undecided", Text.Tone.OPEN);
        };
    List<Block> blocks = new ArrayList<>();
    Text source = Text.aside("Source: " + citation.source() + ".");
    blocks.add(
        new Block.Paragraph(
            verdict == Verdict.PROVED
                ? Text.of(
                    "%s %s%s",
                    Text.badge("cited", Text.Tone.NEUTRAL), citation.conclusion(), source)
                : source));
    blocks.addAll(
        tables(
            open,
            rows,
            Text.plain(
                verdict == Verdict.PROVED
                    ? "Its hypotheses, all proved here"
                    : open.isEmpty() ? "Its hypotheses" : "Its other hypotheses")));
    Text heading =
        OrderTheory.of(findings).attempts().contains(a)
            ? Text.of("%s %s", citation.name(), status)
            : theorem.wave() == Wave.UNDECIDED
                ? Text.of("Outbreaks: %s %s", citation.name().toLowerCase(Locale.ROOT), status)
                : Text.of(
                    "%s: %s %s %s",
                    citation.name(),
                    theorem.wave() == Wave.EXISTS ? "a wave" : "no wave",
                    anySpeed && !oneSpeed ? Text.of("for %s", Text.math(growth)) : scope,
                    status);
    return new Section("theorem." + theorem.name().label(), heading, blocks);
  }

  /** A case of R0 or of the speed. That another case holds refutes nothing. */
  private Block.Row condition(String tex, Verdict verdict, Quantity quantity) {
    Enclosure value = findings.quantities().get(quantity);
    return Block.Row.of(
        Text.math(tex),
        verdict == Verdict.REFUTED
            ? Text.badge("not the case", Text.Tone.NEUTRAL)
            : Text.verdict(verdict),
        value == null ? Text.EMPTY : evidence(quantity.label(), value),
        HERE);
  }

  private Block.Row row(Check check) {
    List<Text> evidence = evidence(check);
    SignTheory.of(findings)
        .hypothesis(check.kind())
        .filter(own -> !check.proved() && !own.check().proved())
        .ifPresent(open -> evidence.add(Text.plain(Obstacles.reason(open, findings.model()))));
    String lemma = CheckTex.source(check.proposition(), findings);
    String source = lemma.isEmpty() ? "" : " · " + lemma;
    return new Block.Row(
        check.id(),
        List.of(
            Text.math(CheckTex.of(check.proposition(), findings.model()))
                .then(Text.aside(check.id() + source)),
            Text.verdict(check.verdict()),
            evidence.isEmpty() ? Text.plain("—") : Text.lines(evidence),
            HERE));
  }

  /** What decides a check, a line for each part. */
  static List<Text> evidence(Check check) {
    List<Text> evidence = new ArrayList<>();
    if (!check.counterexample().isEmpty()) {
      evidence.add(Text.strong("fails at " + Summary.counterexample(check.counterexample())));
    }
    if (!Shown.method(check).isEmpty()) {
      evidence.add(Text.plain(Shown.method(check)));
    }
    List<Map.Entry<String, Enclosure>> all = List.copyOf(Shown.evidence(check).entrySet());
    all.subList(0, Math.min(all.size(), 8))
        .forEach(entry -> evidence.add(evidence(entry.getKey(), entry.getValue())));
    if (all.size() > 8) {
      evidence.add(Text.plain("and " + (all.size() - 8) + " more"));
    }
    return evidence;
  }

  private static Text evidence(String label, Enclosure value) {
    Optional<Quantity> symbol = Quantities.parse(label);
    Enclosure brief = Numbers.brief(value, symbol.isPresent() ? 8 : 6);
    return Text.of(
        "%s %s\u00A0%s",
        symbol.map(q -> Text.math(Tex.quantity(q))).orElse(Text.plain(label)),
        brief.lo().compareTo(brief.hi()) == 0 ? "=" : "∈",
        Numbers.text(brief).replace(' ', '\u00A0').replace('-', '−'));
  }
}
