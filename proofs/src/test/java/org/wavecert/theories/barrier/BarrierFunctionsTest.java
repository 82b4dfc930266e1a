package org.wavecert.theories.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wavecert.checks.Models.envelope;
import static org.wavecert.checks.Models.example;
import static org.wavecert.checks.Models.prove;
import static org.wavecert.checks.Models.withConstants;
import static org.wavecert.checks.Models.witness;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavecert.candidates.Proof;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Big;
import org.wavecert.checks.Models;
import org.wavecert.checks.PaperBarriers;
import org.wavecert.checks.verdict.Check;
import org.wavecert.interval.Interval;
import org.wavecert.theories.findings.Shown;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.statement.SandwichWitness.Barriers;

/** Sharper than the verdicts: each enclosure of a barrier or a residual holds the papers' value. */
class BarrierFunctionsTest {
  private static final String KERNELS =
      """
      contact = { space = { shape = 'uniform', radius = 1 } }
      latency = { time = { shape = 'uniform', from = 0.5, to = 1 } }
      """;

  /** With point kernels, so that an enclosure at a point is thin. */
  static Stream<Supplier<Proof>> local() {
    return Stream.of(
        () -> prove(example("beddington-deangelis"), "1.2"),
        () -> prove(example("standard-incidence"), "1x"),
        () -> prove(example("beddington-deangelis"), "1x"),
        () ->
            prove(withConstants(example("standard-incidence"), "rho0=4.6 L=1 alpha=0.2 A=2"), "1x"),
        () -> prove(withConstants(example("seir"), "M=1.5 zeta[1]=1 zeta[2]=3"), "1.2x"),
        () -> prove(withConstants(Models.backward(), "M=1.5 zeta[1]=1 zeta[2]=30"), "1.2x"),
        () -> prove(example("two-group-recruitment"), "1.2x"));
  }

  static Stream<Supplier<Proof>> spread() {
    return Stream.of(
        () -> prove(example("two-group-latent"), "1.2x"),
        () -> prove(example("nonlocal-delay"), "1.2x"),
        () ->
            prove(
                withConstants(
                    Models.nonlocal(
                        "shape = 'triangle', radius = 3", "shape = 'fixed', delay = 0.2"),
                    "rho0=12 L=6"),
                "1x"),
        () -> prove(Models.incidence("S * I / (1 + I)", KERNELS), "1.5x"),
        BarrierFunctionsTest::narrowHump);
  }

  /** Ī only just meets its cap, so the kernel reaches to where ρ₀t e^{λ*ξ} is below it again. */
  private static Proof narrowHump() {
    Model model =
        Models.incidence(
            "S * I / (1 + I)", "contact = { space = { shape = 'uniform', radius = 4 } }");
    InfectedBarriers usual = envelope(prove(model, "1x")).infected();
    double least = Math.E * usual.decay().hi() * usual.cap().orElseThrow().hi();
    return prove(withConstants(model, "rho0=" + Models.rounded(1.01 * least)), "1x");
  }

  private static PaperBarriers paper(Proof proof) {
    return new PaperBarriers(proof.findings(), witness(proof, Barriers.class));
  }

