package org.wavecert.jobs;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.wavecert.candidates.contraction.Collocation;
import org.wavecert.certificates.Assertion;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Theory;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.logic.Verification;
import org.wavecert.formats.CertificateJson;
import org.wavecert.formats.InvalidCertificate;
import org.wavecert.formats.ModelWriter;
import org.wavecert.formats.Outdated;
import org.wavecert.formats.Phrasing;
import org.wavecert.formats.Words;
import org.wavecert.reports.Summary;
import org.wavecert.reports.Terminal;
import org.wavecert.theories.Checker;

/**
 * A certificate checked again.
 *
 * @param accepted the certificate, just when its witnesses prove all that it states
 * @param reason why it was rejected; otherwise empty
 * @param used the theories that the verdicts rest on
 */
public record VerifyJob(Optional<Certificate> accepted, String reason, Set<Theory> used)
    implements Outcome {
  /** With a model, the certificate must be about that one. */
  public static VerifyJob run(
      Supplier<Certificate> source, Optional<Model> model, boolean decimal) {
    Certificate certificate;
    try {
      certificate = source.get();
    } catch (InvalidCertificate e) {
      return rejected(e.getMessage());
    }
    Optional<String> difference =
        model.flatMap(
            m ->
                ModelWriter.difference(
                    certificate.model(), "the certificate", m, "the model file"));
    if (difference.isPresent()) {
      return rejected("it is about another model: " + difference.get());
    }
    Verification verification = Checker.verify(certificate, decimal, Collocation.COLUMNS);
    Optional<VerifyJob> job = accepting(certificate, verification);
    return job.or(
            () ->
                Outdated.withoutRemarks(certificate)
                    .flatMap(
                        rest ->
                            accepting(rest, Checker.verify(rest, decimal, Collocation.COLUMNS))))
        .orElseGet(() -> rejected(verification.reason()));
  }

  private static Optional<VerifyJob> accepting(Certificate certificate, Verification verification) {
    return Optional.of(verification)
        .filter(Verification::accepted)
        .map(v -> new VerifyJob(Optional.of(certificate), "", v.used()));
  }

  private static VerifyJob rejected(String reason) {
    return new VerifyJob(
        Optional.empty(),
        Words.printable(reason.length() > 500 ? reason.substring(0, 500) + "..." : reason),
        Set.of());
  }

  @Override
  public Status status() {
    return accepted.isPresent() ? Status.DONE : Status.REFUTED;
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("accepted", accepted.isPresent());
    accepted.ifPresentOrElse(
        certificate -> {
          json.put("model", ModelWriter.data(certificate.model()));
          json.putAll(CertificateJson.statement(certificate));
          json.put("theories", used.stream().map(Theory::label).toList());
          box(certificate)
              .ifPresent(
                  w ->
                      json.put(
                          "rho_box",
                          new TreeMap<>(Map.of("lambda", w.lambda(), "speed", w.speed()))));
        },
        () -> json.put("reason", reason));
    return json;
  }

  @Override
  public String text() {
    return accepted.map(this::describe).orElse("rejected: " + reason + "\n");
  }

  private String describe(Certificate certificate) {
    return "The certificate is about this model:\n\n"
        + ModelWriter.toml(certificate.model()).indent(2).replace("\n  \n", "\n\n")
        + "\nIt states:\n\n"
        + Summary.of(certificate)
        + box(certificate)
            .map(
                w ->
                    Terminal.paragraph(
                        "rho stands for " + RhoJob.symbol(w.lambda(), w.speed()) + "."))
            .orElse("")
        + (certificate.quantities().containsKey(Quantity.CANDIDATE_ERROR)
            ? "candidate_error speaks of the samples in the certificate.\n"
            : "")
        + Phrasing.whichR0(certificate.model()).map(Terminal::paragraph).orElse("")
        + certificate.claim().map(claim -> Terminal.paragraph(words(claim))).orElse("")
        + "\n"
        + Terminal.paragraph(Phrasing.trusted(used))
        + "accepted: its witnesses prove all that it states.\n";
  }

  /** On which a stated ρ is enclosed. */
  private static Optional<Witness.RhoBox> box(Certificate certificate) {
    return Witness.first(certificate.witnesses(), Witness.RhoBox.class)
        .filter(w -> certificate.quantities().containsKey(Quantity.RHO));
  }

  static String words(Certificate.Claimed claim) {
    return "claim "
        + Words.quote(claim.id())
        + ": "
        + Phrasing.of(claim)
        + ": "
        + claim.verdict().label()
        + (claim.assertion().equals(new Assertion.Answer(Wave.NOT_COVERED))
            ? " (this says nothing of the model, and a later release may cover the case)"
            : "");
  }
}
