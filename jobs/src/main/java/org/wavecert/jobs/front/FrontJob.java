package org.wavecert.jobs.front;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.candidates.FrontAdvice;
import org.wavecert.candidates.FrontProver;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.candidates.simulation.SimulatedFront;
import org.wavecert.candidates.tube.Alignment;
import org.wavecert.candidates.tube.TubeTable;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Side;
import org.wavecert.figures.Candidate;
import org.wavecert.figures.FrontFigure;
import org.wavecert.figures.TubeFigures;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Units;
import org.wavecert.formats.Words;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.formats.model.EquationLimits;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.formats.output.OutputDirectory;
import org.wavecert.formats.table.CsvWriter;
import org.wavecert.formats.table.ProfileFile;
import org.wavecert.formats.tree.JsonWriter;
import org.wavecert.interval.Enclosure;
import org.wavecert.jobs.CertifyJob;
import org.wavecert.jobs.Outcome;
import org.wavecert.jobs.Premises;
import org.wavecert.jobs.Proved;
import org.wavecert.jobs.Reports;
import org.wavecert.jobs.Status;
import org.wavecert.reports.Block;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Terminal;
import org.wavecert.reports.proof.Summary;
import org.wavecert.theories.findings.EnclosedWave;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.statement.Certificates;
import org.wavecert.theories.statement.Tolerance;

/**
 * A tube around a front, and how far a candidate's samples are from the wave in it.
 *
 * @param candidate empty without a tube, or if no sample can be laid on its window
 * @param remarks on the user's file, and on what to try
 * @param failure present if a search found no tube
 */
