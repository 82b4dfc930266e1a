package org.wavecert.jobs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wavecert.candidates.BoxProver;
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
import org.wavecert.checks.ProvedBox;
import org.wavecert.checks.system.Variation;
import org.wavecert.formats.CsvWriter;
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

  /** A point that needs a proof of its own. */
  record Later(Supplier<Result> work) implements Result {}

  /** A point's values, and their cells in sweep.csv. */
  record Place(List<BigDecimal> values, List<String> cells) {
    static Place of(List<TableNumber> numbers) {
      return new Place(
          Lists.map(numbers, number -> number.decimal().stripTrailingZeros()),
          Lists.map(numbers, number -> CsvWriter.cell(number.text())));
    }
  }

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

  /** For a sweep of so many points within this extent. A model with ranges of its own has none. */
  Optional<BoxProver> boxes(List<Enclosure> extent, long points) {
    return model.hasRanges()
        ? Optional.empty()
        : Optional.of(new BoxProver(prover, new Variation(model, entries), extent, points));
  }

  /**
   * The first {@code skipped} of the points only lead the search to the others, and have no result.
   */
  List<Result> points(
      GridCells grid, Optional<BoxProver> boxes, long from, int count, int skipped) {
    List<Place> places = Lists.tabulate(count, k -> grid.at(from + k));
    List<Optional<ProvedBox.Answer>> answers = answers(boxes, Lists.map(places, Place::values));
    List<Result> results = new ArrayList<>(count);
    for (int k = skipped; k < count; k++) {
      results.add(point(from + k, places.get(k), answers.get(k)));
    }
    return results;
  }

  private static List<Optional<ProvedBox.Answer>> answers(
      Optional<BoxProver> boxes, List<List<BigDecimal>> points) {
    return boxes
        .map(own -> own.certify(points))
        .orElseGet(() -> Collections.nCopies(points.size(), Optional.empty()));
  }

  private Result point(long index, Place place, Optional<ProvedBox.Answer> answer) {
    SweepPoint known = settled(answer);
    if (known != null && endemic.compartments().isEmpty()) {
      return done(index, place, known, List.of(), "", Comparison.NONE);
    }
    return new Later(
        () -> {
          try {
            Model point = at(Lists.map(place.values(), TableNumber::of));
            SweepPoint proved =
                known != null ? known : new SweepPoint.Alone(prover.certify(point, speed));
            return done(
                index, place, proved, List.of(), endemic.cells(point, proved), Comparison.NONE);
          } catch (InputException e) {
            return new Bad("--vary: " + e.getMessage());
          }
        });
  }

  private @Nullable SweepPoint settled(Optional<ProvedBox.Answer> answer) {
    if (answer.isEmpty()) {
      return null;
    }
    Optional<Wave> wave = answer.get().wave(speed.resolve(answer.get().critical()));
    return wave.isEmpty() ? null : new SweepPoint.InBox(answer.get(), wave.get());
  }

  /** As {@link #points}. */
  List<Result> rows(
      SweepTable table,
      List<TableReader.Row> rows,
      Optional<BoxProver> boxes,
      long from,
      int skipped) {
    List<List<BigDecimal>> points = Lists.map(rows, row -> decimals(table, row));
    List<Optional<ProvedBox.Answer>> answers = answers(boxes, points);
    List<Quantity> quantities = quantities(table);
    boolean quick = endemic.compartments().isEmpty() && THRESHOLDS.containsAll(quantities);
    List<Result> results = new ArrayList<>(rows.size());
    for (int k = skipped; k < rows.size(); k++) {
      SweepPoint known = settled(answers.get(k));
      TableReader.Row row = rows.get(k);
      long index = from + k;
      Supplier<Result> work = () -> row(table, quantities, row, index, known);
      results.add(known != null && quick ? work.get() : new Later(work));
    }
    return results;
  }

  /** A row's values; none if one of them is a fraction, or no number. */
  static List<BigDecimal> decimals(SweepTable table, TableReader.Row row) {
    try {
      List<TableNumber> numbers = Lists.map(table.parameters(), row::number);
      return numbers.stream().allMatch(TableNumber::isDecimal)
          ? Lists.map(numbers, TableNumber::top)
          : List.of();
    } catch (InputException reportedWithItsRow) {
      return List.of();
    }
  }

  /** With a proof of its own. */
  Result row(SweepTable table, TableReader.Row row, long index) {
    return row(table, quantities(table), row, index, null);
  }

  private static List<Quantity> quantities(SweepTable table) {
    return Lists.map(table.names(table.results()), name -> Quantity.parse(name).orElseThrow());
  }

  private Result row(
      SweepTable table,
      List<Quantity> quantities,
      TableReader.Row row,
      long index,
      @Nullable SweepPoint known) {
    try {
      List<TableNumber> values = Lists.map(table.parameters(), row::number);
      Supplier<Model> point =
          () -> {
            try {
              return at(values);
            } catch (InputException e) {
              throw row.error(e.getMessage());
            }
          };
      SweepPoint proved =
          known != null ? known : new SweepPoint.Alone(prover.certify(point.get(), speed));
      List<String> carried = Lists.map(table.carried(), row::cell);
      for (int column : table.results()) {
        if (!row.lacks(column)) {
          carried.set(table.carried().indexOf(column), row.number(column).text());
        }
      }
      // The quick search is sharp for R0 and c* only.
      SweepPoint thorough =
          THRESHOLDS.containsAll(quantities)
              ? proved
              : new SweepPoint.Alone(
                  Prover.certify(point.get(), new SpeedChoice.Any(), 0).findings());
      Comparison comparison = compare(table, quantities, row, proved, thorough);
      String state = endemic.compartments().isEmpty() ? "" : endemic.cells(point.get(), proved);
      return done(index, Place.of(values), proved, carried, state, comparison);
    } catch (InputException e) {
      return new Bad(e.getMessage());
    }
  }

  private Comparison compare(
      SweepTable table,
      List<Quantity> quantities,
      TableReader.Row row,
      SweepPoint quick,
      SweepPoint thorough) {
    List<String> mismatches = new ArrayList<>();
    List<String> unjudged = new ArrayList<>();
    List<Verdict> verdicts = new ArrayList<>();
    int compared = 0;
    for (int k = 0; k < quantities.size(); k++) {
      Quantity quantity = quantities.get(k);
      SweepPoint point = THRESHOLDS.contains(quantity) ? quick : thorough;
      int column = table.results().get(k);
      String cell = row.cell(column);
      Optional<Enclosure> proved = point.quantity(quantity);
      boolean mayExist =
          proved.isEmpty()
              && (quantity.kind().perCompartment()
                  || (quantity.equals(Quantity.LAMBDA_STAR)
                      && point.quantity(Quantity.C_STAR).isPresent()));
      if (proved.isEmpty() && (cell.isEmpty() || (mayExist && row.lacks(column)))) {
        continue;
      }
      // A blank where there is a value is as wrong as a NaN: the gate must not skip it.
      Optional<BigDecimal> own =
          row.lacks(column) ? Optional.empty() : Optional.of(row.decimal(column));
      Verdict agrees = mayExist ? Verdict.UNDECIDED : point.agrees(quantity, own, tolerance);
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

  private static Done done(
      long index,
      Place place,
      SweepPoint point,
      List<String> carried,
      String endemic,
      Comparison comparison) {
    StringBuilder line = new StringBuilder(128);
    for (String cell : place.cells()) {
      line.append(cell).append(',');
    }
    SweepReport.Sample sample =
        new SweepReport.Sample(
            place.values(), point.r0(), point.quantity(Quantity.C_STAR), point.wave());
    append(line, sample.r0());
    append(line, sample.speed());
    line.append(sample.wave().label());
    for (String cell : carried) {
      line.append(',').append(CsvWriter.cell(cell));
    }
    return new Done(
        index,
        sample,
        line.append(endemic).append('\n').toString(),
        point.status(),
        point.open(),
        comparison);
  }

  private static void append(StringBuilder line, Optional<Enclosure> value) {
    if (value.isPresent()) {
      line.append(value.get().loText()).append(',').append(value.get().hiText()).append(',');
    } else {
      line.append(",,");
    }
  }
}
