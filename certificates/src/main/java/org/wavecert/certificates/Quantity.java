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

  /** With the label that files use. One that ends in a dot is followed by a compartment. */
  public enum Kind {
    R0("R0"),
    C_STAR("c_star"),
    LAMBDA_STAR("lambda_star"),
    LAMBDA_1("lambda_1"),
    LAMBDA_2("lambda_2"),
    MINIMAL_SPEED("minimal_speed"),
    SPREADING_SPEED("spreading_speed"),
    RHO("rho"),
    BLOCK_SPEED("c_star."),
    AHEAD("ahead."),
    ENDEMIC("endemic."),
    FRONT_SPEED("front_speed"),
    BEHIND("behind."),
    PEAK("peak."),
    TROUGH("trough."),
    INTEGRAL("integral."),
    R0_DERIVATIVE("derivative.R0."),
    R0_ELASTICITY("elasticity.R0."),
    C_STAR_DERIVATIVE("derivative.c_star."),
    C_STAR_ELASTICITY("elasticity.c_star."),
    SOLUTION("solution"),
    WIDTH("width"),
    CANDIDATE_ERROR("candidate_error");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public Quantity of(String compartment) {
      return new Quantity(this, compartment);
    }

    public String label() {
      return label;
    }
  }

  /** Whether some kind's label starts so. */
  public static boolean continues(String start) {
    return Arrays.stream(Kind.values()).anyMatch(kind -> kind.label.startsWith(start));
  }

  public String label() {
    return kind.label + compartment;
  }

  @Override
  public String toString() {
    return label();
  }
}
