package org.wavecert.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Witness;

/** Model and witnesses in, verdicts out. {@code certify} and {@code verify} both end here. */
public final class Checker {
  private Checker() {}

  /** With {@code decimal}, the thresholds are checked in decimal intervals, not in doubles. */
  public static Verification verify(Certificate certificate, boolean decimal) {
    Context context = new Context(certificate.model(), decimal);
    return Verification.of(
        certificate, check(context, certificate.speed(), certificate.witnesses()));
  }

  public static Findings check(Context context, Optional<Speed> speed, List<Witness> witnesses) {
    Model model = context.model();
    List<Check> checks = new ArrayList<>(PaperHypotheses.of(model));
    boolean paper = PaperHypotheses.hasPaper(model) && checks.stream().allMatch(Check::proved);
    Thresholds thresholds = new Thresholds(context, speed, witnesses);
    checks.addAll(thresholds.checks());
    RangeChecks.addTo(checks, context, speed, thresholds);

    Optional<Witness.Barriers> barriers = thresholds.witness(Witness.Barriers.class);
    boolean general = !paper || barriers.isPresent();
    if (general) {
      checks.addAll(IncidenceHypotheses.of(context, witnesses));
    }
    Optional<Envelope> envelope = Optional.empty();
    Optional<Frame> frame =
        barriers.flatMap(w -> speed).flatMap(c -> Frame.of(context, thresholds, c));
    List<Check> sandwich = List.of();
    if (frame.isPresent()) {
      Witness.Barriers w = barriers.orElseThrow();
      BarrierStatements statements =
          new BarrierStatements(model, paper, speed.orElseThrow() instanceof Speed.Critical);
      envelope = Envelope.of(model, frame.get(), thresholds, w);
      sandwich =
          envelope.isPresent()
              ? BarrierChecks.of(envelope.get(), w, statements)
              : BarrierChecks.without(model, frame.get(), thresholds, w, statements);
    }
    checks.addAll(sandwich);

    Optional<Witness.Tube> splines = thresholds.witness(Witness.Tube.class);
    Optional<Tube> tube = Optional.empty();
    if (splines.isPresent()) {
      if (sandwich.stream().allMatch(Check::proved)) {
        tube = envelope.flatMap(e -> Tube.of(e, splines.get()));
      }
      List<Check> own = TubeChecks.of(model, tube);
      checks.addAll(own);
      tube = tube.filter(t -> own.stream().allMatch(Check::proved));
    }

    // Without a speed the question is whether there is a wave at some speed: take a high one.
    Set<Side> side = speed.isPresent() ? thresholds.speed() : Set.of(Side.ABOVE);
    List<Application> theorems =
        Lists.map(
            Theorems.of(model, general, frame.isPresent(), splines.isPresent()),
            theorem -> Application.of(theorem, checks, thresholds.r0(), side));
    return new Findings(model, speed, thresholds, checks, theorems, envelope, tube);
  }
}