  /** Those that need a cover, but for the order, and those that hold by an identity. */
  private static List<Inequality> residuals(Envelope envelope) {
    return Stream.concat(
            envelope.inequalities().stream(), envelope.identities(Interval.ONE).stream())
        .filter(inequality -> !inequality.id().equals("barrier.order"))
        .toList();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource({"local", "spread"})
  void residualsAreEnclosed(Supplier<Proof> search) {
    Proof proof = search.get();
    PaperBarriers paper = paper(proof);
    List<String> names = Forms.generalForm(proof.findings().model()).names();
    List<Inequality> residuals = residuals(envelope(proof));
    assertThat(residuals).hasSize(2 * names.size());
    for (Inequality inequality : residuals) {
      for (double distance : new double[] {0.01, 0.7, 3 * inequality.length()}) {
        double xi = inequality.corner().lo() - distance;
        Big x = new Big(new BigDecimal(xi));
        Interval truth =
            paper
                .residual(inequality.id(), names, x)
                .over(paper.scale(inequality.id(), names, x))
                .interval();
        for (Interval cell :
            List.of(
                Interval.point(xi),
                Interval.of(xi - 0.3, xi),
                Interval.of(xi, xi + distance),
                Interval.of(Double.NEGATIVE_INFINITY, xi))) {
          Interval enclosure = inequality.residual(cell, 48);
          assertThat(enclosure.intersect(truth).isDefined())
              .as("%s on %s: %s holds %s", inequality.id(), cell, enclosure, truth)
              .isTrue();
        }
      }
    }
  }

  /** At a double root λ* has only half the digits of c*. */
  private static double sharpness(Proof proof) {
    return envelope(proof).infected() instanceof Critical ? 1e-4 : 1e-8;
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("local")
  void atAPointTheyAreThin(Supplier<Proof> search) {
    Proof proof = search.get();
    for (Inequality inequality : residuals(envelope(proof))) {
      for (double distance : new double[] {0.01, 0.7}) {
        Interval value =
            inequality.residual(
                Interval.point(inequality.corner().lo() - distance), Inequality.MAX_BINS);
        assertThat(value.width())
            .as(inequality.id())
            .isLessThan(sharpness(proof) * Math.max(1, value.mag()));
      }
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("local")
  void theFunctionsAreThePapers(Supplier<Proof> search) {
    Proof proof = search.get();
    PaperBarriers paper = paper(proof);
    for (int k = 0; k < Forms.generalForm(proof.findings().model()).names().size(); k++) {
      for (double corner : paper.corners()) {
        for (double xi : new double[] {corner - 4, corner - 0.1, corner + 0.1}) {
          Interval between = envelope(proof).between(k, Interval.point(xi));
          double lower = paper.lower(k, Big.of(xi), false).toDouble();
          double upper = paper.upper(k, Big.of(xi), false).toDouble();
          double slack = sharpness(proof) * upper;
          assertThat(Math.min(lower, upper) - between.lo()).isBetween(0.0, slack);
          assertThat(between.hi() - Math.max(lower, upper)).isBetween(0.0, slack);
        }
      }
    }
  }

  @Test
  void theOrderIsTheRoomUnderTheCap() {
    Proof proof =
        prove(withConstants(example("beddington-deangelis"), "epsilon=0.1 M=0.001"), "1.2");
    Inequality order = envelope(proof).inequalities().get(2);
    Big xi = Big.of(order.corner().lo() - 3);
    double room = paper(proof).residual(order.id(), List.of("S", "I"), xi).value().toDouble();
    assertThat(room).isNegative();
    assertThat(order.residual(Interval.point(xi.toDouble()), 1).mid())
        .isCloseTo(room, within(-1e-9 * room));
    assertThat(order.length() * envelope(proof).infected().decay().mid())
        .isCloseTo(1, within(1e-9));
  }

  /** A search steps by these lengths, and a report draws a few of them. */
  @Test
  void aResidualsLengthIsThatOfItsSlowestExponential() {
    Envelope above = envelope(prove(withConstants(example("sir"), "epsilon=0.125"), "2x"));
    assertThat(above.infected().length()).isEqualTo(8);
    Envelope at =
        envelope(prove(withConstants(example("standard-incidence"), "alpha=0.125"), "1x"));
    assertThat(at.infected().length()).isEqualTo(8);
  }

  @Test
  void theUpperBranchEndsWhereItMeetsTheCap() {
    InfectedBarriers infected = envelope(prove(example("beddington-deangelis"), "1.2")).infected();
    double end = infected.upperEnd().orElseThrow().mid();
    double cap = infected.cap().orElseThrow().mid();
    assertThat(infected.upper(0, Interval.point(end - 1)).mid())
        .isCloseTo(cap * Math.exp(-infected.decay().mid()), within(1e-9));
  }

  /** At its corner S̲ has the slope −α(S⁰ − floor), and here no other corner is as blunt. */
  @Test
  void theLeastJumpInSlopeIsReported() {
    Proof proof =
        prove(withConstants(example("nonlocal-delay", "S0=0.25", "beta=8"), "alpha=0.001"), "2x");
    double level = envelope(proof).frame().level(0).mid();
    Check corners = proof.findings().check("barrier.corners").orElseThrow();
    assertThat(Shown.evidence(corners).get("least jump in slope").lo().doubleValue())
        .isCloseTo(0.001 * (level - envelope(proof).susceptible().floor().mid()), within(1e-15));
  }
}
