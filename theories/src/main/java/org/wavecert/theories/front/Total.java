package org.wavecert.theories.front;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.checks.verdict.Undecided.require;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Constants;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.contraction.LineMesh;
import org.wavecert.checks.contraction.StateBehind;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.kernel.Transform;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.line.Line;
import org.wavecert.checks.line.SplinePieces;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.matrix.IntervalNewton;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.theories.kink.KinkedAlgebra;

/**
 * A sum of compartments that the reactions leave alone, and the first integral that it gives the
 * wave equations.
 */
@Lemma({"totals#the-first-integral", "totals#the-state-that-is-picked"})
public record Total(WaveEquations equations, Witness.Total witness) {
  /** The compartment whose reaction the first integral stands in for. */
  public int pivot() {
    return witness.pivot() - 1;
  }

  /** Whether each is conserved, and is the only one to weigh its pivot, which is among these. */
  public static boolean areConserved(List<Total> totals, List<Integer> solved) {
    return totals.stream()
            .allMatch(
                t ->
                    t.witness.weights().size() == t.equations.fields()
                        && solved.contains(t.pivot()))
        && totals.stream()
            .allMatch(
                t ->
                    t.weighs(t.pivot())
                        && totals.stream().filter(other -> other.weighs(t.pivot())).count() == 1
                        && t.cancels());
  }

  private boolean weighs(int field) {
    return witness.weights().get(field).signum() != 0;
  }

  private IntStream weighed() {
    return IntStream.range(0, equations.fields()).filter(this::weighs);
  }

  /** What a field adds to a total: its reaction, or an average's argument less the average. */
  public static Expr source(ReactionSystem system, int field) {
    return field < system.names().size()
        ? system.formula(field)
        : system.formula(field).sub(Expr.name(system.fields().get(field)));
  }

  private boolean cancels() {
    ReactionSystem system = equations.system();
    Constants constants = equations.setting().model().constants();
    Expr sum =
        weighed()
            .mapToObj(f -> Expr.of(witness.weights().get(f)).mul(source(system, f)))
            .reduce(Expr.ZERO, Expr::add);
    if (!hasPlainPowers(sum)) {
      return false;
    }
    OrthantAlgebra algebra =
        new KinkedAlgebra(1_000_000, x -> constants.zero(x) ? Sign.ZERO : Sign.UNKNOWN);
    try {
      Fraction value =
          algebra.evaluate(
              sum,
              name ->
                  system.place(name) < 0
                      ? algebra.constant(Expr.name(name))
                      : algebra.variable(name, Sign.UNKNOWN, true));
      return algebra.coefficients(value.numerator()).isEmpty();
    } catch (Undecided exhausted) {
      return false;
    }
  }

  /**
   * The algebra may find an exponent whole that the fields do not. They would then read the power
   * otherwise below 0.
   */
  private boolean hasPlainPowers(Expr f) {
    if (f instanceof Expr.Binary b
        && b.op() == Expr.Op.POW
        && !(b.right() instanceof Expr.Num)
        && b.left().names().stream().anyMatch(name -> equations.system().place(name) >= 0)) {
      Interval y = equations.setting().value(b.right());
      if (!y.isBounded() || (y.lo() != y.hi() && Math.ceil(y.lo()) <= y.hi())) {
        return false;
      }
    }
    return f.operands().stream().allMatch(this::hasPlainPowers);
  }

  /** A field's weight times its w, or times its kernel's mean. */
  private Interval factor(int field, Interval c) {
    Interval velocity =
        field < equations.size()
            ? c.sub(equations.setting().value(equations.system().compartments().get(field).drift()))
            : Transform.sloped(equations.kernel(field), Interval.ZERO, c).derivative().neg();
    return velocity.mul(Interval.of(witness.weights().get(field)));
  }

