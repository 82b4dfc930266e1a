package org.wavecert.candidates.contraction;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.interval.Interval;

/** The weights' exponents on the left where Θ is reducible, so that each block needs its own. */
final class BlockRates {
  private final WaveEquations equations;
  private final ReactionSystem system;
  private final int n;

  /** By compartment, the rate at which it leaves the state ahead, if it is infected. */
  private final double[] decays;

  private BlockRates(WaveEquations equations) {
    this.equations = equations;
    system = equations.system();
    n = equations.size();
    decays = new double[n];
    Arrays.setAll(decays, k -> equations.edgeOf(k).map(edge -> edge.lambda().mid()).orElse(0.0));
  }

  static RatesAhead of(WaveEquations equations) {
    return new BlockRates(equations).rates();
  }

  /** Infected, but in no block that grows. */
  private boolean follows(int k) {
    return system.isInfected(k) && equations.edgeOf(k).isEmpty();
  }

  private Spectrum spectrum(IntPredicate compartments) {
    return new Spectrum(
        equations,
        equations.setting().ahead(),
        f -> f < n ? compartments.test(f) : system.isInfected(f));
  }

  private RatesAhead rates() {
    double least = Arrays.stream(decays).filter(rate -> rate > 0).min().orElseThrow();
    double most = Arrays.stream(decays).max().orElseThrow();
    double slowest =
        Math.min(
            least,
            new Spectrum(equations, equations.setting().ahead(), f -> !system.isInfected(f))
                .clearance(1e-5 * least, 2 * least));
    int[] followers = IntStream.range(0, n).filter(this::follows).toArray();
    if (followers.length > 0) {
      double own = spectrum(this::follows).clearance(1e-5 * least, most + least);
      Arrays.stream(followers).forEach(k -> decays[k] = own);
      for (int round = 0; round < followers.length; round++) {
        Arrays.stream(followers).forEach(k -> decays[k] = Math.min(decays[k], fed(k, j -> j != k)));
      }
      slowest = Math.min(slowest, own);
    }
    double alpha = 0.55 * slowest;
    boolean alone =
        followers.length == 0
            && IntStream.range(0, equations.fields()).allMatch(system::isInfected);
    double room = alone ? least : alpha;
    LeadingEdge lead = equations.edge();
    boolean free = !lead.free().isEmpty() && lead.second().mid() - lead.lambda().mid() < room / 2;
    double columns = Double.POSITIVE_INFINITY;
    double profile = alone ? columns : slowest - alpha;
    double[] gammas = new double[n];
    Arrays.fill(gammas, alpha);
    for (int k : followers) {
      gammas[k] = decays[k] - alpha / 2;
      profile = Math.min(profile, alpha / 2);
    }
    for (LeadingEdge edge : lead.blocks()) {
      IntPredicate inside = k -> equations.edgeOf(k).filter(edge::equals).isPresent();
      int[] block = IntStream.range(0, n).filter(inside).toArray();
      double lambda = edge.lambda().mid();
      double base = free && edge.equals(lead) ? edge.second().mid() : lambda;
      double fed =
          Arrays.stream(block).mapToDouble(k -> fed(k, inside.negate())).min().orElseThrow();
      if (!(fed > 1.001 * base)) {
        throw new Resisted(
            Obstacle.NOT_COVERED,
            system.names().get(block[0])
                + " is fed by other infected that decay no faster ahead than it does by itself, so it has no leading edge of its own");
      }
      double next =
          Math.min(
              fed, base + room / 100 + spectrum(inside).clearance(base + room / 100, 2 * slowest));
      double gamma = (base + Math.min(lambda + room, next)) / 2;
      Arrays.stream(block).forEach(k -> gammas[k] = gamma);
      columns = Math.min(columns, gamma - base);
      profile = Math.min(profile, Math.min(lambda + slowest, next) - gamma);
    }
    return new RatesAhead(
        alpha,
        Arrays.stream(gammas).max().orElseThrow(),
        free,
        slowest,
        followers.length > 0 ? Math.min(columns, alpha / 2) : columns,
        profile,
        Lists.tabulate(n, k -> new RatesAhead.Own(decays[k], gammas[k])));
  }

  /** The rate at which what some of the infected add to a reaction decays ahead. */
  private double fed(int k, IntPredicate sources) {
    double far = 80 / Arrays.stream(decays).max().orElseThrow();
    DoubleUnaryOperator reaction =
        distance ->
            equations
                .setting()
                .field(
                    Lists.tabulate(
                        n,
                        j ->
                            system.isInfected(j) && sources.test(j)
                                ? Interval.point(StrictMath.exp(-decays[j] * distance))
                                : equations.setting().ahead().get(j)))
                .get(k)
                .mig();
    double rate =
        StrictMath.log(reaction.applyAsDouble(far) / reaction.applyAsDouble(2 * far)) / far;
    return Double.isNaN(rate) ? Double.POSITIVE_INFINITY : rate;
  }
}
