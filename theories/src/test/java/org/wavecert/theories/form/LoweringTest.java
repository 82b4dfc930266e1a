package org.wavecert.theories.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Operator;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.LinearTerms;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.ReactionSystem.Species;
import org.wavecert.interval.Rational;
import org.wavecert.theories.statement.Quantities;

class LoweringTest {
  private static final Expr S = Expr.name("S");
  private static final Expr I = Expr.name("I");

  private static Model model() {
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    Map.of(
            "d_S", "0.2", "d_I", "0.4", "mu", "0.25", "beta", "20", "r", "0.95", "alpha1", "1",
            "alpha2", "0.2", "tau", "0")
        .forEach(
            (name, value) ->
                parameters.put(name, new Parameter.Fixed(Expr.of(new BigDecimal(value)))));
    return Forms.named("", Family.BEDDINGTON_DEANGELIS, parameters, Optional.empty(), Map.of());
  }

  @Test
  void aPapersModelBecomesFieldsAndPlainFormulas() {
    Model model = model();
    ReactionSystem system = model.system();
    assertThat(system.fields()).containsExactly("S", "I", "#1");
    assertThat(Lists.tabulate(3, system::isInfected)).containsExactly(false, true, true);
    assertThat(system.compartments())
        .extracting(Species::diffusion)
        .containsExactly(Expr.name("d_S"), Expr.name("d_I"));
    // At S = 1 and I = 5 the incidence is 100/3.
    List<Rational> field =
        Tape.of(system.atRest(), system.names())
            .bind(Rational.ARITHMETIC, model.constants().in(Rational.ARITHMETIC))
            .apply(List.of(Rational.ONE, Rational.of(5)));
    assertThat(field)
        .containsExactly(Rational.of(-100, 3), Rational.of(100, 3).sub(Rational.of(19, 4)));
  }

  @Test
  void theLinearTermsKeepNewInfectionsAndTheirKernelsApart() {
    Model model = model();
    LinearTerms linear = model.system().linear();
    assertThat(linear.terms()).extracting(LinearTerms.Term::fresh).containsExactly(true, false);
    assertThat(linear.chains().get(linear.terms().get(0).chain()))
        .containsExactly(Kernel.delay(Expr.name("tau")));
    Function<String, Rational> values =
        model
            .system()
            .lookup(
                List.of(Rational.ONE, Rational.ZERO)::get,
                model.constants().in(Rational.ARITHMETIC));
    assertThat(linear.coefficients().bind(Rational.ARITHMETIC, values).apply(List.of()))
        .containsExactly(Rational.of(10), Rational.of(-19, 20));
  }

  @Test
  void derivativesNestInAnyNumberOfVariables() {
    Expr f = S.mul(I).mul(I).div(Expr.name("N"));
    Tape tape =
        Tape.of(List.of(Derivative.of(Derivative.of(f, "I"), "N"), f), List.of("S", "I", "N"));
    assertThat(
            tape.bind(Rational.ARITHMETIC, name -> Rational.UNDEFINED)
                .apply(List.of(Rational.of(3), Rational.of(5), Rational.of(2))))
        .containsExactly(Rational.of(-15, 2), Rational.of(75, 2));
  }

  @Test
  void anOperatorHasNeitherAValueNorADerivative() {
    Expr call = S.mul(Operator.DELAY.of(I, Expr.name("tau")));
    assertThat(call.names()).containsExactly("S", "I", "tau");
    assertThat(
            Derivative.of(call, "I")
                .evaluate(Rational.ARITHMETIC, name -> Rational.ONE)
                .isDefined())
        .isFalse();
  }

  @Test
  void aQuantityIsKnownAgainByItsLabel() {
    Quantities.all(List.of("S", "I_2"))
        .forEach(quantity -> assertThat(Quantities.parse(quantity.label())).contains(quantity));
    assertThat(Quantities.parse("cstar")).isEmpty();
  }
}
