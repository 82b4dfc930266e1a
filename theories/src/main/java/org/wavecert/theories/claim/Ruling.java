package org.wavecert.theories.claim;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.endemic.Uniqueness;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.partition.Domain;
import org.wavecert.theories.partition.Solutions;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.ClaimWitness;
import org.wavecert.theories.statement.Claimed;
import org.wavecert.theories.statement.Condition;
import org.wavecert.theories.statement.Kleene;
import org.wavecert.theories.statement.RangeWitness;
import org.wavecert.theories.statement.Tolerance;

/**
 * A claim, decided from findings and the witnesses that are offered for it. {@code claims}, {@code
 * solve} and {@code verify} all end here.
 */
@Lemma({"theorems#claims", "ranges#partitions"})
public final class Ruling {
  private static final int DIGITS = 60;

  private final Findings findings;
  private final List<Witness> witnesses;
  private final Judge judge;
  private final Domain domain;
  private final Map<Quantity, Enclosure> quantities = new LinkedHashMap<>();
  private Optional<Box> point = Optional.empty();
  private final boolean failsAtOne;
  private final Verdict verdict;

  private Ruling(
      Findings findings, List<Witness> witnesses, Assertion assertion, Optional<Claimed.At> at) {
    this.findings = findings;
    this.witnesses = witnesses;
    domain = Domain.of(findings);
    Optional<RhoBounds> rho =
        at.flatMap(
            p ->
                Witness.first(witnesses, ClaimWitness.Rho.class)
                    .flatMap(w -> RhoBounds.of(findings.thresholds().growth().linear(), p, w)));
    int precision =
        findings.quantities().values().stream()
            .mapToInt(value -> value.hi().precision())
            .max()
            .orElse(0);
    judge =
        new Judge(findings, rho, error(true), DIGITS + Math.min(precision, Precisions.MAX_DIGITS));
    Verdict found = assertion.match(new Deciding());
    failsAtOne = found == Verdict.REFUTED && !speaksOfEveryEquilibrium(assertion);
    verdict = failsAtOne ? Verdict.UNDECIDED : found;
    point = point.filter(box -> !failsAtOne);
  }

  /** A claim on the endemic state is true if it is true of one, so a refutation must leave none. */
  private boolean speaksOfEveryEquilibrium(Assertion assertion) {
    Optional<Quantity> endemic =
        assertion.quantities().stream().filter(q -> q.kind() == Quantity.Kind.ENDEMIC).findFirst();
    if (endemic.isEmpty() || Uniqueness.holds(point.flatMap(Box::model).orElse(findings.model()))) {
      return true;
    }
    return assertion instanceof Assertion.Printed printed
        && printed.quantity().equals(Expr.name(endemic.get().label()))
        && Judge.excludes(
            findings,
            Map.of(
                endemic.get().compartment(),
                new Tolerance(printed.tolerance(), false).references(printed.value())));
  }

  /** The findings must be those of these witnesses, or of some of them. */
  public static Ruling of(
      Findings findings, List<Witness> witnesses, Assertion assertion, Optional<Claimed.At> at) {
    return new Ruling(findings, witnesses, assertion, at);
  }

  public Verdict verdict() {
    return verdict;
  }

  /** Whether it is undecided only because another endemic state might bear it out. */
  public boolean failsAtOneEquilibrium() {
    return failsAtOne;
  }

  /** What holds on all of the ranges at once. */
  public Judge judge() {
    return judge;
  }

  /** The point of the ranges that decides the claim, if one does. */
  public Optional<Box> point() {
    return point;
  }

  /** Those that only the claim gives a meaning. */
  public Map<Quantity, Enclosure> quantities() {
    return Collections.unmodifiableMap(quantities);
  }

  private Optional<CandidateError> error(boolean relative) {
    return findings
        .front()
        .flatMap(front -> Witness.first(witnesses, ClaimWitness.Samples.class))
        .flatMap(w -> CandidateError.of(findings.tube().orElseThrow(), w, relative));
  }

