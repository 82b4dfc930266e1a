package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.candidates.BoxProver;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.candidates.SweepProver;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.verdict.Check;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ProvedBox;
import org.wavecert.theories.ProvedBox.Answer;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.range.LaneBounds;
import org.wavecert.theories.range.Lanes;
import org.wavecert.theories.range.Variation;
import org.wavecert.theories.statement.Tolerance;

class ProvedBoxTest {
  private static Enclosure between(double lo, double hi) {
    return new Enclosure(BigDecimal.valueOf(lo), BigDecimal.valueOf(hi));
  }

  private static Variation vary(Model model, String name) {
    return new Variation(model, List.of(List.of(name)));
  }

  private static Optional<ProvedBox> box(Model model, String name, double lo, double hi) {
    return ProvedBox.of(vary(model, name), List.of(between(lo, hi)));
  }

  private static Model at(Model model, String name, BigDecimal value) {
    return model.with(Map.of(name, new Parameter.Fixed(Expr.of(value))));
  }

  private static List<List<BigDecimal>> line(double lo, double hi, int count) {
    return Lists.tabulate(count, k -> List.of(Models.rounded(lo + (hi - lo) * k / (count - 1))));
  }

  private static List<Optional<Answer>> sweep(
      Model model, String name, List<List<BigDecimal>> points) {
    Enclosure extent = new Enclosure(points.get(0).get(0), points.get(points.size() - 1).get(0));
    return new BoxProver(new SweepProver(model), vary(model, name), List.of(extent), 1 << 12)
        .certify(points);
  }

  private static void assertOverlap(Optional<Enclosure> quick, Optional<Enclosure> alone) {
    assertThat(quick.isPresent()).isEqualTo(alone.isPresent());
    quick.ifPresent(
        own -> {
          assertThat(own.lo()).isLessThanOrEqualTo(alone.orElseThrow().hi());
          assertThat(own.hi()).isGreaterThanOrEqualTo(alone.orElseThrow().lo());
          assertThat(own.relativeWidth()).isLessThan(1e-12);
        });
  }

  @ParameterizedTest
  @CsvSource({
    "two-group-latent, tau, 0.1, 4",
    "two-group-recruitment, tau, 0, 3",
    "beddington-deangelis, tau, 0.05, 3",
    "exact-threshold, beta, 0.01, 1",
    "nonlocal-delay, beta, 0.1, 6",
    "host-vector, bites, 0.01, 1",
    "seir, alpha, 0, 2",
    "systems/two-group-latent, r, 0.2, 9",
    "systems/laplace, beta, 0.1, 9",
    "systems/fisher, r, 0.1, 9",
    "systems/sirs, beta, 0.1, 2",
    "systems/svir, alpha, 0.01, 2",
    "systems/second-strain, beta2, 1, 5",
    "systems/foxes, beta, 10, 200",
    "systems/mosquito-wind, wind, 0.1, 0.9"
  })
  void aBoxGivesWhatEachPointGivesAlone(String example, String name, double lo, double hi) {
    Model model = Models.example(example);
    List<List<BigDecimal>> points = line(lo, hi, 100);
    List<Optional<Answer>> answers = sweep(model, name, points);
    assertThat(
            answers.stream()
                .flatMap(Optional::stream)
                .flatMap(a -> a.wave(Optional.empty()).stream()))
        .hasSizeGreaterThan(96);
    SweepProver prover = new SweepProver(model);
    for (int k = 0; k < 100; k += 33) {
      Answer answer = answers.get(k).orElseThrow();
      for (String factor : List.of("0.5", "1", "2")) {
        SpeedChoice choice = new SpeedChoice.Multiple(new BigDecimal(factor));
        Optional<Wave> wave = answer.wave(choice.resolve(answer.critical()));
        if (wave.isPresent()) {
          Findings alone = prover.certify(at(model, name, points.get(k).get(0)), choice);
          assertThat(wave).contains(alone.wave());
          assertThat(alone.checks()).allMatch(Check::proved);
          assertOverlap(answer.r0(), alone.quantity(Quantity.R0));
          assertOverlap(answer.critical(), alone.quantity(Quantity.C_STAR));
        }
      }
    }
  }

