package org.wavecert.certificates;

import java.util.Locale;
import java.util.Set;

/** A part of the checker, with its theorems. A certificate names those that it needs. */
public enum Theory {
  BLOCKS,
  ENDEMIC,
  RANGES,
  CONTRACTION,
  NO_SLOW_WAVE,
  NO_GROWTH,
  PAPERS,
  OWN_BARRIERS,
  GENERAL_FORM,
  SIGNS,
  ORDER,
  CLAIMS;

  public static final Set<Theory> ALL = Set.of(values());

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean isCore() {
    return this == CONTRACTION || this == NO_SLOW_WAVE;
  }
}
