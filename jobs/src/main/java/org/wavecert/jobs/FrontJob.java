package org.wavecert.jobs;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.candidates.FrontProver;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.candidates.tube.Alignment;
import org.wavecert.candidates.tube.TubeTable;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.checks.Findings;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Side;
import org.wavecert.formats.CertificateJson;
import org.wavecert.formats.CsvWriter;
import org.wavecert.formats.InputException;
import org.wavecert.formats.JsonWriter;
import org.wavecert.formats.ModelFile;
import org.wavecert.formats.OutputDirectory;
import org.wavecert.formats.ProfileFile;
import org.wavecert.formats.Words;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.Block;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Summary;
import org.wavecert.reports.Terminal;

/**
 * A tube around a front, and how far a candidate's samples are from the wave in it.
 *
 * @param candidate empty without a tube, or if no sample can be laid on its window
 * @param remarks on the user's file
 */
public record FrontJob(CertifyJob certified, Optional<Candidate> candidate, List<String> remarks)
    implements Proved {
  private static final String TABLE = "front.csv";

  /** Samples, the user's or the simulator's, laid over the tube. */
  public record Candidate(
      boolean simulated, BigDecimal origin, double[] x, double[][] columns, Alignment alignment) {
    double xi(int sample) {
      return alignment.direction() * x[sample] + alignment.shift();
    }
  }

  /**
   * Without a file the candidate is the simulator's front. Where no front can exist is bad input.
   */
  public static FrontJob run(ModelFile file, SpeedChoice speed, int digits, Optional<Path> from) {
    if (file.model().hasRanges()) {
      throw new InputException(
          file.source()
              + ": a front belongs to one set of parameters, and this model has a range: fix it with --set NAME=VALUE");
    }
    Optional<ProfileFile> profile = from.map(path -> ProfileFile.read(path, file.model()));
    FrontProver.Result result = FrontProver.certify(file.model(), speed, digits);
    Findings findings = result.proof().findings();
    requireSupercritical(findings, file);
    Optional<Candidate> candidate = Optional.empty();
    List<String> remarks = new ArrayList<>();
    if (findings.front().isPresent()) {
      candidate =
          profile.isPresent()
              ? profile.flatMap(p -> align(findings, false, p.origin(), p.x(), p.columns()))
              : result
                  .simulated()
                  .flatMap(s -> align(findings, true, BigDecimal.ZERO, s.xi(), s.columns()));
      if (candidate.isEmpty()) {
        remarks.add(
            "No sample of the candidate could be laid on the tube's window, so its error is not bounded. Give samples across the rise of the infected, in the model's units.");
      }
    }
    profile
        .filter(p -> !p.unused().isEmpty())
        .ifPresent(
            p ->
                remarks.add(
                    "These columns name no compartment, and were not used: "
                        + Words.list(p.unused())
                        + "."));
    return new FrontJob(new CertifyJob(file, result.proof()), candidate, remarks);
  }

  private static Optional<Candidate> align(
      Findings findings, boolean simulated, BigDecimal origin, double[] x, double[][] columns) {
    return Alignment.of(findings, x, columns)
        .map(alignment -> new Candidate(simulated, origin, x, columns, alignment));
  }

  private static void requireSupercritical(Findings findings, ModelFile file) {
    Thresholds thresholds = findings.thresholds();
    if (!thresholds.r0().contains(Side.ABOVE)) {
      throw new InputException(
          file.source()
              + ": front needs R0 > 1, and here R0 "
              + Side.symbol(thresholds.r0())
              + " 1. certify says what holds then");
    }
    if (!thresholds.speed().contains(Side.ABOVE)) {
      String value =
          thresholds.quantity(Quantity.C_STAR).map(c -> " ∈ " + Numbers.brief(c, 8)).orElse("");
      throw new InputException(
          file.source()
              + ": front needs a speed above c*"
              + value
              + ", such as 1.2x. certify says what holds at c* and below");
    }
  }

  @Override
  public Proof proof() {
    return certified.proof();
  }

  @Override
  public List<String> notes() {
    List<String> notes = certified.notes();
    notes.addAll(remarks);
    return notes;
  }

  @Override
  public Optional<BigDecimal> candidateError() {
    return candidate.map(c -> c.alignment().error().bound());
  }

  @Override
  public Map<String, Path> write(Path directory) {
    return write(directory, notes());
  }

  private Map<String, Path> write(Path directory, List<String> notes) {
    Findings findings = proof().findings();
    try (OutputDirectory out = new OutputDirectory(directory)) {
      Map<String, Path> paths = new LinkedHashMap<>();
      List<Block> figures = List.of();
      if (findings.front().isPresent()) {
        TubeTable table = TubeTable.of(findings);
        paths.put("table", out.write(TABLE, text -> writeTable(table, text)));
        figures = TubeFigures.of(findings, table, candidate);
      } else {
        out.remove(TABLE);
      }
      paths.putAll(certified.stage(out, notes, figures));
      out.commit();
      return paths;
    }
  }

  private void writeTable(TubeTable table, Writer out) throws IOException {
    List<String> cells = new ArrayList<>(List.of("xi"));
    proof()
        .findings()
        .model()
        .system()
        .names()
        .forEach(name -> cells.addAll(List.of(name + "_lo", name + "_hi")));
    out.write(CsvWriter.row(cells));
    for (TubeTable.Row row : table.rows()) {
      cells.clear();
      cells.add(Enclosure.text(row.xi()));
      row.values().forEach(value -> cells.addAll(List.of(value.loText(), value.hiText())));
      out.write(CsvWriter.row(cells));
    }
  }

  /** With a tolerance, the run fails unless {@code candidate_error} is proved to be within it. */
  public Written outcome(Path directory, Optional<BigDecimal> tolerance) {
    Findings findings = proof().findings();
    Optional<BigDecimal> error = candidateError();
    Status status = Status.of(findings).and(error.isPresent() ? Status.DONE : Status.UNDECIDED);
    List<String> messages = notes();
    if (tolerance.isPresent()
        && findings.front().isPresent()
        && error.filter(e -> e.compareTo(tolerance.get()) <= 0).isEmpty()) {
      status = status.and(Status.REFUTED);
      BigDecimal width = findings.front().get().width();
      messages.add(
          "candidate_error"
              + error.map(e -> ", " + Enclosure.text(e) + ",").orElse("")
              + " is not within the tolerance "
              + Enclosure.text(tolerance.get())
              + "."
              + (width.compareTo(tolerance.get()) > 0
                  ? " The tube itself is "
                      + Enclosure.text(width)
                      + " wide, so even an exact profile may not meet it."
                  : ""));
    }
    return new Written(this, status, write(directory, messages), messages);
  }

  /** A front whose files are on disk. */
  public record Written(FrontJob job, Status status, Map<String, Path> paths, List<String> messages)
      implements Outcome {
    @Override
    public Map<String, Object> json() {
      Findings findings = job.proof().findings();
      Map<String, Object> json = CertificateJson.statement(job.proof().certificate());
      job.candidateError()
          .ifPresent(bound -> json.put("candidate_error", new JsonWriter.Bare(bound)));
      findings
          .front()
          .filter(front -> front.width().doubleValue() > FrontProver.TIGHT)
          .flatMap(front -> FrontProver.tightPart(findings))
          .ifPresent(
              part ->
                  json.put(
                      "tight_window",
                      Lists.map(List.of(part.lo(), part.hi()), JsonWriter.Bare::new)));
      json.putAll(paths);
      return json;
    }

    @Override
    public String text() {
      return Summary.of(job.proof().findings())
          + job.candidate().map(c -> Terminal.paragraph(TubeFigures.sentence(c).plain())).orElse("")
          + "\n"
          + Outcome.list(paths);
    }
  }
}
