package org.wavecert.theories.range;

import java.util.Optional;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.verdict.Budget;
import org.wavecert.theories.form.Priced;
import org.wavecert.theories.form.Workload;

/** The work that one bound on a box, or one cover by cells, may take. */
public final class RangeBudget {
  public static final double TOTAL = 1e8;

  private final Budget budget = new Budget(TOTAL);

  /** Of making a model, which may need exact arithmetic, and evaluating its matrix so often. */
  public static double cost(Model model, double evaluations) {
    Workload formulas = Priced.workload(model.constants());
    double elimination = StrictMath.pow(model.system().infected().size(), 3) / 10;
    return formulas.exact() / 2000
        + formulas.operations()
        + evaluations * (700 + elimination + formulas.operations() / 8);
  }

  /** The part's model, if it has one and so many evaluations of it are still affordable. */
  Optional<Model> open(Box part, double evaluations) {
    return part.model().filter(model -> budget.affords(cost(model, evaluations)));
  }
}
