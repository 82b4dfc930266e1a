package org.wavecert.candidates.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wavecert.candidates.numeric.ArrayTape;
import org.wavecert.certificates.Derivative;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.Folding;
import org.wavecert.certificates.Rewriting;
import org.wavecert.certificates.Tape;

/**
 * A formula such as 1 − exp(−I) is lost to rounding on the leading edge, which sets the speed.
 * There it is taken as the infected times its slope at half of them.
 */
final class CancellingTerm {
  private final int[] places;
  private final ArrayTape midpoint;

  /** Below this sum of the infected the midpoint rule is good to 1e-9. */
  private final double threshold;

  private final double[] mended;

  CancellingTerm(Dynamics dynamics, Expr formula, int points) {
    List<String> fields = dynamics.fields(formula);
    places = fields.stream().mapToInt(dynamics.system::place).toArray();
    List<String> infected = fields.stream().filter(dynamics.system.healthy()::containsKey).toList();
    Map<String, Expr> halves = new HashMap<>();
    infected.forEach(name -> halves.put(name, Expr.name(name).div(Expr.of(2))));
    Expr rule =
        infected.stream()
            .map(
                name ->
                    Expr.name(name).mul(Rewriting.replace(Derivative.of(formula, name), halves)))
            .reduce(Expr.ZERO, Folding::plus);
    Expr total = infected.stream().map(Expr::name).reduce(Expr.ZERO, Folding::plus);
    midpoint = new ArrayTape(new Tape(List.of(rule, total), fields), dynamics.parameters);
    mended = new double[points];
    double density = 1e-60;
    double start = dynamics.at(rule, dynamics.seeded(density)).mid() / density;
    while (density < 1e60
        && Math.abs(dynamics.at(rule, dynamics.seeded(4 * density)).mid() / (4 * density) - start)
            < 2e-4 * Math.abs(start)) {
      density *= 2;
    }
    threshold = density;
  }

  double[] mend(double[] values, double[][] fields) {
    double[][] rows =
        midpoint.evaluate(Arrays.stream(places).mapToObj(k -> fields[k]).toArray(double[][]::new));
    for (int k = 0; k < values.length; k++) {
      mended[k] = rows[1][k] < threshold ? rows[0][k] : values[k];
    }
    return mended;
  }
}
