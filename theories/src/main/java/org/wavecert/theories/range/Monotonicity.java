package org.wavecert.theories.range;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Real;
import org.wavecert.theories.ahead.FormHypotheses;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.form.Symmetry;
import org.wavecert.theories.form.Variants;
import org.wavecert.theories.statement.RangeWitness;
import org.wavecert.theories.statement.Ranges.Cell;
import org.wavecert.theories.statement.Ranges.Local;
import org.wavecert.theories.statement.Ranges.Site;
import org.wavecert.theories.statement.Ranges.Threshold;

/** R0 or c* is strictly monotone in a parameter, over its range. */
@Lemma("ranges#strict-monotonicity")
public record Monotonicity(
    Precisions precisions, Threshold quantity, String parameter, boolean rising) {
  public static Check check(Precisions precisions, RangeWitness.Monotone w) {
    Monotonicity claim = new Monotonicity(precisions, w.quantity(), w.parameter(), w.rising());
    Check statement = claim.open();
    Model model = precisions.model();
    if (!(model.parameters().get(w.parameter()) instanceof Parameter.Range range)
        || !model.constants().positive(range.to().sub(range.from()))
        || movesAnotherRange(model, w.parameter())) {
      return statement;
    }
    return w.counterexample().size() == 2
        ? claim.refute(w.counterexample().get(0), w.counterexample().get(1))
        : statement.provedIf(claim.covers(w.cells()));
  }

  /** Then the other parameters could not be held still while this one moves. */
  public static boolean movesAnotherRange(Model model, String parameter) {
    return Variants.following(model, Set.of(parameter)).stream()
        .anyMatch(
            name ->
                !name.equals(parameter) && model.parameters().get(name) instanceof Parameter.Range);
  }

  private Check open() {
    return Check.open(quantity.monotone(parameter, rising));
  }

  private boolean covers(List<Cell> cells) {
    RangeBudget budget = new RangeBudget();
    BigDecimal from = BigDecimal.ZERO;
    for (Cell cell : cells) {
      if (cell.to().compareTo(from) <= 0 || cell.to().compareTo(BigDecimal.ONE) > 0) {
        return false;
      }
      Box box = Box.of(precisions.model()).with(Map.of(parameter, new Enclosure(from, cell.to())));
      if (budget
          .open(box, 12.0 + Math.max(0, cell.test().pieces()))
          .filter(model -> holdsOn(model, cell))
          .isEmpty()) {
        return false;
      }
      from = cell.to();
    }
    return from.compareTo(BigDecimal.ONE) == 0;
  }

  /** Whether the statement holds on one cell, whose model this is. */
  public boolean holdsOn(Model model, Cell cell) {
    Precisions local = precisions.about(model);
    return thresholds(local, cell.thresholds())
        .flatMap(t -> local.at(0).filter(s -> holdsOn(model, s, t, cell)))
        .isPresent();
  }

  private <T extends Real<T>> boolean holdsOn(
      Model model, EnclosedSystem<T> s, Thresholds t, Cell cell) {
    boolean speed = quantity == Threshold.C_STAR;
    if (!(speed ? t.hasCriticalSpeed() : t.growth().linear().definesR0())) {
      return false;
    }
    Sensitivity<T> slope = new Sensitivity<>(model, s.arithmetic(), quantity, parameter);
    // A larger entry makes σ strictly larger only if the matrix is irreducible, as it is where c*
    // exists.
    boolean irreducible = speed || FormHypotheses.irreducible(s).proved();
    boolean attained =
        !speed
            || Symmetry.holds(model.system())
            || (t.quantity(Quantity.LAMBDA_STAR).isPresent()
                && t.quantity(Quantity.C_STAR).filter(c -> c.lo().signum() > 0).isPresent());
    if (irreducible && attained && strictly(slope.termwise())) {
      return true;
    }
    Optional<T> level = t.quantity(quantity.quantity()).map(s::of);
    Optional<T> lambda = speed ? t.quantity(Quantity.LAMBDA_STAR).map(s::of) : Optional.of(s.of(0));
    return level.isPresent()
        && lambda.isPresent()
        && (irreducible || cell.test().pivot() > 0)
        && strictly(slope.on(lambda.get(), level.get(), cell.test()));
  }

  private boolean strictly(Trend trend) {
    return trend.strict() && trend.goes(rising);
  }

  /** Two points that differ in this parameter alone, with values not in the order claimed. */
  private Check refute(Site first, Site second) {
    Optional<Box> one = Box.point(precisions.model(), first.at());
    Optional<Box> two = Box.point(precisions.model(), second.at());
    Optional<Enclosure> before = one.flatMap(box -> value(box, first));
    Optional<Enclosure> after = two.flatMap(box -> value(box, second));
    if (before.isEmpty() || after.isEmpty() || !inOrder(one.orElseThrow(), two.orElseThrow())) {
      return open();
    }
    Enclosure small = (rising ? after : before).get();
    Enclosure large = (rising ? before : after).get();
    if (small.hi().compareTo(large.lo()) > 0 && !isConstant()) {
      return open();
    }
    String left = place(one.get());
    String right = place(two.get());
    return open()
        .refuted("from", left, "to", right)
        .showing(quantity.label() + " at " + left, before::get)
        .showing(quantity.label() + " at " + right, after::get);
  }

  private boolean inOrder(Box one, Box two) {
    return one.part(parameter).lo().compareTo(two.part(parameter).lo()) < 0
        && Box.of(precisions.model()).free().stream()
            .allMatch(name -> name.equals(parameter) || one.part(name).equals(two.part(name)));
  }

  /** The parameter occurs in no term of the matrix, as a diffusion does not in R0. */
  private boolean isConstant() {
    return precisions.at(0).filter(s -> termwise(s).equals(Trend.FLAT)).isPresent();
  }

  private <T extends Real<T>> Trend termwise(EnclosedSystem<T> s) {
    return new Sensitivity<>(precisions.model(), s.arithmetic(), quantity, parameter).termwise();
  }

  private String place(Box point) {
    BigDecimal fraction = point.part(parameter).lo();
    return point.value(parameter, fraction) instanceof Expr.Num number
        ? Enclosure.text(number.value())
        : Enclosure.text(fraction) + " of the range";
  }

  private Optional<Enclosure> value(Box point, Site site) {
    return point
        .model()
        .flatMap(model -> thresholds(precisions.about(model), site.thresholds()))
        .flatMap(t -> t.quantity(quantity.quantity()));
  }

  /** Empty if a witness asks for a precision that a long cover could not afford. */
  private static Optional<Thresholds> thresholds(Precisions local, Local w) {
    int digits =
        Math.max(
            w.reproduction().map(Witness.Reproduction::digits).orElse(0),
            w.criticalSpeed().map(Witness.CriticalSpeed::digits).orElse(0));
    return digits > 2 * Precisions.FINE
        ? Optional.empty()
        : Optional.of(Thresholds.of(Settings.linear(local), Optional.empty(), w.witnesses()));
  }
}
