package org.wavecert.theories.tube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wavecert.checks.Models.envelope;
import static org.wavecert.checks.Models.example;
import static org.wavecert.checks.Models.prove;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavecert.candidates.Proof;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Big;
import org.wavecert.checks.Convolution;
import org.wavecert.checks.ExactSpline;
import org.wavecert.checks.Models;
import org.wavecert.checks.Residual;
import org.wavecert.checks.WaveEquations;
import org.wavecert.checks.verdict.Check;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.barrier.Envelope;
import org.wavecert.theories.claim.CandidateError;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.statement.SandwichWitness;
import org.wavecert.theories.statement.SandwichWitness.Profile;

/** The tube's checks on small, made-up splines whose residuals and widths are known. */
class TubeCellsTest {
  private static final double STEP = 0.0625;

  /** On ξ ≥ 5 its barriers are 0 ≤ S ≤ 1 and 0 ≤ I ≤ 13/7. */
  private final Envelope flat = envelope(prove(example("standard-incidence"), "1.5x"));

  private static double[] constant(double value) {
    return IntStream.range(0, 120).mapToDouble(j -> value).toArray();
  }

  private static double[] dented(double value, int from, int to, double dent) {
    double[] c = constant(value);
    Arrays.fill(c, from, to, dent);
    return c;
  }

  private Tube tube(int first, Profile s, Profile i) {
    return Tube.of(flat, new SandwichWitness.Tube(STEP, first, 30, 50, 70, List.of(s, i)))
        .orElseThrow();
  }

  private Tube tube(double[] lowerS, double[] upperS, double[] lowerI, double[] upperI) {
    return tube(160, new Profile(lowerS, upperS), new Profile(lowerI, upperI));
  }

  /** mean + amplitude · sin ξ, which a spline matches to 1e-17. */
  private record Sine(double mean, double amplitude) {
    double[] coefficients(int first, int size) {
      double damping = Math.pow(Math.sin(STEP / 2) / (STEP / 2), 9);
      return IntStream.range(first, first + size)
          .mapToDouble(j -> mean + amplitude * Math.sin(j * STEP) / damping)
          .toArray();
    }

    Big at(Big xi, boolean rough) {
      Big sine =
          rough
              ? Big.of(Math.sin(xi.toDouble()))
              : new Big(BigDecimalMath.sin(xi.value(), new MathContext(50)));
      return Big.of(mean).add(Big.of(amplitude).mul(sine));
    }
  }

  static Stream<Model> oneOfEachKind() {
    return Stream.of(
        example("beddington-deangelis"),
        example("seir"),
        Models.backward(),
        example("two-group-latent", "d_L=0.1", "S0=2", "beta=1"),
        Models.nonlocal("shape = 'triangle', radius = 1", "shape = 'fixed', delay = 0.3"),
        Models.incidence(
            "S * (1 - exp(-I))",
            "contact = { time = { shape = 'uniform', from = 0.1, to = 0.4 } }",
            "latency = { space = { shape = 'uniform', radius = 0.7 } }"));
  }

  /**
   * Inside the barriers the splines are the tube, so each cell's bound is of their own residual.
   */
  @ParameterizedTest(name = "{index}")
  @MethodSource("oneOfEachKind")
  void aCellsSlackIsItsLeastResidual(Model model) {
    Proof proof = prove(model, "1.5x");
    WaveEquations equations = new WaveEquations(model);
    int m = equations.susceptible.size();
    int n = Forms.generalForm(model).names().size();
    BiFunction<Integer, Boolean, Sine> sine =
        (k, up) -> new Sine((up ? 0.5 : 0.2) + 0.03 * k, up ? 0.1 : -0.05);
    int first = 100;
    int size = 260;
    int cell = 150;
    List<Profile> profiles =
        Lists.tabulate(
            n,
            k ->
                new Profile(
                    sine.apply(k, false).coefficients(first, size),
                    sine.apply(k, true).coefficients(first, size)));
    Tube tube =
        Tube.of(envelope(proof), new SandwichWitness.Tube(STEP, first, 50, 10, 20, profiles))
            .orElseThrow();
    Convolution convolution =
        new Convolution(
            new Big(((Speed.Given) proof.findings().speed().orElseThrow()).value()), 0, List.of());
    for (int index = 0; index < 2 * n; index++) {
      int k = index / 2;
      boolean up = index % 2 == 0;
      Function<Boolean, Residual.Profiles> u =
          rough -> (j, x) -> sine.apply(j, (k < m && j >= m) != up).at(x, rough);
      Interval least =
          Stream.of(-0.5, 0.0, 0.5)
              .map(
                  t ->
                      Residual.of(
                              equations,
                              convolution,
                              k,
                              u.apply(false),
                              u.apply(true),
                              Big.of((first + cell + t) * STEP))
                          .over(Big.of(up ? -1 : 1))
                          .interval())
              .reduce(Interval::min)
              .orElseThrow();
      double[] slack = tube.slack(k, up);
      assertThat(slack[cell]).isBetween(least.lo() - 1e-2, least.hi() + 1e-12);
      assertThat(slack[3]).isInfinite();
      assertThat(slack[size - 4]).isInfinite();
      assertThat(new double[] {slack[4], slack[size - 5]}).doesNotContain(Double.POSITIVE_INFINITY);
    }
  }

