package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/** Whatever a model file holds, the outcome is a result or one clean message. */
class ModelFuzzTest {
  private static int accepted;
  private static int refused;
  private static Path dir;

  @BeforeContainer
  static void makeDirectory() throws IOException {
    dir = Files.createTempDirectory("wavecert");
  }

  @AfterContainer
  static void removeDirectory() throws IOException {
    try (Stream<Path> files = Files.walk(dir)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }

  @Provide
  Arbitrary<String> formulas() {
    return Arbitraries.recursive(
        () -> Arbitraries.of("S", "I", "S * I", "r", "0", "1", "2", "0.5", "1e-30", "1e300"),
        inner ->
            Arbitraries.oneOf(
                Combinators.combine(inner, Arbitraries.of("+", "-", "*", "*", "/", "^"), inner)
                    .as((a, op, b) -> "(" + a + op + b + ")"),
                Combinators.combine(Arbitraries.of("exp", "log", "sqrt", "-", ""), inner)
                    .as((f, a) -> f + "(" + a + ")")),
        0,
        3);
  }

  @Property(tries = 30, seed = "11")
  void anyIncidence(@ForAll("formulas") String formula, @ForAll boolean bilinear) {
    check(
        Run.edited(
            dir, "rabies", "\"S * I\"", "\"" + (bilinear ? "S * I * " : "") + formula + "\""));
  }

  @Provide
  Arbitrary<String> equations() {
    return Arbitraries.recursive(
        () -> Arbitraries.of("S", "I", "cases", "tau", "0", "2", "dx(I)", "dxx(I)", "1e300"),
        inner ->
            Arbitraries.oneOf(
                Combinators.combine(inner, Arbitraries.of("+", "-", "*", "*", "/", "^"), inner)
                    .as((a, op, b) -> "(" + a + op + b + ")"),
                Combinators.combine(Arbitraries.of("exp", "log", "sqrt", "-", "J", "new"), inner)
                    .as((f, a) -> f + "(" + a + ")"),
                Combinators.combine(
                        Arbitraries.of("delay", "shift"),
                        inner,
                        Arbitraries.of("tau", "0", "-1", "S"))
                    .as((f, a, b) -> f + "(" + a + ", " + b + ")")),
        0,
        3);
  }

  @Property(tries = 120, seed = "14")
  void anyEquation(@ForAll("equations") String formula, @ForAll boolean vanishing) {
    check(
        Run.edited(
            dir,
            "systems/dispersal",
            "new(cases)",
            "new(cases) + " + (vanishing ? "I * " : "") + formula));
  }

  @Provide
  Arbitrary<String> examples() {
    return Arbitraries.of(
        "systems/heat",
        "systems/svir",
        "systems/mosquito-wind",
        "seir",
        "host-vector",
        "sir",
        "fiv",
        "nonlocal-delay",
        "two-group-recruitment",
        "beddington-deangelis");
  }

  @Provide
  Arbitrary<String> junk() {
    return Arbitraries.of(
        "",
        "[",
        "]",
        "{",
        "}",
        "\"",
        "=",
        ",",
        ".",
        "\n",
        "-",
        "0",
        "e9",
        "(",
        "^",
        "#",
        "é",
        "\uD83D\uDE00",
        "\\",
        "[]",
        "{}");
  }

  @Property(tries = 150, seed = "12")
  void anyTypingSlip(
      @ForAll("examples") String stem,
      @ForAll Random random,
      @ForAll @IntRange(max = 12) int cut,
      @ForAll("junk") String junk) {
    String text = Run.read(Run.example(stem));
    int at = random.nextInt(text.length());
    check(
        Run.write(
            dir.resolve("slip.toml"),
            text.substring(0, at) + junk + text.substring(Math.min(at + cut, text.length()))));
  }

  @Provide
  Arbitrary<String> values() {
    return Arbitraries.of(
        "0",
        "1e-12",
        "1e12",
        "1e-400",
        "1e400",
        "1e10001",
        "-1",
        "[]",
        "{}",
        "\"I\"",
        "1979-05-27",
        "0x10",
        "{ from = 0, to = 1 }");
  }

  @Property(tries = 30, seed = "13")
  void anyValue(
      @ForAll("examples") String stem, @ForAll Random random, @ForAll("values") String value) {
    String text = Run.read(Run.example(stem));
    var numbers = Pattern.compile("(?<== |\\[|, )\\d[\\d.]*").matcher(text).results().toList();
    var number = numbers.get(random.nextInt(numbers.size()));
    check(
        Run.write(
            dir.resolve("value.toml"),
            text.substring(0, number.start()) + value + text.substring(number.end())));
  }

  /** Without this, a reader that refused everything would pass. */
  @AfterContainer
  static void bothOutcomesWereMet() {
    assertThat(accepted).as("certified").isGreaterThan(30);
    assertThat(refused).as("refused").isGreaterThan(30);
  }

  private static void check(Path model) {
    Run run = Run.certify(model, dir.resolve("out"));
    assertThat(run.exit()).as("%s%n%s", Run.read(model), run.err()).isIn(0, 1, 2, 3);
    if (run.exit() == 2) {
      refused++;
      assertThat(run.refusal()).contains(model.toString());
    } else {
      accepted++;
      Run.of("verify", run.certificate(), "--model", model).exits(0);
    }
  }
}
