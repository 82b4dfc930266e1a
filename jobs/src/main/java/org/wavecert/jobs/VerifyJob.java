package org.wavecert.jobs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Labelled;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checker.Recheck;
import org.wavecert.formats.Words;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.formats.certificate.InvalidCertificate;
import org.wavecert.formats.certificate.Phrasing;
import org.wavecert.formats.model.ModelWriter;
import org.wavecert.reports.Terminal;
import org.wavecert.reports.proof.Summary;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.ClaimWitness;
import org.wavecert.theories.statement.Claimed;

/**
 * A certificate checked again.
 *
 * @param accepted the certificate, just when its witnesses prove all that it states
 * @param reason why it was rejected; otherwise empty
 * @param used the theories that the verdicts rest on
 */
public record VerifyJob(Optional<Certificate> accepted, String reason, List<Labelled> used)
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
    Recheck result = Recheck.of(certificate, decimal);
    return result.accepted().isPresent()
        ? new VerifyJob(result.accepted(), "", result.used())
        : rejected(result.reason());
  }

  private static VerifyJob rejected(String reason) {
    return new VerifyJob(
        Optional.empty(),
        Words.printable(reason.length() > 500 ? reason.substring(0, 500) + "..." : reason),
        List.of());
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
          json.put("theories", used.stream().map(Labelled::label).toList());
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
        + Phrasing.whichOutbreaks(certificate).map(Terminal::paragraph).orElse("")
        + Claimed.of(certificate).map(claim -> Terminal.paragraph(words(claim))).orElse("")
        + "\n"
        + Terminal.paragraph(Phrasing.trusted(used))
        + "accepted: its witnesses prove all that it states.\n";
  }

  /** On which a stated ρ is enclosed. */
  private static Optional<ClaimWitness.RhoBox> box(Certificate certificate) {
    return Witness.first(certificate.witnesses(), ClaimWitness.RhoBox.class)
        .filter(w -> certificate.quantities().containsKey(Quantity.RHO));
  }

  static String words(Claimed claim) {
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
