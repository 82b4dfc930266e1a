package org.wavecert.theories.statement;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Conclusion;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.FrontKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.interval.Interval;

class LogicTest {
  @Test
  void aConclusionStatesOnlyItsOwnParts() {
    Conclusion all =
        new Conclusion(
            Wave.EXISTS,
            Behind.ENDEMIC,
            true,
            true,
            Fate.SPREADS,
            Optional.of(FrontKind.PUSHED),
            true);
    List<String> own =
        List.of("all_speeds", "keeps_order", "outbreak.spreads", "front_kind.pushed");
    assertThat(own)
        .allMatch(
            name ->
                Conclusions.names(name)
                    && Conclusions.states(all, name)
                    && !Conclusions.states(Conclusions.NONE, name));
    assertThat(List.of("outbreak.dies-out", "front_kind.pulled", "wave"))
        .noneMatch(name -> Conclusions.states(all, name));
    assertThat(Conclusions.states(Conclusions.NONE, "outbreak.not-claimed")).isFalse();
  }

  @Test
  void aNegationKeepsWhatIsOpenAndATieIsNotStrict() {
    Condition.Less less = new Condition.Less(Expr.ZERO, Expr.ZERO, true);
    assertThat(
            Lists.map(
                List.of(Verdict.PROVED, Verdict.REFUTED, Verdict.UNDECIDED),
                inner -> Kleene.of(new Condition.Not(less), c -> inner)))
        .containsExactly(Verdict.REFUTED, Verdict.PROVED, Verdict.UNDECIDED);
    assertThat(Kleene.of(less, Interval.ZERO)).isEqualTo(Verdict.REFUTED);
    assertThat(Kleene.of(new Condition.Less(Expr.ZERO, Expr.ZERO, false), Interval.ZERO))
        .isEqualTo(Verdict.PROVED);
    assertThat(Verdict.UNDECIDED.and(Verdict.REFUTED)).isEqualTo(Verdict.REFUTED);
    assertThat(Verdict.REFUTED.and(Verdict.UNDECIDED)).isEqualTo(Verdict.REFUTED);
  }

  @Test
  void aToleranceIsAnAmountOrAShare() {
    BigDecimal ten = BigDecimal.TEN;
    for (boolean relative : new boolean[] {true, false}) {
      Tolerance half = new Tolerance(new BigDecimal("0.5"), relative);
      assertThat(half.around(ten)).isEqualByComparingTo(relative ? "5" : "0.5");
      assertThat(half.references(ten).hi()).isEqualTo(relative ? 20 : 10.5);
      Function<Integer, Verdict> near =
          left ->
              Kleene.of(
                  half.equal(Expr.of(left), Expr.of(ten)),
                  less ->
                      Kleene.of(
                          less,
                          less.gap().evaluate(Interval.ARITHMETIC, name -> Interval.UNDEFINED)));
      assertThat(near.apply(10)).isEqualTo(Verdict.PROVED);
      assertThat(near.apply(6)).isEqualTo(relative ? Verdict.PROVED : Verdict.REFUTED);
      assertThat(List.of(near.apply(4), near.apply(16))).containsOnly(Verdict.REFUTED);
    }
  }
}
