package org.wavecert.checks.theorem;

import java.util.List;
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
import org.wavecert.checks.incidence.IncidenceProperty;
import org.wavecert.checks.theorem.Theorem.Name;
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

  private static final List<Proposition> INCIDENCE =
      Lists.map(IncidenceProperty.SANDWICH, property -> property.kind().of());
  private static final List<Proposition> HAS_R0 =
      List.of(CheckKind.LINEAR_SLOPES.of(), CheckKind.LINEAR_M_MATRIX.of());
  private static final List<Proposition> HAS_SPEED =
      all(HAS_R0, List.of(CheckKind.LINEAR_IRREDUCIBLE.of(), CheckKind.LINEAR_MOVES.of()));

  private Theorems() {}

  /** Those of the paper on a named model. */
  static List<Theorem> ofPaper(Family family) {
    List<Proposition> own = PaperHypotheses.obligations(family);
    Theorem slow = none(Name.PAPER_SLOW, own, ABOVE, BELOW);
    return switch (family) {
      case SIR_RECRUITMENT ->
          List.of(
              none(Name.PAPER_R0_BELOW, own, BELOW, Side.ANY),
              none(Name.PAPER_R0_ONE, own, AT, Side.ANY),
              slow,
              exists(Name.PAPER_CRITICAL, own, AT, Behind.ENDEMIC),
              exists(Name.PAPER_FAST, own, ABOVE, Behind.ENDEMIC));
      case SIR_LATENT ->
          List.of(
              none(Name.PAPER_R0_BELOW, own, AT_MOST, Side.ANY),
              slow,
              exists(Name.PAPER_FAST, own, ABOVE, Behind.EXTINCT));
      case BEDDINGTON_DEANGELIS ->
          List.of(
              none(Name.PAPER_R0_BELOW, own, AT_MOST, Side.ANY),
              slow,
              exists(Name.PAPER_FAST, own, ABOVE, Behind.ENDEMIC));
      case STANDARD_INCIDENCE ->
          List.of(
              none(Name.PAPER_R0_BELOW, own, AT_MOST, Side.ANY),
              slow,
              exists(Name.PAPER_CRITICAL, own, AT, Behind.ENDEMIC),
              exists(Name.PAPER_FAST, own, ABOVE, Behind.ENDEMIC));
      case NONLOCAL_DELAY ->
          List.of(
              none(Name.PAPER_R0_BELOW, own, BELOW, Side.ANY),
              slow,
              exists(Name.PAPER_CRITICAL, own, AT, Behind.EXTINCT),
              exists(Name.PAPER_FAST, own, ABOVE, Behind.EXTINCT));
      case GENERAL -> List.of();
    };
  }

  static Theorem subthreshold(Model model) {
    return none(Name.SUBTHRESHOLD, all(INCIDENCE, HAS_R0), BELOW, Side.ANY);
  }

  static Theorem sandwich(Model model) {
    return exists(
        Name.SANDWICH,
        all(all(INCIDENCE, HAS_SPEED), BarrierChecks.obligations(model)),
        AT_LEAST,
        Behind.NOT_CLAIMED);
  }

  static Theorem tube(Model model) {
    return exists(
        Name.TUBE,
        all(all(INCIDENCE, BarrierChecks.obligations(model)), TubeChecks.obligations(model)),
        ABOVE,
        Behind.NOT_CLAIMED);
  }

  static Theorem supercritical(Model model) {
    return exists(
        Name.SUPERCRITICAL,
        all(all(INCIDENCE, HAS_SPEED), List.of(CheckKind.INCIDENCE_SMOOTH.of())),
        ABOVE,
        Behind.NOT_CLAIMED);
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
    return Stream.concat(some.stream(), more.stream()).toList();
  }
}
