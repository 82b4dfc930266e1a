package org.wavecert.jobs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.wavecert.candidates.Prover;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.candidates.SweepProver;
import org.wavecert.certificates.InvalidModel;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Parameter;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Tolerance;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.checks.Findings;
import org.wavecert.checks.Judge;
import org.wavecert.checks.verdict.Check;
import org.wavecert.formats.CsvWriter;
import org.wavecert.formats.Grid;
import org.wavecert.formats.InputException;
import org.wavecert.formats.ModelFile;
import org.wavecert.formats.SweepTable;
import org.wavecert.formats.TableNumber;
import org.wavecert.formats.TableReader;
import org.wavecert.formats.Words;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.SweepReport;

/** Certifies one point of a sweep, and holds the user's own results against it. Thread-safe. */
final class SweepWorker {
  /** What became of a point or a row. */
  sealed interface Result {}

  record Bad(String message) implements Result {}

  /**
   * @param line of sweep.csv
   * @param open the id of a check that was refuted or left undecided, or empty
   */
  record Done(
      long index,
      SweepReport.Sample sample,
      String line,
      Status status,
      String open,
      Comparison comparison)
      implements Result {}

  /**
   * Of a row's own results: how many were judged, and a message for each that is off or was not.
   */
  record Comparison(
      int compared, List<String> mismatches, List<String> unjudged, List<Verdict> verdicts) {
    static final Comparison NONE = new Comparison(0, List.of(), List.of(), List.of());
  }

  private static final List<Quantity> THRESHOLDS = List.of(Quantity.R0, Quantity.C_STAR);

  private final ModelFile file;
  private final Model model;
  private final List<String> names;
  private final List<List<String>> entries;
  private final SweepProver prover;
  private final Tolerance tolerance;
  private final SpeedChoice speed;
  private final EndemicColumns endemic;

  /** {@code place} is the option or the file that the names come from. */
  SweepWorker(
      ModelFile file,
      List<String> names,
      String place,
      Tolerance tolerance,
      SpeedChoice speed,
      EndemicColumns endemic) {
    this.speed = speed;
    this.endemic = endemic;
    this.file = file;
    this.names = names;
    this.tolerance = tolerance;
    try {
      entries = Lists.map(names, file::entries);
    } catch (InputException e) {
      throw e.at(place);
    }
    Set<String> all = new LinkedHashSet<>();
    for (String entry : entries.stream().flatMap(List::stream).toList()) {
      if (!all.add(entry)) {
        throw new InputException(place + ": " + entry + " is set twice; leave one out");
      }
    }
    // survival may be varied even if the file leaves it out, and so may a number outside
    // [parameters].
    all.removeAll(file.model().parameters().keySet());
    model = file.naming(all).model();
    prover = new SweepProver(model);
  }

  /** A sentence for each setting of which nothing is left, since all its entries are varied. */
  List<String> overridden(String source) {
    Set<String> varied = entries.stream().flatMap(List::stream).collect(Collectors.toSet());
    Set<String> lost = new TreeSet<>();
    varied.forEach(entry -> file.overrider(entry).ifPresent(lost::add));
    file.model().parameters().keySet().stream()
        .filter(entry -> !varied.contains(entry))
        .forEach(entry -> file.overrider(entry).ifPresent(lost::remove));
    return lost.stream()
        .map(place -> source + " overrides " + place + ", which has no effect.")
        .toList();
  }

  /** The model at a point. The error names the parameter, but no place. */
  Model at(List<TableNumber> values) {
    Map<String, Parameter> changes = new HashMap<>();
    for (int k = 0; k < values.size(); k++) {
      Parameter value = new Parameter.Fixed(values.get(k).formula());
      entries.get(k).forEach(entry -> changes.put(entry, value));
    }
    try {
      return model.with(changes);
    } catch (InvalidModel e) {
      List<String> settings =
          Lists.tabulate(names.size(), k -> names.get(k) + " = " + values.get(k).text());
      throw new InputException("at " + Words.list(settings) + ": " + e.getMessage());
    }
  }

  Result point(Grid grid, long index) {
    List<TableNumber> values = Lists.map(grid.point(index), TableNumber::of);
    try {
      return done(index, values, prover.certify(at(values), speed), List.of(), Comparison.NONE);
    } catch (InputException e) {
      return new Bad("--vary: " + e.getMessage());
    }
  }

