package org.wavecert.api;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.FrontKind;
import org.wavecert.certificates.Quantity;
import org.wavecert.formats.Speeds;
import org.wavecert.formats.Words;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.formats.certificate.Phrasing;
import org.wavecert.formats.certificate.Wording;
import org.wavecert.formats.model.ModelWriter;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.Claimed;
import org.wavecert.theories.statement.Needs;
import org.wavecert.theories.statement.Quantities;

/** What a certificate states. The names are those of its JSON keys. */
public sealed class Statement permits Result {
  /** Whether a wave exists: at the given speed or, without one, at some speed. */
  public enum Wave {
    EXISTS,
    NONE,
    /** No theorem at hand speaks of this case. */
    NOT_COVERED,
    /** A range of parameters holds both cases. */
    MIXED,
    UNDECIDED
  }

  /** The state that the theorem gives behind the front. */
  public enum Behind {
    ENDEMIC,
    EXTINCT,
    NOT_CLAIMED
  }

  /** What became of a check. */
  public enum Verdict {
    PROVED,
    REFUTED,
    UNDECIDED
  }

  /** One hypothesis or inequality. The counterexample is empty unless it is refuted. */
  public record Check(
      String id, String statement, Verdict verdict, Map<String, String> counterexample) {}

  /**
   * A true wave lies in a tube whose relative width, for from ≤ ξ ≤ to, is at most {@code width}.
   */
  public record Tube(BigDecimal from, BigDecimal to, BigDecimal width) {}

  private final Certificate certificate;

  Statement(Certificate certificate) {
    this.certificate = certificate;
  }

  /** The model that it is about, with any overrides. */
  public final WaveModel model() {
    return WaveModel.parse(Calls.run(() -> ModelWriter.toml(certificate.model())));
  }

  /** The speed as used: a decimal, or {@code critical}. */
  public final Optional<String> speed() {
    return certificate.speed().map(Speeds::text);
  }

  /**
   * R0, c_star, lambda_star, lambda_1, lambda_2, minimal_speed, spreading_speed, endemic.NAME and
   * those of a front, such as front_speed and peak.NAME, as far as they exist and are enclosed.
   */
  public final Map<String, Bounds> quantities() {
    Map<String, Bounds> quantities = new LinkedHashMap<>();
    certificate
        .quantities()
        .forEach((name, value) -> quantities.put(name.label(), Bounds.of(value)));
    return Collections.unmodifiableMap(quantities);
  }

  /**
   * One of the {@link #quantities}; empty if it does not exist here, or is not enclosed.
   *
   * @throws BadInputException if no certificate of this model could have one of that name
   */
  public final Optional<Bounds> quantity(String name) {
    List<String> known =
        Stream.concat(
                Quantities.all(certificate.model()).stream(),
                Stream.of(Quantity.Kind.SOLUTION.of("")))
            .filter(
                q ->
                    Quantities.isOfOne(q.kind())
                        || q.equals(Quantity.FRONT_SPEED)
                        || (Needs.of(q.kind()) != Needs.POINT && Needs.of(q.kind()) != Needs.FRONT))
            .map(Quantity::label)
            .toList();
    if (!known.contains(name)) {
      throw new BadInputException(
          "a certificate has no quantity " + Words.quote(name) + Words.suggest(name, known));
    }
    return Optional.ofNullable(quantities().get(name));
  }

  /** The answer. */
  public final Wave wave() {
    return Wave.valueOf(certificate.conclusion().wave().name());
  }

  /** Where the wave ends. */
  public final Behind behind() {
    return Behind.valueOf(certificate.conclusion().behind().name());
  }

  /** Whether c* is the minimal speed, and not only the linear one: {@code c_star_is}. */
  public final boolean minimal() {
    return certificate.conclusion().minimal();
  }

  /**
   * Whether there is a wave at every speed from the minimal one up, that one included, and none
   * below.
   */
  public final boolean allSpeeds() {
    return certificate.conclusion().allSpeeds();
  }

  /** {@code minimal} or {@code linear}; empty without a c*. */
  public final Optional<String> cStarIs() {
    return Optional.of(minimal() ? "minimal" : "linear")
        .filter(word -> certificate.quantities().containsKey(Quantity.C_STAR));
  }

  /**
   * {@code pulled}, {@code pushed} or {@code bistable}, for a front at c* or at a speed of its own.
   */
  public final Optional<String> frontKind() {
    return certificate.conclusion().kind().map(FrontKind::label);
  }

  /** Whether a theorem on systems that keep order applies to that front. */
  public final boolean keepsOrder() {
    return certificate.conclusion().keepsOrder();
  }

  /** {@code spreads}, {@code dies-out} or {@code not-claimed}. */
  public final String outbreak() {
    return certificate.conclusion().outbreak().label();
  }

  /** Every check, in the order in which they were made. */
  public final List<Check> checks() {
    return certificate.checks().stream()
        .map(
            c ->
                new Check(
                    c.id(),
                    Wording.of(c.proposition()),
                    Verdict.valueOf(c.verdict().name()),
                    Map.copyOf(c.counterexample())))
        .toList();
  }

  /** Present once a front is certified. */
  public final Optional<Tube> tube() {
    return certificate.front().map(front -> new Tube(front.from(), front.to(), front.width()));
  }

  /** Whether there is a tube that holds, with its width, for every real ξ. */
  public final boolean wholeLine() {
    return certificate.front().filter(Certificate.Front::wholeLine).isPresent();
  }

  /**
   * In words, the claim that a certificate of {@link Claims} or {@link Solve} decides. The wording
   * may change.
   */
  public final Optional<String> claim() {
    return Claimed.of(certificate).map(Phrasing::of);
  }

  /** What became of that claim. */
  public final Optional<Verdict> claimVerdict() {
    return Claimed.of(certificate).map(claim -> Verdict.valueOf(claim.verdict().name()));
  }

  /** Whether a solution is proved to be the only one in its range. */
  public final boolean unique() {
    return claimVerdict().equals(Optional.of(Verdict.PROVED))
        && Claimed.of(certificate).orElseThrow().assertion() instanceof Assertion.Solves solves
        && solves.unique();
  }

  /** The text of certificate.json. */
  public final String certificateJson() {
    return Calls.run(() -> CertificateJson.text(certificate));
  }
}
