package org.wavecert.candidates.threshold;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wavecert.candidates.numeric.Attempt;
import org.wavecert.candidates.numeric.Floats;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Convexity;
import org.wavecert.checks.threshold.Growth;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Real;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.Symmetry;
import org.wavecert.theories.statement.ThresholdWitness;

/**
 * The witnesses for R0, c*, the roots and the endemic state. Each is sought in doubles, and again
 * in ever more decimal digits while its enclosure is wider than promised.
 */
public final class ThresholdSearch {
  private static final double WIDTH = 5e-13;
  private static final double LAMBDA_WIDTH = 8e-7;

  private final LinearHypotheses linear;
  private final Precisions precisions;
  private final int digits;
  private final Map<Integer, SpeedSearch<?>> searches = new HashMap<>();
  private BigDecimal lambda = BigDecimal.ONE;
  private BigDecimal speed = BigDecimal.ONE;
  private BigDecimal offset = BigDecimal.ZERO;

  /** The rows of Θ that are searched, if not all. */
  private Optional<List<Integer>> block = Optional.empty();

  /** {@code digits} is the number of correct digits asked for, or 0. */
  public ThresholdSearch(LinearHypotheses linear, int digits) {
    this.linear = linear;
    precisions = linear.precisions();
    this.digits = digits;
  }

  /** A search for the speed and the roots of one irreducible block. */
  public ThresholdSearch within(List<Integer> rows) {
    ThresholdSearch own = new ThresholdSearch(linear, digits);
    own.block = Optional.of(rows);
    return own;
  }

  public Attempt<Witness.Reproduction> reproduction() {
    return escalate(
        digits,
        f -> RadiusSearch.reproduction(f),
        w ->
            narrow(w.lo(), w.hi())
                && (w.lo().compareTo(BigDecimal.ONE) > 0
                    || w.hi().compareTo(BigDecimal.ONE) < 0
                    || Growth.of(linear, Optional.of(w)).sides().size() == 1));
  }

  public Attempt<Witness.CriticalSpeed> criticalSpeed() {
    Optional<Tangency.Located> guess =
        Tangency.locate(block.map(precisions.doubles()::block).orElse(precisions.doubles()));
    guess.ifPresent(
        found -> {
          lambda = found.point().lambda().lowerDecimal();
          speed = found.point().c().lowerDecimal();
          offset = found.offset();
        });
    if (guess.isEmpty() && !Symmetry.holds(precisions.model().system())) {
      return Attempt.failed(
          "no least speed over λ was found, as happens with a drift or one-way shifts alone");
    }
    return escalate(
        digits,
        f -> search(f).criticalSpeed(),
        w ->
            narrow(w.lo(), w.hi())
                && w.above().size() == 3
                && width(w.above().get(0).lambda(), w.above().get(2).lambda()) <= LAMBDA_WIDTH);
  }

  public Attempt<ThresholdWitness.BlockSpeeds> blockSpeeds(List<List<Integer>> blocks) {
    List<Witness.CriticalSpeed> speeds = new ArrayList<>();
    for (List<Integer> rows : blocks) {
      within(rows).criticalSpeed().found().ifPresent(speeds::add);
    }
    return speeds.size() == blocks.size()
        ? Attempt.of(new ThresholdWitness.BlockSpeeds(speeds))
        : Attempt.failed(
            "no least speed was found for a growing block, as happens when nothing in it moves");
  }

  /** After {@link #criticalSpeed()}, for a speed above it. */
  public Attempt<Witness.Roots> roots(BigDecimal c) {
    return escalate(0, f -> search(f).roots(c), w -> sharp(c, w));
  }

  /** The same, to the digits that were asked for. */
  public Attempt<Witness.Roots> preciseRoots(BigDecimal c) {
    return escalate(digits, f -> search(f).roots(c), w -> sharp(c, w));
  }