  @Test
  void splinesBeyondTheBarriersLeaveTheBarriers() {
    Tube tube = tube(constant(-1), constant(2), constant(-1), constant(2));
    assertThat(TubeChecks.of(example("standard-incidence"), Optional.of(tube)))
        .hasSize(6)
        .allMatch(Check::proved);
    assertThat(tube.enclose(1, Interval.point(13)).hi()).isBetween(13.0 / 7, 1.858);
    assertThat(tube.front()).isEmpty();
    assertThat(tube.window()).isEqualTo(Interval.of(210 * STEP, 230 * STEP));
  }

  @ParameterizedTest
  @CsvSource({"0, tube.lower.S", "1, tube.upper.S", "2, tube.lower.I", "3, tube.upper.I"})
  void aDentIntoTheBarriersIsNoSolution(int which, String id) {
    double[][] c = {constant(-1), constant(2), constant(-1), constant(2)};
    Arrays.fill(c[which], 50, 70, 0.5);
    List<Check> checks =
        TubeChecks.of(example("standard-incidence"), Optional.of(tube(c[0], c[1], c[2], c[3])));
    assertThat(checks)
        .filteredOn(check -> !check.proved())
        .extracting(Check::id)
        .containsExactly(id);
    for (int[] end : new int[][] {{0, 9}, {111, 120}}) {
      Arrays.fill(c[which], which % 2 == 0 ? -1 : 2);
      Arrays.fill(c[which], end[0], end[1], 0.5);
      assertThat(tube(c[0], c[1], c[2], c[3]).closed()).isFalse();
    }
  }

  @Test
  void everyLowerFunctionMustBeBelowEveryUpperOne() {
    BiFunction<Double, Double, Boolean> ordered =
        (low, high) -> tube(constant(-1), constant(2), constant(low), constant(high)).ordered();
    assertThat(ordered.apply(0.4, 0.5)).isTrue();
    assertThat(ordered.apply(0.5, 0.4)).isFalse();
    assertThat(ordered.apply(1.9, 3.0)).isFalse();
    assertThat(ordered.apply(-1.0, -0.1)).isFalse();
    assertThat(tube(constant(1.1), constant(2), constant(-1), constant(2)).ordered()).isFalse();
    // Far ahead, the disease-free state is outside the barriers' exponentials.
    Profile idle = new Profile(constant(-1), constant(2));
    assertThat(tube(-2400, idle, new Profile(constant(-1), constant(0))).ordered()).isFalse();
    assertThat(tube(-2400, idle, new Profile(constant(0.1), constant(2))).ordered()).isFalse();
    assertThat(tube(-2400, new Profile(constant(-1), constant(0.9)), idle).ordered()).isFalse();
    assertThat(
            tube(
                    -2400,
                    new Profile(constant(0.9), constant(2)),
                    new Profile(constant(1e-300), constant(0.1)))
                .closed())
        .isTrue();
  }

  @Test
  void theWidthIsTheLargestGapOverTheLeastPeak() {
    Tube tube = tube(constant(0.5), dented(0.6, 70, 120, 0.7), constant(0.25), constant(0.26));
    double last = tube.enclose(0, Interval.point(230.49 * STEP)).width();
    assertThat(tube.front().orElseThrow().width().doubleValue()).isBetween(last / 0.5, 0.41);
    assertThat(tube.scale(1).hi()).isBetween(0.2499, 0.25);
    // Off the mesh, only the barriers are known.
    for (double cell : new double[] {-50, 3.4, 115.6, 500}) {
      assertThat(tube.enclose(0, Interval.point((160 + cell) * STEP))).isEqualTo(Interval.of(0, 1));
    }
    assertThat(tube.enclose(0, Interval.of(200 * STEP, 250 * STEP)).contains(Interval.of(0.5, 0.7)))
        .isTrue();
    Interval across = tube.enclose(0, Interval.of(229.1 * STEP, 229.9 * STEP));
    assertThat(across.contains(tube.enclose(0, Interval.point(229.85 * STEP)).upper())).isTrue();
  }

