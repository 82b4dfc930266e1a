package org.wavecert.theories.partition;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Priced;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.range.RangeBudget;
import org.wavecert.theories.statement.Condition;
import org.wavecert.theories.statement.Partitions;

/** A model's ranges at a speed, as something to cut into cells. */
@Lemma("ranges#partitions")
public final class Domain {
  public static final int MAX_DEPTH = 200;

  /** In the units of {@link RangeBudget}. */
  public static final double BUDGET = 2e9;

  private final LinearHypotheses linear;
  private final Optional<Enclosure> speed;

  private final Set<Quantity> critical;

  public Domain(LinearHypotheses linear, Optional<Speed> speed) {
    this(linear, speed, Set.of());
  }

  private Domain(LinearHypotheses linear, Optional<Speed> speed, Set<Quantity> critical) {
    this.critical = critical;
    this.linear = linear;
    this.speed = speed.flatMap(Speed::enclosure);
  }

  public static Domain of(Thresholds thresholds) {
    return new Domain(thresholds.growth().linear(), thresholds.given());
  }

  public static Domain of(Findings findings) {
    return new Domain(
        findings.thresholds().growth().linear(), findings.speed(), findings.critical());
  }

  public boolean isCritical(Quantity quantity) {
    return critical.contains(quantity);
  }

  public Model model() {
    return linear.precisions().model();
  }

  public Precisions precisions() {
    return linear.precisions();
  }

  /** Empty for c*, and for none. */
  public Optional<Enclosure> speed() {
    return speed;
  }

  /** Whether a standing condition holds on all of the ranges, or else on this cell. */
  boolean stands(Box cell, Predicate<LinearHypotheses> condition) {
    return condition.test(linear)
        || (model().hasRanges()
            && cell.model()
                .filter(part -> condition.test(Settings.linear(precisions().about(part))))
                .isPresent());
  }

  public CellValues on(Box cell, Partitions.Guess guess) {
    return new CellValues(this, cell, guess);
  }

  /** What deciding a condition on a cell counts for: a long formula is worth many short ones. */
  public int formulas(Condition condition) {
    double operations =
        Priced.workload(model().constants())
            .of(Lists.map(condition.comparisons(), Condition.Less::gap))
            .operations();
    return condition.comparisons().size() + condition.names().size() + (int) (operations / 2000);
  }

  /** How many cells the budget allows, if each needs so many formulas or derivatives. */
  public double affordableCells(int formulas) {
    double directions = Box.of(model()).free().size() + 4.0;
    double elimination = StrictMath.pow(model().system().names().size(), 3) / 10;
    return BUDGET
        / (RangeBudget.cost(model(), 10 * directions + 4.0 * formulas)
            + directions * (10 * elimination + model().parameters().size()));
  }

  /**
   * Whether the pieces cover the ranges within the budget, and each cell passes. The cells come in
   * order.
   */
  public boolean covers(List<Partitions.Piece> pieces, int formulas, Predicate<CellValues> passes) {
    Iterator<Partitions.Piece> rest = pieces.iterator();
    return pieces.size() < 2 * affordableCells(formulas)
        && covers(Box.of(model()), rest, passes, 0)
        && !rest.hasNext();
  }

  private boolean covers(
      Box box, Iterator<Partitions.Piece> rest, Predicate<CellValues> passes, int depth) {
    if (!rest.hasNext() || depth > MAX_DEPTH) {
      return false;
    }
    Partitions.Piece piece = rest.next();
    return piece instanceof Partitions.Cut cut
        ? box.isFree(cut.parameter())
            && covers(box.half(cut.parameter(), false), rest, passes, depth + 1)
            && covers(box.half(cut.parameter(), true), rest, passes, depth + 1)
        : passes.test(on(box, ((Partitions.Cell) piece).guess()));
  }
}
