package org.wavecert.jobs.claims;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Words;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.formats.certificate.Phrasing;
import org.wavecert.formats.claim.Baseline;
import org.wavecert.formats.claim.Claim;
import org.wavecert.formats.claim.ClaimModels;
import org.wavecert.formats.claim.ClaimTerms;
import org.wavecert.formats.claim.ClaimsFile;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.formats.model.ModelWriter;
import org.wavecert.formats.output.Destination;
import org.wavecert.formats.output.OutputDirectory;
import org.wavecert.interval.Enclosure;
import org.wavecert.jobs.Meter;
import org.wavecert.jobs.Outcome;
import org.wavecert.jobs.Reports;
import org.wavecert.jobs.Status;
import org.wavecert.reports.ClaimsReport;
import org.wavecert.reports.JUnitXml;
import org.wavecert.reports.proof.Answer;
import org.wavecert.reports.proof.Discrepancy;
import org.wavecert.theories.statement.Assertion;

/** Decides files of claims, holds them against a baseline, and writes what presents them. */
public final class ClaimsJob {
  /** With {@code update}, the baseline is rewritten and not compared. */
  public record Gate(Optional<Path> junit, Optional<Path> baseline, boolean update) {}

  /** What became of one claim. */
  public record Item(
      Path file,
      String id,
      Verdict verdict,
      Verdict expected,
      Path certificate,
      Map<String, Enclosure> enclosures,
      List<String> notes,
      List<String> failures,
      Map<String, String> point) {
    Map<String, Object> json() {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("id", id);
      json.put("verdict", verdict.label());
      json.put("expected", expected.label());
      json.put("certificate", certificate);
      json.put("file", file);
      json.put("enclosures", enclosures);
      if (!point.isEmpty()) {
        json.put("point", point);
      }
      json.put("notes", notes);
      json.put("failures", failures);
      return json;
    }
  }

  /** {@code missing} has the claims of the baseline that have disappeared. */
  public record Finished(
      List<Item> results,
      List<String> missing,
      ClaimsReport table,
      Path report,
      Optional<Path> kept,
      List<String> messages)
      implements Outcome {
    @Override
    public Status status() {
      return missing.isEmpty() && results.stream().allMatch(item -> item.failures().isEmpty())
          ? Status.DONE
          : Status.REFUTED;
    }

    @Override
    public Map<String, Object> json() {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("claims", Lists.map(results, Item::json));
      json.put("disappeared", missing);
      json.putAll(paths());
      return json;
    }

    @Override
    public String text() {
      return table.text() + "\n" + Outcome.list(paths());
    }

    private Map<String, Path> paths() {
      Map<String, Path> paths = new LinkedHashMap<>(Map.of("report", report));
      kept.ifPresent(folder -> paths.put("kept", folder));
      return paths;
    }
  }

  private final Gate gate;
  private final Optional<Baseline> stored;
  private final Set<Path> inputs = new HashSet<>();
  private final ClaimDecider decider = new ClaimDecider();
  private final Map<String, Baseline.Entry> entries = new LinkedHashMap<>();
  private final Set<String> fileNames = new HashSet<>();
  private final List<Item> results = new ArrayList<>();
  private final List<ClaimsReport.Subject> models = new ArrayList<>();
  private final Map<Path, Integer> modelPlaces = new HashMap<>();
  private final List<JUnitXml.Case> cases = new ArrayList<>();
  private final List<String> messages = new ArrayList<>();

