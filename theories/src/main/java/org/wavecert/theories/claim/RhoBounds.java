package org.wavecert.theories.claim;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.SpectralRadius;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Real;
import org.wavecert.theories.ahead.NextGeneration;
import org.wavecert.theories.statement.ClaimWitness;
import org.wavecert.theories.statement.Claimed;

/**
 * A proved enclosure of ρ(λ, c) over a box. ρ is log-convex in λ and falls with c, so its maximum
 * is at a corner.
 */
@Lemma({"thresholds#convexity", "thresholds#spectral-radius"})
public final class RhoBounds {
  /** A bound on ρ, with the vector that shows it. */
  public record Bound(BigDecimal value, List<BigDecimal> vector) {}

  /** A lower bound from the previous cell's end up to this λ, at the highest speed. */
  public record Cell(BigDecimal to, Bound bound) {}

  public static final int MAX_CELLS = 3000;

  private final Enclosure value;

  private final ClaimWitness.RhoBox box;

  private RhoBounds(Enclosure value, ClaimWitness.RhoBox box) {
    this.value = value;
    this.box = box;
  }

  /** It proves this again. */
  public ClaimWitness.RhoBox box() {
    return box;
  }

  /** The same for a claim, if the box is a point. */
  public ClaimWitness.Rho witness() {
    ClaimWitness.RhoCell lo = box.lower().get(0);
    ClaimWitness.RhoCell hi = box.upper().get(0);
    return new ClaimWitness.Rho(
        new Witness.Reproduction(box.digits(), lo.value(), lo.vector(), hi.value(), hi.vector()));
  }

  public static Optional<RhoBounds> of(LinearHypotheses linear, ClaimWitness.RhoBox w) {
    Function<ClaimWitness.RhoCell, Bound> bound = cell -> new Bound(cell.value(), cell.vector());
    return w.upper().size() != 2
            || w.lower().size() > MAX_CELLS
            || w.lambda().lo().signum() < 0
            || w.speed().lo().signum() < 0
        ? Optional.empty()
        : of(
            linear,
            w.digits(),
            w.lambda(),
            w.speed(),
            Lists.map(w.upper(), bound),
            Lists.map(w.lower(), cell -> new Cell(cell.to(), bound.apply(cell))));
  }

  public static Optional<RhoBounds> of(LinearHypotheses linear, Claimed.At at, ClaimWitness.Rho w) {
    Witness.Reproduction bounds = w.bounds();
    return of(
        linear,
        bounds.digits(),
        new Enclosure(at.lambda(), at.lambda()),
        new Enclosure(at.speed(), at.speed()),
        Collections.nCopies(2, new Bound(bounds.hi(), bounds.hiVector())),
        List.of(new Cell(at.lambda(), new Bound(bounds.lo(), bounds.loVector()))));
  }

  public Enclosure value() {
    return value;
  }

  /**
   * Whether ρ is defined on all of the box: −V is a nonsingular M-matrix at its two slowest
   * corners.
   */
  public static Verdict defined(Precisions precisions, Enclosure lambda, Enclosure c) {
    List<Verdict> ends =
        Lists.map(
            List.of(lambda.lo(), lambda.hi()),
            end ->
                precisions
                    .first(
                        s ->
                            Optional.of(NextGeneration.defined(at(s, end, c.lo())))
                                .filter(v -> v != Verdict.UNDECIDED))
                    .orElse(Verdict.UNDECIDED));
    return ends.get(0).and(ends.get(1));
  }

  /** {@code upper} has the bounds at the two ends of λ, at the lowest speed. */
  public static Optional<RhoBounds> of(
      LinearHypotheses linear,
      int digits,
      Enclosure lambda,
      Enclosure c,
      List<Bound> upper,
      List<Cell> cells) {
    return linear
        .precisions()
        .at(digits)
        .filter(s -> linear.definesRho())
        .flatMap(s -> enclose(s, lambda, c, upper.get(0), upper.get(1), cells))
        .map(
            value ->
                new RhoBounds(
                    value,
                    new ClaimWitness.RhoBox(
                        lambda,
                        c,
                        digits,
                        List.of(cell(lambda.lo(), upper.get(0)), cell(lambda.hi(), upper.get(1))),
                        Lists.map(cells, x -> cell(x.to(), x.bound())))));
  }

  private static ClaimWitness.RhoCell cell(BigDecimal to, Bound bound) {
    return new ClaimWitness.RhoCell(to, bound.value(), bound.vector());
  }

  private static <T extends Real<T>> Optional<Enclosure> enclose(
      EnclosedSystem<T> s,
      Enclosure lambda,
      Enclosure c,
      Bound left,
      Bound right,
      List<Cell> cells) {
    if (cells.isEmpty()
        || !below(s, lambda.lo(), c.lo(), left)
        || !below(s, lambda.hi(), c.lo(), right)) {
      return Optional.empty();
    }
    BigDecimal hi = left.value().max(right.value());
    BigDecimal lo = hi;
    BigDecimal from = lambda.lo();
    for (Cell cell : cells) {
      SpectralRadius<T> rho = NextGeneration.at(s, s.of(from).hull(s.of(cell.to())), s.of(c.hi()));
      if (!rho.atLeast(cell.bound().value(), cell.bound().vector())) {
        return Optional.empty();
      }
      lo = lo.min(cell.bound().value());
      from = cell.to();
    }
    return from.compareTo(lambda.hi()) >= 0 ? Optional.of(new Enclosure(lo, hi)) : Optional.empty();
  }

  private static <T extends Real<T>> SpectralRadius<T> at(
      EnclosedSystem<T> s, BigDecimal lambda, BigDecimal c) {
    return NextGeneration.at(s, s.of(lambda), s.of(c));
  }

  private static boolean below(EnclosedSystem<?> s, BigDecimal lambda, BigDecimal c, Bound bound) {
    SpectralRadius<?> rho = at(s, lambda, c);
    return NextGeneration.defined(rho) == Verdict.PROVED
        && rho.atMost(bound.value(), bound.vector());
  }
}
