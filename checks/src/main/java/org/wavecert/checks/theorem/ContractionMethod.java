package org.wavecert.checks.theorem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.contraction.ColumnSource;
import org.wavecert.checks.contraction.ContractionChecks;
import org.wavecert.checks.contraction.WholeWave;
import org.wavecert.checks.threshold.BlockSpeeds;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Lemma;

/** A wave on the whole line, as the fixed point of a contraction around a profile. */
@Lemma({"contraction#the-contraction-theorem", "steep#the-speed-as-an-unknown"})
public record ContractionMethod(ColumnSource source) implements ProofMethod {
  @Override
  public Evidence examine(Thresholds thresholds, List<Witness> witnesses) {
    return Witness.first(witnesses, Witness.WholeLine.class)
        .map(w -> examine(thresholds, w))
        .orElse(Evidence.NONE);
  }

  private Evidence examine(Thresholds thresholds, Witness.WholeLine w) {
    ContractionChecks own = ContractionChecks.of(thresholds, w, source);
    Model model = thresholds.precisions().model();
    Behind behind = own.wave().map(WholeWave::behind).orElse(Behind.NOT_CLAIMED);
    return new Evidence(
        own.checks(),
        List.of(
            w.steep().isPresent()
                ? Theorems.steep(model, behind)
                : BlockSpeeds.growing(thresholds.growth().linear()).isEmpty()
                    ? Theorems.wholeLine(model, behind)
                    : Theorems.invaders(model, behind)),
        own.wave().map(WholeWave::quantities).orElse(Map.of()),
        Optional.empty(),
        own.wave().map(wave -> wave));
  }
}