  private ClaimsJob(Gate gate, List<ClaimsFile> files) {
    this.gate = gate;
    for (ClaimsFile file : files) {
      inputs.add(file.path());
      file.claims().forEach(claim -> claim.data().ifPresent(inputs::add));
    }
    gate.baseline().filter(b -> !gate.update()).ifPresent(inputs::add);
    if (gate.update() && gate.baseline().isEmpty()) {
      throw new InputException("--update rewrites a baseline: name it with --baseline");
    }
    List<Path> outputs =
        Stream.concat(gate.junit().stream(), gate.baseline().filter(b -> gate.update()).stream())
            .toList();
    for (Path file : outputs) {
      if (Files.isDirectory(file)) {
        throw new InputException(file + ": cannot write it: a directory has that name");
      }
      if (file.toString().endsWith(".toml")) {
        // As when --junit is followed by the claims and not by a name of its own.
        throw new InputException(
            file + ": this would be overwritten; --junit and --baseline need a name of their own");
      }
      Destination.of(file).requireWritable();
    }
    if (gate.junit().isPresent()
        && gate.baseline()
            .map(b -> b.toAbsolutePath().normalize())
            .equals(gate.junit().map(j -> j.toAbsolutePath().normalize()))) {
      throw new InputException(
          gate.junit().get() + ": --junit would overwrite the baseline; give it a name of its own");
    }
    inputs.forEach(input -> outputs.forEach(file -> OutputDirectory.requireApart(input, file)));
    stored = gate.update() ? Optional.empty() : gate.baseline().map(Baseline::read);
  }

  /** A directory stands for its .toml files. All input is read before any claim is decided. */
  public static Finished run(List<Path> paths, Gate gate, Path directory, Meter progress) {
    // Even a run that is killed must not leave the last run's results to be taken for its own.
    gate.junit()
        .filter(ClaimsJob::isJunit)
        .ifPresent(file -> abandon(file, "the run did not finish"));
    ClaimModels models = new ClaimModels();
    Map<String, ClaimsFile> files = new LinkedHashMap<>();
    for (Path path : paths.stream().flatMap(p -> expand(p).stream()).toList()) {
      ClaimsFile file = ClaimsFile.read(path, models);
      ClaimsFile other = files.put(file.stem(), file);
      if (other != null) {
        throw new InputException(
            path
                + ": claims are known by their file's name, which "
                + other.path()
                + " has too; rename one");
      }
      file.claims().forEach(ClaimDecider::speed);
    }
    List<ClaimsFile> all = List.copyOf(files.values());
    return new ClaimsJob(gate, all).decide(all, directory, progress);
  }

  /** Has the JUnit file say that nothing was decided. A file of another kind is left alone. */
  public static void abandon(Path junit, String cause) {
    try {
      boolean free = !Files.exists(junit) && !junit.toString().matches(".*\\.(toml|json)");
      if (free || isJunit(junit) || Destination.of(junit).isStream()) {
        OutputDirectory.writeWhole(junit, xml -> xml.write(JUnitXml.error(cause)));
      }
    } catch (InputException unwritable) {
      // The cause at hand is the one to report.
    }
  }

  private static boolean isJunit(Path file) {
    return OutputDirectory.earlier(file, 1024).contains("<testsuite");
  }

  /** Even one that a merge has damaged. */
  private static boolean isBaseline(Path file) {
    String start = OutputDirectory.earlier(file, 1024);
    return start.contains("\"format\"") && start.contains("\"claims\"");
  }

