package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wavecert.checks.Models.example;
import static org.wavecert.checks.Models.prove;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.wavecert.candidates.FrontProver;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.Prover;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.logic.Verification;
import org.wavecert.columns.Collocation;
import org.wavecert.formats.InputException;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.Checker;
import org.wavecert.theories.findings.EnclosedWave;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.general.GeneralFormTheory;
import org.wavecert.theories.statement.SandwichWitness;

/** Whatever is still accepted of a certificate whose text was changed at random is true. */
class ForgeryTest {
  private static final long SEED = Long.getLong("wavecert.seed", 1);

  private static final List<Proof> HONEST =
      List.of(
          prove(example("two-group-recruitment"), "1.2x"),
          prove(example("two-group-latent"), "0.99x"),
          prove(example("exact-threshold"), "1"),
          prove(example("beddington-deangelis"), "1.001x"),
          prove(example("standard-incidence"), "1x"),
          prove(example("seir"), "1.2x"),
          prove(example("sir", "beta=0.9"), ""),
          prove(Models.incidence("S * I * (1 + 5 * I)"), ""),
          prove(
              Forms.withBarriers(
                  example("beddington-deangelis"),
                  Map.of(
                      "M",
                      Expr.of(2),
                      "A",
                      Expr.of(5),
                      "alpha",
                      Formulas.parse("0.2"),
                      "epsilon",
                      Formulas.parse("0.1"))),
              "1.2"),
          prove(Models.withRange(example("standard-incidence"), "tau", "0.9", "1.1"), "3"),
          Prover.certify(example("standard-incidence"), new SpeedChoice.Any(), 18));

  @net.jqwik.api.Property(tries = 500, seed = "1")
  void whatIsStillAcceptedIsTrue(@ForAll long seed) {
    Random random = new Random(seed);
    Proof honest = HONEST.get(random.nextInt(HONEST.size()));
    String text = CertificateJson.text(honest.certificate());
    for (int k = random.nextInt(3); k >= 0; k--) {
      text = new Forger(random, 17).anywhere(text);
    }
    Statistics.collect(judge(text, random));
    Statistics.coverage(
        coverage -> {
          coverage.check("accepted").percentage(p -> p > 10);
          coverage.check("rejected").percentage(p -> p > 10);
        });
  }

  private static String judge(String text, Random random) {
    Certificate forged;
    try {
      forged = CertificateJson.parse(text, "forged");
    } catch (InputException damaged) {
      return "unreadable";
    }
    Verification verification = Checker.verify(forged, random.nextInt(10) == 0);
    assertTrue(forged, verification, random);
    return verification.accepted() ? "accepted" : "rejected";
  }

  /** For a named model, or one in the general form. */
  private static void assertTrue(Certificate forged, Verification verification, Random random) {
    Findings findings = (Findings) verification.findings();
    Map<String, Enclosure> guesses =
        new HashMap<>(Models.named(prove(point(forged.model(), 0.5), "").findings().quantities()));
    // The oracle starts from these, and a range's enclosure of λ* is too wide a start.
    Models.named(findings.quantities()).forEach(guesses::putIfAbsent);
    // A forger could restate whatever the changed witnesses prove, so that must be true as well.
    Truth truth = new Truth(point(forged.model(), random.nextInt(3) / 2.0));
    if (findings.thresholds().growth().linear().definesR0()) {
      truth.assertTrue(findings.certificate(forged.witnesses()), guesses);
    }
    if (GeneralFormTheory.envelope(findings).isPresent()) {
      new PaperBarriers(
              findings,
              Witness.first(forged.witnesses(), SandwichWitness.Barriers.class).orElseThrow())
          .assertVerdicts(findings, random, 1);
    }
    if (verification.accepted()) {
      truth.assertTrue(forged, guesses);
      assertThat(forged.checks())
          .allMatch(
              c ->
                  c.verdict() == Verdict.UNDECIDED
                      || c.verdict() == Models.verdict(findings, c.id()));
    }
  }

