package org.wavecert.candidates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wavecert.candidates.contraction.ContractionSearch;
import org.wavecert.candidates.contraction.Obstacle;
import org.wavecert.candidates.contraction.Resisted;
import org.wavecert.candidates.numeric.Attempt;
import org.wavecert.candidates.simulation.FrontSimulation;
import org.wavecert.candidates.simulation.SimulatedFront;
import org.wavecert.candidates.simulation.SimulationFailure;
import org.wavecert.candidates.simulation.Simulator;
import org.wavecert.candidates.threshold.Introduction;
import org.wavecert.candidates.threshold.RestStates;
import org.wavecert.candidates.tube.Guide;
import org.wavecert.candidates.tube.TubeSearch;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.contraction.Tiling;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.Checker;
import org.wavecert.theories.ahead.GrowingBlocks;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.barrier.Envelope;
import org.wavecert.theories.barrier.Supercritical;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.GeneralForm;
import org.wavecert.theories.front.Waves;
import org.wavecert.theories.general.GeneralFormTheory;
import org.wavecert.theories.signs.NoGrowthTheory;
import org.wavecert.theories.statement.Group;
import org.wavecert.theories.statement.SandwichWitness;
import org.wavecert.theories.tube.Tube;

/**
 * Certifies a front: on the whole line by a contraction, or on a window between upper and lower
 * solutions.
 */
public final class FrontProver {
  /** The width that is promised wherever a thin tube exists. */
  public static final double TIGHT = 1e-5;

  private static final double BRIEF = 6e10;

  /**
   * The tube, if one is proved, is {@code proof.findings().tube()}.
   *
   * @param simulated the front in floating point, if the search came that far
   * @param failure present if there is no tube
   */
  public record Result(
      Proof proof, Optional<SimulatedFront> simulated, Optional<Failure> failure) {}

  /** What stopped a search, and a sentence on it, which is among the proof's advice too. */
  public record Failure(Obstacle obstacle, String reason) {}

  private FrontProver() {}

  /** {@code AUTO} tries the contraction first. */
  public enum Method {
    AUTO,
    CONTRACTION,
    SANDWICH;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Result certify(Model model, SpeedChoice speed, int digits, Method method) {
    if (method == Method.SANDWICH) {
      return sandwich(model, speed, digits);
    }
    Proof proof = Prover.withoutBarriers(model, speed, digits);
    try {
      return speed instanceof SpeedChoice.Selected selected
          ? SelectedFront.certify(proof, selected.behind(), digits, Tiling.MOST_WORK)
          : wholeLine(proof, Tiling.MOST_WORK);
    } catch (Resisted resisted) {
      Result result =
          method == Method.CONTRACTION
                  || !Side.ABOVE.isSure(proof.findings().thresholds().speed())
                  || Forms.general(model).isEmpty()
              ? new Result(proof, Optional.empty(), Optional.empty())
              : sandwich(model, speed, digits);
      String reason = "No tube on the whole line was proved: " + resisted.why() + ".";
      return new Result(
          result
              .proof()
              .advising(
                  result.proof().findings().front().isPresent()
                      ? "A wave is proved, with a tube on a window. " + reason
                      : reason),
          result.simulated(),
          Optional.of(new Failure(resisted.obstacle(), reason))
              .filter(f -> result.proof().findings().front().isEmpty()));
    }
  }

  /** On the whole line, if that takes only seconds. */
  public static Attempt<Result> briefly(Model model, SpeedChoice speed) {
    if (GrowingBlocks.of(Settings.linear(Settings.of(model, false))).size() > 1) {
      return Attempt.failed(
          "several invaders have many waves of one speed, and a run need not near any of them");
    }
    try {
      return Attempt.of(
          speed instanceof SpeedChoice.Selected selected
              ? SelectedFront.certify(
                  Prover.withoutBarriers(model, new SpeedChoice.Any(), 0),
                  selected.behind(),
                  0,
                  BRIEF)
              : wholeLine(Prover.withoutBarriers(model, speed, 0), BRIEF));
    } catch (Resisted resisted) {
      return Attempt.failed(resisted.why());
    }
  }

