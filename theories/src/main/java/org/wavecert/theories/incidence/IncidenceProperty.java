package org.wavecert.theories.incidence;

import java.util.List;
import org.wavecert.theories.statement.TheoryKind;

/** The hypotheses on an incidence g, each on all of [0, S⁰] × [0, ∞). */
public enum IncidenceProperty {
  LIPSCHITZ(TheoryKind.INCIDENCE_LIPSCHITZ),
  VANISHES(TheoryKind.INCIDENCE_VANISHES),
  MONOTONE(TheoryKind.INCIDENCE_MONOTONE),
  SUBLINEAR(TheoryKind.INCIDENCE_SUBLINEAR),
  SMOOTH(TheoryKind.INCIDENCE_SMOOTH);

  /** Those of the sandwich theorem. */
  public static final List<IncidenceProperty> SANDWICH =
      List.of(LIPSCHITZ, VANISHES, MONOTONE, SUBLINEAR);

  private final TheoryKind kind;

  IncidenceProperty(TheoryKind kind) {
    this.kind = kind;
  }

  public TheoryKind kind() {
    return kind;
  }

  /** The id of its check. */
  public String id() {
    return kind.id();
  }
}
