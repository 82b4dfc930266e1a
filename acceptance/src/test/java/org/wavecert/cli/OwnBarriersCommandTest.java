package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.formats.model.ModelWriter;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.OwnBarriers;

/** An author's own upper and lower solutions, from the file to the certificate and the report. */
class OwnBarriersCommandTest {
  private static final String FISHER = "barriers/fisher";
  private static final String LOWER =
      "\"max(exp(lambda_1 * xi) - M * exp((lambda_1 + 1) * xi), 0)\"";

  @TempDir Path dir;

  private Run fisher(String... options) {
    return Run.certify(
        Run.example(FISHER),
        dir,
        Stream.concat(Stream.of("--speed", "5.5"), Stream.of(options)).toArray(String[]::new));
  }

  @Test
  void aProofIsCheckedAgainAndCannotBeMovedToOtherFunctions() {
    Run run = fisher().exits(0);
    assertThat(run.wave()).isEqualTo("exists");
    Run.of("verify", run.certificate(), "--model", Run.example(FISHER)).exits(0);
    Path weaker = Run.edited(dir, FISHER, "M = 1.1", "M = 1.09");
    assertThat(Run.of("verify", run.certificate(), "--model", weaker).exits(1).out())
        .contains("barriers.constants.M");
    String forged = Run.read(run.certificate()).replace("\"1.1\"", "\"1.09\"");
    assertThat(Run.of("verify", Run.write(dir.resolve("forged.json"), forged)).exits(1).out())
        .contains("barrier.lower.u");
  }

  @Test
  void aRefutationIsCheckedAgainAndDrawn() {
    Run run = fisher("--set", "M=1.09").exits(1);
    assertThat(
            run.check("barrier.lower.u")
                .require("counterexample")
                .require("xi")
                .decimal()
                .doubleValue())
        .isBetween(-1.9, -1.5);
    assertThat(run.report()).contains("fails at -1.", "The barriers of", "The residual of");
    Run.of("verify", run.certificate()).exits(0);
  }

  @Test
  void theValueOfARangeIsReported() {
    Run run = fisher("--set", "M=1:100").exits(0);
    BigDecimal found = run.json().require("constants").require("M").decimal();
    assertThat(run.err()).contains("work with M = " + found.toPlainString());
    Run.of("verify", run.certificate()).exits(0);
    fisher("--set", "M=" + found).exits(0);
  }

  @Test
  void aSweepJudgesTheFunctionsAtEachPoint() {
    Run.of(
            "sweep",
            Run.example("barriers/predator-prey"),
            "--vary",
            "b=0.6:1.2:3",
            "--speed",
            "2.5",
            "--out",
            dir)
        .exits(0);
    assertThat(Run.read(dir.resolve("sweep.csv")).lines().map(line -> line.replaceAll(".*,", "")))
        .containsExactly("wave", "exists", "exists", "none");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fisher-critical", "nonlocal-delay", "predator-prey"})
  void aModelReadsBackWithItsFunctions(String name) {
    Model model = ModelFile.read(Run.example("barriers/" + name)).model();
    assertThat(Forms.ownBarriers(ModelFile.parse(ModelWriter.toml(model), "copy").model()))
        .isEqualTo(Forms.ownBarriers(model))
        .isNotEqualTo(OwnBarriers.NONE);
  }

  @Test
  void withoutASpeedTheUserIsToldThatNothingWasJudged() {
    assertThat(Run.certify(Run.example(FISHER), dir).exits(0).err()).contains("give --speed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'exp(lambda1 * xi)' | lambda_1",
        "'u * exp(xi)' | ahead.u",
        "'erf(xi)' | 'erf' is not a function",
        "'max(xi)' | two or more",
        "'max(exp(xi) - 1,5 * xi, 0)' | decimal comma",
        "[] | is empty",
        "[{ formula = 0, to = 1 }] | has no 'to'",
        "[{ formula = 0 }, { formula = 0 }] | 'to' is missing",
        "[{ formula = 0, to = 'xi' }, { formula = 0 }] | cannot depend on xi"
      })
  void aBadFunctionIsRefusedAtItsLine(String lower, String cause) {
    assertThat(Run.certify(Run.edited(dir, FISHER, LOWER, lower), dir).refusal())
        .contains("line ", "barriers.lower.u", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "M = 1.1 | M = 'M + 1' | circular", "M = 1.1 | r = 1.1 | is taken",
            "[barriers.constants] | [barriers] | belongs in [barriers.constants]",
        "[barriers.lower] | [barriers.under] | unknown key",
            "u = \"max | v = \"max | unknown key 'v'", "u = \"max | # | no function for 'u'"
      })
  void aBadTableIsRefused(String old, String typed, String cause) {
    assertThat(Run.certify(Run.edited(dir, FISHER, old, typed), dir).refusal()).contains(cause);
  }

  @Test
  void aParameterThatIsSpeltLikeTheSpeedIsAmbiguous() {
    Path model = Run.edited(dir, FISHER, "d = 1", "d = 1\nc = 2", "M = 1.1", "M = 'c / 5'");
    assertThat(Run.certify(model, dir).refusal()).contains("both the speed and a parameter");
  }
}