  /** Whether the answer is open at a speed at which a front could be certified. */
  public static boolean mayAnswer(Findings findings) {
    Thresholds thresholds = findings.thresholds();
    return !findings.wave().claimsSomething()
        && isFastEnough(findings)
        && Waves.isCovered(thresholds.precisions());
  }

  /**
   * What kind of front to expect where no general theorem answers, and that {@code front} may prove
   * it.
   */
  public static Optional<String> prospect(Findings findings) {
    Thresholds thresholds = findings.thresholds();
    if (mayAnswer(findings)) {
      return Optional.of(
          "No general theorem gives a wave at this speed. The command front, with the same --speed, may prove one for these parameters.");
    }
    LinearHypotheses linear = thresholds.growth().linear();
    if (findings.wave().claimsSomething()
        || thresholds.given().isPresent()
        || !linear.definesGrowth()
        || !Waves.isCovered(thresholds.precisions())) {
      return Optional.empty();
    }
    if (thresholds.hasCriticalSpeed()) {
      return Optional.of(
          NoGrowthTheory.boundsTheSpeed(linear)
              ? "The command front may still prove one wave, at c* or at a given speed."
              : "The front may be pulled, at c*, or pushed, and then faster. The command front tells which, and encloses its speed.");
    }
    return thresholds.r0().contains(Side.ABOVE)
        ? Optional.empty()
        : Optional.of(
            Introduction.stableStates(thresholds.precisions().doubles(), Simulator::typicalSizes)
                    .stream()
                    .findFirst()
                    .map(
                        x ->
                            "In floating point the state "
                                + RestStates.text(findings.model(), x, true)
                                + " is stable, so the model looks "
                                + (Side.BELOW.isSure(thresholds.r0())
                                    ? "bistable"
                                    : "to have a pushed front")
                                + ". ")
                    .orElse("")
                + "The command front seeks the front of a large introduction, and encloses its speed.");
  }

  static boolean isFastEnough(Findings findings) {
    Thresholds thresholds = findings.thresholds();
    if (thresholds.hasCriticalSpeed()) {
      return thresholds.given().isPresent() && !thresholds.speed().contains(Side.BELOW);
    }
    // The c* of a reducible Θ is that of its fastest block.
    return findings
        .quantity(Quantity.C_STAR)
        .flatMap(
            linear ->
                findings
                    .speed()
                    .filter(
                        speed ->
                            speed.enclosure().stream()
                                .allMatch(c -> c.lo().compareTo(linear.hi()) > 0)))
        .isPresent();
  }

  /** Throws {@link Resisted} if no tube is proved. */
  static Result wholeLine(Proof proof, double budget) {
    Thresholds thresholds = proof.findings().thresholds();
    if (!isFastEnough(proof.findings())) {
      throw new Resisted(
          Obstacle.NOT_COVERED,
          thresholds.hasCriticalSpeed() || proof.findings().quantity(Quantity.C_STAR).isPresent()
              ? "that needs a positive speed that is c*, or proved to be above it"
              : "that needs a c*, and none is enclosed");
    }
    return checked(
        proof,
        judge ->
            ContractionSearch.find(
                thresholds.precisions(), thresholds.given().orElseThrow(), judge, budget));
  }

  /** Runs a search, with the checker to judge its tubes beside a proof's witnesses. */
  static Result checked(
      Proof proof, Function<ContractionSearch.Judge, ContractionSearch.Found> search) {
    Findings before = proof.findings();
    ContractionSearch.Found found =
        search.apply(
            (tube, source) ->
                Checker.check(
                    before.thresholds().precisions(),
                    before.speed(),
                    witnesses(proof, tube),
                    source));
    return new Result(
        new Proof(found.findings(), witnesses(proof, found.witness()), List.of()).settled(),
        Optional.of(found.samples()),
        Optional.empty());
  }

