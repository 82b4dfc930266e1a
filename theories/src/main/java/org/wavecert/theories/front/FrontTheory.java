package org.wavecert.theories.front;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.checks.verdict.Undecided.require;

import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.ContractionTheory;
import org.wavecert.checks.contraction.ColumnSource;
import org.wavecert.checks.contraction.ContractionChecks;
import org.wavecert.checks.contraction.Problem;
import org.wavecert.checks.contraction.WaveTube;
import org.wavecert.checks.logic.Evidence;
import org.wavecert.checks.logic.Facts;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.theories.ahead.GrowingBlocks;
import org.wavecert.theories.statement.TheoryKind;

/** The contraction, with the problem that the witness calls for. */
@Lemma({"steep#the-speed-as-an-unknown", "invaders#the-leading-edge", "totals#the-contraction"})
public final class FrontTheory extends ContractionTheory {
  public FrontTheory(ColumnSource source) {
    super(source, Waves.CALCULUS);
  }

  /** With all that the tube shows. */
  @Override
  public Evidence examine(Facts before) {
    Evidence plain = super.examine(before);
    Optional<WholeWave> wave = plain.wave().map(tube -> new WholeWave((WaveTube) tube));
    return wave.isEmpty()
        ? plain
        : new Evidence.Plain(plain.checks(), plain.theorems(), wave.get().quantities(), wave);
  }

  @Override
  public Problem problem(Thresholds thresholds, Witness.WholeLine w) {
    return new Extended(withoutTotals(thresholds, w), w.ansatz().totals());
  }

  private Problem withoutTotals(Thresholds thresholds, Witness.WholeLine w) {
    LinearHypotheses linear = thresholds.growth().linear();
    List<Witness.Invader> others = w.ansatz().invaders();
    if (w.steep().isPresent()) {
      require(
          thresholds.given().isEmpty(), "a steep front finds its own speed, so none may be given");
      require(
          linear.definesGrowth() && others.isEmpty(),
          "a steep front needs a cooperative Θ, and has no modes");
      return SteepFront.of(thresholds.precisions(), w.steep().get(), w.weights().gamma());
    }
    if (thresholds.hasCriticalSpeed() || thresholds.given().isEmpty()) {
      return super.problem(thresholds, w);
    }
    require(
        all(others, invader -> invader.amplitude() > 0), "an invader's amplitude is not positive");
    return new Invaders(
        Invaders.equations(linear, thresholds.given().get(), w.roots(), w.critical(), others));
  }

  @Override
  protected List<Check> more(Witness.WholeLine w, Optional<ContractionChecks.Bounded> tube) {
    return w.steep().stream().map(steep -> SteepFront.speed(steep, tube)).toList();
  }

  @Override
  protected Theorem theorem(Thresholds thresholds, Witness.WholeLine w, Behind behind) {
    Model model = thresholds.precisions().model();
    if (w.steep().isPresent()) {
      return steep(model, behind);
    }
    // For a reducible Θ, the blocks' own roots put the speed at or above c*.
    return GrowingBlocks.of(thresholds.growth().linear()).isEmpty()
        ? wholeLine(model, behind)
        : Theorem.exists(
            Theorem.Name.WHOLE_LINE,
            Theorem.owing(obligations(model, false), TheoryKind.ENCLOSURE_BLOCKS),
            Side.ANY,
            behind);
  }

  public static Theorem steep(Model model, Behind behind) {
    List<Proposition> owed = Theorem.owing(obligations(model, false), TheoryKind.CONTRACTION_SPEED);
    return new Theorem(Theorem.Name.STEEP, owed, Side.ANY, Side.ANY, Wave.EXISTS, behind);
  }
}
