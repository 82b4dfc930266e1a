package org.wavecert.certificates;

import java.util.Arrays;

/**
 * A number that can be enclosed. Some kinds belong to a compartment, or to a parameter in its
 * place; for the others it is empty.
 */
public record Quantity(Kind kind, String compartment) {
  public static final Quantity R0 = Kind.R0.of("");
  public static final Quantity C_STAR = Kind.C_STAR.of("");
  public static final Quantity LAMBDA_STAR = Kind.LAMBDA_STAR.of("");
  public static final Quantity LAMBDA_1 = Kind.LAMBDA_1.of("");
  public static final Quantity LAMBDA_2 = Kind.LAMBDA_2.of("");
  public static final Quantity MINIMAL_SPEED = Kind.MINIMAL_SPEED.of("");
  public static final Quantity SPREADING_SPEED = Kind.SPREADING_SPEED.of("");
  public static final Quantity FRONT_SPEED = Kind.FRONT_SPEED.of("");
  public static final Quantity RHO = Kind.RHO.of("");
  public static final Quantity WIDTH = Kind.WIDTH.of("");
  public static final Quantity CANDIDATE_ERROR = Kind.CANDIDATE_ERROR.of("");

  /** What has to be given, or found, before a quantity has a value. */
  public enum Needs {
    MODEL,
    SPEED,
    POINT,
    FRONT,
    SLOPES,
    EQUATION
  }

  /** With the label that files use. One that ends in a dot is followed by a compartment. */
  public enum Kind {
    R0("R0", Needs.MODEL),
    C_STAR("c_star", Needs.MODEL),
    LAMBDA_STAR("lambda_star", Needs.MODEL),
    LAMBDA_1("lambda_1", Needs.SPEED),
    LAMBDA_2("lambda_2", Needs.SPEED),
    MINIMAL_SPEED("minimal_speed", Needs.MODEL),
    SPREADING_SPEED("spreading_speed", Needs.MODEL),
    RHO("rho", Needs.POINT),
    BLOCK_SPEED("c_star.", Needs.MODEL),
    AHEAD("ahead.", Needs.MODEL),
    ENDEMIC("endemic.", Needs.MODEL),
    FRONT_SPEED("front_speed", Needs.FRONT),
    BEHIND("behind.", Needs.FRONT),
    PEAK("peak.", Needs.FRONT),
    TROUGH("trough.", Needs.FRONT),
    INTEGRAL("integral.", Needs.FRONT),
    R0_DERIVATIVE("derivative.R0.", Needs.SLOPES),
    R0_ELASTICITY("elasticity.R0.", Needs.SLOPES),
    C_STAR_DERIVATIVE("derivative.c_star.", Needs.SLOPES),
    C_STAR_ELASTICITY("elasticity.c_star.", Needs.SLOPES),
    SOLUTION("solution", Needs.EQUATION),
    WIDTH("width", Needs.FRONT),
    CANDIDATE_ERROR("candidate_error", Needs.FRONT);

    private final String label;
    private final Needs needs;

    Kind(String label, Needs needs) {
      this.label = label;
      this.needs = needs;
    }

    public Quantity of(String compartment) {
      return new Quantity(this, compartment);
    }

    public String label() {
      return label;
    }

    public Needs needs() {
      return needs;
    }
  }

  /** Whether some kind's label starts so. */
  public static boolean continues(String start) {
    return Arrays.stream(Kind.values()).anyMatch(kind -> kind.label.startsWith(start));
  }

  public Needs needs() {
    return kind.needs;
  }

  public String label() {
    return kind.label + compartment;
  }

  @Override
  public String toString() {
    return label();
  }
}