  Result row(SweepTable table, TableReader.Row row, long index) {
    try {
      List<TableNumber> values = Lists.map(table.parameters(), row::number);
      Model point;
      try {
        point = at(values);
      } catch (InputException e) {
        throw row.error(e.getMessage());
      }
      Findings findings = prover.certify(point, speed);
      List<String> carried = Lists.map(table.carried(), row::cell);
      for (int column : table.results()) {
        if (!row.lacks(column)) {
          carried.set(table.carried().indexOf(column), row.number(column).text());
        }
      }
      return done(index, values, findings, carried, compare(table, row, findings));
    } catch (InputException e) {
      return new Bad(e.getMessage());
    }
  }

  private Comparison compare(SweepTable table, TableReader.Row row, Findings thresholds) {
    List<Quantity> quantities =
        Lists.map(table.names(table.results()), name -> Quantity.parse(name).orElseThrow());
    // The quick search is sharp for R0 and c* only.
    Findings thorough =
        THRESHOLDS.containsAll(quantities)
            ? thresholds
            : Prover.certify(thresholds.model(), new SpeedChoice.Any(), 0).findings();
    List<String> mismatches = new ArrayList<>();
    List<String> unjudged = new ArrayList<>();
    List<Verdict> verdicts = new ArrayList<>();
    int compared = 0;
    for (int k = 0; k < quantities.size(); k++) {
      Quantity quantity = quantities.get(k);
      Findings findings = THRESHOLDS.contains(quantity) ? thresholds : thorough;
      int column = table.results().get(k);
      String cell = row.cell(column);
      Optional<Enclosure> proved = findings.quantity(quantity);
      boolean mayExist =
          proved.isEmpty()
              && (quantity.kind().perCompartment()
                  || (quantity.equals(Quantity.LAMBDA_STAR)
                      && findings.quantity(Quantity.C_STAR).isPresent()));
      if (proved.isEmpty() && (cell.isEmpty() || (mayExist && row.lacks(column)))) {
        continue;
      }
      // A blank where there is a value is as wrong as a NaN: the gate must not skip it.
      Optional<BigDecimal> own =
          row.lacks(column) ? Optional.empty() : Optional.of(row.decimal(column));
      Verdict agrees =
          mayExist ? Verdict.UNDECIDED : Judge.agrees(findings, quantity, own, tolerance);
      verdicts.add(agrees);
      compared += agrees == Verdict.UNDECIDED ? 0 : 1;
      if (agrees != Verdict.PROVED) {
        String truth =
            agrees == Verdict.UNDECIDED
                ? "it was not judged, since none was enclosed here"
                : proved.map(e -> "it is proved to be in " + e).orElse("the model has none");
        String problem =
            quantity + " is " + (cell.isEmpty() ? "blank" : Words.shorten(cell)) + ", but " + truth;
        (agrees == Verdict.UNDECIDED ? unjudged : mismatches).add(row.error(problem).getMessage());
      }
    }
    return new Comparison(compared, mismatches, unjudged, verdicts);
  }

  private Done done(
      long index,
      List<TableNumber> values,
      Findings findings,
      List<String> carried,
      Comparison comparison) {
    Optional<Enclosure> r0 = findings.thresholds().quantity(Quantity.R0);
    Optional<Enclosure> speed = findings.quantity(Quantity.C_STAR);
    Wave wave = findings.wave();
    StringBuilder line = new StringBuilder(128);
    values.forEach(value -> line.append(CsvWriter.cell(value.text())).append(','));
    for (Optional<Enclosure> value : List.of(r0, speed)) {
      value.ifPresentOrElse(
          e -> line.append(e.loText()).append(',').append(e.hiText()).append(','),
          () -> line.append(",,"));
    }
    line.append(wave.label());
    carried.forEach(cell -> line.append(',').append(CsvWriter.cell(cell)));
    line.append(endemic.cells(findings));
    Status status = Status.of(findings);
    Verdict worst = status == Status.REFUTED ? Verdict.REFUTED : Verdict.UNDECIDED;
    String open =
        status == Status.DONE
            ? ""
            : findings.checks().stream()
                .filter(c -> c.verdict() == worst)
                .map(Check::id)
                .findFirst()
                .orElse("wave");
    return new Done(
        index,
        new SweepReport.Sample(Lists.map(values, TableNumber::decimal), r0, speed, wave),
        line.append('\n').toString(),
        status,
        open,
        comparison);
  }
}
