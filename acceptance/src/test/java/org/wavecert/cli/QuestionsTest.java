package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.api.Result;
import org.wavecert.api.Sensitivities;
import org.wavecert.api.Solve;
import org.wavecert.api.Statement;
import org.wavecert.api.Verify;
import org.wavecert.api.WaveModel;
import org.wavecert.certificates.Lists;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;

/** {@code solve}, {@code sensitivity}, claims on a user's files, and {@code verify} on a folder. */
class QuestionsTest {
  private static final Path SIR = Run.example("sir");

  @TempDir Path dir;

  private Run run(Object... arguments) {
    return Run.of(
        Stream.concat(Stream.of(arguments), Stream.of("--json", "--out", dir.resolve("out")))
            .toArray());
  }

  private Run claims(Path model, String... claims) {
    return run(
        "claims",
        Run.write(
            dir.resolve("mine.toml"),
            String.join(
                "",
                Lists.tabulate(
                    claims.length,
                    k ->
                        "[[claim]]\nid = 'c"
                            + k
                            + "'\nmodel = '"
                            + model
                            + "'\n"
                            + claims[k].replace("; ", "\n")
                            + "\n"))));
  }

  @Test
  void solveFindsTheDiffusionAndTheVaccinationRate() {
    Run run =
        run("solve", Run.example("rabies-foxes"), "--for", "D=1:100000", "--where", "c_star = 1000")
            .exits(0);
    assertThat(run.quantity("solution").contains(new BigDecimal(25_000))).isTrue();
    assertThat(run.json().require("unique").bool()).isTrue();
    assertThat(Run.of("verify", run.certificate(), "--json").exits(0).quantity("solution"))
        .isEqualTo(run.quantity("solution"));
    Run.of(
            "verify",
            Run.write(
                dir.resolve("other.json"),
                Run.read(run.certificate()).replace("c_star = 1000", "c_star = 1001")))
        .exits(1);
    assertThat(
            run("solve", Run.example("systems/svir"), "--for", "alpha=0:50", "--where", "R0 = 1")
                .exits(0)
                .quantity("solution")
                .toInterval()
                .mid())
        .isCloseTo(24.0 / 35, within(1e-12));
    assertThat(run("solve", SIR, "--for", "beta=2:5", "--where", "R0 = 1").exits(1).report())
        .contains("at no value");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "beta=2 | R0 = 1 | NAME=LO:HI",
        "bta=1:2 | R0 = 1 | 'beta'",
        "beta=2:1 | R0 = 1 | --for",
        "beta=1:2 | R0 > 1 | no equation",
        "beta=1:2 | cstar = 1 | c_star"
      })
  void solveNamesWhatIsWrong(String range, String equation, String message) {
    assertThat(run("solve", SIR, "--for", range, "--where", equation).refusal())
        .contains(message.replace("'", ""));
  }

  @Test
  void sensitivityRanksTheParameters() {
    Run run = run("sensitivity", SIR, "--set", "beta=3", "--set", "gamma=beta/4").exits(0);
    assertThat(run.quantity("elasticity.c_star.beta").contains(new BigDecimal("0.5"))).isTrue();
    assertThat(run.quantity("elasticity.R0.gamma").contains(BigDecimal.ONE.negate())).isTrue();
    assertThat(run.report().indexOf("quantity.elasticity.R0.gamma"))
        .isBetween(0, run.report().indexOf("quantity.elasticity.R0.beta"));
    Run.of("verify", run.certificate()).exits(0);
    assertThat(run("sensitivity", SIR, "--set", "beta=0.5").exits(0).quantities())
        .contains("derivative.R0.beta")
        .doesNotContain("derivative.c_star.beta");
    assertThat(run("sensitivity", SIR, "--set", "beta=0.5", "--of", "c_star").refusal())
        .contains("no c_star");
  }

  @Test
  void aSpeedMayBeAFormulaAndIsThenExact() {
    Path fisher = Run.example("systems/fisher");
    Run run = run("certify", fisher, "--set", "r=1", "--speed", "5/sqrt(6)").exits(0);
    assertThat(
            run.quantity("lambda_1")
                .toInterval()
                .contains(Interval.point(2).div(Interval.point(6).sqrt())))
        .isTrue();
    assertThat(
            Run.of("verify", run.certificate(), "--json").exits(0).json().require("speed").string())
        .isEqualTo("5 / sqrt(6)");
    assertThat(
            run("certify", fisher, "--speed", "2*sqrt(6)*(1 - 1e-30)", "--digits", "40")
                .exits(0)
                .wave())
        .isEqualTo("none");
    assertThat(run("certify", fisher, "--speed", "2*sqrt(6)").exits(3).wave())
        .isEqualTo("undecided");
    assertThat(run("certify", fisher, "--speed", "1 - sqrt(2)").refusal())
        .contains("--speed", "positive");
    assertThat(run("certify", fisher, "--speed", "2*r").refusal()).contains("in numbers");
  }

  @Test
  void aSweepDecidesTheWaveAtASpeed() {
    run("sweep", SIR, "--vary", "infected.I.diffusion=0.5:2:4", "--speed", "2.1").exits(0);
    assertThat(Run.read(dir.resolve("out/sweep.csv")).lines().skip(1).map(row -> row.split(",")[5]))
        .containsExactly("exists", "exists", "none", "none");
  }

  @Test
  void aKernelsNumbersCanBeSetAndNamed() {
    Path model = Run.example("nonlocal-delay");
    Enclosure wide = run("certify", model, "--set", "radius=2").exits(0).quantity("c_star");
    assertThat(wide.lo()).isGreaterThan(run("certify", model).exits(0).quantity("c_star").hi());
    Run ranged = run("certify", model, "--set", "kernel.space.radius=1:2.1").exits(0);
    assertThat(ranged.quantity("c_star").contains(wide)).isTrue();
    Run.of("verify", ranged.certificate(), "--model", model, "--set", "radius=1:2.1").exits(0);
    assertThat(run("certify", SIR, "--set", "diffusion=2").refusal())
        .contains("infected.I.diffusion", "susceptible.S.diffusion");
  }

  @Test
  void oneRunGatesProfilesAndTables() {
    Run.write(
        dir.resolve("u.csv"),
        "x,u\n"
            + IntStream.range(-60, 90)
                .mapToObj(j -> j / 5.0 + "," + Math.pow(1 + Math.exp(-j / 5.0), -2) + "\n")
                .collect(Collectors.joining()));
    Run.write(dir.resolve("c.csv"), "r,c_star\n1,2\n4,4.001\n");
    Path model = Run.example("systems/fisher");
    claims(
            model,
            "speed = 5; from = 'u.csv'; rel_tolerance = 1e-8",
            "speed = 5; from = 'u.csv'; abs_tolerance = 1e-8",
            "speed = 5.1; from = 'u.csv'; abs_tolerance = 1e-5; expect = 'refuted'",
            "table = 'c.csv'; expect = 'refuted'",
            "table = 'c.csv'; abs_tolerance = 0.002")
        .exits(0);
    assertThat(
            Lists.map(
                Run.of("verify", dir.resolve("out"), "--json")
                    .exits(0)
                    .json()
                    .require("certificates")
                    .items(),
                c -> c.require("claim").require("verdict").string()))
        .containsExactly("proved", "proved", "refuted", "undecided", "undecided");
    assertThat(claims(model, "table = 'c.csv'").exits(1).err()).contains("line 3", "4.001");
    assertThat(claims(model, "table = 'none.csv'").refusal())
        .contains("relative to the claims file");
    assertThat(claims(model, "speed = 5; from = 'u.csv'").refusal()).contains("rel_tolerance");
    assertThat(claims(model, "holds = 'c_star > 1'; abs_tolerance = 1").refusal())
        .contains("condition with =");
    assertThat(claims(model, "set.r = '1/3'; rounded = ['r']; possible = 'c_star > 1'").refusal())
        .contains("no last digit");
  }

  @Test
  void aRefereeChecksAFolderInOneCommand() {
    claims(
            Run.example("two-group-recruitment"),
            "quantity = 'c_star'; printed = '0.459'; expect = 'refuted'",
            "holds = 'R0 > 1'")
        .exits(0);
    Path out = dir.resolve("out");
    Run.write(out.resolve("notes.json"), "{\"format\": 2}");
    assertThat(Run.of("verify", out).exits(0).out()).contains("printed 0.459: refuted", "2 of 2");
    Path first = out.resolve("certificates/mine.c0.json");
    Run.write(first, Run.read(first).replace("0.459", "0.260"));
    assertThat(Run.of("verify", out).exits(1).out()).contains("REJECTED", "1 of 2");
    Run.write(first, "{");
    String alone = Run.of("verify", first, "--json").exits(2).json().require("error").string();
    Run folder = Run.of("verify", out, "--json").exits(2);
    assertThat(folder.json().require("error").string()).isEqualTo(alone);
    assertThat(
            Lists.map(
                folder.json().require("certificates").items(), c -> c.require("accepted").bool()))
        .containsExactly(false, true);
    Path good = out.resolve("certificates/mine.c1.json");
    assertThat(Run.of("verify", good, out.resolve("none.json")).exits(2).out())
        .contains("NOT READ", "1 of 2");
    assertThat(Run.of("verify", out.resolve("report")).refusal()).contains("no certificate");
  }

  @Test
  void theJavaInterfaceAnswersThemToo() {
    WaveModel model = WaveModel.read(SIR);
    Result solved = Solve.where(model, "beta=1.5:9", "c_star = 3");
    assertThat(solved.quantity("solution").orElseThrow().lo().doubleValue())
        .isCloseTo(3.25, within(1e-12));
    Statement checked = Verify.json(solved.certificateJson()).run().statement().orElseThrow();
    assertThat(checked.unique()).isTrue();
    assertThat(checked.claim()).contains("c_star = 3 at just one value of beta in its range");
    assertThat(
            Sensitivities.of(model, "R0")
                .quantity("elasticity.R0.beta")
                .orElseThrow()
                .lo()
                .doubleValue())
        .isCloseTo(1, within(1e-12));
  }

  private Path typed(String parameters, String susceptible, String infected) {
    return Run.write(
        dir.resolve("model.toml"),
        "model = 'system'\ninfected = ['I']\nahead = { S = 1 }\nparameters = { "
            + parameters
            + " }\n[equations]\nS = 'dxx(S) + "
            + susceptible
            + "'\nI = 'dxx(I) + "
            + infected
            + "'\n");
  }

  @Test
  void aStateAheadThatIsExactOnlyAtTheGivenNumbersMovesWithThem() {
    // R0 = βL/(μg).
    claims(
            typed("L = 1, mu = 1, beta = 4, g = 1", "L - mu*S - beta*S*I", "new(beta*S*I) - g*I"),
            "quantity = 'derivative.R0.L'; printed = '4.000000'",
            "quantity = 'derivative.R0.mu'; printed = '-4.000000'",
            "quantity = 'derivative.R0.beta'; printed = '1.000000'")
        .exits(0);
    // With L = 0 every S is an equilibrium, and with L > 0 none is.
    claims(
            typed("L = 0, beta = 4, g = 1", "L - beta*S*I", "new(beta*S*I) - g*I"),
            "holds = 'derivative.R0.L < 1'; expect = 'undecided'",
            "quantity = 'derivative.R0.g'; printed = '-4.000000'")
        .exits(0);
  }

  /** With μ = 0 every S is an equilibrium, and the state ahead has no derivative in L. */
  @ParameterizedTest
  @CsvSource({"1, PROVED", "0, UNDECIDED"})
  void theSlopesAreProvedOnlyIfEachExists(int rate, Statement.Verdict verdict) {
    Path model =
        typed(
            "L = " + rate + ", mu = " + rate + ", beta = 4, g = 1",
            "L - mu*S - beta*S*I",
            "new(beta*S*I) - g*I");
    assertThat(Sensitivities.of(WaveModel.read(model)).checks())
        .filteredOn(check -> check.id().equals("enclosure.slopes"))
        .extracting(Statement.Check::verdict)
        .containsExactly(verdict);
  }

  @Test
  void aDerivativeHoldsTheOtherRangesStill() {
    claims(
            typed(
                "beta = 4, g = { from = 'beta/4', to = 'beta/2' }",
                "0 - beta*S*I",
                "new(beta*S*I) - g*I"),
            "holds = '0.49 < derivative.R0.beta < 1.01'")
        .exits(0);
  }

  @Test
  void aClaimOnSeveralEquilibriaCallsNoneOfThemWrong() {
    Path model = typed("b = 2", "1 - S", "new(b*S*I) - b*I + I*(1-I)*(2-I)*(3-I)/6");
    Run run =
        claims(
                model,
                "possible = 'endemic.I > 2.5'; expect = 'undecided'",
                "holds = 'endemic.I < 1.5'; expect = 'undecided'",
                "holds = 'endemic.I < 3.5'",
                "quantity = 'endemic.I'; printed = '2.00'",
                "quantity = 'endemic.I'; printed = '3.00'",
                "quantity = 'endemic.I'; printed = '2.50'; expect = 'undecided'",
                "quantity = 'endemic.S'; printed = '2.50'; expect = 'refuted'",
                "set = { b = '2:3' }; holds = 'endemic.I > 2.5'; expect = 'undecided'")
            .exits(0);
    assertThat(run.report()).contains("not proved to be the only one");
    Path certificate = dir.resolve("out/certificates/mine.c0.json");
    assertThat(Run.of("verify", certificate).exits(0).out()).contains("some positive equilibrium");
    String forged =
        Run.read(certificate).replaceFirst("(?s)(\"assertion\".*?)\"undecided\"", "$1\"refuted\"");
    assertThat(
            Run.of("verify", Run.write(dir.resolve("forged.json"), forged), "--json")
                .exits(1)
                .out())
        .contains("the witnesses leave it undecided");
  }

  @Test
  void anExactComparisonPastItsBudgetIsUndecided() {
    String one = "(3^30000/7^20000)*(7^20000/3^30000)";
    claims(
            SIR,
            "holds = '(3^30/7^20)*(7^20/3^30) = 1'",
            "holds = '" + (one + " + ").repeat(20) + "0 = 20'; expect = 'undecided'")
        .exits(0);
  }
}
