package org.wavecert.theories.statement;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.wavecert.certificates.Witness;

/** The witnesses for upper and lower solutions, and for a tube between them. */
public interface SandwichWitness {
  /**
   * Where an infection's incidence (counted from 1) breaks a hypothesis: S and I of one point, or
   * of two with a pole between them.
   */
  record Counterexample(String check, int infection, List<BigDecimal> point) implements Witness {}

  /** Increasing breakpoints that cut the line, with the number of bins for each kernel. */
  record Cover(String check, int bins, double[] breakpoints) {}

  /** A ξ at which an inequality fails. */
  record Failure(String check, int bins, BigDecimal xi) {}

  /**
   * Upper and lower solutions. {@code constants} holds those that the model does not give. {@code
   * cap} is empty or brackets the cap; at the critical speed {@code meet} brackets the ξ at which
   * the upper solution reaches it.
   */
  record Barriers(
      Map<String, BigDecimal> constants,
      List<BigDecimal> cap,
      List<BigDecimal> meet,
      List<Cover> covers,
      List<Failure> failures)
      implements Witness {}

  /**
   * For an author's own barriers: a value for each constant that is a range, and where checks fail.
   */
  record Own(Map<String, BigDecimal> constants, List<Miss> misses) implements Witness {}

  /**
   * A check fails at this ξ, with each compartment at this share of the way from its lower to its
   * upper function.
   */
  record Miss(String check, BigDecimal xi, List<BigDecimal> shares) {}

  /** The B-spline coefficients of one compartment's lower and upper function. */
  record Profile(double[] lower, double[] upper) {}

  /**
   * A tube on the uniform mesh ξ = (first + k) · step, with a profile per susceptible and infected
   * compartment. Kernels are cut where their tails fall below e^−depth. The window is the cells
   * from {@code windowFrom} up to {@code windowTo}.
   */
  record Tube(
      double step, int first, int depth, int windowFrom, int windowTo, List<Profile> profiles)
      implements Witness {}
}
