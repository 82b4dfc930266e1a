package org.wavecert.certificates.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What the equations may be simplified by. */
class CoincidencesTest {
  private static final Expr A = Expr.name("a");
  private static final Expr U = Expr.name("u");

  private static Coincidences of(Parameter a, String... moving) {
    Map<String, Parameter> all = Map.of("a", a);
    return new Coincidences(
        new Constants(all, Dependencies.order(all), new Prices() {}), Set.of(moving));
  }

  private static Coincidences at(String value, String... moving) {
    return of(new Parameter.Fixed(Expr.of(new BigDecimal(value))), moving);
  }

  @Test
  void aNumberIsZeroOrWholeOnlyIfItIsExactlySo() {
    assertThat(at("0").isZero(A)).isTrue();
    assertThat(at("1e-400").isZero(A) || at("1").isZero(A) || at("0", "a").isZero(A)).isFalse();
    assertThat(at("0.3").integer(A.mul(Expr.of(10)))).hasValue(3);
    assertThat(at("3.00000000000000000001").integer(A)).isEmpty();
    assertThat(at("65").integer(A)).isEmpty();
    assertThat(at("1e-400").isPositive(A)).isTrue();
    assertThat(at("-1e-400").isPositive(A) || at("0").isPositive(A)).isFalse();
  }

  @Test
  void formulasAreAlikeOnlyWithTheSameOperationsAndEqualConstants() {
    Coincidences two = at("2");
    assertThat(two.areAlike(A.mul(U).exp(), Expr.of(2).mul(U).exp())).isTrue();
    for (Expr other :
        List.of(
            Expr.of(-2).mul(U).exp(),
            Expr.of(2).add(U).exp(),
            A.mul(U).neg(),
            A.mul(Expr.name("v")).exp(),
            A.mul(U))) {
      assertThat(two.areAlike(A.mul(U).exp(), other)).as("%s", other).isFalse();
    }
    assertThat(two.areAlike(Expr.ZERO.mul(U), A.mul(U))).isFalse();
  }

  @Test
  void whatWasBuiltServesOnlyTheSameAnswers() {
    Coincidences.Cases<Boolean> cases = new Coincidences.Cases<>();
    Function<Coincidences, Boolean> build = facts -> facts.isZero(A);
    assertThat(cases.of(at("0"), build).value()).isTrue();
    assertThat(cases.of(at("1"), build).value()).isFalse();
    assertThat(cases.of(at("2"), build))
        .isSameAs(cases.of(at("1"), build))
        .matches(Coincidences.Case::isAlikeThroughout);
    Parameter around = new Parameter.Range(Expr.of(-1), Expr.ONE);
    assertThat(cases.of(of(around), build).isAlikeThroughout()).isFalse();
    assertThat(
            new Coincidences.Cases<Boolean>()
                .of(of(around), facts -> facts.isPositive(A))
                .isAlikeThroughout())
        .isFalse();
  }

  @Test
  void parametersComeAfterThoseThatTheyName() {
    Map<String, Parameter> all = new LinkedHashMap<>();
    all.put("u", new Parameter.Fixed(A));
    all.put("a", new Parameter.Fixed(Expr.ONE));
    assertThat(Dependencies.order(all)).containsExactly("a", "u");
    all.put("a", new Parameter.Range(Expr.ZERO, U));
    assertThatThrownBy(() -> Dependencies.order(all)).hasMessageContaining("circular");
    all.remove("u");
    assertThatThrownBy(() -> Dependencies.order(all))
        .hasMessageContaining("'u' is not a parameter");
  }
}
