package org.wavecert.theories.signs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.ReactionSystem.Species;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.algebra.Polynomial;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.structure.Fields;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.theories.orthant.Ahead;

/** The compartments that never rise above their values ahead, alone or as part of a total. */
@Lemma({"slow-waves#ceilings", "outbreak#outbreaks"})
final class Ceilings {
  /** What the ceilings have to hold for. */
  enum Scope {
    NONE,
    /** Outbreaks, and with a total only if its excess decays. */
    DECAYING,
    OUTBREAKS,
    WAVES
  }

  private final Fields fields;
  private final ReactionSystem system;
  private final OrthantAlgebra algebra;
  private final Scope scope;
  private final Set<Integer> capped = new HashSet<>();
  private final Set<Integer> bounded = new HashSet<>();
  private final List<List<Integer>> totals = new ArrayList<>();
  private final List<List<Integer>> pinned = new ArrayList<>();

  Ceilings(Fields fields, Scope scope) {
    this.fields = fields;
    this.scope = scope;
    system = fields.system;
    algebra = fields.algebra;
    for (boolean more = scope != Scope.NONE; more; ) {
      more = cap(List::of) || cap(this::withSources);
    }
    for (int k = 0; scope == Scope.WAVES && k < fields.system.names().size(); k++) {
      List<Integer> members = system.isInfected(k) ? List.of() : withSources(k);
      // A total bounds its other members, even if the first has a ceiling of its own.
      if (!members.isEmpty() && !staysBelow(members)) {
        staysBelowUnequally(members);
      } else if (!members.isEmpty() && staysAbove(members)) {
        pinned.add(members);
      }
    }
  }

  private boolean cap(IntFunction<List<Integer>> total) {
    int before = totals.size();
    for (int k = 0; k < fields.system.names().size(); k++) {
      List<Integer> members =
          system.isInfected(k) || capped.contains(k) ? List.of() : total.apply(k);
      if (!members.isEmpty() && (staysBelow(members) || staysBelowUnequally(members))) {
        totals.add(members);
        capped.add(k);
        capped.addAll(Dispersal.averagesOf(fields, k));
      }
    }
    return totals.size() > before;
  }

  /** The members of each total with a ceiling. It is the value ahead of the first. */
  List<List<Integer>> totals() {
    return totals;
  }

  /** The compartments that some total bounds. */
  Set<Integer> bounded() {
    return bounded;
  }

  boolean has(int field) {
    return capped.contains(field);
  }

  /** A field at any value that it can take. */
  Fraction within(int field) {
    return has(field) ? Ahead.of(fields).below(field) : fields.variable(field);
  }

  /** A field at its ceiling, if it has one. */
  Fraction atTop(int field) {
    return has(field) ? Ahead.of(fields).value(field) : fields.variable(field);
  }

  /**
   * With the compartments that are 0 ahead and flow into it, however indirectly; or nothing. Any
   * choice of those would be sound.
   */
  private List<Integer> withSources(int k) {
    List<Integer> members = new ArrayList<>(List.of(k));
    for (int next = 0; next < members.size() && !Ahead.of(fields).value(k).isZero(); next++) {
      for (Expr summand : Folding.summands(Dispersal.of(fields, members.get(next)).rest())) {
        if ((next == 0
                || fields.system.named(summand).stream()
                    .mapToInt(Integer::intValue)
                    .noneMatch(j -> j == k))
            && !algebra.nonNegative(fields.of(summand).neg())) {
          fields.system.named(summand).stream()
              .mapToInt(Integer::intValue)
              .filter(
                  j ->
                      j < fields.system.names().size()
                          && Ahead.of(fields).value(j).isZero()
                          && !members.contains(j))
              .forEach(members::add);
        }
      }
    }
    return members.size() > 1 ? members : List.of();
  }

  /** For each total that is constant in every wave, the fields at any values that keep it so. */
  List<IntFunction<Fraction>> pinned() {
    return Lists.map(pinned, members -> shares(members, algebra.of(0)));
  }

  /** The members as shares of the total's value ahead, of which a part is left over. */
  private IntFunction<Fraction> shares(List<Integer> members, Fraction left) {
    IntFunction<Fraction> share =
        j ->
            j == members.get(0)
                ? algebra.of(1)
                : algebra.variable(List.of("share", j), Sign.NON_NEGATIVE, false);
    Fraction unit =
        Ahead.of(fields)
            .value(members.get(0))
            .div(members.stream().map(share::apply).reduce(left, Fraction::add));
    return j -> members.contains(j) ? share.apply(j).mul(unit) : within(j);
  }

