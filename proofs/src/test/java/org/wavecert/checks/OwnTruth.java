package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.OwnBarriers;
import org.wavecert.theories.statement.SandwichWitness;

/** An author's functions in doubles, for equations without kernels and with the oracle's roots. */
final class OwnTruth {
  private static final double SLACK = 1e-8;
  private static final List<Integer> SIDES = List.of(1, -1);

  private final TypedTruth truth;
  private final FloatEquations equations;
  private final OwnBarriers functions;
  private final Certificate stated;

  OwnTruth(TypedTruth truth, Certificate stated) {
    this.truth = truth;
    this.stated = stated;
    equations = truth.equations();
    functions = Forms.ownBarriers(stated.model());
  }

  private Jet at(Expr formula, double xi) {
    return equations.at(formula, this::named, xi);
  }

  private Jet named(String name, double xi) {
    Parameter constant = functions.constants().get(name);
    if (constant == null) {
      return name.equals("xi") ? new Jet(xi, 1, 0) : Jet.of(truth.value(name));
    }
    return constant instanceof Parameter.Fixed fixed
        ? at(fixed.value(), xi)
        : Jet.of(
            Witness.first(stated.witnesses(), SandwichWitness.Own.class)
                .orElseThrow()
                .constants()
                .get(name)
                .doubleValue());
  }

  private Expr formula(String name, int side, double xi) {
    return functions.functions(side).get(name).stream()
        .filter(piece -> piece.to().map(end -> xi <= at(end, 0).v()).orElse(true))
        .findFirst()
        .orElseThrow()
        .formula();
  }

  private Jet function(String name, int side, double xi) {
    return at(formula(name, side, xi), xi);
  }

  /** Signed so that it has to be ≥ 0, with the other compartment at its worse function. */
  private double margin(String name, int side, double xi) {
    Jet u = function(name, side, xi);
    double size =
        Math.abs(u.v()) + Math.abs(u.d()) + Math.abs(u.dd()) + Math.abs(function(name, 1, xi).v());
    return SIDES.stream()
        .mapToDouble(
            other ->
                -side
                    * equations.residual(
                        name, (k, x) -> function(k, k.equals(name) ? side : other, x), xi)
                    / Math.max(size, Double.MIN_NORMAL))
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  /** The least of each lower function and its gap to the upper one, over their size. */
  private double room(double xi) {
    double least = Double.POSITIVE_INFINITY;
    for (String name : equations.names()) {
      double lower = function(name, -1, xi).v();
      double upper = function(name, 1, xi).v();
      least = Math.min(least, Math.min(lower, upper - lower) / Math.max(Math.abs(upper), 1e-300));
    }
    return least;
  }

  private static DoubleStream line() {
    return IntStream.range(0, 1200).mapToDouble(j -> -45.013 + j * 0.05);
  }

  private static double least(DoubleUnaryOperator f) {
    return line().map(f).reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  /** Asserts that each proved hypothesis holds along the line, and each refuted one fails. */
  void assertTrue() {
    for (Certificate.Stated check : stated.checks()) {
      if (check.verdict() == Verdict.PROVED) {
        assertHolds(check.id());
      } else if (check.verdict() == Verdict.REFUTED
          && check.id().matches("barrier\\.(upper.*|lower.*|order)")) {
        double xi = Double.parseDouble(check.counterexample().get("xi"));
        assertThat(measure(check.id()).applyAsDouble(xi) > SLACK)
            .as("%s holds at %s", check.id(), xi)
            .isFalse();
      }
    }
  }

  private DoubleUnaryOperator measure(String id) {
    return id.equals("barrier.order")
        ? this::room
        : xi -> margin(id.substring(id.lastIndexOf('.') + 1), id.contains("upper") ? 1 : -1, xi);
  }

  private void assertHolds(String id) {
    // Without the order there is no profile, and an inequality between compartments says nothing.
    if (id.equals("barrier.order")
        || (id.matches("barrier\\.(upper|lower).*")
            && (equations.names().size() == 1 || least(this::room) > -SLACK))) {
      assertThat(least(measure(id))).as(id).isGreaterThan(-SLACK);
    }
    for (String name : id.startsWith("barrier.") ? equations.names() : List.<String>of()) {
      for (int side : SIDES) {
        assertShape(id, name, side);
      }
    }
  }

  private void assertShape(String id, String name, int side) {
    List<OwnBarriers.Piece> pieces = functions.functions(side).get(name);
    for (int k = 1; k < pieces.size(); k++) {
      double xi = at(pieces.get(k - 1).to().orElseThrow(), 0).v();
      Jet left = at(pieces.get(k - 1).formula(), xi);
      Jet right = at(pieces.get(k).formula(), xi);
      if (id.equals("barrier.continuous")) {
        assertThat(Math.abs(right.v() - left.v())).as(id).isLessThan(SLACK);
      }
      if (id.equals("barrier.corners")) {
        assertThat(side * (right.d() - left.d())).as(id).isLessThan(SLACK);
      }
    }
    if (id.equals("barrier.nontrivial")) {
      assertThat(Math.abs(function(name, side, -1e30).v() - truth.ahead(name)))
          .as(id)
          .isLessThan(SLACK);
      if (side < 0 && stated.model().formulation().equations().infected().contains(name)) {
        // It may be positive only where doubles underflow.
        assertThat(
                line().anyMatch(xi -> function(name, side, xi).v() > 0)
                    || DoubleStream.iterate(-64, xi -> xi > -1e6, xi -> 2 * xi)
                        .anyMatch(xi -> wide(formula(name, side, xi), xi).signum() > 0))
            .as(id)
            .isTrue();
      }
    }
  }

  private Big wide(Expr formula, double xi) {
    return formula instanceof Expr.Call call
        ? call.operands().stream()
            .map(operand -> wide(operand, xi))
            .reduce(call.function().equals("max") ? Big::max : Big::min)
            .orElseThrow()
        : formula.evaluate(Big.ARITHMETIC, name -> Big.of(at(Expr.name(name), xi).v()));
  }
}
