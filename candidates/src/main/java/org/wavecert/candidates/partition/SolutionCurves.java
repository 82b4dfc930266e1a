package org.wavecert.candidates.partition;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.interval.Interval;
import org.wavecert.theories.partition.CellValues;
import org.wavecert.theories.partition.Domain;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.Partitions;

/** Formulas along a model's one range, for a plot. */
public final class SolutionCurves {
  private SolutionCurves() {}

  /** A row for each formula, with its values at these fractions of the range, or NaN. */
  public static double[][] of(
      Domain domain, Assertion.Solves claim, List<Expr> formulas, double[] fractions) {
    Guesses guesses = new Guesses(domain, claim.quantities());
    double[][] rows = new double[formulas.size()][fractions.length];
    Partitions.Guess guess = Partitions.Guess.NONE;
    for (int k = 0; k < fractions.length; k++) {
      Box point =
          Box.point(domain.model(), Map.of(claim.parameter(), BigDecimal.valueOf(fractions[k])))
              .orElseThrow();
      guess = guesses.at(point, guess);
      CellValues values = domain.on(point, guess);
      for (int j = 0; j < formulas.size(); j++) {
        Interval value = values.of(formulas.get(j)).range();
        rows[j][k] = value.isBounded() ? value.mid() : Double.NaN;
      }
    }
    return rows;
  }
}
