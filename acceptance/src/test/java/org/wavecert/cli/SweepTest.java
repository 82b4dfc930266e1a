package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.interval.Enclosure;

class SweepTest {
  @TempDir Path dir;

  private Run sweep(String model, Object... options) {
    return Run.of(
        Stream.concat(
                Stream.of("sweep", Run.example(model), "--json", "--out", dir.resolve("out")),
                Stream.of(options))
            .toArray());
  }

  private Run table(String text, Object... options) {
    Path file = Run.write(dir.resolve("table.csv"), text);
    return sweep(
        "no-delay", Stream.concat(Stream.of("--table", file), Stream.of(options)).toArray());
  }

  private static String csv(Run run) {
    return Run.read(Path.of(run.json().require("table").string()));
  }

  private static List<List<String>> rows(Run run) {
    return csv(run).lines().skip(1).map(line -> List.of(line.split(",", -1))).toList();
  }

  private static List<Integer> counts(Run run) {
    return Stream.of("points", "compared", "mismatches", "bad_rows")
        .map(key -> run.json().require(key).integer())
        .toList();
  }

  @Test
  void aGridEnclosesTheClosedFormAcrossTheThreshold() {
    Run run = sweep("no-delay", "--vary", "d_I=0.001:1000:7:log", "beta=0.1:1.3:13").exits(0);
    assertThat(csv(run)).startsWith("d_I,beta,R0_lo,R0_hi,c_star_lo,c_star_hi,wave\n0.001,0.1,");
    assertThat(rows(run).get(2)).containsExactly("0.001", "0.3", "1", "1", "", "", "none");
    assertThat(rows(run)).hasSize(91);
    for (List<String> row : rows(run)) {
      BigDecimal square =
          new BigDecimal(row.get(1))
              .subtract(new BigDecimal("0.3"))
              .multiply(new BigDecimal(row.get(0)))
              .multiply(new BigDecimal(4));
      assertThat(row.get(6)).isEqualTo(square.signum() > 0 ? "exists" : "none");
      if (square.signum() > 0) {
        Enclosure speed = new Enclosure(new BigDecimal(row.get(4)), new BigDecimal(row.get(5)));
        assertThat(square).isBetween(speed.lo().pow(2), speed.hi().pow(2));
        assertThat(speed.relativeWidth()).isLessThan(1e-12);
      }
    }
    assertThat(Run.read(dir.resolve("out/report/map.svg")))
        .containsPattern("id=\"contour\"[^>]* d=\"M");
  }

  @ParameterizedTest
  @CsvSource({
    "two-group-recruitment, tau, 1e-3:100",
    "seir, sigma, 0.02:1e6",
    "host-vector, bites, 0.19:30",
    "nonlocal-delay, beta, 0.5001:1e4",
    "fiv, beta[1][2], 1e-12:1"
  })
  void agreesWithCertify(String model, String name, String range) {
    for (List<String> row : rows(sweep(model, "--vary", name + "=" + range + ":3:log").exits(0))) {
      Run single = Run.certify(Run.example(model), dir, "--set", name + "=" + row.get(0));
      assertThat(row.get(5)).isEqualTo(single.wave());
      assertThat(new BigDecimal(row.get(3))).isLessThan(single.quantity("c_star").hi());
      assertThat(new BigDecimal(row.get(4))).isGreaterThan(single.quantity("c_star").lo());
    }
  }

  @Test
  void shardsConcatenateToTheWholeWhateverTheThreads() {
    Path table = Run.write(dir.resolve("t.csv"), "Title\ntau\n0.5\n\n1\n2\n3\n");
    for (List<Object> source :
        List.<List<Object>>of(
            List.of("--vary", "tau=0.1:4:9", "--vary", "r=1:2:45"), List.of("--table", table))) {
      String whole = csv(sweep("two-group-latent", source.toArray()).exits(0));
      StringBuilder parts = new StringBuilder();
      for (int k = 1; k <= 6; k++) {
        sweep(
                "two-group-latent",
                Stream.concat(source.stream(), Stream.of("--shard", k + "/6", "--threads", k))
                    .toArray())
            .exits(0);
        parts.append(Run.read(dir.resolve("out/sweep-" + k + "-of-6.csv")));
      }
      assertThat(parts.toString()).isEqualTo(whole);
    }
  }

