package org.wavecert.checks;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.interval.Enclosure;

/** All that the witnesses prove about a model. Only {@link Checker} makes one. */
public final class Findings {
  private final Model model;
  private final Optional<Speed> speed;
  private final Thresholds thresholds;
  private final List<Check> checks;
  private final List<Application> theorems;
  private final Optional<Envelope> envelope;
  private final Optional<Tube> tube;
  private final Optional<Certificate.Front> front;

  Findings(
      Model model,
      Optional<Speed> speed,
      Thresholds thresholds,
      List<Check> checks,
      List<Application> theorems,
      Optional<Envelope> envelope,
      Optional<Tube> tube) {
    this.envelope = envelope;
    this.model = model;
    this.speed = speed;
    this.thresholds = thresholds;
    this.checks = List.copyOf(checks);
    this.theorems = List.copyOf(theorems);
    this.tube = tube;
    front = tube.flatMap(Tube::front);
  }

  public Model model() {
    return model;
  }

  public Optional<Speed> speed() {
    return speed;
  }

  public Thresholds thresholds() {
    return thresholds;
  }

  /** R0, c_star, lambda_star, lambda_1, lambda_2 and endemic.NAME, as far as they are enclosed. */
  public Map<String, Enclosure> quantities() {
    return thresholds.quantities();
  }

  public List<Check> checks() {
    return checks;
  }

  public Optional<Check> check(String id) {
    return checks.stream().filter(check -> check.id().equals(id)).findFirst();
  }

  /** Every theorem at hand, whether it applies or not. */
  public List<Application> theorems() {
    return theorems;
  }

  /** The first theorem that applies. */
  public Optional<Theorem> theorem() {
    return theorems.stream()
        .filter(a -> a.verdict() == Verdict.PROVED)
        .map(Application::theorem)
        .findFirst();
  }

  public Wave wave() {
    if (theorem().isEmpty() && check(RangeChecks.MIXED.id()).filter(Check::proved).isPresent()) {
      return Wave.MIXED;
    }
    return theorem()
        .map(Theorem::wave)
        .orElseGet(
            () ->
                theorems.stream().anyMatch(a -> a.verdict() == Verdict.UNDECIDED)
                    ? Wave.UNDECIDED
                    : Wave.NOT_COVERED);
  }

  public Behind behind() {
    return theorem().map(Theorem::behind).orElse(Behind.NOT_CLAIMED);
  }

  /** Whether a paper's hypotheses hold. Otherwise c* is only the linear speed. */
  public boolean paperApplies() {
    return theorems.stream()
        .anyMatch(a -> a.theorem().fromPaper() && a.standing() == Verdict.PROVED);
  }

  /** Whether a paper applies, but with no delay or with a kernel that is a point mass. */
  public boolean limitingCase() {
    return paperApplies() && PaperHypotheses.limiting(model);
  }

  /** The barriers that were judged, whatever the verdicts. */
  public Optional<Envelope> envelope() {
    return envelope;
  }

  /** A tube in which a wave is proved to lie. */
  public Optional<Tube> tube() {
    return tube;
  }

  /** The window and width of a proved tube. */
  public Optional<Certificate.Front> front() {
    return front;
  }

  /** States these findings, which came from these witnesses. */
  public Certificate certificate(List<Witness> witnesses) {
    List<Certificate.Stated> stated =
        Lists.map(
            checks,
            c -> new Certificate.Stated(c.id(), c.statement(), c.verdict(), c.counterexample()));
    return new Certificate(model, speed, quantities(), wave(), behind(), stated, front, witnesses);
  }
}
