package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.verdict.Check;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.statement.SandwichWitness;

/** The four barriers as the papers print them, with nothing cancelled by hand. */
public final class PaperBarriers {
  public final WaveEquations equations;
  private final Function<String, Big> constant;
  private final boolean critical;
  private final int m;
  private final Big lambda;
  private final List<Big> eta;
  private final Big cap;
  private final Big floor;
  private final Big meet;
  public final Convolution convolution;

  /** The findings give only the constants, and first guesses for the roots. */
  public PaperBarriers(Findings findings, SandwichWitness.Barriers witness) {
    Model model = findings.model();
    Truth truth = new Truth(model);
    equations = truth.equations;
    m = equations.susceptible.size();
    Map<String, Big> constants = new HashMap<>();
    witness.constants().forEach((name, value) -> constants.put(name, new Big(value)));
    Forms.barriers(model).forEach((name, value) -> constants.put(name, equations.value(value)));
    constant = constants::get;
    Function<String, Big> guess =
        name -> Truth.middle(Models.named(findings.quantities()).get(name));
    critical = findings.speed().orElseThrow() instanceof Speed.Critical;
    Big c;
    if (critical) {
      Big[] tangency = truth.tangency(guess.apply("lambda_star"), guess.apply("c_star"));
      lambda = tangency[0];
      c = tangency[1];
    } else {
      c = new Big(((Speed.Given) findings.speed().orElseThrow()).value());
      lambda = truth.root(guess.apply("lambda_1"), c);
    }
    eta = truth.nullVector(lambda, c);
    cap = witness.cap().isEmpty() ? null : root(this::balance, witness.cap().get(0));
    meet = critical ? root(x -> hump(x, false).sub(cap), witness.meet().get(0)) : null;
    floor =
        Forms.family(model) == Family.BEDDINGTON_DEANGELIS
            ? equations.value(Formulas.parse("mu * alpha2 / (mu * alpha2 + beta)"))
            : Big.ZERO;
    convolution = new Convolution(c, lambda.toDouble(), corners());
  }

  private static Big root(UnaryOperator<Big> f, BigDecimal guess) {
    return Truth.solve(x -> new Big[] {f.apply(x[0])}, new Big(guess))[0];
  }

  private Big balance(Big x) {
    return equations.routes.stream()
        .map(e -> e.survival().mul(e.g().apply(equations.susceptible.get(e.of()).level(), x)))
        .reduce(equations.infected.get(0).loss().mul(x).neg(), Big::add);
  }

  public List<Double> corners() {
    List<Big> corners =
        new ArrayList<>(
            List.of(
                Big.ONE.sub(floor).div(constant.apply("A")).log().div(constant.apply("alpha"))));
    if (critical) {
      corners.addAll(List.of(meet, constant.apply("L").div(constant.apply("rho0")).sqr().neg()));
    }
    for (int i = 0; i < eta.size() && !critical; i++) {
      corners.add(eta.get(i).div(mZeta(i)).log().div(constant.apply("epsilon")));
      if (cap != null) {
        corners.add(cap.log().div(lambda));
      }
    }
    return Lists.map(corners, Big::toDouble);
  }

  private Big mZeta(int i) {
    return constant.apply("M").mul(constant.apply(Family.entry("zeta", i)));
  }

  private static Big exp(Big x, boolean rough) {
    if (!rough) {
      return x.exp();
    }
    double decades = x.toDouble() / Math.log(10);
    return new Big(
        BigDecimal.valueOf(Math.pow(10, decades - Math.floor(decades)))
            .scaleByPowerOfTen((int) Math.floor(decades)));
  }

  private Big hump(Big x, boolean rough) {
    return constant.apply("rho0").mul(x.neg()).mul(exp(lambda.mul(x), rough));
  }

