package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wavecert.checks.Models.example;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.candidates.Proof;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Pivots;
import org.wavecert.interval.Rational;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.barrier.Envelope;
import org.wavecert.theories.barrier.Inequality;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.range.RangeBudget;
import org.wavecert.theories.statement.SandwichWitness.Barriers;
import org.wavecert.theories.statement.SandwichWitness.Cover;
import org.wavecert.theories.statement.SandwichWitness.Failure;
import org.wavecert.theories.tube.Tube;
import org.wavecert.theories.tube.UniformMesh;

/**
 * What a witness is charged, as released. A higher charge could reject a saved certificate, and a
 * lower one lets a stranger's certificate keep the checker busy for longer.
 */
class BudgetsTest {
  private static Envelope envelope(String name) {
    return Models.envelope(Models.prove(example(name), "2x"));
  }

  @ParameterizedTest
  @CsvSource({"standard-incidence, 390000", "nonlocal-delay, 16372200"})
  void aCoverIsChargedByItsCellsAndBins(String name, double cost) {
    assertThat(envelope(name).inequalities().get(1).cost(1000, 64)).isEqualTo(cost);
  }

  @ParameterizedTest
  @CsvSource({
    "standard-incidence, 9.0192e8",
    "nonlocal-delay, 9.81794e8",
    "two-group-latent, 2.95279e9"
  })
  void aTubeIsChargedByItsCellsAndTaps(String name, double cost) {
    assertThat(Tube.cost(envelope(name), new UniformMesh(0.125, 0, 4000), 30))
        .isCloseTo(cost, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"no-delay, beta=1:2, 8117.79313", "two-group-latent, tau=1:2, 10149.35858"})
  void aBoxIsChargedByItsFormulasAndItsMatrix(String name, String range, double cost) {
    assertThat(RangeBudget.cost(example(name, range), 10)).isCloseTo(cost, withinPercentage(1e-7));
  }

  @Test
  void aCoverPastTheBudgetIsNotStarted() {
    Proof proof = Models.prove(example("nonlocal-delay"), "1.2x");
    Barriers w = Models.witness(proof, Barriers.class);
    Cover huge =
        new Cover(
            "barrier.lower.I",
            Inequality.MAX_BINS,
            IntStream.range(-1_000_000, -1000).asDoubleStream().toArray());
    Barriers twin = new Barriers(w.constants(), w.cap(), w.meet(), List.of(huge), List.of());
    assertThat(Models.verdict(Models.forged(proof, twin), huge.check()))
        .isEqualTo(Verdict.UNDECIDED);
  }

  /** A failure that names no inequality is never read. */
  @ParameterizedTest
  @CsvSource({"barrier.lower.S, UNDECIDED", "other, PROVED"})
  void allWitnessesOfTheBarriersShareOneBudget(String check, Verdict verdict) {
    Proof proof = Models.prove(example("nonlocal-delay"), "1.2x");
    Barriers w = Models.witness(proof, Barriers.class);
    Failure costly = new Failure(check, 1 << 30, BigDecimal.ZERO);
    Findings twin =
        Models.forged(
            proof, new Barriers(w.constants(), w.cap(), w.meet(), w.covers(), List.of(costly)));
    assertThat(Models.verdict(twin, "barrier.lower.I")).isEqualTo(verdict);
  }

  /** So many groups, each of which infects all. */
  private static Model groups(int count) {
    String row = Collections.nCopies(count, 1).toString();
    return Models.parse(
        """
        model = "sir-recruitment"
        [parameters]
        tau = 1
        beta = %s
        """
                .formatted(Collections.nCopies(count, row))
            + Stream.of("d_S", "d_I", "recruitment", "delta", "r")
                .map(name -> name + " = " + row)
                .collect(Collectors.joining("\n")));
  }

  @ParameterizedTest
  @CsvSource({"2, 4200", "16, 1566"})
  void aLargerModelAffordsFewerDigits(int count, int most) {
    Precisions precisions = Settings.of(groups(count), false);
    assertThat(
            IntStream.iterate(4300, d -> d - 1)
                .filter(d -> precisions.at(d).isPresent())
                .findFirst())
        .hasValue(most);
    assertThat(precisions.at(most + 1)).isEmpty();
    assertThat(precisions.at(-1)).isEmpty();
  }

  /** n³ (n · bits / 8)² may be 2e10: with n = 10, the longest entry of each row has 3,577 bits. */
  @ParameterizedTest
  @CsvSource({"3570, true", "3585, false"})
  void anExactEliminationIsChargedByItsLongestEntries(int bits, boolean affordable) {
    Rational longest = Rational.of(new BigDecimal(BigInteger.ONE.shiftLeft(bits)));
    assertThat(Pivots.affordable(Matrix.of(10, (i, j) -> i == j ? longest : Rational.ONE)))
        .isEqualTo(affordable);
  }
}
