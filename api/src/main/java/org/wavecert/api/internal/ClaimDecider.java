package org.wavecert.api.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wavecert.candidates.MonotoneSearch;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.Prover;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.candidates.TurnSearch;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.Check;
import org.wavecert.checks.Findings;
import org.wavecert.checks.Judge;
import org.wavecert.checks.Monotonicity;
import org.wavecert.checks.Side;
import org.wavecert.formats.Claim;
import org.wavecert.formats.ClaimsFile;
import org.wavecert.formats.Formulas;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Limits;
import org.wavecert.formats.ModelWriter;
import org.wavecert.formats.Words;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.reports.Numbers;

/** Runs the search that a claim calls for, and has {@link Judge} decide it. */
final class ClaimDecider {
  private record Question(String model, SpeedChoice speed, int digits) {}

  private static final int DIGITS = 60;

  /** Neighbouring claims mostly share their model, so the last proof is kept. */
  private final Map<Question, Proof> last = new HashMap<>();

  private final Map<Question, FrontJob> lastFront = new HashMap<>();

  static SpeedChoice speed(Claim claim) {
    return claim
        .speed()
        .map(node -> Values.speed(node.text(), node.place()))
        .orElse(new SpeedChoice.Any());
  }

  Decision decide(Claim claim) {
    Claim.Assertion assertion = claim.assertion();
    if (assertion instanceof Claim.Monotone m) {
      return monotone(claim, m);
    }
    if (assertion instanceof Claim.Answer answer) {
      Proof proof = prove(claim, 0);
      Findings findings = proof.findings();
      List<String> found = new ArrayList<>(List.of("wave: " + findings.wave().label()));
      findings.theorem().ifPresent(theorem -> found.add(theorem.name()));
      return plain(Judge.wave(findings, answer.wave()), proof, found, List.of());
    }
    if (assertion instanceof Claim.Passes passes) {
      return check(prove(claim, 0), passes.check());
    }
    if (assertion instanceof Claim.Turns turns) {
      return turns(front(claim).proof(), turns.compartment());
    }
    Decision decision = numeric(claim, 0);
    int printed = assertion instanceof Claim.Printed p ? p.value().precision() : 0;
    boolean sharper =
        !claim.model().model().hasRanges()
            && Collections.disjoint(assertion.names(), ClaimsFile.OF_FRONT);
    for (int digits : new int[] {printed + 25, printed + 100}) {
      if (sharper && decision.verdict() == Verdict.UNDECIDED) {
        decision = numeric(claim, Math.min(digits, Limits.DIGITS));
      }
    }
    return decision;
  }

  private Proof prove(Claim claim, int digits) {
    Model model = claim.model().model();
    Question question = new Question(ModelWriter.toml(model), speed(claim), digits);
    last.keySet().retainAll(Set.of(question));
    return last.computeIfAbsent(question, q -> Prover.certify(model, q.speed(), digits));
  }

  private FrontJob front(Claim claim) {
    Question question = new Question(ModelWriter.toml(claim.model().model()), speed(claim), 0);
    lastFront.keySet().retainAll(Set.of(question));
    try {
      return lastFront.computeIfAbsent(
          question, q -> FrontJob.run(claim.model(), q.speed(), 0, Optional.empty()));
    } catch (InputException e) {
      throw e.at(claim.place().place());
    }
  }

  private static Decision turns(Proof proof, String compartment) {
    Findings findings = proof.findings();
    int k = findings.model().equations().names().indexOf(compartment);
    Optional<double[]> xi =
        findings.front().flatMap(front -> findings.tube()).map(tube -> TurnSearch.find(tube, k));
    Verdict verdict =
        xi.map(x -> Judge.turns(findings, k, x[0], x[1], x[2])).orElse(Verdict.UNDECIDED);
    if (verdict != Verdict.PROVED) {
      return plain(
          verdict, proof, List.of(), List.of("No tube shows a turn of " + compartment + "."));
    }
    List<String> found = new ArrayList<>();
    for (double x : xi.orElseThrow()) {
      Interval value = findings.tube().orElseThrow().enclose(k, Interval.point(x));
      found.add(shown(compartment + "(" + Numbers.rounded(x, 17) + ")", Enclosure.of(value)));
    }
    return plain(verdict, proof, found, List.of());
  }

  /** For a claim that names no quantity: R0 and c* stand for its numerics in a baseline. */
  private static Decision plain(
      Verdict verdict, Proof proof, List<String> found, List<String> notes) {
    Map<String, Enclosure> enclosures = new LinkedHashMap<>(proof.findings().quantities());
    enclosures.keySet().retainAll(Set.of("R0", "c_star"));
    List<String> all = new ArrayList<>(notes);
    if (verdict == Verdict.UNDECIDED) {
      all.addAll(proof.advice());
    }
    return new Decision(verdict, proof, enclosures, found, all);
  }

  private static Decision check(Proof proof, String id) {
    Optional<Check> check = proof.findings().check(id);
    if (check.isEmpty()) {
      List<String> ids = Lists.map(proof.findings().checks(), Check::id);
      String note =
          "No check "
              + Words.quote(id)
              + " applies to this model and speed"
              + Words.suggest(id, ids);
      return plain(Verdict.UNDECIDED, proof, List.of(), List.of(note));
    }
    List<String> found = new ArrayList<>();
    check
        .get()
        .counterexample()
        .forEach((key, value) -> found.add("fails at " + key + " = " + value));
    if (found.isEmpty()) {
      found.add(check.get().statement());
    }
    return plain(check.get().verdict(), proof, found, List.of());
  }

