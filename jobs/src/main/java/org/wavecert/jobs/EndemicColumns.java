package org.wavecert.jobs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wavecert.candidates.threshold.ThresholdSearch;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.Checker;
import org.wavecert.checks.Findings;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Side;

/** The columns of sweep.csv for the endemic state of these compartments, which may be none. */
record EndemicColumns(List<String> compartments) {
  static final EndemicColumns NONE = new EndemicColumns(List.of());

  List<String> header() {
    return compartments.stream()
        .map(name -> Quantity.Kind.ENDEMIC.of(name).label())
        .flatMap(label -> Stream.of(label + "_lo", label + "_hi"))
        .toList();
  }

  /** Each after a comma. They are empty where no endemic state is enclosed. */
  String cells(Findings point) {
    if (compartments.isEmpty()) {
      return "";
    }
    Findings findings =
        point.model().hasRanges() || !Side.ABOVE.isSure(point.thresholds().r0())
            ? point
            : searched(point.thresholds());
    return compartments.stream()
        .map(
            name ->
                findings
                    .quantity(Quantity.Kind.ENDEMIC.of(name))
                    .map(e -> "," + e.loText() + "," + e.hiText())
                    .orElse(",,"))
        .collect(Collectors.joining());
  }

  /** A sweep's quick search looks for R0 and c* only. */
  private static Findings searched(Thresholds thresholds) {
    Optional<Witness.Endemic> found =
        new ThresholdSearch(thresholds.growth().linear(), 0).endemic().found();
    return Checker.check(
        thresholds.precisions(),
        Optional.empty(),
        found.<List<Witness>>map(List::of).orElse(List.of()));
  }
}
