package org.wavecert.theories.form;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Models;

/** A theorem on the general form may be used only for equations that have it. */
class RecognitionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 - S - 2 * S * I | 2 * S * I - I | I - R | true",
        "1 - S - 2 * S * I | 2 * delay(S, 1) * delay(I, 1) - I | I - R | true",
        "1 - S - 2 * S * I | K(2 * S * I) - I | I - R | true",
        "1 - S - 2 * S * I | 2 * S * I - I + dx(I) | I - R | false",
        "1 - S - 2 * S * I | 2 * S * I - I | I - R^2 | false",
        "1 - S - 2 * S * I | 2 * S * I - I + S * I^2 | I - R | false",
        "1 - S - 2 * S * I | 2 * delay(S, 1) * delay(I, 2) - I | I - R | false",
        "1 - S - 2 * S * I | 2 * S * delay(I, 1) - I | I - R | false",
        "1 - S - 2 * S * I | 2 * K(S) * K(I) - I | I - R | false",
        "1 - S - 2 * S * I | 2 * S * I - I + delay(S * I^2, 1) | I - R | false",
        "1 - S - 2 * S * I | S * I + delay(S * I, 1) - I | I - R | false",
        "1 - S - 2 * S * I - I | 2 * S * I - I | I - R | false",
        "1 - S - 2 * S * I * R | 2 * S * I * R - I | I - R | false",
        "1 - S - 2 * S * I - S * R | 2 * S * I - I | I - R | false",
        "1 - S - 2 * S * I + R | 2 * S * I - I | I - R | false",
        "1 - S - 2 * S * I - I^2 * R | 2 * S * I - I | I - R | false",
        "1 - S - 2 * S / I * I^2 | 2 * S * I^3 - I | I - R | false"
      })
  void everySummandMustBeOneOfTheForms(String s, String i, String r, boolean general) {
    Model model =
        Models.typed(
            "I",
            "S = " + s + "; I = dxx(I) + " + i + "; R = " + r,
            "ahead.S = 1",
            i.contains("K") ? "kernels.K.space = { shape = 'uniform', radius = 1 }" : "");
    assertThat(Forms.hasGeneralShape(model)).isEqualTo(general);
  }

  @ParameterizedTest
  @CsvSource({"'delay(u, 1)', true", "u + dx(u), false", "'shift(u, 1)', false"})
  void aDriftOrAShiftBreaksTheMirror(String rate, boolean symmetric) {
    assertThat(Symmetry.holds(Models.typed("u", "u = dxx(u) + " + rate).system()))
        .isEqualTo(symmetric);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u + k * u^2 | 1 | 2 | true",
        "u + k * u^2 | 0 | 2 | false",
        "u + u^k | 1.5 | 2.5 | false",
        "u + delay(u, k) | 0 | 1 | false"
      })
  void aRangeHasOneShapeOnlyIfNoTermEverDropsOut(String rate, double from, double to, boolean one) {
    assertThat(
            Forms.hasOneShape(
                Models.typed(
                    "u",
                    "u = dxx(u) + " + rate,
                    "parameters.k = { from = " + from + ", to = " + to + " }")))
        .isEqualTo(one);
  }
}
