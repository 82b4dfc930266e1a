package org.wavecert.reports.latex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.theories.form.OwnBarriers;
import org.wavecert.theories.statement.Quantities;

/** An author's own upper and lower solutions, in TeX. */
public final class OwnTex {
  private OwnTex() {}

  /** One line for each piece. */
  public static List<String> functions(OwnBarriers own) {
    List<String> lines = new ArrayList<>();
    for (String name : own.upper().keySet()) {
      for (int side : List.of(1, -1)) {
        Optional<String> from = Optional.empty();
        for (OwnBarriers.Piece piece : own.functions(side).getOrDefault(name, List.of())) {
          Optional<String> to = piece.to().map(OwnTex::formula);
          String where =
              to.isPresent()
                  ? from.map(x -> x + " < ").orElse("") + "\\xi \\le " + to.get()
                  : from.map(x -> "\\xi > " + x).orElse("");
          lines.add(
              (side > 0 ? "\\overline{" : "\\underline{")
                  + Tex.name(name)
                  + "} = "
                  + formula(piece.formula())
                  + (where.isEmpty() ? "" : " \\quad\\text{for } " + where));
          from = to;
        }
      }
    }
    return lines;
  }

  public static String formula(Expr formula) {
    return Tex.formula(formula, OwnTex::name);
  }

  private static String name(String name) {
    String compartment = name.substring(name.indexOf('.') + 1);
    if (name.startsWith(OwnBarriers.ETA) || name.startsWith(OwnBarriers.ETA_PRIME)) {
      return (name.startsWith(OwnBarriers.ETA) ? "\\eta_{" : "\\eta'_{")
          + Tex.name(compartment)
          + "}";
    }
    if (name.equals(OwnBarriers.XI)) {
      return Tex.letters(name);
    }
    return Quantities.parse(name)
        .filter(quantity -> !quantity.equals(Quantity.RHO))
        .map(Tex::quantity)
        .orElseGet(() -> name.equals(OwnBarriers.SPEED) ? name : Tex.name(name));
  }
}
