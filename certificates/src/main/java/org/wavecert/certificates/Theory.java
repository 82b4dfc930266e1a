package org.wavecert.certificates;

import java.util.Set;

/** A part of the checker, with its theorems. A certificate names those that it needs. */
public enum Theory implements Labelled {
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
}
