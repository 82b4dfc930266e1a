package org.wavecert.candidates.tube;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.wavecert.candidates.numeric.Force;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.columns.Interrupts;
import org.wavecert.interval.Interval;
import org.wavecert.theories.barrier.Envelope;
import org.wavecert.theories.barrier.ProfileEquations;
import org.wavecert.theories.barrier.Supercritical;
import org.wavecert.theories.form.GeneralForm;
import org.wavecert.theories.kernel.Displacement;
import org.wavecert.theories.tube.SplineConvolution;

/**
 * The four inequalities as one system of equations, solved by sweeps. Each sweep solves every
 * function's own differential equation with the others held fixed, which keeps their order. Started
 * at the simulated front, the sweeps both polish it and inflate it into a tube.
 */
final class DoubledSystem {
  private final ProfileEquations frame;
  private final int susceptibles;
  private final int size;
  private final boolean fromOutside;
  private final List<Wall> walls = new ArrayList<>();
  private final List<Force> incidences;
  private final List<Filter> contacts = new ArrayList<>();
  private final List<Filter> latencies = new ArrayList<>();
  private final List<double[]> losses;
  private final List<List<ProfileEquations.Inflow>> terms;
  private final Matrix<Interval> generator;

  /** C∗I by side, kernel and compartment, until that compartment moves. */
  private final Map<List<Object>, double[]> exposures = new HashMap<>();

  private double work;

  DoubledSystem(
      Envelope envelope, Supercritical classical, Guide guide, Layout layout, boolean fromOutside) {
    frame = envelope.frame();
    this.fromOutside = fromOutside;
    GeneralForm<Interval> equations = frame.generalForm();
    susceptibles = equations.susceptible().size();
    size = layout.mesh().size();
    generator = frame.setting().linear().generator();
    terms = Lists.tabulate(generator.size(), frame::termsInto);
    losses = Lists.tabulate(generator.size(), i -> constant(frame.form().loss(i).mid()));
    incidences = Lists.map(equations.infections(), e -> new Force(frame.form(), e));
    double step = layout.mesh().step();
    Map<List<Displacement>, Filter> filters = new HashMap<>();
    Function<List<Displacement>, Filter> filter =
        parts ->
            Filter.of(
                parts.stream()
                    .flatMap(
                        p ->
                            SplineConvolution.of(p, step, layout.depth(), classical.decay())
                                .stream())
                    .toList(),
                classical.decay().mid() * step);
    for (int e = 0; e < incidences.size(); e++) {
      contacts.add(filters.computeIfAbsent(frame.contact(e), filter));
      latencies.add(filters.computeIfAbsent(frame.latency(e), filter));
    }
    for (int n = 0; n < 2 * equations.names().size(); n++) {
      walls.add(new Wall(envelope, classical, guide, layout, n / 2, n % 2 == 1));
      if (fromOutside) {
        int k = n / 2;
        boolean above = n % 2 == 1;
        walls
            .get(n)
            .open(
                layout,
                xi -> {
                  Interval both = envelope.between(k, Interval.point(xi));
                  return above ? both.hi() : both.lo();
                });
      }
      if (n / 2 >= susceptibles) {
        walls.get(n).factorise(losses.get(n / 2 - susceptibles));
      }
    }
  }

  Wall wall(int k, boolean above) {
    return walls.get(2 * k + (above ? 1 : 0));
  }

  /** The operations so far, roughly. */
  double work() {
    return work;
  }

  void charge(double operations) {
    work += operations;
  }

  /**
   * Sweeps until no equation is off by more than a small part of its margin. Errors are carried
   * backwards, so the window settles first; what lies behind it gets a few times as long, and no
   * more than the budget. False if the tube has opened or turned inside out by the window's end.
   */
  boolean settle(double budget, int windowEnd) {
    int limit = Integer.MAX_VALUE;
    for (int sweep = 0; sweep < limit && work < budget; sweep++) {
      Interrupts.check();
      int unsettled = size;
      for (boolean above : new boolean[] {false, true}) {
        for (int k = 0; k < susceptibles; k++) {
          unsettled = Math.min(unsettled, susceptible(k, above));
        }
        for (int i = 0; i < generator.size(); i++) {
          unsettled = Math.min(unsettled, infected(i, above));
        }
      }
      double gap = wall(0, true).values[windowEnd] - wall(0, false).values[windowEnd];
      if (!Double.isFinite(gap) || (!fromOutside && Math.abs(gap) > 0.1 * frame.level(0).mid())) {
        return false;
      }
      if (unsettled > windowEnd) {
        limit = unsettled == size ? 0 : Math.min(limit, 400 + 5 * sweep);
      }
    }
    return true;
  }

  /** g is taken as a(ξ) · S. Below 0 that continues smoothly, which the splines need. */
  private int susceptible(int k, boolean above) {
    Wall wall = wall(k, above);
    double level = frame.level(k).mid();
    double turnover = frame.generalForm().susceptible().get(k).turnover().mid();
    double[] s = clamp(wall.values, level * 1e-200, level);
    double[] absorption = constant(turnover);
    for (int e : frame.infectionsOf(k)) {
      double[] g = incidence(e, s, !above);
      for (int j = 0; j < size; j++) {
        absorption[j] += g[j] / s[j];
      }
    }
    wall.factorise(absorption);
    work += 250.0 * size;
    return wall.relax(absorption, constant(turnover * level));
  }

  private int infected(int i, boolean above) {
    double[] source = new double[size];
    for (int j = 0; j < generator.size(); j++) {
      if (j != i && !generator.get(i, j).isZero()) {
        add(source, generator.get(i, j).mid(), wall(susceptibles + j, above).values);
      }
    }
    Map<Filter, double[]> byLatency = new LinkedHashMap<>();
    for (ProfileEquations.Inflow term : terms.get(i)) {
      int e = term.infection();
      int of = frame.generalForm().infections().get(e).of();
      double level = frame.level(of).mid();
      double[] g = incidence(e, clamp(wall(of, above).values, level * 1e-200, level), above);
      add(
          byLatency.computeIfAbsent(latencies.get(e), key -> new double[size]),
          term.weight().mid(),
          g);
    }
    byLatency.forEach((filter, infections) -> add(source, 1, apply(filter, infections)));
    exposures.keySet().removeIf(key -> key.get(0).equals(above) && key.get(1).equals(i));
    work += 120.0 * size;
    return wall(susceptibles + i, above).relax(losses.get(i), source);
  }

  private double[] incidence(int e, double[] s, boolean above) {
    int by = frame.generalForm().infections().get(e).by();
    double[] exposure =
        exposures.computeIfAbsent(
            List.of(above, by, contacts.get(e)),
            key ->
                clamp(
                    apply(contacts.get(e), wall(susceptibles + by, above).values),
                    0,
                    Double.MAX_VALUE));
    work += (double) incidences.get(e).cost() * size;
    return incidences.get(e).at(s, exposure);
  }

  private double[] apply(Filter filter, double[] in) {
    work += (double) size * filter.weights().length;
    return filter.apply(in);
  }

  private double[] constant(double value) {
    double[] row = new double[size];
    Arrays.fill(row, value);
    return row;
  }

  private static double[] clamp(double[] in, double lo, double hi) {
    double[] out = new double[in.length];
    for (int j = 0; j < in.length; j++) {
      out[j] = Math.min(Math.max(in[j], lo), hi);
    }
    return out;
  }

  private static void add(double[] sum, double weight, double[] row) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += weight * row[j];
    }
  }
}
