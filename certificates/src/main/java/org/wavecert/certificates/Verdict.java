package org.wavecert.certificates;

import java.util.Locale;

/** What became of a statement. */
public enum Verdict {
  PROVED,
  REFUTED,
  UNDECIDED;

  /** Of two statements together. */
  public Verdict and(Verdict other) {
    return this == REFUTED || other == PROVED ? this : other;
  }

  /** As written in JSON. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
