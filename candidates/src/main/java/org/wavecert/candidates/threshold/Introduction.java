package org.wavecert.candidates.threshold;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Linearisation;
import org.wavecert.interval.Interval;
import org.wavecert.theories.front.AtRest;
import org.wavecert.theories.statement.ThresholdWitness;

/** What to introduce, on a half-line, to see the front that the equations select. */
public final class Introduction {
  private Introduction() {}

  /**
   * The stable equilibria with infected that are found, from the most infected down.
   *
   * @param typical gives each compartment's size, in its own units
   */
  public static List<double[]> stableStates(
      EnclosedSystem<Interval> s, Function<Model, double[]> typical) {
    ReactionSystem system = s.model().system();
    int n = system.names().size();
    double[] sizes = new double[n];
    Arrays.fill(sizes, size(s));
    RestStates all = new RestStates(s, Lists.tabulate(n, k -> k));
    List<double[]> found = new ArrayList<>(all.around(sizes));
    // The compartments' units may be far apart, and the state far past where the equations bend.
    Predicate<double[]> suits =
        x -> infected(system, x) > 0 && isStable(s, x) && AtRest.near(s, x).isPresent();
    if (found.stream().noneMatch(suits)) {
      double[] own = typical.apply(s.model());
      for (int decades = 0; decades <= 2 && found.stream().noneMatch(suits); decades++) {
        double factor = StrictMath.pow(10, decades);
        Arrays.setAll(sizes, k -> own[k] * (s.ahead().get(k).isPositive() ? 1 : factor));
        found.addAll(all.around(sizes));
      }
    }
    return found.stream()
        .filter(suits)
        .sorted(Comparator.comparingDouble(x -> -infected(system, x)))
        .toList();
  }

  private static double size(EnclosedSystem<Interval> s) {
    double size = s.ahead().stream().mapToDouble(Interval::mid).max().orElseThrow();
    return size > 0 ? size : 1;
  }

  private static double infected(ReactionSystem system, double[] x) {
    return IntStream.range(0, x.length).filter(system::isInfected).mapToDouble(k -> x[k]).sum();
  }