  @Test
  void aCandidatesErrorIsItsDistanceFromTheFarSide() {
    Tube tube = tube(constant(0.5), constant(0.51), constant(0.25), constant(0.26));
    double[] xi = {1.5, 2, 2.5, 3.5};
    double[][] columns = {{0.5, 0.5, 0.5, 0.5}, {0.25, 0.21, 0.25, 1.25}};
    CandidateError near = CandidateError.of(tube, xi, columns, 12, 0).orElseThrow();
    assertThat(near.compared()).isEqualTo(2);
    assertThat(near.bound().doubleValue()).isBetween(0.2, 0.21);
    assertThat(CandidateError.of(tube, xi, columns, 12, 2).orElseThrow().bound().doubleValue())
        .isBetween(4.0, 4.1);
    assertThat(CandidateError.of(tube, xi, columns, 0, 0)).isEmpty();
    columns[0][0] = Double.NaN;
    assertThat(CandidateError.of(tube, xi, columns, 12, 0)).isEmpty();
  }

  @Test
  void aWitnessOfTheWrongShapeIsNoTube() {
    Profile p = new Profile(constant(0), constant(1));
    List<Profile> two = List.of(p, p);
    assertThat(Tube.of(flat, new SandwichWitness.Tube(STEP, 0, 700, 4, 115, two))).isPresent();
    assertThat(Tube.of(flat, new SandwichWitness.Tube(STEP, 0, 1, 4, 5, two))).isPresent();
    double[] vast = new double[3_000_000];
    assertThat(
            List.of(
                new SandwichWitness.Tube(0, 0, 30, 50, 70, two),
                new SandwichWitness.Tube(-STEP, 0, 30, 50, 70, two),
                new SandwichWitness.Tube(Double.POSITIVE_INFINITY, 0, 30, 50, 70, two),
                new SandwichWitness.Tube(STEP, 0, 0, 50, 70, two),
                new SandwichWitness.Tube(STEP, 0, 701, 50, 70, two),
                new SandwichWitness.Tube(STEP, 0, 30, 3, 70, two),
                new SandwichWitness.Tube(STEP, 0, 30, 50, 50, two),
                new SandwichWitness.Tube(STEP, 0, 30, 50, 116, two),
                new SandwichWitness.Tube(STEP, 0, 30, 50, 70, List.of(p)),
                new SandwichWitness.Tube(
                    STEP, 0, 30, 50, 70, List.of(p, new Profile(constant(0), new double[119]))),
                new SandwichWitness.Tube(
                    STEP, 0, 30, 50, 70, List.of(p, new Profile(new double[119], constant(0)))),
                new SandwichWitness.Tube(
                    STEP, 0, 30, 50, 70, Collections.nCopies(2, new Profile(vast, vast)))))
        .noneMatch(w -> Tube.of(flat, w).isPresent());
    assertThat(
            Tube.of(
                envelope(prove(example("standard-incidence"), "1x")),
                new SandwichWitness.Tube(STEP, 0, 30, 50, 70, two)))
        .isEmpty();
  }

  @Test
  void theTightPartEndsWhereTheTubeOpens() {
    Tube tube = tube(constant(0.5), constant(0.501), constant(0.25), dented(0.2501, 64, 120, 0.5));
    Enclosure tight = tube.tightPart(0.01).orElseThrow();
    assertThat(tight.lo().doubleValue()).isEqualTo(164 * STEP);
    assertThat(tight.hi().doubleValue()).isBetween(219 * STEP, 222 * STEP);
    assertThat(tube.tightPart(2).orElseThrow().hi().doubleValue()).isEqualTo(230 * STEP);
    assertThat(tube.tightPart(0.001)).isEmpty();
  }

