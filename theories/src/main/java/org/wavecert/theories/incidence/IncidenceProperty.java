package org.wavecert.theories.incidence;

import java.util.List;
import org.wavecert.certificates.CheckKind;

/** The hypotheses on an incidence g, each on all of [0, S⁰] × [0, ∞). */
public enum IncidenceProperty {
  LIPSCHITZ(CheckKind.INCIDENCE_LIPSCHITZ),
  VANISHES(CheckKind.INCIDENCE_VANISHES),
  MONOTONE(CheckKind.INCIDENCE_MONOTONE),
  SUBLINEAR(CheckKind.INCIDENCE_SUBLINEAR),
  SMOOTH(CheckKind.INCIDENCE_SMOOTH);

  /** Those of the sandwich theorem. */
  public static final List<IncidenceProperty> SANDWICH =
      List.of(LIPSCHITZ, VANISHES, MONOTONE, SUBLINEAR);

  private final CheckKind kind;

  IncidenceProperty(CheckKind kind) {
    this.kind = kind;
  }

  public CheckKind kind() {
    return kind;
  }

  /** The id of its check. */
  public String id() {
    return kind.id();
  }
}
