package org.wavecert.jobs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wavecert.candidates.threshold.ThresholdSearch;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Quantity;
import org.wavecert.checks.system.Krawczyk;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.interval.Enclosure;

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
  String cells(Model model, SweepPoint point) {
    if (compartments.isEmpty()) {
      return "";
    }
    Function<Quantity, Optional<Enclosure>> known =
        model.hasRanges() || !point.grows() ? point::quantity : searched(model);
    return compartments.stream()
        .map(
            name ->
                known
                    .apply(Quantity.Kind.ENDEMIC.of(name))
                    .map(e -> "," + e.loText() + "," + e.hiText())
                    .orElse(",,"))
        .collect(Collectors.joining());
  }

  /** A sweep's quick search looks for R0 and c* only. */
  private static Function<Quantity, Optional<Enclosure>> searched(Model model) {
    Precisions precisions = new Precisions(model, false);
    Map<Quantity, Enclosure> state = new HashMap<>();
    new ThresholdSearch(new LinearHypotheses(precisions), 0)
        .endemic()
        .found()
        .ifPresent(w -> Krawczyk.check(precisions, w, state));
    return quantity -> Optional.ofNullable(state.get(quantity));
  }
}