  /**
   * Hands an oracle so many forgeries of each proof. A tenth must be accepted and a tenth rejected,
   * or the oracle would have little to judge.
   */
  private static void forge(
      List<Proof> proofs,
      String witness,
      int tries,
      int decades,
      BiConsumer<Certificate, Verification> oracle) {
    Forger forger = new Forger(new Random(SEED), decades);
    for (Proof proof : proofs) {
      String honest = CertificateJson.text(proof.certificate());
      assertThat(proof.findings().wave()).isIn(Wave.EXISTS, Wave.NONE);
      int accepted = 0;
      for (int k = 0; k < tries; k++) {
        Certificate forged = forger.readable(honest, witness);
        Verification verification = Checker.verify(forged, false, Collocation.COLUMNS);
        accepted += verification.accepted() ? 1 : 0;
        try {
          oracle.accept(forged, verification);
        } catch (AssertionError e) {
          List<String> changed = new ArrayList<>(CertificateJson.text(forged).lines().toList());
          changed.removeAll(honest.lines().toList());
          throw new AssertionError(
              String.format("with %.300s: %s", changed, e.getMessage().strip()), e);
        }
      }
      assertThat(accepted).isBetween(tries / 10, tries - tries / 10);
    }
  }

  /** What a forger could restate, since the witnesses prove it; and the forgery, if it passed. */
  private static List<Certificate> believed(Certificate forged, Verification verification) {
    Certificate proved = ((Findings) verification.findings()).certificate(forged.witnesses());
    return verification.accepted() ? List.of(proved, forged) : List.of(proved);
  }

  @Test
  void ofTypedEquations() {
    Model latent =
        Models.typed(
            "E I",
            """
            S = dxx(S) + 2 - S * S - beta * S * I;
            E = 0.5 * dxx(E) + new(beta * delay(S * I, tau)) - 1.5 * E;
            I = dxx(I) + 0.25 * dx(I) + 1.25 * E - I""",
            "parameters = { beta = 3, tau = 0.5 }",
            "ahead.S = 1.4");
    Model lattice =
        Models.typed("u", "u = shift(u, 1) + 0.5 * shift(u, -1) - 2 * u + new(1.5 * u * exp(-u))");
    String saturated =
        "S = dxx(S) + 1 - S - b * S * I / (1 + 2 * I); I = dxx(I) + new(b * S * I / (1 + 2 * I)) - I";
    forge(
        List.of(
            prove(latent, "0.999x"),
            prove(lattice, "0.9x"),
            prove(Models.typed("I", saturated, "parameters.b = 0.99", "ahead.S = 1"), ""),
            prove(Models.typed("I", saturated, "parameters.b = 3", "ahead.S = 1"), "1.001x")),
        "reproduction",
        100,
        17,
        (forged, verification) ->
            believed(forged, verification)
                .forEach(new TypedTruth((Findings) verification.findings())::assertTrue));
  }

  @Test
  void ofFrontsOnTheWholeLine() {
    Proof fisher = wholeLine(Models.typed("u", "u = 1 * dxx(u) + 6 * u * (1 - u)"), "5");
    Proof burning =
        wholeLine(
            Models.typed("I", "S = -2 * S * I; I = dxx(I) + new(2 * S * I) - I", "ahead.S = 1"),
            "3");
    forge(
        List.of(fisher, burning),
        "whole_line",
        40,
        17,
        (forged, verification) -> {
          Findings findings = (Findings) verification.findings();
          TypedTruth truth = new TypedTruth(findings);
          believed(forged, verification).forEach(truth::assertTrue);
          if (findings.tube().isEmpty()) {
            assertThat(believed(forged, verification)).allMatch(c -> c.front().isEmpty());
            return;
          }
          FrontTruth front = new FrontTruth(truth, findings.tube().orElseThrow());
          front.assertHoldsAWave();
          believed(forged, verification).forEach(front::assertTrue);
          if (forged
                  .model()
                  .formulation()
                  .equations()
                  .equals(fisher.findings().model().formulation().equations())
              && forged.speed().equals(fisher.findings().speed())) {
            assertHoldsFishersFront(findings.tube().orElseThrow());
          }
        });
    List.of(fisher, burning).forEach(ForgeryTest::assertOnlyTrueRestatementsPass);
  }

