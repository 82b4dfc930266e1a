package org.wavecert.certificates;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wavecert.certificates.model.Model;
import org.wavecert.interval.Enclosure;

/** What somebody states about a model, and the witnesses offered for it. Nothing here is proved. */
public record Certificate(
    Model model,
    Optional<Speed> speed,
    Map<Quantity, Enclosure> quantities,
    Conclusion conclusion,
    List<Stated> checks,
    Optional<Front> front,
    List<Witness> witnesses,
    Optional<Claimed> claim,
    Set<Theory> theories) {
  /** A claim as stated. Its id means nothing, and {@code at} is the point of its ρ. */
  public record Claimed(String id, Assertion assertion, Optional<At> at, Verdict verdict) {}

  public record At(BigDecimal lambda, BigDecimal speed) {}

  /** A check as stated. The counterexample is empty unless the verdict is refuted. */
  public record Stated(
      Proposition proposition, Verdict verdict, Map<String, String> counterexample) {
    public String id() {
      return proposition.id();
    }
  }

  /**
   * A true wave lies in the tube, whose relative width is at most this: from one ξ to the other, or
   * on the whole line.
   */
  public record Front(BigDecimal from, BigDecimal to, BigDecimal width, boolean wholeLine) {}

  public Certificate {
    quantities = Collections.unmodifiableMap(new LinkedHashMap<>(quantities));
    checks = List.copyOf(checks);
    witnesses = List.copyOf(witnesses);
    theories = Collections.unmodifiableSet(new TreeSet<>(theories));
  }

  /** With no claim, and offered to every theory. */
  public Certificate(
      Model model,
      Optional<Speed> speed,
      Map<Quantity, Enclosure> quantities,
      Conclusion conclusion,
      List<Stated> checks,
      Optional<Front> front,
      List<Witness> witnesses) {
    this(
        model,
        speed,
        quantities,
        conclusion,
        checks,
        front,
        witnesses,
        Optional.empty(),
        Theory.ALL);
  }

  public Certificate using(Set<Theory> named) {
    return new Certificate(
        model, speed, quantities, conclusion, checks, front, witnesses, claim, named);
  }

  private Set<Theory> withClaims() {
    Set<Theory> all = EnumSet.of(Theory.CLAIMS);
    all.addAll(theories);
    return all;
  }

  public Wave wave() {
    return conclusion.wave();
  }

  public Behind behind() {
    return conclusion.behind();
  }

  public boolean minimal() {
    return conclusion.minimal();
  }

  /** With one more quantity, and the witness for it. */
  public Certificate stating(Quantity quantity, Enclosure value, Witness witness) {
    Map<Quantity, Enclosure> all = new LinkedHashMap<>(quantities);
    all.put(quantity, value);
    return new Certificate(
        model,
        speed,
        all,
        conclusion,
        checks,
        front,
        Stream.concat(Stream.of(witness), witnesses.stream()).toList(),
        claim,
        withClaims());
  }

  /** With a claim, and the quantities that its decision enclosed. */
  public Certificate claiming(Claimed claimed, Map<Quantity, Enclosure> more) {
    Map<Quantity, Enclosure> all = new LinkedHashMap<>(quantities);
    all.putAll(more);
    return new Certificate(
        model,
        speed,
        all,
        conclusion,
        checks,
        front,
        witnesses,
        Optional.of(claimed),
        withClaims());
  }
}
