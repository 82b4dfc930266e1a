package org.wavecert.theories.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wavecert.checks.Models.decimals;
import static org.wavecert.checks.Models.example;
import static org.wavecert.checks.Models.forged;
import static org.wavecert.checks.Models.prove;
import static org.wavecert.checks.Models.verdict;
import static org.wavecert.checks.Models.withConstants;
import static org.wavecert.checks.Models.witness;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.candidates.Proof;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Models;
import org.wavecert.checks.PaperBarriers;
import org.wavecert.checks.logic.Application;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.interval.Interval;
import org.wavecert.theories.Checker;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.general.GeneralFormTheory;
import org.wavecert.theories.statement.SandwichWitness.Barriers;
import org.wavecert.theories.statement.SandwichWitness.Cover;
import org.wavecert.theories.statement.SandwichWitness.Failure;
import org.wavecert.theories.statement.TheoryKind;

/** The upper and lower solution inequalities, against the papers' own form of them. */
class BarriersTest {
  private static final Model BEDDINGTON = example("beddington-deangelis");

  private static Proof fast() {
    return prove(BEDDINGTON, "1.2");
  }

  private static Proof critical() {
    return prove(example("standard-incidence"), "1x");
  }

  /** A proof for random parameters whose constants are the search's own, each moved at random. */
  private static Optional<Proof> randomProof(Random random) {
    Model model = Models.random(random, 2);
    String speed =
        Forms.family(model).scalars().size() > 1 && random.nextBoolean()
            ? "1x"
            : List.of("1.05x", "1.3x", "3x").get(random.nextInt(3));
    Proof honest = prove(model, speed);
    if (GeneralFormTheory.envelope(honest.findings()).isEmpty()) {
      return Optional.empty();
    }
    Map<String, Expr> constants = new HashMap<>();
    new TreeMap<>(witness(honest, Barriers.class).constants())
        .forEach(
            (name, value) -> {
              double spread = name.matches("M|A|L") ? 4 : 1.3;
              constants.put(
                  name,
                  Expr.of(
                      Models.rounded(
                          value.doubleValue() * Math.pow(spread, 1.5 * random.nextDouble() - 1))));
            });
    return Optional.of(prove(Forms.withBarriers(model, constants), speed))
        .filter(p -> GeneralFormTheory.envelope(p.findings()).isPresent());
  }