  /** At the longest delays of host-vector, the tightest bounds fail. */
  @ParameterizedTest
  @CsvSource({"seir, alpha, 0.1, 2", "host-vector, tau, 1, 12", "systems/laplace, beta, 2, 30"})
  void theEnclosuresAreNearlyAsNarrowAsThoseOfTheFullSearch(
      String example, String name, double lo, double hi) {
    Model model = Models.example(example);
    List<List<BigDecimal>> points = line(lo, hi, 20);
    Findings alone = new SweepProver(model).certify(at(model, name, points.get(19).get(0)));
    assertThat(
            Stream.concat(
                Stream.of(alone.quantity(Quantity.R0), alone.quantity(Quantity.C_STAR)),
                sweep(model, name, points).stream()
                    .map(Optional::orElseThrow)
                    .flatMap(answer -> Stream.of(answer.r0(), answer.critical()))))
        .allMatch(enclosure -> enclosure.orElseThrow().relativeWidth() < 2e-13);
  }

  @Test
  void theEnclosuresHoldTheOraclesValues() {
    Random random = new Random(18);
    int speeds = 0;
    for (int round = 0; round < 12; round++) {
      Model model = Models.random(random, 1.3);
      List<String> names = List.copyOf(model.parameters().keySet());
      String name = names.get(random.nextInt(names.size()));
      double value = model.constants().value(Expr.name(name), Interval.ARITHMETIC).mid();
      List<List<BigDecimal>> points = line(0.9 * value, value, 8);
      Optional<Answer> answer = sweep(model, name, points).get(6);
      if (answer.isPresent()) {
        Model point = at(model, name, points.get(6).get(0));
        Truth truth = new Truth(point);
        assertThat(answer.get().r0().orElseThrow().contains(truth.rho(Big.ZERO, Big.ZERO).value()))
            .isTrue();
        if (answer.get().critical().isPresent()) {
          Enclosure c = answer.get().critical().get();
          Enclosure lambda =
              Models.prove(point, "").findings().quantity(Quantity.LAMBDA_STAR).orElseThrow();
          Big[] tangency =
              truth.tangency(Big.of(lambda.lo().doubleValue()), Big.of(c.lo().doubleValue()));
          assertThat(c.contains(tangency[1].value())).isTrue();
          speeds++;
        }
      }
    }
    assertThat(speeds).isGreaterThan(7);
  }

  @Test
  void anAnswerDependsOnlyOnItsOwnRun() {
    Model model = Models.example("two-group-latent");
    List<List<BigDecimal>> points = line(1, 4, 3 * BoxProver.RUN);
    BoxProver prover =
        new BoxProver(
            new SweepProver(model), vary(model, "tau"), List.of(between(1, 4)), points.size());
    List<Optional<Answer>> whole = prover.certify(points).subList(BoxProver.RUN, 150);
    List<Optional<Answer>> part = prover.certify(points.subList(BoxProver.RUN, 150));
    assertThat(Lists.map(part, a -> a.map(x -> List.of(x.r0(), x.critical()))))
        .isEqualTo(Lists.map(whole, a -> a.map(x -> List.of(x.r0(), x.critical()))));
  }

  /** Θ = λ² − cλ + β − 1. So R0 = β, and at β = 2 there are c* = 2 and λ* = 1. */
  private static final Model SIR = Models.example("sir");

  private static Lanes lane(double value) {
    return Lanes.of(1, k -> Interval.point(value));
  }

  private static Optional<ProvedBox.Reproductions> r0(
      double lo, double loVector, double hi, double hiVector) {
    return Optional.of(
        new ProvedBox.Reproductions(
            List.of(between(lo, hi)), List.of(lane(loVector)), List.of(lane(hiVector))));
  }

  /** From lo, hi, the scale, and each probe's λ and vector. */
  private static Optional<ProvedBox.CriticalSpeeds> speed(double... x) {
    List<LaneBounds.Probe> p =
        Lists.tabulate(
            4, k -> new LaneBounds.Probe(lane(x[3 + 2 * k]), List.of(lane(x[4 + 2 * k]))));
    return Optional.of(
        new ProvedBox.CriticalSpeeds(
            List.of(between(x[0], x[1])),
            new LaneBounds.Probes(List.of(lane(x[2])), p.get(0), p.get(1), p.get(2), p.get(3))));
  }

