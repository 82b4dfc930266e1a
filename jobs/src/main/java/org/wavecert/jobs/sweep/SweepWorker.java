package org.wavecert.jobs.sweep;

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
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wavecert.candidates.BoxProver;
import org.wavecert.candidates.FrontChain;
import org.wavecert.candidates.Prover;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.candidates.SweepProver;
import org.wavecert.candidates.threshold.AheadDoubt;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.InvalidModel;
import org.wavecert.certificates.model.Model;
import org.wavecert.columns.Interrupts;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Words;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.formats.table.CsvWriter;
import org.wavecert.formats.table.SweepTable;
import org.wavecert.formats.table.TableNumber;
import org.wavecert.formats.table.TableReader;
import org.wavecert.interval.Enclosure;
import org.wavecert.jobs.Status;
import org.wavecert.reports.SweepReport;
import org.wavecert.theories.ProvedBox;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.range.Variation;
import org.wavecert.theories.statement.Tolerance;

/** Turns the points of a sweep into its lines. Thread-safe. */
public final class SweepWorker {
  /** A result, or the way to one. */
  sealed interface Work {
    Result result();
  }

  /** A point that needs more than its box gives. */
  record Later(Supplier<Result> proof) implements Work {
    @Override
    public Result result() {
      return proof.get();
    }
  }

  /** What became of a point or a row. */
  public sealed interface Result extends Work {
    @Override
    default Result result() {
      return this;
    }
  }

  public record Bad(String message) implements Result {}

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
  public record Done(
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
  public record Comparison(
      int compared, List<String> mismatches, List<String> unjudged, List<Verdict> verdicts) {
    static final Comparison NONE = new Comparison(0, List.of(), List.of(), List.of());
  }

  private final ModelFile file;
  private final Model model;
  private final List<String> names;
  private final List<List<String>> entries;
  private final SweepProver prover;
  private final Tolerance tolerance;
  private final SpeedChoice speed;
  private final ExtraColumns extra;

  /** {@code place} is the option or the file that the names come from. */
  public SweepWorker(
      ModelFile file,
      List<String> names,
      String place,
      Tolerance tolerance,
      SpeedChoice speed,
      ExtraColumns extra) {
    this.speed = speed;
    this.extra = extra;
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
    if (!extra.front().isEmpty()) {
      requireFixed();
    }
  }

  private void requireFixed() {
    model
        .parameters()
        .forEach(
            (name, value) -> {
              if (value instanceof Parameter.Range
                  && entries.stream().noneMatch(own -> own.contains(name))) {
                throw new InputException(
                    file.source()
                        + ": a front belongs to one set of parameters, and "
                        + name
                        + " has a range: vary it, or fix it with --set "
                        + name
                        + "=VALUE");
              }
            });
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
      Model point = model.with(changes);
      AheadDoubt.of(point)
          .ifPresent(
              doubt -> {
                throw new InvalidModel("ahead", doubt);
              });
      return point;
    } catch (InvalidModel e) {
      List<String> settings =
          Lists.tabulate(names.size(), k -> names.get(k) + " = " + values.get(k).text());
      throw new InputException("at " + Words.list(settings) + ": " + e.getMessage());
    }
  }

  /**
   * For a sweep of so many points within this extent. A model with ranges of its own has none, and
   * fronts need none.
   */
  Optional<BoxProver> boxes(List<Enclosure> extent, long points) {
    return model.hasRanges() || !extra.front().isEmpty()
        ? Optional.empty()
        : Optional.of(new BoxProver(prover, new Variation(model, entries), extent, points));
  }

  /** For each point, what its box settles; null if that is not the whole answer. */
  private List<@Nullable SweepPoint> settled(
      Optional<BoxProver> boxes, List<List<BigDecimal>> points) {
    List<@Nullable SweepPoint> settled = new ArrayList<>(Collections.nCopies(points.size(), null));
    List<Optional<ProvedBox.Answer>> answers =
        boxes.map(own -> own.certify(points)).orElse(List.of());
    for (int k = 0; k < answers.size(); k++) {
      if (answers.get(k).isPresent()) {
        ProvedBox.Answer answer = answers.get(k).orElseThrow();
        Optional<Wave> wave = answer.wave(speed.resolve(answer.critical()));
        settled.set(k, wave.isEmpty() ? null : new SweepPoint.InBox(answer, wave.get()));
      }
    }
    return settled;
  }

  /** The first {@code skipped} of the points only lead the search to the others. */
  List<Work> points(List<Place> places, Optional<BoxProver> boxes, long from, int skipped) {
    if (!extra.front().isEmpty()) {
      return fronts(places.size(), skipped, (k, prove) -> point(from + k, places.get(k), prove));
    }
    List<@Nullable SweepPoint> settled = settled(boxes, Lists.map(places, Place::values));
    List<Work> work = new ArrayList<>(places.size());
    for (int k = skipped; k < places.size(); k++) {
      SweepPoint known = settled.get(k);
      Place place = places.get(k);
      long index = from + k;
      Optional<String> cells = extra.inBox(known);
      work.add(
          known != null && cells.isPresent()
              ? done(index, place, known, List.of(), cells.get(), Comparison.NONE)
              : new Later(() -> point(index, place, orAlone(known))));
    }
    return work;
  }

