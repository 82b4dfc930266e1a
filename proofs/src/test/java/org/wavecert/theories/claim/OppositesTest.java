package org.wavecert.theories.claim;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.Models;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.partition.Domain;
import org.wavecert.theories.partition.Hulls;
import org.wavecert.theories.partition.Solutions;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.Partitions;
import org.wavecert.theories.statement.Quantities;
import org.wavecert.theories.statement.RangeWitness;
import org.wavecert.theories.statement.Ranges;
import org.wavecert.theories.statement.Tolerance;

/** A part of a conclusion, or somebody's value, is refuted only by its proved opposite. */
class OppositesTest {
  private static final Map<String, Findings> FOUND = new HashMap<>();

  private static Findings of(String name) {
    return FOUND.computeIfAbsent(
        name,
        key ->
            switch (key) {
              case "grows" -> prove("u * (1 - u)", "");
              case "slow" -> prove("u * (1 - u)", "1");
              case "dies" -> prove("-u - u^2", "");
              case "pushed" -> prove("u * (1 - u) * (1 + 8 * u)", "");
              case "bistable" -> prove("u * (1 - u) * (u - 0.25)", "");
              case "two" -> prove("u * (1 - u) * (2 - u) * (3 - u)", "");
              default -> Models.selected(Models.example("steep/nagumo")).findings();
            });
  }

  private static Findings prove(String reaction, String speed) {
    return Models.prove(Models.typed("u", "u = dxx(u) + " + reaction), speed).findings();
  }

  @ParameterizedTest
  @CsvSource({
    "grows, all_speeds, PROVED",
    "slow, all_speeds, PROVED",
    "dies, all_speeds, REFUTED",
    "pushed, all_speeds, UNDECIDED",
    "bistable, all_speeds, UNDECIDED",
    "grows, outbreak.spreads, PROVED",
    "grows, outbreak.dies-out, REFUTED",
    "dies, outbreak.spreads, REFUTED",
    "dies, outbreak.dies-out, PROVED",
    "bistable, outbreak.spreads, UNDECIDED",
    "bistable, outbreak.dies-out, UNDECIDED",
    "grows, keeps_order, UNDECIDED",
    "dies, keeps_order, UNDECIDED",
    "grows, front_kind.pushed, UNDECIDED",
    "front, front_kind.pushed, REFUTED",
    "front, front_kind.bistable, PROVED"
  })
  void ofAConclusion(String model, String id, Verdict verdict) {
    assertThat(Judge.check(of(model), id)).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "grows, c_star, 2, PROVED",
    "grows, c_star, 2.1, REFUTED",
    "grows, c_star, , REFUTED",
    "dies, c_star, , PROVED",
    "dies, c_star, 0, PROVED",
    "dies, c_star, 1, REFUTED",
    "dies, minimal_speed, 1, REFUTED",
    "bistable, minimal_speed, 1, UNDECIDED",
    "dies, spreading_speed, , PROVED",
    "bistable, spreading_speed, , UNDECIDED",
    "pushed, minimal_speed, , UNDECIDED",
    "pushed, spreading_speed, 2.2, UNDECIDED",
    "grows, spreading_speed, 2, PROVED",
    "slow, peak.u, 1, REFUTED",
    "grows, peak.u, 1, UNDECIDED",
    "slow, lambda_1, 1, UNDECIDED",
    "slow, front_speed, 1, REFUTED",
    "dies, ahead.u, 1, UNDECIDED",
    "grows, endemic.u, 3, REFUTED",
    "two, endemic.u, 2, UNDECIDED"
  })
  void ofAValue(String model, String quantity, BigDecimal own, Verdict verdict) {
    assertThat(
            Judge.agrees(
                of(model),
                Quantities.parse(quantity).orElseThrow(),
                Optional.ofNullable(own),
                new Tolerance(new BigDecimal("1e-6"), false)))
        .isEqualTo(verdict);
  }

  @Test
  void aPartitionHasJustOneCellForEachPartAndEachMustPass() {
    Domain domain = Domain.of(Models.prove(Models.example("sir", "beta=2:3"), "").findings());
    Partitions.Piece cut = new Partitions.Cut("beta");
    Partitions.Piece cell =
        new Partitions.Cell(new Partitions.Guess(1, 1, 1, 2.5, 2.4, 1.2, 0, 0, new double[0]));
    assertThat(domain.covers(List.of(cut, cell, cell), 1, values -> true)).isTrue();
    for (List<Partitions.Piece> pieces :
        List.of(
            List.of(cut, cell),
            List.of(cell, cell),
            List.of(new Partitions.Cut("gamma"), cell, cell))) {
      assertThat(domain.covers(pieces, 1, values -> true)).isFalse();
    }
    for (List<Boolean> passes : List.of(List.of(true, false), List.of(false, true))) {
      Iterator<Boolean> each = passes.iterator();
      assertThat(domain.covers(List.of(cut, cell, cell), 1, values -> each.next())).isFalse();
    }
    Map<Quantity, Enclosure> hulls = new HashMap<>();
    Hulls.enclose(
        domain, new RangeWitness.Survey(List.of(Ranges.Threshold.R0), List.of(cut, cell)), hulls);
    assertThat(hulls).isEmpty();
    Solutions solutions =
        new Solutions(
            domain,
            new Assertion.Solves("beta", Formulas.parse("(beta - 2.4) * (beta - 2.6)"), "", false));
    for (List<Partitions.Piece> pieces : List.of(List.of(cell), List.of(cut, cut, cell))) {
      assertThat(solutions.atMost(new RangeWitness.Partition(pieces))).isGreaterThan(1);
    }
  }
}
