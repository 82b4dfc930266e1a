package org.wavecert.candidates.tube;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavecert.candidates.numeric.Attempt;
import org.wavecert.candidates.numeric.Force;
import org.wavecert.certificates.Lists;
import org.wavecert.interval.Interval;
import org.wavecert.theories.barrier.Envelope;
import org.wavecert.theories.barrier.ProfileEquations;
import org.wavecert.theories.barrier.Supercritical;
import org.wavecert.theories.form.GeneralForm.Infection;
import org.wavecert.theories.statement.SandwichWitness;
import org.wavecert.theories.tube.Tube;

/** Finds a tube that the check accepts, and refines its mesh while that makes it thinner. */
public final class TubeSearch {
  /** The width that is aimed for. */
  private static final double THIN = 1e-6;

  /** The window is carried on behind the front while the tube stays this thin. */
  private static final double EXTENSION = 2e-7;

  /** In operations of the sweeps. */
  private static final double BUDGET = 8e10;

  private static final int ROUNDS = 10;

  /**
   * A tube that holds, with its width in floating point, and whether its mesh was what set that.
   */
  private record Found(SandwichWitness.Tube witness, double width, boolean coarse) {}

  private final Envelope envelope;
  private final Supercritical classical;
  private final Guide guide;
  private final double second;
  private final int count;
  private double budget = BUDGET;
  private double margin = 2e-12;
  private boolean opens;

  /** {@code second} is λ₂, or infinite. */
  public TubeSearch(Envelope envelope, Supercritical classical, Guide guide, double second) {
    this.envelope = envelope;
    this.classical = classical;
    this.guide = guide;
    this.second = second;
    count = envelope.frame().generalForm().names().size();
  }

  public Attempt<SandwichWitness.Tube> find() {
    double lambda = classical.decay().mid();
    double step =
        dyadic(Math.min(0.08 / lambda, Math.min(0.1 / guide.wavenumber(), 0.5 / absorption())));
    double distance = 22;
    // A mesh that is too fine to afford gives no tube; a coarse one may give a wide one.
    while (layout(step, distance).isEmpty() && step * lambda < 0.1) {
      step = dyadic(1.5 * step);
    }
    double first = step;
    Optional<Found> best = Optional.empty();
    for (int attempt = 0; attempt < 4 && budget > BUDGET / 2 && !opens; attempt++) {
      Optional<Found> found = layout(step, distance).flatMap(layout -> inflate(layout, false));
      double before = best.map(Found::width).orElse(Double.POSITIVE_INFINITY);
      double width = found.map(Found::width).orElse(Double.POSITIVE_INFINITY);
      boolean coarse = found.map(Found::coarse).orElse(true);
      best = width < before ? found : best;
      if (best.isPresent()
          && (width <= (coarse ? THIN : 3 * THIN) || width > Math.min(before / 2, 0.01))) {
        break;
      }
      margin /= found.isPresent() && margin > 1e-12 ? 8 : 1;
      step = coarse ? dyadic(step * 0.6) : step;
      distance *= coarse ? 1 : 1.4;
    }
    // Where no thin tube exists, the widest is closed right behind the window.
    budget = BUDGET / 2;
    String why =
        layout(first, 0).isEmpty()
            ? "on any affordable mesh, since the model's scales lie too far apart"
            : "within the budget of sweeps and cells. That grows as the speed nears c*, as R0 nears 1, as the susceptibles diffuse faster than the infected, and as the model's rates lie further apart";
    return Attempt.of(
        best.or(() -> layout(first, 0).flatMap(layout -> inflate(layout, true)))
            .map(Found::witness),
        why);
  }

  private Optional<Layout> layout(double step, double distance) {
    return Layout.of(envelope, classical, guide, second, step, distance, margin);
  }

