package org.wavecert.theories.signs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.kernel.Transform;
import org.wavecert.checks.matrix.CollatzWielandt;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.structure.Fields;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.theories.orthant.Ahead;
import org.wavecert.theories.orthant.Sizes;
import org.wavecert.theories.statement.ThresholdWitness;

/**
 * A linear system that no outbreak's infected exceed. Each infected reaction, and each infected
 * average's argument, is at most its row: constants times the infected fields.
 */
@Lemma("outbreak#no-faster")
public final class LinearBound {
  private final Map<Integer, Map<Integer, Expr>> rows = new HashMap<>();
  private final List<List<Integer>> totals;

  private LinearBound(List<List<Integer>> totals) {
    this.totals = totals;
  }

  /** The linearisation itself if the equations are sublinear, under these totals' ceilings. */
  static Optional<LinearBound> of(Fields fields, Sublinearity.Result sublinear) {
    Ceilings ceilings = new Ceilings(fields, Ceilings.Scope.OUTBREAKS);
    LinearBound bound = new LinearBound(sublinear.holds() ? sublinear.totals() : ceilings.totals());
    for (int k :
        IntStream.range(0, fields.system.fields().size())
            .filter(fields.system::isInfected)
            .toArray()) {
      Expr formula = fields.system.formula(k);
      Map<Integer, Fraction> row = new HashMap<>();
      if (sublinear.holds()) {
        fields.system.named(formula).stream()
            .mapToInt(Integer::intValue)
            .filter(fields.system::isInfected)
            .forEach(j -> row.put(j, Ahead.of(fields).slope(formula, j)));
      } else if (!addTerms(fields, ceilings, k, row)) {
        return Optional.empty();
      }
      Map<Integer, Expr> constants = new TreeMap<>();
      row.forEach((j, x) -> constants.put(j, fields.algebra.formula(x)));
      bound.rows.put(k, constants);
    }
    return Optional.of(bound);
  }

  private static boolean addTerms(
      Fields fields, Ceilings ceilings, int k, Map<Integer, Fraction> row) {
    OrthantAlgebra algebra = fields.algebra;
    Fraction square = algebra.of(0);
    Fraction cube = algebra.of(0);
    for (Expr summand : Folding.summands(fields.system.formula(k))) {
      Optional<List<FlowTerm>> terms = FlowTerm.of(algebra, fields.of(summand));
      for (FlowTerm term : terms.orElse(List.of())) {
        int power = term.powerOf(fields.number(k));
        if (power == 1) {
          row.merge(k, term.coefficient(), Fraction::add);
        } else if (power == 2) {
          square = square.add(term.coefficient());
        } else if (power == 3) {
          cube = cube.add(term.coefficient());
        } else if (term.isGain() && !addGain(fields, ceilings, term, row)) {
          return false;
        }
      }
      if (terms.isEmpty()) {
        return false;
      }
    }
    if (algebra.sign(square).has(-1)) {
      return algebra.sign(cube).has(-1);
    }
    boolean limited = algebra.sign(cube).hasStrictly(-1);
    if (limited) {
      row.merge(k, square.sqr().div(cube.mul(algebra.of(-4))), Fraction::add);
    }
    return limited;
  }

  /** As an infected field, times a term of its denominator, times fields at their ceilings. */
  private static boolean addGain(
      Fields fields, Ceilings ceilings, FlowTerm gain, Map<Integer, Fraction> row) {
    OrthantAlgebra algebra = fields.algebra;
    List<Map.Entry<List<Integer>, Fraction>> divisors =
        new ArrayList<>(algebra.byMonomial(Sizes.below(algebra, gain.shape())).entrySet());
    divisors.removeIf(
        divisor -> !gain.sign().has(1) || !algebra.sign(divisor.getValue()).hasStrictly(1));
    divisors.sort(Comparator.comparingInt(divisor -> divisor.getKey().size()));
    for (Map.Entry<List<Integer>, Fraction> divisor : divisors) {
      List<Integer> rest =
          Lists.map(
              FlowTerm.quotient(gain.monomial(), divisor.getKey()).orElse(List.of()),
              fields::field);
      List<Integer> free = rest.stream().filter(j -> !ceilings.has(j)).toList();
      if (free.size() == 1 && free.get(0) >= 0 && fields.system.isInfected(free.get(0))) {
        row.merge(
            free.get(0),
            rest.stream()
                .filter(ceilings::has)
                .map(Ahead.of(fields)::value)
                .reduce(gain.coefficient().div(divisor.getValue()), Fraction::mul),
            Fraction::add);
        return true;
      }
    }
    return false;
  }

  /** Those whose ceilings an outbreak has to keep. */
  public List<List<Integer>> totals() {
    return totals;
  }

  /** Its symbol, in the order of Θ's rows. An entry is undefined where a transform may diverge. */
  public Matrix<Interval> symbol(EnclosedSystem<Interval> s, Interval lambda, Interval c) {
    ReactionSystem system = s.model().system();
    int n = system.infected().size();
    Matrix<Interval> a = new Matrix<>(n, Interval.ZERO);
    for (int j = 0; j < n; j++) {
      Map<Integer, Interval> values = new HashMap<>(Map.of(system.place(j), Interval.ONE));
      IntFunction<Optional<Interval>> image =
          k ->
              rows.getOrDefault(k, Map.of()).entrySet().stream()
                  .filter(
                      term ->
                          values.containsKey(term.getKey()) && !s.value(term.getValue()).isZero())
                  .map(
                      term ->
                          s.value(term.getValue())
                              .mul(Objects.requireNonNull(values.get(term.getKey()))))
                  .reduce(Interval::add);
      for (ReactionSystem.Average average : system.averages()) {
        Interval transform =
            Transform.of(List.of(average.kernel().map(s::value)), lambda, c, Interval.ARITHMETIC);
        int field = system.place(average.name());
        image.apply(field).ifPresent(x -> values.put(field, x.mul(transform)));
      }
      for (int i = 0; i < n; i++) {
        a.set(i, j, image.apply(system.place(i)).orElse(Interval.ZERO));
      }
      a.add(
          j,
          j,
          s.linear().diffusions().get(j).mul(lambda).add(s.linear().drift(j)).sub(c).mul(lambda));
    }
    return a;
  }

  /** Whether the witness's exponential is a supersolution, for all parameters in the ranges. */
  public boolean isOutrunBy(EnclosedSystem<Interval> s, ThresholdWitness.Outbreak w) {
    return w.probe().lambda().signum() > 0
        && w.speed().signum() > 0
        && CollatzWielandt.eigenvalue(
                symbol(s, s.of(w.probe().lambda()), s.of(w.speed())), s.vector(w.probe().vector()))
            .isNegative();
  }
}
