package org.wavecert.checks.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.candidates.Proof;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.Big;
import org.wavecert.checks.Models;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.threshold.Convexity;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.front.Waves;

/** The modes against closed forms, and the bounds on them at both ends of the line. */
class LeadingEdgeTest {
  private static final Cells CELLS = Lines.cells(0.5, 8, 8);

  /** Θ has the rows (λ² − cλ − 1, 8) and (1/2, 3λ² − cλ − 1). */
  private static final Model TWO =
      Models.typed("u v", "u = dxx(u) - u + new(8 * v * (1 - u)); v = 3 * dxx(v) - v + u / 2");

  private static final Proof PROOF = Models.prove(TWO, "4");
  private static final EnclosedSystem<Interval> SYSTEM =
      PROOF.findings().thresholds().precisions().doubles();

  /** Both rows of the linearised equations are 0 on the modes, which are not. */
  private static void assertSolves(
      LeadingEdge edge, List<LeadingEdge.Mode> modes, double tolerance) {
    for (int row = 0; row < 2; row++) {
      LeadingEdge.Mode u = modes.get(row);
      LeadingEdge.Mode sum =
          edge.derivative(edge.derivative(u))
              .times(Interval.point(row == 0 ? 1 : 3))
              .plus(edge.derivative(u).times(edge.speed().neg()))
              .plus(u.times(Interval.point(-1)))
              .plus(modes.get(1 - row).times(Interval.point(row == 0 ? 8 : 0.5)));
      Lines.assertNear(sum.p(), 0, tolerance);
      Lines.assertNear(sum.q(), 0, tolerance);
    }
    assertThat(modes).anyMatch(m -> m.p().abs().add(m.q().abs()).contains(1));
  }

  @Test
  void aboveTheLinearSpeedEachRootHasItsNullVector() {
    Witness.Roots roots = Models.witness(PROOF, Witness.Roots.class);
    LeadingEdge edge = LeadingEdge.above(SYSTEM, speed("4"), roots);
    assertSolves(edge, edge.leading(), 1e-11);
    assertSolves(edge, edge.free(), 1e-11);
    assertThat(edge.lambda().hi()).isLessThan(edge.second().lo());
    assertThat(
            LeadingEdge.above(
                    SYSTEM,
                    speed("4"),
                    new Witness.Roots(0, roots.first(), List.of(), roots.pivot()))
                .free())
        .isEmpty();
    assertThat(
            Undecided.attempt(
                () ->
                    LeadingEdge.above(
                        SYSTEM,
                        speed("4"),
                        new Witness.Roots(0, roots.second(), roots.first(), roots.pivot()))))
        .isEmpty();
    assertThat(Undecided.attempt(() -> LeadingEdge.above(SYSTEM, speed("4.1"), roots))).isEmpty();
  }

  @Test
  void atTheLinearSpeedTheSecondSolutionHasAFactorXi() {
    Witness.CriticalSpeed w = Models.witness(PROOF, Witness.CriticalSpeed.class);
    LeadingEdge edge = critical(SYSTEM, w).orElseThrow();
    assertSolves(edge, edge.leading(), 1e-4);
    assertSolves(edge, edge.free(), 1e-4);
    assertThat(edge.leading()).allMatch(m -> m.q().isNegative());
    assertThat(edge.leading().get(1).p().mig()).isGreaterThan(0.01);
    assertThat(
            critical(
                SYSTEM,
                new Witness.CriticalSpeed(
                    0, w.scale(), w.lo(), w.below(), w.hi(), w.above().subList(1, 2))))
        .isEmpty();
    assertThat(
            critical(
                SYSTEM,
                new Witness.CriticalSpeed(0, w.scale(), w.lo(), List.of(), w.hi(), w.above())))
        .isEmpty();
  }

  /** The transform is finite where λ² − cλ &lt; 1, so its pole moves in as the speed falls. */
  @ParameterizedTest
  @CsvSource({"1.5, true", "4.9, false"})
  void thetaMustBeFiniteBetweenTheProbesAtEverySpeedOfTheEnclosure(double last, boolean finite) {
    Proof proof =
        Models.prove(
            Models.typed(
                "u",
                "u = dxx(u) - u + 2 * K(u) - u^2",
                "kernels.K.space = { shape = 'heat', diffusion = 1 }",
                "kernels.K.time = { shape = 'gamma', order = 1, mean = 1 }"),
            "");
    EnclosedSystem<Interval> system = proof.findings().thresholds().precisions().doubles();
    Witness.CriticalSpeed w = Models.witness(proof, Witness.CriticalSpeed.class);
    Witness.CriticalSpeed loose =
        new Witness.CriticalSpeed(
            0,
            w.scale(),
            w.lo(),
            w.below(),
            BigDecimal.valueOf(last + 0.001),
            Lists.map(
                Models.decimals(0.01, 0.7, last), x -> new Witness.Probe(x, Models.decimals(1))));
    assertThat(Convexity.encloses(system, loose)).isTrue();
    assertThat(Convexity.tangency(system, loose)).isPresent();
    assertThat(critical(system, loose).isPresent()).isEqualTo(finite);
  }

