package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Wave;
import org.wavecert.formats.InputException;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.formats.tree.Node;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.jobs.CertifyJob;
import org.wavecert.jobs.Status;
import org.wavecert.reports.Numbers;
import org.wavecert.theories.ahead.SolvedState;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Forms;

/** What must hold of every typed model. {@code -Dwavecert.models=N} tries N times as many. */
class RandomModelsTest {
  private static final int TIMES = Integer.getInteger("wavecert.models", 1);
  private static final SpeedChoice ANY = new SpeedChoice.Any();

  @TempDir Path dir;

  private static void forRandomModels(int count, BiConsumer<RandomModel, Random> property) {
    for (int seed = 0; seed < count * TIMES; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      RandomModel model = RandomModel.of(random);
      // Few would have a theorem on waves by chance.
      while (seed % 3 == 0 && !hasGeneralForm(model)) {
        model = RandomModel.of(random);
      }
      try {
        property.accept(model, random);
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ":\n" + model.toml() + e, e);
      }
    }
  }

  private static boolean hasGeneralForm(RandomModel model) {
    return !model.equations().get("I").contains("shift")
        && !model.parameters().containsKey("n1")
        && Forms.general(ModelFile.parse(model.toml(), "random").model()).isPresent();
  }

  /** Empty for a refusal. */
  private static Optional<Findings> certify(RandomModel model, String... settings) {
    try {
      ModelFile file = ModelFile.parse(model.toml(), "random").set(List.of(settings));
      return Optional.of(CertifyJob.run(file, ANY, 0).proof().findings());
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  private static boolean meet(Enclosure a, Enclosure b) {
    return a.lo().compareTo(b.hi()) <= 0 && b.lo().compareTo(a.hi()) <= 0;
  }

  private static void assertSameAnswer(RandomModel one, RandomModel other) {
    Optional<Findings> a = certify(one);
    Optional<Findings> b = certify(other);
    Function<Findings, List<Object>> answer =
        f -> List.of(f.wave(), f.isMinimal(), Status.of(f), f.quantities().keySet());
    assertThat(b.map(answer)).as(other.toml()).isEqualTo(a.map(answer));
    a.ifPresent(
        f ->
            f.quantities()
                .forEach(
                    (q, x) ->
                        assertThat(meet(x, b.get().quantities().get(q))).as("%s", q).isTrue()));
  }

  /** A simulated outbreak stays bounded and keeps its sign, and runs at the proved speed. */
  @Test
  void aProvedOutbreakIsWhatASimulationShows() {
    AtomicInteger judged = new AtomicInteger();
    forRandomModels(
        14,
        (model, random) -> {
          Optional<Findings> proved =
              certify(model).filter(f -> f.quantity(Quantity.SPREADING_SPEED).isPresent());
          if (proved.isEmpty()) {
            return;
          }
          Run run =
              Run.of(
                      "simulate",
                      Run.write(dir.resolve("m.toml"), model.toml()),
                      "--no-front",
                      "--json",
                      "--out",
                      dir.resolve("out"))
                  .exits(0);
          Interval speed =
              proved.get().quantity(Quantity.SPREADING_SPEED).orElseThrow().toInterval();
          assertThat(run.json().require("measured_speed").real())
              .isBetween(0.998 * speed.lo(), 1.002 * speed.hi());
          if (proved.get().conclusion().allSpeeds()) {
            assertThat(
                    Run.read(dir.resolve("out/simulation.csv"))
                        .lines()
                        .skip(1)
                        .flatMap(row -> Stream.of(row.split(",")).skip(1)))
                .allSatisfy(cell -> assertThat(Double.parseDouble(cell)).isBetween(-1e-6, 1e3));
          }
          judged.incrementAndGet();
        });
    assertThat(judged).hasValueGreaterThan(3);
  }

  @Test
  void aParameterAndItsNumberGiveOneAnswer() {
    forRandomModels(120, (model, random) -> assertSameAnswer(model, model.inlined()));
  }

  @Test
  void aTermTimesZeroAndADelayOfZeroChangeNothing() {
    forRandomModels(
        120,
        (model, random) -> {
          UnaryOperator<String> padding =
              text ->
                  text.replaceAll(
                          "\\*I(?![\\w^])",
                          RandomModel.pick(
                              random,
                              "*I",
                              "*delay(I, z)",
                              "*shift(I, z)",
                              "*I^(1 + z)",
                              "*I*I^(z*I + y - 2)"))
                      + RandomModel.pick(
                          random,
                          " + z",
                          " - z*delay(I, 1)",
                          " + (y - 2)*sqrt(I)",
                          " + 0*I/(1 - I)",
                          " - z*I*I/y");
          assertSameAnswer(model, model.rewritten(padding).with(Map.of("z", "0", "y", "2")));
        });
  }

  @Test
  void anotherReaderOfTheTextAgrees() {
    List<String> met = new ArrayList<>();
    forRandomModels(
        200,
        (model, random) ->
            certify(model)
                .filter(f -> f.check("ahead.equilibrium").orElseThrow().proved())
                .ifPresent(f -> compare(model, f, met)));
    for (String kind : List.of("flow", "R0", "c_star")) {
      assertThat(Collections.frequency(met, kind)).as(kind).isGreaterThan(20);
    }
  }

  private static void compare(RandomModel model, Findings f, List<String> met) {
    Map<String, Double> solved = new HashMap<>();
    f.quantities().keySet().stream()
        .filter(q -> q.kind() == Quantity.Kind.AHEAD)
        .forEach(q -> solved.put(q.compartment(), Numbers.middle(f.quantities().get(q))));
    TextOracle oracle = new TextOracle(model, solved);
    assertThat(oracle.residual()).isLessThan(1e-12);
    if (!SolvedState.of(f.model()).isExplicit()) {
      TextOracle guess = new TextOracle(model, Map.of());
      Map<String, Double> end = guess.flow();
      if (guess.residual() < 1e-6) {
        solved.forEach((name, x) -> assertThat(x).as(name).isCloseTo(end.get(name), within(1e-3)));
        met.add("flow");
      }
    }
    f.quantity(Quantity.R0)
        .filter(r0 -> r0.lo().signum() > 0)
        .map(Numbers::middle)
        .ifPresent(
            r0 -> {
              assertThat(oracle.sigma(0, 0, r0 * (1 - 1e-9))).isPositive();
              assertThat(oracle.sigma(0, 0, r0 * (1 + 1e-9))).isNegative();
              met.add("R0");
            });
    f.quantity(Quantity.C_STAR)
        .filter(c -> f.thresholds().hasCriticalSpeed())
        .map(Numbers::middle)
        .ifPresent(
            c -> {
              assertThat(oracle.least(c - 1e-7)).isPositive();
              assertThat(oracle.least(c + 1e-7)).isNegative();
              met.add("c_star");
            });
  }

  /** One parameter's range, with its ends and a point inside. */
  private record Span(String name, List<String> points) {
    static Span of(RandomModel model, Random random) {
      List<String> names = List.copyOf(model.parameters().keySet());
      String name =
          names.contains("q3") && random.nextBoolean()
              ? "q3"
              : names.get(random.nextInt(names.size()));
      BigDecimal from = new BigDecimal(RandomModel.value(name, random));
      BigDecimal width = new BigDecimal(RandomModel.pick(random, "0.5", "1", "2"));
      BigDecimal inside =
          width.multiply(BigDecimal.valueOf(1 + random.nextInt(7)).divide(BigDecimal.valueOf(8)));
      return new Span(
          name, List.of(from.toString(), from.add(width).toString(), from.add(inside).toString()));
    }

    String range() {
      return points.get(0) + ":" + points.get(1);
    }
  }

  /** Standard incidence hides from the intervals that R0 is constant, and so takes many cells. */
  private static void forRandomRanges(int count, BiConsumer<RandomModel, Random> property) {
    forRandomModels(
        count,
        (model, random) ->
            property.accept(model.rewritten(text -> text.replace("(S + I)", "(1 + I)")), random));
  }

  private static void assertWithin(Findings point, Findings box) {
    box.quantities()
        .forEach(
            (q, all) ->
                point
                    .quantity(q)
                    .ifPresent(x -> assertThat(meet(x, all)).as("%s %s %s", q, x, all).isTrue()));
    if (box.wave() == Wave.EXISTS || box.wave() == Wave.NONE) {
      assertThat(point.wave()).isEqualTo(box.wave());
    }
    if (box.check("ahead.equilibrium").orElseThrow().proved()) {
      assertThat(point.check("ahead.equilibrium").orElseThrow().proved()).isTrue();
    }
  }

  @Test
  void aBoxIsNotContradictedAtItsPoints() {
    List<Findings> boxes = new ArrayList<>();
    forRandomRanges(
        30,
        (model, random) -> {
          Span one = Span.of(model, random);
          Span two = random.nextInt(3) == 0 ? Span.of(model, random) : one;
          Span other = two.name.equals(one.name) ? one : two;
          certify(model, one.name + "=" + one.range(), other.name + "=" + other.range())
              .ifPresent(
                  box -> {
                    box.quantity(Quantity.R0).ifPresent(r0 -> boxes.add(box));
                    for (String x : one.points) {
                      for (String y : other == one ? List.of(x) : other.points) {
                        certify(model, one.name + "=" + x, other.name + "=" + y)
                            .ifPresent(p -> assertWithin(p, box));
                      }
                    }
                  });
        });
    assertThat(boxes).hasSizeGreaterThan(12);
  }

  private Run run(String command, Path file, Object... options) {
    return Run.of(
        Stream.concat(
                Stream.of(command, file, "--json", "--out", dir.resolve(command)),
                Stream.of(options))
            .toArray());
  }

  @Test
  void claimsSolveAndSweepAgreeWithCertify() {
    List<String> met = new ArrayList<>();
    forRandomRanges(
        20,
        (model, random) -> {
          Span span = Span.of(model, random);
          Path file = Run.write(dir.resolve("model.toml"), model.toml());
          if (certify(model).isPresent()) {
            sweep(model, file, span, met);
            certify(model, span.name + "=" + span.points.get(2))
                .filter(f -> f.quantity(Quantity.R0).isPresent())
                .ifPresent(
                    inside -> {
                      claims(inside, span, met);
                      solve(model, file, span, inside, met);
                    });
          }
        });
    assertThat(met).contains("row", "proved", "refuted", "solution");
  }

  /** So many points are answered from boxes. */
  private void sweep(RandomModel model, Path file, Span span, List<String> met) {
    run("sweep", file, "--vary", span.name + "=" + span.range() + ":129");
    Path table = dir.resolve("sweep/sweep.csv");
    for (String line :
        Files.exists(table) ? Run.read(table).lines().skip(1).toList() : List.<String>of()) {
      String[] row = line.split(",", -1);
      if (span.points.stream()
          .anyMatch(x -> new BigDecimal(x).compareTo(new BigDecimal(row[0])) == 0)) {
        Findings point = certify(model, span.name + "=" + row[0]).orElseThrow();
        assertThat(row[5]).as(line).isEqualTo(point.wave().label());
        for (int k : List.of(1, 3)) {
          Optional<Enclosure> own = point.quantity(k == 1 ? Quantity.R0 : Quantity.C_STAR);
          assertThat(row[k].isEmpty()).as(line).isEqualTo(own.isEmpty());
          own.ifPresent(
              x ->
                  assertThat(
                          meet(
                              x, new Enclosure(new BigDecimal(row[k]), new BigDecimal(row[k + 1]))))
                      .as(line)
                      .isTrue());
        }
        met.add("row");
      }
    }
    table.toFile().delete();
  }

  /**
   * Each condition is true at the point inside, so it is possible, and its opposite does not hold.
   */
  private void claims(Findings inside, Span span, List<String> met) {
    StringBuilder text = new StringBuilder();
    inside
        .quantities()
        .forEach(
            (q, x) -> {
              if (List.of("R0", "c_star", "ahead.S", "endemic.I").contains(q.label())) {
                String near =
                    x.lo().subtract(new BigDecimal("0.05"))
                        + " < "
                        + q
                        + " < "
                        + x.hi().add(new BigDecimal("0.05"));
                for (String claim :
                    List.of("possible = '" + near + "'", "holds = 'not (" + near + ")'")) {
                  text.append(
                          "[[claim]]\nid = '" + claim.charAt(0) + q + "'\nmodel = 'model.toml'\n")
                      .append("set." + span.name + " = '" + span.range() + "'\n" + claim + "\n");
                }
              }
            });
    Run run = run("claims", Run.write(dir.resolve("claims.toml"), text.toString()));
    for (Node claim : run.exit() == 2 ? List.<Node>of() : run.json().require("claims").items()) {
      String verdict = claim.require("verdict").string();
      assertThat(verdict)
          .as(text.toString())
          .isNotEqualTo(claim.require("id").string().startsWith("p") ? "refuted" : "proved");
      met.add(verdict);
    }
  }

  private void solve(RandomModel model, Path file, Span span, Findings inside, List<String> met) {
    Enclosure r0 = inside.quantity(Quantity.R0).orElseThrow();
    BigDecimal level = r0.hi().add(new BigDecimal("0.001")).round(new MathContext(6));
    Run run =
        run("solve", file, "--for", span.name + "=" + span.range(), "--where", "R0 = " + level);
    if (run.exit() == 0) {
      certify(model, span.name + "=" + run.quantity("solution").lo())
          .ifPresent(
              f ->
                  assertThat(Numbers.middle(f.quantities().get(Quantity.R0)))
                      .isCloseTo(level.doubleValue(), within(1e-8)));
      met.add("solution");
    } else if (run.exit() == 1) {
      assertThat(
              span.points.stream()
                  .flatMap(x -> certify(model, span.name + "=" + x).stream())
                  .flatMap(f -> f.quantity(Quantity.R0).stream())
                  .map(x -> x.lo().compareTo(level))
                  .distinct())
          .hasSize(1);
    }
  }

  @Test
  void eachSentenceSaysWhatTheCertificateDoes() {
    List<String> met = new ArrayList<>();
    forRandomModels(
        60,
        (model, random) -> {
          Path file = Run.write(dir.resolve("model.toml"), model.toml());
          List<Object> command =
              new ArrayList<>(List.of("certify", file, "--out", dir.resolve("out")));
          String speed = RandomModel.pick(random, "", "0.8x", "1x", "1.3x", "2");
          command.addAll(speed.isEmpty() ? List.of() : List.of("--speed", speed));
          Run run = Run.of(command.toArray());
          if (run.exit() != 2) {
            met.addAll(Sentences.assertTrue(run, dir.resolve("out")));
          }
        });
    assertThat(met).contains("enclosure", "speed", "above", "below", "minimal", "exists", "none");
  }
}
