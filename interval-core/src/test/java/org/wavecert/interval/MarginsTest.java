package org.wavecert.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values so near a double that only the smallest terms of a margin keep them enclosed. */
class MarginsTest {
  /** Each logarithm is within 2⁻⁸² of a double. */
  @ParameterizedTest
  @ValueSource(
      doubles = {
        0x1.000000465e10ep1,
        0x1.0000016589120p1,
        0x1.000003af3b8aap1,
        0x1.00000446060efp1,
        0x1.000004dfeec1ap1
      })
  void aLogarithmBesideADouble(double x) {
    Oracle.assertTight(Interval.point(x).log(), Oracle.log(new BigDecimal(x)), 4);
  }

  @ParameterizedTest
  @CsvSource({"0, 0x1p-31", "0x1.0000000000001p-31, -0x1p-31", "-0x1.0000000000001p-31, 0x1p-31"})
  void anExponentialWithACorrection(double x, double dx) {
    assertThat(Oracle.exp(new BigDecimal(x).add(new BigDecimal(dx))))
        .isStrictlyBetween(
            new BigDecimal(Elementary.exp(x, dx, Elementary.DOWN)),
            new BigDecimal(Elementary.exp(x, dx, Elementary.UP)));
  }
}
