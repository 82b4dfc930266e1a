package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Model;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.form.Forms;

/** A model's thresholds to about 25 digits, from the closed forms for 2 × 2 matrices. */
public final class Truth {
  private static final Big TINY = Big.of(1e-45);
  private static final Big SLACK = Big.of(1e-22);

  public final WaveEquations equations;
  private final List<Big> slopes;
  private final int n;
  private Big[] tangency;

  public Truth(Model model) {
    equations = new WaveEquations(model);
    n = equations.infected.size();
    slopes =
        equations.routes.stream()
            .map(e -> e.g().apply(equations.susceptible.get(e.of()).level(), TINY).div(TINY))
            .toList();
  }

  /** N(λ, c). */
  private Big[][] infections(Big lambda, Big c) {
    Big[][] a = {{Big.ZERO, Big.ZERO}, {Big.ZERO, Big.ZERO}};
    Map<Kernel<Big>, Big> transforms = new HashMap<>();
    for (int k = 0; k < slopes.size(); k++) {
      WaveEquations.Route e = equations.routes.get(k);
      Big term = e.survival().mul(slopes.get(k));
      for (Kernel<Big> kernel : List.of(e.contact(), e.latency())) {
        term =
            term.mul(
                transforms.computeIfAbsent(kernel, key -> WaveEquations.transform(key, lambda, c)));
      }
      a[e.into()][e.by()] = a[e.into()][e.by()].add(term);
    }
    return a;
  }

  private Big m(int i, Big lambda, Big c) {
    WaveEquations.Infecteds own = equations.infected.get(i);
    return own.loss().add(c.mul(lambda)).sub(own.diffusion().mul(lambda.sqr()));
  }

