package org.wavecert.candidates.contraction;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavecert.candidates.numeric.Roughness;
import org.wavecert.candidates.simulation.Run;
import org.wavecert.candidates.simulation.Scenario;
import org.wavecert.candidates.simulation.SimulatedFront;
import org.wavecert.candidates.simulation.SimulationFailure;
import org.wavecert.candidates.simulation.Simulator;
import org.wavecert.candidates.threshold.ThresholdSearch;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.contraction.StateBehind;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.columns.Interrupts;
import org.wavecert.theories.front.AtRest;

/** A short simulation, as a start for Newton's method. */
final class FirstGuess {
  /** In lengths of the leading edge's decay. A simulation costs the square of its length. */
  static final double LONGEST = 3000;

  private final WaveEquations equations;
  private final RatesAhead rates;
  private final SimulatedFront front;
  private final Landmarks marks;

  /** Where the front is, among the samples. */
  private final double origin;

  /** An equilibrium to try if the wake shows none. */
  private final Supplier<Optional<double[]>> expected;

  FirstGuess(Target.Tuning tuning, SimulatedFront front, Supplier<Optional<double[]>> expected) {
    equations = tuning.equations();
    rates = tuning.ahead();
    this.front = front;
    this.expected = expected;
    // The wall at the back disturbs the last stretch.
    marks = Landmarks.of(front::at, equations, 0, 0.92 * front.xi()[front.xi().length - 1]);
    origin = marks.rise(0.5);
  }

  static Optional<double[]> endemic(ThresholdSearch search) {
    return search
        .endemic()
        .found()
        .map(w -> w.centre().stream().mapToDouble(BigDecimal::doubleValue).toArray());
  }

  Target.Tuning tuning() {
    return new Target.Tuning(equations, rates);
  }

  /**
   * From data with the leading edge's decay.
   *
   * @param wake the length over which the wake settles, or 0 for a first look at the front
   */
  static SimulatedFront withLeadingEdge(WaveEquations equations, RatesAhead rates, double wake) {
    LeadingEdge edge = equations.edge();
    double lambda = edge.lambda().mid();

    double shortest = length(equations, rates);
    double length = Math.max(shortest, Math.min(8 * wake, LONGEST / lambda));
    // Half of the window lies behind the front, and what the front left before that is not needed.
    double travel = Math.min(length, shortest + length / 2);
    double dx =
        (length > 3 * shortest ? 0.4 : 0.2)
            / edge.blocks().stream().mapToDouble(block -> block.lambda().mid()).max().orElseThrow();
    Run run;
    try {
      run =
          Simulator.run(
              equations.setting().model(),
              new Scenario(
                  Optional.of(pace(edge)),
                  Optional.empty(),
                  OptionalDouble.of(dx),
                  OptionalDouble.empty(),
                  OptionalDouble.of(length),
                  OptionalDouble.of(travel / edge.speed().mid())),
              done -> Interrupts.check());
    } catch (SimulationFailure failure) {
      throw new Resisted(Obstacle.NO_FRONT, "no front could be simulated: " + failure.getMessage());
    }
    return SimulatedFront.of(run, equations.system().names(), !run.track().leftward());
  }

  private static Scenario.Pace pace(LeadingEdge edge) {
    double[] eta =
        (edge.critical() ? edge.free() : edge.leading())
            .stream().mapToDouble(mode -> mode.p().mid()).toArray();
    return new Scenario.Pace(
        edge.speed().mid(),
        edge.lambda().mid(),
        Optional.of(eta),
        edge.next().map(FirstGuess::pace));
  }

  /** Of a window that holds the front. */
  static double length(WaveEquations equations, RatesAhead rates) {
    return Math.max(70 / equations.edge().lambda().mid(), 14 / rates.slowest());
  }

