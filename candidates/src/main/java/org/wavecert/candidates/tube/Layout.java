package org.wavecert.candidates.tube;

import java.util.Optional;
import org.wavecert.interval.Interval;
import org.wavecert.theories.barrier.Envelope;
import org.wavecert.theories.barrier.ProfileEquations;
import org.wavecert.theories.barrier.Supercritical;
import org.wavecert.theories.barrier.SusceptibleBarriers;
import org.wavecert.theories.form.GeneralForm.Susceptible;
import org.wavecert.theories.kernel.Displacement;
import org.wavecert.theories.tube.SplineConvolution;
import org.wavecert.theories.tube.Tube;
import org.wavecert.theories.tube.UniformMesh;

/**
 * Where things lie on a tube's mesh.
 *
 * @param from the first unknown node; those before it hold the papers' barriers, a little widened
 * @param to the end of the unknown nodes
 * @param end the end of the nodes that go into the witness, short of the boundary's ripples
 * @param closing the ξ at which the margins, which grow at {@code rate}, are as large as the wave
 * @param opening the relative width of the tube where it starts
 * @param margin by which each inequality is to hold, relative to its terms
 */
record Layout(
    UniformMesh mesh,
    int from,
    int to,
    int end,
    int depth,
    double closing,
    double rate,
    double opening,
    double margin) {
  private static final int RIPPLE = 40;
  private static final double RANGE = 650;
  private static final double MAX_VALUES = 1.6e6;

  /** {@code distance} is in e-folds of the slowest disturbance that runs ahead from the closing. */
  static Optional<Layout> of(
      Envelope envelope,
      Supercritical classical,
      Guide guide,
      double second,
      double step,
      double distance,
      double margin) {
    ProfileEquations frame = envelope.frame();
    int m = frame.generalForm().susceptible().size();
    int n = frame.generalForm().infected().size();
    double lambda = classical.decay().mid();
    double c = frame.speed().mid();
    double rate = Math.min(lambda + 0.6 * (second - lambda), 3 * lambda);
    double slowest = rate;
    for (Susceptible<Interval> s : frame.generalForm().susceptible()) {
      double d = s.diffusion().mid();
      slowest =
          Math.min(
              slowest, (c + Math.sqrt(c * c + 4 * d * s.turnover().mag())) / (2 * Math.abs(d)));
    }
    // The tube must lie where e^{λ₁ξ} is a double, and Ī takes a while to pass the classical one.
    double latest =
        RANGE / lambda * (classical.cap().isPresent() ? 0.9 : 0.9 * (1 - lambda / rate));
    double closing =
        Math.max(guide.windowTo(), Math.min(latest, guide.windowTo() + distance / slowest))
            + 3 / lambda;
    double opening = 10 * margin;
    double slowestLoss = Double.POSITIVE_INFINITY;
    double finish = closing + 4 / lambda;
    double depth = 0;
    for (int i = 0; i < n; i++) {
      slowestLoss = Math.min(slowestLoss, frame.form().loss(i).mid());
      opening = Math.max(opening, 8 * classical.eta(i).width() / classical.eta(i).mid());
      double size = guide.size(m + i);
      // The classical upper function is this many e-folds ahead at the closing.
      double lead = lambda * closing + StrictMath.log(classical.eta(i).mid() / size);
      double toCap =
          classical
              .cap()
              .map(cap -> (StrictMath.log(cap.mid() / size) + 3) / rate)
              .orElse(Double.POSITIVE_INFINITY);
      finish = Math.max(finish, closing + Math.min(toCap, (lead + 3) / (rate - lambda)));
      double excess = Math.max(lead - distance * lambda / rate, lead / 2);
      depth =
          Math.max(
              depth,
              classical
                  .cap()
                  .map(cap -> Math.min(excess, StrictMath.log(cap.mid() / size)))
                  .orElse(excess));
    }
    // The margins widen the tube at once by this much; the ripple of that step must stay outside.
    opening = Math.max(opening, 20 * margin * slowestLoss / (c * lambda));
    int tails = (int) Math.min(690, 34 + depth);
    int behind = 0;
    int ahead = 0;
    for (int e = 0; e < frame.generalForm().infections().size(); e++) {
      int back = 0;
      int front = 0;
      for (Displacement part : frame.both(e)) {
        Interval reach = part.at(part.bulk(tails, classical.decay())).div(Interval.point(step));
        back += (int) Math.min(1e7, Math.max(0, reach.hi())) + 2 * SplineConvolution.HALO;
        front += (int) Math.min(1e7, Math.max(0, -reach.lo())) + 2 * SplineConvolution.HALO;
      }
      behind = Math.max(behind, back);
      ahead = Math.max(ahead, front);
    }
    int from = behind + 2 * SplineConvolution.HALO;
    double start = guide.windowFrom();
    while (4 * gap(envelope, classical, start) > opening
        && lambda * (start - (from + RIPPLE) * step) > -0.9 * RANGE) {
      start -= 1 / lambda;
    }
    opening =
        Math.max(
            opening,
            Math.max(
                4 * gap(envelope, classical, start),
                8 * classical.decay().width() * (Math.abs(start) + 10 / lambda)));
    double first = Math.floor(start / step) - RIPPLE - from;
    double end = Math.ceil(finish / step) - first + ahead + 2 * SplineConvolution.HALO;
    double size = end + RIPPLE + ahead + BandedOperator.AHEAD;
    if (!(2 * size * (m + n) <= MAX_VALUES
        && Math.abs(first) < 1e9
        && lambda * (first + size) * step < RANGE)) {
      return Optional.empty();
    }
    UniformMesh mesh = new UniformMesh(step, (int) first, (int) size);
    return Optional.of(
            new Layout(
                mesh, from, (int) end + RIPPLE, (int) end, tails, closing, rate, opening, margin))
        .filter(layout -> Tube.cost(envelope, mesh, tails) <= Tube.BUDGET);
  }

  /** The largest relative gap between the papers' barriers at ξ. */
  private static double gap(Envelope envelope, Supercritical classical, double xi) {
    SusceptibleBarriers s = envelope.susceptible();
    double gap = s.a().mid() * StrictMath.exp(s.alpha().mid() * xi);
    for (int i = 0; i < envelope.frame().generalForm().infected().size(); i++) {
      gap =
          Math.max(
              gap, StrictMath.exp(classical.epsilon().mid() * (xi - classical.corner(i).mid())));
    }
    return gap;
  }

  /** The node nearest to ξ. */
  int node(double xi) {
    return (int)
        Math.max(0, Math.min(mesh.size() - 1, Math.round(xi / mesh.step()) - mesh.first()));
  }
}
