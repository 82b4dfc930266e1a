package org.wavecert.certificates;

/** What became of a statement. */
public enum Verdict implements Labelled {
  PROVED,
  REFUTED,
  UNDECIDED;

  /** Of two statements together. */
  public Verdict and(Verdict other) {
    return this == REFUTED || other == PROVED ? this : other;
  }
}
