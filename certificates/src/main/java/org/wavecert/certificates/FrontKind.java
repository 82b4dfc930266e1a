package org.wavecert.certificates;

/** What sets the speed of a certified front. */
public enum FrontKind implements Labelled {
  /** It runs at c*. */
  PULLED,
  /** It is steep, and a small introduction does not die out in the linearisation. */
  PUSHED,
  /** It is steep, and a small introduction dies out in the linearisation. */
  BISTABLE
}
