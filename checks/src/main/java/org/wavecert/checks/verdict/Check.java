package org.wavecert.checks.verdict;

import static org.wavecert.certificates.Lists.concat;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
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

/**
 * A proposition with its verdict. It starts undecided, and none is ever read in.
 *
 * @param note how it is proved, if no single enclosure decides it; or why it is not
 * @param counterexample where the proposition fails; empty unless it is refuted
 * @param shown the enclosures that decide it, each made only if a report asks for it
 */
@Decides
public record Check(
    Proposition proposition,
    Verdict verdict,
    String note,
    Map<String, String> counterexample,
    List<Shown> shown) {
  public record Shown(String label, Supplier<@Nullable Enclosure> value) {}

  public static Check open(Proposition proposition) {
    return new Check(proposition, Verdict.UNDECIDED, "", Map.of(), List.of());
  }

  public static Check open(CheckKind kind, String... arguments) {
    return open(kind.of(arguments));
  }

  @Decides
  public Check provedIf(boolean proved) {
    return new Check(
        proposition, proved ? Verdict.PROVED : Verdict.UNDECIDED, note, Map.of(), shown);
  }

  /** Takes the counterexample as key, value, key, value. */
  @Decides
  public Check refuted(String... where) {
    Map<String, String> place = new LinkedHashMap<>();
    for (int k = 0; k < where.length; k += 2) {
      place.put(where[k], where[k + 1]);
    }
    return new Check(proposition, Verdict.REFUTED, note, Collections.unmodifiableMap(place), shown);
  }

  @Decides
  public Check by(String how) {
    return new Check(proposition, verdict, how, counterexample, shown);
  }

  /** With one more enclosure to show. An unbounded one is left out. */
  @Decides
  public Check showing(String label, Real<?> value) {
    return showing(label, () -> value.isBounded() ? Enclosure.of(value).outward(17) : null);
  }

  @Decides
  public Check showing(String label, Supplier<@Nullable Enclosure> value) {
    List<Shown> more = List.copyOf(concat(shown, List.of(new Shown(label, value))));
    return new Check(proposition, verdict, note, counterexample, more);
  }

  @Decides
  public Check showing(Quantity quantity, Optional<Enclosure> value) {
    return showing(quantity.label(), () -> value.orElse(null));
  }

  public CheckKind kind() {
    return proposition.kind();
  }

  public String id() {
    return proposition.id();
  }

  public boolean proved() {
    return verdict == Verdict.PROVED;
  }

  public Certificate.Stated stated() {
    return new Certificate.Stated(proposition, verdict, counterexample);
  }
}
