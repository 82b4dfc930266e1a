package org.wavecert.theories.statement;

import org.wavecert.certificates.Quantity;

/** What has to be given, or found, before a quantity has a value. */
public enum Needs {
  MODEL,
  SPEED,
  POINT,
  FRONT,
  SLOPES,
  EQUATION;

  public static Needs of(Quantity.Kind kind) {
    return switch (kind) {
      case R0, C_STAR, LAMBDA_STAR, MINIMAL_SPEED, SPREADING_SPEED, BLOCK_SPEED, AHEAD, ENDEMIC ->
          MODEL;
      case LAMBDA_1, LAMBDA_2 -> SPEED;
      case RHO -> POINT;
      case FRONT_SPEED, BEHIND, PEAK, TROUGH, INTEGRAL, WIDTH, CANDIDATE_ERROR -> FRONT;
      case R0_DERIVATIVE, R0_ELASTICITY, C_STAR_DERIVATIVE, C_STAR_ELASTICITY -> SLOPES;
      case SOLUTION -> EQUATION;
    };
  }
}