  private static List<Witness> witnesses(Proof proof, Witness.WholeLine tube) {
    List<Witness> all = new ArrayList<>(proof.witnesses());
    if (tube.roots().isEmpty()) {
      all.add(
          Introduction.few(
              proof.findings().thresholds().precisions().doubles(),
              Arrays.stream(tube.ansatz().behind()).mapToObj(Interval::point).toList(),
              Simulator::typicalSizes));
    }
    all.add(tube);
    return List.copyOf(all);
  }

  private static Result sandwich(Model model, SpeedChoice speed, int digits) {
    Proof proof = Prover.certify(model, speed, digits);
    Findings findings = proof.findings();
    Optional<Envelope> proved =
        GeneralFormTheory.envelope(findings)
            .filter(
                e ->
                    findings.checks().stream()
                        .filter(c -> Group.of(c.kind()) == Group.BARRIER)
                        .allMatch(Check::proved));
    if (proved.isEmpty() || !(proved.get().infected() instanceof Supercritical classical)) {
      return without(
          proof,
          Optional.empty(),
          "A sandwich needs a speed above c*, no ranges, and proved barriers of our form, not functions of yours.");
    }
    Envelope envelope = proved.get();
    GeneralForm<Interval> equations = envelope.frame().generalForm();
    double[] eta =
        IntStream.range(0, equations.infected().size())
            .mapToDouble(i -> classical.eta(i).mid())
            .toArray();
    SimulatedFront front;
    try {
      front =
          FrontSimulation.run(
              envelope.frame().setting().model(),
              envelope.frame().speed().mid(),
              classical.decay().mid(),
              eta,
              Guide.DROP);
    } catch (SimulationFailure failure) {
      return without(
          proof, Optional.empty(), "No tube was sought, since " + failure.getMessage() + ".");
    }
    Guide guide =
        new Guide(
            front, equations.susceptible().stream().mapToDouble(s -> s.level().mid()).toArray());
    double second =
        findings
            .thresholds()
            .quantity(Quantity.LAMBDA_2)
            .map(l -> l.lo().doubleValue())
            .orElse(Double.POSITIVE_INFINITY);
    Attempt<SandwichWitness.Tube> tube = new TubeSearch(envelope, classical, guide, second).find();
    if (tube.found().isEmpty()) {
      return without(proof, Optional.of(front), "No tube was found " + tube.failure() + ".");
    }
    Proof checked = proof.with(tube.found().get());
    if (checked.findings().front().isEmpty()) {
      return without(checked, Optional.of(front), "The sandwich that was found is not proved.");
    }
    boolean wide =
        checked.findings().front().filter(f -> f.width().doubleValue() > TIGHT).isPresent();
    return new Result(
        wide ? checked.advising(wide(checked.findings())) : checked,
        Optional.of(front),
        Optional.empty());
  }

  /** Of a sandwich that is wider than promised: the stretch of its leading edge that is not. */
  public static Optional<Enclosure> tightPart(Findings findings) {
    return findings.tube().orElse(null) instanceof Tube tube
        ? tube.tightPart(TIGHT)
        : Optional.empty();
  }

  private static String wide(Findings findings) {
    String tight =
        tightPart(findings)
            .map(part -> "only from ξ = " + part.loText() + " to " + part.hiText())
            .orElse("nowhere");
    return "The tube is true but wide: it is within 1e-5 "
        + tight
        + ". Behind the front its upper and lower functions drive each other apart, and here that"
        + " instability reaches the window. Its speed grows with the diffusion of the susceptibles,"
        + " and where it exceeds c no thin tube of this kind exists; it also has time to grow when"
        + " one group's front lags far behind another's. Try a higher speed.";
  }

  private static Result without(Proof proof, Optional<SimulatedFront> front, String reason) {
    return new Result(
        proof.advising(reason), front, Optional.of(new Failure(Obstacle.NO_SANDWICH, reason)));
  }
}
