package org.wavecert.figures;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.wavecert.candidates.tube.Alignment;
import org.wavecert.formats.table.ProfileFile;
import org.wavecert.theories.findings.Findings;

/** Samples, the user's or the simulator's, laid over the tube. */
public record Candidate(
    Optional<ProfileFile> file, double[] x, double[][] columns, Alignment alignment) {
  public boolean simulated() {
    return file.isEmpty();
  }

  BigDecimal origin() {
    return file.map(ProfileFile::origin).orElse(BigDecimal.ZERO);
  }

  /** The file's columns that the tube cannot judge. */
  public List<String> unjudged(Findings findings) {
    return file.map(f -> f.besides(findings.tube().orElseThrow().names())).orElse(List.of());
  }

  public double xi(int sample) {
    return alignment.direction() * x[sample] + alignment.shift();
  }
}
