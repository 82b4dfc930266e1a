package org.wavecert.checks;

import static org.wavecert.checks.logic.Theorem.AT_LEAST;
import static org.wavecert.checks.logic.Theorem.owing;

import java.util.List;
import java.util.Map;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.contraction.ColumnSource;
import org.wavecert.checks.contraction.ContractionChecks;
import org.wavecert.checks.contraction.WholeWave;
import org.wavecert.checks.logic.Evidence;
import org.wavecert.checks.logic.Facts;
import org.wavecert.checks.logic.ProofMethod;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.logic.Theorem.Name;
import org.wavecert.checks.threshold.GrowingBlocks;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;

/** A wave on the whole line, as the fixed point of a contraction around a profile. */
@Lemma({"contraction#the-contraction-theorem", "steep#the-speed-as-an-unknown"})
public record ContractionTheory(ColumnSource source) implements ProofMethod {
  @Override
  public Evidence examine(Facts before) {
    return before
        .witness(Witness.WholeLine.class)
        .map(w -> examine(before.thresholds(), w))
        .orElse(Evidence.NONE);
  }

  private Evidence examine(Thresholds thresholds, Witness.WholeLine w) {
    ContractionChecks own = ContractionChecks.of(thresholds, w, source);
    Model model = thresholds.precisions().model();
    Behind behind = own.wave().map(WholeWave::behind).orElse(Behind.NOT_CLAIMED);
    return new Evidence.Plain(
        own.checks(),
        List.of(
            w.steep().isPresent()
                ? steep(model, behind)
                : GrowingBlocks.of(thresholds.growth().linear()).isEmpty()
                    ? wholeLine(model, behind)
                    : invaders(model, behind)),
        own.wave().map(WholeWave::quantities).orElse(Map.of()),
        own.wave().map(wave -> wave));
  }

  public static Theorem wholeLine(Model model, Behind behind) {
    return Theorem.exists(Name.WHOLE_LINE, obligations(model, true), AT_LEAST, behind);
  }

  /** The same for a reducible Θ. The blocks' own roots put the speed at or above c*. */
  private static Theorem invaders(Model model, Behind behind) {
    return Theorem.exists(
        Name.WHOLE_LINE,
        owing(obligations(model, false), CheckKind.ENCLOSURE_BLOCKS),
        Side.ANY,
        behind);
  }

  public static Theorem steep(Model model, Behind behind) {
    return new Theorem(
        Name.STEEP,
        owing(obligations(model, false), CheckKind.CONTRACTION_SPEED),
        Side.ANY,
        Side.ANY,
        Wave.EXISTS,
        behind);
  }

  private static List<Proposition> obligations(Model model, boolean speed) {
    return owing(
        LinearHypotheses.obligations(model, speed),
        Lists.map(ContractionChecks.KINDS, CheckKind::of));
  }
}
