package org.wavecert.candidates.simulation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavecert.candidates.numeric.ArrayTape;
import org.wavecert.certificates.Derivative;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.Folding;
import org.wavecert.certificates.Kernel;
import org.wavecert.certificates.Law;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.ReactionSystem;
import org.wavecert.certificates.Shape;
import org.wavecert.certificates.Tape;
import org.wavecert.checks.system.StateAhead;
import org.wavecert.interval.Interval;

/** A model in doubles, with the affine part of each reaction taken out. */
final class Dynamics {
  /**
   * weight · formula. A formula that occurs in several sums is one object, and is computed once.
   */
  record Summand(double weight, Expr formula) {}

  final ReactionSystem system;
  final int size;
  final List<String> names;
  final double[] diffusion;
  final double[] drift;

  /** Each reaction is supply − loss · u, plus its summands. */
  final double[] loss;

  final double[] supply;

  /** Of every field, in the state ahead. */
  final double[] level;

  /** The compartment of each row of Θ. */
  final int[] infected;

  /** Of each field: a compartment's reaction, or an average's argument. */
  final List<List<Summand>> summands = new ArrayList<>();

  final List<Kernel<Double>> kernels;
  final Function<String, Interval> parameters;

  /** The length of the summands' tape, and the passes over a row that it takes. */
  final int steps;

  final double operations;

  /**
   * Removed compartments act on nothing, so they may be left out.
   *
   * @param mirrored whether x runs against that of the system, whose waves move towards −x
   */
  Dynamics(Model model, boolean withRemoved, boolean mirrored) {
    system = withRemoved ? model.withRemoved() : model.system();
    parameters = model.constants().in(Interval.ARITHMETIC);
    names = system.names();
    size = names.size();
    double facing = mirrored ? -1 : 1;
    diffusion = system.compartments().stream().mapToDouble(c -> value(c.diffusion())).toArray();
    drift = system.compartments().stream().mapToDouble(c -> facing * value(c.drift())).toArray();
    infected = IntStream.range(0, system.infected().size()).map(system::place).toArray();
    kernels = Lists.map(system.averages(), a -> plain(a.kernel().map(this::value), facing));
    loss = new double[size];
    supply = new double[size];
    level = new double[system.fields().size()];
    List<Interval> ahead = StateAhead.of(model).in(Interval.ARITHMETIC, parameters);
    for (int k = 0; k < level.length; k++) {
      // Without an equilibrium ahead, the run starts from the file's own state.
      boolean known = k < ahead.size() && ahead.get(k).isBounded();
      level[k] =
          known
              ? ahead.get(k).mid()
              : k < size
                  ? value(system.compartments().get(k).ahead())
                  : system.isInfected(k) ? 0 : at(system.formula(k), level).mid();
      summands.add(split(k));
    }
    List<Expr> all = summands.stream().flatMap(List::stream).map(Summand::formula).toList();
    List<Tape.Step> tape = new Tape(all, system.fields()).steps();
    long slow = tape.stream().filter(Cost::isSlow).count();
    steps = (int) tape.stream().filter(Tape.Step::varies).count();
    operations =
        steps
            + all.size()
            + (slow > 0 && all.stream().anyMatch(this::cancels) ? 300.0 : 100.0) * slow;
  }

  private static Kernel<Double> plain(Kernel<Double> kernel, double facing) {
    Law<Double> space = kernel.space();
    if (space.shape() == Shape.HEAT && kernel.time().shape() == Shape.FIXED) {
      return new Kernel<>(
          new Law<>(Shape.GAUSSIAN, List.of(2 * space.value(0) * kernel.time().value(0))),
          kernel.time());
    }
    return space.shape() == Shape.SHIFT
        ? new Kernel<>(space.map(length -> facing * length), kernel.time())
        : kernel;
  }

  private List<Summand> split(int field) {
    List<Summand> rest = new ArrayList<>();
    for (Expr summand : Folding.summands(system.formula(field))) {
      List<String> fields = fields(summand);
      Expr slope =
          fields.equals(List.of(system.fields().get(field)))
              ? Derivative.of(summand, fields.get(0))
              : summand;
      if (field < size && fields(slope).isEmpty() && (fields.isEmpty() || value(slope) <= 0)) {
        loss[field] -= fields.isEmpty() ? 0 : value(slope);
        supply[field] += at(summand, new double[level.length]).mid();
      } else {
        rest.add(scaled(1, summand));
      }
    }
    return rest;
  }

  private Summand scaled(double weight, Expr f) {
    if (f instanceof Expr.Unary u && u.fn() == Expr.Fn.NEG) {
      return scaled(-weight, u.argument());
    }
    return f instanceof Expr.Binary b && b.op() == Expr.Op.MUL && fields(b.left()).isEmpty()
        ? scaled(weight * value(b.left()), b.right())
        : new Summand(weight, f);
  }

  List<String> fields(Expr formula) {
    return formula.names().stream().filter(name -> system.place(name) >= 0).toList();
  }

  double value(Expr constant) {
    return new Tape(List.of(constant), List.of())
        .bind(Interval.ARITHMETIC, parameters)
        .apply(List.of())
        .get(0)
        .mid();
  }

  /** A formula at given values of the fields. */
  Interval at(Expr formula, double[] fields) {
    Function<String, Interval> values =
        name ->
            system.place(name) < 0
                ? parameters.apply(name)
                : Interval.point(fields[system.place(name)]);
    return new Tape(List.of(formula), List.of())
        .bind(Interval.ARITHMETIC, values)
        .apply(List.of())
        .get(0);
  }

