package org.wavecert.checks;

import java.util.Locale;

/** The hypotheses on an incidence g, each on all of [0, S⁰] × [0, ∞). */
public enum Property {
  LIPSCHITZ(
      "g is defined, and Lipschitz on bounded sets",
      "g \\text{ is Lipschitz on bounded parts of } [0,S^0] \\times [0,\\infty)"),
  VANISHES("g vanishes when S or I does", "g(S,0) = g(0,I) = 0"),
  MONOTONE("g does not decrease in S or in I", "\\partial_S g \\ge 0,\\quad \\partial_I g \\ge 0"),
  SUBLINEAR("g(S, I) ≤ ∂g/∂I(S⁰, 0) · I", "g(S,I) \\le \\partial_I g(S^0,0)\\, I"),
  SMOOTH(
      "∂g/∂I is Lipschitz near (S⁰, 0)",
      "\\partial_S\\partial_I g,\\ \\partial_I^2 g \\text{ are bounded near } (S^0,0)");

  private final String text;
  private final String tex;

  Property(String text, String tex) {
    this.text = text;
    this.tex = tex;
  }

  /** The id of its check. */
  public String id() {
    return "incidence." + name().toLowerCase(Locale.ROOT);
  }

  Statement statement() {
    return new Statement(
        id(),
        text,
        tex,
        "",
        this == SMOOTH ? "an enclosure of each derivative" : "exact algebra on the formula");
  }
}
