package org.wavecert.jobs.sweep;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wavecert.candidates.BoxProver;
import org.wavecert.candidates.FrontChain;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Speeds;
import org.wavecert.formats.Words;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.formats.model.ModelWriter;
import org.wavecert.formats.output.OutputDirectory;
import org.wavecert.formats.table.CsvWriter;
import org.wavecert.formats.table.Grid;
import org.wavecert.formats.table.SweepTable;
import org.wavecert.formats.table.TableNumber;
import org.wavecert.formats.table.TableReader;
import org.wavecert.interval.Enclosure;
import org.wavecert.jobs.DeepStack;
import org.wavecert.jobs.Meter;
import org.wavecert.jobs.Reports;
import org.wavecert.jobs.Status;
import org.wavecert.jobs.Values;
import org.wavecert.reports.Block;
import org.wavecert.reports.HeatMap;
import org.wavecert.reports.Page;
import org.wavecert.reports.SweepCurves;
import org.wavecert.reports.SweepReport;
import org.wavecert.reports.drawing.FigureFiles;
import org.wavecert.theories.statement.Tolerance;

/** Certifies the thresholds on a grid or for the rows of a table, streaming to sweep.csv. */
public final class SweepJob {
  /**
   * @param tolerance for the user's own results; empty for the default
   * @param progress counts points
   * @param problems is told of each bad row and each mismatch, and of unfinished runs
   */
  public record Settings(
      Optional<BigDecimal> tolerance,
      Optional<Shard> shard,
      int threads,
      Path directory,
      Meter progress,
      Consumer<String> problems) {}

  private static final BigDecimal TOLERANCE = new BigDecimal("1e-6");

  /** Starts the names of a run with bad rows, if it must not replace an earlier one. */
  private static final String PARTIAL = "partial-";

  private final ModelFile file;
  private final Settings settings;
  private final Shard shard;
  private final BigDecimal tolerance;
  private final SweepTally tally;
  private final ExtraColumns extra;

  private final SpeedChoice speed;

  /** The wave is decided at this speed, at each point. Only a front selects one. */
  public SweepJob(ModelFile file, Settings settings, SpeedChoice speed) {
    this(file, settings, speed, ExtraColumns.NONE);
  }

  /** The same sweep, with last columns for the endemic state, an outbreak and the front. */
  public SweepJob withColumns(boolean endemic, boolean outbreak, boolean front) {
    return new SweepJob(
        file,
        settings,
        front && speed instanceof SpeedChoice.Any ? new SpeedChoice.Selected(file.behind()) : speed,
        new ExtraColumns(
            endemic ? file.model().system().names() : List.of(),
            outbreak,
            front ? FrontColumns.of(file.model()) : FrontColumns.NONE));
  }

  private SweepJob(ModelFile file, Settings settings, SpeedChoice speed, ExtraColumns extra) {
    this.speed = speed;
    this.extra = extra;
    this.file = file;
    this.settings = settings;
    shard = settings.shard().orElse(new Shard(1, 1));
    tolerance = settings.tolerance().orElse(TOLERANCE);
    tally = new SweepTally(settings.problems(), !extra.front().isEmpty());
  }

  public SweepResult over(Grid grid) {
    if (settings.tolerance().isPresent()) {
      throw new InputException(
          "--rel-tolerance judges the R0 or c_star column of a --table, and a grid has none");
    }
    List<String> names = Lists.map(grid.axes(), Grid.Axis::name);
    SweepWorker worker =
        new SweepWorker(file, names, "--vary", new Tolerance(tolerance, true), speed, extra);
    try {
      worker.at(Lists.map(grid.point(0), TableNumber::of));
      worker.at(Lists.map(grid.point(grid.size() - 1), TableNumber::of));
    } catch (InputException e) {
      throw e.at("--vary");
    }
    return run(
        names,
        List.of(),
        worker.overridden("--vary"),
        grid,
        new SweepSource.OfGrid(grid, worker),
        () -> {});
  }

