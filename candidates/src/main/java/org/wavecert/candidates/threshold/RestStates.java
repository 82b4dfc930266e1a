package org.wavecert.candidates.threshold;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.wavecert.candidates.numeric.Floats;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.columns.Interrupts;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.endemic.Uniqueness;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.statement.ThresholdWitness;

/** Equilibria in floating point, by Newton's method from many starts. It may miss some. */
public final class RestStates {
  private static final int STARTS = 60;
  private static final int STEPS = 60;

  /** Each start costs the cube of the size. */
  private static final int LARGEST = 12;

  private final EnclosedSystem<Interval> setting;
  private final List<Integer> free;

  /** The compartments that are not {@code free} are 0. */
  RestStates(EnclosedSystem<Interval> setting, List<Integer> free) {
    this.setting = setting;
    this.free = free;
  }

  private record Positive(List<ThresholdWitness.Endemic> states) {}

  /** The positive equilibria that are found and enclosed; none if there is provably just one. */
  public static List<ThresholdWitness.Endemic> positive(Model model) {
    return model.derived(Positive.class, own -> new Positive(findPositive(own))).states();
  }

  private static List<ThresholdWitness.Endemic> findPositive(Model model) {
    if (model.hasRanges() || Uniqueness.holds(model)) {
      return List.of();
    }
    EnclosedSystem<Interval> s = Settings.of(model, false).doubles();
    double size = s.ahead().stream().mapToDouble(Floats::approximate).max().orElseThrow();
    double[] start = new double[s.ahead().size()];
    Arrays.fill(start, size > 0 ? size : 1);
    return new RestStates(s, Lists.tabulate(start.length, k -> k))
        .around(start).stream()
            .filter(x -> Arrays.stream(x).allMatch(entry -> entry > 0))
            .flatMap(x -> enclose(s, x).stream())
            .toList();
  }

  /** The positive equilibrium that Newton's method reaches from there. */
  public static Optional<ThresholdWitness.Endemic> enclose(
      EnclosedSystem<Interval> s, double[] start) {
    return new Equilibria<>(Floats.of(s, 0, 0))
        .newton(Arrays.stream(start).mapToObj(Interval::point).toList());
  }

  /**
   * Whether more than one positive equilibrium is found, at the model or a sample of its ranges.
   */
  public static boolean areSeveral(Model model) {
    return !Uniqueness.holds(model)
        && samples(model).stream().anyMatch(point -> positive(point).size() > 1);
  }

  private record Samples(List<Model> points) {}

  /** The model itself, or else the centre of its ranges and their lowest and highest corners. */
  static List<Model> samples(Model model) {
    if (!model.hasRanges()) {
      return List.of(model);
    }
    Box box = Box.of(model);
    return model
        .derived(
            Samples.class,
            own ->
                new Samples(
                    Stream.of(
                            box.centre(),
                            box.pinned(box.free(), List.of()),
                            box.pinned(List.of(), box.free()))
                        .flatMap(point -> point.model().stream())
                        .toList()))
        .points();
  }

  /** Those that are not negative, from starts within four powers of ten of these sizes. */
  List<double[]> around(double[] sizes) {
    List<double[]> found = new ArrayList<>();
    HaltonSequenceGenerator spread = new HaltonSequenceGenerator(Math.min(sizes.length, 40));
    for (int k = 0; k < (free.size() > LARGEST ? 1 : STARTS); k++) {
      double[] shares = spread.nextVector();
      double[] start = new double[sizes.length];
      double decades = k == 0 ? 0 : k % 2 == 0 ? 4 : 1;
      for (int i : free) {
        start[i] = sizes[i] * StrictMath.pow(10, decades * (2 * shares[i % shares.length] - 1));
      }
      from(start)
          .filter(x -> Arrays.stream(x).allMatch(entry -> entry >= 0))
          .filter(x -> found.stream().allMatch(old -> ratio(old, x) > 1 + 1e-6))
          .ifPresent(found::add);
    }
    found.sort(Arrays::compare);
    return found;
  }

  /** An entry that only fades is 0. */
  Optional<double[]> from(double[] start) {
    Interrupts.check();
    double[] x = start.clone();
    for (int step = 0; step < STEPS; step++) {
      List<Interval> point = Arrays.stream(x).mapToObj(Interval::point).toList();
      List<Interval> change =
          Elimination.solve(
              setting.jacobian(point).principal(free).map(Interval::midpoint),
              Lists.map(free, setting.field(point)::get));
      if (!change.stream().allMatch(Interval::isBounded)) {
        break;
      }
      boolean settled = true;
      for (int i = 0; i < free.size(); i++) {
        int k = free.get(i);
        x[k] -= change.get(i).mid();
        x[k] = Math.abs(x[k]) < 1e-14 * start[k] ? 0 : x[k];
        settled &= change.get(i).mig() <= 1e-11 * Math.abs(x[k]) + 1e-14 * start[k];
      }
      if (settled) {
        return Optional.of(x);
      }
    }
    return Optional.empty();
  }

  /** The largest factor by which two states differ in an entry. */
  static double ratio(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .mapToDouble(
            k -> a[k] == b[k] ? 1 : a[k] * b[k] > 0 ? Math.max(a[k] / b[k], b[k] / a[k]) : 1e300)
        .max()
        .orElseThrow();
  }

  /** As the entries of a TOML table, to eight digits. */
  public static String text(Model model, double[] x, boolean withInfected) {
    List<String> names = model.system().names();
    return IntStream.range(0, x.length)
        .filter(k -> withInfected || !model.system().isInfected(k))
        .mapToObj(
            k ->
                names.get(k)
                    + " = "
                    + Enclosure.text(new BigDecimal(x[k], new MathContext(8)).stripTrailingZeros()))
        .collect(Collectors.joining(", ", "{ ", " }"));
  }
}
