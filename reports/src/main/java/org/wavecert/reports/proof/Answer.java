package org.wavecert.reports.proof;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.FrontKind;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.ReactionSystem.Marking;
import org.wavecert.checks.logic.Application;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Side;
import org.wavecert.formats.Units;
import org.wavecert.formats.certificate.Phrasing;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Proofs;
import org.wavecert.reports.Text;
import org.wavecert.reports.latex.Tex;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.paper.PaperTheory;
import org.wavecert.theories.signs.NoGrowthTheory;
import org.wavecert.theories.statement.Group;
import org.wavecert.theories.statement.TheoryKind;

/** What was found, in sentences that say no more than the theorems do. */
public final class Answer {
  private Answer() {}

  /** The answer, and then the unit of its speeds if it names any. */
  public static Text sentence(Findings f, Units units) {
    boolean speeds =
        f.speed().isPresent()
            || f.rests(Theorem.Name.STEEP)
            || f.quantity(Quantity.C_STAR).isPresent();
    return speeds && !units.speed().isEmpty()
        ? Text.of("%s Speeds are in %s.", sentence(f), units.speed())
        : sentence(f);
  }

  /** The answer in one sentence. */
  public static Text sentence(Findings f) {
    return switch (f.wave()) {
      case EXISTS -> exists(f);
      case NONE -> none(f);
      case NOT_COVERED ->
          Text.of("The theorems at hand do not say whether a wave exists%s: %s.", at(f), gap(f));
      case MIXED ->
          Text.of(
              "The answer changes within the parameter ranges, which hold both cases%s.",
              straddle(f));
      case UNDECIDED -> Text.of("It is undecided whether a wave exists%s: %s.", at(f), open(f));
    };
  }

  /** Where the deciding theorem comes from; empty without one. */
  public static Text support(Findings f) {
    return f.theorem()
        .map(
            t ->
                Text.of(
                    "The hypotheses are proved here; the theorem is cited: %s.",
                    Citation.of(t, f).inFull()))
        .orElse(Text.EMPTY);
  }

  /**
   * The theorems beside the deciding one that the statements on all speeds and on outbreaks rest
   * on.
   */
  static List<Citation> further(Findings f) {
    Set<Citation> cited = new LinkedHashSet<>();
    if (f.isMinimal()
        || (f.quantity(Quantity.MINIMAL_SPEED).isPresent()
            && !f.applies(Theorem.Name.LEAST_SPEED))) {
      f.theorems().stream()
          .map(Application::theorem)
          .filter(t -> t.name() == Theorem.Name.NO_SLOW_WAVE)
          .forEach(t -> cited.add(Citation.of(t, f)));
      Stream.of(Side.AT, Side.ABOVE)
          .flatMap(side -> f.waves(side).stream())
          .forEach(t -> cited.add(Citation.of(t, f)));
    }
    OrderedFronts.used(f).forEach(a -> cited.add(Citation.of(a.theorem(), f)));
    cited.addAll(Outbreaks.cited(f));
    f.theorem().ifPresent(t -> cited.remove(Citation.of(t, f)));
    return List.copyOf(cited);
  }

  /** The deciding theorem, and then those. */
  static List<Citation> cited(Findings f) {
    return Stream.concat(f.theorem().map(t -> Citation.of(t, f)).stream(), further(f).stream())
        .toList();
  }

  /** Those beside it, in a sentence; empty if there are none. */
  public static Text furtherSupport(Findings f) {
    Map<String, List<Text>> names = new LinkedHashMap<>();
    for (Citation c : further(f)) {
      Optional<String> number = Proofs.numberIn(c.source());
      names
          .computeIfAbsent(
              number.isPresent() ? Proofs.TITLE : c.source(), source -> new ArrayList<>())
          .add(Text.of("“%s”%s", c.name(), number.map(n -> " (" + n + ")").orElse("")));
    }
    List<Text> cited = new ArrayList<>();
    names.forEach((source, own) -> cited.add(Text.of("%s, of %s", Text.series(own), source)));
    return cited.isEmpty()
        ? Text.EMPTY
        : Text.of(
            "%s, with their hypotheses proved here: %s.",
            f.theorem().isPresent() ? "Also cited" : "Cited", Text.join("; ", cited));
  }

  /**
   * c* is called minimal only if slower waves are ruled out, and a wave is proved at it or at every
   * speed above.
   */
  public static String speedName(Findings f) {
    return f.isMinimal() ? "minimal speed" : "linear speed";
  }

  /** A warning against taking c* for the front's speed, unless no front can be faster. */
  public static Optional<String> linearOnly(Findings f) {
    return f.quantity(Quantity.C_STAR)
        .filter(
            c -> !f.isMinimal() && !NoGrowthTheory.boundsTheSpeed(f.thresholds().growth().linear()))
        .map(
            c ->
                "c_star is only the linear speed. This model is not shown to stay below one irreducible linearisation, so its front may be faster, and its minimal speed higher.");
  }

