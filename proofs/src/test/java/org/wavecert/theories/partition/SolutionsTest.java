package org.wavecert.theories.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.checks.Models;
import org.wavecert.interval.Enclosure;
import org.wavecert.jobs.SolveJob;
import org.wavecert.theories.Checker;
import org.wavecert.theories.claim.Ruling;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.RangeWitness;

/** Zeros in one range, and their false twins. For this model R0 = β and c* = 2√(β − 1). */
class SolutionsTest {
  private static SolveJob solve(String range, String equation) {
    return SolveJob.run(Models.file("sir"), "beta=" + range, "range", equation, "equation");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.5:9 | c_star = 3 | 3.25 | true",
        "1:3 | R0 = 2 | 2 | true",
        "0.2:9 | c_star = 3 | 3.25 | false",
        "0.5:5 | (R0 - 2)^2 = 1 | 1 | false",
        "0.5:5 | (R0 - 2) * ((R0 - 3)^2 - 1e-12) = 0 | 2 | false"
      })
  void aSolutionIsEnclosedAndCalledUniqueOnlyIfItIs(
      String range, String equation, BigDecimal exact, boolean unique) {
    SolveJob job = solve(range, equation);
    Enclosure solution = job.certificate().quantities().get(Quantity.Kind.SOLUTION.of(""));
    assertThat(solution.contains(exact)).isTrue();
    assertThat(solution.relativeWidth()).isLessThan(1e-12);
    assertThat(job.claim().unique()).isEqualTo(unique);
    assertThat(Checker.verify(job.certificate(), false).reason()).isEmpty();
    Assertion.Solves only = new Assertion.Solves("beta", job.claim().gap(), equation, true);
    assertThat(
            Ruling.of(job.proof().findings(), job.proof().witnesses(), only, Optional.empty())
                .verdict())
        .isEqualTo(unique ? Verdict.PROVED : Verdict.UNDECIDED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2:5 | R0 = 1 | REFUTED",
        "0.1:0.9 | c_star = 1 | REFUTED",
        "1.5:5 | 1 / (R0 - 2.1) = 0 | UNDECIDED",
        "1.5:5 | (R0 - 2.1)^2 = 0 | UNDECIDED"
      })
  void aPoleOrATouchIsNoCrossing(String range, String equation, Verdict verdict) {
    assertThat(solve(range, equation).ruling().verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "0.49, 0.51, true",
    "0.51, 0.52, false",
    "0.51, 0.49, false",
    "-0.5, 0.6, false",
    "0.4, 1.5, false"
  })
  void aBracketMustHoldAChangeOfSign(BigDecimal from, BigDecimal to, boolean holds) {
    SolveJob job = solve("1:3", "R0 = 2");
    RangeWitness.Bracket forged =
        new RangeWitness.Bracket(
            from, to, Models.witness(job.proof(), RangeWitness.Bracket.class).guess());
    assertThat(
            new Solutions(Domain.of(job.proof().findings().thresholds()), job.claim())
                .within(forged)
                .isPresent())
        .isEqualTo(holds);
  }

  @Test
  void anotherRangeOrAQuantityThatMayJumpPosesNoEquation() {
    SolveJob job = solve("1:3", "R0 = 2");
    Domain domain = Domain.of(job.proof().findings().thresholds());
    for (Assertion.Solves claim :
        List.of(
            new Assertion.Solves("gamma", job.claim().gap(), "", false),
            new Assertion.Solves("beta", Expr.name("endemic.S"), "", false))) {
      assertThat(
              new Solutions(domain, claim)
                  .within(Models.witness(job.proof(), RangeWitness.Bracket.class)))
          .isEmpty();
      assertThat(
              new Solutions(domain, claim)
                  .atMost(Models.witness(job.proof(), RangeWitness.Partition.class)))
          .isGreaterThan(1);
    }
  }
}
