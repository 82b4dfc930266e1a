package org.wavecert.checks.theorem;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.wavecert.certificates.Family;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.threshold.Thresholds;

/** Cites the paper on a named model. */
public final class PaperMethod implements ProofMethod {
  private static final Map<Family, List<Theorem>> THEOREMS = new ConcurrentHashMap<>();

  @Override
  public Evidence examine(Thresholds thresholds, List<Witness> witnesses) {
    Model model = thresholds.precisions().model();
    return PaperHypotheses.hasPaper(model)
        ? Evidence.of(
            PaperHypotheses.of(model), THEOREMS.computeIfAbsent(model.family(), Theorems::ofPaper))
        : Evidence.NONE;
  }
}