  /**
   * One chain, in order. A user's value is called wrong only by the front that {@code front} finds.
   */
  private List<Work> fronts(
      int count, int skipped, BiFunction<Integer, Function<Model, SweepPoint>, Result> work) {
    FrontChain chain = new FrontChain(speed);
    List<Work> results = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Interrupts.check();
      Result result = work.apply(k, point -> withFront(point, chain.next(point)));
      if (result instanceof Done done
          && !done.comparison().mismatches().isEmpty()
          && chain.followed()) {
        result = work.apply(k, point -> withFront(point, chain.afresh(point)));
      }
      results.add(result);
    }
    return results.subList(skipped, count);
  }

  private SweepPoint withFront(Model point, Optional<Findings> front) {
    if (front.isPresent()) {
      return new SweepPoint.Alone(front.get());
    }
    SweepPoint.Alone rest = alone(point);
    return rest.wave() == Wave.NONE ? rest : new SweepPoint.WithoutFront(rest);
  }

  private Function<Model, SweepPoint> orAlone(@Nullable SweepPoint known) {
    return point -> known != null ? known : alone(point);
  }

  private Result point(long index, Place place, Function<Model, SweepPoint> prove) {
    try {
      Model point = at(Lists.map(place.values(), TableNumber::of));
      SweepPoint proved = prove.apply(point);
      return done(index, place, proved, List.of(), extra.cells(point, proved), Comparison.NONE);
    } catch (InputException e) {
      return new Bad("--vary: " + e.getMessage());
    }
  }

  private SweepPoint.Alone alone(Model point) {
    return new SweepPoint.Alone(
        prover.certify(
            point, speed instanceof SpeedChoice.Selected ? new SpeedChoice.Any() : speed));
  }

  /** As {@link #points}. */
  List<Work> rows(
      SweepTable table,
      List<TableReader.Row> rows,
      Optional<BoxProver> boxes,
      long from,
      int skipped) {
    OwnResults own = new OwnResults(table, tolerance);
    if (!extra.front().isEmpty()) {
      return fronts(
          rows.size(), skipped, (k, prove) -> row(table, own, rows.get(k), from + k, null, prove));
    }
    List<@Nullable SweepPoint> settled =
        settled(boxes, Lists.map(rows, row -> decimals(table, row)));

    List<Work> work = new ArrayList<>(rows.size());
    for (int k = skipped; k < rows.size(); k++) {
      SweepPoint known = settled.get(k);
      TableReader.Row row = rows.get(k);
      long index = from + k;
      Later later = new Later(() -> row(table, own, row, index, known, orAlone(known)));
      work.add(extra.inBox(known).isPresent() && !own.needThoroughProof() ? later.result() : later);
    }
    return work;
  }

  /** A row's values; none if one of them is a fraction, or no number. */
  static List<BigDecimal> decimals(SweepTable table, TableReader.Row row) {
    try {
      List<BigDecimal> values = new ArrayList<>();
      for (int column : table.parameters()) {
        TableNumber number = row.number(column);
        if (!number.isDecimal()) {
          return List.of();
        }
        values.add(number.top());
      }
      return values;
    } catch (InputException reportedWithItsRow) {
      return List.of();
    }
  }

  /** With a proof of its own. */
  public Result row(SweepTable table, TableReader.Row row, long index) {
    return row(table, new OwnResults(table, tolerance), row, index, null, this::alone);
  }

  private Result row(
      SweepTable table,
      OwnResults own,
      TableReader.Row row,
      long index,
      @Nullable SweepPoint known,
      Function<Model, SweepPoint> prove) {
    try {
      List<TableNumber> values = Lists.map(table.parameters(), row::number);
      Optional<String> cells = extra.inBox(known);
      if (known != null && cells.isPresent() && !own.needThoroughProof()) {
        return done(
            index,
            Place.of(values),
            known,
            own.carried(row),
            cells.get(),
            own.compare(row, known, known));
      }
      Model point;
      try {
        point = at(values);
      } catch (InputException e) {
        throw row.error(e.getMessage());
      }
      SweepPoint proved = prove.apply(point);
      List<String> carried = own.carried(row);
      SweepPoint thorough =
          own.needThoroughProof()
              ? new SweepPoint.Alone(Prover.certify(point, new SpeedChoice.Any(), 0).findings())
              : proved;
      Comparison comparison = own.compare(row, proved, thorough);
      return done(index, Place.of(values), proved, carried, extra.cells(point, proved), comparison);
    } catch (InputException e) {
      return new Bad(e.getMessage());
    }
  }

  private Done done(
      long index,
      Place place,
      SweepPoint point,
      List<String> carried,
      String last,
      Comparison comparison) {
    StringBuilder line = new StringBuilder(128);
    for (String cell : place.cells()) {
      line.append(cell).append(',');
    }
    SweepReport.Sample sample =
        new SweepReport.Sample(
            place.values(),
            point.r0(),
            point.quantity(Quantity.C_STAR),
            point.wave(),
            extra.front().values(point));
    append(line, sample.r0());
    append(line, sample.speed());
    line.append(sample.wave().label());
    for (String cell : carried) {
      line.append(',').append(CsvWriter.cell(cell));
    }
    return new Done(
        index,
        sample,
        line.append(last).append('\n').toString(),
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
