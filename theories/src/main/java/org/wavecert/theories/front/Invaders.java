package org.wavecert.theories.front;

import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.checks.verdict.Undecided.require;
import static org.wavecert.interval.Interval.point;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.contraction.Problem;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.line.LeadingEdge.Mode;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.GrowingBlocks;

/** A front with a reducible Θ: each block that grows has a mode of its own. */
@Lemma("invaders#the-leading-edge")
public record Invaders(WaveEquations equations) implements Problem {
  /**
   * All the growing blocks but one must be among the others, once each. That one has the probes.
   */
  public static WaveEquations equations(
      LinearHypotheses linear,
      Speed speed,
      Optional<Witness.Roots> roots,
      Optional<Witness.CriticalSpeed> critical,
      List<Witness.Invader> others) {
    Precisions precisions = linear.precisions();
    int size = precisions.model().system().infected().size();
    Enclosure c =
        speed
            .enclosure()
            .or(
                () ->
                    critical
                        .filter(w -> w.lo().compareTo(w.hi()) < 0)
                        .map(w -> new Enclosure(w.lo(), w.hi())))
            .orElseThrow(() -> new Undecided("c* is not enclosed"));
    List<List<Integer>> left = new ArrayList<>(GrowingBlocks.of(linear));
    Optional<LeadingEdge> chain = Optional.empty();
    for (int j = others.size() - 1; j >= 0; j--) {
      Witness.Invader w = others.get(j);
      List<Integer> rows =
          left.stream()
              .filter(block -> block.contains(w.row() - 1))
              .findFirst()
              .orElseThrow(
                  () -> new Undecided("an invader's block does not grow, or is named twice"));
      EnclosedSystem<?> s =
          precisions
              .at(w.roots().digits())
              .orElseThrow(() -> new Undecided("an invader's digits are past the budget"));
      chain = Optional.of(among(LeadingEdge.above(s.block(rows), c, w.roots()), rows, size, chain));
      left.remove(rows);
    }
    require(left.size() == 1, "each block that grows needs one mode");
    LeadingEdge lead = LeadingEdge.of(precisions, speed, roots, critical, left.get(0));
    return Waves.of(precisions, among(lead, left.get(0), size, chain));
  }

  /** A block's edge, for all the rows of Θ, and with the blocks after it. */
  private static LeadingEdge among(
      LeadingEdge e, List<Integer> rows, int size, Optional<LeadingEdge> after) {
    UnaryOperator<List<Mode>> padded =
        modes ->
            tabulate(
                modes.isEmpty() ? 0 : size,
                i -> rows.contains(i) ? modes.get(rows.indexOf(i)) : Mode.ZERO);
    return new LeadingEdge(
        e.speed(),
        e.lambda(),
        e.second(),
        e.critical(),
        padded.apply(e.leading()),
        padded.apply(e.free()),
        after);
  }

  @Override
  public Mode mode(int k, Witness.Ansatz ansatz) {
    return mode(
        equations,
        k,
        ansatz.amplitude(),
        ansatz.multiple(),
        map(ansatz.invaders(), Witness.Invader::amplitude));
  }

  /**
   * A compartment's part in the first block's modes, and in the leading mode of each later block
   * times an amplitude.
   */
  public static Mode mode(
      WaveEquations equations, int k, double amplitude, double multiple, List<Double> others) {
    Mode later = null;
    for (int j = others.size() - 1; j >= 0; j--) {
      Mode own = equations.of(equations.edge().blocks().get(j + 1).leading(), k);
      later = new Mode(own.p().mul(point(others.get(j))), Interval.ZERO, later);
    }
    Mode first = equations.mode(k, amplitude, multiple);
    return new Mode(first.p(), first.q(), later);
  }
}