  /**
   * One point proves that a condition holds somewhere, or refutes that it holds everywhere. The
   * opposite takes a partition.
   */
  private Verdict quantified(Condition condition, boolean somewhere, Verdict whole) {
    Verdict byPoint = somewhere ? Verdict.PROVED : Verdict.REFUTED;
    Verdict byCells = somewhere ? Verdict.REFUTED : Verdict.PROVED;
    int formulas = domain.formulas(condition);
    point =
        Witness.first(witnesses, RangeWitness.Instance.class)
            .filter(w -> domain.affordableCells(formulas) >= 1)
            .flatMap(
                w ->
                    Box.point(findings.model(), w.at())
                        .filter(
                            box ->
                                whole == byPoint
                                    || (whole != byCells
                                        && domain.on(box, w.guess()).decide(condition)
                                            == byPoint)));
    if (point.isPresent() || whole != Verdict.UNDECIDED) {
      return point.isPresent() ? byPoint : whole;
    }
    return Witness.first(witnesses, RangeWitness.Partition.class)
        .filter(w -> domain.covers(w.pieces(), formulas, cell -> cell.decide(condition) == byCells))
        .map(w -> byCells)
        .orElse(Verdict.UNDECIDED);
  }

  /** Whether the claim's name stands for its parameter, or for entries that all equal it. */
  private boolean movesTogether(Assertion.Monotone claim) {
    Parameter follower = new Parameter.Fixed(Expr.name(claim.parameter()));
    return claim.name().equals(claim.parameter())
        || (claim.parameter().startsWith(claim.name() + "[")
            && findings.model().parameters().entrySet().stream()
                .allMatch(
                    p ->
                        !p.getKey().startsWith(claim.name() + "[")
                            || p.getKey().equals(claim.parameter())
                            || p.getValue().equals(follower)));
  }

  private final class Deciding implements Assertion.Cases<Verdict> {
    @Override
    public Verdict printed(Assertion.Printed claim) {
      return quantified(claim.fits(claim.quantity()), claim.somewhere(), judge.decide(claim));
    }

    @Override
    public Verdict holds(Assertion.Holds claim) {
      return quantified(claim.condition(), claim.somewhere(), judge.decide(claim.condition()));
    }

    @Override
    public Verdict monotone(Assertion.Monotone claim) {
      Proposition wanted = claim.quantity().monotone(claim.parameter(), claim.rising());
      boolean posed =
          new Parameter.Range(claim.from(), claim.to())
                  .equals(findings.model().parameters().get(claim.parameter()))
              && movesTogether(claim);
      return findings
          .check(wanted.kind())
          .filter(check -> posed && check.proposition().equals(wanted))
          .map(Check::verdict)
          .orElse(Verdict.UNDECIDED);
    }

    @Override
    public Verdict answer(Assertion.Answer claim) {
      return Judge.wave(findings, claim.wave());
    }

    @Override
    public Verdict passes(Assertion.Passes claim) {
      return Judge.check(findings, claim.check());
    }

    @Override
    public Verdict turns(Assertion.Turns claim) {
      int k = findings.tube().map(tube -> tube.names().indexOf(claim.compartment())).orElse(-1);
      return Witness.first(witnesses, ClaimWitness.Turn.class)
          .map(ClaimWitness.Turn::xi)
          .filter(xi -> xi.length == 3)
          .map(xi -> Judge.turns(findings, k, xi[0], xi[1], xi[2]))
          .orElse(Verdict.UNDECIDED);
    }

    @Override
    public Verdict solves(Assertion.Solves claim) {
      Solutions solutions = new Solutions(domain, claim);
      Optional<Enclosure> solution =
          Witness.first(witnesses, RangeWitness.Bracket.class).flatMap(solutions::within);
      solution.ifPresent(value -> quantities.put(Quantity.Kind.SOLUTION.of(""), value));
      int most =
          Witness.first(witnesses, RangeWitness.Partition.class)
              .map(solutions::atMost)
              .orElse(Integer.MAX_VALUE);
      return Kleene.of(solution.isPresent() && (most == 1 || !claim.unique()), most == 0);
    }

    @Override
    public Verdict profile(Assertion.Profile claim) {
      return error(claim.tolerance().relative())
          .map(e -> e.within(claim.tolerance().value()))
          .orElse(Verdict.UNDECIDED);
    }

    @Override
    public Verdict table(Assertion.Table claim) {
      return Verdict.UNDECIDED;
    }
  }
}
