package org.wavecert.jobs.claims;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wavecert.candidates.FrontProver;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.Prover;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.candidates.threshold.RestStates;
import org.wavecert.candidates.tube.TurnSearch;
import org.wavecert.certificates.Conclusion;
import org.wavecert.certificates.FrontKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.verdict.Check;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Limits;
import org.wavecert.formats.Words;
import org.wavecert.formats.certificate.Phrasing;
import org.wavecert.formats.certificate.Wording;
import org.wavecert.formats.claim.Claim;
import org.wavecert.formats.model.ModelWriter;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.jobs.Premises;
import org.wavecert.jobs.RhoJob;
import org.wavecert.jobs.Values;
import org.wavecert.jobs.front.FrontJob;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.proof.Citation;
import org.wavecert.reports.proof.Obstacles;
import org.wavecert.theories.claim.Judge;
import org.wavecert.theories.claim.RhoBounds;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.findings.Shown;
import org.wavecert.theories.range.Monotonicity;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.ClaimWitness;
import org.wavecert.theories.statement.Claimed;
import org.wavecert.theories.statement.Conclusions;
import org.wavecert.theories.statement.Needs;
import org.wavecert.theories.statement.Ranges;
import org.wavecert.theories.statement.SandwichWitness;
import org.wavecert.theories.statement.ThresholdWitness;

/** Runs the search that a claim calls for, and has the checks decide it. */
final class ClaimDecider {
  private record Question(String model, SpeedChoice speed, int digits) {}

  /** Neighbouring claims mostly share their model, so the last proof is kept. */
  private final Map<Question, Proof> last = new HashMap<>();

  private final Map<Question, FrontJob> lastFront = new HashMap<>();

  static SpeedChoice speed(Claim claim) {
    return claim
        .speed()
        .map(node -> Values.frontSpeed(node.text(), node.place(), claim.model().behind()))
        .orElseGet(
            () ->
                isOnTheSelectedFront(claim.assertion())
                    ? new SpeedChoice.Selected(claim.model().behind())
                    : new SpeedChoice.Any());
  }

  private static boolean isOnTheSelectedFront(Assertion assertion) {
    return assertion.quantities().contains(Quantity.FRONT_SPEED)
        || (assertion instanceof Assertion.Passes passes
            && Stream.of(Conclusions.FRONT_KIND, Conclusions.KEEPS_ORDER, "order.")
                .anyMatch(passes.check()::startsWith));
  }

  Decision decide(Claim claim) {
    try {
      Premises.checked(claim.model());
    } catch (InputException e) {
      throw e.at(claim.place().place());
    }
    return claim
        .assertion()
        .match(
            new Assertion.Cases<>() {
              @Override
              public Decision printed(Assertion.Printed p) {
                return sharpened(claim, p.value().precision());
              }

              @Override
              public Decision holds(Assertion.Holds holds) {
                return sharpened(claim, 0);
              }

              @Override
              public Decision monotone(Assertion.Monotone m) {
                return ClaimDecider.monotone(claim, m);
              }

              @Override
              public Decision answer(Assertion.Answer answer) {
                Proof proof = answer.wave().claimsSomething() ? answered(claim) : prove(claim, 0);
                Findings findings = proof.findings();
                List<String> found = new ArrayList<>(List.of("wave: " + findings.wave().label()));
                findings
                    .theorem()
                    .ifPresent(theorem -> found.add(Citation.of(theorem, findings).name()));
                return plain(Judge.wave(findings, answer.wave()), proof, found, List.of());
              }

              @Override
              public Decision passes(Assertion.Passes passes) {
                boolean onFront =
                    (passes.check().startsWith("contraction.") && claim.speed().isPresent())
                        || isOnTheSelectedFront(passes);
                return check(onFront ? front(claim).proof() : prove(claim, 0), passes.check());
              }

              @Override
              public Decision turns(Assertion.Turns turns) {
                return ClaimDecider.turns(front(claim).proof(), turns.compartment());
              }

              @Override
              public Decision solves(Assertion.Solves solves) {
                throw new IllegalArgumentException("no claims file has this kind");
              }

              @Override
              public Decision profile(Assertion.Profile profile) {
                return ProfileClaim.decide(front(claim).with(claim.data().orElseThrow()), profile);
              }

              @Override
              public Decision table(Assertion.Table table) {
                return TableClaim.decide(
                    claim.model(), claim.data().orElseThrow(), table.tolerance(), prove(claim, 0));
              }
            });
  }

