package org.wavecert.checks.contraction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.line.Field;
import org.wavecert.theories.ahead.Settings;

/** The comparison leaves the tube, and so needs more of F than the contraction does. */
class PositivityTest {
  private static final String EQUATIONS = Fronts.FISHER + "; R = dxx(R) + u - R";

  /** T reaches a depth below R = 0, and T⁺ twice that. The extra term is tiny where defined. */
  @ParameterizedTest
  @CsvSource({"1.5, false", "3, true"})
  void aReactionMustBeDefinedOnTheWidenedTube(double depths, boolean holds) {
    Fronts front = Fronts.of(EQUATIONS, "5");
    Field r = front.contraction(Fronts.model(EQUATIONS)).tube().get(1);
    double depth =
        IntStream.range(0, r.line().cells().size())
            .mapToDouble(cell -> -r.value(cell).range().lo())
            .reduce(0, Math::max);
    Model model = Fronts.model(EQUATIONS + " + 1e-99 * u * log(1 + R / " + depths * depth + ")");
    Contraction tube = front.contraction(model);
    assertThat(new Slopes(tube.mesh(), tube.tube()).areBounded()).isTrue();
    assertThat(new Positivity(tube, Settings.of(model, false)).holds()).isEqualTo(holds);
  }
}
