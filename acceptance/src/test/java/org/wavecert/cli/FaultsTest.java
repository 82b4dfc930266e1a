package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;

/** Small inputs that once got a false answer, each with the right one. */
class FaultsTest {
  @TempDir Path dir;

  private static Path fault(String stem) {
    return Run.ROOT.resolve("acceptance/src/test/resources/faults/" + stem + ".toml");
  }

  private Run text(String command, Path file, String options) {
    List<Object> all = new ArrayList<>(List.of(command, file, "--out", dir.resolve("out")));
    all.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ")));
    return Run.of(all.toArray());
  }

  private Run run(String command, Path file, String options) {
    return text(command, file, ("--json " + options).strip());
  }

  private Path typed(String infected, String... lines) {
    return Run.write(
        dir.resolve("model.toml"),
        "model = 'system'\ninfected = ['" + infected + "']\n" + String.join("\n", lines));
  }

  private Run claim(Path model, String claim) {
    return text(
        "claims",
        Run.write(
            dir.resolve("claims.toml"),
            "[[claim]]\nid = 'c'\nmodel = '" + model + "'\n" + claim.replace("; ", "\n")),
        "");
  }

  private Run table(Path model, String rows) {
    return text(
        "sweep", model, "--table " + Run.write(dir.resolve("mine.csv"), rows.replace(' ', '\n')));
  }

  private static void assertHolds(Run run, String quantity, double value) {
    Interval x = run.quantity(quantity).toInterval();
    assertThat(x.lo()).isCloseTo(value, within(1e-12));
    assertThat(x.hi()).isCloseTo(value, within(1e-12));
  }

  /** Any importation lets the first strain in, and R0 jumps from 3 to 0.75. */
  @Test
  void aStateThatJumpsHasNoDerivative() {
    Path model =
        typed(
            "J",
            "parameters.imp = 0",
            "ahead.S = 1",
            "[equations]",
            "S = 'dxx(S) + (1 - S)/2 - 4*S*I - 3*S*J'",
            "I = 'dxx(I) + imp + 4*S*I - I'",
            "J = 'dxx(J) + new(3*S*J) - J'");
    assertThat(run("sensitivity", model, "").exits(3).out()).doesNotContain("7.99");
  }

  @Test
  void aMissingStateAheadIsNotHiddenByAZeroOrByTwoStages() {
    Path sir =
        typed(
            "I",
            "parameters.b = 0",
            "[equations]",
            "S = 'dxx(S) - b*S*I'",
            "I = 'dxx(I) + b*S*I - I'");
    assertThat(text("certify", sir, "--set b=3").refusal()).contains("[ahead] is missing");
    assertThat(text("sweep", sir, "--vary b=0:5:6").refusal()).contains("[ahead] is missing");
    Path stages =
        typed(
            "u",
            "[equations]",
            "u = 'dxx(u) + u*(1 - u - 2*A)'",
            "J = '2*A - J'",
            "A = 'dxx(A) + J - A - A^2 - A*u'");
    assertThat(text("certify", stages, "").refusal()).contains("[ahead] is missing");
  }

  @Test
  void aSavedRefutationOfWhatHoldsIsRejected() {
    Run.of("verify", fault("zero-delay").resolveSibling("zero-delay-refuted.json")).exits(1);
  }

