package org.wavecert.jobs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wavecert.candidates.threshold.RhoSearch;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Theory;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Words;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.formats.output.OutputDirectory;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.Numbers;
import org.wavecert.theories.claim.RhoBounds;
import org.wavecert.theories.statement.Certificates;
import org.wavecert.theories.statement.Conclusions;

/** ρ(λ, c) over a box. {@code proved} is empty if it could not be decided. */
public record RhoJob(
    Model model,
    Map<String, Path> paths,
    Enclosure lambda,
    Enclosure speed,
    Optional<RhoBounds> proved,
    List<String> notes)
    implements Outcome {
  /** A box on which ρ is not defined everywhere is bad input. */
  public static RhoJob run(ModelFile file, Enclosure lambda, Enclosure speed) {
    RhoSearch.Result result = RhoSearch.enclose(Premises.checked(file).model(), lambda, speed);
    RhoJob job = new RhoJob(file.model(), Map.of(), lambda, speed, result.rho(), file.notes());
    if (result.defined() == Verdict.REFUTED) {
      throw new InputException(
          job.symbol()
              + " is not defined: diag(m) − T must be a nonsingular M-matrix, so every m = r + cλ − Dλ² must be positive. Take a smaller lambda or a larger speed");
    }
    return job;
  }

  /** With its certificate on disk, if there is an enclosure. */
  public RhoJob written(Path directory) {
    if (proved.isEmpty()) {
      return this;
    }
    Certificate stated =
        Certificates.using(
            Certificates.of(
                model,
                Optional.empty(),
                Map.of(Quantity.RHO, proved.get().value()),
                Conclusions.NONE,
                List.of(),
                Optional.empty(),
                List.of(proved.get().box())),
            Set.of(Theory.CLAIMS));
    try (OutputDirectory out = new OutputDirectory(directory)) {
      Map<String, Path> written = new LinkedHashMap<>();
      written.put("certificate", out.write("certificate.json", CertificateJson.text(stated)));
      return new RhoJob(model, Reports.commit(out, written), lambda, speed, proved, notes);
    }
  }

  private String symbol() {
    return symbol(lambda, speed);
  }

  static String symbol(Enclosure lambda, Enclosure speed) {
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
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("quantities", rho().map(value -> Map.of(Quantity.RHO, value)).orElse(Map.of()));
    json.putAll(paths);
    return json;
  }

  @Override
  public String text() {
    return symbol()
        + rho().map(value -> " ∈ " + Numbers.brief(value)).orElse(" is undecided")
        + "\n"
        + (paths.isEmpty() ? "" : "\n" + Outcome.list(paths));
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
