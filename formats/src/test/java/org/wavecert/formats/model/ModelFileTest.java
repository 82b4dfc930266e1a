package org.wavecert.formats.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.formats.tree.Node;
import org.wavecert.formats.tree.TomlReader;

class ModelFileTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("wavecert.root"), "examples");

  private static ModelFile example(String stem) {
    return ModelFile.read(EXAMPLES.resolve(stem + ".toml"));
  }

  private static String value(ModelFile file, String name) {
    return Formulas.text(((Parameter.Fixed) file.model().parameters().get(name)).value());
  }

  @ParameterizedTest
  @ValueSource(strings = {"seir", "sir", "host-vector", "nonlocal-delay", "two-group-recruitment"})
  void aWrittenModelReadsBack(String stem) {
    Model model = example(stem).model();
    assertThat(ModelWriter.data(ModelFile.parse(ModelWriter.toml(model), "copy").model()))
        .isEqualTo(ModelWriter.data(model));
  }

  @Test
  void numbersAreExactEvenWhereNoDoubleHoldsThem() throws IOException {
    String digits = "0.1000000000000000000000000000001";
    String text =
        Files.readString(EXAMPLES.resolve("rabies.toml"))
            .replace(
                "r = 0.5",
                "r = "
                    + digits
                    + "\nbig = [1e400, 2e400, 100000000000000000000000, 1e-400, 1e-401, 1e-402, 3]\nn = 1_000\nin = { from = 1e-500, to = 1e500 }");
    ModelFile file = ModelFile.parse(text, "model");
    assertThat(value(file, "r")).isEqualTo(digits);
    assertThat(Lists.map(file.entries("big"), name -> value(file, name)))
        .containsExactly("1e400", "2e400", "1e23", "1e-400", "1e-401", "1e-402", "3");
    assertThat(value(file, "n")).isEqualTo("1000");
    assertThat(ModelWriter.toml(file.model())).contains("{ from = \"1e-500\", to = \"1e500\" }");
  }

  @Test
  void columnsCountCodePoints() {
    Node table =
        TomlReader.parse("t = { a = \"\uD83E\uDDA0\uD83E\uDDA0\", b = 0.25 }", "text", "file")
            .require("t");
    assertThat(table.require("b").text()).isEqualTo("0.25");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void readsEachCommonEncoding(String charset, @TempDir Path dir) throws IOException {
    String text = Files.readString(EXAMPLES.resolve("rabies.toml")).replace("Rabies", "Källén");
    assertThat(
            ModelFile.read(Files.writeString(dir.resolve("m.toml"), text, Charset.forName(charset)))
                .model()
                .title())
        .startsWith("Källén");
  }

  @Test
  void settingsReachEntriesRowsAndWholeMatrices() {
    ModelFile file =
        example("two-group-recruitment")
            .set(List.of("beta=2", "beta[2]=[3, \"1/4\"]", "beta[1][2]=tau / 2", "tau=1:2"));
    assertThat(Lists.map(file.entries("beta"), name -> value(file, name)))
        .containsExactly("2", "tau / 2", "3", "1 / 4");
    assertThat(file.model().parameters().get("tau"))
        .isEqualTo(new Parameter.Range(Expr.ONE, Expr.of(2)));
  }

  @Test
  void survivalCanBeSetWhereTheFileLeavesItOut() throws IOException {
    String text =
        Files.readString(EXAMPLES.resolve("two-group-recruitment.toml")).replace("survival =", "#");
    ModelFile file = ModelFile.parse(text, "model");
    assertThat(file.set(List.of("tau=2")).notes()).isEmpty();
    assertThat(value(file.set(List.of("survival[1]=0.5")), "survival[2]"))
        .isEqualTo("exp(-r[2] * tau)");
  }

  @ParameterizedTest
  @CsvSource({"Köln, UTF-8", "ç, UTF-8", "Größe, windows-1252", "é, windows-1252"})
  void aLoneAccentIsKept(String title, String charset, @TempDir Path folder) throws IOException {
    String text =
        "model = 'system'\ninfected = ['u']\nequations.u = 'dxx(u) + u'\ntitle = '" + title + "'";
    Path file = Files.write(folder.resolve("model.toml"), text.getBytes(charset));
    assertThat(ModelFile.read(file).model().title()).isEqualTo(title);
  }
}