  @Test
  void anEntryAheadThatIsZeroAtOneValueIsStillJudged() {
    Path model =
        typed(
            "I",
            "parameters.a = 1",
            "ahead.S = 0.3",
            "[equations]",
            "S = '1 - (1 + a)*S - 3*S*I'",
            "V = 'a*S - V'",
            "I = 'dxx(I) + 3*S*I - I'");
    table(model, "a,ahead.V 0,0 1,0.5").exits(0);
    table(model, "a,ahead.V 0,0.5").exits(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/14–1/7", "10⁻²–10⁻¹", "5×10⁻²–2×10⁻¹"})
  void aRangeWithADashIsNoDifference(String range) {
    assertThat(text("certify", Run.example("sir"), "--set beta=" + range).refusal())
        .contains("may be a range");
  }

  @Test
  void aPowerOfZeroIsOne() {
    Run run = run("certify", fault("zero-power"), "--speed 2.5").exits(0);
    assertHolds(run, "ahead.S", 2.0 / 3);
    assertHolds(run, "R0", 2);
    assertThat(run.wave()).isEqualTo("exists");
    assertThat(run("certify", fault("zero-power"), "--set n=0:1").exits(3).wave())
        .isEqualTo("undecided");
    // With the exponent 0 this z has a source, so it is not 0 ahead.
    Path hidden =
        typed(
            "u",
            "parameters = { p = 1, q = 1 }",
            "ahead = { S = 1 }",
            "equations = { u = 'dxx(u) + u*(1 - u)', S = '1 - S', z = 'z^(0*S + p - q) - z' }");
    assertHolds(run("certify", hidden, "").exits(0), "ahead.z", 1);
  }

  @Test
  void aTermThatIsZeroStillHasADerivative() {
    Run run = run("sensitivity", fault("cholera"), "--set betaE=0 --set mu=0.1 --set ahead.S=N");
    assertHolds(run, "derivative.R0.betaE", 10);
    // Beside a delay of 0 this model has no c*.
    assertThat(run("sensitivity", fault("zero-delay"), "").quantities())
        .contains("derivative.c_star.r")
        .doesNotContain("derivative.c_star.tau");
  }

  @Test
  void aZeroThatIsSetIsAZeroThatIsTyped() {
    assertThat(run("certify", fault("cholera"), "--set mu=0").exits(0).wave()).isEqualTo("exists");
    table(fault("zero-delay"), "r,c_star 2,2").exits(0);
    assertThat(table(fault("zero-delay"), "tau,c_star 0.1,2").err())
        .contains("not judged")
        .doesNotContain("has none");
  }

  @Test
  void theStateAheadStaysOnItsBranch() {
    Enclosure r0 = run("certify", fault("harvest"), "--set K=1:3").exits(0).quantity("R0");
    assertThat(r0.lo()).isBetween(new BigDecimal("1.77"), new BigDecimal("1.7746"));
    assertThat(claim(fault("harvest"), "set.K = '1.7:2'; holds = 'R0 < 1'").out())
        .contains("refuted");
    for (int capacity : List.of(4, 10, 1_000_000)) {
      assertThat(
              run("certify", fault("guess"), "--set K=" + capacity)
                  .quantity("R0")
                  .contains(BigDecimal.valueOf(3L * capacity)))
          .isTrue();
    }
    assertHolds(
        run("certify", Run.example("systems/second-strain"), "--set beta1=8 --set alpha=0"),
        "R0",
        1 / 2.1);
    // At h = 0.63 the guess is the other equilibrium itself.
    assertThat(run("certify", fault("harvest"), "--set K=3 --set h=0.1:0.7").quantities())
        .doesNotContain("R0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "certify",
        "front --speed 3",
        "sensitivity",
        "simulate",
        "rho --lambda 1 --speed 1",
        "solve --for h=0.099:0.101 --where R0=1",
        "sweep --vary h=0.099:0.101:3"
      })
  void aGuessInDoubtIsRefusedWithItsCandidates(String command) {
    String[] words = (command + " --set ahead.S=0.12").split(" ", 2);
    assertThat(text(words[0], fault("harvest"), words[1]).exits(2).err())
        .contains("in doubt", "S = 0.11", "S = 0.88");
  }

  @Test
  void anEntryGuessedPositiveNeverBecomesZero() {
    assertThat(text("certify", Run.example("systems/second-strain"), "--set beta1=0.5").refusal())
        .contains("{ S = 1, I1 = 0 }");
    Path fading =
        typed("I", "ahead.S = 1", "equations = { S = '-S - S*I', I = 'dxx(I) + 3*S*I - I' }");
    assertThat(text("certify", fading, "").refusal()).contains("{ S = 0 }");
    assertHolds(
        run("certify", fault("harvest"), "--set ahead.S=0.113"),
        "ahead.S",
        (1 - Math.sqrt(0.6)) / 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          S = '-3*S*I', I = 'dxx(I) + 3*S*I - I'                      | 2
          S = '1 - S - 3*S*I', I = 'dxx(I) + 3*S*I - I'               | 2
          S = 'R - 3*S*I', I = 'dxx(I) + I*(3*S - 1)', R = 'I - R'    | 2
          V = 'V*(1 - V - I)', I = 'dxx(I) + I*(1 - I - 2*V)'         | 2
          I = 'dxx(I) + 3*I*(1 - I - R) - I', R = 'I'                 | 0
          I = 'dxx(I) + I*(1 - I + w)', w = '-I - w'                  | 0

          """)
  void aheadMayBeMissingOnlyForProductsOfTheInfection(String equations, int exit) {
    Run run = text("certify", typed("I", "equations = { " + equations + " }"), "").exits(exit);
    assertThat(run.err().contains("[ahead] is missing")).isEqualTo(exit == 2);
  }

  @ParameterizedTest
  @CsvSource({
    "2·5, decimal 2.5",
    "2⋅5e-1, decimal 2.5",
    "1–2, a range",
    "0.1 – 0.2, a range",
    "gamma⁰, superscript"
  })
  void typographyWithTwoReadingsIsRefused(String value, String doubt) {
    Path model =
        Run.write(dir.resolve("model.toml"), Run.read(fault("raised-dot")).replace("2·5", value));
    assertThat(text("certify", model, "").refusal()).contains("parameters.beta", doubt);
  }

  @ParameterizedTest
  @ValueSource(strings = {"6·10^0", "0.6·10¹", "2·gamma", "2 · 3", "1.5·4", "9–gamma"})
  void typographyWithOneReadingIsRead(String value) {
    Path model =
        Run.write(dir.resolve("model.toml"), Run.read(fault("raised-dot")).replace("2·5", value));
    assertHolds(run("certify", model, "").exits(0), "R0", 2);
  }

  @Test
  void aTableMayHoldAnyEquilibrium() {
    table(fault("three-states"), "a,endemic.u 1,1 1,2 1,3").exits(0);
    assertThat(table(fault("three-states"), "a,endemic.u 1,2.5").exits(1).err())
        .contains("no equilibrium has");
    // So near an equilibrium, no enclosure shows that the value is none.
    assertThat(table(fault("three-states"), "a,endemic.u 1,3.0000031").exits(3).err())
        .contains("not proved to be the only one");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "systems/sirs",
        "systems/svir",
        "systems/west-nile",
        "systems/predator-prey",
        "host-vector"
      })
  void aWrongValueOfTheOnlyEndemicStateIsRefuted(String stem) {
    Path model = Run.example(stem);
    String name =
        run("certify", model, "").quantities().stream()
            .filter(q -> q.startsWith("endemic"))
            .findFirst()
            .orElseThrow();
    claim(model, "holds = '" + name + " > 1e6'; expect = 'refuted'").exits(0);
  }

  @Test
  void anOpenHypothesisRefutesNothing() {
    claim(
            fault("wind"),
            "set = { d = '0:1', a = 0 }; speed = 1; wave = 'mixed'; expect = 'undecided'")
        .exits(0);
    assertThat(run("certify", fault("wind"), "--set d=0:1 --set a=0").wave())
        .isEqualTo("undecided");
  }

  /** The minimal speed is 2.5 √d, so there is no wave at 2.1 on either side of c* = 2.1. */
  @Test
  void aPointThatNoTheoremCoversMakesNoRangeMixed() {
    Path model =
        Run.write(
            dir.resolve("pushed.toml"),
            "model = 'system'\ninfected = ['u']\nparameters.d = { from = 0.9, to = 1.3 }\nequations.u = 'd * dxx(u) + u * (1 - u) * (1 + 8 * u)'\n");
    Run run = run("certify", model, "--speed 2.1").exits(0);
    assertThat(run.wave()).isEqualTo("not-covered");
    claim(model, "speed = 2.1; wave = 'mixed'; expect = 'undecided'").exits(0);
    String forged =
        Run.read(run.certificate())
            .replaceFirst("\"wave\": \"not-covered\"", "\"wave\": \"mixed\"");
    assertThat(Run.of("verify", Run.write(dir.resolve("forged.json"), forged)).out())
        .doesNotContain("wave: mixed");
  }

  @Test
  void claimsSayWhereAndOfWhat() {
    assertThat(claim(fault("wind"), "set.a = '-3:1'; possible = 'c_star < -0.99'").exits(0).out())
        .contains("holds at a = -3");
    claim(fault("wind"), "set.a = 0; rounded = ['a']; quantity = 'c_star'; printed = '1.8'")
        .exits(0);
    Run pushed =
        claim(
            typed("u", "equations.u = 'dxx(u) + u*(1 - u)*(1 + 8*u)'"),
            "quantity = 'c_star'; printed = '2.50'");
    assertThat(pushed.err()).contains("only the linear speed", "may be faster");
    assertThat(pushed.out()).doesNotContain("too high");
    assertThat(claim(fault("wind"), "set.a = 0; quantity = 'c_star'; printed = '2.50'").out())
        .contains("25% too high");
  }

  @Test
  void sentencesOnBlocksAreTrue() {
    Sentences.assertTrue(text("certify", fault("two-fisher"), "--speed 2.5"), dir.resolve("out"));
    Sentences.assertTrue(text("certify", fault("coupled-blocks"), ""), dir.resolve("out"));
    assertThat(Run.read(dir.resolve("out/paper/result.tex"))).contains("growing blocks");
    assertThat(text("front", fault("coupled-blocks"), "--speed 3").err())
        .contains("no leading edge of its own")
        .doesNotContain("needs a c*");
  }

  @Test
  void aModelWithoutR0IsNotToldOfOne() {
    Path model = typed("u", "equations.u = 'dxx(u) - u'");
    assertThat(text("front", model, "").refusal()).doesNotContain("R0");
    assertThat(claim(model, "quantity = 'c_star'; printed = '2'").err()).doesNotContain("R0");
    assertThat(text("simulate", Run.example("systems/fisher"), "").err()).doesNotContain("pushed");
  }

  @Test
  void aKinkMayVanish() {
    String capped = "equations.u = 'dxx(u) + (u + a - sqrt((u - a)^2)) - u'";
    assertHolds(run("certify", typed("u", "parameters.a = 0.3", capped), ""), "c_star", 2);
    assertThat(text("certify", typed("u", "parameters.a = -0.3", capped), "").refusal())
        .contains("does not vanish");
    assertThat(text("certify", typed("u", "parameters.a = 'log(2)'", capped), "").refusal())
        .contains("not shown to vanish");
  }

  @Test
  void aRightUpperSolutionIsNotBlamedForTheLowerOne() {
    Run run = run("certify", fault("blame"), "--speed 2").exits(1);
    assertThat(Stream.of("upper.u", "lower.u", "order").map(id -> run.verdict("barrier." + id)))
        .containsExactly("proved", "refuted", "refuted");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "certify",
        "sensitivity",
        "rho --lambda 1 --speed 1",
        "solve --for b=1:5 --where R0=2",
        "sweep --vary b=1:2:2"
      })
  void everyCommandSaysWhichR0IsMeant(String command) {
    String[] words = (command + " ").split(" ", 2);
    assertThat(text(words[0], fault("unmarked"), words[1].strip()).err())
        .containsOnlyOnce("new infections: b * S * V");
    assertThat(claim(fault("unmarked"), "holds = 'R0 > 1'").err())
        .contains("new infections: b * S * V");
  }

  @Test
  void eachSymbolHasOneMeaning() {
    text("certify", fault("letters"), "").exits(0);
    assertThat(Run.read(dir.resolve("out/paper/result.tex")))
        .contains("\\tilde{c} = 3", "\\tilde{\\lambda} = 10", "N = 40", "${\\mathsf{N}}$")
        .doesNotContain("$c = 3", "$\\lambda = 10");
  }

  @Test
  void aVanishingSurvivalLosesNothing() {
    Run run =
        run("certify", Run.example("two-group-latent"), "--set tau=1e3 --set r_L=[1e-12,100]")
            .exits(0);
    assertThat(run.wave()).isEqualTo("exists");
    assertThat(run.quantity("c_star").toInterval().mid())
        .isCloseTo(0.0977314948257492, within(1e-14));
    Run.of("verify", run.certificate()).exits(0);
  }
}