  /** The tube's statement; empty without a tube. */
  public static Text tube(Findings f) {
    return f.front()
        .map(
            front ->
                front.wholeLine()
                    ? Text.of(
                        "The profile lies in a tube of relative width at most %s on the whole line.",
                        bound(front.width()))
                    : Text.of(
                        "Some wave of this speed lies in a tube of relative width at most %s on %s.",
                        bound(front.width()), Text.math(window(front))))
        .orElse(Text.EMPTY);
  }

  /** An upper bound, to two digits. */
  public static Text bound(BigDecimal value) {
    String text = Enclosure.text(Numbers.above(value));
    return Text.math(text.contains("e") ? text.replace("e", "{\\times}10^{") + "}" : text);
  }

  /** The width is relative to the largest values on the window, so the window is given exactly. */
  private static String window(Certificate.Front front) {
    return Tex.number(front.from()) + " \\le \\xi \\le " + Tex.number(front.to());
  }

  private static Text steep(Findings f) {
    Enclosure c = f.quantity(Quantity.FRONT_SPEED).orElseThrow();
    return Text.of(
        "A %s front exists, with the speed %s%s.",
        f.conclusion().kind().map(FrontKind::label).orElse("steep"),
        Text.math(Tex.quantity(Quantity.FRONT_SPEED) + " " + Tex.membership(Numbers.brief(c, 12))),
        f.quantity(Quantity.C_STAR).filter(linear -> linear.hi().compareTo(c.lo()) < 0).isPresent()
            ? Text.of(", above the linear speed %s", value(f, Quantity.C_STAR))
            : Text.plain(
                c.hi().signum() < 0
                    ? ": it retreats, and the state ahead gains ground"
                    : c.lo().signum() > 0 ? "" : ": it stands still, or nearly so"));
  }

  private static Text exists(Findings f) {
    if (f.rests(Theorem.Name.STEEP)) {
      return steep(f);
    }
    String verb =
        f.theorem()
                .filter(
                    t ->
                        Findings.fromPaper(t)
                            || t.name() == Theorem.Name.WHOLE_LINE
                            || t.name() == Theorem.Name.ALL_SPEEDS)
                .isPresent()
            ? "exists"
            : "leaves the state ahead";
    if (f.speed().isEmpty() && f.conclusion().allSpeeds()) {
      return Text.of(
          "A travelling wave exists if and only if $c \\ge c^*$, with the minimal speed %s.",
          value(f, Quantity.C_STAR));
    }
    if (f.speed().isEmpty()) {
      return Text.of(
          "A travelling wave %s at every speed above the %s %s.",
          verb, speedName(f), value(f, Quantity.C_STAR));
    }
    if (f.speed().get() instanceof Speed.Critical) {
      return Text.of(
          "A travelling wave %s at exactly the %s %s.",
          verb, speedName(f), value(f, Quantity.C_STAR));
    }
    Set<Side> side = f.thresholds().speed();
    if (side.size() > 1 || !f.thresholds().hasCriticalSpeed()) {
      return Text.of("A travelling wave %s%s.", verb, at(f));
    }
    return Text.of(
        "A travelling wave %s%s, %s the %s %s.",
        verb,
        at(f),
        side.contains(Side.AT) ? "which is" : side.contains(Side.ABOVE) ? "above" : "below",
        speedName(f),
        value(f, Quantity.C_STAR));
  }

  private static Text none(Findings f) {
    Set<Side> r0 = f.thresholds().r0();
    if (r0.contains(Side.ABOVE)) {
      return Text.of(
          "No travelling wave exists%s, below the %s %s, in which %s.",
          at(f), speedName(f), value(f, Quantity.C_STAR), Headline.positive(f.model()));
    }
    String what =
        f.paperApplies()
            ? "No travelling wave exists"
            : "No bounded travelling wave carries infection";
    if (!f.thresholds().growth().linear().definesR0()) {
      return Text.of("%s at any speed $c > 0$, since a small introduction does not grow.", what);
    }
    if (r0.equals(Set.of(Side.AT))) {
      return Text.of("%s at any speed $c > 0$, since $R_0 = 1$ exactly.", what);
    }
    return Text.of(
        "%s at any speed $c > 0$, since %s is %s 1.",
        what, value(f, Quantity.R0), r0.size() == 1 ? "below" : "at most");
  }

  private static Text gap(Findings f) {
    Set<Side> speed = f.thresholds().speed();
    List<Text> refuted = ids(f, Verdict.REFUTED);
    Text failed =
        Text.of("%s %s refuted", Text.series(refuted), refuted.size() == 1 ? "is" : "are");
    if (f.speed().isPresent() && speed.equals(Set.of(Side.BELOW))) {
      Text below = Text.of("that is below the linear speed %s", value(f, Quantity.C_STAR));
      return refuted.isEmpty() ? below : Text.of("%s, and %s", below, failed);
    }
    if (!refuted.isEmpty()) {
      return failed;
    }
    if (f.check(TheoryKind.RANGE_MIXED_ANSWERS).isPresent()) {
      return Text.of("they cover only a part of the ranges");
    }
    if (f.thresholds().r0().equals(Set.of(Side.AT))) {
      return Text.of(
          f.thresholds().growth().linear().definesR0()
              ? "$R_0 = 1$ exactly"
              : "a small introduction neither grows nor dies out in the linearisation");
    }
    if (f.thresholds().hasCriticalSpeed() && !speed.equals(Set.of(Side.AT))) {
      return Text.of("none of them gives one above the linear speed %s", value(f, Quantity.C_STAR));
    }
    return speed.equals(Set.of(Side.AT))
        ? Text.of("they leave open the case of exactly %s", value(f, Quantity.C_STAR))
        : Text.of("they leave this case open");
  }

