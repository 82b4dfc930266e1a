package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.interval.Interval;

/** The front that the equations select, through the commands. */
class SelectedFrontTest {
  @TempDir Path dir;

  private Run front(Path model, String... options) {
    return Run.of(
        Stream.concat(
                Stream.of("front", model, "--json", "--out", dir.resolve("out")),
                Stream.of(options))
            .toArray());
  }

  private Path model(String equation, String more) {
    return Run.write(
        dir.resolve("model.toml"),
        "model = 'system'\ninfected = ['u']\n" + more + "\n[equations]\nu = '" + equation + "'\n");
  }

  /** The speeds are from an independent boundary-value solve. */
  @ParameterizedTest
  @CsvSource({
    "wolbachia, '', bistable, 0.46211640696, true",
    "delayed-allee, '', bistable, 0.33250704208, true",
    "dispersal-allee, '', bistable, 0.37407764614, true",
    "competition, '', pushed, 1.0098543258, true",
    "competition, a=2 b=2 d=3, bistable, 0.1219294357, true",
    "competition, a=0.5 b=1.5, pulled, 1.41421356237, true",
    "reinfection, '', bistable, 1.0057010039, false"
  })
  void enclosesTheSpeed(
      String stem, String settings, String kind, double speed, boolean keepsOrder) {
    Run run =
        front(
                Run.example("steep/" + stem),
                Stream.of(settings.split(" "))
                    .filter(x -> !x.isEmpty())
                    .flatMap(x -> Stream.of("--set", x))
                    .toArray(String[]::new))
            .exits(0);
    assertThat(run.json().require("front_kind").string()).isEqualTo(kind);
    assertThat(run.json().require("keeps_order").bool()).isEqualTo(keepsOrder);
    assertThat(run.quantity("front_speed").toInterval().sub(Interval.point(speed)).mag())
        .isLessThan(1e-9);
    assertThat(run.json().require("width").real()).isLessThan(1e-6);
    assertThat(run.quantities().contains("spreading_speed")).isEqualTo(!kind.equals("bistable"));
    assertThat(run.json().require("c_star_is").string())
        .isEqualTo(kind.equals("pulled") ? "minimal" : "linear");
    assertThat(run.json().require("all_speeds").bool()).isEqualTo(!kind.equals("bistable"));
    Run.of("verify", run.certificate()).exits(0);
  }

  @Test
  void rejectsWhatIsStatedBeyondTheProof() {
    String text = Run.read(front(Run.example("steep/nagumo")).exits(0).certificate());
    for (List<String> change :
        List.of(
            List.of("\"bistable\"", "\"pushed\""),
            List.of("\"all_speeds\": false", "\"all_speeds\": true"),
            List.of("\"kind\": \"order\",[^}]*", "\"kind\": \"turn\", \"xi\": []"),
            List.of("(\"front_speed\": \\{[^}]*\"hi\": )\"[^\"]*\"", "$1\"0.35355339059\""),
            List.of("\"quantities\"", "\"speed\": \"0.35\", \"quantities\""))) {
      String changed = text.replaceFirst(change.get(0), change.get(1));
      assertThat(changed).isNotEqualTo(text);
      Run.of("verify", Run.write(dir.resolve("changed.json"), changed)).exits(1);
    }
  }

  @Test
  void aStackOfFrontsIsUndecidedUntilItsStateIsChosen() {
    String equation = "dxx(u) + 40 * u * (u - 0.05) * (0.5 - u) * (u - 0.76) * (u - 1)";
    assertThat(front(model(equation, "")).exits(3).json().require("reason").string())
        .contains("stack of fronts", "{ u = 0.5 }");
    assertThat(
            front(model(equation, "behind.u = 0.45"))
                .exits(0)
                .quantity("behind.u")
                .contains(new BigDecimal("0.5")))
        .isTrue();
    assertThat(front(model(equation, "behind.v = 1")).refusal())
        .contains("behind.v", "no equation");
    assertThat(front(model(equation, "behind.u = -1")).refusal())
        .contains("behind.u", "not negative");
  }

  @Test
  void aWakeMayBurnOut() {
    Path model =
        Run.write(
            dir.resolve("m.toml"),
            "model = 'system'\ninfected = ['B']\nahead.A = 1\n[equations]\nA = 'dxx(A) - A * B^2'\nB = 'dxx(B) + A * B^2 - 0.02 * B'\n");
    Run run = front(model).exits(0);
    assertThat(run.json().require("behind").string()).isEqualTo("extinct");
    // Integrating both equations gives c (1 − A behind) = 0.02 ∫B.
    Interval eaten =
        run.quantity("front_speed")
            .toInterval()
            .mul(Interval.ONE.sub(run.quantity("behind.A").toInterval()));
    assertThat(
            eaten.sub(run.quantity("integral.B").toInterval().div(Interval.point(50))).contains(0))
        .isTrue();
  }

  @Test
  void gatesAProfileOfARetreatingFront() {
    Path model = Run.example("steep/nagumo");
    for (double rate : new double[] {Math.sqrt(0.5), 0.72}) {
      Path profile =
          Run.write(
              dir.resolve("u.csv"),
              IntStream.range(-100, 100)
                  .mapToObj(j -> (j / 5.0 + 7) + "," + 1 / (1 + Math.exp(rate * j / 5.0)) + "\n")
                  .collect(Collectors.joining("", "x,u\n", "")));
      Run run =
          front(model, "--set", "a=0.7", "--from", profile.toString(), "--rel-tolerance", "1e-6")
              .exits(rate == 0.72 ? 1 : 0);
      assertThat(run.report()).contains("it retreats");
    }
  }

  @Test
  void theOtherCommandsLeadToIt() {
    Path model = Run.example("steep/wolbachia");
    assertThat(Run.certify(model, dir).exits(0).err())
        .contains("looks bistable", "The command front");
    assertThat(Run.certify(Run.example("steep/hadeler-rothe"), dir).exits(0).err())
        .contains("or pushed", "The command front");
    assertThat(Run.certify(model, dir, "--speed", "selected").refusal()).contains("command front");
    assertThat(front(model, "--speed", "1").refusal()).contains("Leave out --speed");
    Run simulated = Run.of("simulate", model, "--json", "--no-front", "--out", dir).exits(0);
    assertThat(simulated.json().require("start").string()).isEqualTo("large");
    assertThat(simulated.json().require("measured_speed").real()).isCloseTo(0.462116, within(5e-4));
  }

  @Test
  void claimsOnItAreDecided() {
    String start = "[[claim]]\nmodel = '" + Run.example("steep/nagumo") + "'\n";
    Path claims =
        Run.write(
            dir.resolve("claims.toml"),
            start
                + "id = 'a'\nfront_kind = 'bistable'\n"
                + start
                + "id = 'b'\nfront_kind = 'pulled'\nexpect = 'refuted'\n"
                + start
                + "id = 'c'\nkeeps_order = true\n"
                + start
                + "id = 'd'\nquantity = 'front_speed'\nprinted = '0.3536'\n"
                + start
                + "id = 'e'\nholds = 'front_speed > 0.35355340'\nexpect = 'refuted'\n"
                + start
                + "id = 'f'\nspeed = 'selected'\nall_speeds = true\nexpect = 'undecided'\n");
    Run.of("claims", claims, "--out", dir.resolve("out")).exits(0);
    Run.of("verify", dir.resolve("out")).exits(0);
  }
}
