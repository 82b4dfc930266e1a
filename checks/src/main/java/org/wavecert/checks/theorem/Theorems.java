package org.wavecert.checks.theorem;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Family;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Wave;
import org.wavecert.checks.barrier.BarrierChecks;
import org.wavecert.checks.contraction.ContractionChecks;
import org.wavecert.checks.incidence.IncidenceHypotheses;
import org.wavecert.checks.incidence.IncidenceProperty;
import org.wavecert.checks.sandwich.OwnChecks;
import org.wavecert.checks.theorem.Theorem.Name;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.tube.TubeChecks;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;

/** Each theorem, with its obligations for a model. */
@Lemma("theorems#which-theorem-applies")
final class Theorems {
  private static final Set<Side> BELOW = Set.of(Side.BELOW);
  private static final Set<Side> AT = Set.of(Side.AT);
  private static final Set<Side> ABOVE = Set.of(Side.ABOVE);
  private static final Set<Side> AT_MOST = Set.of(Side.BELOW, Side.AT);
  private static final Set<Side> AT_LEAST = Set.of(Side.AT, Side.ABOVE);

  private Theorems() {}

  /** Those of the paper on a named model. */
  static List<Theorem> ofPaper(Family family) {
    List<Proposition> own = PaperHypotheses.obligations(family);

    return switch (family) {
      case SIR_RECRUITMENT ->
          List.of(
              none(Name.PAPER_R0_BELOW, own, BELOW, Side.ANY),
              none(Name.PAPER_R0_ONE, own, AT, Side.ANY),
              exists(Name.PAPER_CRITICAL, own, AT, Behind.ENDEMIC),
              exists(Name.PAPER_FAST, own, ABOVE, Behind.ENDEMIC));
      case SIR_LATENT ->
          List.of(
              none(Name.PAPER_R0_BELOW, own, AT_MOST, Side.ANY),
              exists(Name.PAPER_FAST, own, ABOVE, Behind.EXTINCT));
      case BEDDINGTON_DEANGELIS -> List.of(exists(Name.PAPER_FAST, own, ABOVE, Behind.ENDEMIC));
      case STANDARD_INCIDENCE ->
          List.of(
              exists(Name.PAPER_CRITICAL, own, AT, Behind.ENDEMIC),
              exists(Name.PAPER_FAST, own, ABOVE, Behind.ENDEMIC));
      case NONLOCAL_DELAY ->
          List.of(
              none(Name.PAPER_R0_BELOW, own, BELOW, Side.ANY),
              exists(Name.PAPER_CRITICAL, own, AT, Behind.EXTINCT),
              exists(Name.PAPER_FAST, own, ABOVE, Behind.EXTINCT));
      case GENERAL, SYSTEM -> List.of();
    };
  }

  /** {@code drift} is needed only if an infected compartment has one. */
  static Theorem noSlowWave(Model model, Optional<CheckKind> drift) {
    List<Proposition> shape =
        Stream.concat(Stream.of(CheckKind.STRUCTURE_GAINS), drift.stream())
            .map(CheckKind::of)
            .toList();
    return none(
        Name.NO_SLOW_WAVE, all(LinearHypotheses.obligations(model, true), shape), ABOVE, BELOW);
  }

  static Theorem noGrowth(Model model) {
    return none(
        Name.NO_GROWTH,
        all(
            LinearHypotheses.obligations(model, false),
            List.of(CheckKind.STRUCTURE_SUBLINEAR.of())),
        BELOW,
        Side.ANY);
  }

  static Theorem noGrowthStrict(Model model) {
    CheckKind irreducible =
        model.family() == Family.SYSTEM
            ? CheckKind.SYSTEM_IRREDUCIBLE
            : CheckKind.LINEAR_IRREDUCIBLE;
    return none(
        Name.NO_GROWTH_STRICT,
        all(
            noGrowth(model).obligations(),
            List.of(irreducible.of(), CheckKind.STRUCTURE_STRICT.of())),
        AT_MOST,
        Side.ANY);
  }

