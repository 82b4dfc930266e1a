package org.wavecert.jobs.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.formats.Words;
import org.wavecert.formats.table.SweepTable;
import org.wavecert.formats.table.TableReader;
import org.wavecert.interval.Enclosure;
import org.wavecert.jobs.OwnEquilibrium;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.Needs;
import org.wavecert.theories.statement.Quantities;
import org.wavecert.theories.statement.Tolerance;

/** The columns of a table that hold the user's own results, to be held against what is proved. */
final class OwnResults {
  private static final List<Quantity> THRESHOLDS = List.of(Quantity.R0, Quantity.C_STAR);

  private final SweepTable table;
  private final Tolerance tolerance;
  private final List<Quantity> quantities;

  OwnResults(SweepTable table, Tolerance tolerance) {
    this.table = table;
    this.tolerance = tolerance;
    quantities =
        Lists.map(table.names(table.results()), name -> Quantities.parse(name).orElseThrow());
  }

  /** The quick search is sharp for R0 and c* only. */
  boolean needThoroughProof() {
    return !quantities.stream().allMatch(OwnResults::isQuick);
  }

  /** A front comes with the point's own proof. */
  private static boolean isQuick(Quantity quantity) {
    return THRESHOLDS.contains(quantity) || Needs.of(quantity.kind()) == Needs.FRONT;
  }

  /** The cells that go to the output, with each result as it was read. */
  List<String> carried(TableReader.Row row) {
    List<String> carried = Lists.map(table.carried(), row::cell);
    for (int column : table.results()) {
      if (!row.lacks(column)) {
        carried.set(table.carried().indexOf(column), row.number(column).text());
      }
    }
    return carried;
  }

  SweepWorker.Comparison compare(TableReader.Row row, SweepPoint quick, SweepPoint thorough) {
    List<String> mismatches = new ArrayList<>();
    List<String> unjudged = new ArrayList<>();
    List<Verdict> verdicts = new ArrayList<>();
    int compared = 0;
    Map<Quantity, BigDecimal> state = new HashMap<>();
    for (int k = 0; k < quantities.size(); k++) {
      if (quantities.get(k).kind() == Quantity.Kind.ENDEMIC && !row.lacks(table.results().get(k))) {
        state.put(quantities.get(k), row.decimal(table.results().get(k)));
      }
    }
    OwnEquilibrium equilibrium = new OwnEquilibrium(state, tolerance);
    Optional<Findings> fitted =
        thorough instanceof SweepPoint.Alone alone && !state.isEmpty()
            ? Optional.of(equilibrium.fitted(alone.findings()))
            : Optional.empty();
    for (int k = 0; k < quantities.size(); k++) {
      Quantity quantity = quantities.get(k);
      SweepPoint point =
          state.containsKey(quantity)
              ? new SweepPoint.Alone(fitted.orElseThrow())
              : isQuick(quantity) ? quick : thorough;
      int column = table.results().get(k);
      String cell = row.cell(column);
      Optional<Enclosure> proved = point.quantity(quantity);
      boolean ofFront = Needs.of(quantity.kind()) == Needs.FRONT;
      boolean mayExist =
          proved.isEmpty()
              && (ofFront
                  ? point.wave() != Wave.NONE
                  : Quantities.isOfOne(quantity.kind())
                      || (!THRESHOLDS.contains(quantity)
                          && point.quantity(Quantity.C_STAR).isPresent()));
      if (proved.isEmpty()
          && (cell.isEmpty() || (mayExist && row.lacks(column) && (ofFront || !point.grows())))) {
        continue;
      }
      // A blank where there is a value is as wrong as a NaN: the gate must not skip it.
      Optional<BigDecimal> own =
          row.lacks(column) ? Optional.empty() : Optional.of(row.decimal(column));
      Verdict agrees = mayExist ? Verdict.UNDECIDED : point.agrees(quantity, own, tolerance);
      boolean elsewhere =
          agrees == Verdict.UNDECIDED && proved.isPresent() && state.containsKey(quantity);
      boolean excluded = elsewhere && equilibrium.isExcluded(fitted.orElseThrow());
      agrees = excluded ? Verdict.REFUTED : agrees;
      verdicts.add(agrees);
      compared += agrees == Verdict.UNDECIDED ? 0 : 1;
      if (agrees != Verdict.PROVED) {
        String truth =
            excluded
                ? "no equilibrium has this row's values; one has it in " + proved.get()
                : elsewhere
                    ? "it was not judged: one equilibrium has it in "
                        + proved.get()
                        + ", and is not proved to be the only one"
                    : agrees == Verdict.UNDECIDED
                        ? "it was not judged, since "
                            + proved
                                .map(
                                    e ->
                                        (ofFront
                                                ? "one of many waves has it in "
                                                : "it is only proved to be in ")
                                            + e)
                                .orElse("none was enclosed here")
                        : proved
                            .map(e -> "it is proved to be in " + e)
                            .orElse(
                                ofFront
                                    ? "there is no wave"
                                    : "the model has none, since a small introduction does not grow");
        String problem =
            quantity + " is " + (cell.isEmpty() ? "blank" : Words.shorten(cell)) + ", but " + truth;
        (agrees == Verdict.UNDECIDED ? unjudged : mismatches).add(row.error(problem).getMessage());
      }
    }
    return new SweepWorker.Comparison(compared, mismatches, unjudged, verdicts);
  }
}
