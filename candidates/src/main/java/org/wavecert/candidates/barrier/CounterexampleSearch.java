package org.wavecert.candidates.barrier;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavecert.candidates.numeric.Floats;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.checks.system.Precisions;
import org.wavecert.interval.Interval;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.GeneralForm.Infection;
import org.wavecert.theories.incidence.Counterexamples;
import org.wavecert.theories.incidence.IncidenceHypotheses;
import org.wavecert.theories.incidence.IncidenceProperty;
import org.wavecert.theories.statement.SandwichWitness;

/** Looks on a grid for a point at which an incidence breaks a hypothesis that was not proved. */
public final class CounterexampleSearch {
  /** In steps of a tape. */
  private static final long BUDGET = 30_000_000;

  private final Precisions precisions;
  private long budget;

  private CounterexampleSearch(Precisions precisions) {
    this.precisions = precisions;
  }

  public static List<Witness> find(IncidenceHypotheses incidences) {
    CounterexampleSearch search = new CounterexampleSearch(incidences.precisions());
    List<Witness> found = new ArrayList<>();
    for (IncidenceProperty property : IncidenceProperty.SANDWICH) {
      search.budget = BUDGET / 4;
      IntStream.range(0, incidences.proved().size())
          .filter(e -> !incidences.proved().get(e).contains(property))
          .mapToObj(e -> search.on(e, property, 1).or(() -> search.on(e, property, 12)))
          .flatMap(Optional::stream)
          .findFirst()
          .ifPresent(found::add);
    }
    return found;
  }

  /** With so many values of I per decade, plain numbers first. */
  private Optional<Witness> on(int infection, IncidenceProperty property, int density) {
    Infection<Expr> e = Forms.generalForm(precisions.model()).infections().get(infection);
    Interval level =
        precisions
            .model()
            .constants()
            .value(
                Forms.generalForm(precisions.model()).susceptible().get(e.of()).level(),
                Interval.ARITHMETIC);
    BigDecimal top = Floats.decimal(level.lower(), 3, RoundingMode.FLOOR);
    List<BigDecimal> values = new ArrayList<>(List.of(BigDecimal.ONE, BigDecimal.ZERO));
    for (int k = 1; k <= 15 * density; k++) {
      for (int sign : new int[] {1, -1}) {
        values.add(
            new BigDecimal(StrictMath.pow(10, sign * k / (double) density), new MathContext(2)));
      }
    }
    int steps = 2 * density;
    for (int k = steps + 2; k >= 0; k--) {
      BigDecimal s =
          k > 1
              ? top.multiply(BigDecimal.valueOf(k - 2L))
                  .divide(BigDecimal.valueOf(steps), new MathContext(3, RoundingMode.FLOOR))
              : top.scaleByPowerOfTen(3 * k - 6);
      for (BigDecimal i : values) {
        budget -= e.incidence().partial(0, 1).steps().size() * 3L;
        if (budget < 0) {
          return Optional.empty();
        }
        // A pole between this point and a fixed one shows as a divisor's change of sign.
        List<BigDecimal> point = List.of(s, i);
        Optional<Witness> w = attempt(infection, property, point);
        if (w.isEmpty() && property == IncidenceProperty.LIPSCHITZ) {
          w = attempt(infection, property, List.of(s, i, top, BigDecimal.ZERO));
        }
        if (w.isPresent()) {
          return w;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Witness> attempt(
      int infection, IncidenceProperty property, List<BigDecimal> point) {
    SandwichWitness.Counterexample w =
        new SandwichWitness.Counterexample(property.id(), infection + 1, point);
    return Counterexamples.fails(precisions.doubles(), property, w)
            && Counterexamples.refutes(precisions, property, w)
        ? Optional.of(w)
        : Optional.empty();
  }
}
