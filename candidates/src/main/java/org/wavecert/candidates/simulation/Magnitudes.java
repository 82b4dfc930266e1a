package org.wavecert.candidates.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Rewriting;

/** The densities and rates that are typical of a model, whatever its units. */
final class Magnitudes {
  /** Densities are sought from 2 to the minus this, to 2 to this. */
  private static final int RANGE = 992;

  private static final WideDouble INFINITESIMAL = WideDouble.of(1, -100 * RANGE);

  /**
   * @param typical of each compartment: its level ahead, or else its density where the equations
   *     stop being linear
   * @param linear whether they never do, and the infected's sizes are arbitrary
   */
  record Sizes(WideDouble[] typical, boolean linear) {}

  private final Dynamics dynamics;
  private final WideDouble[] level;
  private final List<Expr> reactions;

  /** The reactions' Jacobian at a constant state, times a vector. */
  private final WideTape slopes;

  Magnitudes(Dynamics dynamics) {
    this.dynamics = dynamics;
    level = Dynamics.wide(dynamics.level);
    reactions = dynamics.system.atRest();
    // No name of a model holds a space.
    String along = " t";
    List<String> variables = new ArrayList<>(dynamics.names);
    Map<String, Expr> moved = new HashMap<>();
    for (String name : dynamics.names) {
      variables.add(" " + name + " ");
      moved.put(name, Expr.name(name).add(Expr.name(along).mul(Expr.name(" " + name + " "))));
    }
    slopes =
        new WideTape(
            Lists.map(reactions, f -> Derivative.of(Rewriting.replace(f, moved), along)),
            variables,
            name -> name.equals(along) ? WideDouble.ZERO : dynamics.parameter(name));
  }

  /** At the state + distance · direction, in that direction. */
  private WideDouble[] slopes(WideDouble[] state, WideDouble distance, WideDouble[] direction) {
    int n = dynamics.size;
    WideDouble[] point = new WideDouble[2 * n];
    Arrays.setAll(
        point, k -> k < n ? state[k].plus(distance.times(direction[k])) : direction[k - n]);
    return slopes.at(point);
  }

  private WideDouble[] axis(int compartment) {
    WideDouble[] axis = new WideDouble[dynamics.size];
    Arrays.setAll(axis, c -> c == compartment ? WideDouble.ONE : WideDouble.ZERO);
    return axis;
  }

  /** The largest √|Jᵢⱼ Jⱼᵢ| among the infected, which no change of their units alters. */
  double fastestRate(double[] state) {
    int[] infected = dynamics.infected;
    WideDouble[][] columns = new WideDouble[infected.length][];
    Arrays.setAll(columns, j -> slopes(Dynamics.wide(state), INFINITESIMAL, axis(infected[j])));
    double fastest = 0;
    for (int i = 0; i < infected.length; i++) {
      for (int j = 0; j <= i; j++) {
        double rate =
            columns[j][infected[i]].times(columns[i][infected[j]]).abs().pow(0.5).toDouble();
        fastest = Double.isFinite(rate) ? Math.max(fastest, rate) : fastest;
      }
    }
    return fastest;
  }

  /** On a front that passes at this rate. */
  Sizes sizes(double rate) {
    WideDouble[] sizes = Arrays.stream(level).map(WideDouble::abs).toArray(WideDouble[]::new);
    boolean linear = true;
    // A seed that stays linear has no size of its own, so the others come first.
    List<Integer> seeds = Arrays.stream(dynamics.infected).boxed().toList();
    Optional<Integer> bending =
        seeds.stream()
            .filter(seed -> onset(response(axis(seed), rate), rate).isPresent())
            .findFirst();
    for (int seed : Stream.concat(bending.stream(), seeds.stream()).toList()) {
      if (sizes[seed].isZero()) {
        WideDouble[] direction = response(axis(seed), rate);
        OptionalDouble onset = onset(direction, rate);
        linear &= onset.isEmpty();
        WideDouble height = WideDouble.of(1, onset.orElse(0));
        Arrays.setAll(sizes, c -> sizes[c].isZero() ? height.times(direction[c]) : sizes[c]);
      }
    }
    // Some compartments are fed only by products.
    if (Arrays.stream(sizes).anyMatch(WideDouble::isZero)) {
      WideTape rates = new WideTape(reactions, dynamics.names, dynamics::parameter);
      fill(sizes, rate, rates::at);
    }
    Arrays.setAll(sizes, c -> sizes[c].isZero() ? WideDouble.ONE : sizes[c]);
    return new Sizes(sizes, linear);
  }

