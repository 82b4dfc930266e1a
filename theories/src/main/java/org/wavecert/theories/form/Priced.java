package org.wavecert.theories.form;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.wavecert.certificates.formula.Constants;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Prices;
import org.wavecert.certificates.model.Derived;
import org.wavecert.certificates.model.Model;
import org.wavecert.interval.Interval;

/**
 * What a model can afford, from the cost of a pass over its formulas. That is found when first
 * needed.
 */
public final class Priced implements Prices {
  /** In products of machine words, for one pass over the model. */
  private static final double BUDGET = 2e9;

  private final Model model;
  private final Consumer<Workload> charge;
  private final Derived known = new Derived();

  /** {@code charge} tells a workload of the formulas that a pass evaluates. */
  Priced(Model model, Consumer<Workload> charge) {
    this.model = model;
    this.charge = charge;
  }

  public static Workload workload(Constants constants) {
    return ((Priced) constants.prices).workload();
  }

  private Workload workload() {
    return known.get(
        Workload.class,
        () -> {
          Workload pass =
              new Workload(
                  model.parameters(), model.order(), model.constants().in(Interval.ARITHMETIC));
          charge.accept(pass);
          return pass;
        });
  }

  /** With some more formulas in the parameters. */
  Priced and(Collection<Expr> formulas) {
    return new Priced(
        model,
        workload -> {
          formulas.forEach(workload::constant);
          charge.accept(workload);
        });
  }

  @Override
  public boolean affordsExact() {
    return workload().exactIsAffordable();
  }

  @Override
  public boolean affordsExact(Expr formula) {
    return workload().of(List.of(formula.sub(Expr.ZERO))).exactIsAffordable();
  }

  @Override
  public boolean affordsDecimals(int digits) {
    Workload pass = workload();
    return affords(
        StrictMath.pow(model.system().names().size(), 3)
            + 2 * pass.operations()
            + 200.0 * pass.transforms(),
        digits);
  }

  /** Whether so many multiplications at this precision are within the budget of one pass. */
  public static boolean affords(double operations, int digits) {
    return operations * StrictMath.pow(digits / 19.0 + 8, 2) <= BUDGET;
  }

  @Override
  public Prices alone() {
    return new Priced(model, workload -> {});
  }
}
