package org.wavecert.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Gamma;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Shape;

/** (K∗u)(ξ) from its definition: exact for a pure delay, else by Gauss's rule to about 1e-9. */
public record Convolution(Big speed, double decay, List<Double> corners) {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);

  public static boolean isExact(Kernel<Big> kernel) {
    return kernel.space().shape() == Shape.POINT && kernel.time().shape() == Shape.FIXED;
  }

  public Big of(Kernel<Big> kernel, UnaryOperator<Big> u, Big xi) {
    double c = speed.toDouble();
    double radius = kernel.space().values().isEmpty() ? 0 : kernel.space().value(0).toDouble();
    List<Double> delays = new ArrayList<>();
    for (double corner : corners) {
      Stream.of(-radius, 0.0, radius).forEach(y -> delays.add((xi.toDouble() - corner + y) / c));
    }
    return mean(
        kernel.time(),
        s -> {
          Big x = xi.sub(speed.mul(s));
          return mean(
              atDelay(kernel.space(), s),
              y -> u.apply(x.sub(y)),
              Lists.map(corners, corner -> x.toDouble() - corner));
        },
        delays);
  }

  private static Law<Big> atDelay(Law<Big> space, Big s) {
    return space.shape() == Shape.HEAT
        ? new Law<>(Shape.GAUSSIAN, List.of(space.value(0).mul(s).mul(Big.of(2))))
        : space;
  }

  private Big mean(Law<Big> law, UnaryOperator<Big> f, List<Double> kinks) {
    double a = law.values().isEmpty() ? 0 : law.value(0).toDouble();
    double b = law.values().size() < 2 ? 0 : law.value(1).toDouble();
    return switch (law.shape()) {
      case POINT -> f.apply(Big.ZERO);
      case SHIFT -> f.apply(law.value(0).neg());
      case FIXED -> f.apply(law.value(0));
      case UNIFORM -> integral(f, y -> 0.5 / a, -a, a, 2, kinks);
      case TRIANGLE -> integral(f, y -> (a - Math.abs(y)) / (a * a), -a, a, 2, kinks);
      case LAPLACE ->
          integral(f, y -> Math.exp(-Math.abs(y) / a) / (2 * a), -60 * a, 60 * a, 40, kinks);
      case HEAT ->
          throw new IllegalArgumentException("the heat kernel is a Gaussian at each delay");
      case SPAN -> integral(f, s -> 1 / (b - a), a, b, 3, kinks);
      case GAUSSIAN -> {
        double reach = 8 * Math.sqrt(a) + decay * a;
        yield integral(
            f,
            y -> Math.exp(-y * y / (2 * a)) / Math.sqrt(2 * Math.PI * a),
            -reach,
            reach,
            10,
            kinks);
      }
      // In the variable √s the density is smooth at 0.
      case GAMMA ->
          integral(
              root -> f.apply(root.sqr()),
              root ->
                  2
                      * Math.pow(a / b, a)
                      * Math.pow(root, 2 * a - 1)
                      * Math.exp(-a * root * root / b)
                      / Gamma.gamma(a),
              0,
              Math.sqrt(40 * b / a),
              12,
              Lists.map(kinks, Math::sqrt));
    };
  }

  private static Big integral(
      UnaryOperator<Big> f,
      DoubleUnaryOperator density,
      double from,
      double to,
      int panels,
      List<Double> kinks) {
    TreeSet<Double> cuts = new TreeSet<>();
    IntStream.rangeClosed(0, panels).forEach(k -> cuts.add(from + (to - from) * k / panels));
    kinks.stream().filter(x -> from < x && x < to).forEach(cuts::add);
    Big sum = Big.ZERO;
    for (double left : cuts.headSet(cuts.last())) {
      double half = (cuts.higher(left) - left) / 2;
      for (int k = 0; k < RULE.getNumberOfPoints(); k++) {
        double x = left + half * (1 + RULE.getPoint(k));
        sum =
            sum.add(
                f.apply(Big.of(x))
                    .mul(Big.of(half * RULE.getWeight(k) * density.applyAsDouble(x))));
      }
    }
    return sum;
  }
}
