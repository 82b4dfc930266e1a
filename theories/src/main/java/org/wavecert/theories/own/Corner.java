package org.wavecert.theories.own;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wavecert.interval.Interval;
import org.wavecert.theories.symbolic.Form;

/**
 * An end of a segment.
 *
 * @param exact if the author gave it, as the end of a piece
 * @param zeros functions that are known to be 0 there
 */
record Corner(Interval xi, Optional<Form> exact, List<Form> zeros) {
  static Corner infinity(int side) {
    return new Corner(
        Interval.of(Double.MAX_VALUE, Double.POSITIVE_INFINITY).mul(Interval.point(side)),
        Optional.empty(),
        List.of());
  }

  /** Whether a function that is analytic there is proved to be 0. */
  boolean isZeroOf(Form f) {
    return xi.isBounded()
        && (f.vanishes()
            || exact.filter(f::vanishesAt).isPresent()
            || zeros.stream().anyMatch(z -> f.sub(z).vanishes() || f.add(z).vanishes()));
  }

  boolean isBefore(Corner other) {
    return xi.hi() < other.xi.lo();
  }

  Corner with(Form zero) {
    return new Corner(xi, exact, Stream.concat(zeros.stream(), Stream.of(zero)).toList());
  }
}