  /** Beside a spike the bounds on a convolution and on g are far apart, so their side matters. */
  @ParameterizedTest
  @CsvSource({"0, true", "0, false", "1, true", "1, false"})
  void besideASpikeTheSlackIsBelowTheResidual(int k, boolean up) {
    Profile spiked = new Profile(dented(0.3, 50, 51, 0.5), dented(0.6, 50, 51, 0.4));
    SandwichWitness.Tube w =
        new SandwichWitness.Tube(
            0.25, 40, 30, 50, 70, List.of(new Profile(constant(0.2), constant(0.7)), spiked));
    Tube tube = Tube.of(flat, w).orElseThrow();
    WaveEquations equations = new WaveEquations(example("standard-incidence"));
    Convolution convolution = new Convolution(Big.of(flat.frame().speed().mid()), 0, List.of());
    Residual.Profiles u = (j, x) -> ExactSpline.of(w, j, (k == 0 && j == 1) != up).at(x);
    double[] slack = tube.slack(k, up);
    for (int cell = 44; cell < 80; cell += 2) {
      Residual exact =
          Residual.of(equations, convolution, k, u, u, Big.of(tube.mesh().centre(cell)))
              .over(Big.of(up ? -1 : 1));
      assertThat(slack[cell]).as("cell %d", cell).isLessThanOrEqualTo(exact.interval().hi());
    }
  }

  @Test
  void theSplinesServeFromTheFirstWholeCellToTheLast() {
    double[] ramp = IntStream.range(0, 120).mapToDouble(j -> j / 256.0).toArray();
    Tube tube = tube(ramp, ramp, constant(0.25), constant(0.26));
    for (Interval place :
        List.of(
            Interval.point(4),
            Interval.point(115),
            Interval.of(50.25, 51.25),
            Interval.of(50.75, 51.75))) {
      Interval value = tube.enclose(0, tube.mesh().at(0, place)).mul(Interval.point(256));
      assertThat(value.contains(place)).as("%s holds %s", value, place).isTrue();
      assertThat(value.width()).isLessThan(place.width() + 1e-9);
    }
    assertThat(tube.mesh().centre(8)).isEqualTo(10.5);
  }

  @Test
  void aSampleWhereOnlyTheBarriersAreKnownIsNotProvedNear() {
    Tube tube = tube(constant(0.5), constant(0.51), constant(0.25), constant(0.26));
    double[][] columns = {{0.5, 0.9}, {0.25, 1.5}};
    CandidateError error =
        CandidateError.of(tube, new double[] {1.5, 50}, columns, 12, 0).orElseThrow();
    assertThat(error.bound()).isLessThan(new BigDecimal("0.1"));
    assertThat(error.notWithin(BigDecimal.ONE)).isEqualTo(1);
    assertThat(error.within(BigDecimal.ONE)).isEqualTo(Verdict.UNDECIDED);
    assertThat(error.within(BigDecimal.TEN)).isEqualTo(Verdict.PROVED);
  }

  @Test
  void aCandidateIsRefutedOnlyByTheNearSide() {
    Tube tube = tube(constant(0.5), constant(0.51), constant(0.25), constant(0.26));
    double[] xi = {1.5, 2, 2.5, 3.5};
    double[][] columns = {{0.5, 0.5, 0.5, 0.5}, {0.25, 0.21, 0.25, 0.25}};
    CandidateError error = CandidateError.of(tube, xi, columns, 12, 0).orElseThrow();
    assertThat(List.of(error.least().sample(), error.least().compartment())).containsExactly(1, 1);
    assertThat(List.of(error.most().sample(), error.most().compartment())).containsExactly(1, 1);
    assertThat(error.least().bound()).isPositive().isLessThanOrEqualTo(0.04 / 0.26);
    assertThat(error.within(BigDecimal.valueOf(0.99 * error.least().bound())))
        .isEqualTo(Verdict.REFUTED);
    assertThat(error.within(new BigDecimal("0.19"))).isEqualTo(Verdict.UNDECIDED);
    assertThat(error.within(error.bound())).isEqualTo(Verdict.PROVED);
    assertThat(error.notWithin(new BigDecimal("0.19")))
        .isEqualTo(error.notWithin(error.bound()) + 1);

    columns[0][3] = -7;
    CandidateError behind = CandidateError.of(tube, xi, columns, 12, 0).orElseThrow();
    assertThat(behind.bound()).isEqualTo(error.bound());
    assertThat(behind.within(BigDecimal.ONE)).isEqualTo(Verdict.REFUTED);
  }
}
