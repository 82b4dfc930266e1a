package org.wavecert.checks;

/** A value, and two derivatives in ξ. */
public record Jet(double v, double d, double dd) {
  public static Jet of(double v) {
    return new Jet(v, 0, 0);
  }

  public Jet plus(Jet o) {
    return new Jet(v + o.v, d + o.d, dd + o.dd);
  }

  public Jet times(Jet o) {
    return new Jet(v * o.v, d * o.v + v * o.d, dd * o.v + 2 * d * o.d + v * o.dd);
  }

  public Jet through(double f, double f1, double f2) {
    return d == 0 && dd == 0 ? of(f) : new Jet(f, f1 * d, f2 * d * d + f1 * dd);
  }

  public Jet pow(double p) {
    return through(Math.pow(v, p), p * Math.pow(v, p - 1), p * (p - 1) * Math.pow(v, p - 2));
  }
}