  public SweepResult over(Path path) {
    try (TableReader reader = SweepTable.open(path, file, extra.front().quantities())) {
      SweepTable table = SweepTable.of(reader, file, extra.front().quantities());
      if (table.results().isEmpty() && settings.tolerance().isPresent()) {
        throw reader.error(
            "--rel-tolerance would check nothing: no column is named after a quantity, such as R0 or c_star");
      }
      if (reader.size() == 0) {
        throw reader.error("there are no rows under the header");
      }
      List<String> names = table.names(table.parameters());
      SweepWorker worker =
          new SweepWorker(
              file, names, path.toString(), new Tolerance(tolerance, true), speed, extra);
      Runnable atTheEnd =
          () -> {
            if (!table.results().isEmpty()
                && tally.comparedNothing()
                && shard.count() == 1
                && tally.status() == Status.DONE) {
              throw reader.error(
                  "nothing was compared: the column "
                      + Words.list(table.names(table.results()))
                      + " is blank");
            }
          };
      List<String> carried = Lists.map(table.carried(), table.header()::get);
      List<String> remarks = new ArrayList<>(table.notes());
      remarks.addAll(worker.overridden("The table"));
      return run(
          names,
          carried,
          remarks,
          new Grid(List.of()),
          new SweepSource.OfTable(path, reader, table, worker),
          atTheEnd);
    }
  }

  private SweepResult run(
      List<String> names,
      List<String> carried,
      List<String> remarks,
      Grid grid,
      SweepSource source,
      Runnable atTheEnd) {
    String suffix = settings.shard().map(Shard::suffix).orElse("");
    String whole = "sweep" + suffix + ".csv";
    List<String> header =
        Stream.of(names, SweepTable.OUTPUT, carried, extra.header()).flatMap(List::stream).toList();
    SweepSamples samples = new SweepSamples(grid);

    try (OutputDirectory out = new OutputDirectory(settings.directory(), suffix);
        SweepJournal journal =
            new SweepJournal(
                settings.directory(),
                "sweep" + suffix,
                identity(header, source),
                names.size(),
                extra.front())) {
      out.protect(source.files());
      Path written = out.write(whole, csv -> stream(csv, header, source, samples, journal));
      try {
        atTheEnd.run();
      } catch (InputException e) {
        journal.delete();
        throw e;
      }
      List<String> notes = new ArrayList<>(remarks);
      boolean aside =
          tally.status() == Status.BAD_INPUT && (Files.isRegularFile(written) || out.isUsed());
      String prefix = aside ? PARTIAL : "";
      if (aside) {
        notes.add(
            "The earlier output stays as it was. The rows that were done are in "
                + PARTIAL
                + whole
                + ".");
        written = out.rename(whole, PARTIAL + whole);
        out.spare(name -> !name.startsWith(PARTIAL));
      }
      String sentence = tally.sentence(grid.axes().isEmpty(), tolerance);
      if (!(speed instanceof SpeedChoice.Any || speed instanceof SpeedChoice.Selected)) {
        notes.add("The column wave is for the speed " + speedText() + ".");
      }
      notes.addAll(file.notes(names));
      notes.addAll(tally.notes());
      Optional<HeatMap> map = samples.map(file.units());
      List<Block> curves =
          map.isPresent() && samples.lines().isEmpty()
              ? List.of()
              : curves(SweepCurves.THRESHOLDS, names, samples);
      // A quantity that no point has, as an integral of what persists, is passed over.
      List<Quantity> ofFront =
          extra.front().quantities().stream()
              .filter(q -> samples.samples().stream().anyMatch(s -> s.front().containsKey(q)))
              .toList();
      SweepReport report =
          new SweepReport(
              file.model(),
              ModelWriter.toml(file.model()),
              sentence,
              Stream.concat(notes.stream(), tally.listed().stream()).toList(),
              names,
              samples.samples(),
              curves,
              curves(ofFront, names, samples),
              map,
              samples.slice(),
              prefix + whole);
      // Shards may share a directory, so each has a report of its own.
      Page content = report.page();
      Path page = Reports.write(out, prefix + "report" + suffix, content);
      // A part of a sweep makes no figure for a paper.
      if (!aside && settings.shard().isEmpty()) {
        Reports.paper(out, FigureFiles.of(content));
      }
      Optional<Path> kept = out.commit();
      journal.delete();
      return tally.result(sentence, written, page, kept, notes);
    }
  }

