package org.wavecert.jobs;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.candidates.Proof;
import org.wavecert.certificates.Certificate;
import org.wavecert.reports.Text;
import org.wavecert.reports.proof.Answer;

/** A finished search for a proof, which can put its files on disk. */
public interface Proved {
  Proof proof();

  /** What a reader should know besides the answer, and what to try if something is undecided. */
  List<String> notes();

  /** Writes the files, and returns their paths by their JSON keys. */
  Map<String, Path> write(Path directory);

  default Optional<BigDecimal> candidateError() {
    return Optional.empty();
  }

  default Certificate certificate() {
    return proof().certificate();
  }

  /** In one sentence. */
  default Text answer() {
    return Answer.sentence(proof().findings());
  }
}
