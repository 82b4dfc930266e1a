package org.wavecert.candidates.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.candidates.Pacing;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.jobs.Values;

/** The fast paths of the simulator give what the plain formulas give. */
class CompiledLoopsTest {
  private static Model model(String parameters, String u, String w) {
    return ModelFile.parse(
            """
            model = "system"
            infected = ["u"]
            parameters = { %s }
            equations = { u = "dxx(u) + %s", w = "%s" }
            """
                .formatted(parameters, u, w),
            "test")
        .model();
  }

  /** A positive formula in two densities, and its value. */
  private record Formula(String text, double value) {
    static Formula random(Random random, int depth, double u, double w) {
      if (depth == 0) {
        double number = (1 + random.nextInt(30)) / 10.0;
        return switch (random.nextInt(3)) {
          case 0 -> new Formula("(u / K)", u);
          case 1 -> new Formula("(w / K)", w);
          default -> new Formula(Double.toString(number), number);
        };
      }
      Formula a = random(random, depth - 1, u, w);
      Formula b = random(random, random.nextInt(depth), u, w);
      double x = a.value;
      double y = b.value;
      return switch (random.nextInt(11)) {
        case 0, 1 -> a.with("(%s + %s)", b, x + y);
        case 2, 3 -> a.with("(%s * %s)", b, x * y);
        case 4 -> a.with("(%s / %s)", b, x / y);
        case 5 -> a.with("(2 - exp(-%s))", b, 2 - Math.exp(-x));
        case 6 -> a.with("(1 + log(1 + %s))", b, 1 + Math.log(1 + x));
        case 7 -> a.with("(sqrt(K * %s) / K^0.5)", b, Math.sqrt(x));
        case 8 -> a.with("(K^11 / (K^11 + (K * %s)^11) + 1)", b, 1 / (1 + Math.pow(x, 11)) + 1);
        case 9 -> a.with("((K * (1 + %s))^(-1.3) * K^1.3)", b, Math.pow(1 + x, -1.3));
        default -> a.with("((w / K)^(1 / (1 + %s)))", b, Math.pow(w, 1 / (1 + x)));
      };
    }

    Formula with(String pattern, Formula other, double result) {
      return new Formula(pattern.formatted(text, other.text), result);
    }
  }

  @Test
  void aRandomFormulaKeepsItsValueInAnyUnit() {
    Random random = new Random(28);
    Interleaving grid = new Interleaving(17);
    for (int trial = 0; trial < 60; trial++) {
      double u = 0.2 + random.nextDouble();
      double w = 0.2 + random.nextDouble();
      Formula formula = Formula.random(random, 2 + trial % 7, u, w);
      String unit = "1e" + (trial % 3 == 0 ? 0 : random.nextInt(-200, 200));
      double k = Double.parseDouble(unit);
      Dynamics dynamics =
          new Dynamics(model("K = " + unit, "u", "u * " + formula.text()), true, true);
      WideDouble[] sizes = Dynamics.wide(new double[] {k, k});
      Reaction reaction = new Reaction(dynamics, new Magnitudes.Sizes(sizes, false));
      int first = dynamics.names.indexOf("u");
      Fusion fusion = new Fusion(2);
      int slot = fusion.slot(reaction.sums.get(1 - first));
      double[][] table = grid.rows(fusion.slots());
      Arrays.fill(table[first], u * k / reaction.unit(0));
      Arrays.fill(table[1 - first], w * k / reaction.unit(0));
      for (Fusion.Pass pass : fusion.take()) {
        pass.run(table, 0, grid.cells());
      }
      assertThat(table[slot][grid.place(16)] * reaction.unit(0) / (k * u * formula.value()))
          .as("%s with K = %s", formula.text(), unit)
          .isCloseTo(1, within(1e-11));
    }
  }