  @net.jqwik.api.Property(tries = 30, seed = "1")
  void whatIsProvedHoldsAndWhatIsRefutedFails(@ForAll long seed) {
    Random random = new Random(seed);
    Optional<Proof> proof = randomProof(random);
    Assume.that(proof.isPresent());
    Findings findings = proof.get().findings();
    new PaperBarriers(findings, witness(proof.get(), Barriers.class))
        .assertVerdicts(findings, random, 3);
    findings.checks().stream()
        .filter(c -> c.id().startsWith("barrier.lower"))
        .forEach(c -> Statistics.collect(c.verdict()));
    Statistics.coverage(
        coverage -> {
          coverage.check(Verdict.PROVED).count(n -> n >= 20);
          coverage.check(Verdict.REFUTED).count(n -> n >= 5);
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      beddington-deangelis  | 1.2  | alpha=0.2 A=5 epsilon=0.1 M=5 | barrier.lower.I  | PROVED
      beddington-deangelis  | 1.2  | alpha=0.2 A=5 epsilon=0.1 M=2 | barrier.lower.I  | REFUTED
      beddington-deangelis  | 1.2  | alpha=0.2 A=5 epsilon=0.1 M=1 | barrier.lower.I  | REFUTED
      beddington-deangelis  | 1.2  | alpha=0.2 A=5 epsilon=0.3     | barrier.lower.I  | REFUTED
      beddington-deangelis  | 1.2  | alpha=0.2 A=0.1               | barrier.lower.S  | REFUTED
      beddington-deangelis  | 1.2  | alpha=1.5 A=1000              | barrier.lower.S  | REFUTED
      beddington-deangelis  | 1.2  | epsilon=0.1 M=0.001           | barrier.order    | REFUTED
      two-group-recruitment | 1.2x | zeta[1]=1 zeta[2]=1e-6        | barrier.lower.I2 | REFUTED
      standard-incidence    | 1x   | L=0.1                         | barrier.lower.I  | REFUTED
      standard-incidence    | 1x   | rho0=0.1                      | barrier.order    | REFUTED
      """)
  void aUsersConstantsAreJudged(
      String name, String speed, String constants, String id, Verdict expected) {
    Proof proof = prove(withConstants(example(name), constants), speed);
    assertThat(verdict(proof.findings(), id)).isEqualTo(expected);
    assertThat(proof.findings().theorems())
        .filteredOn(a -> a.theorem().name().label().equals("sandwich"))
        .extracting(Application::verdict)
        .containsExactly(expected);
    if (GeneralFormTheory.envelope(proof.findings()).isPresent()) {
      new PaperBarriers(proof.findings(), witness(proof, Barriers.class))
          .assertVerdicts(proof.findings(), new Random(1), 2);
    }
  }

  private static Barriers covering(Barriers w, List<Cover> covers, List<Failure> failures) {
    return new Barriers(w.constants(), w.cap(), w.meet(), covers, failures);
  }

  @Test
  void noCoverProvesAFalseInequality() {
    // It fails only on about −21.6 < ξ < −6.9.
    Proof proof = prove(withConstants(BEDDINGTON, "alpha=0.2 A=5 epsilon=0.1 M=2"), "1.2");
    Barriers w = witness(proof, Barriers.class);
    double[] fine = IntStream.range(0, 400).mapToDouble(k -> -62 + 0.1 * k).toArray();
    for (double[] breakpoints :
        List.of(
            new double[0],
            fine,
            new double[] {-60, 0},
            new double[] {-60, Double.NaN},
            new double[] {-60, Double.NEGATIVE_INFINITY},
            new double[] {Double.POSITIVE_INFINITY})) {
      assertThat(
              verdict(
                  forged(
                      proof,
                      covering(
                          w, List.of(new Cover("barrier.lower.I", 1, breakpoints)), List.of())),
                  "barrier.lower.I"))
          .isEqualTo(Verdict.UNDECIDED);
    }
    // Nor do the witness's own good constants stand in for the user's.
    assertThat(verdict(forged(proof, witness(fast(), Barriers.class)), "barrier.lower.I"))
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void aTrueInequalityNeedsItsCoverAndCannotBeRefuted() {
    for (Proof proof : List.of(fast(), critical())) {
      assertThat(proof.findings().checks()).allMatch(Check::proved);
      Barriers w = witness(proof, Barriers.class);
      for (Cover cover : w.covers()) {
        List<Cover> others = w.covers().stream().filter(other -> other != cover).toList();
        assertThat(verdict(forged(proof, covering(w, others, List.of())), cover.check()))
            .isEqualTo(Verdict.UNDECIDED);
        for (int bins : new int[] {0, Inequality.MAX_BINS + 1}) {
          assertThat(
                  verdict(
                      forged(
                          proof,
                          covering(
                              w,
                              List.of(new Cover(cover.check(), bins, cover.breakpoints())),
                              List.of())),
                      cover.check()))
              .isEqualTo(Verdict.UNDECIDED);
        }
        for (BigDecimal xi : decimals(-500, -20, -3, -0.1, 2, 50)) {
          assertThat(
                  verdict(
                      forged(
                          proof,
                          covering(w, w.covers(), List.of(new Failure(cover.check(), 1, xi)))),
                      cover.check()))
              .isEqualTo(Verdict.PROVED);
        }
      }
    }
  }

  @Test
  void theCapAndItsMeetingMustBeBracketed() {
    Proof proof = critical();
    Barriers w = witness(proof, Barriers.class);
    List<BigDecimal> reversed = List.of(w.meet().get(1), w.meet().get(0));
    Map<String, BigDecimal> negative = new HashMap<>(w.constants());
    negative.put("L", BigDecimal.ONE.negate());
    List<Barriers> twins =
        new ArrayList<>(
            List.of(
                new Barriers(negative, w.cap(), w.meet(), w.covers(), List.of()),
                new Barriers(Map.of(), w.cap(), w.meet(), w.covers(), List.of())));
    // The cap is 13/7. The last bracket is of the second meeting, where Ī would bend up.
    for (List<BigDecimal> cap :
        List.of(decimals(), decimals(1, 1.5), decimals(2, 3), decimals(2, 1), decimals(1))) {
      twins.add(new Barriers(w.constants(), cap, w.meet(), w.covers(), List.of()));
    }
    for (List<BigDecimal> meet :
        List.of(
            decimals(),
            reversed,
            decimals(-90, -80),
            List.of(w.meet().get(1), BigDecimal.ZERO),
            List.of(BigDecimal.ZERO, w.meet().get(1)))) {
      twins.add(new Barriers(w.constants(), w.cap(), meet, w.covers(), List.of()));
    }
    for (Barriers twin : twins) {
      assertThat(forged(proof, twin).checks())
          .filteredOn(c -> c.id().startsWith("barrier."))
          .hasSize(7)
          .allMatch(c -> c.verdict() == Verdict.UNDECIDED);
    }
    Barriers above = witness(fast(), Barriers.class);
    assertThat(
            GeneralFormTheory.envelope(
                forged(
                    fast(),
                    new Barriers(
                        above.constants(), List.of(), List.of(), above.covers(), List.of()))))
        .isEmpty();
  }

  @Test
  void barriersServeOnlyTheirOwnSpeedAndModel() {
    Function<Model, Precisions> precisions = model -> Settings.of(model, false);
    Optional<Speed> slow = Optional.of(new Speed.Given(new BigDecimal("0.5")));
    assertThat(
            Checker.check(precisions.apply(BEDDINGTON), slow, fast().witnesses())
                .check("barrier.order"))
        .isEmpty();
    Proof plain = prove(Models.incidence("S * I"), "1.2x");
    assertThat(verdict(plain.findings(), "barrier.upper.I")).isEqualTo(Verdict.PROVED);
    // The same linearisation, but Ī is no upper solution, or the sandwich needs a monotone g.
    for (String formula : List.of("S * I * (1 + I)", "S * I / (1 + I^2)")) {
      Findings twin =
          Checker.check(
              precisions.apply(Models.incidence(formula)),
              plain.findings().speed(),
              plain.witnesses());
      assertThat(twin.check("barrier.upper.I")).isEmpty();
      assertThat(twin.theorem().map(Theorem::name))
          .isNotEqualTo(Optional.of(Theorem.Name.SANDWICH));
      assertThat(twin.wave()).isEqualTo(formula.contains("/") ? Wave.EXISTS : Wave.UNDECIDED);
    }
  }

  @Test
  void onlyTheNamedIdentitiesNeedNoCover() {
    List<String> ids =
        List.of(
            "barrier.upper.S",
            "barrier.upper.I",
            "barrier.order",
            "barrier.lower.S",
            "barrier.lower.I",
            "barrier.upper.R");
    Function<Proof, List<String>> identities =
        proof ->
            ids.stream()
                .filter(
                    Lists.map(
                            List.copyOf(Models.envelope(proof).provedByIdentity()), Proposition::id)
                        ::contains)
                .toList();
    assertThat(identities.apply(prove(example("sir"), "2x"))).isEqualTo(ids.subList(0, 3));
    assertThat(identities.apply(fast())).isEqualTo(ids.subList(0, 2));
    assertThat(identities.apply(critical())).isEqualTo(ids.subList(0, 1));

    // With no cover, an inequality that is no identity stays open.
    Proof proof = fast();
    Barriers w = witness(proof, Barriers.class);
    assertThat(
            BarrierChecks.of(
                Models.envelope(proof),
                new Barriers(w.constants(), w.cap(), w.meet(), List.of(), List.of())))
        .filteredOn(check -> check.kind() == TheoryKind.BARRIER_LOWER)
        .hasSize(2)
        .noneMatch(Check::proved);
  }

  @Test
  void tooSmallAHumpIsRefutedOnlyIfItProvablyMissesTheCap() {
    // The hump's height is ρ₀/(eλ*), and the cap is 13/7.
    double least =
        13.0
            / 7
            * Math.E
            * critical().findings().quantities().get(Quantity.LAMBDA_STAR).lo().doubleValue();
    Barriers w = witness(critical(), Barriers.class);
    for (double rho : new double[] {-1, 0.99 * least, 1.01 * least}) {
      Map<String, BigDecimal> constants = new HashMap<>(w.constants());
      constants.put("rho0", BigDecimal.valueOf(rho));
      Findings twin =
          forged(critical(), new Barriers(constants, w.cap(), List.of(), List.of(), List.of()));
      assertThat(verdict(twin, "barrier.order"))
          .isEqualTo(rho == 0.99 * least ? Verdict.REFUTED : Verdict.UNDECIDED);
    }
  }

  @Test
  void aCapThatIsOfferedMustHoldEvenWhereNoneIsNeeded() {
    Proof proof = prove(Models.incidence("S * I / (1 + I)"), "2x");
    Barriers w = witness(proof, Barriers.class);
    Function<List<BigDecimal>, Optional<Envelope>> capped =
        cap ->
            GeneralFormTheory.envelope(
                forged(proof, new Barriers(w.constants(), cap, List.of(), List.of(), List.of())));
    // 2I/(1 + I) = 0.1 I at I = 19.
    assertThat(capped.apply(decimals(18, 20)).orElseThrow().constants())
        .containsEntry("cap", Interval.of(18, 20));
    assertThat(capped.apply(decimals()).orElseThrow().infected().cap()).isEmpty();
    assertThat(capped.apply(decimals(1, 2))).isEmpty();
  }

  @Test
  void theCriticalBarriersNeedAKernelThatEndsAhead() {
    Proof proof =
        prove(
            Models.nonlocal("shape = 'gaussian', variance = 0.01", "shape = 'fixed', delay = 1"),
            "1x");
    Barriers w =
        witness(
            prove(
                Models.nonlocal("shape = 'uniform', radius = 0.1732", "shape = 'fixed', delay = 1"),
                "1x"),
            Barriers.class);
    List<BigDecimal> meet =
        List.of(Models.times(w.meet().get(0), 1.01), Models.times(w.meet().get(1), 0.99));
    List<Witness> witnesses = new ArrayList<>(proof.witnesses());
    witnesses.removeIf(Barriers.class::isInstance);
    witnesses.add(new Barriers(w.constants(), w.cap(), meet, w.covers(), List.of()));
    Findings findings =
        Checker.check(
            Settings.of(proof.findings().model(), false), proof.findings().speed(), witnesses);
    assertThat(GeneralFormTheory.envelope(findings)).isEmpty();
    assertThat(verdict(findings, "barrier.lower.I")).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void aCheckSaysHowItWasProved() {
    assertThat(
            (fast().findings().check("barrier.upper.I").orElseThrow().proved()
                ? fast().findings().check("barrier.upper.I").orElseThrow().note()
                : ""))
        .contains("hypotheses on g");
    assertThat(
            (prove(example("sir"), "2x").findings().check("barrier.order").orElseThrow().proved()
                ? prove(example("sir"), "2x").findings().check("barrier.order").orElseThrow().note()
                : ""))
        .contains("form");
    assertThat(
            (fast().findings().check("barrier.lower.I").orElseThrow().proved()
                ? fast().findings().check("barrier.lower.I").orElseThrow().note()
                : ""))
        .isEmpty();
  }
}
