package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.statement.Quantities;

/** The schemas take what the program reads and prints, and refuse what it refuses. */
class SchemasTest {
  private static final String BASE = Run.ROOT.resolve("schemas").toUri().toString();
  private static final SchemaRegistry SCHEMAS =
      SchemaRegistry.withDefaultDialect(
          SpecificationVersion.DRAFT_7,
          registry ->
              registry.schemas(
                  name ->
                      name.endsWith(".schema.json")
                          ? Run.read(schema(name.substring(name.lastIndexOf('/') + 1)))
                          : null));

  @TempDir Path dir;

  private static Path schema(String file) {
    return Run.ROOT.resolve("schemas").resolve(file);
  }

  private static List<?> errors(String schema, String json) {
    return SCHEMAS.getSchema(SchemaLocation.of(BASE + schema)).validate(json, InputFormat.JSON);
  }

  private static List<?> tomlErrors(String kind, String toml) {
    TomlParseResult table = Toml.parse(toml);
    assertThat(table.errors()).isEmpty();
    return errors(kind + ".schema.json", table.toJson());
  }

  private static List<?> outputErrors(String definition, String json) {
    return errors("output.schema.json#/definitions/" + definition, json);
  }

  @ParameterizedTest
  @ValueSource(strings = {"model", "claims", "output"})
  void eachIsASchema(String kind) {
    assertThat(
            SCHEMAS
                .getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_7.getDialectId()))
                .validate(Run.read(schema(kind + ".schema.json")), InputFormat.JSON))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"examples, model", "claims, claims"})
  void theProjectsFilesFit(String folder, String kind) throws IOException {
    try (Stream<Path> files = Files.walk(Run.ROOT.resolve(folder))) {
      assertThat(files.filter(file -> file.toString().endsWith(".toml")))
          .hasSizeGreaterThan(5)
          .allSatisfy(file -> assertThat(tomlErrors(kind, Run.read(file))).isEmpty());
    }
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void whatInitPrintsFits(Family family) {
    assertThat(tomlErrors("model", Run.of("init", family.label()).exits(0).out())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "systems/fisher | infected = | infectd =",
        "systems/fisher | \"system\" | \"general\"",
        "systems/laplace | scale = | radius =",
        "no-delay | beta = | bta =",
        "two-group-latent | \"sir-latent\" | \"standard-incidence\"",
        "seir | removal = | removed =",
        "barriers/fisher | [barriers.lower] | [barriers.low]"
      })
  void aSlipInAModelIsRefusedByBoth(String stem, String right, String wrong) {
    Path model = Run.edited(dir, stem, right, wrong);
    Run.certify(model, dir).exits(2);
    assertThat(tomlErrors("model", Run.read(model))).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "wave = 'yes'",
        "wave = 'none';holds = 'R0 > 1'",
        "printed = '1'",
        "nonmonotone = 'I'",
        "all_speeds = false",
        "holds = 'R0 > 1';expected = 'proved'",
        "holds = 'R0 = 1';abs_tolerance = 1;rel_tolerance = 1",
        "holds = 'R0 > 1';speed = 9;barriers = { N = 1 }"
      })
  void aSlipInAClaimIsRefusedByBoth(String keys) {
    Run.edited(dir, "sir");
    String claim = "[[claim]]\nid = 'a'\nmodel = 'model.toml'\n" + keys.replace(';', '\n');
    Run.of("claims", Run.write(dir.resolve("c.toml"), claim), "--out", dir).exits(2);
    assertThat(tomlErrors("claims", claim)).isNotEmpty();
  }

  private Run assertFits(String definition, int exit, String line) {
    List<Object> arguments = new ArrayList<>();
    for (String word : (line + " --json").split(" ", -1)) {
      arguments.add(
          word.matches("(examples|claims)/.*")
              ? Run.ROOT.resolve(word)
              : word.startsWith("DIR") ? dir + word.substring(3) : word);
    }
    Run run = Run.of(arguments.toArray()).exits(exit);
    assertThat(outputErrors(definition, run.out())).as(line).isEmpty();
    assertThat(errors("output.schema.json", run.out())).as(line).isEmpty();
    return run;
  }

  /** Whatever writes a certificate is also verified. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 | certify examples/host-vector.toml --speed 1.2x",
        "1 | certify examples/two-group-recruitment.toml --set d_S=0.01",
        "0 | certify examples/barriers/fisher.toml --speed 5.5",
        "0 | certify examples/nonlocal-delay.toml --set beta=0.01:9",
        "0 | front examples/systems/fisher.toml --speed 5 --rel-tolerance 1e-3",
        "0 | rho examples/fiv.toml --lambda 0.3:0.9 --speed 1.5",
        "0 | solve examples/no-delay.toml --for beta=1:9 --where c_star=4",
        "3 | solve examples/no-delay.toml --for beta=1:9 --where beta=1",
        "0 | sensitivity examples/no-delay.toml",
        "0 | simulate examples/sir.toml --time 2 --no-front",
        "0 | sweep examples/steep/nagumo.toml --vary a=0.2:0.2:1 --front",
        "0 | sweep examples/standard-incidence.toml --table examples/sweeps/own-results.csv"
      })
  void whatACommandPrintsFits(int exit, String line) {
    Run run = assertFits(line.substring(0, line.indexOf(' ')), exit, line + " --out DIR");
    if (run.json().get("certificate").isPresent()) {
      assertFits("verify", 0, "verify DIR/certificate.json");
    }
  }

  @Test
  void soDoTheOtherDocuments() {
    Run.edited(dir, "no-delay");
    Run.write(
        dir.resolve("c.toml"),
        "[[claim]]\nid = 'a'\nmodel = 'model.toml'\nset = { beta = '1:2' }\npossible = 'R0 > 5'");
    assertThat(assertFits("claims", 0, "claims DIR/c.toml --out DIR/out").out()).contains("point");
    assertFits("verify", 0, "verify DIR/out/certificates");
    assertFits("verify", 1, "verify DIR/out/certificates/c.a.json --model examples/sir.toml");
    assertFits("init", 0, "init system");
    assertFits("proofs", 0, "proofs");
    assertFits("help", 0, "--version");
    assertFits("failure", 2, "certify DIR/missing.toml");
  }

  @Test
  void everyCommandAndEveryValueHasItsPlace() {
    assertThat(Commands.all().keySet())
        .allSatisfy(name -> assertThat(outputErrors(name, "{\"nothing\": 1}")).isNotEmpty());
    for (Quantity.Kind kind : Quantity.Kind.values()) {
      String name = kind.of(Quantities.isOfOne(kind) ? "I" : "").label();
      assertThat(
              outputErrors("quantities", "{\"" + name + "\": {\"lo\": \"-1e-9\", \"hi\": \"2\"}}"))
          .isEmpty();
    }
    Stream.of(Wave.values()).forEach(value -> assertListed("wave", value.label()));
    Stream.of(Behind.values()).forEach(value -> assertListed("behind", value.label()));
    Stream.of(Fate.values()).forEach(value -> assertListed("outbreak", value.label()));
    Stream.of(Verdict.values()).forEach(value -> assertListed("verdict", value.label()));
  }

  private static void assertListed(String definition, String value) {
    assertThat(outputErrors(definition, '"' + value + '"')).isEmpty();
  }
}