  /** Without the delays. */
  private static boolean isStable(EnclosedSystem<Interval> s, double[] x) {
    Matrix<Interval> slopes = s.jacobian(Arrays.stream(x).mapToObj(Interval::point).toList());
    RealMatrix a = MatrixUtils.createRealMatrix(x.length, x.length);
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < x.length; j++) {
        a.setEntry(i, j, slopes.get(i, j).mid() * (x[i] > 0 && x[j] > 0 ? x[j] / x[i] : 1));
      }
    }
    double norm = a.getNorm();
    try {
      return norm > 0
          && Arrays.stream(new EigenDecomposition(a.scalarMultiply(1 / norm)).getRealEigenvalues())
              .allMatch(real -> real < 1e-9);
    } catch (MathIllegalStateException unconverged) {
      return true;
    }
  }

  /**
   * The equilibrium near a guess, or else the guess itself; what that leaves out is as ahead. With
   * no guess it is the most infected stable state, or as many infected as there are hosts.
   */
  public static double[] state(
      EnclosedSystem<Interval> s, Map<String, Expr> guess, Function<Model, double[]> typical) {
    ReactionSystem system = s.model().system();
    double[] x = new double[system.names().size()];
    Arrays.setAll(
        x,
        k ->
            Optional.ofNullable(guess.get(system.names().get(k)))
                .map(s::value)
                .orElse(system.isInfected(k) ? Interval.point(size(s)) : s.ahead().get(k))
                .mid());
    if (guess.isEmpty()) {
      return stableStates(s, typical).stream()
          .findFirst()
          .orElseGet(() -> inOwnUnits(system, x, typical.apply(s.model())));
    }
    ToDoubleFunction<double[]> distance =
        y ->
            guess.keySet().stream()
                .mapToInt(system::place)
                .mapToDouble(k -> Math.abs(y[k] - x[k]) / (y[k] + x[k] + Double.MIN_NORMAL))
                .max()
                .orElseThrow();
    return Stream.concat(
            new RestStates(s, Lists.tabulate(x.length, k -> k)).from(x).stream(),
            stableStates(s, typical).stream())
        .filter(
            y ->
                Arrays.stream(y).allMatch(entry -> entry >= 0)
                    && infected(system, y) > 0
                    && isStable(s, y)
                    && distance.applyAsDouble(y) < 0.34)
        .min(Comparator.comparingDouble(distance))
        .orElse(x);
  }

  /** The hosts' number says nothing of infected that are counted in other units. */
  private static double[] inOwnUnits(ReactionSystem system, double[] x, double[] typical) {
    return IntStream.range(0, x.length)
        .mapToDouble(
            k ->
                system.isInfected(k) && (x[k] > 1e3 * typical[k] || x[k] < typical[k] / 10)
                    ? 10 * typical[k]
                    : x[k])
        .toArray();
  }

  /**
   * A few infected in the proportions in which they grow, for the check that no other equilibrium
   * is in the way.
   */
  public static ThresholdWitness.Order few(
      EnclosedSystem<Interval> s, List<Interval> behind, Function<Model, double[]> typical) {
    ReactionSystem system = s.model().system();
    int n = system.infected().size();
    double[] sizes =
        IntStream.range(0, n).mapToDouble(i -> behind.get(system.place(i)).mid()).toArray();
    Matrix<Interval> theta = s.linear().thetaAtRest();
    RealMatrix a = MatrixUtils.createRealMatrix(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        a.setEntry(i, j, theta.get(i, j).mid() * sizes[j] / sizes[i]);
      }
    }
    a = a.add(MatrixUtils.createRealIdentityMatrix(n).scalarMultiply(2 * a.getNorm()));
    for (int squaring = 0; squaring < 40; squaring++) {
      a = a.multiply(a);
      a = a.scalarMultiply(1 / a.getNorm());
    }
    double[] perron = a.getColumn(0);
    double largest = Arrays.stream(perron).max().orElseThrow();
    double[] few =
        IntStream.range(0, n).mapToDouble(i -> 1e-6 * sizes[i] * perron[i] / largest).toArray();
    return new ThresholdWitness.Order(
        Arrays.stream(few).allMatch(x -> x > 0 && x < 1e300) ? few : new double[0],
        reachesEverywhere(s) && !hasStateBeyond(s, behind, typical));
  }

  /**
   * Otherwise no outbreak is ever positive on the whole line, and the theorem would speak of none.
   */
  private static boolean reachesEverywhere(EnclosedSystem<Interval> s) {
    Linearisation<Interval> linear = s.linear();
    List<Law<Interval>> jumps =
        linear.terms().stream()
            .flatMap(term -> linear.chains().get(term.chain()).stream())
            .map(Kernel::space)
            .filter(law -> !law.values().isEmpty())
            .toList();
    return IntStream.range(0, linear.size()).anyMatch(i -> linear.diffusions().get(i).isPositive())
        || Stream.of(1, -1)
            .allMatch(
                side ->
                    jumps.stream()
                        .anyMatch(
                            law ->
                                law.value(0).mid() * (law.shape() == Shape.SHIFT ? side : 1) > 0));
  }

  /** A large outbreak may then be faster than all those between the two states. */
  private static boolean hasStateBeyond(
      EnclosedSystem<Interval> s, List<Interval> behind, Function<Model, double[]> typical) {
    Stream<double[]> positive =
        RestStates.positive(s.model()).stream()
            .map(w -> w.centre().stream().mapToDouble(BigDecimal::doubleValue).toArray());
    return Stream.concat(stableStates(s, typical).stream(), positive)
        .anyMatch(
            x ->
                IntStream.range(0, x.length)
                    .anyMatch(
                        k -> {
                          Interval box = s.ahead().get(k).hull(behind.get(k));
                          return Math.max(x[k] - box.hi(), box.lo() - x[k]) > 1e-6 * box.mag();
                        }));
  }
}
