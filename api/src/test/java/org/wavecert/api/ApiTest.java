package org.wavecert.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;

class ApiTest {
  private static final WaveModel MODEL =
      WaveModel.read(Path.of(System.getProperty("wavecert.root"), "examples/no-delay.toml"));

  @Test
  void certifiesWritesAndVerifies(@TempDir Path dir) {
    // c* = 2 sqrt(beta - 0.3).
    WaveModel model = MODEL.set("beta", "4.3");
    Result result = Certify.model(model).speed("5").digits(30).run();
    assertThat(result.quantity("c_star").orElseThrow().contains(BigDecimal.valueOf(4))).isTrue();
    assertThat(result.wave()).isEqualTo(Statement.Wave.EXISTS);
    assertThat(result.behind()).isEqualTo(Statement.Behind.ENDEMIC);
    assertThat(result.checks())
        .isNotEmpty()
        .allMatch(check -> check.verdict() == Statement.Verdict.PROVED);
    assertThat(result.answer()).startsWith("A travelling wave exists at speed c = 5");
    assertThat(result.write(dir)).isEqualTo(dir.resolve("report/index.html")).exists();

    Statement accepted =
        Verify.certificate(dir.resolve("certificate.json"))
            .model(model)
            .inDecimals()
            .run()
            .statement()
            .orElseThrow();
    assertThat(accepted.quantities()).isEqualTo(result.quantities());
    assertThat(accepted.speed()).contains("5");
    assertThat(accepted.model().toml()).isEqualTo(model.toml());
    Verify.Decision other = Verify.json(result.certificateJson()).model(MODEL).run();
    assertThat(other.accepted()).isFalse();
    assertThat(other.reason()).contains("beta");
    assertThat(other.statement()).isEmpty();
  }

  @Test
  void enclosesRho() {
    assertThat(Rho.enclose(MODEL, "1", "2").orElseThrow().contains(BigDecimal.ONE)).isTrue();
  }

  @Test
  void badInputIsThePublicException() {
    assertThatThrownBy(() -> MODEL.set("bta", "1"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("beta");
    assertThatThrownBy(() -> Certify.model(MODEL).speed("-1"))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> Verify.json("{").run()).isInstanceOf(BadInputException.class);
  }

  @Test
  void theCallersStackNeedNotBeDeep() throws Exception {
    String toml =
        Files.readString(Path.of(System.getProperty("wavecert.root"), "examples/rabies.toml"))
            .replace("\"S * I\"", "\"S * I" + " * 1".repeat(990) + "\"");
    FutureTask<Statement.Wave> task =
        new FutureTask<>(() -> Certify.model(WaveModel.parse(toml)).run().wave());
    new Thread(null, task, "shallow", 160 << 10).start();
    assertThat(task.get()).isEqualTo(Statement.Wave.EXISTS);
  }

  /** A type in a signature is frozen for ever, so none may come from another package of ours. */
  @Test
  void noSignatureNamesAnInternalType() throws Exception {
    Path classes = Path.of(Certify.class.getResource("Certify.class").toURI()).getParent();
    List<String> signatures = new ArrayList<>();
    for (String file :
        classes.toFile().list((folder, name) -> name.endsWith(".class") && !name.contains("-"))) {
      Class<?> type = Class.forName("org.wavecert.api." + file.replace(".class", ""));
      if (Modifier.isPublic(type.getModifiers())) {
        signatures.add(type.getGenericSuperclass() + Arrays.toString(type.getGenericInterfaces()));
        Stream.of(type.getMethods(), type.getConstructors())
            .flatMap(Arrays::stream)
            .forEach(member -> signatures.add(member.toGenericString()));
        Arrays.stream(type.getFields()).forEach(field -> signatures.add(field.toGenericString()));
      }
    }
    assertThat(signatures)
        .anyMatch(signature -> signature.contains("Certify.run"))
        .noneMatch(Pattern.compile("org\\.wavecert\\.(?!api\\.[A-Z])").asPredicate());
  }

  @Test
  void everyInternalValueHasAPublicOne() {
    assertThat(Arrays.toString(Statement.Wave.values())).isEqualTo(Arrays.toString(Wave.values()));
    assertThat(Arrays.toString(Statement.Behind.values()))
        .isEqualTo(Arrays.toString(Behind.values()));
    assertThat(Arrays.toString(Statement.Verdict.values()))
        .isEqualTo(Arrays.toString(Verdict.values()));
  }

  @Test
  void sweepsAndDecidesClaims(@TempDir Path out) throws Exception {
    Path root = Path.of(System.getProperty("wavecert.root"));
    WaveModel model = WaveModel.read(root.resolve("examples/standard-incidence.toml"));
    Sweep.Summary grid = Sweep.grid(model, "tau=0:1:3", "beta=1:2:2").run(out);
    assertThat(grid.points()).isEqualTo(6);
    assertThat(Files.readAllLines(grid.table())).hasSize(7);
    Sweep table = Sweep.table(model, root.resolve("examples/sweeps/own-results.csv"));
    assertThat(table.run(out).passed()).isTrue();
    assertThat(table.relativeTolerance("1e-9").run(out).mismatches()).isEqualTo(1);

    Claims outside = Claims.files(root.resolve("claims/outside.toml"));
    Claims.Summary alone = outside.run(out);
    assertThat(alone.passed()).isTrue();
    assertThat(Verify.certificate(alone.claims().get(0).certificate()).run().accepted()).isTrue();
    // The baseline has the papers' claims too, which have then disappeared.
    assertThat(outside.baseline(root.resolve("claims/baseline.json")).run(out).passed()).isFalse();
  }

  @Test
  void sweepsFronts(@TempDir Path out) throws Exception {
    Path root = Path.of(System.getProperty("wavecert.root"));
    WaveModel model = WaveModel.read(root.resolve("examples/steep/nagumo.toml"));
    Sweep.Summary done = Sweep.grid(model, "a=0.2:0.21:2").front().run(out);
    assertThat(done.passed()).isTrue();
    assertThat(done.fronts()).isEqualTo(2);
    assertThat(Files.readString(done.table())).contains("front_speed_lo", ",0.42426406");
  }
}
