package org.wavecert.certificates.formula;

/**
 * Which long arithmetic a model can afford. It only withholds, so no proof rests on it. Left as it
 * is, it withholds none.
 */
public interface Prices {
  /** Of a pass over the whole model in rationals. */
  default boolean affordsExact() {
    return true;
  }

  /** Of one more formula in its parameters. */
  default boolean affordsExact(Expr formula) {
    return true;
  }

  default boolean affordsDecimals(int digits) {
    return true;
  }

  /** Those of the parameters alone, which do not wait for the equations to be lowered. */
  default Prices alone() {
    return this;
  }
}