  /** The state ahead, with so many in each infected field. */
  double[] seeded(double density) {
    return IntStream.range(0, level.length)
        .mapToDouble(k -> system.isInfected(k) ? density : level[k])
        .toArray();
  }

  /** Whether a formula loses its digits as the infected tend to 0, as 1 − exp(−I) does. */
  boolean cancels(Expr formula) {
    Interval tiny = at(formula, seeded(1e-100));
    return tiny.width() > 1e-10 * tiny.mag()
        && Folding.substitute(formula, system.healthy()).isZero();
  }

  /**
   * How fast the summands pull a ripple of a compartment back: through its own value, and its
   * averages now.
   */
  Expr restoring(int c) {
    Expr own = Expr.ZERO;
    Expr averaged = Expr.ZERO;
    for (Summand s : summands.get(c)) {
      Expr weight = Expr.of(BigDecimal.valueOf(Double.isFinite(s.weight()) ? s.weight() : 0));
      own = Folding.plus(own, Folding.times(weight, Derivative.of(s.formula(), names.get(c))));
      for (String name : fields(s.formula())) {
        int a = system.place(name) - size;
        if (a >= 0
            && PointMasses.reach(kernels.get(a).time()) == 0
            && system.formula(a + size).equals(Expr.name(names.get(c)))) {
          averaged =
              Folding.plus(averaged, Folding.times(weight, Derivative.of(s.formula(), name)));
        }
      }
    }
    return Folding.minus(averaged, own);
  }

  double longestDelay() {
    return kernels.stream().mapToDouble(k -> PointMasses.typical(k.time())).max().orElse(0);
  }

  double longestJump() {
    return kernels.stream()
        .mapToDouble(
            k ->
                k.space().shape() == Shape.HEAT
                    ? Math.sqrt(2 * k.space().value(0) * PointMasses.typical(k.time()))
                    : PointMasses.typical(k.space()))
        .max()
        .orElse(0);
  }

  /** The shortest shift, or 0. */
  double lattice() {
    return kernels.stream()
        .filter(k -> k.space().shape() == Shape.SHIFT)
        .mapToDouble(k -> Math.abs(k.space().value(0)))
        .filter(h -> h > 0)
        .min()
        .orElse(0);
  }

  double fastestDrift() {
    return Arrays.stream(drift).map(Math::abs).max().orElse(0);
  }

  /** The largest rate at which an infected compartment loses its members. */
  double fastestLoss() {
    return Arrays.stream(infected).mapToDouble(c -> loss[c]).max().orElse(0);
  }

  /** The largest coefficient of Θ that is no plain loss. */
  double fastestGain() {
    Function<String, Interval> ahead =
        system.lookup(Lists.tabulate(size, k -> Interval.point(level[k])), parameters);
    return system.linear().coefficients().bind(Interval.ARITHMETIC, ahead).apply(List.of()).stream()
        .mapToDouble(Interval::mid)
        .filter(x -> x > 0)
        .max()
        .orElse(0);
  }

  /** The rate at which a disturbance of this compartment alone fades ahead of a front. */
  double fading(int compartment, double speed) {
    double d = diffusion[compartment];
    double relative = speed + drift[compartment];
    return d == 0
        ? Double.POSITIVE_INFINITY
        : (relative + Math.sqrt(relative * relative + 4 * d * loss[compartment])) / (2 * d);
  }

  /**
   * A density of infected at which the equations stop being linear, on a front that passes at this
   * rate: a summand bends, or uses up a tenth of a compartment.
   */
  double onset(double rate) {
    double unit = Rows.max(level) > 0 ? Rows.max(level) : 1;
    double[] densities = DoubleStream.iterate(1e-9 * unit, i -> 2 * i).limit(130).toArray();
    double[][] states = new double[level.length][densities.length];
    for (int j = 0; j < densities.length; j++) {
      double[] state = seeded(densities[j]);
      for (int k = 0; k < level.length; k++) {
        states[k][j] = state[k];
      }
    }
    int least = densities.length;
    for (int k = 0; k < level.length; k++) {
      for (Summand s : summands.get(k)) {
        List<String> named = fields(s.formula());
        if (named.isEmpty()) {
          continue;
        }
        double[] g =
            new ArrayTape(new Tape(List.of(s.formula()), named), parameters)
                .evaluate(
                    named.stream()
                        .map(name -> states[system.place(name)])
                        .toArray(double[][]::new))[0];
        double rest = at(s.formula(), level).mid();
        double slope = (g[0] - rest) / densities[0];
        for (int j = 1; j < least; j++) {
          double bend = Math.abs(s.weight() * (g[j] - rest - slope * densities[j]));
          boolean bent =
              system.isInfected(k)
                  && bend
                      > 0.1
                          * densities[j]
                          * Math.max(Math.abs(s.weight() * slope), k < size ? rate / 10 : 0)
                  && Math.abs(slope) + (k < size ? 1 : 0) > 1e-6;
          boolean spent =
              k < size
                  && level[k] > 0
                  && Math.abs(s.weight() * (g[j] - rest)) > 0.1 * level[k] * (rate + loss[k]);
          least = bent || spent ? j : least;
        }
      }
    }
    return least < densities.length ? densities[least] : unit;
  }

  /**
   * Each field's edge on a window that follows a front.
   *
   * @param lambda the rate at which the infected decay ahead; infinite if there are none
   */
  Edge[] edges(double speed, double lambda, double dx) {
    Edge[] edges = new Edge[level.length];
    Arrays.setAll(
        edges,
        k ->
            new Edge(
                false,
                level[k],
                StrictMath.exp(
                    -dx
                        * (k >= size || system.isInfected(k)
                            ? lambda
                            : Math.min(lambda, fading(k, speed))))));
    return edges;
  }
}
