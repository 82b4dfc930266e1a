package org.wavecert.theories.range;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.Prover;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Models;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.formats.certificate.Wording;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.findings.Shown;
import org.wavecert.theories.statement.RangeWitness;
import org.wavecert.theories.statement.Ranges;
import org.wavecert.theories.statement.Ranges.Cell;
import org.wavecert.theories.statement.Ranges.Site;
import org.wavecert.theories.statement.Ranges.Threshold;

/** Strict monotonicity, and its false twins. */
class MonotonicityTest {
  private static Verdict verdict(Model model, RangeWitness.Monotone w) {
    return Monotonicity.check(Settings.of(model, false), w).verdict();
  }

  private static RangeWitness.Monotone find(
      Model model, Threshold quantity, String parameter, boolean rising) {
    return Models.witness(
        Prover.monotone(model, quantity, parameter, rising), RangeWitness.Monotone.class);
  }

  private static RangeWitness.Monotone with(
      RangeWitness.Monotone w, boolean rising, List<Cell> cells, List<Site> sites) {
    return new RangeWitness.Monotone(w.quantity(), w.parameter(), rising, cells, sites);
  }

  @ParameterizedTest
  @CsvSource({
    "standard-incidence, C_STAR, tau, 0:5, false",
    "standard-incidence, R0, gamma, 0:5, false",
    "standard-incidence, C_STAR, d_I, 0.01:100, true",
    "two-group-latent, C_STAR, tau, 0.8:1.2, false",
    "two-group-latent, C_STAR, d_L[2], 0:3, true",
    "seir, R0, sigma, 0.1:0.3, true",
    "seir, C_STAR, sigma, 0.1:0.3, true"
  })
  void theTrueDirectionIsProvedAndTheOtherRefuted(
      String name, Threshold quantity, String parameter, String range, boolean rising) {
    Model model = Models.example(name, parameter + "=" + range);
    RangeWitness.Monotone proof = find(model, quantity, parameter, rising);
    RangeWitness.Monotone refutation = find(model, quantity, parameter, !rising);
    assertThat(verdict(model, proof)).isEqualTo(Verdict.PROVED);
    assertThat(verdict(model, refutation)).isEqualTo(Verdict.REFUTED);
    assertThat(verdict(model, with(proof, !rising, proof.cells(), List.of())))
        .isEqualTo(Verdict.UNDECIDED);
    List<Site> sites = refutation.counterexample();
    for (List<Site> pair :
        List.of(sites, List.of(sites.get(1), sites.get(0)), List.of(sites.get(0), sites.get(0)))) {
      assertThat(verdict(model, with(proof, rising, List.of(), pair))).isEqualTo(Verdict.UNDECIDED);
    }
  }

  @Test
  void aCoverMustBeWholeAndInOrder() {
    Model model = Models.example("two-group-latent", "tau=0.8:1.2");
    RangeWitness.Monotone w = find(model, Threshold.C_STAR, "tau", false);
    List<Cell> cells = w.cells();
    assertThat(cells.size()).isGreaterThan(2);
    Cell last = cells.get(cells.size() - 1);
    List<Cell> front = cells.subList(0, cells.size() - 1);
    for (List<Cell> forged :
        List.of(
            front,
            cells.subList(1, cells.size()),
            Stream.concat(cells.stream(), Stream.of(last)).toList(),
            Stream.concat(
                    front.stream(),
                    Stream.of(new Cell(BigDecimal.TEN, last.thresholds(), last.test())))
                .toList(),
            Lists.map(cells, c -> new Cell(c.to(), c.thresholds(), new Ranges.Test(0, 0))),
            Lists.map(cells, c -> new Cell(c.to(), c.thresholds(), new Ranges.Test(-1, 1))),
            Lists.map(cells, c -> new Cell(c.to(), c.thresholds(), new Ranges.Test(0, 100))),
            Lists.map(cells, c -> new Cell(c.to(), c.thresholds(), new Ranges.Test(0, 1 << 30))))) {
      assertThat(verdict(model, with(w, false, forged, List.of()))).isEqualTo(Verdict.UNDECIDED);
    }
    assertThat(verdict(Models.example("two-group-latent"), w)).isEqualTo(Verdict.UNDECIDED);
    assertThat(verdict(Models.example("two-group-latent", "tau=1:1"), w))
        .isEqualTo(Verdict.UNDECIDED);
  }

  /** R0 = beta / (mu + gamma) falls with gamma at every fixed beta, but rises along these ends. */
  @Test
  void nothingIsSaidIfAnotherRangeMovesAlong() {
    Model model = Models.example("no-delay", "gamma=1:1.1", "d_S=gamma", "beta=2*d_S^2:3*d_S^2");
    for (boolean rising : List.of(true, false)) {
      assertThat(verdict(model, find(model, Threshold.R0, "gamma", rising)))
          .isEqualTo(Verdict.UNDECIDED);
    }
  }

