package org.wavecert.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.candidates.threshold.RhoSearch;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.threshold.RhoBounds;
import org.wavecert.formats.InputException;
import org.wavecert.formats.ModelFile;
import org.wavecert.formats.Words;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.Numbers;

/** ρ(λ, c) over a box. {@code proved} is empty if it could not be decided. */
public record RhoJob(
    Enclosure lambda, Enclosure speed, Optional<RhoBounds> proved, List<String> notes)
    implements Outcome {
  /** A box on which ρ is not defined everywhere is bad input. */
  public static RhoJob run(ModelFile file, Enclosure lambda, Enclosure speed) {
    RhoSearch.Result result = RhoSearch.enclose(file.model(), lambda, speed);
    RhoJob job = new RhoJob(lambda, speed, result.rho(), file.notes());
    if (result.defined() == Verdict.REFUTED) {
      throw new InputException(
          job.symbol()
              + " is not defined: diag(m) − T must be a nonsingular M-matrix, so every m = r + cλ − Dλ² must be positive. Take a smaller lambda or a larger speed");
    }
    return job;
  }

  private String symbol() {
    return "ρ("
        + Words.shorten(Numbers.text(lambda))
        + ", "
        + Words.shorten(Numbers.text(speed))
        + ")";
  }

  public Optional<Enclosure> rho() {
    return proved.map(RhoBounds::value);
  }

  @Override
  public Status status() {
    return proved.isPresent() ? Status.DONE : Status.UNDECIDED;
  }

  @Override
  public Map<String, Object> json() {
    return Map.of("quantities", rho().map(value -> Map.of(Quantity.RHO, value)).orElse(Map.of()));
  }

  @Override
  public String text() {
    return symbol()
        + rho().map(value -> " ∈ " + Numbers.brief(value)).orElse(" is undecided")
        + "\n";
  }

  @Override
  public List<String> messages() {
    List<String> messages = new ArrayList<>(notes);
    if (proved.isEmpty()) {
      messages.add(
          "No enclosure was proved within the budget of precision. ρ may be undefined or out of range here, or an incidence may have no slope at the disease-free state: try a smaller lambda or narrower ranges, and see what certify says of the model.");
    }
    return messages;
  }
}
