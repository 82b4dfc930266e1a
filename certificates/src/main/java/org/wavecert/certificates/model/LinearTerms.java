package org.wavecert.certificates.model;

import static org.wavecert.certificates.Lists.concat;
import static org.wavecert.certificates.Lists.map;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Expr.Op;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.formula.Operator;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.certificates.formula.Walk;

/**
 * The infected equations' reactions, differentiated in the infected at the state ahead. A
 * coefficient is a formula in the parameters and in the other compartments, which stand for their
 * values ahead. The terms are right wherever the reactions are differentiable, which is for a check
 * to show.
 *
 * @param chains the kernels that a term's {@code chain} stands for, from the innermost on; chain 0
 *     is empty
 * @param coefficients one formula for each term
 */
public record LinearTerms(List<Term> terms, List<List<Kernel<Expr>>> chains, Tape coefficients) {
  /**
   * coefficient · (kernels ∗ infected compartment {@code column}), in the equation of {@code row}.
   */
  public record Term(int row, int column, Expr coefficient, int chain, boolean fresh) {}

  private record Path(int column, List<Kernel<Expr>> kernels, boolean fresh) {}

  /** A formula's value ahead, and its derivative along each path to an infected compartment. */
  private record Jet(Expr value, Map<Path, Expr> slopes) {}

  /** The reactions still have their calls. */
  static LinearTerms of(List<Expr> reactions, List<String> infected, Specialisation special) {
    Differentiation jets = new Differentiation(infected, special);
    List<Term> terms = new ArrayList<>();
    List<List<Kernel<Expr>>> chains = new ArrayList<>(List.of(List.of()));
    for (int row = 0; row < reactions.size(); row++) {
      for (Map.Entry<Path, Expr> slope : jets.of(reactions.get(row)).slopes.entrySet()) {
        Path path = slope.getKey();
        if (!chains.contains(path.kernels)) {
          chains.add(path.kernels);
        }
        terms.add(
            new Term(row, path.column, slope.getValue(), chains.indexOf(path.kernels), path.fresh));
      }
    }
    Tape coefficients = Tape.of(map(terms, Term::coefficient), List.of());
    return new LinearTerms(List.copyOf(terms), List.copyOf(chains), coefficients);
  }

  private static final class Differentiation extends Walk<Jet> {
    private final List<String> infected;
    private final Specialisation special;

    Differentiation(List<String> infected, Specialisation special) {
      this.infected = infected;
      this.special = special;
    }

    @Override
    public Jet leaf(Expr node) {
      int column = node instanceof Expr.Name n ? infected.indexOf(n.name()) : -1;
      return column < 0
          ? new Jet(node, Map.of())
          : new Jet(Expr.ZERO, Map.of(new Path(column, List.of(), false), Expr.ONE));
    }

    @Override
    public Jet unary(Expr.Unary node) {
      Jet a = of(node.argument());
      Expr.Unary ahead = new Expr.Unary(node.fn(), a.value);
      Map<Path, Expr> slopes = new LinkedHashMap<>(a.slopes);
      slopes.replaceAll((path, slope) -> Derivative.chain(ahead, slope));
      return new Jet(Folding.apply(node.fn(), a.value), slopes);
    }

    @Override
    public Jet binary(Expr.Binary node) {
      Jet a = of(node.left());
      Jet b = of(node.right());
      int taken =
          node.isKink() ? Folding.taken(node.op(), a.value, b.value, true, special.positive) : 0;
      if (taken != 0) {
        return taken < 0 ? a : b;
      }
      Expr value = Folding.apply(node, a.value, b.value, special.positive);
      Expr.Binary ahead = new Expr.Binary(node.op(), a.value, b.value);
      // The factors that are 0 ahead are folded first, so that a kernel behind one is no part of Θ.
      boolean steep = b.value instanceof Expr.Num n && n.value().compareTo(BigDecimal.ONE) > 0;
      boolean flat = node.op() == Op.POW && a.value.isZero() && steep;
      boolean numerator = node.op() == Op.DIV && value.isZero();
      Map<Path, Expr> slopes = new LinkedHashMap<>();
      for (Path path : concat(a.slopes.keySet(), b.slopes.keySet())) {
        Expr left = a.slopes.getOrDefault(path, Expr.ZERO);
        Expr right = numerator ? Expr.ZERO : b.slopes.getOrDefault(path, Expr.ZERO);
        slopes.put(path, flat ? Expr.ZERO : Derivative.chain(ahead, left, right));
      }
      slopes.values().removeIf(Expr::isZero);
      return new Jet(value, slopes);
    }

    @Override
    public Jet call(Expr.Call node) {
      Jet a = of(node.operands().get(0));
      boolean marks = Operator.NEW.isAt(node);
      Map<Path, Expr> slopes = new LinkedHashMap<>();
      for (Map.Entry<Path, Expr> slope : a.slopes.entrySet()) {
        Path path = slope.getKey();
        List<Kernel<Expr>> kernels =
            marks ? path.kernels : List.copyOf(concat(path.kernels, List.of(special.kernel(node))));
        slopes.merge(
            new Path(path.column, kernels, marks || path.fresh), slope.getValue(), Folding::plus);
      }
      return new Jet(a.value, slopes);
    }
  }
}
