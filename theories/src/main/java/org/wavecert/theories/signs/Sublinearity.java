package org.wavecert.theories.signs;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.structure.Blame;
import org.wavecert.checks.structure.Fields;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.theories.orthant.Ahead;

/**
 * In every wave the infected reactions are at most their linearisation; and perhaps one is strictly
 * less.
 */
@Lemma("slow-waves#no-wave-without-growth")
final class Sublinearity {
  /** How much is proved. */
  enum Degree {
    NONE,
    WEAK,
    STRICT
  }

  /** With the totals whose ceilings were at hand. */
  record Result(Degree degree, Optional<Blame> blame, List<List<Integer>> totals) {
    static final Result UNKNOWN = new Result(Degree.NONE, Optional.of(Blame.BUDGET), List.of());

    boolean holds() {
      return degree != Degree.NONE;
    }
  }

  private final Fields fields;
  private final ReactionSystem system;
  private final OrthantAlgebra algebra;
  private final Ceilings ceilings;

  /**
   * For each infected field, the fields that enter its linearisation with a positive coefficient.
   */
  private final Map<Integer, Set<Integer>> sources = new HashMap<>();

  /**
   * The fields whose formulas fall short of their linearisation wherever their sources are
   * positive.
   */
  private final Set<Integer> strict = new HashSet<>();

  private Sublinearity(Fields fields, Ceilings.Scope scope) {
    this.fields = fields;
    system = fields.system;
    algebra = fields.algebra;
    ceilings = new Ceilings(fields, scope);
  }

  static Result of(Fields fields, Ceilings.Scope scope) {
    return new Sublinearity(fields, scope).result();
  }

  private Result result() {
    int compartments = system.names().size();
    List<Integer> infected =
        IntStream.range(0, system.fields().size()).filter(system::isInfected).boxed().toList();
    Optional<Blame> blame =
        Stream.concat(
                infected.stream().filter(k -> k >= compartments),
                infected.stream().filter(k -> k < compartments))
            .flatMap(k -> blame(k).stream())
            .findFirst();
    if (blame.isPresent()) {
      return new Result(Degree.NONE, blame, ceilings.totals());
    }
    // An average counts if it leads to Θ through positive coefficients.
    Set<Integer> counted = new HashSet<>();
    infected.stream()
        .filter(k -> k < compartments)
        .forEach(
            k -> {
              counted.add(k);
              counted.addAll(sourcesOf(k));
            });
    for (int k = system.fields().size() - 1; k >= compartments; k--) {
      if (counted.contains(k)) {
        counted.addAll(sourcesOf(k));
      }
    }
    return new Result(
        Collections.disjoint(counted, strict) ? Degree.WEAK : Degree.STRICT,
        blame,
        ceilings.totals());
  }

  private Set<Integer> sourcesOf(int field) {
    return sources.getOrDefault(field, Set.of());
  }

  /** Empty if the field is at most its linearisation. */
  private Optional<Blame> blame(int k) {
    Expr formula = system.formula(k);
    int compartments = system.names().size();
    Set<Integer> own = new HashSet<>(k < compartments ? Set.of(k) : Set.of());
    for (int j :
        fields.system.named(formula).stream()
            .mapToInt(Integer::intValue)
            .filter(j -> j != k && system.isInfected(j))
            .toArray()) {
      Sign slope = algebra.sign(Ahead.of(fields).slope(formula, j));
      if (!slope.has(1)) {
        return Optional.of(new Blame(k, formula));
      }
      if (slope.hasStrictly(1) && (j < compartments || !sourcesOf(j).isEmpty())) {
        own.add(j);
      }
    }
    sources.put(k, own);
    Set<Integer> numbers = Set.copyOf(Lists.map(List.copyOf(own), fields::number));
    List<Expr> summands = Folding.summands(formula);
    for (List<Expr> parts : List.of(summands, List.of(formula))) {
      List<Fraction> deficits =
          parts.stream()
              .map(this::deficit)
              .takeWhile(Optional::isPresent)
              .flatMap(Optional::stream)
              .toList();
      if (deficits.size() == parts.size()) {
        if (deficits.stream()
            .anyMatch(
                d ->
                    algebra.hasBoundedVariables(d)
                        && algebra.hasPositiveTerm(d, numbers::contains))) {
          strict.add(k);
        }
        return Optional.empty();
      }
    }
    return summands.stream()
        .filter(part -> deficit(part).isEmpty())
        .findFirst()
        .map(part -> new Blame(k, part));
  }

  /**
   * The linearisation less the formula at the ceilings, if that is not negative and the ceilings
   * are the worst case. Or else with a total at its constant value, or anywhere below the ceilings.
   */
  private Optional<Fraction> deficit(Expr part) {
    Fraction top = fields.of(part, ceilings::atTop);
    return Optional.of(linear(part, fields::variable).sub(top))
        .filter(
            d ->
                algebra.nonNegative(d)
                    && algebra.nonNegative(top.sub(fields.of(part, ceilings::within))))
        .or(
            () ->
                Stream.concat(ceilings.pinned().stream(), Stream.of(ceilings::within))
                    .map(state -> linear(part, state).sub(fields.of(part, state)))
                    .filter(algebra::nonNegative)
                    .findFirst());
  }

  private Fraction linear(Expr part, IntFunction<Fraction> state) {
    return fields.system.named(part).stream()
        .mapToInt(Integer::intValue)
        .filter(system::isInfected)
        .mapToObj(j -> Ahead.of(fields).slope(part, j).mul(state.apply(j)))
        .reduce(algebra.of(0), Fraction::add);
  }
}
