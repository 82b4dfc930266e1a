package org.wavecert.theories.signs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.formula.Rewriting;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.ReactionSystem.Average;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.structure.Blame;
import org.wavecert.checks.structure.Fields;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.theories.kink.KinkedAlgebra;
import org.wavecert.theories.orthant.Sizes;

/** Which compartments are bounded in a wave of the capped system, whatever the cap. */
@Lemma("all-speeds#bounds")
final class MassBalance {
  /** Why a compartment is bounded. */
  enum Rule {
    CEILING,
    SELF_LIMITATION,
    FLOW,
    FINITE_INFLOW
  }

  record Result(Map<Integer, Rule> rules, Optional<Blame> blame) {}

  /** With the terms of the formula of which it is a translate, if it is one. */
  private record Summand(
      Expr formula, Optional<List<FlowTerm>> terms, Optional<List<FlowTerm>> unshifted) {}

  private final Fields fields;
  private final OrthantAlgebra algebra;
  private final List<Expr> formulas;
  private final List<List<Summand>> summands;
  private final Map<Integer, Rule> bounded = new TreeMap<>();

  private MassBalance(Fields fields) {
    this.fields = fields;
    algebra = fields.algebra;
    formulas =
        Lists.tabulate(
            fields.system.fields().size(),
            k ->
                k < fields.system.names().size()
                    ? Dispersal.of(fields, k).rest()
                    : fields.system.formula(k));
    summands = Lists.map(formulas, f -> Lists.map(Folding.summands(f), this::summand));
  }

  static Result of(Fields fields) {
    Result first = new MassBalance(fields).apply();
    return first.blame().isPresent() && ((KinkedAlgebra) fields.algebra).saturate()
        ? new MassBalance(fields).apply()
        : first;
  }

  private Summand summand(Expr formula) {
    ReactionSystem system = fields.system;
    List<Average> averages =
        fields.system.named(formula).stream()
            .mapToInt(Integer::intValue)
            .filter(k -> k >= fields.system.names().size())
            .mapToObj(k -> system.averages().get(k - fields.system.names().size()))
            .toList();
    boolean translate =
        averages.size() == fields.system.named(formula).stream().mapToInt(Integer::intValue).count()
            && averages.stream().map(Average::kernel).distinct().count() == 1
            && List.of(Shape.POINT, Shape.SHIFT).contains(averages.get(0).kernel().space().shape())
            && averages.get(0).kernel().time().shape() == Shape.FIXED;
    Map<String, Expr> arguments = new HashMap<>();
    averages.forEach(a -> arguments.put(a.name(), a.argument()));
    return new Summand(
        formula,
        FlowTerm.of(algebra, fields.of(formula)),
        translate
            ? FlowTerm.of(algebra, fields.of(Rewriting.replace(formula, arguments)))
            : Optional.empty());
  }

  private Result apply() {
    new Ceilings(fields, Ceilings.Scope.WAVES).bounded().forEach(k -> bounded.put(k, Rule.CEILING));
    for (int before = -1; before < bounded.size() && unbounded().findAny().isPresent(); ) {
      before = bounded.size();
      Mass constants = new Mass(true);
      IntStream.range(fields.system.names().size(), formulas.size())
          .filter(k -> !bounded.containsKey(k) && constants.covers(k))
          .forEach(k -> bounded.put(k, Rule.FLOW));
      new Mass(true)
          .spread().fieldsWithMass.stream()
              .filter(k -> k < fields.system.names().size())
              .forEach(k -> bounded.putIfAbsent(k, Rule.FLOW));
      if (before == bounded.size()) {
        unbounded().filter(this::limitsItself).forEach(k -> bounded.put(k, Rule.SELF_LIMITATION));
      }
      if (before == bounded.size()) {
        Mass finite = new Mass(false).spread();
        unbounded()
            .filter(k -> !fields.system.isInfected(k) && finite.covers(k))
            .forEach(k -> bounded.put(k, Rule.FINITE_INFLOW));
      }
    }
    Optional<Blame> blame = unbounded().mapToObj(this::blame).findFirst();
    bounded.keySet().removeIf(k -> k >= fields.system.names().size());
    return new Result(bounded, blame);
  }

  private IntStream unbounded() {
    return IntStream.range(0, fields.system.names().size()).filter(k -> !bounded.containsKey(k));
  }

  /** A gain that nothing accounts for, or else the whole reaction, which then lacks a loss. */
  private Blame blame(int k) {
    Mass local = new Mass(true).spread();
    return new Blame(
        k,
        summands.get(k).stream()
            .filter(s -> !local.covers(s))
            .map(Summand::formula)
            .findFirst()
            .orElse(formulas.get(k)));
  }

  private boolean isBounded(int variable) {
    return bounded.containsKey(fields.field(variable));
  }

  /** Once the compartment is large, each gain of f + 1 is a small part of a loss. */
  private boolean limitsItself(int k) {
    Integer x = fields.number(k);
    UnaryOperator<List<Integer>> others =
        monomial -> monomial.stream().filter(v -> !v.equals(x)).toList();
    BiPredicate<FlowTerm, FlowTerm> outgrows =
        (loss, gain) ->
            Collections.frequency(loss.monomial(), x) > Collections.frequency(gain.monomial(), x)
                && FlowTerm.quotient(others.apply(gain.monomial()), others.apply(loss.monomial()))
                    .filter(rest -> rest.stream().allMatch(this::isBounded))
                    .isPresent();
    return FlowTerm.of(algebra, fields.of(formulas.get(k)).add(algebra.of(1)))
        .filter(
            terms ->
                terms.stream()
                    .filter(FlowTerm::isGain)
                    .allMatch(
                        gain ->
                            terms.stream()
                                .anyMatch(loss -> loss.isLoss() && outgrows.test(loss, gain))))
        .isPresent();
  }