  private static List<Proposition> incidence(Model model) {
    List<Proposition> all = Lists.map(IncidenceProperty.SANDWICH, property -> property.kind().of());
    if (IncidenceHypotheses.hasPoles(model)) {
      all.add(CheckKind.INCIDENCE_KERNELS.of());
    }
    return all;
  }

  static Theorem subthreshold(Model model) {
    return none(
        Name.SUBTHRESHOLD,
        all(incidence(model), LinearHypotheses.obligations(model, false)),
        BELOW,
        Side.ANY);
  }

  static Theorem sandwich(Model model) {
    return exists(
        Name.SANDWICH,
        all(
            all(incidence(model), LinearHypotheses.obligations(model, true)),
            BarrierChecks.obligations(model)),
        AT_LEAST,
        Behind.NOT_CLAIMED);
  }

  /** What the sandwich theorem asks of the model alone, where it bounds a wave. */
  static Theorem generalForm(Model model) {
    return exists(
        Name.SANDWICH,
        all(incidence(model), LinearHypotheses.obligations(model, true)),
        ABOVE,
        Behind.NOT_CLAIMED);
  }

  static Theorem ownSandwich(Model model) {
    List<Proposition> ahead =
        model.family() == Family.SYSTEM ? List.of(CheckKind.AHEAD_EQUILIBRIUM.of()) : List.of();
    return new Theorem(
        Name.OWN_SANDWICH,
        all(ahead, OwnChecks.obligations(model)),
        Side.ANY,
        Side.ANY,
        Wave.EXISTS,
        Behind.NOT_CLAIMED);
  }

  static Theorem tube(Model model) {
    return exists(
        Name.TUBE,
        all(sandwich(model).obligations(), TubeChecks.obligations(model)),
        ABOVE,
        Behind.NOT_CLAIMED);
  }

  static Theorem wholeLine(Model model, Behind behind) {
    return exists(
        Name.WHOLE_LINE,
        all(
            LinearHypotheses.obligations(model, true),
            Lists.map(ContractionChecks.KINDS, CheckKind::of)),
        AT_LEAST,
        behind);
  }

  /** The same for a reducible Θ. The blocks' own roots put the speed at or above c*. */
  static Theorem invaders(Model model, Behind behind) {
    return new Theorem(
        Name.WHOLE_LINE,
        all(
            all(LinearHypotheses.obligations(model, false), of(CheckKind.ENCLOSURE_BLOCKS)),
            Lists.map(ContractionChecks.KINDS, CheckKind::of)),
        ABOVE,
        Side.ANY,
        Wave.EXISTS,
        behind);
  }

  static Theorem steep(Model model, Behind behind) {
    return new Theorem(
        Name.STEEP,
        all(
            all(
                LinearHypotheses.obligations(model, false),
                Lists.map(ContractionChecks.KINDS, CheckKind::of)),
            of(CheckKind.CONTRACTION_SPEED)),
        Side.ANY,
        Side.ANY,
        Wave.EXISTS,
        behind);
  }

  private static List<Proposition> inOrder(Model model, boolean steep, CheckKind... more) {
    return all(
        all(
            (steep ? steep(model, Behind.NOT_CLAIMED) : wholeLine(model, Behind.NOT_CLAIMED))
                .obligations(),
            of(CheckKind.ORDER_COOPERATIVE, CheckKind.ORDER_BETWEEN)),
        of(more));
  }

  static Theorem steepOrder(Model model) {
    return outbreak(Name.STEEP_ORDER, inOrder(model, true), Side.ANY);
  }

  static Theorem onlySpeed(Model model) {
    return outbreak(Name.ONLY_SPEED, inOrder(model, true, CheckKind.ORDER_STABLE), BELOW);
  }

  static Theorem takesHold(Model model) {
    return outbreak(
        Name.TAKES_HOLD,
        all(inOrder(model, true, CheckKind.ORDER_ALONE), LinearHypotheses.obligations(model, true)),
        ABOVE);
  }

  static Theorem determinacy(Model model) {
    return outbreak(Name.DETERMINACY, inOrder(model, false), ABOVE);
  }