  private static boolean needsFront(Claim claim) {
    return claim.assertion().quantities().stream().anyMatch(q -> Needs.of(q.kind()) == Needs.FRONT);
  }

  /** With more digits while it stays undecided. */
  private Decision sharpened(Claim claim, int printed) {
    Decision decision = numeric(claim, 0);
    boolean sharper = !claim.model().model().hasRanges() && !needsFront(claim);
    for (int digits : new int[] {printed + 25, printed + 100}) {
      if (sharper && decision.verdict() == Verdict.UNDECIDED) {
        decision = numeric(claim, Math.min(digits, Limits.DIGITS));
      }
    }
    return decision;
  }

  private Proof prove(Claim claim, int digits) {
    if (speed(claim) instanceof SpeedChoice.Selected) {
      return front(claim).proof();
    }
    Model model = claim.model().model();
    Question question = new Question(ModelWriter.toml(model), speed(claim), digits);
    last.keySet().retainAll(Set.of(question));
    return last.computeIfAbsent(question, q -> Prover.certify(model, q.speed(), digits));
  }

  /** Where no theorem on all speeds answers, a certified front may. */
  private Proof answered(Claim claim) {
    Proof proof = prove(claim, 0);
    return FrontProver.mayAnswer(proof.findings()) ? front(claim).proof() : proof;
  }

  private FrontJob front(Claim claim) {
    Question question = new Question(ModelWriter.toml(claim.model().model()), speed(claim), 0);
    lastFront.keySet().retainAll(Set.of(question));
    try {
      return lastFront.computeIfAbsent(
          question,
          q ->
              FrontJob.run(claim.model(), q.speed(), 0, Optional.empty(), FrontProver.Method.AUTO));
    } catch (InputException e) {
      throw e.at(claim.place().place());
    }
  }

  private static Decision turns(Proof proof, String compartment) {
    Findings findings = proof.findings();
    int k = findings.tube().map(tube -> tube.names().indexOf(compartment)).orElse(-1);
    Optional<double[]> xi =
        findings
            .front()
            .flatMap(front -> findings.tube())
            .filter(tube -> k >= 0)
            .map(tube -> TurnSearch.find(tube, k));
    double[] at = xi.orElse(new double[3]);
    Verdict verdict = Judge.turns(findings, k, at[0], at[1], at[2]);
    if (verdict != Verdict.PROVED) {
      return plain(
          verdict, proof, List.of(), List.of("No tube shows a turn of " + compartment + "."));
    }
    List<String> found = new ArrayList<>();
    for (double x : xi.orElseThrow()) {
      Interval value = findings.tube().orElseThrow().enclose(k, Interval.point(x));
      found.add(
          NumericClaim.shown(
              compartment + "(" + Numbers.rounded(x, 17) + ")", Enclosure.of(value)));
    }
    return plain(verdict, proof.offering(List.of(new ClaimWitness.Turn(at))), found, List.of());
  }

  /** For a claim that names no quantity: R0 and c* stand for its numerics in a baseline. */
  private static Decision plain(
      Verdict verdict, Proof proof, List<String> found, List<String> notes) {
    Map<String, Enclosure> enclosures = new LinkedHashMap<>();
    for (Quantity quantity : List.of(Quantity.R0, Quantity.C_STAR)) {
      proof
          .findings()
          .quantity(quantity)
          .ifPresent(value -> enclosures.put(quantity.label(), value));
    }
    List<String> all = new ArrayList<>(notes);
    if (verdict == Verdict.UNDECIDED) {
      all.addAll(proof.advice());
    }
    return new Decision(verdict, proof, enclosures, found, all);
  }