  /** The barriers and the tube use η, so it has to be sharp too. */
  private boolean sharp(BigDecimal c, Witness.Roots w) {
    Enclosure root = new Enclosure(w.first().get(0).lambda(), w.first().get(1).lambda());
    return root.relativeWidth() <= 2e-13
        && precisions
            .at(w.digits())
            .map(s -> block.isPresent() ? s.block(block.get()) : s)
            .flatMap(s -> Convexity.nullVector(s, new Enclosure(c, c), root, w.pivot() - 1))
            .filter(eta -> eta.stream().allMatch(x -> x.width() <= 2e-11 * x.mag() + 1e-300))
            .isPresent();
  }

  public Attempt<ThresholdWitness.Endemic> endemic() {
    return escalate(
        0,
        f ->
            f.digits() > (Forms.family(precisions.model()) == Family.SYSTEM ? 0 : Precisions.FINE)
                ? Optional.empty()
                : endemic(f),
        w ->
            IntStream.range(0, w.centre().size())
                .allMatch(
                    i ->
                        w.radius().get(i).scaleByPowerOfTen(10).compareTo(w.centre().get(i)) <= 0));
  }

  private static <T extends Real<T>> Optional<ThresholdWitness.Endemic> endemic(Floats<T> f) {
    return Forms.family(f.setting().model()) == Family.SYSTEM
        ? new Equilibria<>(f).afterAnOutbreak()
        : new EndemicSearch<>(f).find();
  }

  private <T extends Real<T>> SpeedSearch<?> search(Floats<T> f) {
    SpeedSearch<?> search =
        searches.computeIfAbsent(
            f.digits(),
            d -> new SpeedSearch<>(block.map(f::block).orElse(f), lambda, speed, offset));
    if (search.lambda().signum() > 0 && search.speed().signum() > 0) {
      lambda = search.lambda();
      speed = search.speed();
    }
    return search;
  }

  private boolean narrow(BigDecimal lo, BigDecimal hi) {
    return digits == 0
        ? width(lo, hi) <= WIDTH
        : hi.subtract(lo).scaleByPowerOfTen(digits).compareTo(lo.abs()) <= 0;
  }

  private static double width(BigDecimal lo, BigDecimal hi) {
    return hi.signum() == 0 && lo.signum() == 0 ? 0 : new Enclosure(lo, hi).relativeWidth();
  }

  /** The first witness that is good enough, or else the last one found. */
  private <W> Attempt<W> escalate(
      int aim, Function<Floats<?>, Optional<W>> search, Predicate<W> good) {
    String why =
        precisions.model().hasRanges()
            ? "the ranges are too wide for one witness"
            : precisions.at(Math.max(aim + 15, Precisions.FINE)).isEmpty()
                ? "the model is too large for the budget of precision"
                : "no precision within the budget gave a witness";
    return Attempt.of(escalate(precisions, aim, search, good), why);
  }

  static <W> Optional<W> escalate(
      Precisions precisions, int aim, Function<Floats<?>, Optional<W>> search, Predicate<W> good) {
    // A range's width is its own: more digits would not narrow it.
    List<Integer> levels =
        precisions.model().hasRanges()
            ? List.of(0)
            : aim == 0
                ? List.of(0, Precisions.FINE, 120, 400)
                : List.of(Math.max(aim + 15, Precisions.FINE), aim + 100, aim + 400);
    Optional<W> best = Optional.empty();
    for (int level = 0; level < levels.size(); level++) {
      int precision = levels.get(level);
      int target = aim > 0 ? aim + 20 * level : precision / 2 - 5;
      Optional<W> found =
          precisions.at(precision).flatMap(s -> search.apply(Floats.of(s, precision, target)));
      if (found.filter(good).isPresent()) {
        return found;
      }
      if (found.isPresent() && best.isPresent() && precision > 120 && aim == 0) {
        break;
      }
      best = found.isPresent() ? found : best;
    }
    // Fewer digits than were asked for are better than no answer.
    return best.isEmpty() && aim > 0 && !precisions.model().hasRanges()
        ? escalate(precisions, aim > Precisions.FINE ? aim / 5 : 0, search, good)
        : best;
  }
}