  static Theorem fasterWaves(Model model, boolean steep) {
    return outbreak(
        Name.FASTER_WAVES,
        all(
            inOrder(
                model,
                steep,
                CheckKind.ORDER_ALONE,
                CheckKind.ORDER_ISOLATED,
                CheckKind.ORDER_WIND,
                CheckKind.STRUCTURE_RELAXATION,
                CheckKind.STRUCTURE_SEED),
            LinearHypotheses.obligations(model, true)),
        ABOVE);
  }

  private static List<Proposition> of(CheckKind... kinds) {
    return Lists.map(List.of(kinds), CheckKind::of);
  }

  static Theorem supercritical(Model model) {
    return exists(
        Name.SUPERCRITICAL,
        all(
            all(incidence(model), LinearHypotheses.obligations(model, true)),
            List.of(CheckKind.INCIDENCE_SMOOTH.of())),
        ABOVE,
        Behind.NOT_CLAIMED);
  }

  static Theorem allSpeeds(Model model) {
    return exists(
        Name.ALL_SPEEDS,
        onSigns(
            model,
            true,
            CheckKind.STRUCTURE_GAINS,
            CheckKind.STRUCTURE_SUBLINEAR,
            CheckKind.STRUCTURE_RELAXATION,
            CheckKind.STRUCTURE_WIND,
            CheckKind.STRUCTURE_ATTAINED,
            CheckKind.STRUCTURE_BOUNDED),
        AT_LEAST,
        Behind.NOT_CLAIMED);
  }

  static Theorem noSlower(Model model, boolean irreducible) {
    return outbreak(
        Name.NO_SLOWER,
        all(
            onSigns(
                model,
                irreducible,
                CheckKind.STRUCTURE_GAINS,
                CheckKind.STRUCTURE_ATTAINED,
                CheckKind.STRUCTURE_SEED),
            irreducible ? List.of() : List.of(CheckKind.ENCLOSURE_BLOCKS.of())),
        ABOVE);
  }

  static Theorem noFaster(Model model) {
    return outbreak(
        Name.NO_FASTER,
        onSigns(
            model,
            true,
            CheckKind.STRUCTURE_SUBLINEAR_OUTBREAK,
            CheckKind.STRUCTURE_RELAXATION,
            CheckKind.STRUCTURE_WIND,
            CheckKind.STRUCTURE_ATTAINED),
        ABOVE);
  }

  static Theorem linearBound(Model model) {
    return outbreak(
        Name.LINEAR_BOUND,
        onSigns(
            model,
            false,
            CheckKind.ENCLOSURE_OUTBREAK,
            CheckKind.STRUCTURE_RELAXATION,
            CheckKind.STRUCTURE_WIND,
            CheckKind.STRUCTURE_ATTAINED),
        ABOVE);
  }

  static Theorem diesOut(Model model) {
    return outbreak(
        Name.DIES_OUT, onSigns(model, false, CheckKind.STRUCTURE_SUBLINEAR_OUTBREAK), BELOW);
  }

  private static List<Proposition> onSigns(Model model, boolean speed, CheckKind... more) {
    return all(
        LinearHypotheses.obligations(model, speed),
        Stream.concat(Stream.of(CheckKind.STRUCTURE_SIGNS), Stream.of(more))
            .map(CheckKind::of)
            .toList());
  }

  private static Theorem outbreak(Name name, List<Proposition> obligations, Set<Side> r0) {
    return new Theorem(name, obligations, r0, Side.ANY, Wave.UNDECIDED, Behind.NOT_CLAIMED);
  }

  private static Theorem none(
      Name name, List<Proposition> obligations, Set<Side> r0, Set<Side> speed) {
    return new Theorem(name, obligations, r0, speed, Wave.NONE, Behind.NOT_CLAIMED);
  }

  private static Theorem exists(
      Name name, List<Proposition> obligations, Set<Side> speed, Behind behind) {
    return new Theorem(name, obligations, ABOVE, speed, Wave.EXISTS, behind);
  }

  private static List<Proposition> all(List<Proposition> some, List<Proposition> more) {
    return Stream.concat(some.stream(), more.stream()).distinct().toList();
  }
}
