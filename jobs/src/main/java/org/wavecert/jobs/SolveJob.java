package org.wavecert.jobs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.partition.SolutionSearch;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.figures.SolveFigure;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Words;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.formats.formula.Conditions;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.Block;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Section;
import org.wavecert.reports.Terminal;
import org.wavecert.reports.Text;
import org.wavecert.reports.latex.Tex;
import org.wavecert.theories.Checker;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.claim.Ruling;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.partition.Domain;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.Certificates;
import org.wavecert.theories.statement.Claimed;
import org.wavecert.theories.statement.Conclusions;

/** The value of one parameter at which an equation in R0, c* and the parameters holds. */
public record SolveJob(ModelFile file, Proof proof, Assertion.Solves claim, Ruling ruling)
    implements Proved {
  private static final Quantity SOLUTION = Quantity.Kind.SOLUTION.of("");

  /** {@code range} is {@code NAME=LO:HI}. The places name the two arguments, for messages. */
  public static SolveJob run(
      ModelFile given, String range, String rangePlace, String equation, String equationPlace) {
    if (!range.matches("[^=]+=[^:]+:[^:]+")) {
      throw new InputException(rangePlace + ": write NAME=LO:HI, as in d_I=1:100");
    }
    String name = range.substring(0, range.indexOf('='));
    List<String> entries = placed(rangePlace, () -> given.entries(name));
    String parameter = entries.get(0);
    // A bare name, such as d_I, moves all its entries together.
    ModelFile file =
        placed(
            rangePlace,
            () ->
                given.set(
                    Lists.map(
                        entries,
                        entry ->
                            entry
                                + (entry.equals(parameter)
                                    ? range.substring(name.length())
                                    : "=" + parameter))));
    Model model = file.model();
    if (!Box.of(model).free().equals(List.of(parameter))) {
      throw new InputException(
          file.source()
              + ": solve needs every other parameter to be exact: fix each range with --set NAME=VALUE");
    }
    Premises.checked(file);
    Expr gap = placed(equationPlace, () -> Conditions.gap(equation, model.parameters().keySet()));
    List<String> known =
        Stream.concat(
                Stream.of(Quantity.R0.label(), Quantity.C_STAR.label()),
                model.parameters().keySet().stream())
            .toList();
    gap.names().stream()
        .filter(used -> !known.contains(used))
        .findFirst()
        .ifPresent(
            used -> {
              throw new InputException(
                  equationPlace
                      + ": unknown name "
                      + Words.quote(used)
                      + Words.suggest(used, known));
            });
    Assertion.Solves some = new Assertion.Solves(parameter, gap, equation.strip(), false);
    // The cells prove all that is needed, so no witness speaks of the whole range.
    Findings findings = Checker.check(Settings.of(model, false), Optional.empty(), List.of());
    Proof proof =
        new Proof(findings, SolutionSearch.find(Domain.of(findings.thresholds()), some), List.of());
    Assertion.Solves one = new Assertion.Solves(parameter, gap, some.text(), true);
    Ruling unique = Ruling.of(findings, proof.witnesses(), one, Optional.empty());
    return unique.verdict() == Verdict.PROVED
        ? new SolveJob(file, proof, one, unique)
        : new SolveJob(
            file, proof, some, Ruling.of(findings, proof.witnesses(), some, Optional.empty()));
  }

  private static <T> T placed(String place, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new InputException(
          place + ": " + String.valueOf(e.getMessage()).replaceFirst("^--set [^ ]* ", ""));
    }
  }

  /** It states the claim, and the checks that are decided on the whole range. */
  @Override
  public Certificate certificate() {
    Certificate all = proof.certificate();
    return Certificates.claiming(
        Certificates.using(
            Certificates.of(
                all.model(),
                all.speed(),
                Map.of(),
                Conclusions.NONE,
                all.checks().stream().filter(check -> check.verdict() == Verdict.PROVED).toList(),
                all.front(),
                all.witnesses()),
            all.theories()),
        new Claimed("solve", claim, Optional.empty(), ruling.verdict()),
        ruling.quantities());
  }

  @Override
  public Text answer() {
    Text equation = Text.code(claim.text());
    Enclosure solution = ruling.quantities().get(SOLUTION);
    if (solution == null) {
      return Text.of(
          ruling.verdict() == Verdict.REFUTED
              ? "%s holds at no value of %s in its range."
              : "It is undecided whether %s holds at a value of %s in its range.",
          equation,
          Text.code(claim.parameter()));
    }
    return Text.of(
        "%s holds at %s %s, %s.",
        equation,
        Text.code(claim.parameter()),
        Text.math(Tex.membership(Numbers.brief(solution))),
        claim.unique()
            ? "and at no other value in the range"
            : "which is not proved to be the only such value in the range");
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>(file.notes());
    if (ruling.verdict() == Verdict.UNDECIDED) {
      notes.add(
          "A solution is found where the two sides cross, strictly inside the range. Try a narrower range, on which R0, c* and the state ahead exist throughout, and in which the sides do not merely touch.");
    } else if (ruling.verdict() == Verdict.PROVED && !claim.unique()) {
      notes.add(
          "This is the least solution that was found. To look for another, or to prove it the only one, try a range on which R0 and c* exist throughout.");
    }
    return notes;
  }

  @Override
  public Map<String, Path> write(Path directory) {
    List<Block> blocks =
        new ArrayList<>(
            SolveFigure.of(
                Domain.of(proof.findings().thresholds()),
                claim,
                Optional.ofNullable(ruling.quantities().get(SOLUTION)),
                file.units()));
    blocks.add(
        Block.paragraph(
            "A solution is proved by the two sides being in opposite order at the ends of its enclosure, and continuous in between."
                + " Others are ruled out by cutting the range into cells, on each of which the sides' difference is not 0 or is strictly monotone."));
    notes().forEach(note -> blocks.add(new Block.Note(Text.plain(note))));
    return Reports.withCertificate(
        directory,
        file,
        certificate(),
        "Solution of an equation",
        answer(),
        new Section("solution", "The solution", blocks));
  }

  public Outcome outcome(Path directory) {
    Map<String, Path> paths = write(directory);
    Map<String, Object> json = CertificateJson.statement(certificate());
    json.keySet().retainAll(List.of("quantities", "claim"));
    json.put("unique", claim.unique());
    json.putAll(paths);
    return new Outcome.Plain(
        Status.of(ruling.verdict()),
        json,
        Terminal.paragraph(answer().plain()) + "\n" + Outcome.list(paths),
        notes());
  }
}
