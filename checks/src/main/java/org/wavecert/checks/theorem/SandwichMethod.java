package org.wavecert.checks.theorem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Family;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.barrier.BarrierChecks;
import org.wavecert.checks.barrier.Envelope;
import org.wavecert.checks.barrier.ProfileEquations;
import org.wavecert.checks.incidence.IncidenceHypotheses;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.system.StateAhead;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.tube.Tube;
import org.wavecert.checks.tube.TubeChecks;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;

/** The theorems on the general form: from the incidences alone, from barriers, and from a tube. */
@Lemma({"sandwich#the-sandwich-theorem", "sandwich#waves-above-the-linear-speed", "tubes#the-tube"})
public final class SandwichMethod implements ProofMethod {
  /**
   * Typed equations may mark other terms as new than their general form has, so its own diag(r) − T
   * is tested.
   */
  public static boolean speaksOf(Precisions precisions) {
    Model model = precisions.model();
    return model.family() != Family.SYSTEM
        || (model.general().isPresent()
            && StateAhead.of(model).isProved()
            && new LinearHypotheses(precisions.general()).definesR0());
  }

  @Override
  public Evidence examine(Thresholds thresholds, List<Witness> witnesses) {
    Model model = thresholds.precisions().model();
    if (!speaksOf(thresholds.precisions())) {
      return Evidence.NONE;
    }
    IncidenceHypotheses incidences = new IncidenceHypotheses(thresholds.precisions());
    List<Check> checks = new ArrayList<>(incidences.checks(witnesses));
    List<Theorem> theorems = new ArrayList<>(List.of(Theorems.subthreshold(model)));

    // An author's functions take the place of ours, and the ids of their checks.
    List<Witness> ours = model.ownBarriers().isEmpty() ? witnesses : List.of();
    Optional<Witness.Barriers> barriers = Witness.first(ours, Witness.Barriers.class);
    Optional<ProfileEquations> frame =
        barriers.flatMap(w -> ProfileEquations.of(thresholds, incidences));
    Optional<Envelope> envelope =
        frame.flatMap(f -> Envelope.of(model, f, thresholds, barriers.orElseThrow()));
    List<Check> sandwich = List.of();
    if (frame.isPresent()) {
      Witness.Barriers w = barriers.orElseThrow();
      sandwich =
          envelope.isPresent()
              ? BarrierChecks.of(envelope.get(), w)
              : BarrierChecks.without(frame.get(), thresholds, w);
      theorems.add(Theorems.sandwich(model));
    }
    checks.addAll(sandwich);

    Optional<Witness.Tube> splines = Witness.first(ours, Witness.Tube.class);
    Optional<Tube> tube = Optional.empty();
    if (splines.isPresent()) {
      if (sandwich.stream().allMatch(Check::proved)) {
        tube = envelope.flatMap(e -> Tube.of(e, splines.get()));
      }
      List<Check> own = TubeChecks.of(model, tube);
      checks.addAll(own);
      theorems.add(Theorems.tube(model));
      tube = tube.filter(t -> own.stream().allMatch(Check::proved));
    }
    theorems.add(Theorems.supercritical(model));
    return new Evidence(checks, theorems, Map.of(), envelope, tube.map(t -> t));
  }
}
