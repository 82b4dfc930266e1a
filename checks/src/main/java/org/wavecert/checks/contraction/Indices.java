package org.wavecert.checks.contraction;

/** The indices from one up to another, which is left out. */
public record Indices(int from, int to) {
  public int length() {
    return Math.max(0, to - from);
  }

  public boolean isEmpty() {
    return to <= from;
  }

  public boolean contains(int index) {
    return index >= from && index < to;
  }

  public Indices widened(int margin) {
    return new Indices(from - margin, to + margin);
  }

  public Indices within(Indices other) {
    return new Indices(Math.max(from, other.from), Math.min(to, other.to));
  }
}