  /** The first integral at a constant state, less its value ahead. */
  public Interval excess(List<Interval> state) {
    List<Interval> here = AtRest.fields(equations, state);
    List<Interval> ahead = AtRest.fields(equations, equations.setting().ahead());
    // It is affine in c, and its terms would not cancel over an interval of speeds.
    return Stream.of(equations.edge().speed().lower(), equations.edge().speed().upper())
        .map(
            c ->
                weighed()
                    .mapToObj(f -> factor(f, c).mul(here.get(f).sub(ahead.get(f))))
                    .reduce(Interval.ZERO, Interval::add))
        .reduce(Interval::hull)
        .orElseThrow();
  }

  /** Its slope in each compartment, on a box of constant states. */
  public List<Interval> slopes(List<Interval> box) {
    List<Interval> all =
        Lists.tabulate(
            equations.fields(),
            f -> weighs(f) ? factor(f, equations.edge().speed()) : Interval.ZERO);
    for (int f = all.size() - 1; f >= equations.size(); f--) {
      List<Interval> own = AtRest.slopes(equations, f, box);
      for (int place = 0; place < own.size(); place++) {
        int g = equations.named(f).get(place);
        all.set(g, all.get(g).add(all.get(f).mul(own.get(place))));
      }
    }
    return all.subList(0, equations.size());
  }

  /** The equilibrium near a guess at which each total has its value ahead. */
  public static StateBehind behind(
      WaveEquations equations, double[] guess, List<Witness.Total> witnesses) {
    List<Total> totals = map(witnesses, w -> new Total(equations, w));
    StateBehind state =
        StateBehind.near(
            equations.setting(),
            guess,
            newton -> {
              require(
                  areConserved(totals, newton.unknown()), "a total is not shown to be conserved");
              return inPlace(totals, newton);
            });
    // No total may name a free compartment.
    List<Interval> fixed =
        tabulate(
            guess.length,
            k -> state.free().contains(k) ? Interval.UNDEFINED : state.values().get(k));
    require(
        all(totals, total -> total.excess(fixed).isBounded()),
        "a total depends on a free compartment");
    return new StateBehind(state.values(), state.free(), witnesses);
  }

  /** With each total in its pivot's row. */
  public static IntervalNewton<Interval> inPlace(
      List<Total> totals, IntervalNewton<Interval> plain) {
    UnaryOperator<List<Interval>> field =
        x -> {
          List<Interval> rows = new ArrayList<>(plain.field().apply(x));
          totals.forEach(total -> rows.set(total.pivot(), total.excess(x)));
          return rows;
        };
    Function<List<Interval>, Matrix<Interval>> jacobian =
        box -> {
          Matrix<Interval> rows = plain.jacobian().apply(box);
          for (Total total : totals) {
            List<Interval> slopes = total.slopes(box);
            for (int j = 0; j < box.size(); j++) {
              rows.set(total.pivot(), j, slopes.get(j));
            }
          }
          return rows;
        };
    return new IntervalNewton<>(field, jacobian, plain.unknown(), plain.solver());
  }

  /** For each total, what a unit of its scalar adds to each row: a bump in its pivot's. */
  public static List<List<Field>> loads(LineMesh mesh, StateBehind behind) {
    Line line = mesh.line();
    double[] coefficients = new double[mesh.cells().size()];
    // It takes up the mass of the whole wake's columns, so it is as long as their weight.
    double decay = mesh.cells().beta() * mesh.cells().step().mid();
    int length = (int) Math.min(mesh.cells().after() / 2.0, 20 + 2 / decay);
    for (int n = 1; n < length; n++) {
      double t = 4.0 * n * (length - n) / length / length;
      coefficients[mesh.cells().before() + n] = t * t * t;
    }
    Field bump =
        new Field(
            line,
            Interval.ZERO,
            LeadingEdge.Mode.ZERO,
            Interval.ZERO,
            SplinePieces.of(coefficients).toArray(Taylor[]::new));
    return Lists.map(
        behind.totals(),
        total ->
            Lists.tabulate(
                mesh.equations().size(),
                k ->
                    k == total.pivot() - 1
                        ? bump.mul(line.constant(behind.values().get(k).lower()))
                        : line.of(0)));
  }
}
