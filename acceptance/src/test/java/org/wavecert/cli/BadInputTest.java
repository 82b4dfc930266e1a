package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BadInputTest {
  @TempDir Path dir;

  static Stream<Arguments> slips() {
    String groups = "two-group-recruitment";
    return Stream.of(
        Arguments.of(
            "no-delay", "gamma = 0.2", "", "line 4: parameters: the key 'gamma' is missing"),
        Arguments.of(
            "no-delay",
            "gamma =",
            "gama =",
            "line 9: parameters.gama: unknown key 'gama'; did you mean 'gamma'?"),
        Arguments.of("no-delay", "[parameters]", "[paramters]", "did you mean 'parameters'?"),
        Arguments.of(
            "no-delay",
            "standard-incidence",
            "standard_incidence",
            "did you mean 'standard-incidence'?"),
        Arguments.of(
            "no-delay", "mu = 0.1", "mu = -0.1", "line 7: parameters.mu: must not be negative"),
        Arguments.of(
            "no-delay",
            "mu = 0.1",
            "mu = nan",
            "line 7: parameters.mu: 'nan' is not a finite number"),
        Arguments.of("no-delay", "mu = 0.1", "mu = -inf", "not a finite number"),
        Arguments.of("no-delay", "mu = 0.1", "mu = 0,1", "write a decimal point, not a comma: 0.1"),
        Arguments.of("no-delay", "mu = 0.1", "mu = \"0,1\"", "write a decimal point"),
        Arguments.of("no-delay", "mu = 0.1", "mu = 1/7", "goes in quotes: \"1/7\""),
        Arguments.of("no-delay", "mu = 0.1", "mu = true", "must be a number"),
        Arguments.of("no-delay", "mu = 0.1", "mu = 0.1\nmu = 0.2", "give each key once"),
        Arguments.of("no-delay", "mu = 0.1", "mu = { from = 2, to = 1 }", "'from' must not exceed"),
        Arguments.of("no-delay", "mu = 0.1", "mu = \"1/0\"", "undefined"),
        Arguments.of("no-delay", "mu = 0.1", "mu = 1e10001", "10,000"),
        Arguments.of("no-delay", "mu = 0.1", "mu = 0." + "1".repeat(4100), "4,100"),
        Arguments.of("no-delay", "tau = 0", "tau = \"9^9^9^9\"", "10,000"),
        Arguments.of("no-delay", "tau = 0", "tau = \"tau + 1\"", "circular"),
        Arguments.of(
            "no-delay", "tau = 0", "tau = \"" + "1+".repeat(400_000) + "1\"", "2,000 nodes"),
        Arguments.of(
            "no-delay",
            "tau = 0",
            "tau = \"" + "(".repeat(201) + "1" + ")".repeat(201) + "\"",
            "200 levels"),
        Arguments.of("no-delay", "tau = 0", "tau = 0\n#" + "x".repeat(1 << 20), "1 MiB"),
        Arguments.of("no-delay", "tau = 0", "tau = 0\n[kernel]", "only model = \"nonlocal-delay\""),
        Arguments.of(groups, "[0.3, 0.2]]", "[0.3]]", "line 10: parameters.beta[2]: has length 1"),
        Arguments.of(groups, "[0.55, 0.4]", "[0,55, 0,4]", "with a point, not a comma"),
        Arguments.of(groups, "[0.55, 0.4]", "0.5", "one entry per group"),
        Arguments.of(groups, "0.8]", "-0.8]", "parameters.beta[1][2]: must not be negative"),
        Arguments.of(groups, "tau = 1", "tau = \"beta[3][1]\"", "from beta[1][1] to beta[2][2]"),
        Arguments.of("nonlocal-delay", "radius", "variance", "unknown key 'variance'"),
        Arguments.of(
            "nonlocal-delay", "order = 2", "order = 0", "kernel.time.order: must be positive"),
        Arguments.of(
            "seir",
            "beta * S",
            "bta * S",
            "infection[1].incidence: unknown name 'bta'; did you mean 'beta'?"),
        Arguments.of("seir", "alpha * I)", "alpha * I", "at character 16 of"),
        Arguments.of("seir", "alpha * I)", "alpha * I))", "closes no bracket"),
        Arguments.of(
            "seir", "alpha * I)", "alpha * E)", "a third compartment, 'E', is not supported"),
        Arguments.of("seir", "beta * S", "system(1) * S", "'system' is not a function"),
        Arguments.of(
            "seir", "to = \"I\"", "to = \"S\"", "flow back into a susceptible compartment"),
        Arguments.of(
            "seir", "rate = \"sigma\"", "rate = \"sigma * I\"", "depends on the compartment 'I'"),
        Arguments.of("seir", "alpha = 0.5", "alpha = 0.5\nR0 = 2", "'R0' is reserved"),
        Arguments.of("seir", "[[transfer]]", "[transfer]", "double brackets"),
        Arguments.of(
            "seir", "into = \"E\"", "into = { E = 0.7, I = 0.7 }", "add up to more than 1"),
        Arguments.of("sir", "[removed.R]", "[infected.R]", "write [removed.R]"),
        Arguments.of("sir", "[removed.R]", "[removed.beta]", "already in use"));
  }

  @ParameterizedTest(name = "{3}")
  @MethodSource("slips")
  void namesThePlaceAndTheCause(String example, String right, String wrong, String message) {
    Path model = Run.edited(dir, example, right, wrong);
    Run run = Run.certify(model, dir.resolve("out"));
    assertThat(run.refusal()).contains(model.toString(), message).hasSizeLessThan(600);
    assertThat(run.json().allow("error").require("error").string()).contains(message);
    assertThat(dir.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--speed 0|must be positive",
        "--speed -1|must be positive",
        "--speed 1,2x|decimal point",
        "--speed fast|'critical'",
        "--speed nan|no speed",
        "--sped 1|did you mean '--speed'?",
        "--expect exist|did you mean 'exists'?",
        "--digits 2001|limit of 2,000",
        "--digits 1.5|whole number",
        "--set tau|NAME=VALUE",
        "--set tua=1|did you mean 'tau'?",
        "--set tau=-1|--set tau=-1: parameters.tau: must not be negative",
        "--set beta[0][1]=1|from beta[1][1]",
        "--set tau=|empty",
        "--set r=[1,2,3]|r[1], r[2]",
        "other.toml|one argument too many"
      })
  void refusesABadOption(String options, String message) {
    assertThat(Run.certify(Run.example("fiv"), dir, options.split(" ")).refusal())
        .contains(message);
  }

  @Test
  void refusesWhatIsNoModelFile() throws IOException {
    assertThat(Run.certify(Run.write(dir.resolve("a.toml"), " \n"), dir).refusal())
        .contains("empty");
    assertThat(
            Run.certify(Files.write(dir.resolve("b.toml"), new byte[] {'P', 'K', 3, 4, 0, -1}), dir)
                .refusal())
        .contains("binary");
    assertThat(Run.certify(dir.resolve("c.toml"), dir).refusal()).contains("no such file");
    assertThat(Run.certify(dir, dir).refusal()).contains("directory");
    assertThat(Run.certify(Run.example("sir"), dir.resolve("a.toml/out")).refusal())
        .contains("not a directory");
  }

  @Test
  void refusesTooManyCompartments() {
    StringBuilder text = new StringBuilder(Run.read(Run.example("sir")));
    for (int k = 0; k < 126; k++) {
      text.append("[removed.Q").append(k).append("]\ndiffusion = 1\nremoval = 0\n");
    }
    assertThat(Run.certify(Run.write(dir.resolve("big.toml"), text.toString()), dir).refusal())
        .contains("128 compartments");
  }

  @Test
  void leavesEarlierOutputAsItWas() {
    Path out = dir.resolve("out");
    Run good = Run.certify(Run.example("sir"), out).exits(0);
    String certificate = Run.read(good.certificate());
    String report = good.report();
    Run.certify(Run.example("sir"), out, "--set", "gamma=-1").refusal();
    assertThat(good.certificate()).hasContent(certificate);
    assertThat(good.report()).isEqualTo(report);
  }

  @Test
  void explainsItsCommands() {
    assertThat(Run.of().refusal()).contains("certify");
    assertThat(Run.of("certfy").refusal()).contains("did you mean 'certify'?");
    assertThat(Run.of("init", "seir").refusal()).contains("general");
    for (String name : Commands.all().keySet()) {
      assertThat(Run.of("--help").exits(0).out()).contains(name);
      assertThat(Run.of(name, "--help").exits(0).out())
          .contains("Usage: wavecert " + name, "--json");
      if (!name.equals("proofs")) {
        assertThat(Run.of(name).refusal()).contains("Missing");
      }
    }
  }
}
