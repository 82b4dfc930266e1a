package org.wavecert.candidates;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Models;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.theories.findings.Findings;

class FrontChainTest {
  private final FrontChain chain = new FrontChain(new SpeedChoice.Selected(Map.of()));

  private static Model scalar(String reaction, String k) {
    return Models.typed("u", "u = dxx(u) + " + reaction, "parameters.k = " + k);
  }

  private boolean follows(String reaction, String k) {
    chain.next(scalar(reaction, k)).orElseThrow();
    return chain.followed();
  }

  @Test
  void onlyANearPointStartsFromTheOneBefore() {
    assertThat(follows("u * (k - u)", "1")).isFalse();
    assertThat(follows("u * (k - u)", "1.1")).isTrue();
    assertThat(follows("u * (k - u)", "4")).isFalse();
  }

  @Test
  void aSteepFrontIsFollowedToo() {
    assertThat(follows("u * (1 - u) * (u - k)", "0.25")).isFalse();
    assertThat(follows("u * (1 - u) * (u - k)", "0.27")).isTrue();
  }

  /** The front to 1 goes on, but the guess at the state behind now picks the one to 3. */
  @Test
  void aBranchThatIsNoLongerSelectedIsLeft() {
    String reaction = "u * (u - 0.45) * (1 - u) * (u - 1.3) * (u - 3) + 0 * k";
    FrontChain guided =
        new FrontChain(new SpeedChoice.Selected(Map.of("u", Formulas.parse("20 * k - 19"))));
    Findings low = guided.next(scalar(reaction, "1")).orElseThrow();
    Findings high = guided.next(scalar(reaction, "1.1")).orElseThrow();
    Quantity behind = Quantity.Kind.BEHIND.of("u");
    assertThat(low.quantity(behind).orElseThrow().contains(BigDecimal.ONE)).isTrue();
    assertThat(high.quantity(behind).orElseThrow().contains(new BigDecimal(3))).isTrue();
  }
}
