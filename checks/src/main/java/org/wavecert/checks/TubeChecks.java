package org.wavecert.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Model;

/** The sandwich theorem's hypotheses for a tube. They rest on those for the papers' barriers. */
final class TubeChecks {
  private static final Statement ORDER =
      new Statement(
          "tube.order",
          "each of the tube's lower functions lies below its upper function",
          "\\max(\\underline{u}_h, \\underline{u}) \\le \\min(\\overline{u}_h, \\overline{u})",
          "");
  private static final Statement ENDS =
      new Statement(
          "tube.ends",
          "the tube joins the barriers at both ends of its mesh",
          "\\underline{u}_h \\le \\underline{u},\\quad \\overline{u}_h \\ge \\overline{u} \\text{ on the first and the last cell}",
          "");

  private TubeChecks() {}

  /** With no tube, every one is undecided. */
  static List<Check> of(Model model, Optional<Tube> tube) {
    List<Check> checks = new ArrayList<>();
    String cells =
        "an enclosure on each of "
            + tube.map(t -> t.mesh().size() - 2 * Spline.REACH).orElse(0)
            + " cells";
    List<String> names = model.equations().names();
    for (int n = 0; n < 2 * names.size(); n++) {
      int k = n / 2;
      boolean above = n % 2 == 0;
      String side = above ? "upper" : "lower";
      Statement statement =
          new Statement(
              "tube." + side + "." + names.get(k),
              "the tube's "
                  + side
                  + " function for "
                  + names.get(k)
                  + " is "
                  + (above ? "an " : "a ")
                  + side
                  + " solution",
              BarrierStatements.tex(
                  names.get(k), k < model.equations().susceptible().size(), above),
              "");
      checks.add(statement.by(cells).provedIf(tube.filter(t -> t.holds(k, above)).isPresent()));
    }
    checks.add(ORDER.by(cells).provedIf(tube.filter(Tube::ordered).isPresent()));
    checks.add(
        ENDS.by("an enclosure on both cells").provedIf(tube.filter(Tube::closed).isPresent()));
    return checks;
  }
}