  @Test
  void readsATableAsSavedAndCarriesItsTextSafely() {
    Run run =
        table(
                "\uFEFFMy runs;;\r\n\r\nname;beta;c_star\r\n=1+1;1,3;2,0000001\r\n;;\r\n\"a;b\";0,2;\r\n")
            .exits(0);
    assertThat(counts(run)).containsExactly(2, 1, 0, 0);
    assertThat(csv(run))
        .startsWith("beta,R0_lo,R0_hi,c_star_lo,c_star_hi,wave,name,c_star\n1.3,")
        .contains(",exists,'=1+1,2.0000001\n", ",none,\"a;b\",\n");
  }

  @Test
  void aWrongResultOfTheUsersFailsTheGate() {
    String text = "beta,R0,c_star\n1.3,4.3333333,2.00001\n0.15,0.5,0\n";
    Run run = table(text).exits(1);
    assertThat(counts(run)).containsExactly(2, 4, 1, 0);
    assertThat(run.err()).contains("line 2: c_star is 2.00001, but it is proved to be in [1.99999");
    table(text, "--rel-tolerance", "5.1e-6").exits(0);
    table(text, "--rel-tolerance", "4.9e-6").exits(1);
    assertThat(counts(table("beta,c_star\n1.3,NaN\n1.3,\n0.1,1\n0.1,nan\n").exits(1)))
        .containsExactly(4, 4, 3, 0);
  }

  @Test
  void aBadRowIsReportedWithItsLineAndTheRestAreDone() {
    Run run = table("beta,c_star\n1.3,2\nmany,2\n\n-1,2\n1.3,fast\n4.3,1\n").exits(2);
    assertThat(counts(run)).containsExactly(2, 2, 1, 3);
    assertThat(run.err())
        .contains("line 3: column 'beta'", "line 5: at beta = -1", "line 6: column 'c_star'");
    assertThat(rows(run)).extracting(row -> row.get(0)).containsExactly("1.3", "4.3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cstar",
        "c*",
        "C_STAR",
        "c_str",
        "c star",
        "r0",
        "R_0",
        "R₀",
        "Tau",
        "gama",
        "tau[1]",
        "d_i",
        "λ*",
        "lambdastar",
        "endemic_I",
        "tau(2)"
      })
  void aNearMissIsAnError(String column) {
    assertThat(table("beta," + column + "\n1.3,2\n").refusal()).contains("line 1", "did you mean");
  }

