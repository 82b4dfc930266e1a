package org.wavecert.checks.verdict;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Real;

/** A proposition with its verdict. It starts undecided, and none is ever read in. */
public final class Check {
  private final Proposition proposition;
  private final Verdict verdict;
  private final String method;
  private final Map<String, String> counterexample;
  private final Supplier<Map<String, Enclosure>> evidence;

  private Check(
      Proposition proposition,
      Verdict verdict,
      String method,
      Map<String, String> counterexample,
      Supplier<Map<String, Enclosure>> evidence) {
    this.proposition = proposition;
    this.verdict = verdict;
    this.method = method;
    this.counterexample = counterexample;
    this.evidence = evidence;
  }

  public static Check open(Proposition proposition) {
    return new Check(proposition, Verdict.UNDECIDED, "", Map.of(), Map::of);
  }

  public static Check open(CheckKind kind, String... arguments) {
    return open(kind.of(arguments));
  }

  @Decides
  public Check provedIf(boolean proved) {
    return new Check(
        proposition, proved ? Verdict.PROVED : Verdict.UNDECIDED, method, Map.of(), evidence);
  }

  /** Takes the counterexample as key, value, key, value. */
  @Decides
  public Check refuted(String... where) {
    Map<String, String> place = new LinkedHashMap<>();
    for (int k = 0; k < where.length; k += 2) {
      place.put(where[k], where[k + 1]);
    }
    return new Check(
        proposition, Verdict.REFUTED, method, Collections.unmodifiableMap(place), evidence);
  }

  /** With a few words on how it is proved, for when no single enclosure decides it. */
  @Decides
  public Check by(String how) {
    return new Check(proposition, verdict, how, counterexample, evidence);
  }

  /** With one more enclosure to show. An unbounded one is left out. */
  @Decides
  public Check showing(String label, Real<?> value) {
    return showing(label, () -> value.isBounded() ? Enclosure.of(value).outward(17) : null);
  }

  @Decides
  public Check showing(String label, Supplier<@Nullable Enclosure> value) {
    return new Check(
        proposition,
        verdict,
        method,
        counterexample,
        () -> {
          Map<String, Enclosure> all = new LinkedHashMap<>(evidence.get());
          Enclosure shown = value.get();
          if (shown != null) {
            all.put(label, shown);
          }
          return all;
        });
  }

  @Decides
  public Check showing(Quantity quantity, Optional<Enclosure> value) {
    return showing(quantity.label(), () -> value.orElse(null));
  }

  public Proposition proposition() {
    return proposition;
  }

  public CheckKind kind() {
    return proposition.kind();
  }

  public String id() {
    return proposition.id();
  }

  /** How it was proved, if not by the enclosures of its evidence; otherwise empty. */
  public String method() {
    return proved() ? method : "";
  }

  public Verdict verdict() {
    return verdict;
  }

  public boolean proved() {
    return verdict == Verdict.PROVED;
  }

  /** Where the proposition fails; empty unless it is refuted. */
  public Map<String, String> counterexample() {
    return counterexample;
  }

  /** The enclosures that decide it, by a label in plain text. */
  public Map<String, Enclosure> evidence() {
    return evidence.get();
  }

  public Certificate.Stated stated() {
    return new Certificate.Stated(proposition, verdict, counterexample);
  }
}