  private static final double[] HONEST = {1.9, 2.1, 1, 0.8, 1, 0.95, 1, 1.1, 1, 1, 1};

  private static ProvedBox.Points point(
      Model model, String name, double lo, double hi, double value) {
    return box(model, name, lo, hi).orElseThrow().at(List.of(List.of(BigDecimal.valueOf(value))));
  }

  private static ProvedBox.Points sir(double beta) {
    return point(SIR, "beta", 0.25, 3, beta);
  }

  @Test
  void honestWitnessesAnswerInsideTheBoxAlone() {
    Answer answer = sir(2).check(r0(1.9, 1, 2.1, 1), speed(HONEST)).get(0).orElseThrow();
    assertThat(answer.wave(Optional.empty())).contains(Wave.EXISTS);
    assertThat(answer.wave(Optional.of(new Speed.Given(new BigDecimal("2.2")))))
        .contains(Wave.EXISTS);
    assertThat(answer.wave(Optional.of(new Speed.Given(new BigDecimal("1.8")))))
        .contains(Wave.NONE);
    assertThat(answer.wave(Optional.of(new Speed.Given(new BigDecimal("2.05"))))).isEmpty();
    assertThat(answer.wave(Optional.of(new Speed.Critical()))).contains(Wave.EXISTS);
    assertThat(answer.isWhole()).isTrue();
    assertThat(point(SIR, "beta", 2.001, 3, 2).check(r0(1.9, 1, 2.1, 1), speed(HONEST)).get(0))
        .isEmpty();
    assertThat(sir(2).check(r0(1.9, 1, 2.1, 1), Optional.empty()).get(0)).isEmpty();
    assertThat(sir(2).check(Optional.empty(), speed(HONEST)).get(0)).isEmpty();
    assertThat(sir(0.5).check(Optional.empty(), Optional.empty()).get(0)).isEmpty();
  }

  @Test
  void judgesAValueOfTheUsers() {
    Answer answer = sir(0.5).check(r0(0.499, 1, 0.501, 1), speed(HONEST)).get(0).orElseThrow();
    Tolerance tolerance = new Tolerance(new BigDecimal("0.01"), true);
    Optional<BigDecimal> half = Optional.of(new BigDecimal("0.5"));
    assertThat(answer.wave(Optional.of(new Speed.Given(BigDecimal.TEN)))).contains(Wave.NONE);
    assertThat(answer.agrees(Quantity.R0, half, tolerance)).isEqualTo(Verdict.PROVED);
    assertThat(answer.agrees(Quantity.R0, Optional.of(BigDecimal.ONE), tolerance))
        .isEqualTo(Verdict.REFUTED);
    assertThat(answer.agrees(Quantity.C_STAR, half, tolerance)).isEqualTo(Verdict.REFUTED);
    assertThat(answer.agrees(Quantity.C_STAR, Optional.empty(), tolerance))
        .isEqualTo(Verdict.PROVED);
    assertThat(answer.agrees(Quantity.LAMBDA_STAR, Optional.empty(), tolerance))
        .isEqualTo(Verdict.UNDECIDED);
  }

