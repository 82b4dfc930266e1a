package org.wavecert.certificates;

import java.util.Locale;

/** The state that a theorem claims behind the front. */
public enum Behind {
  ENDEMIC,
  EXTINCT,
  NOT_CLAIMED;

  /** As written in JSON. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