  /** What is known to have local mass, or else finite mass. */
  private final class Mass {
    private final boolean local;
    private final List<Fraction> known = new ArrayList<>();
    private final Set<Fraction> covered = new HashSet<>();
    private final Set<Integer> fieldsWithMass = new TreeSet<>();

    Mass(boolean local) {
      this.local = local;
      known.addAll(local ? List.of(algebra.of(1)) : List.of());
    }

    Mass spread() {
      Set<Integer> spent = new HashSet<>();
      for (int before = -1; before < spent.size() + fieldsWithMass.size(); ) {
        before = spent.size() + fieldsWithMass.size();
        for (int k = 0; k < fields.system.names().size(); k++) {
          if (bounded.containsKey(k) && !spent.contains(k) && covers(k)) {
            spent.add(k);
            // A translate bounds a summand as a whole, which says nothing of its losses.
            summands
                .get(k)
                .forEach(s -> s.terms().filter(this::coversGains).ifPresent(this::addLosses));
          }
        }
        IntStream.range(0, fields.system.fields().size())
            .filter(k -> !fieldsWithMass.contains(k))
            .forEach(this::addLinearSet);
      }
      return this;
    }

    private void addLosses(List<FlowTerm> terms) {
      List<Fraction> losses = terms.stream().filter(FlowTerm::isLoss).map(FlowTerm::shape).toList();
      covered.addAll(losses);
      losses.stream().reduce(Fraction::add).ifPresent(known::add);
    }

    boolean covers(int field) {
      return summands.get(field).stream().allMatch(this::covers);
    }

    boolean covers(Summand s) {
      return Stream.of(s.terms(), s.unshifted())
          .flatMap(Optional::stream)
          .anyMatch(this::coversGains);
    }

    private boolean coversGains(List<FlowTerm> terms) {
      return terms.stream().filter(FlowTerm::isGain).allMatch(this::covers);
    }

    private boolean covers(FlowTerm gain) {
      Fraction shape = gain.shape();
      return covered.contains(shape)
          || (known.stream()
                  .anyMatch(
                      other ->
                          Sizes.isBoundedAbove(
                              algebra, ratio(shape, other), MassBalance.this::isBounded))
              && covered.add(shape));
    }

    private Fraction ratio(Fraction a, Fraction b) {
      return a.denominator().equals(b.denominator())
          ? algebra.of(a.numerator()).div(algebra.of(b.numerator()))
          : a.div(b);
    }

    /** The field, with all whose linear terms feed it, if their matrix lets none of them grow. */
    private void addLinearSet(int start) {
      List<Integer> set = new ArrayList<>(List.of(start));
      Map<Integer, Map<Integer, Fraction>> rows = new LinkedHashMap<>();
      for (int next = 0; next < set.size(); next++) {
        int k = set.get(next);
        Optional<Map<Integer, Fraction>> row = row(k);
        if (row.isEmpty()) {
          return;
        }
        row.get().keySet().stream().filter(j -> !set.contains(j)).forEach(set::add);
        boolean superlinear =
            k < fields.system.names().size()
                && summands.get(k).stream()
                    .flatMap(s -> s.terms().orElse(List.of()).stream())
                    .anyMatch(term -> term.isLoss() && term.powerOf(fields.number(k)) > 1);
        if (!(local && superlinear)) {
          rows.put(k, row.get());
        }
      }
      if (isStable(rows)) {
        set.stream().filter(fieldsWithMass::add).forEach(k -> known.add(fields.variable(k)));
      }
    }

    /** A field's row of T. Empty if some gain is neither covered nor linear. */
    private Optional<Map<Integer, Fraction>> row(int k) {
      Map<Integer, Fraction> row =
          new LinkedHashMap<>(Map.of(k, algebra.of(k < fields.system.names().size() ? 0 : -1)));
      for (Summand s : summands.get(k)) {
        boolean whole = covers(s);
        if (s.terms().isEmpty() && !whole) {
          return Optional.empty();
        }
        for (FlowTerm term : s.terms().orElse(List.of())) {
          int j =
              term.monomial().size() == 1 && term.shape().denominator().isEmpty()
                  ? fields.field(term.monomial().get(0))
                  : -1;
          if (j == k) {
            row.merge(k, term.coefficient(), Fraction::add);
          } else if (!whole && term.isGain() && !covers(term)) {
            if (j < 0 || !term.sign().has(1)) {
              return Optional.empty();
            }
            row.merge(j, term.coefficient(), Fraction::add);
          }
        }
      }
      return Optional.of(row);
    }

    /**
     * Whether every pivot of Gaussian elimination is negative, so that −T is a nonsingular
     * M-matrix.
     */
    private boolean isStable(Map<Integer, Map<Integer, Fraction>> rows) {
      for (Integer k : List.copyOf(rows.keySet())) {
        Map<Integer, Fraction> own = Objects.requireNonNull(rows.remove(k));
        Fraction pivot = Objects.requireNonNull(own.remove(k));
        if (!algebra.sign(pivot).hasStrictly(-1)) {
          return false;
        }
        for (Map<Integer, Fraction> row : rows.values()) {
          Optional.ofNullable(row.remove(k))
              .ifPresent(
                  entry ->
                      own.forEach(
                          (j, x) -> row.merge(j, entry.mul(x).div(pivot).neg(), Fraction::add)));
        }
      }
      return true;
    }
  }
}
