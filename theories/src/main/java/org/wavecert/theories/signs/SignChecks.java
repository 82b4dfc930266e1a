package org.wavecert.theories.signs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Constants;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.ReactionSystem.Species;
import org.wavecert.checks.structure.Blame;
import org.wavecert.checks.structure.QuasiPositivity;
import org.wavecert.checks.structure.Replay;
import org.wavecert.checks.structure.Replay.Answer;
import org.wavecert.checks.structure.StructureChecks;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.theories.form.Symmetry;
import org.wavecert.theories.orthant.Ahead;
import org.wavecert.theories.orthant.Regularity;
import org.wavecert.theories.statement.TheoryKind;
import org.wavecert.theories.statement.ThresholdWitness;

/**
 * The hypotheses of a wave at every speed, and of an outbreak's speed. Θ must be proved to be
 * cooperative, and all but the first presume that the reactions are Lipschitz on the values that
 * matter.
 */
@Lemma({"all-speeds#the-hypotheses", "outbreak#outbreaks", "outbreak#no-slower"})
public final class SignChecks {
  private final Precisions precisions;
  private final ReactionSystem system;
  private final Constants constants;
  private final Replay replay;

  @Decides
  public SignChecks(Precisions precisions) {
    this.precisions = precisions;
    system = precisions.model().system();
    constants = precisions.model().constants();
    replay = new Replay(precisions);
  }

  private Hypothesis of(CheckKind kind, Answer<?> answer, Optional<Blame> blame, String how) {
    return new Hypothesis(
        Check.open(kind)
            .by(StructureChecks.ALGEBRA + (how.isEmpty() ? "" : ", " + how))
            .provedIf(blame.isEmpty()),
        blame,
        blame.isPresent() && Ahead.isAlikeThroughout(replay, answer));
  }

  private static Hypothesis numeric(
      CheckKind kind, boolean holds, Optional<Blame> blame, String how) {
    return new Hypothesis(Check.open(kind).by(how).provedIf(holds), blame, false);
  }

  /**
   * {@code smooth}: whether U⁰ is an equilibrium without infected, at which all is differentiable.
   */
  @Decides
  public Hypothesis signs(boolean smooth) {
    if (!smooth) {
      return numeric(TheoryKind.STRUCTURE_SIGNS, false, Optional.empty(), "");
    }
    Answer<Optional<Blame>> answer =
        replay.answer(
            TheoryKind.STRUCTURE_SIGNS,
            fields ->
                IntStream.range(0, fields.system.fields().size())
                    .boxed()
                    .flatMap(
                        k ->
                            QuasiPositivity.negativity(fields, k)
                                .or(() -> Regularity.roughness(fields, k))
                                .stream())
                    .findFirst(),
            Optional.of(Blame.BUDGET));
    return of(TheoryKind.STRUCTURE_SIGNS, answer, answer.value(), "");
  }

  public Hypothesis gains() {
    Answer<Optional<Blame>> answer = StructureChecks.gains(replay);
    return of(CoreKind.STRUCTURE_GAINS, answer, answer.value(), "");
  }

  /** Whether a compartment is at most its value ahead, in every wave of a positive speed. */
  public boolean hasCeiling(int k) {
    return replay
        .answer(
            List.of("ceiling", k),
            fields -> new Ceilings(fields, Ceilings.Scope.WAVES).has(k),
            false)
        .value();
  }

  public Hypothesis sublinearInWaves() {
    return sublinear(
        TheoryKind.STRUCTURE_SUBLINEAR, NoGrowthTheory.sublinearity(replay, Ceilings.Scope.WAVES));
  }

  public Hypothesis sublinearInOutbreaks(boolean grows) {
    return sublinear(TheoryKind.STRUCTURE_SUBLINEAR_OUTBREAK, inOutbreaks(grows));
  }

  /** Those whose ceilings {@link #sublinearInOutbreaks} asks an outbreak to keep. */
  public List<List<Integer>> totals(boolean grows) {
    return inOutbreaks(grows).value().totals();
  }

  private Answer<Sublinearity.Result> inOutbreaks(boolean grows) {
    Answer<Sublinearity.Result> free = NoGrowthTheory.sublinearity(replay, Ceilings.Scope.NONE);
    return free.value().holds()
        ? free
        : NoGrowthTheory.sublinearity(
            replay, grows ? Ceilings.Scope.OUTBREAKS : Ceilings.Scope.DECAYING);
  }

  private Hypothesis sublinear(CheckKind kind, Answer<Sublinearity.Result> answer) {
    List<String> ceilings =
        Lists.map(
            answer.value().totals(),
            members -> names(members, " + ") + " ≤ " + system.names().get(members.get(0)) + "⁰");
    return of(
        kind,
        answer,
        answer.value().blame(),
        ceilings.isEmpty() ? "" : "with " + String.join(", ", ceilings));
  }

  private String names(List<Integer> compartments, String between) {
    return String.join(between, Lists.map(compartments, system.names()::get));
  }

  public Hypothesis relaxation() {
    return relaxation(TheoryKind.STRUCTURE_RELAXATION);
  }

  public Hypothesis recovery() {
    return relaxation(TheoryKind.STRUCTURE_RECOVERY);
  }

