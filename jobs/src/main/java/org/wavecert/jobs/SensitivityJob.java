package org.wavecert.jobs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.Prover;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.formats.InputException;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.reports.SensitivityReport;
import org.wavecert.reports.Text;
import org.wavecert.theories.statement.Ranges;
import org.wavecert.theories.statement.TheoryKind;

/** The derivatives and elasticities of R0 and c* in every parameter. */
public record SensitivityJob(ModelFile file, Proof proof, List<Ranges.Threshold> thresholds)
    implements Proved {
  /** Without a choice it takes those that the model has. One that it has not is bad input. */
  public static SensitivityJob run(ModelFile file, Optional<Ranges.Threshold> chosen) {
    if (Premises.checked(file).model().parameters().isEmpty()) {
      throw new InputException(
          file.source() + ": there are no parameters; give the numbers names in [parameters]");
    }
    Proof proof = Prover.withoutSurvey(file.model(), new SpeedChoice.Any(), 0);
    Thresholds known = proof.findings().thresholds();
    List<Ranges.Threshold> thresholds =
        chosen.map(List::of).orElse(List.of(Ranges.Threshold.values())).stream()
            .filter(
                q ->
                    q == Ranges.Threshold.R0
                        ? known.growth().linear().definesR0()
                        : known.hasCriticalSpeed())
            .toList();
    if (thresholds.isEmpty()) {
      throw new InputException(
          file.source()
              + ": the model has no "
              + chosen.map(Ranges.Threshold::label).orElse("R0 and no c_star")
              + (file.model().hasRanges() ? " on all of its ranges" : "")
              + ", or none is proved; certify says why");
    }
    return new SensitivityJob(file, Prover.withSlopes(proof, thresholds), thresholds);
  }

  private SensitivityReport report() {
    return new SensitivityReport(proof.findings(), thresholds);
  }

  private Check check() {
    return proof.findings().check(TheoryKind.ENCLOSURE_SLOPES).orElseThrow();
  }

  @Override
  public Text answer() {
    return report().answer();
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(file.notes());
    if (!check().proved()) {
      notes.add(
          "Not every derivative was enclosed. None may exist where R0 is 0, where two uncoupled groups have the same, or where a parameter moves an entry of the state ahead off 0; and a very large model, or very wide ranges, are past the budget of cells.");
    }
    return notes;
  }

  @Override
  public Map<String, Path> write(Path directory) {
    return Reports.withCertificate(
        directory,
        file,
        certificate(),
        "Certified sensitivities",
        answer(),
        report().section(notes()));
  }

  public Outcome outcome(Path directory) {
    Map<String, Path> paths = write(directory);
    Map<String, Object> json =
        new LinkedHashMap<>(Map.of("quantities", proof.findings().quantities()));
    json.putAll(paths);
    return new Outcome.Plain(
        Status.of(check().verdict()), json, report().text() + "\n" + Outcome.list(paths), notes());
  }
}
