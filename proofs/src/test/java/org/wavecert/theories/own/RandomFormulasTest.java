package org.wavecert.theories.own;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wavecert.candidates.Proof;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.Models;
import org.wavecert.theories.statement.SandwichWitness;

/** No verdict on random functions disagrees with a dense evaluation in doubles. */
class RandomFormulasTest {
  private static final int CASES = Integer.getInteger("wavecert.formulas", 12);

  private final Random random = new Random(16);
  private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);

  private String pick(String... options) {
    return options[random.nextInt(options.length)];
  }

  /** Each # becomes a number from 0.2 to 1.2. */
  private String numbers(String text) {
    return Pattern.compile("#")
        .matcher(text)
        .replaceAll(match -> String.format(Locale.ROOT, "%.2f", 0.2 + random.nextDouble()));
  }

  private String model(boolean critical) {
    boolean prey = random.nextInt(3) == 0;
    String kernel =
        pick(
            "{ shape = 'point' }",
            "{ shape = 'point' }",
            "{ shape = 'uniform', radius = # }",
            "{ shape = 'gaussian', variance = '#/4' }");
    String births =
        prey
            ? pick("3 * S * K(u)", "K(3 * S * u / (1 + # * u))", "3 * S * u / (1 + # * S) * 1.5")
            : pick(
                "3 * K(u * exp(-u))",
                "3 * K(u) / (1 + K(u))",
                "2 * u - u * K(u)",
                "3 * shift(u, -#) - u^2",
                "3 * K(log(1 + u))");
    String cap = pick("2", "3 * #", "4");
    String upper;
    if (critical) {
      upper =
          "[{ formula = '-2 * exp(1) * lambda_star * xi * exp(lambda_star * xi)', to = '-1 / lambda_star' }, { formula = '2' }]";
    } else {
      upper =
          "'min("
              + pick(
                  "exp(lambda_1 * xi)",
                  "exp(lambda_1 * xi)",
                  "exp(lambda_1 * xi) + # * exp(1.3 * lambda_1 * xi)",
                  "exp(lambda_1 * xi) / (1 + #/9 * exp(lambda_1 * xi))",
                  "exp(2 * # * xi)")
              + ", "
              + cap
              + ")'";
    }
    String size = numbers("12 * #");
    String lower =
        critical
            ? "[{ formula = '2 * exp(1) * lambda_star * (-xi - L * sqrt(-xi)) * exp(lambda_star * xi)', to = '-L^2' }, { formula = '0' }]"
                .replace("L", "(" + size + " / 3)")
            : "'max("
                + pick(
                    "exp(lambda_1 * xi) - 9 * #^4 * exp((1 + #/2) * lambda_1 * xi)",
                    "exp(lambda_1 * xi) * (1 - 4 * # * exp(#/3 * xi))",
                    "exp(lambda_1 * xi) - # * (2 + xi^2) * exp(1.4 * lambda_1 * xi)")
                + ", 0)'";
    return numbers(
        "model = 'system'\ninfected = ['u']\nkernels.K = { space = "
            + kernel
            + ", time = { shape = 'fixed', delay = '#/2' } }\n"
            + "equations.u = '# * dxx(u) "
            + pick("", "+ #/3 * dx(u) ")
            + "- u + "
            + births
            + "'\n"
            + "barriers.upper.u = "
            + upper
            + "\nbarriers.lower.u = "
            + lower
            + "\n"
            + (prey
                ? "equations.S = '# * dxx(S) + "
                    + pick("# * (1 - S) - 3 * S * u", "S * (1 - S - u)")
                    + "'\nahead.S = 1\nbarriers.upper.S = '"
                    + pick("1", "1", "max(1 - exp(3 * xi), 0.9)")
                    + "'\nbarriers.lower.S = 'max(1 - 9 * # * exp(#/3 * xi), "
                    + pick("0", "#/9")
                    + ")'\n"
                : ""));
  }

  @Test
  void noVerdictDisagreesWithDoubles() {
    for (int run = 0; run < CASES; run++) {
      boolean critical = run % 6 == 5;
      String toml = model(critical);
      Proof proof = Models.prove(Models.parse(toml), critical ? "1x" : pick("1.1x", "1.5x"));
      List<String> names = proof.findings().model().system().names();
      for (int k = 0; k < names.size(); k++) {
        for (int side : List.of(1, -1)) {
          compare(proof, k, side, toml);
        }
        if (Models.verdict(proof.findings(), "barrier.order") == Verdict.PROVED) {
          for (double xi = -30; xi < 10; xi += 0.1) {
            assertThat(new FloatResidual(proof.findings()).room(k, xi))
                .as(toml)
                .isGreaterThan(-1e-12);
          }
        }
      }
    }
    assertThat(counts.get(Verdict.PROVED)).isGreaterThan(CASES);
    assertThat(counts.get(Verdict.REFUTED)).isGreaterThan(CASES / 2);
    assertThat(counts.getOrDefault(Verdict.UNDECIDED, 0)).isLessThan(CASES / 6);
  }

  private void compare(Proof proof, int k, int side, String toml) {
    String id = OwnChecks.inequality(proof.findings().model().system().names().get(k), side).id();
    Verdict verdict = Models.verdict(proof.findings(), id);
    counts.merge(verdict, 1, Integer::sum);
    FloatResidual oracle = new FloatResidual(proof.findings());
    // The quadrature has a corner inside its range.
    double slack = toml.contains("point") ? 1e-9 : 2e-3;
    if (verdict == Verdict.REFUTED) {
      SandwichWitness.Miss miss =
          Models.witness(proof, SandwichWitness.Own.class).misses().stream()
              .filter(m -> m.check().equals(id))
              .findFirst()
              .orElseThrow();
      double margin =
          oracle.margin(
              k,
              side,
              miss.xi().doubleValue(),
              miss.shares().stream().mapToDouble(BigDecimal::doubleValue).toArray());
      // Far out on a tail the oracle's doubles underflow.
      if (!Double.isNaN(margin) || miss.xi().doubleValue() > -100) {
        assertThat(margin).as("%s at %s%n%s", id, miss.xi(), toml).isLessThan(slack);
      }
    }
    // Where its two functions cross, an inequality speaks of its own alone.
    boolean crossed =
        Models.verdict(proof.findings(), "barrier.order") == Verdict.REFUTED
            && IntStream.range(-3000, 100).anyMatch(xi -> oracle.room(k, xi / 10.0) < 0);
    for (double xi = -30.013;
        verdict == Verdict.PROVED && xi < 10;
        xi += toml.contains("point") ? 0.05 : 0.4) {
      for (double[] shares : new double[][] {{0, 0}, {1, 1}, {0, 1}, {1, 0}, {0.4, 0.4}}) {
        shares[k] = crossed ? Math.max(side, 0) : shares[k];
        assertThat(oracle.margin(k, side, xi, shares))
            .as("%s at %s%n%s", id, xi, toml)
            .isGreaterThan(-slack);
      }
    }
  }
}
