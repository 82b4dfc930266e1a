package org.wavecert.jobs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.candidates.FrontProver;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.Prover;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.Wave;
import org.wavecert.checks.Findings;
import org.wavecert.formats.CertificateJson;
import org.wavecert.formats.InputException;
import org.wavecert.formats.ModelFile;
import org.wavecert.formats.ModelWriter;
import org.wavecert.formats.OutputDirectory;
import org.wavecert.reports.Answer;
import org.wavecert.reports.Block;
import org.wavecert.reports.ProofReport;
import org.wavecert.reports.Summary;

/** A proof about a model file, and the files and text that present it. */
public record CertifyJob(ModelFile file, Proof proof) implements Proved {
  public static CertifyJob run(ModelFile file, SpeedChoice speed, int digits) {
    Proof proof = Prover.certify(file.model(), speed, digits);
    return new CertifyJob(
        file,
        FrontProver.mayAnswer(proof.findings())
            ? proof.advising(
                "No general theorem gives a wave at this speed. The command front, with the same --speed, may prove one for these parameters.")
            : proof);
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(Answer.caveats(proof.findings()));
    notes.addAll(file.notes());
    notes.addAll(proof.advice());
    return notes;
  }

  @Override
  public Map<String, Path> write(Path directory) {
    try (OutputDirectory out = new OutputDirectory(directory)) {
      Map<String, Path> paths = stage(out, notes(), List.of());
      if (FrontJob.isTube(directory.resolve(FrontJob.TABLE))) {
        out.remove(FrontJob.TABLE);
      }
      out.commit();
      return paths;
    }
  }

  Map<String, Path> stage(OutputDirectory out, List<String> notes, List<Block> tube) {
    Findings findings = proof.findings();
    String certificate;
    try {
      certificate = CertificateJson.text(proof.certificate());
    } catch (InputException e) {
      throw e.at(file.source());
    }
    ProofReport report =
        new ProofReport(
            findings,
            ModelWriter.toml(file.model()),
            notes,
            Figures.rho(findings),
            BarrierFigures.of(proof),
            tube);
    Map<String, Path> paths = new LinkedHashMap<>();
    paths.put("certificate", out.write("certificate.json", certificate));
    paths.put("report", Reports.write(out, report.page()));
    return paths;
  }

  /** With an expected answer, the status says only whether it came. */
  public Written outcome(Path directory, Optional<Wave> expected) {
    Findings findings = proof.findings();
    Map<String, Path> paths = write(directory);
    Status status =
        expected
            .map(wave -> wave == findings.wave() ? Status.DONE : Status.REFUTED)
            .orElse(Status.of(findings));
    List<String> messages = notes();
    if (expected.isPresent() && status != Status.DONE) {
      messages.add(
          "The answer is '"
              + findings.wave().label()
              + "', not the expected '"
              + expected.get().label()
              + "'.");
    }
    return new Written(proof, status, paths, messages);
  }

  /** A proof whose files are on disk. */
  public record Written(Proof proof, Status status, Map<String, Path> paths, List<String> messages)
      implements Outcome {
    @Override
    public Map<String, Object> json() {
      Map<String, Object> json = CertificateJson.statement(proof.certificate());
      json.putAll(paths);
      return json;
    }

    @Override
    public String text() {
      return Summary.of(proof.findings()) + "\n" + Outcome.list(paths);
    }
  }
}
