package org.wavecert.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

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
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.figures.BarrierFigures;
import org.wavecert.figures.Figures;
import org.wavecert.figures.OwnFigures;
import org.wavecert.figures.SpeedFigure;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Sha256;
import org.wavecert.formats.Units;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.formats.model.ModelWriter;
import org.wavecert.formats.output.OutputDirectory;
import org.wavecert.formats.tree.JsonWriter;
import org.wavecert.reports.Block;
import org.wavecert.reports.Page;
import org.wavecert.reports.drawing.FigureFiles;
import org.wavecert.reports.proof.Answer;
import org.wavecert.reports.proof.Obstacles;
import org.wavecert.reports.proof.ProofReport;
import org.wavecert.reports.proof.ResultDocument;
import org.wavecert.reports.proof.Summary;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.SandwichWitness;

/** A proof about a model file, and the files and text that present it. */
public record CertifyJob(ModelFile file, Proof proof) implements Proved {
  public static CertifyJob run(ModelFile file, SpeedChoice speed, int digits) {
    Proof proof = Prover.certify(Premises.checked(file).model(), speed, digits);
    return new CertifyJob(
        file, FrontProver.prospect(proof.findings()).map(proof::advising).orElse(proof));
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(Answer.caveats(proof.findings()));
    notes.addAll(file.notes());
    notes.addAll(Obstacles.of(proof.findings()));
    notes.addAll(proof.advice());
    return notes;
  }

  @Override
  public Map<String, Path> write(Path directory) {
    try (OutputDirectory out = new OutputDirectory(directory)) {
      return Reports.commit(
          out, stage(out, directory, certificate(), notes(), List.of(), List.of()));
    }
  }

  /** {@code front} is the picture of a tube, which then leads the report; or empty. */
  public Map<String, Path> stage(
      OutputDirectory out,
      Path directory,
      Certificate stated,
      List<String> notes,
      List<Block> front,
      List<Block> tube) {
    Findings findings = proof.findings();
    String certificate;
    try {
      certificate = CertificateJson.text(stated);
    } catch (InputException e) {
      throw e.at(file.source());
    }
    Units units = file.units();
    List<Block> speed = SpeedFigure.of(findings, units);
    List<Block> thresholds = new ArrayList<>(front.isEmpty() ? List.of() : speed);
    thresholds.addAll(Figures.rho(findings, units));
    Optional<OwnFigures> own = OwnFigures.of(proof, units);
    ProofReport report =
        new ProofReport(
            findings,
            ModelWriter.toml(file.model()),
            units,
            notes,
            front.isEmpty() ? speed : front,
            Figures.eta(findings),
            own.map(OwnFigures::constants).orElseGet(() -> BarrierFigures.constants(findings)),
            thresholds,
            own.map(OwnFigures::plots).orElseGet(() -> BarrierFigures.of(proof, units)),
            tube);
    Page page = report.page();
    Map<String, byte[]> paper = FigureFiles.of(page);
    paper.putAll(new ResultDocument(report, Sha256.of(certificate.getBytes(UTF_8))).files());
    Map<String, Path> paths = new LinkedHashMap<>();
    paths.put("certificate", out.write("certificate.json", certificate));
    Reports.paper(out, paper);
    paths.put("paper", directory.resolve("paper/result.tex"));
    paths.put("report", Reports.write(out, page));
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
    return new Written(proof, status, paths, messages, file.units());
  }

  /** A proof whose files are on disk. */
  public record Written(
      Proof proof, Status status, Map<String, Path> paths, List<String> messages, Units units)
      implements Outcome {
    @Override
    public Map<String, Object> json() {
      Map<String, Object> json = CertificateJson.statement(proof.certificate());
      Witness.first(proof.witnesses(), SandwichWitness.Own.class)
          .map(SandwichWitness.Own::constants)
          .filter(found -> !found.isEmpty())
          .ifPresent(
              found -> {
                Map<String, Object> constants = new LinkedHashMap<>();
                found.forEach((name, value) -> constants.put(name, new JsonWriter.Bare(value)));
                json.put("constants", constants);
              });
      json.putAll(paths);
      return json;
    }

    @Override
    public String text() {
      return Summary.of(proof.findings(), units) + "\n" + Outcome.list(paths);
    }
  }
}
