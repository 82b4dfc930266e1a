package org.wavecert.candidates.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavecert.candidates.numeric.ArrayTape;
import org.wavecert.certificates.GeneralForm;
import org.wavecert.certificates.GeneralForm.Flow;
import org.wavecert.certificates.GeneralForm.Infection;

/** The terms that couple compartments: infections with their kernels, transfers and shedding. */
final class Reaction {
  /** An infection, with the channel that it reads and those that it feeds. */
  private record Term(
      int of, int contact, IncidenceRow g, ArrayTape slope, int[] into, double[] weights) {}

  private final Dynamics dynamics;
  private final List<Term> terms = new ArrayList<>();
  private final List<Flow<Double>> flows = new ArrayList<>();
  private final List<Convolution> contacts = new ArrayList<>();
  private final List<Convolution> latencies = new ArrayList<>();
  private final double[][] exposure;
  private final double[][] cases;
  private final double[][] susceptible;
  private final double[][] scratch;
  private final double[] incidence;

  Reaction(Dynamics dynamics, SpaceTimeGrid mesh, Edge edge) {
    this.dynamics = dynamics;
    dynamics.contacts.forEach(c -> contacts.add(new Convolution(c.kernel(), mesh, edge)));
    dynamics.latencies.forEach(c -> latencies.add(new Convolution(c.kernel(), mesh, edge)));
    dynamics.equations.infections().forEach(e -> terms.add(term(dynamics, e, mesh.points())));
    flows.addAll(dynamics.equations.transfers());
    flows.addAll(dynamics.equations.shedding());
    flows.removeIf(flow -> dynamics.susceptible + flow.to() >= dynamics.size);
    exposure = new double[contacts.size()][];
    cases = new double[latencies.size()][mesh.points()];
    susceptible = new double[dynamics.susceptible][mesh.points()];
    scratch = GridConvolution.scratch(mesh.points());
    incidence = new double[mesh.points()];
  }

  private static Term term(Dynamics dynamics, Infection<Double> e, int points) {
    int offset = dynamics.susceptible;
    List<GeneralForm.Share<Double>> shares =
        e.into().stream().filter(share -> offset + share.to() < dynamics.size).toList();
    return new Term(
        e.of(),
        dynamics.contacts.indexOf(new Dynamics.Channel(offset + e.by(), e.contact())),
        new IncidenceRow(dynamics, e, points),
        dynamics.partial(e, 1, 0),
        shares.stream()
            .map(share -> new Dynamics.Channel(offset + share.to(), e.latency()))
            .mapToInt(dynamics.latencies::indexOf)
            .toArray(),
        shares.stream().mapToDouble(share -> share.fraction() * e.survival()).toArray());
  }

  /** Fills the kernels' memories from the state before the start. */
  void recall(State state, SpaceTimeGrid mesh) {
    int contactDepth = contacts.stream().mapToInt(Convolution::recollection).max().orElse(0);
    int latencyDepth = latencies.stream().mapToInt(Convolution::recollection).max().orElse(0);
    double[][] u = new double[dynamics.size][mesh.points()];
    double[][] unused = new double[dynamics.size][mesh.points()];
    for (int back = contactDepth + latencyDepth; back > 0; back--) {
      sample(state, mesh, -back * mesh.dt(), u);
      if (back > latencyDepth) {
        for (int c = 0; c < contacts.size(); c++) {
          contacts.get(c).record(u[dynamics.contacts.get(c).compartment()]);
        }
        continue;
      }
      contacts.forEach(Convolution::forgetSum);
      infect(0, u, unused);
      for (int c = 0; c < cases.length; c++) {
        latencies.get(c).record(cases[c]);
      }
    }
    contacts.forEach(Convolution::forgetSum);
  }

  static void sample(State state, SpaceTimeGrid mesh, double t, double[][] u) {
    for (int c = 0; c < u.length; c++) {
      for (int k = 0; k < u[c].length; k++) {
        u[c][k] = state.at(c, mesh.x(k), t);
      }
      Rows.clip(u[c]);
    }
  }

  /** Adds these terms, at a stage of the step, to {@code rate}. */
  void addTo(double[][] rate, int stage, double[][] u) {
    infect(stage, u, rate);
    for (int c = 0; c < cases.length; c++) {
      double[] arrivals = latencies.get(c).apply(stage, cases[c], scratch);
      Rows.add(rate[dynamics.latencies.get(c).compartment()], 1, arrivals);
    }
    int offset = dynamics.susceptible;
    for (Flow<Double> flow : flows) {
      Rows.add(rate[offset + flow.to()], flow.rate(), u[offset + flow.from()]);
    }
  }

  private void infect(int stage, double[][] u, double[][] rate) {
    for (int c = 0; c < exposure.length; c++) {
      exposure[c] =
          contacts.get(c).apply(stage, u[dynamics.contacts.get(c).compartment()], scratch);
    }
    for (int k = 0; k < susceptible.length; k++) {
      // Keeps SI/(S + I) away from 0/0.
      Rows.affine(susceptible[k], 1, u[k], 1e-60 * dynamics.level[k]);
    }
    for (double[] row : cases) {
      Arrays.fill(row, 0);
    }
    for (Term term : terms) {
      term.g().evaluate(susceptible[term.of()], exposure[term.contact()], incidence);
      int[] into = term.into();
      if (into.length == 0) {
        Rows.add(rate[term.of()], -1, incidence);
      } else {
        Rows.move(rate[term.of()], cases[into[0]], term.weights()[0], incidence);
      }
      for (int j = 1; j < into.length; j++) {
        Rows.add(cases[into[j]], term.weights()[j], incidence);
      }
    }
  }

  /** The largest rate at which a susceptible was infected, at the last stage evaluated. */
  double force() {
    double largest = 0;
    for (int k = 0; k < susceptible.length; k++) {
      Arrays.fill(scratch[0], 0);
      for (Term term : terms) {
        if (term.of() == k) {
          term.slope().evaluateInto(susceptible[k], exposure[term.contact()], incidence);
          Rows.add(scratch[0], 1, incidence);
        }
      }
      largest = Math.max(largest, Rows.max(scratch[0]));
    }
    return largest;
  }

  void slide(int cells) {
    contacts.forEach(contact -> contact.slide(cells));
    latencies.forEach(latency -> latency.slide(cells));
  }
}