  public Big[][] theta(Big lambda, Big c) {
    Big[][] a = infections(lambda, c);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        a[i][j] = a[i][j].add(i == j ? m(i, lambda, c).neg() : equations.gain[i][j]);
      }
    }
    return a;
  }

  private Big largestEigenvalue(Big[][] a) {
    if (n == 1) {
      return a[0][0];
    }
    Big half = a[0][0].sub(a[1][1]).div(Big.TWO);
    return a[1][1].add(half).add(half.sqr().add(a[0][1].mul(a[1][0])).sqrt());
  }

  public Big sigma(Big lambda, Big c) {
    return largestEigenvalue(theta(lambda, c));
  }

  public Big rho(Big lambda, Big c) {
    Big[][] a = infections(lambda, c);
    if (n == 1) {
      return a[0][0].div(m(0, lambda, c));
    }
    Big[][] adjugate = {
      {m(1, lambda, c), equations.gain[0][1]}, {equations.gain[1][0], m(0, lambda, c)}
    };
    Big determinant = adjugate[0][0].mul(adjugate[1][1]).sub(adjugate[0][1].mul(adjugate[1][0]));
    Big[][] next = new Big[2][2];
    for (int k = 0; k < 4; k++) {
      int i = k / 2;
      int j = k % 2;
      next[i][j] = adjugate[i][0].mul(a[0][j]).add(adjugate[i][1].mul(a[1][j])).div(determinant);
    }
    return largestEigenvalue(next);
  }

  /** λ* and c*, by Newton's method from a guess. By convexity σ = ∂σ/∂λ = 0 has one solution. */
  public Big[] tangency(Big lambda, Big c) {
    if (tangency == null) {
      Big h = lambda.mul(Big.of(1e-15));
      tangency =
          solve(
              x -> {
                Big right = sigma(x[0].add(h), x[1]);
                Big left = sigma(x[0].sub(h), x[1]);
                return new Big[] {right.add(left), right.sub(left).div(h)};
              },
              lambda,
              c);
    }
    return tangency;
  }

  /** The root of σ(·, c) near a guess. */
  public Big root(Big guess, Big c) {
    return solve(x -> new Big[] {sigma(x[0], c)}, guess)[0];
  }

  /** The null vector of Θ(λ, c), with largest entry 1. */
  public List<Big> nullVector(Big lambda, Big c) {
    Big[][] a = theta(lambda, c);
    Big largest = a[0][1].max(a[0][0].neg());
    return n == 1 ? List.of(Big.ONE) : List.of(a[0][1].div(largest), a[0][0].neg().div(largest));
  }

  private Big[] constantState(Big[] x) {
    int m = equations.susceptible.size();
    Big[] f = new Big[m + n];
    for (int k = 0; k < m; k++) {
      f[k] =
          equations
              .susceptible
              .get(k)
              .turnover()
              .mul(equations.susceptible.get(k).level().sub(x[k]));
    }
    for (int i = 0; i < n; i++) {
      f[m + i] =
          equations
              .gain[i][n - 1 - i]
              .mul(x[m + n - 1 - i])
              .sub(equations.infected.get(i).loss().mul(x[m + i]));
    }
    for (WaveEquations.Route e : equations.routes) {
      Big g = e.g().apply(x[e.of()], x[m + e.by()]);
      f[e.of()] = f[e.of()].sub(g);
      f[m + e.into()] = f[m + e.into()].add(e.survival().mul(g));
    }
    return f;
  }

  /** Newton's method with differences for derivatives. It fails the test unless it converges. */
  public static Big[] solve(UnaryOperator<Big[]> f, Big... guess) {
    Big[] x = guess.clone();
    int size = x.length;
    for (int iteration = 0; iteration < 60; iteration++) {
      Big[] value = f.apply(x);
      Big[][] rows = new Big[size][size + 1];
      for (int j = 0; j < size; j++) {
        Big[] moved = x.clone();
        Big h = x[j].mul(Big.of(1e-16));
        moved[j] = x[j].add(h);
        Big[] there = f.apply(moved);
        for (int i = 0; i < size; i++) {
          rows[i][j] = there[i].sub(value[i]).div(h);
          rows[i][size] = value[i];
        }
      }
      eliminate(rows);
      boolean settled = true;
      for (int i = 0; i < size; i++) {
        Big step = rows[i][size].div(rows[i][i]);
        settled &= step.div(x[i]).abs().less(Big.of(1e-20));
        x[i] = x[i].sub(step);
      }
      if (settled) {
        return x;
      }
    }
    throw new AssertionError("no solution near " + Arrays.toString(guess));
  }

  private static void eliminate(Big[][] rows) {
    for (int k = 0; k < rows.length; k++) {
      int column = k;
      Arrays.sort(
          rows,
          k,
          rows.length,
          (a, b) -> b[column].abs().value().compareTo(a[column].abs().value()));
      for (int i = 0; i < rows.length; i++) {
        Big factor = i == k ? Big.ZERO : rows[i][k].div(rows[k][k]);
        for (int j = k; j <= rows.length; j++) {
          rows[i][j] = rows[i][j].sub(factor.mul(rows[k][j]));
        }
      }
    }
  }

  public static Big middle(Enclosure x) {
    return new Big(x.lo()).add(new Big(x.hi())).div(Big.TWO);
  }

  public static void assertHolds(String name, Enclosure enclosure, Big value) {
    Big slack = value.abs().mul(SLACK);
    assertThat(enclosure.lo()).as(name).isLessThanOrEqualTo(value.add(slack).value());
    assertThat(enclosure.hi()).as(name).isGreaterThanOrEqualTo(value.sub(slack).value());
  }

  /**
   * Asserts that each enclosure and the conclusion are true.
   *
   * @param guesses the quantities of an honest proof for this model or one near it
   */
  public void assertTrue(Certificate stated, Map<String, Enclosure> guesses) {
    Map<String, Enclosure> quantities = Models.named(stated.quantities());
    Function<String, Big> guess = name -> middle(guesses.getOrDefault(name, quantities.get(name)));
    Big r0 = rho(Big.ZERO, Big.ZERO);
    Big c =
        stated.speed().orElse(null) instanceof Speed.Given given ? new Big(given.value()) : null;
    Supplier<Big[]> critical = () -> tangency(guess.apply("lambda_star"), guess.apply("c_star"));
    List<String> names = Forms.generalForm(stated.model()).names();
    Big[] endemic = null;
    for (Map.Entry<String, Enclosure> entry : quantities.entrySet()) {
      String name = entry.getKey();
      if (name.startsWith("endemic.") && endemic == null) {
        endemic =
            solve(
                this::constantState,
                names.stream().map(x -> guess.apply("endemic." + x)).toArray(Big[]::new));
      }
      Big value =
          switch (name) {
            case "R0" -> r0;
            case "lambda_star" -> critical.get()[0];
            case "c_star", "minimal_speed", "spreading_speed" -> critical.get()[1];
            case "lambda_1", "lambda_2" -> root(guess.apply(name), c);
            default -> endemic[names.indexOf(name.substring("endemic.".length()))];
          };
      assertHolds(name, entry.getValue(), value);
      if (name.matches("lambda_\\d")) {
        assertThat(sigma(value.mul(Big.of(1 - 1e-12)), c).signum())
            .isEqualTo(name.equals("lambda_1") ? 1 : -1);
      }
    }
    if (stated.conclusion().wave() == Wave.EXISTS || stated.conclusion().wave() == Wave.NONE) {
      boolean exists = Big.ONE.add(SLACK).less(r0) && (c == null || critical.get()[1].less(c));
      assertThat(stated.conclusion().wave()).isEqualTo(exists ? Wave.EXISTS : Wave.NONE);
    }
  }
}
