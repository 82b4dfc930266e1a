package org.wavecert.theories.own;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Rational;
import org.wavecert.theories.symbolic.Form;
import org.wavecert.theories.symbolic.Scaled;
import org.wavecert.theories.symbolic.Span;

/** The differential inequalities. A margin is the residual, signed so that it has to be ≥ 0. */
@Lemma({"own-barriers#values-between-the-bounds", "own-barriers#anchors"})
public final class Residuals {
  private final Sandwich sandwich;
  private final FieldBounds bounds;
  private final Optional<Dependence> dependence;
  private final Map<List<Object>, Optional<Supremum>> excesses = new HashMap<>();
  private int anchor = -1;

  /** Over all profiles between the functions. */
  Residuals(Sandwich sandwich, Dependence dependence) {
    this(
        sandwich,
        (k, side, end) -> sandwich.barrier(k, side).anchored(end),
        Optional.of(dependence));
  }

  private Residuals(
      Sandwich sandwich, FieldBounds.Functions functions, Optional<Dependence> dependence) {
    this.sandwich = sandwich;
    this.dependence = dependence;
    bounds = new FieldBounds(sandwich.givens, functions, dependence);
  }

  /** With one compartment at its own function alone, since its two are out of order. */
  Residuals alone(int compartment, int own) {
    return new Residuals(
        sandwich,
        (k, side, end) -> sandwich.barrier(k, k == compartment ? own : side).anchored(end),
        dependence);
  }

  /**
   * For the one profile that lies these shares of the way up; empty unless it lies between the
   * functions.
   */
  public static Optional<Residuals> of(Sandwich sandwich, List<BigDecimal> shares) {
    if (shares.size() != sandwich.names().size()
        || shares.stream().anyMatch(x -> x.signum() < 0 || x.compareTo(BigDecimal.ONE) > 0)) {
      return Optional.empty();
    }
    return Optional.of(
        new Residuals(
            sandwich,
            (k, side, end) -> {
              Form low = sandwich.barrier(k, -1).anchored(end);
              return low.add(
                  sandwich
                      .symbols
                      .of(Rational.of(shares.get(k)))
                      .mul(sandwich.barrier(k, 1).anchored(end).sub(low)));
            },
            Optional.empty()));
  }

  Bisection.Result hold(int k, int side, long budget) {
    Bisection.Result result = Bisection.Result.PROVED;
    for (Segment segment : sandwich.barrier(k, side).segments()) {
      if (!isRest(k, side, segment)) {
        result =
            result.and(
                () ->
                    Bisection.nonNegative(
                        sandwich.symbols,
                        segment.span(),
                        budget,
                        span -> margin(k, side, segment, span).factor()));
      }
    }
    return result;
  }

  private boolean isRest(int k, int side, Segment segment) {
    return side < 0
        && segment.branch().value().vanishes()
        && dependence.filter(d -> d.isQuasiPositive(k)).isPresent();
  }

  /** Its factor is undefined at a corner. */
  public Scaled margin(int k, int side, Span at) {
    return sandwich
        .barrier(k, side)
        .around(at.xi())
        .map(segment -> margin(k, side, segment, at))
        .orElse(at.undefined());
  }

  /** From the end that last gave a sign, or else from the other. */
  private Scaled margin(int k, int side, Segment segment, Span span) {
    Scaled first = margin(k, side, segment, span, anchor);
    if (hasSign(first)) {
      return first;
    }
    Scaled second = margin(k, side, segment, span, -anchor);
    anchor = hasSign(second) ? -anchor : anchor;
    return hasSign(second)
            || !first.factor().isBounded()
            || span.over(second, first.order()).width() < first.factor().width()
        ? second
        : first;
  }

  private static boolean hasSign(Scaled x) {
    return x.factor().isNonNegative() || x.factor().isNegative();
  }

  private Scaled margin(int k, int side, Segment segment, Span span, int end) {
    Branch own = segment.branch();
    return excesses
        .computeIfAbsent(
            List.of(k, side, segment.span(), end),
            key ->
                Undecided.attempt(
                    () ->
                        bounds
                            .extreme(k, side, end, Optional.of(own.value()))
                            .add(
                                sandwich
                                    .givens
                                    .transport(
                                        sandwich.givens.system().compartments().get(k),
                                        own.slope(),
                                        own.curvature())
                                    .times(side))))
        .map(excess -> excess.on(span, 0).neg())
        .orElse(span.undefined());
  }
}