  private static Text straddle(Findings f) {
    return f.thresholds().r0().size() > 1 && !f.thresholds().growth().linear().definesR0()
        ? Text.EMPTY
        : f.thresholds().r0().size() > 1
            ? Text.of(": %s", value(f, Quantity.R0))
            : Text.of("%s: %s", at(f), value(f, Quantity.C_STAR));
  }

  private static Text open(Findings f) {
    if (f.check(CoreKind.THRESHOLD_SPEED).filter(check -> !check.proved()).isPresent()
        && f.quantities().containsKey(Quantity.C_STAR)) {
      return Text.of(
          f.model().hasRanges()
              ? "that is not proved to lie on one side of %s"
              : "that is too close to %s",
          value(f, Quantity.C_STAR));
    }
    List<Text> undecided = ids(f, Verdict.UNDECIDED);
    return undecided.isEmpty()
        ? Text.of("a theorem's hypotheses are not all settled")
        : Text.of("%s could be neither proved nor refuted", Text.series(undecided));
  }

  private static List<Text> ids(Findings f, Verdict verdict) {
    List<Text> ids = new ArrayList<>();
    for (Check check : f.checks()) {
      if (check.verdict() == verdict) {
        ids.add(Text.link(check.id(), "#" + check.id()));
      }
    }
    if (ids.size() > 4) {
      int more = ids.size() - 3;
      ids.subList(3, ids.size()).clear();
      ids.add(Text.plain(more + " more"));
    }
    return ids;
  }

  private static Text at(Findings f) {
    return f.speed()
        .map(
            speed ->
                speed instanceof Speed.Given c
                    ? Text.of(" at speed %s", Text.math("c = " + Tex.number(c.value())))
                    : speed instanceof Speed.Formula c
                        ? Text.of(" at speed %s", Text.math("c = " + Tex.formula(c.formula())))
                        : Text.of(" at the critical speed"))
        .orElse(Text.EMPTY);
  }

  private static Text value(Findings f, Quantity name) {
    Enclosure value = f.quantities().get(name);
    if (value == null) {
      return Text.math(Tex.quantity(name));
    }
    // Eight digits, unless it takes more to see on which side of the threshold we are.
    BigDecimal compared =
        name.equals(Quantity.C_STAR) && f.speed().orElse(null) instanceof Speed.Given c
            ? c.value()
            : name.equals(Quantity.R0) ? BigDecimal.ONE : BigDecimal.ZERO;
    Enclosure shown = Numbers.brief(value, Numbers.brief(value, 8).contains(compared) ? 24 : 8);
    return Text.math(Tex.quantity(name) + " " + Tex.membership(shown));
  }

  /** What a reader should know before quoting the answer. */
  public static List<String> caveats(Findings f) {
    List<String> caveats = new ArrayList<>();
    Family family = Forms.family(f.model());
    if (PaperTheory.isLimitingCase(f)) {
      caveats.add(
          "This is a limiting case of the paper's setting: there is no delay, or a kernel is a point mass.");
    }
    if (family == Family.BEDDINGTON_DEANGELIS
        && f.paperApplies()
        && !f.model().constants().positive(Expr.name("r").sub(Expr.name("mu")))) {
      caveats.add(
          "The paper's r is mu plus a recovery rate, so it assumes r > mu, which does not hold here.");
    }
    if (f.model().system().marking() == Marking.CHOSEN
        && f.thresholds().growth().linear().definesGrowth()
        && Phrasing.isOfInfection(f.model())
        && !f.thresholds().growth().linear().definesR0()) {
      caveats.add(
          "The terms that are taken for the new infections give no R0. Mark others to get one.");
    }
    int groups = f.model().system().infected().size();
    if (!family.vectors().isEmpty() && groups != 2) {
      caveats.add(
          "The paper treats two groups and this model has "
              + groups
              + ", so it is treated as a general model. That refutes nothing.");
    } else if (family.isNamed() && !f.paperApplies()) {
      caveats.add(
          "A hypothesis of the paper is not proved, so its theorems are not cited and the model is treated as a general one.");
    }
    if (f.check(TheoryKind.INCIDENCE_SUBLINEAR)
        .filter(check -> check.verdict() == Verdict.REFUTED)
        .isPresent()) {
      caveats.add(
          "The incidence is not sublinear, so a front may be pushed from behind and run faster than the linear speed.");
    }
    if (f.applies(Theorem.Name.ALL_SPEEDS)
        && f.checks().stream()
            .anyMatch(c -> !c.proved() && Group.of(c.kind()) == Group.INCIDENCE)) {
      caveats.add(
          "The checks on the incidence serve other theorems. The wave at every speed does not rest on them.");
    }
    return caveats;
  }
}
