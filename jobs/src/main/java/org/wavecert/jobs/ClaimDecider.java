package org.wavecert.jobs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.wavecert.candidates.FrontProver;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.Prover;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.candidates.tube.TurnSearch;
import org.wavecert.certificates.Assertion;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.Findings;
import org.wavecert.checks.Judge;
import org.wavecert.checks.contraction.ContractionChecks;
import org.wavecert.checks.range.Monotonicity;
import org.wavecert.checks.threshold.RhoBounds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.formats.Claim;
import org.wavecert.formats.Formulas;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Limits;
import org.wavecert.formats.ModelWriter;
import org.wavecert.formats.Wording;
import org.wavecert.formats.Words;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.reports.Citation;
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
    return claim
        .assertion()
        .match(
            new Assertion.Cases<>() {
              @Override
              public Decision printed(Assertion.Printed p) {
                return sharpened(
                    claim,
                    p.value().precision(),
                    (judge, notes) -> {
                      Verdict verdict = judge.decide(p);
                      explain(p, verdict, judge, notes);
                      return verdict;
                    });
              }

              @Override
              public Decision holds(Assertion.Holds holds) {
                return sharpened(claim, 0, (judge, notes) -> judge.decide(holds.condition()));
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
                    ContractionChecks.KINDS.stream()
                            .anyMatch(kind -> kind.id().equals(passes.check()))
                        && claim.speed().isPresent();
                return check(onFront ? front(claim).proof() : prove(claim, 0), passes.check());
              }

              @Override
              public Decision turns(Assertion.Turns turns) {
                return ClaimDecider.turns(front(claim).proof(), turns.compartment());
              }
            });
  }

  private static boolean needsFront(Claim claim) {
    return claim.assertion().quantities().stream().anyMatch(q -> q.needs() == Quantity.Needs.FRONT);
  }

  /** With more digits while it stays undecided. The question may add notes. */
  private Decision sharpened(
      Claim claim, int printed, BiFunction<Judge, List<String>, Verdict> question) {
    Decision decision = numeric(claim, 0, question);
    boolean sharper = !claim.model().model().hasRanges() && !needsFront(claim);
    for (int digits : new int[] {printed + 25, printed + 100}) {
      if (sharper && decision.verdict() == Verdict.UNDECIDED) {
        decision = numeric(claim, Math.min(digits, Limits.DIGITS), question);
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
      found.add(shown(compartment + "(" + Numbers.rounded(x, 17) + ")", Enclosure.of(value)));
    }
    return plain(verdict, proof, found, List.of());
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
    Optional<Check> check = proof.findings().check(id);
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
      found.add(Wording.of(check.get().proposition()));
    }
    return plain(check.get().verdict(), proof, found, List.of());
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
    check.evidence().forEach((label, value) -> found.add(shown(label, value.outward(8))));
    if (found.isEmpty()) {
      proof
          .findings()
          .thresholds()
          .quantity(m.quantity().quantity())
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

  private Decision numeric(
      Claim claim, int digits, BiFunction<Judge, List<String>, Verdict> question) {
    Optional<FrontJob> front = needsFront(claim) ? Optional.of(front(claim)) : Optional.empty();
    Proof proof = front.map(FrontJob::proof).orElseGet(() -> prove(claim, digits));
    Judge judge =
        new Judge(
            proof.findings(),
            claim.at().flatMap(at -> rho(claim, at)),
            front.flatMap(FrontJob::candidate).map(c -> c.alignment().error()),
            DIGITS + digits);
    Map<String, Enclosure> enclosures = new LinkedHashMap<>();
    List<String> found = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (Quantity quantity : claim.assertion().quantities()) {
      Enclosure value = judge.quantities().get(quantity);
      if (value == null) {
        notes.add(quantity + " does not exist here, or could not be enclosed.");
        continue;
      }
      // A bound is stored from 0 up, so that a baseline lets it shrink but not grow fourfold.
      boolean bound = quantity.equals(Quantity.WIDTH) || quantity.equals(Quantity.CANDIDATE_ERROR);
      enclosures.put(quantity.label(), bound ? new Enclosure(BigDecimal.ZERO, value.hi()) : value);
      found.add(shown(quantity.label(), value));
    }
    if (claim.at().isPresent()) {
      notes.add("rho is proved as by the command rho, and is not in the certificate.");
    }
    Verdict verdict = question.apply(judge, notes);
    if (claim.assertion() instanceof Assertion.Printed printed) {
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
    }
    if (verdict == Verdict.UNDECIDED) {
      boolean enclosed =
          claim.assertion() instanceof Assertion.Printed printed
              ? judge.enclose(printed.quantity()).isPresent()
              : judge.quantities().keySet().containsAll(claim.assertion().quantities());
      notes.add(advice(claim, enclosed));
      notes.addAll(proof.advice());
    }
    return new Decision(verdict, proof, enclosures, found, notes);
  }

  private static String advice(Claim claim, boolean enclosed) {
    if (claim.model().model().hasRanges()) {
      return "It was not shown to hold, or to fail, on all of the ranges: try narrower ones.";
    }
    if (!enclosed) {
      return "It cannot be decided, since a value in it is undefined or was not enclosed.";
    }
    if (claim.assertion() instanceof Assertion.Printed printed) {
      return printed.tolerance().signum() == 0
          ? "Only an exact value can meet a tolerance of 0: allow a small one."
          : "The value lies at the very edge of the tolerance, as in a rounding tie, and no enclosure can tell on which side. Print one more digit, or widen the tolerance.";
    }
    return "The enclosures do not decide it. An equality needs printed, with a tolerance.";
  }

  private static Optional<RhoBounds> rho(Claim claim, Claim.At at) {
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

  private static void explain(
      Assertion.Printed claim, Verdict verdict, Judge judge, List<String> notes) {
    Expr quantity = claim.quantity();

    if (verdict == Verdict.REFUTED && quantity.names().equals(Set.of(Quantity.R0.label()))) {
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
    if (verdict == Verdict.REFUTED && judge.namesMissingSpeed(claim)) {
      notes.add("R0 ≤ 1, so there is no c* to have this value.");
    }
  }

  private static String shown(String name, Enclosure value) {
    boolean point = value.lo().compareTo(value.hi()) == 0;
    int digits = value.relativeWidth() > 1e-16 ? 10 : 20;
    return name + (point ? " = " : " ∈ ") + Numbers.text(Numbers.brief(value, digits));
  }
}