  /** The sum of the tails of a pace that has an η, and of those after it. */
  State tails(Scenario.Pace pace) {
    State own = tail(Math.abs(pace.speed()), pace.lambda(), pace.eta().orElseThrow());
    return pace.next()
        .map(this::tails)
        .<State>map(rest -> (c, x, t) -> own.at(c, x, t) + (rest.at(c, x, t) - dynamics.level[c]))
        .orElse(own);
  }

  /** η e^{λ₁ξ}, as far as the equations are still linear. Here ξ = ct − x. */
  State tail(double speed, double lambda, double[] eta) {
    double[] shape = new double[dynamics.size];
    for (int i = 0; i < eta.length; i++) {
      shape[dynamics.infected[i]] = eta[i] / Rows.max(eta);
    }
    double rate = speed * lambda;
    int onset = (int) onset(response(Dynamics.wide(shape), rate), rate).orElse(0);
    double[] heights = Arrays.stream(shape).map(x -> Math.scalb(x, onset - 2)).toArray();
    return (c, x, t) ->
        dynamics.level[c] + heights[c] / (1 + StrictMath.exp(lambda * (x - speed * t)));
  }

  /** A few infected, with what they feed in the compartments that are empty ahead. */
  private WideDouble[] response(WideDouble[] seed, double rate) {
    fill(seed, rate, direction -> slopes(level, INFINITESIMAL, direction));
    return seed;
  }

  /** Gives each empty compartment what its gain builds up while the front passes. */
  private void fill(WideDouble[] sizes, double rate, UnaryOperator<WideDouble[]> gains) {
    for (boolean changed = true; changed; ) {
      changed = false;
      WideDouble[] gain = gains.apply(sizes);
      for (int c = 0; c < sizes.length; c++) {
        WideDouble size = gain[c].abs().over(WideDouble.of(rate + dynamics.loss[c]));
        boolean ordinary = Math.abs(size.exponent()) < RANGE && size.mantissa() > 0;
        if (sizes[c].isZero() && level[c].isZero() && ordinary && size.mantissa() < 2) {
          sizes[c] = size;
          changed = true;
        }
      }
    }
  }

  /** The first power of two at which a multiple of the direction is no longer linear. */
  private OptionalDouble onset(WideDouble[] direction, double rate) {
    WideDouble[] linear = slopes(level, INFINITESIMAL, direction);
    int exponent = -RANGE;
    // Long strides look for the first trace, so that none steps over a bend that straightens again.
    while (exponent < RANGE && bend(exponent + 32, direction, linear, rate) < 1e-9) {
      exponent += 32;
    }
    for (int stride = 4; stride > 0; stride /= 4) {
      while (exponent < RANGE && bend(exponent + stride, direction, linear, rate) < 1) {
        exponent += stride;
      }
    }
    return Math.abs(exponent) < RANGE ? OptionalDouble.of(exponent + 1) : OptionalDouble.empty();
  }

  /**
   * It is 1 where an infected compartment's growth has changed by a fifth of the rate, or a tenth
   * of another compartment is used up.
   */
  private double bend(int exponent, WideDouble[] direction, WideDouble[] linear, double rate) {
    WideDouble distance = WideDouble.of(1, exponent);
    WideDouble[] slope = slopes(level, distance, direction);
    double bend = 0;
    for (int c = 0; c < slope.length; c++) {
      if (!level[c].isZero()) {
        double used = slope[c].times(distance).relativeTo(level[c]);
        bend = Math.max(bend, 10 * used / (rate + dynamics.loss[c]));
      } else if (dynamics.system.isInfected(c) && !direction[c].isZero()) {
        bend = Math.max(bend, 5 * slope[c].minus(linear[c]).relativeTo(direction[c]) / rate);
      }
    }
    return bend;
  }
}
