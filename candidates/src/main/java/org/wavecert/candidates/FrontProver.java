package org.wavecert.candidates;

import java.util.Optional;
import java.util.stream.IntStream;
import org.wavecert.candidates.numeric.Attempt;
import org.wavecert.candidates.simulation.FrontSimulation;
import org.wavecert.candidates.simulation.SimulatedFront;
import org.wavecert.candidates.simulation.SimulationFailure;
import org.wavecert.candidates.tube.Guide;
import org.wavecert.candidates.tube.TubeSearch;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.GeneralForm;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.Findings;
import org.wavecert.checks.barrier.Envelope;
import org.wavecert.checks.barrier.Supercritical;
import org.wavecert.checks.tube.Tube;
import org.wavecert.checks.verdict.Check;
import org.wavecert.interval.Enclosure;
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
                        .filter(c -> c.kind().group() == CheckKind.Group.BARRIER)
                        .allMatch(Check::proved));
    if (proved.isEmpty() || !(proved.get().infected() instanceof Supercritical classical)) {
      return without(
          proof,
          Optional.empty(),
          "A tube needs a speed above c*, no ranges, and barriers that are proved.");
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
    Attempt<Witness.Tube> tube = new TubeSearch(envelope, classical, guide, second).find();
    if (tube.found().isEmpty()) {
      return without(proof, Optional.of(front), "No tube was found " + tube.failure() + ".");
    }
    Proof checked = proof.with(tube.found().get());
    boolean wide =
        checked.findings().front().filter(f -> f.width().doubleValue() > TIGHT).isPresent();
    return new Result(
        wide ? checked.advising(wide(checked.findings())) : checked, Optional.of(front));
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
    return new Result(proof.advising(reason), front);
  }
}
