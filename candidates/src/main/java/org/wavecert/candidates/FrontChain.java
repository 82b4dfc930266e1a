package org.wavecert.candidates;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wavecert.candidates.contraction.ContractionSearch;
import org.wavecert.candidates.contraction.Neighbour;
import org.wavecert.candidates.contraction.Resisted;
import org.wavecert.candidates.simulation.Simulator;
import org.wavecert.candidates.threshold.Introduction;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.contraction.Tiling;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.interval.Interval;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Sharp;
import org.wavecert.theories.front.WholeWave;
import org.wavecert.theories.signs.NoGrowthTheory;

/**
 * Certifies the fronts of consecutive points, on the whole line. Each search starts from the front
 * before, and starts again as {@code front} would if that fails.
 */
public final class FrontChain {
  /** A chain starts at each multiple of this, so a shard or a resumed run repeats few fronts. */
  public static final int LENGTH = 4;

  /** If a parameter moves by more than this share, a simulation is the better start. */
  private static final double NEAR = 0.2;

  private final SpeedChoice speed;
  private Optional<Findings> last = Optional.empty();
  private boolean followed;

  public FrontChain(SpeedChoice speed) {
    this.speed = speed;
  }

  /** Empty if no front is proved. */
  public Optional<Findings> next(Model model) {
    last =
        last.filter(before -> areNear(before.model(), model))
            .flatMap(before -> follow(before, model));
    followed = last.isPresent();
    return followed ? last : afresh(model);
  }

  /** Whether the last front was found from its neighbour. */
  public boolean followed() {
    return followed;
  }

  /** Without a neighbour. */
  public Optional<Findings> afresh(Model model) {
    followed = false;
    last =
        Optional.of(FrontProver.certify(model, speed, 0, FrontProver.Method.CONTRACTION))
            .map(result -> result.proof().findings())
            .filter(findings -> findings.front().isPresent());
    return last;
  }

  /**
   * A branch that is followed need not stay the selected one, so a theorem has to say that it is.
   */
  private Optional<Findings> follow(Findings before, Model model) {
    if (!(speed instanceof SpeedChoice.Selected selected)) {
      return atItsSpeed(Prover.withoutBarriers(model, speed, 0), before);
    }
    boolean ordered = before.conclusion().keepsOrder();
    if (!ordered && !isPulled(before.thresholds())) {
      return Optional.empty();
    }
    boolean steep = wave(before).equations().edge().isSteep();
    Proof proof =
        Prover.withoutBarriers(
            model, steep ? speed : new SpeedChoice.Exactly(new Speed.Critical()), 0);
    Thresholds thresholds = proof.findings().thresholds();
    if (isPulled(thresholds)) {
      return steep ? Optional.empty() : atItsSpeed(proof, before);
    }
    if (!ordered || !thresholds.growth().linear().definesGrowth()) {
      return Optional.empty();
    }
    double[] state =
        Introduction.state(
            thresholds.precisions().doubles(), selected.behind(), Simulator::typicalSizes);
    return (steep ? steep(proof, before, state) : atItsSpeed(proof, before))
        .filter(found -> found.conclusion().keepsOrder() && endsIn(found, state));
  }

  private static boolean areNear(Model one, Model other) {
    return one.parameters().keySet().stream()
        .map(Expr::name)
        .allMatch(
            name -> {
              double x = Sharp.enclose(one.constants(), name).mid();
              double y = Sharp.enclose(other.constants(), name).mid();
              return Math.abs(x - y) <= NEAR * Math.max(Math.abs(x), Math.abs(y));
            });
  }

  private static boolean isPulled(Thresholds thresholds) {
    return thresholds.hasCriticalSpeed()
        && NoGrowthTheory.boundsTheSpeed(thresholds.growth().linear());
  }

  private static Optional<Findings> atItsSpeed(Proof proof, Findings before) {
    Thresholds thresholds = proof.findings().thresholds();
    if (!FrontProver.isFastEnough(proof.findings())) {
      return Optional.empty();
    }
    return checked(
        proof,
        judge ->
            ContractionSearch.near(
                thresholds.precisions(),
                thresholds.given().orElseThrow(),
                new Neighbour(wave(before)),
                judge,
                Tiling.MOST_WORK));
  }

  private static Optional<Findings> steep(Proof proof, Findings before, double[] state) {
    Thresholds thresholds = proof.findings().thresholds();
    return checked(
        proof,
        judge ->
            ContractionSearch.steep(
                thresholds,
                new Neighbour(wave(before)).steep(thresholds.precisions().doubles(), state),
                judge,
                Tiling.MOST_WORK));
  }

  private static Optional<Findings> checked(
      Proof proof, Function<ContractionSearch.Judge, ContractionSearch.Found> search) {
    try {
      return Optional.of(FrontProver.checked(proof, search).proof().findings());
    } catch (Resisted resisted) {
      return Optional.empty();
    }
  }

  private static boolean endsIn(Findings found, double[] state) {
    WholeWave wave = wave(found);
    List<Interval> behind = wave.stateBehind();
    return IntStream.range(0, state.length)
        .allMatch(k -> Math.abs(behind.get(k).mid() - state[k]) <= 1e-6 * wave.scale(k).mid());
  }

  private static WholeWave wave(Findings findings) {
    return (WholeWave) findings.tube().orElseThrow();
  }
}
