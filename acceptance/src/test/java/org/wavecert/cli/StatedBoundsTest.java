package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wavecert.interval.Enclosure;

/** ρ over a box and a candidate's error, in certificates. */
class StatedBoundsTest {
  @TempDir Path dir;

  private Run verify(String text) {
    return Run.of("verify", Run.write(dir.resolve("changed.json"), text));
  }

  @Test
  void rhoIsCheckedAgainOnItsBoxAndOnNoOther() {
    Run run =
        Run.of(
                "rho",
                Run.example("fiv"),
                "--lambda",
                "0.3:0.9",
                "--speed",
                "1.4:1.5",
                "--out",
                dir,
                "--json")
            .exits(0);
    assertThat(Run.of("verify", run.certificate(), "--json").exits(0).quantity("rho"))
        .isEqualTo(run.quantity("rho"));
    String text = Run.read(run.certificate());
    assertThat(verify(text).exits(0).out()).contains("ρ([0.3, 0.9], [1.4, 1.5])");
    for (List<String> change :
        List.of(
            List.of("1.4", "1.3"),
            List.of("1.5", "1.6"),
            List.of("0.3", "0.1"),
            List.of("0.3", "-0.3"))) {
      verify(text.replace('"' + change.get(0) + '"', '"' + change.get(1) + '"')).exits(1);
    }
  }

  @Test
  void aCandidatesErrorIsCheckedAgain() {
    Run run =
        Run.of("front", Run.example("systems/fisher"), "--speed", "7", "--out", dir, "--json")
            .exits(0);
    String text = Run.read(run.certificate());
    Enclosure stated =
        Run.of("verify", run.certificate(), "--json").exits(0).quantity("candidate_error");
    assertThat(stated.hi()).isEqualByComparingTo(run.json().require("candidate_error").decimal());
    assertThat(verify(text.replaceFirst("\"shift\": *[^,]+,", "\"shift\": 0.25,")).exits(1).out())
        .contains("candidate_error");
  }
}
