package org.wavecert.jobs.claims;

import java.util.ArrayList;
import java.util.List;
import org.wavecert.certificates.Lists;
import org.wavecert.formats.certificate.Phrasing;
import org.wavecert.formats.claim.Claim;
import org.wavecert.formats.tree.Node;

/** A claim in words, with its speed and its settings. */
final class ClaimWording {
  private ClaimWording() {}

  static String formal(Claim claim) {
    List<String> conditions = new ArrayList<>();
    claim.at().ifPresent(at -> conditions.add(Phrasing.of(at)));
    claim.place().get("rounded").ifPresent(names -> conditions.add(text(names) + " rounded"));
    claim.speed().ifPresent(speed -> conditions.add("speed " + speed.text()));
    boolean own = claim.place().get("barriers").flatMap(table -> table.get("upper")).isPresent();
    if (own) {
      conditions.add("its own barriers");
    }
    for (String key : own ? List.of("set") : List.of("set", "barriers")) {
      claim
          .place()
          .get(key)
          .ifPresent(
              table ->
                  table
                      .entries()
                      .forEach((name, value) -> conditions.add(name + " = " + text(value))));
    }
    return Phrasing.of(claim.assertion())
        + (conditions.isEmpty() ? "" : ", with " + String.join(", ", conditions));
  }

  private static String text(Node value) {
    if (value.isTable()) {
      return text(value.require("from")) + " to " + text(value.require("to"));
    }
    return value.isArray()
        ? "[" + String.join(", ", Lists.map(value.items(), ClaimWording::text)) + "]"
        : value.text();
  }
}
