package org.wavecert.formats.table;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.wavecert.formats.UnitNames;
import org.wavecert.formats.UnitNames.Kind;
import org.wavecert.formats.UnitNames.Unit;
import org.wavecert.formats.Units;
import org.wavecert.formats.Words;

/**
 * No unit is converted, so a table's columns must be in the model's. Where the model names none,
 * they must agree with each other.
 */
final class UnitAgreement {
  /** {@code origin} says in a message where the unit comes from. */
  private record Standard(Unit unit, String origin) {}

  private final Map<Kind, Standard> standards = new EnumMap<>(Kind.class);

  UnitAgreement(Units model) {
    declare(Kind.TIME, "time", model.time());
    declare(Kind.LENGTH, "length", model.length());
  }

  private void declare(Kind kind, String key, String name) {
    if (!name.isEmpty()) {
      // A unit of the model's own making differs from all that we know.
      Unit unit =
          UnitNames.in(name).stream()
              .filter(u -> u.kind() == kind)
              .findFirst()
              .orElse(new Unit(kind, name));
      standards.put(
          kind, new Standard(unit, "the model's unit of " + key + " is " + Words.quote(name)));
    }
  }

  /** Why the numbers of a column in this unit cannot be taken as they stand. */
  Optional<String> objection(String column, String unit) {
    String shown = unit.strip().replaceFirst("^[(\\[]([^()\\[\\]]*)[)\\]]$", "$1");
    String origin = "the column " + Words.quote(column) + " is in " + Words.quote(shown);
    for (Unit found : UnitNames.in(unit)) {
      Standard standard = standards.computeIfAbsent(found.kind(), k -> new Standard(found, origin));
      if (!standard.unit().equals(found)) {
        return Optional.of(
            origin
                + ", but "
                + standard.origin()
                + ", and no unit is converted: convert the values");
      }
    }
    return Heading.scales(unit)
        ? Optional.of(
            origin
                + ", and no unit is converted: give the values as the model has them, and leave the unit out")
        : Optional.empty();
  }
}
