package org.wavecert.jobs;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.formats.CsvReader;
import org.wavecert.formats.CsvWriter;
import org.wavecert.formats.Grid;
import org.wavecert.formats.InputException;
import org.wavecert.formats.ModelFile;
import org.wavecert.formats.ModelWriter;
import org.wavecert.formats.OutputDirectory;
import org.wavecert.formats.SweepTable;
import org.wavecert.formats.Words;
import org.wavecert.reports.SweepReport;

/** Certifies the thresholds on a grid or for the rows of a table, streaming to sweep.csv. */
public final class SweepJob {
  /**
   * @param tolerance for the user's own results; empty for the default
   * @param progress is told the fraction done
   * @param problems is told of each bad row and each mismatch
   */
  public record Settings(
      Optional<BigDecimal> tolerance,
      Optional<Shard> shard,
      int threads,
      Path directory,
      DoubleConsumer progress,
      Consumer<String> problems) {}

  /** Feeds the points to the pipeline. */
  private interface Source {
    void feed(Pipeline<SweepWorker.Result> pipeline) throws IOException;
  }

  private static final BigDecimal TOLERANCE = new BigDecimal("1e-6");

  private final ModelFile file;
  private final Settings settings;
  private final Shard shard;
  private final BigDecimal tolerance;
  private final SweepTally tally;

  public SweepJob(ModelFile file, Settings settings) {
    this.file = file;
    this.settings = settings;
    shard = settings.shard().orElse(new Shard(1, 1));
    tolerance = settings.tolerance().orElse(TOLERANCE);
    tally = new SweepTally(settings.problems());
  }

  public SweepResult over(Grid grid) {
    if (settings.tolerance().isPresent()) {
      throw new InputException(
          "--rel-tolerance judges the R0 or c_star column of a --table, and a grid has none");
    }
    List<String> names = Lists.map(grid.axes(), Grid.Axis::name);
    SweepWorker worker = new SweepWorker(file, names, "--vary", tolerance);
    try {
      worker.at(grid.point(0));
      worker.at(grid.point(grid.size() - 1));
    } catch (InputException e) {
      throw e.at("--vary");
    }
    long first = shard.first(grid.size());
    long end = shard.end(grid.size());
    Source source =
        pipeline -> {
          for (long k = first; k < end; k++) {
            long index = k;
            pipeline.add(() -> worker.point(grid, index));
          }
        };
    return run(names, List.of(), grid, end - first, source);
  }

  public SweepResult over(Path path) {
    // A pipe can be read only once, so its length stays unknown.
    boolean countable = Files.isRegularFile(path) || !Files.exists(path);
    if (!countable && settings.shard().isPresent()) {
      throw new InputException(
          path + ": --shard reads the table twice, so it must be a plain file");
    }
    try (CsvReader reader = SweepTable.open(path, file)) {
      SweepTable table = SweepTable.of(reader, file);
      if (table.results().isEmpty() && settings.tolerance().isPresent()) {
        throw reader.error("--rel-tolerance would check nothing: no column is named R0 or c_star");
      }
      long rows = countable ? SweepTable.count(path, file) : Grid.MAX_POINTS;
      List<String> names = table.names(table.parameters());
      SweepWorker worker = new SweepWorker(file, names, path.toString(), tolerance);
      Source source =
          pipeline -> {
            long index = 0;
            for (CsvReader.Row next = reader.next();
                next != null && index < shard.end(rows);
                next = reader.next()) {
              CsvReader.Row row = next;
              long at = index++;
              if (at >= shard.first(rows)) {
                pipeline.add(() -> worker.row(table, row, at));
              }
            }
            pipeline.finish();
            if (rows == 0 || (!countable && index == 0)) {
              throw reader.error("there are no rows under the header");
            }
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
      return run(names, carried, new Grid(List.of()), shard.end(rows) - shard.first(rows), source);
    }
  }

  private SweepResult run(
      List<String> names, List<String> carried, Grid grid, long size, Source source) {
    String suffix = settings.shard().map(Shard::suffix).orElse("");
    String table = "sweep" + suffix + ".csv";
    List<String> header =
        Stream.of(names, SweepTable.OUTPUT, carried).flatMap(List::stream).toList();
    SweepSamples samples = new SweepSamples(grid);

    try (OutputDirectory out = new OutputDirectory(settings.directory())) {
      Path written = out.write(table, csv -> stream(csv, header, size, source, samples));
      String sentence = tally.sentence(grid.axes().isEmpty(), tolerance);
      List<String> notes = new ArrayList<>(file.notes(names));
      notes.addAll(tally.notes());
      SweepReport report =
          new SweepReport(
              file.model(),
              ModelWriter.toml(file.model()),
              sentence,
              Stream.concat(notes.stream(), tally.listed().stream()).toList(),
              names,
              samples.samples(),
              samples.ordered(names),
              samples.map(),
              samples.slice(),
              table);
      // Shards may share a directory, so each has a report of its own.
      Path page = Reports.write(out, "report" + suffix, report.page());
      out.commit();
      return tally.result(sentence, written, page, notes);
    }
  }

  private void stream(
      Writer csv, List<String> header, long size, Source source, SweepSamples samples)
      throws IOException {
    if (shard.index() == 1) {
      csv.write(CsvWriter.row(header));
    }
    Pipeline.Sink<SweepWorker.Result> sink =
        result -> {
          tally.add(result);
          if (result instanceof SweepWorker.Done done) {
            csv.write(done.line());
            samples.add(done.index(), done.sample());
          }
          settings.progress().accept((double) tally.rows() / size);
        };
    try (Pipeline<SweepWorker.Result> pipeline = new Pipeline<>(settings.threads(), sink)) {
      source.feed(pipeline);
      pipeline.finish();
    }
  }
}
