package org.wavecert.theories.front;

import static org.wavecert.certificates.Lists.concat;

import java.util.List;
import java.util.Set;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.contraction.BoundedCompartment;
import org.wavecert.checks.contraction.Contraction;
import org.wavecert.checks.contraction.LineMesh;
import org.wavecert.checks.contraction.Problem;
import org.wavecert.checks.contraction.StateBehind;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.structure.Replay;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * A problem with infected that may not diffuse, and with any conserved totals that pick its state
 * behind, each with a scalar unknown.
 */
@Lemma("totals#the-contraction")
public record Extended(Problem plain, List<Witness.Total> totals) implements Problem {
  @Override
  public WaveEquations equations() {
    return plain.equations();
  }

  @Override
  public LeadingEdge.Mode mode(int k, Witness.Ansatz ansatz) {
    return plain.mode(k, ansatz);
  }

  @Override
  public StateBehind behind(double[] guess) {
    return totals.isEmpty() ? plain.behind(guess) : Total.behind(equations(), guess, totals);
  }

  @Override
  public List<List<Field>> loads(LineMesh coarse, StateBehind behind) {
    return concat(
        totals.isEmpty() ? List.of() : Total.loads(coarse, behind), plain.loads(coarse, behind));
  }

  @Override
  public double residual(Contraction c) {
    return plain.residual(c);
  }

  @Override
  public Interval origin(Witness.Ansatz ansatz, BoundedCompartment first) {
    return plain.origin(ansatz, first);
  }

  @Override
  public boolean arePositive(List<Integer> rest, Set<Integer> positive, Replay replay) {
    return new StillInfected(equations(), replay).arePositive(rest, positive);
  }
}