public record FrontJob(
    CertifyJob certified,
    Optional<ProfileFile> profile,
    Optional<Candidate> candidate,
    List<String> remarks,
    Optional<FrontProver.Failure> failure)
    implements Proved {
  private static final String TABLE = "front.csv";
  private static final int MOST_NUMBERS = 500_000;

  /**
   * Without a file the candidate is the simulator's front. Where no front can exist is bad input.
   */
  public static FrontJob run(
      ModelFile file,
      SpeedChoice speed,
      int digits,
      Optional<Path> from,
      FrontProver.Method method) {
    if (file.model().hasRanges()) {
      throw new InputException(
          file.source()
              + ": a front belongs to one set of parameters, and this model has a range: fix it with --set NAME=VALUE");
    }
    boolean selected = speed instanceof SpeedChoice.Selected;
    if (selected && method == FrontProver.Method.SANDWICH) {
      throw new InputException(
          file.source() + ": the sandwich needs a speed above c*, such as --speed 1.2x");
    }
    Optional<ProfileFile> profile = from.map(path -> ProfileFile.read(path, file));
    FrontProver.Result result =
        FrontProver.certify(Premises.checked(file).model(), speed, digits, method);
    if (!selected || result.proof().findings().wave() == Wave.NONE) {
      requireFastEnough(result.proof().findings(), file, method);
    }
    FrontJob job = of(new CertifyJob(file, result.proof()), profile, result.simulated());
    return result.failure().map(failure -> job.failed(failure, speed)).orElse(job);
  }

  private FrontJob failed(FrontProver.Failure why, SpeedChoice speed) {
    List<String> more = new ArrayList<>(remarks);
    FrontAdvice.remedy(proof().findings(), speed, why.obstacle()).ifPresent(more::add);
    return new FrontJob(certified, profile, candidate, more, Optional.of(why));
  }

  /** The same tube, with a user's profile laid over it. */
  public FrontJob with(Path profile) {
    return of(
        certified, Optional.of(ProfileFile.read(profile, certified.file())), Optional.empty());
  }

  /** Lays the profile over the tube or, without one, the simulated front. */
  static FrontJob of(
      CertifyJob certified, Optional<ProfileFile> profile, Optional<SimulatedFront> simulated) {
    Findings findings = certified.proof().findings();
    Optional<Candidate> candidate = Optional.empty();
    List<String> remarks = new ArrayList<>(profile.map(ProfileFile::notes).orElse(List.of()));
    if (findings.front().isPresent()) {
      candidate =
          profile.isPresent()
              ? profile.flatMap(
                  p ->
                      align(
                          findings,
                          profile,
                          p.x(),
                          p.columns(findings.tube().orElseThrow().names())))
              : simulated.flatMap(s -> own(findings, s));
      if (candidate.isEmpty()) {
        remarks.add(
            "No sample of the candidate could be laid on the tube's window, so its error is not bounded. Give samples across the rise of the infected, in the model's units.");
      }
    }
    candidate
        .map(c -> c.unjudged(findings))
        .filter(names -> !names.isEmpty())
        .ifPresent(
            names ->
                remarks.add(
                    "candidate_error speaks of "
                        + Words.list(findings.tube().orElseThrow().names())
                        + ", and not of the profile's "
                        + Words.list(names)
                        + "."));
    candidate.flatMap(c -> FrontGate.warning(findings, c)).ifPresent(remarks::add);
    candidate
        .filter(
            c ->
                c.alignment().height() < 0.25
                    && c.alignment().error().bound().doubleValue() < c.alignment().height())
        .ifPresent(
            c ->
                remarks.add(
                    "The profile covers only the leading edge: its infected reach "
                        + Numbers.rounded(c.alignment().height(), 2)
                        + " of the wave's largest value, to which errors are relative."));
    if (profile.isPresent()
        && findings.speed().orElse(null) instanceof Speed.Critical
        && findings.tube().filter(EnclosedWave::isOneOfMany).isEmpty()) {
      remarks.add(
          "An outbreak from localised data nears the wave at c* only slowly: the error of its profile falls about like 1/t, so it halves when the run is twice as long.");
    }
    return new FrontJob(certified, profile, candidate, remarks, Optional.empty());
  }

  /** The search on the whole line samples its profile in the tube's own ξ. */
  private static Optional<Candidate> own(Findings findings, SimulatedFront front) {
    return findings.front().orElseThrow().wholeLine()
        ? Alignment.inPlace(findings, front.xi(), front.columns())
            .map(a -> new Candidate(Optional.empty(), front.xi(), front.columns(), a))
        : align(findings, Optional.empty(), front.xi(), front.columns());
  }

  private static Optional<Candidate> align(
      Findings findings, Optional<ProfileFile> file, double[] x, double[][] columns) {
    return Alignment.of(findings, x, columns)
        .map(alignment -> new Candidate(file, x, columns, alignment));
  }

  private static void requireFastEnough(
      Findings findings, ModelFile file, FrontProver.Method method) {
    Thresholds thresholds = findings.thresholds();
    if (!thresholds.r0().contains(Side.ABOVE)) {
      throw new InputException(
          file.source()
              + (thresholds.growth().linear().definesR0()
                  ? ": front needs R0 > 1, and here R0 " + Side.symbol(thresholds.r0()) + " 1"
                  : ": front needs a small introduction to grow, and here it does not")
              + (findings.wave() == Wave.NONE
                  ? ". certify says what holds then"
                  : ". Leave out --speed to seek a bistable front"));
    }
    if (method == FrontProver.Method.SANDWICH && Side.AT.isSure(thresholds.speed())) {
      throw new InputException(
          file.source()
              + ": the sandwich needs a speed above c*, such as 1.2x. At c* use --method contraction");
    }
    if (Side.BELOW.isSure(thresholds.speed())) {
      String value =
          thresholds.quantity(Quantity.C_STAR).map(c -> " ∈ " + Numbers.brief(c, 8)).orElse("");
      throw new InputException(
          file.source()
              + ": front needs a speed above c*"
              + value
              + ", such as 1.2x, or critical for c* itself. certify says what holds below");
    }
  }

  @Override
  public Proof proof() {
    return certified.proof();
  }

  @Override
  public List<String> notes() {
    List<String> notes = certified.notes();
    failure
        .flatMap(why -> FrontAdvice.provedAllTheSame(proof().findings(), why.obstacle()))
        .ifPresent(sentence -> notes.add(0, sentence));
    notes.addAll(remarks);
    return notes;
  }

  @Override
  public Optional<BigDecimal> candidateError() {
    return candidate.map(c -> c.alignment().error().bound());
  }

  /** With the samples and their error, unless they would make the file too large to verify. */
  @Override
  public Certificate certificate() {
    Certificate tube = proof().certificate();
    return candidate
        .filter(c -> (long) c.x().length * (c.columns().length + 1) <= MOST_NUMBERS)
        .map(Candidate::alignment)
        .map(
            a ->
                Certificates.stating(
                    tube,
                    Quantity.CANDIDATE_ERROR,
                    new Enclosure(BigDecimal.ZERO, a.error().bound()),
                    a.samples(a.shift())))
        .orElse(tube);
  }

  @Override
  public Map<String, Path> write(Path directory) {
    return write(directory, notes());
  }

  private Map<String, Path> write(Path directory, List<String> notes) {
    Findings findings = proof().findings();
    try (OutputDirectory out = new OutputDirectory(directory)) {
      out.protect(profile.map(ProfileFile::path).stream().toList());
      Map<String, Path> paths = new LinkedHashMap<>();
      List<Block> figures = List.of();
      List<Block> lead = List.of();
      Units units = certified.file().units();
      if (findings.front().isPresent()) {
        TubeTable table = TubeTable.of(findings);
        paths.put("table", out.write(TABLE, text -> writeTable(table, text)));
        lead = List.of(FrontFigure.of(findings, table, units));
        figures = TubeFigures.of(findings, table, candidate, units);
      }
      paths.putAll(certified.stage(out, directory, certificate(), notes, lead, figures));
      return Reports.commit(out, paths);
    }
  }

  /** Refuses, before the search, a profile that the run's own table would replace. */
  public static void requireApart(Path profile, Path directory) {
    OutputDirectory.requireApart(profile, directory.resolve(TABLE));
  }

  private void writeTable(TubeTable table, Writer out) throws IOException {
    List<String> cells = new ArrayList<>(List.of("xi"));
    proof()
        .findings()
        .tube()
        .orElseThrow()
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

  /** Empty without a candidate. */
  public Optional<FrontGate> gate(Tolerance tolerance) {
    Optional<FrontGate> own = candidate.map(c -> FrontGate.of(proof().findings(), c, tolerance));
    return own.filter(gate -> gate.status() == Status.UNDECIDED)
        .flatMap(gate -> withRemoved())
        .flatMap(job -> job.gate(tolerance))
        .or(() -> own);
  }

  /**
   * The general form's removed compartments are in no tube. If the profile has them, the same
   * equations, typed out, give one that holds them too.
   */
  private Optional<FrontJob> withRemoved() {
    Findings findings = proof().findings();
    Model model = findings.model();
    List<String> all = Forms.withRemoved(model).names();
    if (all.size() == model.system().names().size()
        || !findings.front().orElseThrow().wholeLine()
        || profile.filter(p -> p.columns().keySet().containsAll(all)).isEmpty()) {
      return Optional.empty();
    }
    FrontProver.Result typed =
        FrontProver.certify(
            EquationLimits.model(
                model.title(), model.parameters(), model.formulation().equations()),
            findings
                .speed()
                .<SpeedChoice>map(SpeedChoice.Exactly::new)
                .orElse(new SpeedChoice.Selected(certified.file().behind())),
            0,
            FrontProver.Method.CONTRACTION);
    return Optional.of(
        of(new CertifyJob(certified.file(), typed.proof()), profile, Optional.empty()));
  }

  /** With a tolerance, the status is also that of {@link FrontGate}. */
  public Written outcome(Path directory, Optional<BigDecimal> tolerance) {
    Findings findings = proof().findings();
    Optional<BigDecimal> error = candidateError();
    // With no speed, a refuted hypothesis of another theorem only says that the front may be steep.
    Status status =
        findings.speed().isEmpty() && findings.front().isEmpty()
            ? Status.UNDECIDED
            : Status.of(findings).and(error.isPresent() ? Status.DONE : Status.UNDECIDED);
    List<String> messages = notes();
    Optional<FrontGate> gate = tolerance.flatMap(limit -> gate(new Tolerance(limit, true)));
    gate.ifPresent(g -> messages.addAll(g.messages()));
    status = status.and(gate.map(FrontGate::status).orElse(Status.DONE));
    return new Written(
        this, status, gate.map(FrontGate::unproved), write(directory, messages), messages);
  }

  /** A front whose files are on disk. */
  public record Written(
      FrontJob job,
      Status status,
      Optional<Long> unproved,
      Map<String, Path> paths,
      List<String> messages)
      implements Outcome {
    @Override
    public Map<String, Object> json() {
      Findings findings = job.proof().findings();
      Map<String, Object> json = CertificateJson.statement(job.proof().certificate());
      job.candidateError()
          .ifPresent(bound -> json.put("candidate_error", new JsonWriter.Bare(bound)));
      job.failure()
          .ifPresent(
              why -> {
                json.put("obstacle", why.obstacle().label());
                json.put("reason", why.reason());
              });
      unproved.ifPresent(count -> json.put("unproved_samples", count));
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
      return Summary.of(job.proof().findings(), job.certified().file().units())
          + job.candidate().map(c -> Terminal.paragraph(TubeFigures.sentence(c).plain())).orElse("")
          + "\n"
          + Outcome.list(paths);
    }
  }
}
