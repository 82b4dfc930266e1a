package org.wavecert.jobs.claims;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.RangeAdvice;
import org.wavecert.candidates.partition.ClaimSearch;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.certificate.Phrasing;
import org.wavecert.formats.claim.Claim;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Rational;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.proof.Answer;
import org.wavecert.theories.claim.Judge;
import org.wavecert.theories.claim.Ruling;
import org.wavecert.theories.partition.Domain;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.Condition;

/** A claim on numbers: by their enclosures on all of the ranges, or else by a point or by cells. */
final class NumericClaim {
  private NumericClaim() {}

  static Decision decide(Claim claim, Proof whole) {
    Assertion assertion = claim.assertion();
    Proof proof = whole;
    Ruling ruling = Ruling.of(proof.findings(), proof.witnesses(), assertion, claim.at());
    boolean somewhere =
        assertion instanceof Assertion.Printed p
            ? p.somewhere()
            : ((Assertion.Holds) assertion).somewhere();
    Condition condition =
        assertion instanceof Assertion.Printed p
            ? p.fits(p.quantity())
            : ((Assertion.Holds) assertion).condition();
    Model model = proof.findings().model();
    List<String> notes = new ArrayList<>();
    // Even what holds at every point is shown at one.
    if (model.hasRanges() && ruling.verdict() != (somewhere ? Verdict.REFUTED : Verdict.PROVED)) {
      ClaimSearch.Found search =
          ClaimSearch.find(
              Domain.of(proof.findings()), somewhere ? condition : new Condition.Not(condition));
      proof = proof.offering(search.witness().stream().toList());
      ruling = Ruling.of(proof.findings(), proof.witnesses(), assertion, claim.at());
      if (ruling.verdict() == Verdict.UNDECIDED && !ruling.failsAtOneEquilibrium()) {
        notes.add(
            "It "
                + (somewhere ? "fails" : "holds")
                + " on "
                + Enclosure.text(
                    new BigDecimal(100 * search.share(), new MathContext(6, RoundingMode.DOWN))
                        .stripTrailingZeros())
                + "% of the ranges, and the rest was not decided within the budget of cells. Try narrower ranges. A quantity must exist on all of them, and an equality needs a tolerance.");
      }
    }
    Judge judge = ruling.judge();
    Map<String, Enclosure> enclosures = new LinkedHashMap<>();
    List<String> found = new ArrayList<>();
    for (Quantity quantity : assertion.quantities()) {
      Enclosure value = judge.quantities().get(quantity);
      if (value != null) {
        // A bound is stored from 0 up, so that a baseline lets it shrink but not grow fourfold.
        boolean bound =
            quantity.equals(Quantity.WIDTH) || quantity.equals(Quantity.CANDIDATE_ERROR);
        enclosures.put(
            quantity.label(), bound ? new Enclosure(BigDecimal.ZERO, value.hi()) : value);
        found.add(shown(quantity.label(), value));
      } else if (!model.hasRanges() || ruling.verdict() == Verdict.UNDECIDED) {
        notes.add(quantity + " does not exist here, or could not be enclosed.");
      }
    }
    if (assertion instanceof Assertion.Printed printed) {
      explain(printed, ruling.verdict(), judge, notes);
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
    ruling
        .point()
        .ifPresent(
            point ->
                found.add(
                    assertion instanceof Assertion.Printed ? found.size() : 0,
                    (somewhere ? "holds at " : "fails at ") + RangeAdvice.text(model, point)));
    if (assertion instanceof Assertion.Holds holds && ruling.verdict() == Verdict.PROVED) {
      holds.tolerance().ifPresent(t -> found.add(0, "to " + Phrasing.of(t)));
    }
    if (assertion.quantities().contains(Quantity.C_STAR) && ruling.verdict() == Verdict.REFUTED) {
      Answer.linearOnly(proof.findings()).ifPresent(notes::add);
    }
    if (ruling.verdict() == Verdict.UNDECIDED) {
      if (ruling.failsAtOneEquilibrium()) {
        notes.add(
            "It fails at the positive equilibrium that was enclosed, which is not proved to be the only one.");
      } else if (!model.hasRanges()) {
        notes.add(advice(assertion, judge));
      }
      notes.addAll(proof.advice());
    }
    return new Decision(
        ruling.verdict(),
        proof,
        enclosures,
        found,
        notes,
        ruling.point().map(point -> exactly(point)).orElse(Map.of()));
  }

  /** A decimal or a fraction for each range; its formula, if the range's ends are irrational. */
  private static Map<String, String> exactly(Box point) {
    Map<String, String> values = new LinkedHashMap<>();
    Optional<Model> part = point.model();
    point
        .corner()
        .forEach(
            (name, fraction) -> {
              Expr value = point.value(name, fraction);
              values.put(
                  name,
                  part.filter(p -> !(value instanceof Expr.Num))
                      .map(p -> p.constants().value(value, Rational.ARITHMETIC))
                      .filter(Rational::isDefined)
                      .map(x -> x.numerator() + (x.isInteger() ? "" : "/" + x.denominator()))
                      .orElse(Formulas.text(value)));
            });
    return values;
  }

  private static String advice(Assertion assertion, Judge judge) {
    if (!(assertion instanceof Assertion.Printed printed
        ? judge.enclose(printed.quantity()).isPresent()
        : judge.quantities().keySet().containsAll(assertion.quantities()))) {
      return "It cannot be decided, since a value in it is undefined or was not enclosed.";
    }
    if (assertion instanceof Assertion.Printed printed) {
      return printed.tolerance().signum() == 0
          ? "Only an exact value can meet a tolerance of 0: allow a small one."
          : "The value lies at the very edge of the tolerance, as in a rounding tie, and no enclosure can tell on which side. Print one more digit, or widen the tolerance.";
    }
    return "The enclosures do not decide it. An equality needs a tolerance.";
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
      notes.add("A small introduction does not grow, so there is no c* to have this value.");
    }
  }

  static String shown(String name, Enclosure value) {
    boolean point = value.lo().compareTo(value.hi()) == 0;
    int digits = value.relativeWidth() > 1e-16 ? 10 : 20;
    return name + (point ? " = " : " ∈ ") + Numbers.text(Numbers.brief(value, digits));
  }
}
