package org.wavecert.jobs.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.model.Model;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.statement.Quantities;

/** The columns of sweep.csv for a front's quantities. They end each line, and are never quoted. */
record FrontColumns(List<Quantity> quantities) {
  static final FrontColumns NONE = new FrontColumns(List.of());

  static FrontColumns of(Model model) {
    return new FrontColumns(Quantities.ofFront(model.system().names()));
  }

  boolean isEmpty() {
    return quantities.isEmpty();
  }

  /** Those that are enclosed. */
  Map<Quantity, Enclosure> values(SweepPoint point) {
    if (isEmpty()) {
      return Map.of();
    }
    Map<Quantity, Enclosure> values = new LinkedHashMap<>();
    quantities.forEach(q -> point.quantity(q).ifPresent(value -> values.put(q, value)));
    return values;
  }

  /** The same, from a line. */
  Map<Quantity, Enclosure> values(String line) {
    if (isEmpty()) {
      return Map.of();
    }
    String[] cells = line.stripTrailing().split(",", -1);
    Map<Quantity, Enclosure> values = new LinkedHashMap<>();
    int at = cells.length - 2 * quantities.size();
    for (Quantity quantity : quantities) {
      SweepJournal.enclosure(cells[at], cells[at + 1])
          .ifPresent(value -> values.put(quantity, value));
      at += 2;
    }
    return values;
  }
}