  @Test
  void aStencilOfAnyWidthIsThePlainSum() {
    Random random = new Random(28);
    for (int trial = 0; trial < 200; trial++) {
      int n = random.nextInt(17, 150);
      double[] values = random.doubles(n).toArray();
      double[] weights = random.doubles(random.nextInt(1, trial % 2 == 0 ? 25 : 400)).toArray();
      Edge edge = trial % 3 == 0 ? Edge.MIRROR : new Edge(false, 2, 0.9);
      Interleaving grid = new Interleaving(n);
      Workspace workspace = new Workspace(grid, 2);
      double[] row = workspace.take();
      double[] out = workspace.take();
      Arrays.fill(row, Double.NaN);
      IntStream.range(0, n).forEach(k -> row[grid.place(k)] = values[k]);
      new Stencil(new GridConvolution(weights), edge, workspace).apply(out, row);
      for (int k = 0; k < n; k++) {
        double sum = 0;
        for (int j = 1 - weights.length; j < weights.length; j++) {
          sum += weights[Math.abs(j)] * continued(values, edge, k + j);
        }
        assertThat(out[grid.place(k)]).isCloseTo(sum, within(1e-10));
      }
    }
  }

  private static double continued(double[] values, Edge edge, int k) {
    int last = values.length - 1;
    if (k > last && !edge.mirror()) {
      return edge.level() + (values[last] - edge.level()) * Math.pow(edge.ratio(), k - last);
    }
    int index = k;
    while (index < 0 || index > last) {
      index = index < 0 ? -index : 2 * last - index;
    }
    return values[index];
  }

  /** The longer steps are taken by the exponential scheme. */
  @ParameterizedTest
  @CsvSource({
    "sir, 0.002",
    "sir, 0.03",
    "nonlocal-delay, 0.002",
    "two-group-latent, 0.03",
    "systems/heat, 0.03",
    "systems/lattice, 0.03",
    "systems/dispersal, 0.03",
    "systems/mosquito-wind, 0.002"
  })
  void patchesChangeNoBit(String name, double dt) throws Solver.StepTooLong {
    Path file = Path.of(System.getProperty("wavecert.root"), "examples", name + ".toml");
    Model model = ModelFile.read(file).model();
    SpeedChoice speed = Values.speed("1.2x", "speed");
    Simulator simulator =
        new Simulator(model, Scenario.of(Pacing.of(model, speed).pace().orElseThrow()));
    // The front, which starts near x = 10, lies on a cut.
    SpaceTimeGrid mesh = new SpaceTimeGrid(-590, 0.15, 8003, dt);
    Solver whole = simulator.solver(mesh, Integer.MAX_VALUE);
    Solver cut = simulator.solver(mesh, 1);
    for (Solver solver : new Solver[] {whole, cut}) {
      solver.advanceTo(11);
      solver.follow(-589, 0, 0);
      solver.advanceTo(45);
    }
    assertThat(whole.patches()).isOne();
    assertThat(cut.patches()).isGreaterThan(1);
    assertThat(Arrays.deepEquals(cut.state(), whole.state())).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u * (1 - u) | u - w | ''",
        "u * (1 - u + w) | -u - w | w",
        "u * (1 - u) * (u - 0.1) - u * w | u * (1 - w) | ''",
        "u * (1 - w) | 1 - exp(-u) - w / (1 + w) | ''",
        "u - u * w | 1 - K / (K + u) - w * log(w + 2) | ''",
        "u * (1 - u) | u - delay(w, 1) | w",
        "u * (1 - u) | u + shift(w, 1) - 2 * w | ''",
        "u * (1 - u) | (K - 4) * u | w",
        "delay(u * w, 1) - u | -u - w | u w",
        "delay(u * w^2, 1) - u | -u - w | w"
      })
  void onlyWhatTheEquationsKeepPositiveIsCutOff(String u, String w, String signed) {
    assertThat(Simulator.signed(model("K = 3", u, w)).stream().sorted())
        .containsExactly(signed.isEmpty() ? new String[0] : signed.split(" "));
  }
}
