package org.wavecert.candidates.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.wavecert.candidates.numeric.ArrayTape;
import org.wavecert.certificates.EnclosedForm;
import org.wavecert.certificates.GeneralForm;
import org.wavecert.certificates.GeneralForm.Infection;
import org.wavecert.certificates.Kernel;
import org.wavecert.certificates.Model;
import org.wavecert.interval.Interval;

/** A model in doubles. Compartments count susceptible, infected, then removed. */
final class Dynamics {
  /** A field that a kernel acts on: an infected compartment, or the new cases of a target. */
  record Channel(int compartment, Kernel<Double> kernel) {}

  final GeneralForm<Double> equations;
  final int susceptible;
  final int infected;
  final int size;
  final List<String> names;
  final double[] diffusion;

  /** Turnover, or removal and transfers out. */
  final double[] loss;

  /** The disease-free state. */
  final double[] level;

  final List<Channel> contacts;
  final List<Channel> latencies;
  private final Function<String, Interval> parameters;

  /** Removed compartments act on nothing, so they may be left out. */
  Dynamics(Model model, boolean withRemoved) {
    parameters = model.constants().in(Interval.ARITHMETIC);
    equations = EnclosedForm.of(model, Interval.ARITHMETIC).generalForm().map(Interval::mid);
    susceptible = equations.susceptible().size();
    infected = equations.infected().size();
    size = susceptible + infected + (withRemoved ? equations.removed().size() : 0);
    names = new ArrayList<>();
    diffusion = new double[size];
    loss = new double[size];
    level = new double[size];
    for (int k = 0; k < size; k++) {
      if (k < susceptible) {
        GeneralForm.Susceptible<Double> s = equations.susceptible().get(k);
        names.add(s.name());
        diffusion[k] = s.diffusion();
        loss[k] = s.turnover();
        level[k] = s.level();
      } else {
        GeneralForm.Compartment<Double> c = equations.target(k - susceptible);
        names.add(c.name());
        diffusion[k] = c.diffusion();
        loss[k] = c.removal();
      }
    }
    equations.transfers().forEach(flow -> loss[susceptible + flow.from()] += flow.rate());
    Set<Channel> inside = new LinkedHashSet<>();
    Set<Channel> outside = new LinkedHashSet<>();
    for (Infection<Double> e : equations.infections()) {
      inside.add(new Channel(susceptible + e.by(), e.contact()));
      e.into().forEach(share -> outside.add(new Channel(susceptible + share.to(), e.latency())));
    }
    outside.removeIf(channel -> channel.compartment() >= size);
    contacts = List.copyOf(inside);
    latencies = List.copyOf(outside);
  }

  ArrayTape partial(Infection<Double> e, int inS, int inI) {
    return new ArrayTape(e.incidence().partial(inS, inI), parameters);
  }

  /** Whether the incidence's formula loses its digits as I → 0. */
  boolean cancels(Infection<Double> e) {
    Interval tiny =
        e.incidence()
            .partial(0, 0)
            .bindPair(Interval.ARITHMETIC, parameters)
            .apply(Interval.point(level[e.of()]), Interval.point(1e-100));
    return tiny.width() > 1e-10 * tiny.mag();
  }

  List<Kernel<Double>> kernels() {
    List<Kernel<Double>> kernels = new ArrayList<>();
    contacts.forEach(channel -> kernels.add(channel.kernel()));
    latencies.forEach(channel -> kernels.add(channel.kernel()));
    return kernels;
  }

  double longestDelay() {
    return kernels().stream().mapToDouble(k -> PointMasses.typical(k.time())).max().orElse(0);
  }

  double longestJump() {
    return kernels().stream().mapToDouble(k -> PointMasses.typical(k.space())).max().orElse(0);
  }

  /** The largest rate at which an infected compartment loses its members. */
  double fastestLoss() {
    return Arrays.stream(loss, susceptible, susceptible + infected).max().orElse(0);
  }

  /** The rate at which a disturbance of this compartment alone fades ahead of a front. */
  double fading(int compartment, double speed) {
    double d = diffusion[compartment];
    return (speed + Math.sqrt(speed * speed + 4 * d * loss[compartment])) / (2 * d);
  }

  /**
   * A density of infected at which the equations stop being linear, on a front that passes at this
   * rate: an incidence bends, or uses up a tenth of its susceptibles.
   */
  double onset(double rate) {
    double least = Double.POSITIVE_INFINITY;
    for (Infection<Double> e : equations.infections()) {
      double s = level[e.of()];
      ArrayTape g = partial(e, 0, 0);
      double slope = partial(e, 0, 1).at(s, 0);
      double i = 1e-9 * s;
      while (i < Math.min(least, 1e30 * s)) {
        double value = g.at(s, i);
        boolean bent = slope > 0 && Math.abs(value - slope * i) > 0.1 * slope * i;
        if (bent || value > 0.1 * s * (rate + loss[e.of()])) {
          least = i;
        }
        i *= 2;
      }
    }
    return Double.isFinite(least) ? least : Math.max(Rows.max(level), 1e-30);
  }

  /**
   * Each compartment's edge on a window that follows a front.
   *
   * @param lambda the rate at which the infected decay ahead; infinite if there are none
   */
  Edge[] edges(double speed, double lambda, double dx) {
    Edge[] edges = new Edge[size];
    for (int k = 0; k < size; k++) {
      boolean infects = k >= susceptible && k < susceptible + infected;
      double rate = infects ? lambda : Math.min(lambda, fading(k, speed));
      edges[k] = new Edge(false, level[k], Math.exp(-rate * dx));
    }
    return edges;
  }
}
