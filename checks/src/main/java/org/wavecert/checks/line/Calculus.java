package org.wavecert.checks.line;

import static org.wavecert.certificates.Lists.filter;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.checks.verdict.Undecided.require;

import java.util.List;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * What can be done to functions on the line beyond analytic operations, delays and shifts. Left as
 * it is, nothing can: a theory adds spread kernels and kinks.
 */
@Lemma("enclosures#fields")
public interface Calculus {
  /** None of them is exactly 0. */
  default List<Summand> summands(Kernel<Interval> kernel, Interval c) {
    Shape space = kernel.space().shape();
    require(
        (space == Shape.POINT || space == Shape.SHIFT) && kernel.time().shape() == Shape.FIXED,
        "a kernel is spread");
    List<Interval> lengths = map(kernel.space().values(), Interval::neg);
    lengths.add(c.mul(kernel.time().value(0).max(Interval.ZERO)));
    return map(filter(lengths, z -> !z.isZero()), Summand.Fixed::new);
  }

  default Field min(Field a, Field b) {
    return a.line().constant(Interval.UNDEFINED);
  }

  default Field step(Field x) {
    return x.line().constant(Interval.UNDEFINED);
  }

  /** max(x, 0)^y, of an x that is 0 at an end and is not negative in any wave. */
  default Field power(Field x, Interval y) {
    return x.line().constant(Interval.UNDEFINED);
  }
}