  private List<Block> curves(List<Quantity> quantities, List<String> names, SweepSamples samples) {
    SweepCurves drawn = new SweepCurves(quantities, names, samples.logarithmic(), file.units());
    return samples
        .lines()
        .map(lines -> drawn.of(lines, samples.slice()))
        .orElseGet(() -> drawn.against(samples.samples(), samples.ordered(names)));
  }

  /** All that a row depends on. The number of threads is no part of it. */
  private List<String> identity(List<String> header, SweepSource source) {
    List<String> identity = new ArrayList<>(source.identity());
    identity.addAll(
        List.of(
            ModelWriter.toml(file.model()),
            CsvWriter.row(header),
            speedText(),
            tolerance.toString(),
            shard.suffix()));
    return identity;
  }

  private String speedText() {
    if (speed instanceof SpeedChoice.Selected selected) {
      return Values.SELECTED + new TreeMap<>(selected.behind());
    }
    if (speed instanceof SpeedChoice.Exactly c) {
      return Speeds.text(c.speed());
    }
    return speed instanceof SpeedChoice.Multiple m ? Enclosure.text(m.factor()) + "x" : "";
  }

  private void stream(
      Writer csv,
      List<String> header,
      SweepSource source,
      SweepSamples samples,
      SweepJournal journal)
      throws IOException {
    if (shard.index() == 1) {
      csv.write(CsvWriter.row(header));
    }
    long first = shard.first(source.size());
    long end = shard.end(source.size());
    Pipeline.Sink<SweepWorker.Result> record =
        results -> {
          for (SweepWorker.Result result : results) {
            tally.add(result);
            if (result instanceof SweepWorker.Done done) {
              csv.write(done.line());
              samples.add(done.index(), done.sample());
            }
          }
          settings.progress().at(tally.rows(), end - first);
        };
    for (Path other : journal.others()) {
      settings
          .problems()
          .accept(
              other
                  + " is from an unfinished sweep with another model, table, options or release. It is not used: delete it unless you will resume that one.");
    }
    journal.replay(first, record);
    if (tally.rows() > 0) {
      settings
          .problems()
          .accept(
              "Resuming after "
                  + SweepTally.count(tally.rows(), "point")
                  + " of an unfinished run.");
    }
    certify(
        source,
        first + tally.rows(),
        end,
        results -> {
          journal.add(results);
          record.accept(results);
        });
  }

  /**
   * Batches go through the boxes first. The points that those leave are then spread over the
   * threads.
   */
  private void certify(
      SweepSource source, long first, long end, Pipeline.Sink<SweepWorker.Result> sink)
      throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(settings.threads(), DeepStack::thread);
    try {
      Pipeline<SweepWorker.Result> singly = new Pipeline<>(pool, settings.threads(), sink);
      Pipeline<SweepWorker.Work> together =
          new Pipeline<>(
              pool,
              settings.threads(),
              batch -> {
                if (batch.stream().anyMatch(SweepWorker.Later.class::isInstance)) {
                  for (SweepWorker.Work work : batch) {
                    singly.add(work::result);
                  }
                } else {
                  singly.addDone(Lists.map(batch, SweepWorker.Work::result));
                }
              });
      int run = extra.front().isEmpty() ? BoxProver.RUN : FrontChain.LENGTH;
      int batch = extra.front().isEmpty() ? BoxProver.batch(file.model()) : run;
      // The searches start where they would in the whole sweep, so they find the same digits.
      for (long from = first - first % run; from < end && first < end; from += batch) {
        together.addBatch(
            source.batch(from, (int) Math.min(batch, end - from), (int) Math.max(0, first - from)));
      }
      together.finish();
      singly.finish();
    } finally {
      pool.shutdownNow();
    }
  }
}