  @ParameterizedTest
  @CsvSource({
    "2, 2.1, 1, 2.2, 1", "2, 1.8, 1, 1.9, 1", "2, 2.1, -1, 2.2, 1", "2, 1.8, 1, 1.9, -1",
    "2, 2.1, 0, 2.2, 1", "2, 0.4, 1, 0.6, 1", "2, 0.9, 1, 2.1, 1", "0.5, 0.4, 1, 1.1, 1",
    "0.5, 0.6, 1, 0.7, 1", "0.5, 0.3, 1, 0.4, 1", "1, 1, 1, 1, 1"
  })
  void aFalseOrOpenR0GivesNoAnswer(
      double beta, double lo, double loVector, double hi, double hiVector) {
    assertThat(sir(beta).check(r0(lo, loVector, hi, hiVector), speed(HONEST)).get(0)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "too high, 2.01 2.1 1 0.8 1 1 1 1.2 1 1 1",
    "too low, 1.9 1.99 1 0.8 1 0.95 1 1.1 1 1 1",
    "a negative vector above, 1.9 1.99 1 0.8 1 0.95 1 1.1 1 1 -1",
    "all to the left, 2.01 2.1 1 0.1 1 0.2 1 0.3 1 1 1",
    "all to the right, 2.01 2.1 1 2.1 1 2.2 1 2.3 1 1 1",
    "a dip on the left, 2.01 2.1 1 0.1 1 1.5 1 1.6 1 1 1",
    "a dip on the right, 2.01 2.1 1 0.4 1 0.5 1 1.9 1 1 1",
    "the left probe on the right, 2.01 2.1 1 2.3 1 2.2 1 2.3 1 1 1",
    "the right probe on the left, 2.01 2.1 1 0.1 1 0.2 1 0.1 1 1 1",
    "a negative λ, -3 -2.5 1 -2 1 -1 1 1 1 -1 1"
  })
  void aFalseSpeedGivesNoAnswer(String fault, String numbers) {
    double[] x = Stream.of(numbers.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(sir(2).check(r0(1.9, 1, 2.1, 1), speed(x)).get(0)).as(fault).isEmpty();
  }

  /** Many lanes, each with other witnesses. Two rows let a vector or a scale mix its signs. */
  @Test
  void whatRandomWitnessesProveIsTrue() {
    Model model = Models.example("two-group-latent");
    Findings known = Models.prove(model, "").findings();
    Enclosure trueR0 = known.quantity(Quantity.R0).orElseThrow();
    Enclosure trueSpeed = known.quantity(Quantity.C_STAR).orElseThrow();
    double lambda = known.quantity(Quantity.LAMBDA_STAR).orElseThrow().lo().doubleValue();
    int count = 20_000;
    Random random = new Random(18);
    DoubleFunction<Lanes> near =
        x ->
            Lanes.of(
                count,
                k -> Interval.point(random.nextInt(12) > 0 ? x : x * 3 * random.nextGaussian()));
    Supplier<List<Lanes>> vector = () -> List.of(near.apply(1), near.apply(1));
    Function<Enclosure, List<Enclosure>> claims =
        truth ->
            Lists.tabulate(
                count,
                k -> {
                  double lo = truth.lo().doubleValue() * (0.8 + 0.3 * random.nextDouble());
                  return between(lo, lo * 1.15);
                });
    List<LaneBounds.Probe> p =
        Lists.map(
            List.of(0.8, 0.97, 1.15, 1.0),
            x -> new LaneBounds.Probe(near.apply(x * lambda), vector.get()));
    List<Answer> answers =
        box(model, "tau", 0.5, 2)
            .orElseThrow()
            .at(Collections.nCopies(count, List.of(BigDecimal.ONE)))
            .check(
                Optional.of(
                    new ProvedBox.Reproductions(claims.apply(trueR0), vector.get(), vector.get())),
                Optional.of(
                    new ProvedBox.CriticalSpeeds(
                        claims.apply(trueSpeed),
                        new LaneBounds.Probes(
                            vector.get(), p.get(0), p.get(1), p.get(2), p.get(3)))))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    assertThat(answers)
        .hasSizeGreaterThan(200)
        .allMatch(
            a ->
                a.r0().orElseThrow().contains(trueR0)
                    && a.critical().orElseThrow().contains(trueSpeed));
  }

  @ParameterizedTest
  @CsvSource({
    "a negative rate, sir, gamma, -1, 1, 0.5",
    "reducible at one end, seir, sigma, 0, 1, 0.1",
    "nothing moves at one end, systems/fisher, d, 0, 1, 0.1",
    "a survival above 1, two-group-recruitment, survival[1], 0.5, 1.5, NaN",
    "not cooperative in part, systems/seir-population, sigma, -1, 1, 0.1",
    "a state that Newton's method finds, systems/second-strain, beta1, 2, 2.01, NaN"
  })
  void aBoxNeedsTheStandingConditionsAtEachPoint(
      String fault, String example, String name, double lo, double hi, double good) {
    Model model = Models.example(example);
    assertThat(box(model, name, lo, hi)).as(fault).isEmpty();
    assertThat(Double.isNaN(good) || box(model, name, good, hi).isPresent())
        .as("its twin")
        .isTrue();
  }

  /** The guess g reaches S = 1 from near 1, and S = 3 from near 3. */
  @ParameterizedTest
  @CsvSource({"beta, true", "d, true", "g, false", "shift_of_top, false", "top, false"})
  void aStateThatIsSolvedForServesOnlyIfNoRangeEntersIt(String name, boolean serves) {
    Model model =
        Models.parse(
            """
            model = "system"
            infected = ["I"]
            parameters = { beta = 3, d = 1, g = 1.1, shift_of_top = 1, top = "2 + shift_of_top" }
            ahead = { S = "g" }
            [equations]
            S = "d * dxx(S) - (S - 1) * (S - 2) * (S - top) - beta * S * I"
            I = "dxx(I) + new(beta * S * I) - I"
            """);
    double value = model.constants().value(Expr.name(name), Interval.ARITHMETIC).mid();
    assertThat(box(model, name, value, value + 0.001).isPresent()).isEqualTo(serves);
    assertThat(box(model, name, value, value)).as("its twin").isPresent();
  }

  @Test
  void aHypothesisThatFailsInPartOfTheBoxSettlesNothing() {
    Model groups = Models.example("two-group-recruitment");
    assertThat(box(groups, "d_S[1]", 0.04, 1).orElseThrow().answers(true)).isTrue();
    assertThat(box(groups, "d_S[1]", 0.039, 1).orElseThrow().answers(true)).isFalse();

    // With k > 0 it outgrows its tangent, so a wave can exist although R0 < 1.
    Model bistable = Models.incidence("S * I * (1 + (k - 1) * I / (1 + I))");
    for (boolean grows : List.of(true, false)) {
      assertThat(box(bistable, "k", 0.5, 1.5).orElseThrow().answers(grows)).isFalse();
    }
    assertThat(
            box(Models.incidence("S * I / (1 + k * I)"), "k", 0.5, 1.5).orElseThrow().answers(true))
        .isTrue();
  }

  private static final Model ALLEE =
      Models.parse(
          """
      model = "system"
      infected = ["u"]
      parameters = { r = 1, a = -1 }
      equations = { u = "dxx(u) + u * (r + a * u - u^2)" }
      ahead = { u = 0 }
      """);

  @Test
  void withoutR0TheWholeBoxMustLieOnOneSide() {
    ProvedBox both = box(ALLEE, "r", -1, 1).orElseThrow();
    assertThat(both.hasReproductionNumber()).isFalse();
    assertThat(both.answers(true) || both.answers(false)).isFalse();
    assertThat(point(ALLEE, "r", -1, 1, 1).check(r0(1.9, 1, 2.1, 1), speed(HONEST)).get(0))
        .isEmpty();

    Answer grows =
        point(ALLEE, "r", 0.5, 1, 1).check(r0(0.4, 1, 0.6, 1), speed(HONEST)).get(0).orElseThrow();
    assertThat(grows.r0()).isEmpty();
    assertThat(grows.critical()).contains(between(1.9, 2.1));
    assertThat(point(ALLEE, "r", 0.5, 1, 1).check(Optional.empty(), Optional.empty()).get(0))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"-2, -1, NONE", "1, 2, NOT_COVERED", "-2, 1, "})
  void withoutGrowthTheShapeDecides(double lo, double hi, Wave expected) {
    Model dying = at(ALLEE, "r", new BigDecimal("-0.1"));
    assertThat(
            point(dying, "a", lo, hi, hi)
                .check(Optional.empty(), Optional.empty())
                .get(0)
                .flatMap(a -> a.wave(Optional.empty())))
        .isEqualTo(Optional.ofNullable(expected));
  }

  @Test
  void aModelWithRangesHasNoPoints() {
    assertThatThrownBy(() -> vary(Models.withRange(SIR, "gamma", "1", "2"), "beta"))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