  private Hypothesis relaxation(CheckKind kind) {
    Answer<Relaxation.Result> answer =
        replay.answer(
            kind,
            fields -> Relaxation.of(fields, kind == TheoryKind.STRUCTURE_RECOVERY),
            new Relaxation.Result(List.of(), Optional.of(Blame.BUDGET)));
    List<Integer> order = answer.value().order();
    return of(
        kind,
        answer,
        answer.value().blame(),
        order.size() < 2 ? "" : "in the order " + names(order, ", "));
  }

  public Hypothesis bounded() {
    Answer<MassBalance.Result> answer =
        replay.answer(
            TheoryKind.STRUCTURE_BOUNDED,
            MassBalance::of,
            new MassBalance.Result(Map.of(), Optional.of(Blame.BUDGET)));
    Map<MassBalance.Rule, List<Integer>> byRule = new TreeMap<>();
    answer
        .value()
        .rules()
        .forEach((k, rule) -> byRule.computeIfAbsent(rule, r -> new ArrayList<>()).add(k));
    List<String> how = new ArrayList<>();
    byRule.forEach(
        (rule, members) ->
            how.add(
                names(members, ", ")
                    + " by "
                    + rule.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
    return of(TheoryKind.STRUCTURE_BOUNDED, answer, answer.value().blame(), String.join("; ", how));
  }

  /** Each compartment's velocity, and whether it jumps to the left. */
  private record Motion(Expr velocity, boolean jumpsLeft) {}

  private List<Motion> motions() {
    return replay
        .<List<Motion>>answer(
            Motion.class,
            fields ->
                Lists.tabulate(
                    fields.system.names().size(),
                    k -> {
                      Dispersal own = Dispersal.of(fields, k);
                      return new Motion(own.velocity(), own.jumpsLeft(fields));
                    }),
            List.of())
        .value();
  }

  /** For a c* that is positive, and at least {@code least}. */
  public Hypothesis wind(BigDecimal least) {
    List<Motion> motions = motions();
    Optional<Blame> blame = motions.isEmpty() ? Optional.of(Blame.BUDGET) : Optional.empty();
    for (int k = 0; k < motions.size() && blame.isEmpty(); k++) {
      Species own = system.compartments().get(k);
      int field = k;
      blame =
          Stream.of(
                  own.infected() ? Expr.ZERO : motions.get(k).velocity(),
                  diffuses(own) ? Expr.ZERO : own.drift())
              .filter(
                  v ->
                      !v.isZero()
                          && !constants.positive(Expr.of(least).sub(v))
                          && !isNotPositive(v))
              .findFirst()
              .map(v -> new Blame(field, v));
    }
    return numeric(
        TheoryKind.STRUCTURE_WIND, blame.isEmpty(), blame, "an enclosure of each velocity");
  }

  private boolean isNotPositive(Expr constant) {
    return replay
        .answer(List.of("velocity", constant), fields -> fields.sign(constant).has(-1), false)
        .value();
  }

  private boolean diffuses(Species c) {
    return !c.diffusion().isZero() && constants.positive(c.diffusion());
  }

  private boolean eachIsMobile(List<List<Integer>> blocks) {
    List<Integer> mobile = mobile(blocks);
    return blocks.stream()
        .allMatch(rows -> rows.stream().map(system::place).anyMatch(mobile::contains));
  }

  /** {@code blocks} are those of Θ that grow, and {@code enclosed} says whether λ* is. */
  @Decides
  public Hypothesis attained(BigDecimal least, List<List<Integer>> blocks, boolean enclosed) {
    boolean whole = blocks.get(0).size() == system.infected().size();
    return numeric(
        TheoryKind.STRUCTURE_ATTAINED,
        (least.signum() > 0 || Symmetry.holds(system))
            && (eachIsMobile(blocks) || (whole && (enclosed || Symmetry.holds(system)))),
        Optional.empty(),
        Symmetry.holds(system) ? "symmetry" : "the enclosure of c*");
  }

  /**
   * The infected compartments in which an outbreak may be seeded. Of separate blocks, they diffuse.
   */
  public List<Integer> mobile(List<List<Integer>> blocks) {
    boolean whole = blocks.get(0).size() == system.infected().size();
    List<Motion> motions = motions();
    return blocks.stream()
        .flatMap(List::stream)
        .map(system::place)
        .filter(
            k ->
                diffuses(system.compartments().get(k))
                    || (whole && !motions.isEmpty() && motions.get(k).jumpsLeft()))
        .toList();
  }

  public Hypothesis seed(List<List<Integer>> blocks) {
    return numeric(
        TheoryKind.STRUCTURE_SEED,
        eachIsMobile(blocks),
        Optional.empty(),
        "the motion of " + names(mobile(blocks), ", "));
  }

  /** Empty if none is found. */
  public Optional<LinearBound> linearBound() {
    Sublinearity.Result sublinear = inOutbreaks(true).value();
    return replay
        .<Optional<LinearBound>>answer(
            sublinear, fields -> LinearBound.of(fields, sublinear), Optional.empty())
        .value();
  }

  public Hypothesis outrun(Optional<ThresholdWitness.Outbreak> witness) {
    return numeric(
        TheoryKind.ENCLOSURE_OUTBREAK,
        witness
            .flatMap(w -> linearBound().filter(bound -> bound.isOutrunBy(precisions.doubles(), w)))
            .isPresent(),
        Optional.empty(),
        "a supersolution of a linear system that bounds the infected");
  }
}
