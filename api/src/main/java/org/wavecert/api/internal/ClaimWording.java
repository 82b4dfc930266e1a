package org.wavecert.api.internal;

import java.util.ArrayList;
import java.util.List;
import org.wavecert.certificates.Lists;
import org.wavecert.formats.Claim;
import org.wavecert.formats.Formulas;
import org.wavecert.formats.Node;
import org.wavecert.interval.Enclosure;

/** A claim in words, exactly as it is decided. */
final class ClaimWording {
  private ClaimWording() {}

  static String formal(Claim claim) {
    List<String> conditions = new ArrayList<>();
    claim
        .at()
        .ifPresent(
            at ->
                conditions.add(
                    "(λ, c) = ("
                        + Enclosure.text(at.lambda())
                        + ", "
                        + Enclosure.text(at.speed())
                        + ")"));
    claim.speed().ifPresent(speed -> conditions.add("speed " + speed.text()));
    for (String key : List.of("set", "barriers")) {
      claim
          .place()
          .get(key)
          .ifPresent(
              table ->
                  table
                      .entries()
                      .forEach((name, value) -> conditions.add(name + " = " + text(value))));
    }
    return assertion(claim.assertion())
        + (conditions.isEmpty() ? "" : ", with " + String.join(", ", conditions));
  }

  private static String assertion(Claim.Assertion assertion) {
    if (assertion instanceof Claim.Printed p) {
      return Formulas.text(p.quantity()) + " = " + p.text() + " ± " + Enclosure.text(p.tolerance());
    }
    if (assertion instanceof Claim.Monotone m) {
      return m.quantity().label()
          + (m.rising() ? " rises" : " falls")
          + " strictly with "
          + m.name()
          + " on ["
          + Formulas.text(m.from())
          + ", "
          + Formulas.text(m.to())
          + "]";
    }
    if (assertion instanceof Claim.Turns turns) {
      return "there is a wave in which " + turns.compartment() + " is not monotone";
    }
    if (assertion instanceof Claim.Answer answer) {
      return "wave = " + answer.wave().label();
    }
    return assertion instanceof Claim.Passes passes
        ? passes.check() + " holds"
        : ((Claim.Holds) assertion).text();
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
