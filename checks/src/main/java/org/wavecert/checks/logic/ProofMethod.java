package org.wavecert.checks.logic;

/** How a theory meets its theorems' obligations. */
@FunctionalInterface
public interface ProofMethod {
  /** A method that has nothing to say of the case gives no evidence. */
  Evidence examine(Facts before);
}
