package org.wavecert.theories.paper;

import static org.wavecert.checks.logic.Theorem.ABOVE;
import static org.wavecert.checks.logic.Theorem.AT;
import static org.wavecert.checks.logic.Theorem.AT_MOST;
import static org.wavecert.checks.logic.Theorem.BELOW;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.logic.Evidence;
import org.wavecert.checks.logic.Facts;
import org.wavecert.checks.logic.ProofMethod;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.logic.Theorem.Name;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;

/** Cites the paper on a named model. */
@Lemma("theorems#the-papers")
public final class PaperTheory implements ProofMethod {
  private static final Map<Family, List<Theorem>> THEOREMS = new ConcurrentHashMap<>();

  @Override
  public Evidence examine(Facts before) {
    Model model = before.model();
    return PaperHypotheses.hasPaper(model)
        ? Evidence.of(
            PaperHypotheses.of(model),
            THEOREMS.computeIfAbsent(Forms.family(model), PaperTheory::theorems))
        : Evidence.NONE;
  }

  /** Whether a paper applies, but with no delay or with a kernel that is a point mass. */
  public static boolean isLimitingCase(Findings findings) {
    return findings.paperApplies() && PaperHypotheses.limiting(findings.model());
  }

  private static List<Theorem> theorems(Family family) {
    List<Proposition> own = PaperHypotheses.obligations(family);
    return switch (family) {
      case SIR_RECRUITMENT ->
          List.of(
              Theorem.none(Name.PAPER_R0_BELOW, own, BELOW, Side.ANY),
              Theorem.none(Name.PAPER_R0_ONE, own, AT, Side.ANY),
              Theorem.exists(Name.PAPER_CRITICAL, own, AT, Behind.ENDEMIC),
              Theorem.exists(Name.PAPER_FAST, own, ABOVE, Behind.ENDEMIC));
      case SIR_LATENT ->
          List.of(
              Theorem.none(Name.PAPER_R0_BELOW, own, AT_MOST, Side.ANY),
              Theorem.exists(Name.PAPER_FAST, own, ABOVE, Behind.EXTINCT));
      case BEDDINGTON_DEANGELIS ->
          List.of(Theorem.exists(Name.PAPER_FAST, own, ABOVE, Behind.ENDEMIC));
      case STANDARD_INCIDENCE ->
          List.of(
              Theorem.exists(Name.PAPER_CRITICAL, own, AT, Behind.ENDEMIC),
              Theorem.exists(Name.PAPER_FAST, own, ABOVE, Behind.ENDEMIC));
      case NONLOCAL_DELAY ->
          List.of(
              Theorem.none(Name.PAPER_R0_BELOW, own, BELOW, Side.ANY),
              Theorem.exists(Name.PAPER_CRITICAL, own, AT, Behind.EXTINCT),
              Theorem.exists(Name.PAPER_FAST, own, ABOVE, Behind.EXTINCT));
      case GENERAL, SYSTEM -> List.of();
    };
  }
}
