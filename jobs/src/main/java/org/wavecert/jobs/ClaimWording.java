package org.wavecert.jobs;

import java.util.ArrayList;
import java.util.List;
import org.wavecert.certificates.Assertion;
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
    return claim.assertion().match(new Phrasing())
        + (conditions.isEmpty() ? "" : ", with " + String.join(", ", conditions));
  }

  private static final class Phrasing implements Assertion.Cases<String> {
    @Override
    public String printed(Assertion.Printed p) {
      return Formulas.text(p.quantity()) + " = " + p.text() + " ± " + Enclosure.text(p.tolerance());
    }

    @Override
    public String holds(Assertion.Holds holds) {
      return holds.text();
    }

    @Override
    public String monotone(Assertion.Monotone m) {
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

    @Override
    public String answer(Assertion.Answer answer) {
      return "wave = " + answer.wave().label();
    }

    @Override
    public String passes(Assertion.Passes passes) {
      return passes.check() + " holds";
    }

    @Override
    public String turns(Assertion.Turns turns) {
      return "there is a wave in which " + turns.compartment() + " is not monotone";
    }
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