  private static List<Path> expand(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> listing = Files.list(path)) {
      List<Path> files =
          listing
              .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".toml"))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new InputException(path + ": there is no .toml file of claims in this directory");
      }
      return files;
    } catch (IOException e) {
      throw InputException.of(path, "read", e);
    }
  }

  private Finished decide(List<ClaimsFile> files, Path directory, Meter progress) {
    int total = files.stream().mapToInt(file -> file.claims().size()).sum();
    try (OutputDirectory out = new OutputDirectory(directory)) {
      out.protect(inputs);
      List<ClaimsReport.Table> tables = new ArrayList<>();
      for (ClaimsFile file : files) {
        List<ClaimsReport.Line> lines = new ArrayList<>();
        for (Claim claim : file.claims()) {
          lines.add(decide(file, claim, out));
          progress.at(results.size(), total);
        }
        tables.add(new ClaimsReport.Table(file.stem(), file.title(), lines));
      }
      List<String> missing = missing();
      ClaimsReport report = new ClaimsReport(tables, missing, models);
      Path page = Reports.write(out, report.page());
      gate.junit()
          .ifPresent(file -> out.write(file, isJunit(file), xml -> xml.write(JUnitXml.of(cases))));
      if (gate.update() && results.stream().anyMatch(item -> !item.failures().isEmpty())) {
        messages.add(
            "The baseline "
                + gate.baseline().orElseThrow()
                + " was not updated, since the run fails. Mend each claim, or its expect.");
      } else if (gate.update()) {
        Path baseline = gate.baseline().orElseThrow();
        out.write(baseline, isBaseline(baseline), new Baseline(entries)::write);
        messages.add(
            "The baseline " + baseline + " now holds these " + entries.size() + " claims.");
      }
      return new Finished(results, missing, report, page, out.commit(), messages);
    }
  }

  private ClaimsReport.Line decide(ClaimsFile file, Claim claim, OutputDirectory out) {
    long start = System.nanoTime();
    Decision decision = decider.decide(claim);
    String key = file.stem() + "/" + claim.id();
    String name = certificateName(file, claim);
    Path certificate =
        out.write(name, text -> CertificateJson.write(decision.certificate(claim), text));
    Baseline.Entry entry =
        new Baseline.Entry(
            decision.verdict(), decision.enclosures(), Optional.of(ClaimTerms.of(claim)));
    entries.put(key, entry);
    List<String> failures = new ArrayList<>();
    Optional<Baseline.Entry> old = stored.map(baseline -> baseline.claims().get(key));
    boolean answered =
        claim.assertion().equals(new Assertion.Answer(Wave.NOT_COVERED))
            && decision.proof().findings().wave().claimsSomething();
    // What an earlier release left open claimed nothing, so an answer now is no regression.
    // A user's file that is now wrong is one.
    boolean wrong = claim.data().isPresent() && decision.verdict() == Verdict.REFUTED;
    boolean stronger =
        !wrong
            && old.filter(
                    o ->
                        o.verdict() != entry.verdict()
                            && (answered || o.verdict() == Verdict.UNDECIDED))
                .isPresent();
    if (stronger) {
      messages.add(
          key
              + ": the baseline leaves this open, and now "
              + (answered
                  ? "the answer is " + decision.proof().findings().wave().label()
                  : "it is " + entry.verdict().label())
              + ". Update the claim and the baseline.");
    }
    if (decision.verdict() != claim.expected()
        && !(stronger && old.orElseThrow().verdict() == claim.expected())) {
      failures.add(
          "expected " + claim.expected().label() + ", but it is " + decision.verdict().label());
    }
    old.ifPresent(
        o ->
            failures.addAll(
                o.regressions(
                    stronger
                        ? new Baseline.Entry(o.verdict(), entry.enclosures(), entry.terms())
                        : entry)));
    List<String> notes = new ArrayList<>(decision.notes());
    notes.addAll(claim.model().notes());
    if (!failures.isEmpty()) {
      messages.add(
          (key + ": " + String.join("; ", failures) + ". " + String.join(" ", notes)).strip());
    }
    Phrasing.whichR0(claim.model().model())
        .filter(
            which ->
                failures.isEmpty()
                    && claim.assertion().quantities().stream()
                        .anyMatch(q -> q.label().contains("R0")))
        .map(which -> claim.model().source() + ": " + which)
        .filter(which -> !messages.contains(which))
        .ifPresent(messages::add);
    if (!claim.note().isEmpty()) {
      notes.add(0, claim.note());
    }
    results.add(
        new Item(
            file.path(),
            claim.id(),
            decision.verdict(),
            claim.expected(),
            certificate,
            decision.enclosures(),
            notes,
            List.copyOf(failures),
            decision.point()));
    String formal = ClaimWording.formal(claim);
    String output =
        formal
            + ": "
            + decision.verdict().label()
            + ". "
            + String.join("; ", decision.found())
            + (decision.verdict() == Verdict.PROVED
                ? ""
                : decision.notes().stream().map(note -> "\n" + note).collect(Collectors.joining()));
    cases.add(
        new JUnitXml.Case(
            file.stem(), claim.id(), (System.nanoTime() - start) / 1e9, failures, output));
    String printed = claim.assertion() instanceof Assertion.Printed p ? p.text() : "";
    return new ClaimsReport.Line(
        claim.id(),
        claim.statement(),
        formal,
        claim.source(),
        printed,
        error(claim, decision),
        place(claim.model()),
        decision.found(),
        decision.verdict(),
        notes,
        failures,
        "../" + name);
  }

  private static String error(Claim claim, Decision decision) {
    if (decision.verdict() == Verdict.REFUTED && claim.assertion() instanceof Assertion.Printed p) {
      Enclosure truth =
          Optional.ofNullable(decision.enclosures().get("value"))
              .orElse(decision.enclosures().get(Formulas.text(p.quantity())));
      // Of these two only an upper bound is stored.
      boolean bound =
          p.quantities().contains(Quantity.WIDTH)
              || p.quantities().contains(Quantity.CANDIDATE_ERROR);
      String error = truth == null || bound ? "" : Discrepancy.of(p.value(), truth);
      // The printed value may be the true minimal speed.
      return p.quantities().contains(Quantity.C_STAR)
              && Answer.linearOnly(decision.proof().findings()).isPresent()
          ? error.replace("too high", "above the linear value")
          : error;
    }
    return "";
  }

  /** Among the report's models, which list each file once. */
  private int place(ModelFile file) {
    Path path = Path.of(file.source()).toAbsolutePath().normalize();
    if (modelPlaces.putIfAbsent(path, models.size()) == null) {
      Model model = file.original().model();
      models.add(
          ClaimsReport.Subject.of(
              String.valueOf(path.getFileName()), model, ModelWriter.toml(model)));
    }
    return Objects.requireNonNull(modelPlaces.get(path));
  }

  /** Safe on every file system, whatever the id is. */
  private String certificateName(ClaimsFile file, Claim claim) {
    String plain = (file.stem() + "." + claim.id()).replaceAll("^\\.|[^\\w.-]", "_");
    String name = plain.substring(0, Math.min(plain.length(), 120));
    for (int k = 2; !fileNames.add(name.toLowerCase(Locale.ROOT)); k++) {
      name = plain.substring(0, Math.min(plain.length(), 120)) + "-" + k;
    }
    return "certificates/" + name + ".json";
  }

  private List<String> missing() {
    Set<String> known = stored.map(baseline -> baseline.claims().keySet()).orElse(entries.keySet());
    List<String> missing = known.stream().filter(key -> !entries.containsKey(key)).toList();
    for (String key : missing) {
      String failure = "it is in the baseline, but has disappeared";
      messages.add(key + ": " + failure + ".");
      int slash = key.indexOf('/');
      cases.add(
          new JUnitXml.Case(
              key.substring(0, Math.max(0, slash)),
              key.substring(slash + 1),
              0,
              List.of(failure),
              ""));
    }
    if (stored
        .filter(b -> b.claims().values().stream().anyMatch(e -> e.terms().isEmpty()))
        .isPresent()) {
      messages.add(
          "This baseline does not record what each claim says, so it cannot notice a loosened tolerance. Write it again with --update.");
    }
    List<String> fresh = entries.keySet().stream().filter(key -> !known.contains(key)).toList();
    if (!fresh.isEmpty()) {
      messages.add(
          "Not in the baseline until it is updated with --update: " + Words.list(fresh) + ".");
    }
    return missing;
  }
}
