package org.wavecert.certificates;

import java.util.Locale;

/** What sets the speed of a certified front. */
public enum FrontKind {
  /** It runs at c*. */
  PULLED,
  /** It is steep, and a small introduction does not die out in the linearisation. */
  PUSHED,
  /** It is steep, and a small introduction dies out in the linearisation. */
  BISTABLE;

  /** As written in JSON. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
