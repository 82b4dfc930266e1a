package org.wavecert.jobs.sweep;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.Lists;
import org.wavecert.formats.table.Grid;
import org.wavecert.interval.Enclosure;

/** The values of a grid's points, with their texts. Threads may share it. */
final class GridCells {
  private static final int KEPT = 4096;

  private record Cell(int place, BigDecimal value, String text) {}

  private final Grid grid;

  /** By axis, the cells last used. A cell is immutable, so a race only makes one twice. */
  private final @Nullable Cell[][] cells;

  GridCells(Grid grid) {
    this.grid = grid;
    cells = new Cell[grid.axes().size()][KEPT];
  }

  /** The least box that has the ends of each axis. */
  List<Enclosure> extent() {
    return Lists.map(grid.axes(), a -> new Enclosure(a.from().min(a.to()), a.from().max(a.to())));
  }

  SweepWorker.Place at(long index) {
    int[] places = grid.places(index);
    BigDecimal[] values = new BigDecimal[places.length];
    String[] texts = new String[places.length];
    for (int k = 0; k < places.length; k++) {
      Cell cell = cells[k][places[k] % KEPT];
      if (cell == null || cell.place() != places[k]) {
        BigDecimal value = grid.axes().get(k).value(places[k]).stripTrailingZeros();
        cell = new Cell(places[k], value, Enclosure.text(value));
        cells[k][places[k] % KEPT] = cell;
      }
      values[k] = cell.value();
      texts[k] = cell.text();
    }
    return new SweepWorker.Place(Arrays.asList(values), Arrays.asList(texts));
  }
}
