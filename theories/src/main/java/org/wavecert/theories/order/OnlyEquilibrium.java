package org.wavecert.theories.order;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/** The equilibria between the two states of a system that is cooperative there. */
@Lemma("order#no-other-equilibrium")
public final class OnlyEquilibrium {
  private static final int ROUNDS = 4000;

  private OnlyEquilibrium() {}

  /** Whether no other equilibrium is near the state ahead. */
  public static boolean isIsolated(EnclosedSystem<Interval> s) {
    return hasOneAtMost(s, s.ahead());
  }

  private static boolean hasOneAtMost(EnclosedSystem<Interval> s, List<Interval> box) {
    return Stream.of(
            s.field(box), Elimination.solve(s.jacobian(box), Lists.map(box, x -> Interval.ONE)))
        .flatMap(List::stream)
        .allMatch(Interval::isBounded);
  }

  /**
   * Whether the state behind is the only one whose infected are all positive. A lower bound on any
   * such climbs, a compartment at a time, until it leaves room for just one.
   */
  @Decides
  public static boolean holds(
      EnclosedSystem<Interval> s, List<Interval> behind, List<Integer> signs, double[] growth) {
    ReactionSystem system = s.model().system();
    int n = behind.size();
    if (growth.length != system.infected().size() || !Arrays.stream(growth).allMatch(x -> x > 0)) {
      return false;
    }
    List<Interval> few = Lists.tabulate(n, k -> Interval.ZERO);
    IntStream.range(0, growth.length)
        .forEach(row -> few.set(system.place(row), Interval.point(growth[row])));
    List<Interval> least = Lists.tabulate(n, k -> s.ahead().get(k).add(few.get(k)));
    List<Interval> rates = s.jacobian(hull(s.ahead(), least)).times(few);
    if (!IntStream.range(0, n)
        .allMatch(
            k ->
                !system.isInfected(k)
                    || (rates.get(k).isPositive() && behind.get(k).sub(few.get(k)).isPositive()))) {
      return false;
    }
    // The steps are shares of what is left, and only have to be found.
    double[] shares = new double[n];
    Arrays.fill(shares, 1e-6);
    for (int round = 0; round < ROUNDS; round++) {
      if (hasOneAtMost(s, hull(least, behind))) {
        return true;
      }
      for (int k = 0; k < n; k++) {
        Interval now = least.get(k);
        Interval next = now.add(behind.get(k).sub(now).mul(Interval.point(shares[k]))).midpoint();
        least.set(k, now.hull(next));
        Interval sign = Interval.point(signs.get(k));
        boolean rises =
            s.field(least).get(k).mul(sign).isPositive() && next.sub(now).mul(sign).isPositive();
        least.set(k, rises ? next : now);
        shares[k] = rises ? Math.min(0.5, 1.5 * shares[k]) : Math.max(1e-14, shares[k] / 2);
      }
    }
    return false;
  }

  private static List<Interval> hull(List<Interval> x, List<Interval> y) {
    return Lists.tabulate(x.size(), k -> x.get(k).hull(y.get(k)));
  }
}
