package org.wavecert.candidates.simulation;

import static org.wavecert.candidates.simulation.Interleaving.START;
import static org.wavecert.candidates.simulation.Interleaving.end;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.formula.Rewriting;
import org.wavecert.certificates.formula.Tape;

/** Computes a summand in another way at the points where doubles lose it. */
final class Mending {
  /** A higher power of a density may overflow. */
  private static final double SAFE_POWER = 3;

  /** In units. Anything that cancels is lost here. */
  private static final int TINY = -200;

  private final Dynamics dynamics;
  private final Scaling scaling;
  private final WideDouble[] units;
  private final WideDouble[] ahead;
  private final Map<String, Expr> healthy;

  Mending(Dynamics dynamics, Scaling scaling, WideDouble[] units) {
    this.dynamics = dynamics;
    this.scaling = scaling;
    this.units = units;
    ahead = dynamics.withAverages(Dynamics.wide(dynamics.level));
    healthy = dynamics.system.healthy();
  }

  /** The summand, in a unit. */
  RowTerm of(Expr formula, WideDouble unit) {
    RowTerm term = scaling.of(formula).in(unit);
    List<Tape.Step> steps = Tape.of(List.of(formula), dynamics.fields(formula)).steps();
    if (steps.stream().anyMatch(this::isSteep)) {
      term = pastOverflow(formula, unit, term);
    }
    return steps.stream().anyMatch(Mending::mayCancel) ? nearZero(formula, unit, term) : term;
  }

  private boolean isSteep(Tape.Step step) {
    if (step.node() instanceof Expr.Binary b && b.op() == Expr.Op.POW && step.varies()) {
      return dynamics.constant(b.right()).filter(p -> p.abs().toDouble() <= SAFE_POWER).isEmpty();
    }
    return step.varies()
        && step.node() instanceof Expr.Unary u
        && List.of(Expr.Fn.EXP, Expr.Fn.SINH, Expr.Fn.COSH).contains(u.fn());
  }

  private static boolean mayCancel(Tape.Step step) {
    return step.varies()
        && step.node() instanceof Expr.Binary b
        && (b.op() == Expr.Op.ADD || b.op() == Expr.Op.SUB);
  }

  private RowTerm field(String name) {
    return scaling.of(Expr.name(name)).term();
  }

  /** A steep switch such as eˣ/(1 + eˣ) overflows on the way to an ordinary value, in any unit. */
  private RowTerm pastOverflow(Expr formula, WideDouble unit, RowTerm term) {
    List<String> fields = dynamics.fields(formula);
    WideTape wide = new WideTape(List.of(formula), fields, dynamics::parameter);
    List<WideDouble> scales = fields.stream().map(f -> units[dynamics.system.place(f)]).toList();
    List<RowTerm> operands = new ArrayList<>(fields.stream().map(this::field).toList());
    operands.add(term);
    return RowTerm.pointwise(
        (out, rows) -> {
          Rows.copy(rows[fields.size()], out);
          for (int k = START; k < end(out); k++) {
            if (!Double.isFinite(out[k])) {
              WideDouble[] point = new WideDouble[fields.size()];
              for (int f = 0; f < point.length; f++) {
                point[f] = WideDouble.of(rows[f][k]).times(scales.get(f));
              }
              out[k] = wide.at(point)[0].over(unit).toDouble();
            }
          }
        },
        operands);
  }

  /**
   * A formula such as 1 − exp(−I) is lost to rounding on the leading edge, which sets the speed.
   * There it is taken as the infected times its slope at half of them.
   */
  private RowTerm nearZero(Expr formula, WideDouble unit, RowTerm term) {
    List<String> infected = dynamics.fields(formula).stream().filter(healthy::containsKey).toList();
    Map<String, Expr> halves = new HashMap<>();
    infected.forEach(name -> halves.put(name, Expr.name(name).div(Expr.of(2))));
    Expr rule =
        infected.stream()
            .map(
                name ->
                    Expr.name(name).mul(Rewriting.replace(Derivative.of(formula, name), halves)))
            .reduce(Expr.ZERO, Folding::plus);
    WideTape both = dynamics.tape(List.of(rule, formula));
    WideDouble[] tiny = both.at(seeded(TINY));
    if (!(tiny[1].minus(tiny[0]).relativeTo(tiny[0]) > 1e-10)
        || !isLinear(both, TINY + 1, tiny[0])
        || !Folding.substitute(formula, healthy).isZero()) {
      return term;
    }
    int exponent = TINY;
    while (exponent < 0 && isLinear(both, exponent + 2, tiny[0])) {
      exponent++;
    }
    // Below this sum of the infected the midpoint rule is good to 1e-9.
    double threshold = Math.scalb(1.0, exponent);
    RowTerm total =
        infected.stream()
            .map(name -> RowTerm.of(RowTerm.Kind.ABS, field(name)))
            .reduce(RowTerm.number(0), RowTerm::plus);
    return RowTerm.pointwise(
        (out, rows) -> {
          for (int k = START; k < end(out); k++) {
            out[k] = rows[rows[0][k] < threshold ? 1 : 2][k];
          }
        },
        List.of(total, scaling.of(rule).in(unit), term));
  }

  private boolean isLinear(WideTape rule, int exponent, WideDouble tiny) {
    WideDouble expected = tiny.times(WideDouble.of(1, exponent - TINY));
    return rule.at(seeded(exponent))[0].minus(expected).relativeTo(expected) < 2e-4;
  }

  /** The state ahead, with this power of two of its unit in each infected field. */
  private WideDouble[] seeded(int exponent) {
    WideDouble[] state = ahead.clone();
    for (int k = 0; k < state.length; k++) {
      if (dynamics.system.isInfected(k)) {
        state[k] = units[k].times(WideDouble.of(1, exponent));
      }
    }
    return state;
  }
}