  /**
   * The fastest rate in ξ at which infection depletes a susceptible compartment, however few are
   * left.
   */
  private double absorption() {
    ProfileEquations frame = envelope.frame();
    int m = frame.generalForm().susceptible().size();
    double fastest = 0;
    for (int k = 0; k < m; k++) {
      double few = Math.max(guide.least(k), 1e-9 * frame.level(k).mid());
      double rate = 0;
      for (int e : frame.infectionsOf(k)) {
        Infection<Interval> infection = frame.generalForm().infections().get(e);
        rate +=
            new Force(frame.form(), infection)
                    .at(new double[] {few}, new double[] {guide.size(m + infection.by())})[0]
                / few;
      }
      double c = frame.speed().mid();
      fastest =
          Math.max(
              fastest,
              2
                  * rate
                  / (c
                      + Math.sqrt(
                          c * c
                              + 4
                                  * rate
                                  * frame.generalForm().susceptible().get(k).diffusion().mag())));
    }
    return fastest;
  }

  /** With three significant bits, so that every node is a short decimal. */
  private static double dyadic(double x) {
    double unit = Math.scalb(1.0, Math.getExponent(x) - 2);
    return Math.floor(x / unit) * unit;
  }

  /** Sweeps, asks the check where the margins fall short, raises them there, and sweeps again. */
  private Optional<Found> inflate(Layout layout, boolean fromOutside) {
    DoubledSystem system = new DoubledSystem(envelope, classical, guide, layout, fromOutside);
    int from = layout.node(guide.windowFrom()) - 1;
    int to = layout.node(guide.windowTo()) + 1;
    boolean coarse = false;
    double thinnest = Double.POSITIVE_INFINITY;
    Optional<Found> found = Optional.empty();
    for (int round = 0; round < ROUNDS && found.isEmpty() && system.work() < budget; round++) {
      // Part of the budget is kept for the rounds that cover what is left unsettled.
      if (!system.settle(system.work() + (budget - system.work()) * 0.6, to)) {
        opens = round == 0;
        break;
      }
      double width = width(system, from, to, to);
      if (!fromOutside && width > Math.max(THIN, 100 * thinnest)) {
        // On too coarse a mesh, what the margins are raised for grows with them.
        break;
      }
      thinnest = Math.min(thinnest, width);
      int end = to;
      while (end < layout.node(layout.closing())
          && width(system, from, to, end + 1) <= Math.max(width, EXTENSION)) {
        end++;
      }
      SandwichWitness.Tube witness =
          new SandwichWitness.Tube(
              layout.mesh().step(),
              layout.mesh().first(),
              layout.depth(),
              from,
              end,
              Lists.tabulate(
                  count,
                  k ->
                      new SandwichWitness.Profile(
                          system.wall(k, false).coefficients(layout.end()),
                          system.wall(k, true).coefficients(layout.end()))));
      Optional<Tube> tube = Tube.of(envelope, witness);
      if (tube.isEmpty()) {
        break;
      }
      boolean holds = true;
      boolean hopeless = false;
      for (int n = 0; n < 2 * count; n++) {
        double[] slack = tube.get().slack(n / 2, n % 2 == 1);
        coarse |= system.wall(n / 2, n % 2 == 1).widen(slack) <= to;
        holds &= Arrays.stream(slack).allMatch(x -> x > 0);
        hopeless |= Arrays.stream(slack).anyMatch(Double::isNaN);
      }
      system.charge(Tube.cost(envelope, layout.mesh(), layout.depth()));
      if (holds && tube.get().closed() && tube.get().ordered()) {
        found = Optional.of(new Found(witness, width, coarse));
      } else if (holds || (hopeless && round > 0)) {
        break;
      }
    }
    budget -= system.work();
    return found;
  }

  /** The relative width on a window, or at one node behind it. */
  private double width(DoubledSystem system, int from, int to, int last) {
    double width = 0;
    for (int k = 0; k < count; k++) {
      double[] lower = system.wall(k, false).values;
      double[] upper = system.wall(k, true).values;
      double gap =
          IntStream.rangeClosed(last > to ? last : from, last)
              .mapToDouble(j -> upper[j] - lower[j])
              .max()
              .orElseThrow();
      width =
          Math.max(width, gap / Math.abs(Arrays.stream(lower, from, to + 1).max().orElseThrow()));
    }
    return width;
  }
}