  private static Decision check(Proof proof, String id) {
    if (Conclusions.names(id)) {
      Findings findings = proof.findings();
      Conclusion found = findings.conclusion();
      Verdict verdict = Judge.check(findings, id);
      return plain(
          verdict,
          proof,
          List.of(
              id.startsWith(Conclusions.OUTBREAK)
                  ? "outbreak: " + found.outbreak().label()
                  : id.startsWith(Conclusions.FRONT_KIND)
                      ? "front_kind: "
                          + found.kind().map(FrontKind::label).orElse("none is certified")
                      : id + ": " + Conclusions.states(found, id)),
          verdict == Verdict.UNDECIDED ? Obstacles.of(findings) : List.of());
    }
    List<Check> all = proof.findings().checks(id);
    Verdict verdict = Judge.check(proof.findings(), id);
    Optional<Check> check = all.stream().filter(c -> c.verdict() == verdict).findFirst();
    if (check.isEmpty()) {
      List<String> ids = Lists.map(proof.findings().checks(), Check::id);
      String note =
          "No check "
              + Words.quote(id)
              + " applies to this model and speed"
              + Words.suggest(id, ids);
      return plain(Judge.check(proof.findings(), id), proof, List.of(), List.of(note));
    }
    List<String> found = new ArrayList<>();
    check
        .get()
        .counterexample()
        .forEach((key, value) -> found.add("fails at " + key + " = " + value));
    if (found.isEmpty()) {
      found.add(
          all.size() > 1 && verdict == Verdict.PROVED
              ? "all " + all.size() + " checks of the barriers"
              : Wording.of(check.get().proposition()));
    }
    Witness.first(proof.witnesses(), SandwichWitness.Own.class)
        .filter(w -> verdict == Verdict.PROVED)
        .ifPresent(
            w ->
                w.constants()
                    .forEach((name, value) -> found.add(name + " = " + Enclosure.text(value))));
    return plain(verdict, proof, found, List.of());
  }

  private static Decision monotone(Claim claim, Assertion.Monotone m) {
    if (Monotonicity.movesAnotherRange(claim.model().model(), m.parameter())) {
      throw claim
          .place()
          .error(
              "another range has ends that depend on "
                  + m.name()
                  + ", so it cannot be held still: set it to a value or a formula");
    }
    Proof proof = Prover.monotone(claim.model().model(), m.quantity(), m.parameter(), m.rising());
    String name = m.quantity().label();
    Check check =
        proof
            .findings()
            .check(m.quantity().monotone(m.parameter(), m.rising()).kind())
            .orElseThrow();
    List<String> found = new ArrayList<>();
    Shown.evidence(check)
        .forEach((label, value) -> found.add(NumericClaim.shown(label, value.outward(8))));
    if (found.isEmpty()) {
      proof
          .findings()
          .thresholds()
          .quantity(m.quantity().quantity())
          .ifPresent(value -> found.add(NumericClaim.shown(name, value)));
    }
    List<String> notes = new ArrayList<>();
    if (check.verdict() == Verdict.UNDECIDED) {
      notes.add(
          found.isEmpty()
              ? name + " is not proved to exist on all of the interval: try a part of it."
              : "The slope's sign was not proved within the budget of cells: try a shorter interval, away from where the slope vanishes.");
    }
    return plain(check.verdict(), proof, found, notes);
  }

  private Decision numeric(Claim claim, int digits) {
    Optional<FrontJob> front = needsFront(claim) ? Optional.of(front(claim)) : Optional.empty();
    Proof proof = front.map(FrontJob::proof).orElseGet(() -> prove(claim, digits));
    List<Ranges.Threshold> slopes =
        claim.assertion().quantities().stream()
            .flatMap(q -> Ranges.Threshold.sloping(q).stream())
            .distinct()
            .toList();
    List<Witness> more = new ArrayList<>();
    claim.at().flatMap(at -> rho(claim, at)).ifPresent(rho -> more.add(rho.witness()));
    front
        .flatMap(FrontJob::candidate)
        .filter(c -> claim.assertion().quantities().contains(Quantity.CANDIDATE_ERROR))
        .ifPresent(c -> more.add(c.alignment().samples(c.alignment().shift())));
    Proof offered = (slopes.isEmpty() ? proof : Prover.withSlopes(proof, slopes)).offering(more);
    Decision decision = NumericClaim.decide(claim, offered);
    // A value may be that of any equilibrium. A condition should not hang on which one was found.
    boolean value = claim.assertion() instanceof Assertion.Printed;
    if (Phrasing.namesEndemicState(claim.assertion())
        && value != (decision.verdict() == Verdict.PROVED)) {
      for (ThresholdWitness.Endemic other : RestStates.positive(proof.findings().model())) {
        Decision rival = NumericClaim.decide(claim, offered.with(other));
        if (value == (rival.verdict() == Verdict.PROVED)) {
          return rival;
        }
      }
    }
    return decision;
  }

  private static Optional<RhoBounds> rho(Claim claim, Claimed.At at) {
    try {
      return RhoJob.run(
              claim.model(),
              new Enclosure(at.lambda(), at.lambda()),
              new Enclosure(at.speed(), at.speed()))
          .proved();
    } catch (InputException e) {
      throw e.at(claim.place().require("at").place());
    }
  }
}
