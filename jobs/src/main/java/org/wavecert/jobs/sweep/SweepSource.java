package org.wavecert.jobs.sweep;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.wavecert.candidates.BoxProver;
import org.wavecert.certificates.Lists;
import org.wavecert.columns.Interrupts;
import org.wavecert.formats.table.Grid;
import org.wavecert.formats.table.SweepTable;
import org.wavecert.formats.table.TableReader;
import org.wavecert.interval.Enclosure;

/** The points of a grid, or the rows of a table. */
interface SweepSource {
  /** Tells it from every other source. */
  List<String> identity();

  long size();

  /** The files that it is read from. */
  List<Path> files();

  /**
   * The work on so many points, for any thread. Each batch lies after the one before. The first
   * {@code skipped} get no result.
   */
  Callable<List<SweepWorker.Work>> batch(long from, int count, int skipped);

  /** A grid's points. */
  final class OfGrid implements SweepSource {
    private final Grid grid;
    private final SweepWorker worker;
    private final GridCells cells;
    private final Optional<BoxProver> boxes;

    OfGrid(Grid grid, SweepWorker worker) {
      this.grid = grid;
      this.worker = worker;
      cells = new GridCells(grid);
      boxes = worker.boxes(cells.extent(), grid.size());
    }

    @Override
    public List<String> identity() {
      return Lists.map(
          grid.axes(),
          a ->
              String.join(
                  " ",
                  a.name(),
                  a.from().toString(),
                  a.to().toString(),
                  a.count() + (a.log() ? " log" : "")));
    }

    @Override
    public long size() {
      return grid.size();
    }

    @Override
    public List<Path> files() {
      return List.of();
    }

    @Override
    public Callable<List<SweepWorker.Work>> batch(long from, int count, int skipped) {
      return () ->
          worker.points(Lists.tabulate(count, k -> cells.at(from + k)), boxes, from, skipped);
    }
  }

  /** A table's rows. */
  final class OfTable implements SweepSource {
    private final Path path;
    private final TableReader reader;
    private final SweepTable table;
    private final SweepWorker worker;
    private final List<String> identity;
    private final Optional<BoxProver> boxes;
    private long position;

    OfTable(Path path, TableReader reader, SweepTable table, SweepWorker worker) {
      this.path = path;
      this.reader = reader;
      this.table = table;
      this.worker = worker;
      // A message about a row names the file.
      identity = List.of(path.toString(), reader.hash());
      boxes = extent().flatMap(extent -> worker.boxes(extent, reader.size()));
    }

    /** Of all rows, so that every shard has the same boxes. */
    private Optional<List<Enclosure>> extent() {
      List<BigDecimal> least = new ArrayList<>();
      List<BigDecimal> most = new ArrayList<>();
      for (TableReader.Row row = reader.next(); row != null; row = reader.next()) {
        Interrupts.check();
        List<BigDecimal> values = SweepWorker.decimals(table, row);
        if (least.isEmpty()) {
          least.addAll(values);
          most.addAll(values);
        }
        for (int k = 0; k < values.size(); k++) {
          least.set(k, least.get(k).min(values.get(k)));
          most.set(k, most.get(k).max(values.get(k)));
        }
      }
      reader.rewind();
      return least.isEmpty()
          ? Optional.empty()
          : Optional.of(
              Lists.tabulate(least.size(), k -> new Enclosure(least.get(k), most.get(k))));
    }

    @Override
    public List<String> identity() {
      return identity;
    }

    @Override
    public long size() {
      return reader.size();
    }

    @Override
    public List<Path> files() {
      return List.of(path);
    }

    @Override
    public Callable<List<SweepWorker.Work>> batch(long from, int count, int skipped) {
      List<TableReader.Row> rows = new ArrayList<>(count);
      for (; position < from + count; position++) {
        TableReader.Row row = reader.next();
        if (row == null) {
          throw reader.error("the table lost rows while it was read; run the sweep again");
        }
        if (position >= from) {
          rows.add(row);
        }
      }
      return () -> worker.rows(table, rows, boxes, from, skipped);
    }
  }
}
