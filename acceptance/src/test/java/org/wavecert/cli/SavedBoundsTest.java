package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavecert.certificates.Certificate;
import org.wavecert.checks.verdict.Check;
import org.wavecert.columns.Collocation;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.Checker;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.findings.Shown;

/**
 * The bounds behind the saved certificates. They have room to spare, so a bound that forgets a term
 * would still accept them, and would only be sharper. So none may become sharper unnoticed. Once a
 * gain is proved right, {@code -Dwavecert.update=true} records it.
 */
class SavedBoundsTest {
  private static Map<String, Enclosure> bounds(Path file) throws IOException {
    Certificate certificate =
        CertificateJson.parse(SavedCertificatesTest.text(file), file.toString());
    Findings findings =
        (Findings) Checker.verify(certificate, false, Collocation.COLUMNS).findings();
    Map<String, Enclosure> bounds = new LinkedHashMap<>();
    findings.quantities().forEach((quantity, value) -> bounds.put(quantity.label(), value));
    for (Check check : findings.checks()) {
      Shown.evidence(check).forEach((label, value) -> bounds.put(check.id() + ": " + label, value));
    }
    findings
        .tube()
        .ifPresent(
            tube -> {
              for (int xi = -9; xi <= 9; xi += 6) {
                Interval u = tube.enclose(0, Interval.point(xi));
                if (u.isBounded()) {
                  bounds.put("the wave at " + xi, Enclosure.of(u).outward(17));
                }
              }
            });
    return bounds;
  }

  @ParameterizedTest
  @MethodSource("org.wavecert.cli.SavedCertificatesTest#saved")
  void noBoundBecomesSharperUnnoticed(Path file) throws IOException {
    Map<String, Enclosure> now = bounds(file);
    Path record =
        file.getParent()
            .resolveSibling("bounds")
            .resolve(file.getFileName().toString().replace("json.gz", "tsv"));
    if (Boolean.getBoolean("wavecert.update")) {
      Files.write(
          record,
          now.entrySet().stream()
              .map(e -> e.getKey() + "\t" + e.getValue().loText() + "\t" + e.getValue().hiText())
              .toList());
    }
    List<String> lines = Files.readAllLines(record);
    assertThat(lines).isNotEmpty();
    for (String line : lines) {
      String[] cells = line.split("\t");
      Enclosure recorded = new Enclosure(new BigDecimal(cells[1]), new BigDecimal(cells[2]));
      assertThat(now.get(cells[0]))
          .as(line)
          .isNotNull()
          .matches(own -> own.contains(recorded), "holds the recorded enclosure");
    }
  }
}
