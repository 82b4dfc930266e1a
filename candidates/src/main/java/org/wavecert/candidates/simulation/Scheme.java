package org.wavecert.candidates.simulation;

import static org.wavecert.candidates.simulation.Interleaving.GHOSTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import org.wavecert.certificates.Lists;

/**
 * The equations at one spacing and step, compiled. The passes work on a table of rows: the fields
 * at the stage, the compartments that the stage starts from, its results, and then what {@link
 * Fusion} stores.
 */
final class Scheme {
  /** The step times the fastest rate of the summands and the drift may not exceed this. */
  static final double STIFFNESS = 1.1;

  /** The passes that leave a term in a slot. */
  record Computation(Fusion.Pass[] passes, int slot) {}

  /** A compartment's restoring rate, and how much it counts against {@link #STIFFNESS}. */
  record Restoring(Computation computation, double weight) {}

  final Reaction reaction;
  final Dynamics dynamics;
  final double dt;
  final Edge[] edges;
  final List<Propagator> propagators;
  final List<KernelWeights> kernels;

  /** Of the averages. */
  final List<Computation> arguments = new ArrayList<>();

  /** They give a classical compartment's next stage, and the forcing of an exponential one. */
  final Fusion.Pass[] equations;

  final List<Restoring> restoring = new ArrayList<>();
  final int slots;

  /** What the drift adds to the restoring rates. */
  final double driftRate;

  /** A step that the user chose is watched closely at first, and against growth too. */
  final boolean watched;

  private final double dx;

  Scheme(Reaction reaction, double dx, double dt, Edge[] edges, boolean watched) {
    this.reaction = reaction;
    this.dx = dx;
    this.dt = dt;
    this.edges = edges.clone();
    this.watched = watched;
    dynamics = reaction.dynamics;
    int size = dynamics.size;
    propagators =
        Lists.tabulate(size, c -> Propagator.of(dynamics.diffusion[c], dynamics.loss[c], dx, dt));
    kernels = Lists.map(dynamics.kernels, kernel -> new KernelWeights(kernel, dx, dt));
    Fusion fusion = new Fusion(result(size));
    for (int a = 0; a < kernels.size(); a++) {
      // What is computed at only one stage cannot serve the others.
      Fusion own = kernels.get(a).readsNow() ? fusion : new Fusion(fusion.slots());
      arguments.add(computation(own, reaction.sums.get(size + a)));
      fusion.reserve(own.slots());
    }
    for (int c = 0; c < size; c++) {
      fusion.store(equation(c), result(c));
    }
    equations = fusion.take();
    for (int c = 0; c < size; c++) {
      if (!reaction.restoring.get(c).is(0)) {
        double room =
            Math.min(STIFFNESS, Propagator.room(dynamics.diffusion[c], dynamics.loss[c], dx, dt));
        restoring.add(
            new Restoring(computation(fusion, reaction.restoring.get(c)), STIFFNESS / room));
      }
    }
    driftRate = dynamics.fastestDrift() / dx;
    slots = fusion.slots();
  }

  private static Computation computation(Fusion fusion, RowTerm term) {
    int slot = fusion.slot(term);
    return new Computation(fusion.take(), slot);
  }

  int base(int compartment) {
    return edges.length + compartment;
  }

  int result(int compartment) {
    return base(dynamics.size) + compartment;
  }

  boolean isExponential(int compartment) {
    return propagators.get(compartment).exponential();
  }

  boolean readsNeighbours(int c) {
    return dynamics.drift[c] != 0 || (dynamics.diffusion[c] > 0 && !isExponential(c));
  }

  private RowTerm equation(int c) {
    boolean exponential = isExponential(c);
    double factor = exponential ? 0 : dynamics.diffusion[c] / (dx * dx);
    double[] second = GridConvolution.SECOND_DERIVATIVE.weights();
    Taps drift = Taps.drift(dynamics.drift[c], dx);
    double centre = factor * second[0] + drift.at(0) - (exponential ? 0 : dynamics.loss[c]);
    RowTerm rate = reaction.sums.get(c).plus(reaction.fields.get(c).times(centre));
    for (int k = 1; k <= GHOSTS; k++) {
      RowTerm left = RowTerm.row(c, -k);
      RowTerm right = RowTerm.row(c, k);
      double weight = factor * second[k];
      rate =
          dynamics.drift[c] == 0
              ? rate.plus(left.plus(right).times(weight))
              : rate.plus(left.times(weight + drift.at(-k)))
                  .plus(right.times(weight + drift.at(k)));
    }
    if (exponential) {
      return rate;
    }
    RowTerm next = RowTerm.row(base(c), 0).plus(RowTerm.STEP.times(rate));
    return reaction.clipsEachStage(c) ? next.clipped() : next;
  }

  /** The largest sum of a measure along a chain of nested averages. */
  private int deepest(ToIntFunction<KernelWeights> measure) {
    int[] sums = new int[edges.length];
    for (int k = dynamics.size; k < sums.length; k++) {
      for (String name : dynamics.fields(dynamics.system.formula(k))) {
        sums[k] = Math.max(sums[k], sums[dynamics.system.place(name)]);
      }
      sums[k] += measure.applyAsInt(kernels.get(k - dynamics.size));
    }
    return Arrays.stream(sums).max().orElseThrow();
  }

  /** How many steps before the start fill the kernels' memories. */
  int recollection(boolean steady) {
    int steps = deepest(kernel -> kernel.recollection);
    return steady && kernels.stream().allMatch(k -> k.heat.isEmpty()) ? Math.min(1, steps) : steps;
  }

  /** How many points away one step reads. */
  int reach() {
    int propagated = propagators.stream().mapToInt(Propagator::reach).max().orElseThrow();
    return 4 * (Math.max(GHOSTS, deepest(KernelWeights::reach)) + propagated);
  }
}
