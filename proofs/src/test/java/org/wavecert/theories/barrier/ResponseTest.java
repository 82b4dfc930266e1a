package org.wavecert.theories.barrier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Big;
import org.wavecert.checks.Models;
import org.wavecert.checks.Truth;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.form.EnclosedForm;

/** Ranges of an incidence on [0, 2] × [0, ∞), where its formula alone would not give them. */
class ResponseTest {
  private static Response response(Model model) {
    var instance = EnclosedForm.of(Settings.enclosed(model, Interval.ARITHMETIC));
    return new Response(instance, instance.generalForm().infections().get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1.5, 1, 3, 0.5, 1",
    "0, 1, 0, 1, 0, 0.5",
    "-1, 0, -1, 0, 0, 0",
    "1, 5, 1, 2, 0.5, 1",
    "3, 5, 2, 2, 1, 1"
  })
  void aRangeRunsFromCornerToCorner(
      double fromS, double toS, double fromI, double toI, double least, double most) {
    Interval range =
        response(Models.incidence("S * I / (S + I)"))
            .range(Interval.of(fromS, toS), Interval.of(fromI, toI));
    assertThat(range.lo()).isBetween(least - 1e-15, least);
    assertThat(range.hi()).isBetween(most, most + 1e-15);
  }

  @Test
  void anUnknownArgumentGivesNoRange() {
    Response g = response(Models.incidence("S * I"));
    assertThat(g.range(Interval.UNDEFINED, Interval.ONE).isDefined()).isFalse();
    assertThat(g.range(Interval.ONE, Interval.UNDEFINED).isDefined()).isFalse();
  }

  @Test
  void aFormulaThatCancelsIsStillSharp() {
    Interval value =
        response(Models.incidence("S * (1 - exp(-I))"))
            .formula(Interval.ONE, Interval.point(0x1p-40));
    Truth.assertHolds("g", Enclosure.of(value), Big.ONE.sub(Big.TWO.pow(-40).neg().exp()));
    assertThat(value.width()).isLessThan(1e-14 * value.lo());
  }

  @Test
  void theRateAndItsShortfallAreBoundedDownToZero() {
    Response g = response(Models.incidence("S * I / (1 + I)"));
    Interval rate = g.perCapita(Interval.ONE, Interval.of(0, 0.01));
    assertThat(rate.contains(Interval.of(1 / 1.01, 1))).isTrue();
    assertThat(rate.width()).isLessThan(0.05);
    // At S = S⁰ − I, (N − g/I)/I = 3/(1 + I), which a difference cannot give at I = 0.
    Interval shortfall =
        g.shortfall(
            Interval.of(2 - 1e-9, 2),
            Interval.of(0, 1e-9),
            Interval.of(1e9, Double.POSITIVE_INFINITY),
            Interval.ONE,
            Interval.ONE);
    assertThat(shortfall.contains(3)).isTrue();
    assertThat(shortfall.lo()).isCloseTo(3, within(1e-7));
  }
}