  private static Decision monotone(Claim claim, Claim.Monotone m) {
    if (Monotonicity.movesAnotherRange(claim.model().model(), m.parameter())) {
      throw claim
          .place()
          .error(
              "another range has ends that depend on "
                  + m.name()
                  + ", so it cannot be held still: set it to a value or a formula");
    }
    Proof proof =
        MonotoneSearch.certify(claim.model().model(), m.quantity(), m.parameter(), m.rising());
    String name = m.quantity().label();
    Check check = proof.findings().check("monotone." + name).orElseThrow();
    List<String> found = new ArrayList<>();
    check.evidence().forEach((label, value) -> found.add(shown(label, value.outward(8))));
    if (found.isEmpty()) {
      proof
          .findings()
          .thresholds()
          .quantity(name)
          .ifPresent(value -> found.add(shown(name, value)));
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
    Set<String> names = claim.assertion().names();
    Model model = claim.model().model();
    Map<String, Enclosure> quantities = new LinkedHashMap<>();
    Optional<FrontJob> front =
        Collections.disjoint(names, ClaimsFile.OF_FRONT)
            ? Optional.empty()
            : Optional.of(front(claim));
    Proof proof = front.map(FrontJob::proof).orElseGet(() -> prove(claim, digits));
    quantities.putAll(proof.findings().quantities());
    proof
        .findings()
        .front()
        .ifPresent(f -> quantities.put("width", new Enclosure(f.width(), f.width())));
    front
        .flatMap(FrontJob::candidateError)
        .ifPresent(e -> quantities.put("candidate_error", new Enclosure(e, e)));
    claim.at().flatMap(at -> rho(claim, at)).ifPresent(rho -> quantities.put("rho", rho));
    Judge judge = new Judge(model, quantities, DIGITS + digits);
    Map<String, Enclosure> enclosures = new LinkedHashMap<>();
    List<String> found = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (String name : names) {
      Enclosure value = quantities.get(name);
      if (value != null) {
        // A bound is stored from 0 up, so that a baseline lets it shrink but not grow fourfold.
        enclosures.put(
            name,
            ClaimsFile.OF_FRONT.contains(name)
                ? new Enclosure(BigDecimal.ZERO, value.hi())
                : value);
        found.add(shown(name, value));
      } else if (!model.parameters().containsKey(name)) {
        notes.add(name + " does not exist here, or could not be enclosed.");
      }
    }
    if (names.contains("rho")) {
      notes.add("rho is proved as by the command rho, and is not in the certificate.");
    }
    Verdict verdict;
    if (claim.assertion() instanceof Claim.Printed printed) {
      verdict = printed(printed, judge, proof.findings(), notes);
      judge
          .enclose(printed.quantity())
          .filter(value -> !enclosures.containsKey(Formulas.text(printed.quantity())))
          .map(value -> value.outward(Math.max(20, printed.value().precision() + 10)))
          .ifPresent(
              value -> {
                enclosures.put("value", value);
                found.clear();
                found.add(
                    Numbers.text(
                        Numbers.brief(value, Math.max(10, printed.value().precision() + 2))));
              });
    } else {
      verdict = judge.decide(((Claim.Holds) claim.assertion()).condition());
    }
    if (verdict == Verdict.UNDECIDED) {
      notes.add(
          model.hasRanges()
              ? "It was not shown to hold, or to fail, on all of the ranges: try narrower ones."
              : "The enclosures do not decide it. An equality needs printed, with a tolerance.");
      notes.addAll(proof.advice());
    }
    return new Decision(verdict, proof, enclosures, found, notes);
  }

  private static Optional<Enclosure> rho(Claim claim, Claim.At at) {
    try {
      return RhoJob.run(
              claim.model().model(),
              new Enclosure(at.lambda(), at.lambda()),
              new Enclosure(at.speed(), at.speed()))
          .rho();
    } catch (InputException e) {
      throw e.at(claim.place().require("at").place());
    }
  }

  private static Verdict printed(
      Claim.Printed claim, Judge judge, Findings findings, List<String> notes) {
    Expr quantity = claim.quantity();
    Verdict verdict = judge.decide(claim.fits(quantity));
    if (verdict == Verdict.REFUTED && quantity.names().equals(Set.of("R0"))) {
      Map<String, Expr> others =
          Map.of(
              "square",
              quantity.mul(quantity),
              "square root",
              new Expr.Unary(Expr.Fn.SQRT, quantity));
      others.forEach(
          (name, other) -> {
            if (judge.decide(claim.fits(other)) == Verdict.PROVED) {
              notes.add(
                  "The printed value fits the "
                      + name
                      + " of "
                      + Formulas.text(quantity)
                      + ", so the source may define R0 otherwise. Here it is the spectral radius of the next-generation matrix.");
            }
          });
    }
    if (verdict == Verdict.UNDECIDED
        && quantity.names().contains("c_star")
        && !findings.thresholds().r0().contains(Side.ABOVE)) {
      notes.add("R0 ≤ 1, so there is no c* to have this value.");
      return Verdict.REFUTED;
    }
    return verdict;
  }

  private static String shown(String name, Enclosure value) {
    boolean point = value.lo().compareTo(value.hi()) == 0;
    int digits = value.relativeWidth() > 1e-16 ? 10 : 20;
    return name + (point ? " = " : " ∈ ") + Numbers.text(Numbers.brief(value, digits));
  }
}
