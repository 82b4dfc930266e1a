package org.wavecert.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnclosureTest {
  private static Enclosure of(String lo, String hi) {
    return new Enclosure(new BigDecimal(lo), new BigDecimal(hi));
  }

  @ParameterizedTest
  @CsvSource({
    "0.000, 0",
    "1200, 1200",
    "-0.0000012, -0.0000012",
    "1.20e-7, 1.2e-7",
    "1e20, 100000000000000000000",
    "-10e20, -1e21",
    "1.5e-999999, 1.5e-999999"
  })
  void textIsExact(String value, String text) {
    assertThat(of(value, value).loText()).isEqualTo(text);
    assertThat(new BigDecimal(of(value, value).hiText())).isEqualByComparingTo(value);
  }

  @Test
  void containmentIncludesTheEnds() {
    Enclosure x = of("1.0", "4");
    assertThat(x.contains(of("1", "4.00"))).isTrue();
    assertThat(x.contains(of("0.999", "2")) || x.contains(of("2", "4.001"))).isFalse();
    assertThat(x).isEqualTo(of("1", "4.0"));
    assertThat(x.relativeWidth()).isEqualTo(0.75);
    assertThat(of("0", "0").relativeWidth()).isZero();
    assertThatThrownBy(() -> of("2", "1")).isInstanceOf(IllegalArgumentException.class);
  }
}