  private boolean staysAbove(List<Integer> members) {
    List<Dispersal> parts = Lists.map(members, j -> Dispersal.of(fields, j));
    Expr rest = parts.stream().map(Dispersal::rest).reduce(Expr::add).orElseThrow();
    return fields.sign(parts.get(0).velocity()).has(-1)
        && algebra.nonNegative(
            fields.of(rest, shares(members, algebra.variable("left", Sign.NON_NEGATIVE, false))));
  }

  /** The members move alike, and apart from that the total does not rise above its value ahead. */
  private boolean staysBelow(List<Integer> members) {
    int k = members.get(0);
    List<Dispersal> parts = Lists.map(members, j -> Dispersal.of(fields, j));
    if (!agree(members, Species::diffusion)
        || !agree(members, Species::drift)
        || !parts.stream().allMatch(part -> agree(part, parts.get(0)))) {
      return false;
    }
    Expr rest = parts.stream().map(Dispersal::rest).reduce(Expr::add).orElseThrow();
    Fraction first = Ahead.of(fields).value(k).add(Ahead.of(fields).excess(k)).sub(others(members));
    boolean returns = fields.sign(parts.get(0).velocity()).has(-1);
    // Where the walk may drift away from the state ahead, the excess has to decay.
    boolean decays = !returns || (scope == Scope.DECAYING && members.size() > 1);
    Fraction decay = decays ? Ahead.of(fields).slope(rest, k).div(algebra.of(-2)) : algebra.of(0);
    boolean holds =
        (!decays || algebra.sign(decay).hasStrictly(1))
            && falls(rest, members, first, decay.mul(Ahead.of(fields).excess(k)));
    bounded.addAll(holds ? members : List.of());
    return holds;
  }

  /**
   * With unequal diffusions the members that diffuse are bounded, and the fastest has its ceiling.
   */
  private boolean staysBelowUnequally(List<Integer> members) {
    int k = members.get(0);
    Species first = system.compartments().get(k);
    if (scope != Scope.WAVES
        || members.size() == 1
        || !agree(members, Species::drift)
        || !fields.sign(first.drift()).has(-1)
        || !members.stream().allMatch(j -> Dispersal.of(fields, j).rates().isEmpty())) {
      return false;
    }
    Expr sum = members.stream().map(system::formula).reduce(Expr::add).orElseThrow();
    Fraction turnover = Ahead.of(fields).slope(sum, k).neg();
    Fraction surplus = fields.variable(k).add(others(members)).sub(Ahead.of(fields).value(k));
    if (!algebra.sign(turnover).has(1)
        || !falls(sum, members, fields.variable(k), turnover.mul(surplus))) {
      return false;
    }
    IntFunction<Expr> diffusion = j -> system.compartments().get(j).diffusion();
    members.stream()
        .filter(j -> fields.sign(diffusion.apply(j)).hasStrictly(1))
        .forEach(bounded::add);
    return fields.sign(first.diffusion()).hasStrictly(1)
        && members.stream()
            .allMatch(j -> fields.sign(first.diffusion().sub(diffusion.apply(j))).has(1));
  }

  private Fraction others(List<Integer> members) {
    return members.stream().skip(1).map(fields::variable).reduce(algebra.of(0), Fraction::add);
  }

  /**
   * Whether a formula that is 0 ahead is at most minus the margin, with the first member at a given
   * value. Summands with one denominator are added first, since the flows between members cancel.
   */
  private boolean falls(Expr formula, List<Integer> members, Fraction first, Fraction margin) {
    IntFunction<Fraction> state =
        j -> j == members.get(0) ? first : members.contains(j) ? fields.variable(j) : within(j);
    List<Fraction> parts =
        Lists.map(
            Folding.summands(formula),
            part -> fields.of(part, Ahead.of(fields)::value).sub(fields.of(part, state)));
    parts.add(margin.neg());
    Map<Map<Polynomial, Integer>, Fraction> groups = new LinkedHashMap<>();
    parts.forEach(part -> groups.merge(part.denominator(), part, Fraction::add));
    return parts.stream().allMatch(algebra::nonNegative)
        || groups.values().stream().allMatch(algebra::nonNegative)
        || algebra.nonNegative(groups.values().stream().reduce(algebra.of(0), Fraction::add));
  }

  private boolean agree(List<Integer> members, Function<Species, Expr> constant) {
    List<Expr> values = Lists.map(members, j -> constant.apply(system.compartments().get(j)));
    return values.stream().allMatch(value -> fields.sign(value.sub(values.get(0))) == Sign.ZERO);
  }

  private boolean agree(Dispersal a, Dispersal b) {
    return a.rates().keySet().equals(b.rates().keySet())
        && a.rates().entrySet().stream()
            .allMatch(
                k ->
                    fields.sign(k.getValue().sub(b.rates().getOrDefault(k.getKey(), Expr.ZERO)))
                        == Sign.ZERO);
  }
}
