package org.wavecert.api;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.jobs.VerifyJob;

/** The work of {@code wavecert verify}: checks a certificate again, with no search. */
public final class Verify {
  private final Supplier<Certificate> source;
  private final Optional<Model> model;
  private final boolean decimal;

  /** Whether a certificate was accepted. */
  public static final class Decision {
    private final VerifyJob job;

    private Decision(VerifyJob job) {
      this.job = job;
    }

    /** Whether its witnesses prove all that it states, which may be a refutation. */
    public boolean accepted() {
      return job.accepted().isPresent();
    }

    /** Why it was rejected; empty if it was accepted. */
    public String reason() {
      return job.reason();
    }

    /** What was proved; empty if it was rejected. */
    public Optional<Statement> statement() {
      return job.accepted().map(Statement::new);
    }
  }

  private Verify(Supplier<Certificate> source, Optional<Model> model, boolean decimal) {
    this.source = source;
    this.model = model;
    this.decimal = decimal;
  }

  /** The certificate in this file. */
  public static Verify certificate(Path path) {
    return new Verify(() -> CertificateJson.read(path), Optional.empty(), false);
  }

  /** The certificate with this text. */
  public static Verify json(String text) {
    return new Verify(() -> CertificateJson.parse(text, "certificate"), Optional.empty(), false);
  }

  /** Accepts only a certificate about this model. */
  public Verify model(WaveModel model) {
    return new Verify(source, Optional.of(model.file().model()), decimal);
  }

  /** Checks the thresholds in the second, independent arithmetic. */
  public Verify inDecimals() {
    return new Verify(source, model, true);
  }

  /** Throws {@link BadInputException} only if the input is unreadable, not JSON or past a limit. */
  public Decision run() {
    return new Decision(Calls.run(() -> VerifyJob.run(source, model, decimal)));
  }
}