  @Test
  void aConstantIsNotStrictlyMonotone() {
    Model model = Models.example("no-delay", "d_I=1:2");
    assertThat(verdict(model, find(model, Threshold.R0, "d_I", true))).isEqualTo(Verdict.REFUTED);
    RangeWitness.Monotone cover = find(model, Threshold.C_STAR, "d_I", true);
    assertThat(
            verdict(
                model,
                new RangeWitness.Monotone(Threshold.R0, "d_I", true, cover.cells(), List.of())))
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void aGroupThatDoesNotSetR0DoesNotRaiseIt() {
    Model model =
        Models.example("two-group-latent", "beta=[[0.5,0],[0,0.1]]", "beta[2][2]=0.1:0.2");
    assertThat(verdict(model, find(model, Threshold.R0, "beta[2][2]", true)))
        .isNotEqualTo(Verdict.PROVED);
  }

  @Test
  void nothingIsProvedOfASpeedThatPartOfTheRangeLacks() {
    Model model = Models.example("no-delay", "beta=0.1:1");
    assertThat(verdict(model, find(model, Threshold.C_STAR, "beta", true)))
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void aCounterexampleMayDifferInOneParameterOnly() {
    Model model = Models.example("no-delay", "beta=1:1.1", "gamma=0.1:0.5");
    List<Site> sites = new ArrayList<>();
    for (BigDecimal end : List.of(BigDecimal.ZERO, BigDecimal.ONE)) {
      Map<String, BigDecimal> at = Map.of("beta", end, "gamma", end);
      Proof proof = Models.prove(Box.point(model, at).flatMap(Box::model).orElseThrow(), "");
      sites.add(
          new Site(
              at,
              new Ranges.Local(
                  Optional.of(Models.witness(proof, Witness.Reproduction.class)),
                  Optional.empty())));
    }
    assertThat(
            verdict(model, new RangeWitness.Monotone(Threshold.R0, "beta", true, List.of(), sites)))
        .isEqualTo(Verdict.UNDECIDED);
  }

  /** The signs that are read off a kernel's values agree with c* at the two ends. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shape = 'gaussian', variance = 'd_S' | shape = 'fixed', delay = 1 | true",
        "shape = 'uniform', radius = 'd_S' | shape = 'fixed', delay = 0 | true",
        "shape = 'triangle', radius = 'd_S' | shape = 'fixed', delay = 1 | true",
        "shape = 'point' | shape = 'uniform', from = 'd_S', to = 3 | false",
        "shape = 'point' | shape = 'uniform', from = 0, to = 'd_S' | false",
        "shape = 'point' | shape = 'gamma', order = 'd_S', mean = 1 | false",
        "shape = 'point' | shape = 'gamma', order = 2, mean = 'd_S' | false"
      })
  void kernelsMoveTheSpeedAsTheLemmaSays(String space, String time, boolean rising) {
    Model model = Models.withRange(Models.nonlocal(space, time), "d_S", "0.5", "2");
    assertThat(verdict(model, find(model, Threshold.C_STAR, "d_S", rising)))
        .isEqualTo(Verdict.PROVED);
    assertThat(verdict(model, find(model, Threshold.C_STAR, "d_S", !rising)))
        .isEqualTo(Verdict.REFUTED);
  }

  @Test
  void theStatementNamesTheQuantityAndTheDirection() {
    Model model = Models.example("no-delay", "d_I=1:2");
    Precisions precisions = Settings.of(model, false);
    Check speed = Monotonicity.check(precisions, find(model, Threshold.C_STAR, "d_I", true));
    assertThat(Wording.of(speed.proposition()))
        .isEqualTo("c* is strictly increasing in d_I on its range");
    Check r0 = Monotonicity.check(precisions, find(model, Threshold.R0, "d_I", false));
    assertThat(Wording.of(r0.proposition()))
        .isEqualTo("R0 is strictly decreasing in d_I on its range");
  }

  @ParameterizedTest
  @CsvSource({"1:2, 1, 2", "sqrt(2):sqrt(3), 0 of the range, 1 of the range"})
  void aRefutationSaysWhere(String range, String from, String to) {
    Model model = Models.example("no-delay", "beta=" + range);
    Findings findings = Prover.monotone(model, Threshold.R0, "beta", false).findings();
    Check check = findings.check("monotone.R0").orElseThrow();
    assertThat(check.counterexample()).isEqualTo(Map.of("from", from, "to", to));
    assertThat(Shown.evidence(check).get("R0 at " + from).hi())
        .isLessThan(Shown.evidence(check).get("R0 at " + to).lo());
  }

  @Test
  void onePointTwiceRefutesNothingEvenForAConstant() {
    Model model = Models.example("no-delay", "d_I=1:2");
    RangeWitness.Monotone w = find(model, Threshold.R0, "d_I", true);
    Site site = w.counterexample().get(0);
    assertThat(verdict(model, with(w, true, List.of(), List.of(site, site))))
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void aRangeMovesAlongOnlyIfItsEndsDependOnTheParameter() {
    Model model = Models.example("no-delay", "gamma=1:1.1", "d_S=gamma", "beta=2*d_S^2:3*d_S^2");
    assertThat(Monotonicity.movesAnotherRange(model, "gamma")).isTrue();
    assertThat(Monotonicity.movesAnotherRange(model, "beta")).isFalse();
    Model tied = Models.example("no-delay", "gamma=1:1.1", "d_S=gamma", "beta=2:3");
    assertThat(Monotonicity.movesAnotherRange(tied, "gamma")).isFalse();
  }
}
