package org.wavecert.checks.logic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Quantity;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Enclosed;
import org.wavecert.interval.Enclosure;

/** What one theory adds to the facts. */
public interface Evidence {
  Evidence NONE = of(List.of(), List.of());

  List<Check> checks();

  /** The theorems on waves that are at hand, whether they apply or not. */
  default List<Theorem> theorems() {
    return List.of();
  }

  default Map<Quantity, Enclosure> quantities() {
    return Map.of();
  }

  /** Present only if every check that it rests on is proved. */
  default Optional<? extends Enclosed> wave() {
    return Optional.empty();
  }

  /** Whether an earlier check that is not proved has lost its point. */
  default boolean settles(Check open) {
    return false;
  }

  default boolean isEmpty() {
    return checks().isEmpty() && theorems().isEmpty() && quantities().isEmpty();
  }

  record Plain(
      List<Check> checks,
      List<Theorem> theorems,
      Map<Quantity, Enclosure> quantities,
      Optional<? extends Enclosed> wave)
      implements Evidence {}

  static Evidence of(List<Check> checks, List<Theorem> theorems) {
    return new Plain(checks, theorems, Map.of(), Optional.empty());
  }

  static Evidence of(Check check, Map<Quantity, Enclosure> quantities) {
    return new Plain(List.of(check), List.of(), quantities, Optional.empty());
  }
}
