package org.wavecert.candidates.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.Shape;
import org.wavecert.interval.DecimalInterval;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.SolvedState;
import org.wavecert.theories.form.Forms;

/** A model in doubles, with the affine part of each reaction taken out. */
final class Dynamics {
  final ReactionSystem system;
  final int size;
  final List<String> names;
  final double[] diffusion;
  final double[] drift;

  /** Each reaction is supply − loss · u, plus its summands. */
  final double[] loss;

  final double[] supply;

  /** Of each compartment, in the state ahead. */
  final double[] level;

  /** The compartment of each row of Θ. */
  final int[] infected;

  /** Of each field: a compartment's reaction, or an average's argument. */
  final List<List<Expr>> summands = new ArrayList<>();

  final List<Kernel<Double>> kernels;

  /** The length of the summands' tape, and the work of running it at one point. */
  final int steps;

  final double operations;

  /** Whether the summands only add and multiply, so that no value can make one undefined. */
  final boolean polynomial;

  private final Model model;
  private final Map<String, WideDouble> parameters = new HashMap<>();
  private final IdentityHashMap<Expr, Optional<WideDouble>> constants = new IdentityHashMap<>();

  /**
   * Removed compartments act on nothing, so they may be left out.
   *
   * @param mirrored whether x runs against that of the system, whose waves move towards −x
   */
  Dynamics(Model model, boolean withRemoved, boolean mirrored) {
    system = withRemoved ? Forms.withRemoved(model) : model.system();
    this.model = model;
    names = system.names();
    size = names.size();
    double facing = mirrored ? -1 : 1;
    diffusion = system.compartments().stream().mapToDouble(c -> value(c.diffusion())).toArray();
    drift = system.compartments().stream().mapToDouble(c -> facing * value(c.drift())).toArray();
    infected = IntStream.range(0, system.infected().size()).map(system::place).toArray();
    kernels = Lists.map(system.averages(), a -> plain(a.kernel().map(this::value), facing));
    loss = new double[size];
    supply = new double[size];
    level = new double[size];
    List<Interval> ahead =
        SolvedState.of(model).in(Interval.ARITHMETIC, model.constants().in(Interval.ARITHMETIC));
    for (int c = 0; c < size; c++) {
      // Without an equilibrium ahead, the run starts from the file's own state.
      boolean known = c < ahead.size() && ahead.get(c).isBounded();
      level[c] = known ? ahead.get(c).mid() : value(system.compartments().get(c).ahead());
    }
    WideDouble[] resting = withAverages(wide(level));
    for (int k = 0; k < resting.length; k++) {
      summands.add(split(k, resting));
    }
    List<Expr> all = summands.stream().flatMap(List::stream).toList();
    List<Tape.Step> tape = Tape.of(all, system.fields()).steps();
    steps = (int) tape.stream().filter(Tape.Step::varies).count();
    operations = steps + 100.0 * tape.stream().filter(this::isSlow).count();
    polynomial =
        tape.stream().filter(Tape.Step::varies).map(Tape.Step::node).allMatch(this::isPolynomial);
  }

  private boolean isPolynomial(Expr node) {
    if (node instanceof Expr.Binary b && (b.op() == Expr.Op.DIV || b.op() == Expr.Op.POW)) {
      return constant(b.right())
          .map(WideDouble::toDouble)
          .filter(x -> b.op() == Expr.Op.DIV || (x >= 0 && x == Math.rint(x)))
          .isPresent();
    }
    return node instanceof Expr.Unary u ? u.fn() == Expr.Fn.NEG : !node.isKink();
  }

