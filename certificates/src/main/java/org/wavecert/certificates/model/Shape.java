package org.wavecert.certificates.model;

import java.util.List;

/**
 * The shapes of a kernel's factors, with the keys of their values in the order of a {@link Law}.
 */
public enum Shape {
  POINT(true, "point"),
  GAUSSIAN(true, "gaussian", "variance"),
  UNIFORM(true, "uniform", "radius"),
  TRIANGLE(true, "triangle", "radius"),
  LAPLACE(true, "laplace", "scale"),
  /** A Gaussian whose variance is 2 · diffusion · s at the delay s. */
  HEAT(true, "heat", "diffusion"),
  /** The point mass at −length, which only {@code shift} makes. */
  SHIFT(true, "shift", "length"),
  FIXED(false, "fixed", "delay"),
  /** Uniform in time. */
  SPAN(false, "uniform", "from", "to"),
  GAMMA(false, "gamma", "order", "mean");

  private final boolean spatial;
  private final String label;
  private final String keys;

  Shape(boolean spatial, String label, String... keys) {
    this.spatial = spatial;
    this.label = label;
    this.keys = String.join(" ", keys);
  }

  public boolean spatial() {
    return spatial;
  }

  /** The value of {@code shape} in a model file. */
  public String label() {
    return label;
  }

  public List<String> keys() {
    return keys.isEmpty() ? List.of() : List.of(keys.split(" "));
  }
}