  @Test
  void neverPassesByCheckingNothing() {
    assertThat(table("beta,c_star\n").refusal()).contains("no rows");
    assertThat(table("beta,c_star\n0.1,\n").refusal()).contains("nothing was compared");
    assertThat(table("beta,speed\n1.3,2\n", "--rel-tolerance", "1e-3").refusal())
        .contains("would check nothing");
    assertThat(table("id,R0\n1,2\n").refusal()).contains("no column names a parameter");
    assertThat(table("beta,beta\n1,2\n").refusal()).contains("twice");
    assertThat(dir.resolve("out")).doesNotExist();
    assertThat(table("id,beta,speed,date\n1,1.3,2,x\n").exits(0).report())
        .contains("Compared no value");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--threads 1 | give either",
        "--vary tau=1:2 | NAME=FROM:TO:COUNT",
        "--vary tau=1:2:0 | at least 1",
        "--vary tua=1:2:3 | did you mean 'tau'?",
        "--vary tau=-1:2:3 | must not be negative",
        "--vary tau=0:2:3:log | positive",
        "--vary r=1:2:3 --vary r[1]=1:2:3 | set twice",
        "--vary tau=1:2:100000 --vary r=1:2:100000 | limit of 1e9",
        "--vary tau=1:2:3 --shard 0/2 | no shard",
        "--vary tau=1:2:3 --shard 3/2 | no shard"
      })
  void refusesBadOptions(String options, String message) {
    assertThat(sweep("fiv", (Object[]) options.split(" ")).refusal()).contains(message);
  }

  @Test
  void saysWhatStaysFixedAndWhichHypothesisFails() {
    assertThat(sweep("two-group-recruitment", "--vary", "tau=1:2:2").exits(0).err())
        .contains("stays fixed");
    assertThat(sweep("two-group-recruitment", "--vary", "d_I=0.02:0.06:3").exits(1).err())
        .contains("hypothesis.A is refuted at 1 point");
  }

  @Test
  void anInterruptedSweepLeavesTheEarlierTable() throws Exception {
    String before = csv(sweep("fiv", "--vary", "tau=1:2:2"));
    Path out = dir.resolve("out");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "sweep",
                Run.example("fiv").toString(),
                "--vary",
                "tau=1:2:100000000",
                "--out",
                out.toString())
            .start();
    try {
      while (process.isAlive()
          && Arrays.stream(out.toFile().listFiles())
              .noneMatch(f -> f.getName().endsWith(".part") && f.length() > 0)) {
        Thread.sleep(20);
      }
      assertThat(process.isAlive()).isTrue();
    } finally {
      process.destroy();
      process.waitFor();
    }
    assertThat(out.toFile().list((parent, name) -> !name.endsWith(".journal")))
        .containsExactlyInAnyOrder("sweep.csv", "report", "paper", ".wavecert-files");
    assertThat(Run.read(out.resolve("sweep.csv"))).isEqualTo(before);
  }

  @Test
  void theEndemicStateComesAfterAllOtherColumns() {
    String plain = csv(table("beta,name\n1.3,a\n0.1,b\n").exits(0));
    Run run = table("beta,name\n1.3,a\n0.1,b\n", "--endemic").exits(0);
    String added = csv(run);
    assertThat(added.lines().findFirst().orElseThrow())
        .endsWith(",wave,name,endemic.S_lo,endemic.S_hi,endemic.I_lo,endemic.I_hi");
    assertThat(added.replaceAll("(?m)(,[^,\n]*){4}$", "")).isEqualTo(plain);
    Enclosure single =
        Run.certify(Run.example("no-delay"), dir, "--set", "beta=1.3").quantity("endemic.I");
    assertThat(rows(run).get(0).subList(9, 11)).containsExactly(single.loText(), single.hiText());
    assertThat(rows(run).get(1).subList(7, 11)).containsOnly("");
    assertThat(csv(table(added, "--endemic").exits(0))).isEqualTo(added);
  }

  @Test
  void drawsFewRowsAsCurvesAndRangesAsBands() {

    Run run =
        sweep("no-delay", "--vary", "d_I=1:2:2", "beta=1:2:3", "--set", "gamma=0.1:0.3").exits(0);
    assertThat(run.report())
        .contains("a wave exists at all of them", "The sweep varies")
        .containsSubsequence("class=\"plot wide\"", "class=\"fold\"", "map.svg")
        .doesNotContain("\\beta = ");
    assertThat(Run.read(dir.resolve("out/paper/c_star-beta.tex")))
        .contains("d_{I} = 1", "d_{I} = 2", "-- cycle");
    sweep("no-delay", "--vary", "d_I=1:2:2").exits(0);
    assertThat(dir.resolve("out/report/map.svg")).doesNotExist();
    assertThat(dir.resolve("out/paper/map.png")).doesNotExist();
  }

  @Test
  void drawsEveryParameterButNoRounding() {
    table("d_S,d_I,mu,gamma,beta\n1,1,0.1,0.2,2\n2,2,0.2,0.3,3\n").exits(0);
    assertThat(dir.resolve("out/paper/c_star-beta.svg")).exists();
    assertThat(sweep("no-delay", "--vary", "d_I=1:2:3").exits(0).report())
        .contains("at all the points shown");
    assertThat(dir.resolve("out/paper/R0-d_I.svg")).doesNotExist();
  }
}
