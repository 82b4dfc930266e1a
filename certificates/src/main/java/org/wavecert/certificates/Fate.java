package org.wavecert.certificates;

import java.util.Locale;

/** What is proved to become of an outbreak. */
public enum Fate {
  SPREADS,
  DIES_OUT,
  NOT_CLAIMED;

  /** As written in JSON. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