  /** These leave the findings as they are, so many can be tried. */
  private static void assertOnlyTrueRestatementsPass(Proof proof) {
    Forger forger = new Forger(new Random(SEED), 2);
    String honest = CertificateJson.text(proof.certificate());
    TypedTruth truth = new TypedTruth(proof.findings());
    FrontTruth front = new FrontTruth(truth, proof.findings().tube().orElseThrow());
    List<Certificate> accepted =
        Stream.generate(() -> forger.restated(honest))
            .limit(150)
            .filter(
                forged ->
                    Verification.of(forged, proof.findings(), Map.of(), Verdict.UNDECIDED)
                        .accepted())
            .toList();
    assertThat(accepted).hasSizeBetween(15, 135);
    accepted.forEach(truth::assertTrue);
    accepted.forEach(front::assertTrue);
  }

  private static Proof wholeLine(Model model, String speed) {
    return FrontProver.certify(
            model,
            new SpeedChoice.Exactly(new Speed.Given(new BigDecimal(speed))),
            0,
            FrontProver.Method.CONTRACTION)
        .proof();
  }

  /** At the speed 5 it is (1 + e^−ξ)⁻². */
  private static void assertHoldsFishersFront(EnclosedWave tube) {
    for (int j = -600; j < 600; j++) {
      double exact = Math.pow(1 + Math.exp(-j / 16.0), -2);
      Interval there = tube.enclose(0, Interval.point(j / 16.0));
      assertThat(exact)
          .as("Fisher's front at %s", j / 16.0)
          .isBetween(there.lo() * (1 - 1e-15), there.hi() * (1 + 1e-15));
    }
  }

  @Test
  void ofSandwichTubes() {
    Proof honest = Models.front();
    Random random = new Random(2);
    forge(
        List.of(honest),
        "tube",
        60,
        17,
        (forged, verification) -> {
          Findings findings = (Findings) verification.findings();
          assertTrue(forged, verification, random);
          if (findings.tube().isEmpty()) {
            assertThat(believed(forged, verification)).allMatch(c -> c.front().isEmpty());
            return;
          }
          List<Certificate> believed = believed(forged, verification);
          new TubeTruth(
                  findings,
                  Witness.first(forged.witnesses(), SandwichWitness.Tube.class).orElseThrow(),
                  new PaperBarriers(
                      findings,
                      Witness.first(forged.witnesses(), SandwichWitness.Barriers.class)
                          .orElseThrow()))
              .assertSandwiches(
                  Models.witness(honest, SandwichWitness.Tube.class),
                  believed.get(believed.size() - 1),
                  random);
        });
  }

  /** The functions have room, so only a large change makes them false. */
  @Test
  void ofAnAuthorsBarriers() {
    forge(
        List.of(
            prove(example("barriers/fisher"), "5.5"),
            prove(example("barriers/fisher-critical"), "1x"),
            prove(example("barriers/predator-prey"), "1.3x")),
        "own_barriers",
        50,
        2,
        (forged, verification) -> {
          TypedTruth truth = new TypedTruth((Findings) verification.findings());
          for (Certificate believed : believed(forged, verification)) {
            truth.assertTrue(believed);
            new OwnTruth(truth, believed).assertTrue();
          }
        });
  }

  /** The model with each range held at this fraction of the way. */
  private static Model point(Model model, double fraction) {
    Map<String, Parameter> fixed = new HashMap<>();
    model
        .parameters()
        .forEach(
            (name, value) -> {
              if (value instanceof Parameter.Range range) {
                fixed.put(
                    name,
                    new Parameter.Fixed(
                        range
                            .from()
                            .add(
                                range
                                    .to()
                                    .sub(range.from())
                                    .mul(Expr.of(BigDecimal.valueOf(fraction))))));
              }
            });
    return model.with(fixed);
  }
}
