package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.print.PrintOptions;
import org.wavecert.certificates.Lists;
import org.wavecert.formats.tree.Node;

/** Reports as a reader sees them, in a real browser. */
class ReportBrowserTest {
  private static final File BROWSER = new File("/usr/bin/chromium");
  private static final File DRIVER = new File("/usr/bin/chromedriver");

  @TempDir static Path dir;
  private static ChromeDriver browser;

  @BeforeAll
  static void start() {
    boolean installed = BROWSER.canExecute() && DRIVER.canExecute();
    String skipped =
        "Skipping the browser tests: install Debian's chromium and chromium-driver to run them.";
    if (!installed) {
      System.err.println(skipped);
    }
    assumeTrue(installed, skipped);
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    ChromeOptions options = new ChromeOptions().setBinary(BROWSER);
    // No name resolves, so whatever is shown needs no network.
    options.addArguments(
        "--headless",
        "--no-sandbox",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--window-size=1000,900");
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(DRIVER).build(), options);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  /** Opens a run's report, and checks what must hold of every one. */
  private static void open(Run run) {
    browser.get(Path.of(run.json().require("report").string()).toUri().toString());
    assertThat(script("return document.documentElement.dataset.ready")).isEqualTo("true");
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    assertThat(select(".tex:not(:has(.katex))", "e.textContent")).isEmpty();
    assertThat(select(".plot:not(:has(svg .curve))", "e.textContent")).isEmpty();
    assertThat(select("[src], link", "e.src || e.href"))
        .allMatch(url -> url.startsWith("file:") || url.startsWith("data:"));
    List<String> anchors = select("[id]", "e.id");
    assertThat(anchors)
        .doesNotHaveDuplicates()
        .containsAll(select("a[href^='#']", "e.getAttribute('href').slice(1)"));
    List<Node> checks = run.json().get("checks").map(Node::items).orElse(List.of());
    assertThat(anchors).containsAll(Lists.map(checks, check -> check.require("id").string()));
    for (int width : new int[] {375, 1000}) {
      browser.executeCdpCommand(
          "Emulation.setDeviceMetricsOverride",
          Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
      assertThat(script("return document.documentElement.scrollWidth <= innerWidth"))
          .as("the page fits %d pixels", width)
          .isEqualTo(true);
    }
  }

  private static void assertOpensWithAPicture() {
    assertThat(
            script(
                "return document.querySelector('figure').getBoundingClientRect().bottom < innerHeight"))
        .isEqualTo(true);
  }

  /** Once it has loaded. Which of its two files is shown depends on the window's width. */
  private static Object pictureWidth() {
    return browser.executeAsyncScript(
        "const done = arguments[0], img = document.querySelector('img');"
            + " (function wait() { img.complete ? done(img.naturalWidth) : setTimeout(wait, 20); })()");
  }

  private static Object script(String code, Object... arguments) {
    return browser.executeScript(code, arguments);
  }

  private static List<String> select(String selector, String value) {
    return Lists.map(
        (List<?>)
            script(
                "return Array.from(document.querySelectorAll(arguments[0]), e => " + value + ")",
                selector),
        String::valueOf);
  }

  private static String text(String id) {
    return browser.findElement(By.id(id)).getText();
  }

  @Test
  void opensWithTheAnswerAndShowsWhatIsProvedAndWhatIsCited() {
    open(Run.certify(Run.example("two-group-recruitment"), dir, "--speed", "1.2x").exits(0));
    assertThat(text("answer")).startsWith("A travelling wave exists").contains("minimal speed");
    assertOpensWithAPicture();
    assertThat(browser.findElement(By.id("hypothesis.A")).isDisplayed()).isFalse();
    script("location.hash = 'hypothesis.A'; reveal()");
    assertThat(text("hypothesis.A")).contains("proved", "checked here");
    assertThat(text("theorem.paper.fast")).contains("Theorem 2.13", "applies", "cited");
    assertThat(text("results")).contains("next-generation matrix", "6.0499963807");
    assertThat(text("latex"))
        .contains("\\begin{theorem}", "$R_0$ & basic reproduction number & $6.0499963807");
    assertThat(select("#results .wide svg", "e.textContent"))
        .singleElement()
        .asString()
        .contains("c* ≈ 0.260256");
    assertThat(
            script(
                "dispatchEvent(new Event('beforeprint')); return document.querySelector('.fold:not([open])') === null"))
        .isEqualTo(true);
    assertThat(
            new String(
                Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent()),
                StandardCharsets.ISO_8859_1))
        .startsWith("%PDF");
  }

  @ParameterizedTest
  @CsvSource({
    "host-vector, 1.2x",
    "sir, 0.5",
    "nonlocal-delay, critical",
    "fiv, critical",
    "exact-threshold, 1"
  })
  void typesetsEveryKindOfModel(String stem, String speed) {
    open(Run.certify(Run.example(stem), dir, "--speed", speed).exits(0));
    assertThat(select("#model .formulas .katex", "e.textContent")).hasSizeGreaterThanOrEqualTo(3);
  }

  @Test
  void drawsTheTubeAndItsWidth() {
    open(Run.of("front", Run.example("sir"), "--speed", "2x", "--out", dir, "--json").exits(0));
    assertOpensWithAPicture();
    assertThat(text("results")).contains("The certified front", "travels to the right");
    assertThat(select("#tube figcaption", "e.textContent"))
        .hasSize(3)
        .last()
        .asString()
        .contains("relative width");
    assertThat(text("answer")).contains("The profile lies in a tube");
    assertThat(text("tube")).contains("candidate_error");
  }

  @Test
  void aRefutationShowsWithoutColour() {
    open(Run.certify(Run.example("two-group-recruitment"), dir, "--set", "d_S=0.01").exits(1));
    assertThat(text("hypothesis.A")).contains("refuted");
    assertThat(select(".badge.bad", "getComputedStyle(e, '::before').content"))
        .isNotEmpty()
        .allMatch(sign -> sign.contains("✗"));
    assertThat(browser.getPageSource()).doesNotContain("Theorem 2.13");
  }

  @Test
  void aUsersTextStaysText() {
    String title = "</title><script>document.title = 1</script><img src=x> $x^2$ & <b>";
    Run run =
        Run.certify(
                Run.edited(dir, "seir", "SEIR with saturated incidence", title, "alpha", "a__b_"),
                dir)
            .exits(0);
    open(run);
    assertThat(browser.findElement(By.tagName("h1")).getText()).isEqualTo(title);
    assertThat(browser.getTitle()).startsWith(title);
    assertThat(select("body script, img, b", "e.outerHTML")).isEmpty();
  }

  @Test
  void showsSimulationsSweepsAndClaims() {
    open(
        Run.of("simulate", Run.example("sir"), "--time", "30", "--no-front", "--json", "--out", dir)
            .exits(0));
    assertThat(pictureWidth()).isIn(380L, 780L);
    assertOpensWithAPicture();
    assertThat(select("figure:has(.plot)", "e.className")).hasSize(5);
    open(
        Run.of(
                "sweep",
                Run.example("fiv"),
                "--vary",
                "r=0.2:2:4",
                "tau=0:9:9",
                "--json",
                "--out",
                dir)
            .exits(0));
    assertThat(pictureWidth()).isIn(380L, 780L);
    open(
        Run.of("claims", Run.ROOT.resolve("claims/outside.toml"), "--json", "--out", dir).exits(0));
    assertThat(text("outside.rabies-speed")).contains("48.98979485566356", "proved", "certificate");
  }

  @Test
  void claimsOpenWithATileForEachVerdict() {
    String claim = "[[claim]]\nid = '%s'\nmodel = 'model.toml'\nholds = '%s'\n";
    Run.edited(dir, "sir");
    Path file =
        Run.write(
            dir.resolve("mine.toml"),
            "title = '</text><b>x'\n"
                + claim.formatted("grows", "R0 > 1")
                + claim.formatted("\"><b>", "R0 < 1"));
    open(Run.of("claims", file, "--json", "--out", dir).exits(1));
    assertOpensWithAPicture();
    assertThat(select(".chart.wide a", "e.textContent"))
        .containsExactly("grows: proved", "\"><b>: refuted, fails the gate");
    assertThat(select("b", "e.outerHTML")).isEmpty();
    browser.findElement(By.cssSelector(".chart.wide a")).click();
    assertThat(select("tr:target", "e.id")).containsExactly("mine.grows");
  }

  @Test
  void aSolutionOpensWithBothSidesOfItsEquation() {
    open(
        Run.of(
                "solve",
                Run.example("no-delay"),
                "--for",
                "beta=0.1:9",
                "--where",
                "c_star = 4",
                "--json",
                "--out",
                dir)
            .exits(0));
    assertOpensWithAPicture();
    assertThat(select("#solution .wide svg", "e.textContent"))
        .singleElement()
        .asString()
        .contains("beta ≈ 4.3");
  }
}
