package org.wavecert.jobs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.wavecert.candidates.SweepProver;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.InvalidModel;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Parameter;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.checks.Findings;
import org.wavecert.checks.Judge;
import org.wavecert.checks.verdict.Check;
import org.wavecert.formats.CsvReader;
import org.wavecert.formats.CsvWriter;
import org.wavecert.formats.Grid;
import org.wavecert.formats.InputException;
import org.wavecert.formats.ModelFile;
import org.wavecert.formats.SweepTable;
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
      int compared,
      List<String> mismatches)
      implements Result {}

  /** What numerical programs write where they have no value. */
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)[+-]?(nan|inf|infinity)|na|n/a|#n/a|none|null|-");

  private final Model model;
  private final List<String> names;
  private final List<List<String>> entries;
  private final SweepProver prover;
  private final BigDecimal tolerance;

  /** {@code place} is the option or the file that the names come from. */
  SweepWorker(ModelFile file, List<String> names, String place, BigDecimal tolerance) {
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
    // survival may be varied even if the file leaves it out.
    all.removeAll(file.model().parameters().keySet());
    model = file.set(all.stream().map(entry -> entry + "=1").toList()).model();
    prover = new SweepProver(model);
  }

  /** The model at a point. The error names the parameter, but no place. */
  Model at(List<BigDecimal> values) {
    Map<String, Parameter> changes = new HashMap<>();
    for (int k = 0; k < values.size(); k++) {
      Parameter value = new Parameter.Fixed(Expr.of(values.get(k)));
      entries.get(k).forEach(entry -> changes.put(entry, value));
    }
    try {
      return model.with(changes);
    } catch (InvalidModel e) {
      List<String> settings =
          Lists.tabulate(names.size(), k -> names.get(k) + " = " + Enclosure.text(values.get(k)));
      throw new InputException("at " + Words.list(settings) + ": " + e.getMessage());
    }
  }

  Result point(Grid grid, long index) {
    List<BigDecimal> values = grid.point(index);
    try {
      return done(index, values, prover.certify(at(values)), List.of(), 0, List.of());
    } catch (InputException e) {
      return new Bad("--vary: " + e.getMessage());
    }
  }

  Result row(SweepTable table, CsvReader.Row row, long index) {
    try {
      List<BigDecimal> values = Lists.map(table.parameters(), row::decimal);
      Model point;
      try {
        point = at(values);
      } catch (InputException e) {
        throw row.error(e.getMessage());
      }
      Findings findings = prover.certify(point);
      List<String> carried = Lists.map(table.carried(), row::cell);
      List<String> mismatches = new ArrayList<>();
      int compared = 0;
      for (int column : table.results()) {
        String name = table.header().get(column).replace(" ", "");
        Quantity quantity = Quantity.parse(name).orElseThrow();
        String cell = row.cell(column);
        Optional<Enclosure> proved = findings.quantity(quantity);
        if (cell.isEmpty() && proved.isEmpty()) {
          continue;
        }
        // A blank where there is a value is as wrong as a NaN: the gate must not skip it.
        Optional<BigDecimal> own =
            cell.isEmpty() || NO_VALUE.matcher(cell).matches()
                ? Optional.empty()
                : Optional.of(row.decimal(column));
        own.ifPresent(value -> carried.set(table.carried().indexOf(column), Enclosure.text(value)));
        Verdict agrees = Judge.agrees(findings, quantity, own, tolerance);
        if (agrees != Verdict.UNDECIDED) {
          compared++;
          if (agrees == Verdict.REFUTED) {
            String truth =
                proved.map(e -> "it is proved to be in " + e).orElse("the model has none");
            mismatches.add(
                row.error(
                        name
                            + " is "
                            + (cell.isEmpty() ? "blank" : Words.shorten(cell))
                            + ", but "
                            + truth)
                    .getMessage());
          }
        }
      }
      return done(index, values, findings, carried, compared, mismatches);
    } catch (InputException e) {
      return new Bad(e.getMessage());
    }
  }

  private static Done done(
      long index,
      List<BigDecimal> values,
      Findings findings,
      List<String> carried,
      int compared,
      List<String> mismatches) {
    Optional<Enclosure> r0 = findings.thresholds().quantity(Quantity.R0);
    Optional<Enclosure> speed = findings.thresholds().quantity(Quantity.C_STAR);
    Wave wave = findings.wave();
    StringBuilder line = new StringBuilder(128);
    values.forEach(value -> line.append(Enclosure.text(value)).append(','));
    for (Optional<Enclosure> value : List.of(r0, speed)) {
      value.ifPresentOrElse(
          e -> line.append(e.loText()).append(',').append(e.hiText()).append(','),
          () -> line.append(",,"));
    }
    line.append(wave.label());
    carried.forEach(cell -> line.append(',').append(CsvWriter.cell(cell)));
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
        new SweepReport.Sample(values, r0, speed, wave),
        line.append('\n').toString(),
        status,
        open,
        compared,
        mismatches);
  }
}
