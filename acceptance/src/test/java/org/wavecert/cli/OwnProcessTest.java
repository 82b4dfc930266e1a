package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What depends on the process and its surroundings. */
@Timeout(300)
class OwnProcessTest {
  @TempDir Path dir;

  private Process start(String option, Object... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                WarmProcess.JAVA,
                option,
                "-XX:+UseSerialGC",
                "-cp",
                WarmProcess.CLASS_PATH,
                Main.class.getName()));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(dir.resolve("log").toFile())
        .start();
  }

  @Test
  void aHeatMapNeedsNoDesktop() throws Exception {
    Process sweep =
        start(
            "--limit-modules=java.base",
            "sweep",
            Run.example("no-delay"),
            "--vary",
            "beta=0.1:2:3",
            "d_I=1:2:4",
            "--out",
            dir);
    assertThat(sweep.waitFor()).as(Run.read(dir.resolve("log"))).isZero();
    Matcher png =
        Pattern.compile("base64,([^\"]*)").matcher(Run.read(dir.resolve("report/map.svg")));
    assertThat(png.find()).isTrue();
    BufferedImage image =
        ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(png.group(1))));
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(4, 3);
    assertThat(image.getRGB(3, 0)).as("the fastest point").isEqualTo(0xff131c55);
    assertThat(image.getRGB(0, 2)).as("no c*").isZero();
  }

  private Stream<File> parts() {
    return Stream.ofNullable(dir.toFile().listFiles((folder, name) -> name.endsWith(".part")))
        .flatMap(Arrays::stream);
  }

  @Test
  void aKilledRunsFilesGoAndALiveRunsStay() throws Exception {
    Process sweep =
        start(
            "-Xmx256m",
            "sweep",
            Run.example("fiv"),
            "--vary",
            "tau=1:2:100000000",
            "--threads",
            1,
            "--out",
            dir);
    try {
      while (sweep.isAlive() && parts().noneMatch(folder -> folder.list().length > 1)) {
        Thread.sleep(20);
      }
      Run.certify(Run.example("sir"), dir).exits(0);
      assertThat(parts()).hasSize(1);
    } finally {
      sweep.destroyForcibly().waitFor();
    }
    assertThat(parts()).hasSize(1);
    Run.certify(Run.example("sir"), dir).exits(0);
    assertThat(parts()).isEmpty();
  }

  @Test
  void claimsDoNotEachKeepAModel() throws Exception {
    String row = Collections.nCopies(40, "0.5").toString();
    StringBuilder model =
        new StringBuilder(
            "model = 'sir-latent'\n[parameters]\ntau = 1\nbeta = " + Collections.nCopies(40, row));
    Stream.of("d_S", "d_I", "d_L", "S0", "r", "r_L")
        .forEach(name -> model.append("\n" + name + " = " + row));
    Run.write(dir.resolve("big.toml"), model.toString());
    StringBuilder claims = new StringBuilder();
    for (int k = 1; k <= 300; k++) {
      claims.append(
          "[[claim]]\nid = 'c%d'\nmodel = 'big.toml'\nset = { tau = %d }\nholds = 'R0 > 0'\n"
              .formatted(k, k));
    }
    // All are read, and then a last one stops the run.
    Path file =
        Run.write(
            dir.resolve("many.toml"),
            claims + "[[claim]]\nid = 'c1'\nmodel = 'big.toml'\nwave = 'none'");
    assertThat(start("-Xmx40m", "claims", file, "--out", dir).waitFor()).isEqualTo(2);
    assertThat(Run.read(dir.resolve("log"))).contains("earlier claim");
  }

  @Test
  void jsonTakesAValue() {
    assertThat(Run.of("init", "general", "--json=true").exits(0).json().get("text")).isPresent();
    assertThat(Run.of("--json=true", "init", "nothing").exits(2).json().get("error")).isPresent();
    assertThat(Run.of("init", "general", "--json=false").exits(0).out()).doesNotStartWith("{");
  }

  @Test
  void progressCountsWhatTheUserCounts() throws InterruptedException {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    try (Progress bar = new Progress("sweep", "points", new PrintStream(screen), true)) {
      Thread.sleep(350);
      bar.at(1200, 2400);
    }
    try (Progress bar = new Progress("simulate", new PrintStream(screen), true)) {
      bar.countTime(400);
      Thread.sleep(350);
      bar.accept(0.25);
    }
    assertThat(screen.toString()).contains("1200/2400 points", "100/400 time units");
  }

  /** The tests run on all of KaTeX, so they would not miss a file that the jar lacks. */
  @Test
  void theJarTakesFromKatexJustWhatAReportHolds() throws IOException {
    Run.certify(Run.example("sir"), dir).exits(0);
    List<String> shipped =
        Pattern.compile("<include>.*/(.*)</include>")
            .matcher(Run.read(Run.ROOT.resolve("cli/pom.xml")))
            .results()
            .map(name -> name.group(1).replace("LICENSE", "LICENSE-katex.txt"))
            .toList();
    try (Stream<Path> assets = Files.walk(dir.resolve("report/assets"))) {
      assertThat(assets.map(file -> file.getFileName().toString()))
          .filteredOn(name -> name.matches("(?i).*katex.*"))
          .isNotEmpty()
          .containsExactlyInAnyOrderElementsOf(shipped);
    }
  }

  @Test
  void everyLicenceThatIsListedIsThere() throws IOException {
    String list = Run.read(Run.ROOT.resolve("cli/src/main/resources/META-INF/THIRD-PARTY.txt"));
    assertThat(Pattern.compile("(META-INF/licences|org/wavecert)/\\S+").matcher(list).results())
        .hasSize(6)
        .allMatch(name -> Main.class.getResource("/" + name.group()) != null);
  }
}