  public Big upper(int k, Big x, boolean rough) {
    if (k < m) {
      return equations.susceptible.get(k).level();
    }
    if (critical) {
      return x.less(meet) ? hump(x, rough) : cap;
    }
    Big branch = eta.get(k - m).mul(exp(lambda.mul(x), rough));
    return cap == null ? branch : branch.min(cap);
  }

  public Big lower(int k, Big x, boolean rough) {
    if (k < m) {
      return upper(k, x, rough)
          .mul(Big.ONE.sub(constant.apply("A").mul(exp(constant.apply("alpha").mul(x), rough))))
          .max(floor);
    }
    Big t = x.neg().max(Big.ZERO);
    Big factor =
        critical
            ? constant
                .apply("rho0")
                .mul(t)
                .sub(constant.apply("L").mul(rough ? Big.of(Math.sqrt(t.toDouble())) : t.sqrt()))
            : eta.get(k - m).sub(mZeta(k - m).mul(exp(constant.apply("epsilon").mul(x), rough)));
    return factor.signum() > 0 ? factor.mul(exp(lambda.mul(x), rough)) : Big.ZERO;
  }

  /** What the check with this id claims is not negative. */
  public Residual residual(String id, List<String> names, Big xi) {
    if (id.equals("barrier.order")) {
      Big gap =
          IntStream.range(0, names.size())
              .mapToObj(
                  k ->
                      upper(k, xi, false)
                          .sub(lower(k, xi, false))
                          .min(lower(k, xi, false).signum() < 0 ? Big.ONE.neg() : Big.ONE))
              .reduce(Big::min)
              .orElseThrow();
      return new Residual(gap, Big.ZERO);
    }
    boolean up = id.startsWith("barrier.upper.");
    int k = names.indexOf(id.substring("barrier.upper.".length()));
    // The equation of S takes the other side's I.
    Function<Boolean, Residual.Profiles> profiles =
        rough -> (j, x) -> (k < m && j >= m) != up ? upper(j, x, rough) : lower(j, x, rough);
    return Residual.of(equations, convolution, k, profiles.apply(false), profiles.apply(true), xi)
        .over(Big.of(up ? -1 : 1));
  }

  /** The leading term, by which the checker divides that residual left of its corner. */
  public Big scale(String id, List<String> names, Big xi) {
    boolean up = id.startsWith("barrier.upper.");
    if (names.indexOf(id.substring("barrier.upper.".length())) < m) {
      return up ? Big.ONE : constant.apply("alpha").mul(xi).exp();
    }
    Big leading = lambda.mul(xi).exp();
    if (up) {
      return leading;
    }
    return critical
        ? leading.div(xi.neg().mul(xi.neg().sqrt()))
        : leading.mul(constant.apply("epsilon").mul(xi).exp());
  }

  /** Asserts that each proved inequality holds at random ξ, and each refuted one fails at its ξ. */
  public void assertVerdicts(Findings findings, Random random, int samples) {
    List<String> names = Forms.generalForm(findings.model()).names();
    for (Check check : findings.checks()) {
      if (!check.id().matches("barrier\\.(upper.*|lower.*|order)")) {
        continue;
      }
      if (check.verdict() == Verdict.REFUTED) {
        Residual there =
            residual(check.id(), names, new Big(new BigDecimal(check.counterexample().get("xi"))));
        assertThat(there.value().less(there.error()))
            .as("%s fails: %s", check.id(), there)
            .isTrue();
      }
      for (int k = 0; k < samples && check.proved(); k++) {
        double corner = convolution.corners().get(random.nextInt(convolution.corners().size()));
        double xi =
            corner
                + (random.nextInt(4) == 0 ? 1 : -1)
                    * Math.exp(7 * random.nextDouble() - 4)
                    / lambda.toDouble();
        Residual there = residual(check.id(), names, Big.of(xi));
        assertThat(there.value().add(there.error()).signum())
            .as("%s at %s: %s", check.id(), xi, there)
            .isNotNegative();
      }
    }
  }
}
