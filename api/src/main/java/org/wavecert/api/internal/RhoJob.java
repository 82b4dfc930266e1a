package org.wavecert.api.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.candidates.RhoSearch;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Verdict;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Words;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.Numbers;

/** ρ(λ, c) over a box. {@code rho} is empty if it could not be decided. */
public record RhoJob(Enclosure lambda, Enclosure speed, Optional<Enclosure> rho) {
  /** A box on which ρ is not defined everywhere is bad input. */
  public static RhoJob run(Model model, Enclosure lambda, Enclosure speed) {
    RhoSearch.Result result = RhoSearch.enclose(model, lambda, speed);
    RhoJob job = new RhoJob(lambda, speed, result.rho());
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

  public Outcome outcome(List<String> notes) {
    List<String> messages = new ArrayList<>(notes);
    if (rho.isEmpty()) {
      messages.add(
          "No enclosure was proved within the budget of precision. ρ may be undefined or out of range here, or an incidence may have no slope at the disease-free state: try a smaller lambda or narrower ranges, and see what certify says of the model.");
      return new Outcome(
          Status.UNDECIDED,
          Map.of("quantities", Map.of()),
          () -> symbol() + " is undecided\n",
          messages);
    }
    Enclosure value = rho.get();
    return new Outcome(
        Status.DONE,
        Map.of("quantities", Map.of("rho", value)),
        () -> symbol() + " ∈ " + Numbers.brief(value) + "\n",
        messages);
  }
}
