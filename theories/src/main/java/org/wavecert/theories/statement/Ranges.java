package org.wavecert.theories.statement;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.Witness.CriticalSpeed;
import org.wavecert.certificates.Witness.Probe;
import org.wavecert.certificates.Witness.Reproduction;

/**
 * The parts of the witnesses on parameter ranges. A place in a range is a fraction: 0 at its {@code
 * from} and 1 at its {@code to}.
 */
public final class Ranges {
  public static final String INCREASING = "increasing";
  public static final String DECREASING = "decreasing";

  private Ranges() {}

  /** The quantities that are bounded over ranges. */
  public enum Threshold {
    R0,
    C_STAR;

    public Quantity quantity() {
      return this == R0 ? Quantity.R0 : Quantity.C_STAR;
    }

    public String label() {
      return quantity().label();
    }

    public Quantity derivative(String parameter) {
      return (this == R0 ? Quantity.Kind.R0_DERIVATIVE : Quantity.Kind.C_STAR_DERIVATIVE)
          .of(parameter);
    }

    public Quantity elasticity(String parameter) {
      return (this == R0 ? Quantity.Kind.R0_ELASTICITY : Quantity.Kind.C_STAR_ELASTICITY)
          .of(parameter);
    }

    /** The threshold of which a quantity is a derivative or an elasticity. */
    public static Optional<Threshold> sloping(Quantity q) {
      return Arrays.stream(values())
          .filter(
              t ->
                  q.equals(t.derivative(q.compartment()))
                      || q.equals(t.elasticity(q.compartment())))
          .findFirst();
    }

    /** That it rises, or falls, strictly on a parameter's range. */
    public Proposition monotone(String parameter, boolean rising) {
      return (this == R0 ? TheoryKind.MONOTONE_R0 : TheoryKind.MONOTONE_C_STAR)
          .of(rising ? INCREASING : DECREASING, parameter);
    }
  }

  /** A step in the proof of a bound. A proof lists its tree of steps in preorder. */
  public sealed interface Step {}

  /** Halves a range. The proofs for the lower and the upper half follow. */
  public record Split(String parameter) implements Step {}

  /**
   * Holds parameters at their worst ends. Each one's slope has a sign term by term, or else by
   * {@code test}.
   */
  public record Pin(List<String> low, List<String> high, Test test) implements Step {}

  /**
   * Restricts λ: for an upper bound to one probe's; for a lower bound to between the outer of
   * three, at which σ(·, speed) is positive, negative and positive.
   */
  public record Narrow(List<Probe> probes, BigDecimal speed) implements Step {}

  /**
   * Proves the bound on what is left: by one probe, or for c* from below by three and a scale. With
   * none, it is R0 ≤ 1 in exact arithmetic.
   */
  public record Leaf(List<Probe> probes, List<BigDecimal> scale) implements Step {}

  /**
   * How a slope's sign is found: on so many equal pieces of the range of λ, from the Schur
   * complement at the pivot (counted from 1), or entry by entry if that is 0.
   */
  public record Test(int pivot, int pieces) {}

  /** lo ≤ quantity ≤ hi for all parameters in the ranges. */
  public record Bounds(
      Threshold quantity, BigDecimal lo, List<Step> below, BigDecimal hi, List<Step> above) {}

  /** The threshold witnesses of one part of the ranges. */
  public record Local(Optional<Reproduction> reproduction, Optional<CriticalSpeed> criticalSpeed) {
    public List<Witness> witnesses() {
      List<Witness> all = new ArrayList<>();
      reproduction.ifPresent(all::add);
      criticalSpeed.ifPresent(all::add);
      return all;
    }
  }

  /** A point: a fraction for each range, 0 where none is given. */
  public record Site(Map<String, BigDecimal> at, Local thresholds) {}

  /** The part of one range from the previous cell's end, or 0, to this fraction. */
  public record Cell(BigDecimal to, Local thresholds, Test test) {}
}
