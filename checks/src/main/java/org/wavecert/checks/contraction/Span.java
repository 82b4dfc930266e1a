package org.wavecert.checks.contraction;

/** The indices from one up to another, which is left out. */
public record Span(int from, int to) {
  public int length() {
    return Math.max(0, to - from);
  }

  public boolean isEmpty() {
    return to <= from;
  }

  public boolean contains(int index) {
    return index >= from && index < to;
  }

  public Span widened(int margin) {
    return new Span(from - margin, to + margin);
  }

  public Span within(Span other) {
    return new Span(Math.max(from, other.from), Math.min(to, other.to));
  }
}
