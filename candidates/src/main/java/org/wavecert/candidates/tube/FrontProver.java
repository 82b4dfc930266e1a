package org.wavecert.candidates.tube;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.Prover;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.candidates.simulation.FrontSimulation;
import org.wavecert.candidates.simulation.SimulatedFront;
import org.wavecert.candidates.simulation.SimulationFailure;
import org.wavecert.certificates.Equations;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.Check;
import org.wavecert.checks.Checker;
import org.wavecert.checks.Context;
import org.wavecert.checks.Envelope;
import org.wavecert.checks.Findings;
import org.wavecert.checks.Supercritical;
import org.wavecert.interval.Interval;

/** Certifies a front: the barriers, a simulation, and a tube around what that finds. */
public final class FrontProver {
  /** The width that is promised wherever a thin tube exists. */
  public static final double TIGHT = 1e-5;

  /**
   * The tube, if one is proved, is {@code proof.findings().tube()}.
   *
   * @param simulated empty if the barriers are not proved, or the simulation failed
   */
  public record Result(Proof proof, Optional<SimulatedFront> simulated) {}

  private FrontProver() {}

  public static Result certify(Model model, SpeedChoice speed, int digits) {
    Proof proof = Prover.certify(model, speed, digits);
    Findings findings = proof.findings();
    Optional<Envelope> proved =
        findings
            .envelope()
            .filter(
                e ->
                    findings.checks().stream()
                        .filter(c -> c.id().startsWith("barrier."))
                        .allMatch(Check::proved));
    if (proved.isEmpty() || !(proved.get().infected() instanceof Supercritical classical)) {
      return without(
          proof,
          Optional.empty(),
          "A tube needs a speed above c*, no ranges, and barriers that are proved.");
    }
    Envelope envelope = proved.get();
    Equations<Interval> equations = envelope.frame().equations();
    double[] eta =
        IntStream.range(0, equations.infected().size())
            .mapToDouble(i -> classical.eta(i).mid())
            .toArray();
    SimulatedFront front;
    try {
      front =
          FrontSimulation.run(
              model, envelope.frame().speed().mid(), classical.decay().mid(), eta, Guide.DROP);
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
            .quantity("lambda_2")
            .map(l -> l.lo().doubleValue())
            .orElse(Double.POSITIVE_INFINITY);
    Optional<Witness.Tube> tube = new TubeSearch(envelope, classical, guide, second).find();
    if (tube.isEmpty()) {
      return without(
          proof,
          Optional.of(front),
          "No tube was found within the budget of sweeps and cells. That grows as the speed nears c*,"
              + " as R0 nears 1, as the susceptibles diffuse faster than the infected, and as the model's rates lie further apart.");
    }
    List<Witness> witnesses = new ArrayList<>(proof.witnesses());
    witnesses.add(tube.get());
    Findings checked = Checker.check(new Context(model, false), findings.speed(), witnesses);
    List<String> advice = new ArrayList<>(proof.advice());
    if (checked.front().filter(f -> f.width().doubleValue() > TIGHT).isPresent()) {
      advice.add(wide(checked));
    }
    return new Result(
        new Proof(checked, List.copyOf(witnesses), List.copyOf(advice)), Optional.of(front));
  }

  private static String wide(Findings findings) {
    String tight =
        findings
            .tube()
            .flatMap(tube -> tube.tightPart(TIGHT))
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
    List<String> advice = new ArrayList<>(proof.advice());
    advice.add(reason);
    return new Result(new Proof(proof.findings(), proof.witnesses(), List.copyOf(advice)), front);
  }
}
