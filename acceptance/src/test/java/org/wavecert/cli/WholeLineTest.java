package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.formats.tree.Node;

/** {@code front} on the whole line, as a user meets it. */
class WholeLineTest {
  private static final Path MODEL = Run.example("beddington-deangelis");

  @TempDir static Path kept;
  @TempDir Path dir;
  private static Run front;

  private static Run front(Path model, Path out, Object... options) {
    return Run.of(
        Stream.concat(Stream.of("front", model, "--json", "--out", out), Stream.of(options))
            .toArray());
  }

  private Path typed(String infected, String lines) {
    return Run.write(
        dir.resolve("model.toml"), "model = 'system'\ninfected = ['" + infected + "']\n" + lines);
  }

  @BeforeAll
  static void certify() {
    front = front(MODEL, kept, "--speed", "critical").exits(0);
  }

  @Test
  void theFrontAtTheMinimalSpeedJoinsTheTwoStates() {
    Node json = Run.of("verify", front.certificate(), "--json").exits(0).json();
    assertThat(json.require("whole_line").bool()).isTrue();
    assertThat(json.require("behind").string()).isEqualTo("endemic");
    assertThat(json.require("c_star_is").string()).isEqualTo("minimal");
    assertThat(json.require("width").real()).isLessThan(1e-8);
    assertThat(front.json().require("candidate_error").real()).isLessThan(1e-8);
    assertThat(front.quantity("behind.I").lo().doubleValue())
        .isCloseTo(0.19772879853, within(1e-10));
    assertThat(front.quantity("peak.I").lo()).isGreaterThan(front.quantity("behind.I").hi());
    assertThat(front.report()).contains("on the whole line", "Contraction theorem", "fine scales");
    List<String> rows = Run.read(kept.resolve("front.csv")).lines().toList();
    double peak = front.quantity("peak.I").lo().doubleValue();
    assertThat(Double.parseDouble(rows.get(1).split(",")[4]) / peak).isBetween(5e-7, 1e-6);
    assertThat(Double.parseDouble(rows.get(rows.size() - 1).split(",")[4]))
        .isCloseTo(0.19772879853, within(1e-6 * peak));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"width\": \"[^\"]*\"|\"width\": \"1e-13\"",
        "\"behind\": \"endemic\"|\"behind\": \"extinct\"",
        "(\"peak.I\": \\{\\s*\"lo\": \")[^\"]*(\",\\s*\"hi\": \")[^\"]*|$10.2$20.21",
        "\"radii\": \\[[^,]*|\"radii\": [1e-15",
        "\"amplitude\": [^,]*|\"amplitude\": 0.5",
        "\"d_S\": \"0.2\"|\"d_S\": \"0.200001\""
      })
  void aChangedCertificateIsRejected(String pattern, String replacement) {
    String changed = Run.read(front.certificate()).replaceFirst(pattern, replacement);
    assertThat(changed).isNotEqualTo(Run.read(front.certificate()));
    Run.of("verify", Run.write(dir.resolve("changed.json"), changed)).exits(1);
  }

  /** Fisher's exact front, mirrored, with one sample far behind the window changed. */
  @ParameterizedTest
  @CsvSource({"0, 0", "1e-5, 1"})
  void everySampleOfAProfileIsJudged(double error, int exit) {
    String rows =
        IntStream.rangeClosed(-100, 1000)
            .mapToObj(
                j ->
                    (17 - j / 5.0)
                        + ","
                        + (Math.pow(1 + Math.exp(-j / 5.0), -2) + (j == 900 ? error : 0))
                        + "\n")
            .collect(Collectors.joining());
    Run run =
        front(
                Run.example("systems/fisher"),
                dir,
                "--speed",
                "5",
                "--from",
                Run.write(dir.resolve("u.csv"), "x,u\n" + rows),
                "--rel-tolerance",
                "1e-8")
            .exits(exit);
    assertThat(run.json().require("unproved_samples").integer() == 0).isEqualTo(exit == 0);
    assertThat(run.err().contains("u at x = -163 (line 1002)")).isEqualTo(exit == 1);
  }

  @Test
  void anOutbreakIsDrawnBesideTheFrontAndGatedAgainstIt() {
    Path model = Run.example("systems/fisher");
    assertThat(Run.of("simulate", model, "--json", "--out", dir).exits(0).report())
        .contains("Beside the certified front", "on the whole line");
    Run gate =
        front(
                model,
                dir.resolve("front"),
                "--speed",
                "critical",
                "--from",
                dir.resolve("simulation.csv"),
                "--rel-tolerance",
                "0.01")
            .exits(0);
    assertThat(gate.json().require("candidate_error").real()).isGreaterThan(1e-4);
    assertThat(gate.err()).contains("only slowly");
  }

  @Test
  void aWakeThatIsTooSlowIsToldSo() {
    Path model =
        typed(
            "I",
            "parameters = { b = 2.5, mu = 1e-5 }\nahead.S = 1\nequations = { S = 'dxx(S) + mu * (1 - S) - b * S * I', I = 'dxx(I) + b * S * I - I' }");
    Run run = front(model, dir, "--speed", "critical").exits(3);
    assertThat(run.err())
        .startsWith("wavecert: Proved all the same: a wave exists at this speed; c* is the least")
        .contains("the wake is too slow", "a turnover of 0", "--set 'mu=0'");
    assertThat(run.json().require("obstacle").string()).isEqualTo("slow-wake");
    assertThat(run.json().require("reason").string())
        .startsWith("No tube on the whole line was proved: the wake");
  }

  /** Z recovers as slowly without the births. */
  @Test
  void aTurnoverOfZeroIsNotAdvisedWhereItFailsToo() {
    Path model =
        typed(
            "I",
            "parameters.mu = 1e-6\nahead = { S = 1, Z = 1 }\nequations = { S = 'dxx(S) + mu * (1 - S) - 2.5 * S * I', Z = '1e-6 * (1 - Z) - Z * I', I = 'dxx(I) + 2.5 * S * I - I' }");
    assertThat(front(model, dir, "--speed", "critical").exits(3).err())
        .contains("the wake is too slow")
        .doesNotContain("turnover");
  }

  @Test
  void aLeadingEdgeThatDoublesCannotHoldIsForeseen() {
    Path model =
        typed(
            "I",
            "ahead.S = 1\nequations = { S = '1000 * dxx(S) - 2.5 * S * I', I = 'dxx(I) + 2.5 * S * I - I' }");
    Run run = front(model, dir, "--speed", "critical").exits(3);
    assertThat(run.json().require("obstacle").string()).isEqualTo("long-leading-edge");
    assertThat(run.err())
        .contains("fall past the least double")
        .doesNotContain("1.2x", "higher speed");
  }

  @Test
  void aTroughThatDoublesCannotHoldIsToldSo() {
    Path model =
        typed(
            "I",
            "ahead.S = 1\nequations = { S = '0.004 * (1 - S) - 2.5 * S * I', I = 'dxx(I) + 2.5 * S * I - I' }");
    assertThat(front(model, dir, "--speed", "critical").exits(3).err())
        .contains("between two outbreaks the infected fall to");
  }

  @Test
  void aConnectionThatDipsBelowZeroIsNoWave() {
    Run run =
        front(
                typed("u", "equations.u = 'dxx(u) + u * (1 - u) * (1 + 8 * u)'"),
                dir,
                "--speed",
                "2.2")
            .exits(3);
    assertThat(run.wave()).isEqualTo("not-covered");
    assertThat(run.err()).contains("not shown to be positive", "pushed");
    assertThat(run.json().require("obstacle").string()).isEqualTo("not-positive");
  }

  @Test
  void autoFallsBackOnTheSandwichWhereTheWakeIsNotSmooth() {
    Run run = front(Run.example("nonlocal-delay"), dir, "--speed", "2x").exits(0);
    assertThat(run.json().require("whole_line").bool()).isFalse();
    assertThat(run.err()).contains("No tube on the whole line", "smooth");
  }

  /** It leaves R out, and has the others in another order. */
  @Test
  void aSandwichHasItsOwnCompartments() {
    Path model =
        typed(
            "I",
            "ahead.S = 1\nequations = { R = 'I - R', I = 'dxx(I) + 2 * S * I - I', S = 'dxx(S) + 0.5 * (1 - S) - 2 * S * I' }");
    front(model, dir, "--speed", "2x", "--method", "sandwich").exits(0);
    List<String> rows = Run.read(dir.resolve("front.csv")).lines().toList();
    assertThat(rows.get(0)).isEqualTo("xi,S_lo,S_hi,I_lo,I_hi");
    List<String> samples = rows.subList(1, rows.size());
    BiFunction<String, String, Run> gate =
        (method, text) ->
            front(
                model,
                dir,
                "--speed",
                "2x",
                "--method",
                method,
                "--from",
                Run.write(dir.resolve("mine.csv"), text),
                "--rel-tolerance",
                "1e-5");
    String plain = "xi,S,a,I,b\n" + String.join("\n", samples);
    gate.apply("sandwich", plain).exits(0);
    assertThat(gate.apply("contraction", plain).refusal()).contains("no column 'R'");
    assertThat(
            gate.apply("sandwich", "xi,S,a,I,b,R\n" + String.join(",0\n", samples) + ",0\n")
                .exits(3)
                .err())
        .contains("Not judged: R.");
    assertThat(front(model, dir, "--speed", "2x", "--method", "newton").refusal())
        .contains("--method", "contraction");
  }

  @Test
  void certifyPointsToFrontAndClaimsAskIt() {
    // A weak Allee effect keeps the signs from giving the wave.
    Path model =
        Run.write(
            dir.resolve("allee.toml"),
            "model = 'system'\ninfected = ['u']\nequations.u = 'dxx(u) + u * (1 - u) * (1 + 1.2 * u)'");
    assertThat(Run.certify(model, dir, "--speed", "2.5").exits(0).err())
        .contains("The command front");
    Run.of(
            "claims",
            Run.write(
                dir.resolve("allee-claims.toml"),
                "[[claim]]\nid = 'w'\nmodel = 'allee.toml'\nspeed = 2.5\nwave = 'exists'"),
            "--out",
            dir.resolve("allee"))
        .exits(0);
    Path predators = Run.example("systems/predator-prey");
    String claims =
        Stream.of(
                "wave = 'exists'",
                "check = 'contraction.positive'",
                "holds = 'peak.W > behind.W and trough.W < behind.W'",
                "quantity = 'behind.U'\nprinted = '0.4000'")
            .map(
                claim ->
                    "[[claim]]\nid = '"
                        + claim.substring(0, 4)
                        + "'\nmodel = '"
                        + predators
                        + "'\nspeed = '2'\n"
                        + claim
                        + "\n")
            .collect(Collectors.joining());
    Run.of("claims", Run.write(dir.resolve("claims.toml"), claims), "--out", dir).exits(0);
  }
}
