package org.wavecert.reports.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.LinearTerms.Term;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.ReactionSystem.Species;
import org.wavecert.certificates.model.Shape;
import org.wavecert.reports.Block;
import org.wavecert.reports.Text;
import org.wavecert.reports.latex.Lettering;
import org.wavecert.reports.latex.Tex;
import org.wavecert.theories.ahead.SolvedState;
import org.wavecert.theories.findings.Findings;

/** Θ written out for the model at hand. */
final class LinearSection {
  private static final int MOST_ROWS = 8;
  private static final Expr LAMBDA = Expr.name("@lambda");
  private static final Expr SPEED = Expr.name("@c");

  private LinearSection() {}

  static List<Block> of(Findings findings) {
    Model model = findings.model();
    ReactionSystem system = model.system();
    List<Block> blocks = new ArrayList<>();
    List<Text> infected = Lists.map(system.infected(), c -> Text.math(Tex.name(c.name())));
    blocks.add(
        Block.paragraph(
            Lettering.sentence(
                "Near the state ahead, try $\\eta\\,e^{\\lambda\\xi}$ for %s. The equations become $\\Theta(\\lambda,c)\\,\\eta = 0$%s",
                model),
            infected.size() > MOST_ROWS ? Text.of("the infected") : Text.series(infected),
            infected.size() > MOST_ROWS ? "." : ", with"));
    if (infected.size() <= MOST_ROWS) {
      blocks.add(new Block.Formulas(entries(model)));
    }
    blocks.add(
        Block.paragraph(
            Lettering.sentence(
                "$\\sigma(\\lambda,c)$ is the largest real eigenvalue of $\\Theta$.%s", model),
            !findings.thresholds().growth().linear().definesR0()
                ? Text.EMPTY
                : Text.of(
                    Lettering.sentence(
                        " With the new infections as $N$, $\\rho(\\lambda,c)$ is the spectral radius of $(N - \\Theta)^{-1} N$, and $\\sigma$ has the sign of $\\rho - 1$.",
                        model))));
    return blocks;
  }

  /** Each entry that is not 0, as a line of TeX. */
  static List<String> entries(Model model) {
    ReactionSystem system = model.system();
    Map<String, Expr> ahead = new HashMap<>();
    List<Integer> solved = SolvedState.of(model).solved();
    system.compartments().stream()
        .filter(c -> !solved.contains(system.place(c.name())))
        .forEach(c -> ahead.put(c.name(), c.ahead()));
    int n = system.infected().size();
    List<String> lines = new ArrayList<>();
    for (int k = 0; k < n * n; k++) {
      Species own = system.infected().get(k / n);
      Expr sum =
          k / n != k % n
              ? Expr.ZERO
              : add(
                  Folding.minus(
                      Folding.times(own.diffusion(), LAMBDA.pow(Expr.of(2))), SPEED.mul(LAMBDA)),
                  own.drift(),
                  LAMBDA);
      for (Term term : system.linear().terms()) {
        if (term.row() == k / n && term.column() == k % n) {
          Expr transform =
              system.linear().chains().get(term.chain()).stream()
                  .map(LinearSection::transform)
                  .reduce(Expr.ONE, Folding::times);
          sum = add(sum, system.substitute(term.coefficient(), ahead), transform);
        }
      }
      if (!sum.isZero()) {
        String place =
            n == 1
                ? ""
                : "_{"
                    + Tex.name(own.name())
                    + ","
                    + Tex.name(system.infected().get(k % n).name())
                    + "}";
        lines.add("\\Theta" + place + " = " + Tex.formula(sum, name -> symbol(name, system)));
      }
    }
    return lines;
  }

  private static String symbol(String name, ReactionSystem system) {
    if (name.startsWith("@")) {
      return Tex.letters(name.substring(1));
    }

    return system.place(name) >= 0 ? "{" + Tex.name(name) + "}^0" : Tex.name(name);
  }

  private static Expr add(Expr sum, Expr coefficient, Expr factor) {
    if (coefficient instanceof Expr.Unary u && u.fn() == Expr.Fn.NEG) {
      return Folding.minus(sum, Folding.times(u.argument(), factor));
    }
    if (coefficient instanceof Expr.Num n && n.value().signum() < 0) {
      return Folding.minus(sum, Folding.times(Expr.of(n.value().negate()), factor));
    }
    return factor.isOne() && Folding.summands(coefficient).size() > 1
        ? Folding.summands(coefficient).stream().reduce(sum, (a, b) -> add(a, b, factor))
        : Folding.plus(sum, Folding.times(coefficient, factor));
  }

  private static Expr transform(Kernel<Expr> kernel) {
    Expr rate = SPEED.mul(LAMBDA);
    Expr heat =
        kernel.space().shape() == Shape.HEAT
            ? Folding.times(kernel.space().value(0), LAMBDA.pow(Expr.of(2)))
            : Expr.ZERO;
    return Folding.times(
        transform(kernel.space(), LAMBDA), transform(kernel.time(), Folding.minus(rate, heat)));
  }

  private static Expr transform(Law<Expr> law, Expr s) {
    Expr a = law.values().isEmpty() ? Expr.ZERO : law.value(0);
    Expr as = Folding.times(a, s);
    Expr two = Expr.of(2);
    return switch (law.shape()) {
      case POINT, HEAT -> Expr.ONE;
      case GAUSSIAN -> Folding.times(a, s.pow(two)).div(two).exp();
      case UNIFORM -> as.exp().sub(as.neg().exp()).div(two.mul(as));
      case TRIANGLE -> as.exp().add(as.neg().exp()).sub(two).div(as.pow(two));
      case LAPLACE -> Expr.ONE.div(Expr.ONE.sub(as.pow(two)));
      case SHIFT -> add(Expr.ZERO, a, s).exp();
      case FIXED -> a.isZero() ? Expr.ONE : as.neg().exp();
      case SPAN ->
          Folding.apply(Expr.Fn.EXP, Folding.minus(Expr.ZERO, as))
              .sub(law.value(1).mul(s).neg().exp())
              .div(Folding.minus(law.value(1), a).mul(s));
      case GAMMA -> Expr.ONE.add(Folding.times(law.value(1), s).div(a)).pow(a.neg());
    };
  }
}
