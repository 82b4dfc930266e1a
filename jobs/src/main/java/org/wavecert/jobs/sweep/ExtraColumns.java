package org.wavecert.jobs.sweep;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavecert.candidates.Prover;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.candidates.threshold.ThresholdSearch;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.Precisions;
import org.wavecert.formats.table.SweepTable;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.endemic.Krawczyk;
import org.wavecert.theories.findings.Findings;

/**
 * The last columns of sweep.csv: the endemic state of these compartments, an outbreak's fate, and a
 * front.
 */
public record ExtraColumns(List<String> compartments, boolean outbreak, FrontColumns front) {
  public static final ExtraColumns NONE = new ExtraColumns(List.of(), false, FrontColumns.NONE);

  List<String> header() {
    return Stream.of(
            ends(Lists.map(compartments, Quantity.Kind.ENDEMIC::of)),
            outbreak ? SweepTable.OUTBREAK : List.<String>of(),
            ends(front.quantities()))
        .flatMap(List::stream)
        .toList();
  }

  private static List<String> ends(List<Quantity> quantities) {
    return quantities.stream()
        .flatMap(q -> Stream.of(q.label() + "_lo", q.label() + "_hi"))
        .toList();
  }

  /** The cells, if a point's box gives them all. */
  Optional<String> inBox(@Nullable SweepPoint point) {
    return point instanceof SweepPoint.InBox box
            && compartments.isEmpty()
            && (!outbreak || box.answer().isWhole())
        ? Optional.of(outbreak ? whole(box) : "")
        : Optional.empty();
  }

  private static String whole(SweepPoint.InBox box) {
    return cells(box.grows(), box.grows() ? Fate.SPREADS : Fate.DIES_OUT, box.answer().critical());
  }

  /** Each after a comma. They are empty where nothing is enclosed. */
  String cells(Model model, SweepPoint point) {
    return endemic(model, point)
        + (outbreak ? outbreak(model, point) : "")
        + front.quantities().stream()
            .map(q -> cells(point.quantity(q)))
            .collect(Collectors.joining());
  }

  private static String outbreak(Model model, SweepPoint point) {
    if (point instanceof SweepPoint.InBox box && box.answer().isWhole()) {
      return whole(box);
    }
    Findings findings = Prover.withoutSurvey(model, new SpeedChoice.Any(), 0).findings();
    return cells(
        findings.conclusion().allSpeeds(),
        findings.conclusion().outbreak(),
        findings.quantity(Quantity.SPREADING_SPEED));
  }

  private static String cells(boolean allSpeeds, Fate fate, Optional<Enclosure> speed) {
    return "," + allSpeeds + "," + fate.label() + cells(speed);
  }

  private static String cells(Optional<Enclosure> value) {
    return value.map(e -> "," + e.loText() + "," + e.hiText()).orElse(",,");
  }

  private String endemic(Model model, SweepPoint point) {
    if (compartments.isEmpty()) {
      return "";
    }
    Function<Quantity, Optional<Enclosure>> known =
        model.hasRanges() || !point.grows() ? point::quantity : searched(model);
    return compartments.stream()
        .map(name -> cells(known.apply(Quantity.Kind.ENDEMIC.of(name))))
        .collect(Collectors.joining());
  }

  /** A sweep's quick search looks for R0 and c* only. */
  private static Function<Quantity, Optional<Enclosure>> searched(Model model) {
    Precisions precisions = Settings.of(model, false);
    Map<Quantity, Enclosure> state = new HashMap<>();
    new ThresholdSearch(Settings.linear(precisions), 0)
        .endemic()
        .found()
        .ifPresent(w -> state.putAll(Krawczyk.examine(precisions, w).quantities()));
    return quantity -> Optional.ofNullable(state.get(quantity));
  }
}
