package org.wavecert.certificates.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Expr.Op;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.formula.Operator;
import org.wavecert.certificates.formula.Tape;

/**
 * The infected equations' reactions, differentiated in the infected at the state ahead. A
 * coefficient is a formula in the parameters and in the other compartments, which stand for their
 * values ahead. The terms are right wherever the reactions are differentiable, which is for a check
 * to show.
 */
public final class LinearTerms {
  /**
   * coefficient · (kernels ∗ infected compartment {@code column}), in the equation of {@code row}.
   */
  public record Term(int row, int column, Expr coefficient, int chain, boolean fresh) {}

  private record Path(int column, List<Kernel<Expr>> kernels, boolean fresh) {}

  /** A formula's value ahead, and its derivative along each path to an infected compartment. */
  private record Jet(Expr value, Map<Path, Expr> slopes) {}

  private final List<Term> terms = new ArrayList<>();
  private final List<List<Kernel<Expr>>> chains = new ArrayList<>(List.of(List.of()));
  private final Tape coefficients;

  /** The reactions still have their calls, whose kernels {@code kernelOf} gives. */
  LinearTerms(
      List<Expr> reactions,
      List<String> infected,
      Function<Expr.Call, Kernel<Expr>> kernelOf,
      Set<Expr> positiveConstants) {
    Differentiation differentiation = new Differentiation(infected, kernelOf, positiveConstants);
    for (int row = 0; row < reactions.size(); row++) {
      for (Map.Entry<Path, Expr> slope :
          differentiation.of(reactions.get(row)).slopes().entrySet()) {
        Path path = slope.getKey();
        if (!chains.contains(path.kernels())) {
          chains.add(path.kernels());
        }
        terms.add(
            new Term(
                row,
                path.column(),
                slope.getValue(),
                chains.indexOf(path.kernels()),
                path.fresh()));
      }
    }
    coefficients = new Tape(Lists.map(terms, Term::coefficient), List.of());
  }

  public List<Term> terms() {
    return Collections.unmodifiableList(terms);
  }

  /**
   * The kernels that a term's {@code chain} stands for, from the innermost on. Chain 0 is empty.
   */
  public List<List<Kernel<Expr>>> chains() {
    return Collections.unmodifiableList(chains);
  }

  /** One formula for each term. */
  public Tape coefficients() {
    return coefficients;
  }

  private static final class Differentiation implements Expr.Cases<Jet> {
    private final List<String> infected;
    private final Function<Expr.Call, Kernel<Expr>> kernelOf;
    private final IdentityHashMap<Expr, Jet> known = new IdentityHashMap<>();

    private final Set<Expr> positiveConstants;

    Differentiation(
        List<String> infected,
        Function<Expr.Call, Kernel<Expr>> kernelOf,
        Set<Expr> positiveConstants) {
      this.positiveConstants = positiveConstants;
      this.infected = infected;
      this.kernelOf = kernelOf;
    }

    Jet of(Expr formula) {
      Jet jet = known.get(formula);
      if (jet == null) {
        jet = formula.match(this);
        known.put(formula, jet);
      }
      return jet;
    }

    @Override
    public Jet number(Expr.Num node) {
      return new Jet(node, Map.of());
    }

    @Override
    public Jet name(Expr.Name node) {
      int column = infected.indexOf(node.name());
      return column < 0
          ? new Jet(node, Map.of())
          : new Jet(Expr.ZERO, Map.of(new Path(column, List.of(), false), Expr.ONE));
    }

    @Override
    public Jet pi(Expr.Pi node) {
      return new Jet(node, Map.of());
    }

    @Override
    public Jet unary(Expr.Unary node) {
      Jet a = of(node.argument());
      Expr.Unary ahead = new Expr.Unary(node.fn(), a.value());
      Map<Path, Expr> slopes = new LinkedHashMap<>();
      a.slopes().forEach((path, slope) -> slopes.put(path, Derivative.chain(ahead, slope)));
      return new Jet(Folding.apply(node.fn(), a.value()), slopes);
    }

    @Override
    public Jet binary(Expr.Binary node) {
      Jet a = of(node.left());
      Jet b = of(node.right());
      int taken =
          node.isKink()
              ? Folding.taken(node.op(), a.value(), b.value(), true, positiveConstants)
              : 0;
      if (taken != 0) {
        return taken < 0 ? a : b;
      }
      Expr value = Folding.apply(node, a.value(), b.value(), positiveConstants);
      Expr.Binary ahead = new Expr.Binary(node.op(), a.value(), b.value());
      // The factors that are 0 ahead are folded first, so that a kernel behind one is no part of Θ.
      boolean flat =
          node.op() == Op.POW
              && a.value().isZero()
              && b.value() instanceof Expr.Num n
              && n.value().compareTo(BigDecimal.ONE) > 0;
      boolean numerator = node.op() == Op.DIV && value.isZero();
      Map<Path, Expr> slopes = new LinkedHashMap<>();
      for (Path path :
          Stream.concat(a.slopes().keySet().stream(), b.slopes().keySet().stream()).toList()) {
        Expr left = a.slopes().getOrDefault(path, Expr.ZERO);
        Expr right = numerator ? Expr.ZERO : b.slopes().getOrDefault(path, Expr.ZERO);
        Expr slope = flat ? Expr.ZERO : Derivative.chain(ahead, left, right);
        if (!slope.isZero()) {
          slopes.put(path, slope);
        }
      }
      return new Jet(value, slopes);
    }

    @Override
    public Jet call(Expr.Call node) {
      Jet a = of(node.operands().get(0));
      boolean marks = Operator.NEW.isAt(node);
      Map<Path, Expr> slopes = new LinkedHashMap<>();
      a.slopes()
          .forEach(
              (path, slope) -> {
                List<Kernel<Expr>> kernels = new ArrayList<>(path.kernels());
                if (!marks) {
                  kernels.add(kernelOf.apply(node));
                }
                slopes.merge(
                    new Path(path.column(), List.copyOf(kernels), marks || path.fresh()),
                    slope,
                    Folding::plus);
              });
      return new Jet(a.value(), slopes);
    }
  }
}
