package org.wavecert.certificates;

import org.wavecert.certificates.model.Model;

/** What the core's checks can assert. */
public enum CoreKind implements CheckKind {
  AHEAD_EQUILIBRIUM("ahead.equilibrium"),
  SYSTEM_SLOPES("linear.slopes"),
  SYSTEM_COOPERATIVE("linear.cooperative"),
  SYSTEM_NEW("linear.new"),
  SYSTEM_M_MATRIX("linear.m-matrix"),
  SYSTEM_IRREDUCIBLE("linear.irreducible"),
  SYSTEM_MOVES("linear.moves"),
  LINEAR_SLOPES("linear.slopes"),
  LINEAR_M_MATRIX("linear.m-matrix"),
  LINEAR_IRREDUCIBLE("linear.irreducible"),
  LINEAR_MOVES("linear.moves"),
  ENCLOSURE_R0("enclosure.R0"),
  ENCLOSURE_C_STAR("enclosure.c_star"),
  ENCLOSURE_LAMBDA_1("enclosure.lambda_1"),
  THRESHOLD_R0("threshold.R0"),
  THRESHOLD_GROWTH("threshold.growth"),
  THRESHOLD_SPEED("threshold.speed"),
  STRUCTURE_GAINS("structure.gains"),
  STRUCTURE_DRIFT("structure.drift"),
  STRUCTURE_DRIFT_BELOW("structure.drift-below"),
  CONTRACTION_ENDS("contraction.ends"),
  CONTRACTION_DEFECT("contraction.defect"),
  CONTRACTION_RESIDUAL("contraction.residual"),
  CONTRACTION_POSITIVE("contraction.positive");

  private final String id;

  CoreKind(String id) {
    this.id = id;
  }

  @Override
  public String id() {
    return id;
  }

  /** A comparison with a threshold has one, for its relation. */
  @Override
  public int places() {
    return id.startsWith("threshold.") ? 1 : 0;
  }

  @Override
  public boolean allows(int place, String value, Model model) {
    return value.matches("[<≤=≥>?]");
  }
}
