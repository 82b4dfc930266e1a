package org.wavecert.theories.kernel;

import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.theories.kernel.Displacement.Kind;

/** What the bins of a kernel need to know of its summands. */
@Lemma("barriers#kernels-in-bins")
public final class Laws {
  private Laws() {}

  /** The law of −Z, for a law that is not tilted. */
  public static Displacement mirrored(Displacement z) {
    return z.kind() == Kind.GAMMA
        ? new Displacement(z.kind(), z.offset().neg(), z.scale().neg(), z.shape())
        : new Displacement(
            z.kind(),
            (z.kind() == Kind.UNIFORM ? z.offset().add(z.scale()) : z.offset()).neg(),
            z.scale(),
            z.shape());
  }

  /** Where Z can lie. */
  public static Interval support(Displacement z) {
    return z.at(
        switch (z.kind()) {
          case POINT -> Interval.ZERO;
          case UNIFORM -> Interval.of(0, 1);
          case GAUSSIAN -> Interval.ENTIRE;
          case GAMMA -> Interval.of(0, Double.POSITIVE_INFINITY);
        });
  }

  /** Roughly, the mean of t. */
  public static double centre(Displacement z) {
    return z.kind() == Kind.GAMMA
        ? z.shape().mid()
        : z.kind() == Kind.UNIFORM ? 1 / (2 + z.shape().mid()) : 0;
  }

  /** Roughly, the standard deviation of t. */
  public static double deviation(Displacement z) {
    return z.kind() == Kind.GAMMA
        ? Math.sqrt(z.shape().mid())
        : z.kind() == Kind.UNIFORM ? centre(z) : 1;
  }
}