  /** Exp, log and most powers, which no loop vectorises. */
  private boolean isSlow(Tape.Step step) {
    if (step.node() instanceof Expr.Unary u) {
      return step.varies() && u.fn() != Expr.Fn.NEG && u.fn() != Expr.Fn.SQRT && !u.isKink();
    }
    return step.varies()
        && step.node() instanceof Expr.Binary b
        && b.op() == Expr.Op.POW
        && !(constant(b.right()).isPresent() && Scaling.isProduct(value(b.right())));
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

  private List<Expr> split(int field, WideDouble[] resting) {
    List<Expr> parts = Folding.summands(system.formula(field));
    WideDouble[] ahead = tape(parts).at(resting);
    List<Expr> rest = new ArrayList<>();
    Expr cancelling = Expr.ZERO;
    for (int j = 0; j < parts.size(); j++) {
      Expr summand = parts.get(j);
      List<String> fields = fields(summand);
      Expr slope =
          fields.equals(List.of(system.fields().get(field)))
              ? Derivative.of(summand, fields.get(0))
              : summand;
      if (system.isInfected(field) && Math.abs(ahead[j].mantissa()) > 0) {
        // As in 1 − exp(−I), these vanish only together.
        cancelling = Folding.plus(cancelling, summand);
      } else if (field < size
          && constant(slope).isPresent()
          && (fields.isEmpty() || value(slope) <= 0)) {
        loss[field] -= fields.isEmpty() ? 0 : value(slope);
        supply[field] += at(summand, wide(new double[resting.length])).toDouble();
      } else {
        rest.add(summand);
      }
    }
    if (!cancelling.isZero()) {
      rest.add(cancelling);
    }
    return rest;
  }

  List<String> fields(Expr formula) {
    return formula.names().stream().filter(name -> system.place(name) >= 0).toList();
  }

  /** At the middle of its range. */
  WideDouble parameter(String name) {
    return parameters.computeIfAbsent(
        name,
        key -> {
          Interval value = model.constants().in(Interval.ARITHMETIC).apply(key);
          if (value.isZero() || (value.isBounded() && value.mag() > 1e-290)) {
            return WideDouble.of(value.mid());
          }
          DecimalInterval far = model.constants().in(DecimalInterval.arithmetic(30)).apply(key);
          return far.isBounded()
              ? WideDouble.of(far.midpoint().lowerDecimal())
              : WideDouble.of(Double.NaN);
        });
  }

  /** In the fields. */
  WideTape tape(List<Expr> formulas) {
    return new WideTape(formulas, system.fields(), this::parameter);
  }

  double value(Expr constant) {
    return constant(constant).orElseThrow().toDouble();
  }

  /** The value of a formula that names no field. */
  Optional<WideDouble> constant(Expr f) {
    Optional<WideDouble> value = constants.get(f);
    if (value == null) {
      if (f instanceof Expr.Binary b) {
        value = constant(b.left()).flatMap(x -> constant(b.right()).map(y -> x.apply(b.op(), y)));
      } else if (f instanceof Expr.Unary u) {
        value = constant(u.argument()).map(x -> x.apply(u.fn()));
      } else if (f instanceof Expr.Name n) {
        value = system.place(n.name()) < 0 ? Optional.of(parameter(n.name())) : Optional.empty();
      } else {
        value = Optional.of(WideDouble.of(f));
      }
      constants.put(f, value);
    }
    return value;
  }

  WideDouble at(Expr formula, WideDouble[] fields) {
    return tape(List.of(formula)).at(fields)[0];
  }

  static WideDouble[] wide(double[] values) {
    return Arrays.stream(values).mapToObj(WideDouble::of).toArray(WideDouble[]::new);
  }

  /** All fields, in a state that is constant in space and time. */
  WideDouble[] withAverages(WideDouble[] compartments) {
    WideDouble[] fields = Arrays.copyOf(compartments, system.fields().size());
    Arrays.fill(fields, size, fields.length, WideDouble.ZERO);
    boolean healthy = Arrays.stream(infected).allMatch(c -> compartments[c].isZero());
    for (int k = size; k < fields.length; k++) {
      fields[k] = healthy && system.isInfected(k) ? WideDouble.ZERO : at(system.formula(k), fields);
    }
    return fields;
  }

  /**
   * How fast the summands pull a ripple of a compartment back: through its own value, and its
   * averages now.
   */
  Expr restoring(int c) {
    Expr sum = summands.get(c).stream().reduce(Expr.ZERO, Folding::plus);
    Expr averaged = Expr.ZERO;
    for (String name : fields(sum)) {
      int a = system.place(name) - size;
      if (a >= 0
          && PointMasses.reach(kernels.get(a).time()) == 0
          && system.formula(a + size).equals(Expr.name(names.get(c)))) {
        averaged = Folding.plus(averaged, Derivative.of(sum, name));
      }
    }
    return Folding.minus(averaged, Derivative.of(sum, names.get(c)));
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

  /** The rate at which a disturbance of this compartment alone fades ahead of a front. */
  double fading(int compartment, double speed) {
    double d = diffusion[compartment];
    double relative = speed + drift[compartment];
    return d == 0
        ? Double.POSITIVE_INFINITY
        : (relative + Math.sqrt(relative * relative + 4 * d * loss[compartment])) / (2 * d);
  }
}