  private static Big second(boolean critical, double xi) {
    return critical ? Big.of(xi).exp().mul(Big.of(xi)) : Big.of(1.25 * xi).exp();
  }

  /** On the long step, the remainder of the exponential's series is far above the rounding. */
  @ParameterizedTest
  @CsvSource({"false, 0.5", "true, 0.5", "false, 4", "true, 4"})
  void theBasisHoldsOnTheMeshAndBeforeIt(boolean critical, double step) {
    Cells cells = Lines.cells(step, 8, 8);
    Line line = Line.of(cells, Lines.edge(critical), Waves.CALCULUS);
    for (int cell : new int[] {-60, -5, -1, 0, 1, 7, 8, 14}) {
      for (double s : new double[] {-1, 1}) {
        double xi = Lines.xi(cells, cell, s);
        Big first = Big.of(xi).exp();
        Lines.assertHolds(i -> line.on(Lines.mode(1, 0), i), cells, cell, s, first, 0);
        Lines.assertHolds(
            i -> line.on(Lines.mode(0, 1), i), cells, cell, s, second(critical, xi), 0);
      }
    }
  }

  @Test
  void aKernelScalesEachRootByItsOwnTransform() {
    Kernel<Interval> delay =
        new Kernel<>(
            new Law<>(Shape.POINT, List.of()), new Law<>(Shape.FIXED, List.of(Interval.point(2))));
    LeadingEdge.Mode moved = Lines.ABOVE.convolved(Lines.mode(2, 5), delay);
    Lines.assertNear(moved.p(), 2 * Math.exp(-3), 1e-14);
    Lines.assertNear(moved.q(), 5 * Math.exp(-3.75), 1e-14);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theContinuedModeGrowsMoreSlowlyThanGamma(boolean critical) {
    LeadingEdge edge = Lines.edge(critical);
    double bound = edge.growth(Lines.mode(-1, -2), Interval.point(0.25), 1.3125).hi();
    for (double t = 0; t < 12; t += 0.5) {
      assertThat(Math.exp(0.25 + t) + 2 * second(critical, 0.25 + t).toDouble())
          .isLessThanOrEqualTo(bound * Math.exp(1.3125 * t) * (1 + 1e-15));
    }
    assertThat(edge.growth(Lines.mode(1, 0), Interval.ONE, edge.second().hi()).isDefined())
        .isFalse();
  }

  /**
   * The first cell is [−4, −3.5], where e^ξ is at least 0.0183, and u₂/u₁ at most 0.417 above c*.
   */
  @ParameterizedTest
  @CsvSource({
    "false, 1, 0, 0.018, 1, true",
    "false, 1, 0, 0.019, 1, false",
    "false, 1, 0, 1e-99, 0.99, false",
    "false, 0, 0, 0, 2, false",
    "false, 1, -2.3, 0, 2, true",
    "false, 1, -2.5, 0, 2, false",
    "false, -1e-9, 1, 0, 2, false",
    "true, -3.4, -1, 0, 2, true",
    "true, -3.6, -1, 0, 2, false",
    "true, 1e9, 1e-9, 0, 2, false"
  })
  void aModeExceedsABoundOnlyIfItDoesSoAllTheWayAhead(
      boolean critical, double p, double q, double bound, double decay, boolean expected) {
    assertThat(Lines.edge(critical).exceeds(Lines.mode(p, q), Taylor.within(bound, decay), CELLS))
        .isEqualTo(expected);
  }

  private static Enclosure speed(String c) {
    return new Enclosure(new BigDecimal(c), new BigDecimal(c));
  }

  private static Optional<LeadingEdge> critical(
      EnclosedSystem<Interval> s, Witness.CriticalSpeed w) {
    return Undecided.attempt(
        () -> LeadingEdge.critical(s, Lists.tabulate(s.linear().size(), i -> i), w));
  }
}
