package org.wavecert.checks.contraction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Models;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Majorant;

/** A supersolution exists just where linear theory says so. Each case lies near that border. */
class SupersolutionTest {
  private static final String PASSIVE = Fronts.FISHER + "; R = dxx(R) + u - R; T = dxx(T) + u - T";

  private static BitSet cells(int from, int to) {
    BitSet set = new BitSet();
    set.set(from, to);
    return set;
  }

  private static boolean exists(Contraction c, IntFunction<BitSet> doubtful) {
    List<Field> tube = c.tube();
    return Supersolution.exists(
        c,
        tube,
        Lists.tabulate(tube.size(), doubtful),
        Collections.nCopies(tube.size(), Majorant.zero(c.mesh().cells())),
        false);
  }

  /** With this exponent on the left, and these proportions of the infected. */
  private static Contraction falling(Contraction c, double kappa, double... eta) {
    Witness.WholeLine w = c.witness();
    Witness.WholeLine steep =
        new Witness.WholeLine(
            w.roots(),
            w.critical(),
            Optional.of(new Witness.Steep(0, 0, List.of(), kappa, eta)),
            w.ansatz(),
            w.weights(),
            w.inverse(),
            w.radii(),
            w.window());
    return new Contraction(
        c.problem(),
        steep,
        c.mesh(),
        c.fine(),
        c.profile(),
        c.centre(),
        c.weights(),
        c.explicit(),
        c.loads());
  }

  /**
   * R and T have the matrix [[a, b], [b, a]], whose growth a + |b| the transport must outweigh.
   * That is 0 on the right.
   */
  @ParameterizedTest
  @CsvSource({
    "-1, 0.9, true",
    "-1, 1.1, false",
    "-1, -1.1, false",
    "-0.05, 0, true",
    "0.05, 0, false"
  })
  void theUninfectedMustDecayTogether(double own, double coupling, boolean holds) {
    Fronts front = Fronts.of(PASSIVE, "5");
    int before = front.witness().ansatz().before();
    int size = before + front.witness().ansatz().after();
    double kappa = front.witness().weights().alpha() / 2;
    for (boolean left : new boolean[] {true, false}) {
      double a = own + (left ? (5 - kappa) * kappa : 0);
      String row = "; %1$s = dxx(%1$s) + u - %1$s + (%3$s) * (%1$s - u) + (%4$s) * (%2$s - u)";
      Model model =
          Fronts.model(
              Fronts.FISHER
                  + row.formatted("R", "T", a + 1, coupling)
                  + row.formatted("T", "R", a + 1, coupling));
      BitSet side = left ? cells(0, before - 1) : cells(before + 1, size);
      // A majorant loses the factor e^{κH} on a cell, so the left has less room.
      boolean near = holds && left && coupling != 0;
      Contraction c =
          front.contraction(
              near
                  ? Fronts.model(
                      Fronts.FISHER
                          + row.formatted("R", "T", a + 1, 0.6)
                          + row.formatted("T", "R", a + 1, 0.6))
                  : model);
      assertThat(exists(c, k -> k == 0 ? new BitSet() : side))
          .as("on the left: %s", left)
          .isEqualTo(holds);
    }
  }

  @Test
  void itMayNotLiveWhereItsTwoFormsMeet() {
    Contraction c = Fronts.of(PASSIVE, "5").contraction(Fronts.model(PASSIVE));
    int zero = c.mesh().cells().before();
    for (int cell = zero - 2; cell < zero + 2; cell++) {
      BitSet one = cells(cell, cell + 1);
      assertThat(exists(c, k -> k == 1 ? one : new BitSet()))
          .isEqualTo(cell == zero - 2 || cell == zero + 1);
    }
  }

  /** For the infected on the left, e^{κξ} is one just when κ is past the first root. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        Fronts.FISHER + "| 5",
        "u = dxx(u) + 8 * delay(u, 0.2) * (1 - u) - 2 * u | 2.5",
        "u = dxx(u) + 2 * shift(u, 0.3) * (1 - u) | 5"
      })
  void theInfectedMustFallFasterThanTheLeadingEdge(String equations, String speed) {
    Contraction c = Fronts.of(equations, speed).contraction(Fronts.model(equations));
    double root = c.mesh().equations().edge().lambda().mid();
    BitSet left = cells(0, c.mesh().cells().before() / 2);
    assertThat(exists(falling(c, 1.03 * root, 1), k -> left)).isTrue();
    assertThat(exists(falling(c, 0.99 * root, 1), k -> left)).isFalse();
    assertThat(exists(falling(c, 1.03 * root, 0), k -> left)).isFalse();
    // The widening of the tube falls like e^{γξ}, and must fall faster than ψ.
    assertThat(exists(falling(c, c.mesh().cells().gamma(), 1), k -> left)).isFalse();
  }

  /**
   * At κ = 3/4 and c = 3 the transport is 27/16, so the proportions must lie between 16/27 and
   * 27/16.
   */
  @ParameterizedTest
  @CsvSource({"1, true", "1.6, true", "1.75, false", "0.57, false"})
  void andInTheirProportions(double share, boolean holds) {
    Model model = Models.typed("u v", "u = dxx(u) + v - u * u; v = dxx(v) + u - v * v");
    Contraction c = Fronts.of(Models.prove(model, "3")).contraction(model);
    BitSet left = cells(0, c.mesh().cells().before() / 2);
    Cells cells = c.mesh().cells();
    double kappa = Math.min(0.75, 0.99 * cells.gamma());
    double border = (3 - kappa) * kappa / 1.6875;
    assertThat(exists(falling(c, kappa, 1, share > 1 ? share * border : share / border), k -> left))
        .isEqualTo(holds);
  }

  /** ψ is twice as large at the place that R and T read, or half as large. */
  @ParameterizedTest
  @CsvSource({"1, false", "-1, true"})
  void aShiftReadsItWhereItIsLarger(int side, boolean holds) {
    Fronts front = Fronts.of(PASSIVE, "5");
    double kappa = front.witness().weights().alpha() / 2;
    String row =
        "; %1$s = dxx(%1$s) + u + (%3$s) * (%1$s - u) - %1$s + 0.6 * (shift(%2$s, %4$s) - u)";
    double own = (5 - kappa) * kappa;
    double length = side * Math.log(2) / kappa;
    Contraction c =
        front.contraction(
            Fronts.model(
                Fronts.FISHER
                    + row.formatted("R", "T", own, length)
                    + row.formatted("T", "R", own, length)));
    BitSet left = cells(0, c.mesh().cells().before() - 1);
    assertThat(exists(c, k -> k == 0 ? new BitSet() : left)).isEqualTo(holds);
  }
}