  /**
   * The equilibrium that the wake is heading for. A deep trough hides it, so the mean of the whole
   * wake is tried next, and then the endemic state.
   */
  StateBehind behind() {
    return DoubleStream.of((origin + 3 * end()) / 4, origin)
        .mapToObj(from -> Wake.from(equations, marks.means(from), marks.sizes()))
        .flatMap(Optional::stream)
        .filter(
            state ->
                !state.free().isEmpty()
                    || IntStream.range(0, equations.size())
                        .anyMatch(
                            k ->
                                equations.system().isInfected(k)
                                    && state.values().get(k).isPositive()))
        .findFirst()
        .or(() -> expected.get().flatMap(x -> AtRest.near(equations.setting(), x)))
        .orElseThrow(
            () ->
                new Resisted(
                    Obstacle.NO_STATE_BEHIND,
                    "no state behind the front could be enclosed. It must be an isolated equilibrium, one that conserved totals pick, or one of a family in which the infection has burnt out,"
                        + " and the reactions must be smooth there. Leave out a compartment that only grows"));
  }

  /** What is not smooth along it, as the end of a sentence. */
  String roughness() {
    return new Roughness(equations.setting())
        .along(front.columns(), (int) (0.92 * front.xi().length));
  }

  private double end() {
    return marks.xi()[marks.xi().length - 1];
  }

  /** With the front at ξ = 0, and its tails replaced by what the linearisations give. */
  Outline outline(StateBehind behind, RatesBehind decay) {

    boolean steep = equations.edge().isSteep();
    double join =
        steep
            ? marks.rise(0.01) - origin
            : Math.min(marks.rise(1e-3) - origin, -4 / rates.slowest());
    double multiple = rates.free() && !equations.edge().critical() ? -1 : 0;
    List<LeadingEdge> blocks = equations.edge().blocks();
    Outline unit =
        new Outline(
            equations,
            1,
            multiple,
            Collections.nCopies(blocks.size() - 1, 1.0),
            behind,
            (k, xi) -> 0);
    IntToDoubleFunction ratio = k -> front.at(k, origin + join) / unit.mode(k, join);
    double amplitude = steep ? 0 : ratio.applyAsDouble(equations.first());
    List<Double> others =
        Lists.map(
            blocks.subList(1, blocks.size()),
            block ->
                IntStream.range(0, equations.size())
                    .filter(k -> equations.edgeOf(k).equals(Optional.of(block)))
                    .mapToDouble(ratio)
                    .findFirst()
                    .orElseThrow());
    Outline modes =
        new Outline(equations, amplitude, amplitude * multiple, others, behind, (k, xi) -> 0);
    return new Outline(
        equations,
        amplitude,
        amplitude * multiple,
        others,
        behind,
        (k, xi) -> {
          double x = Math.max(0.1 * end(), Math.min(end(), xi + origin));
          if (xi >= 0) {
            return (front.at(k, x) - behind.values().get(k).mid())
                * StrictMath.exp(-decay.slowest() * (xi + origin - x));
          }
          if (!equations.system().isInfected(k)) {
            return (front.at(k, x) - equations.setting().ahead().get(k).mid())
                * StrictMath.exp(rates.slowest() * (xi + origin - x));
          }
          if (equations.edgeOf(k).isEmpty()) {
            return front.at(k, Math.max(xi, join) + origin)
                * StrictMath.exp(rates.of(equations, k).decay() * Math.min(0, xi - join));
          }
          double past = Math.max(0, join - xi) * rates.gamma();
          return past > 12
              ? 0
              : (front.at(k, xi + origin) - modes.mode(k, xi)) * StrictMath.exp(-past * past / 4);
        });
  }

  Landmarks marks(Outline outline, RatesBehind decay) {
    return Landmarks.of(
        (k, xi) -> xi < 0 ? front.at(k, xi + origin) : outline.value(k, xi),
        equations,
        -origin,
        Math.max(3 * end(), 8 / decay.slowest()));
  }
}
