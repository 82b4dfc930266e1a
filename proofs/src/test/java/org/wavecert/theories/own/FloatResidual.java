package org.wavecert.theories.own;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.Jet;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.OwnBarriers;
import org.wavecert.theories.statement.Quantities;

/** A residual in plain doubles, with its own derivatives and its own quadrature. */
record FloatResidual(Findings findings) {
  private static Jet jet(Expr f, Function<String, Jet> names) {
    List<Jet> x = Lists.map(f.operands(), operand -> jet(operand, names));
    if (f instanceof Expr.Call call) {
      return call.function().equals("max")
          ? Collections.max(x, Comparator.comparingDouble(Jet::v))
          : Collections.min(x, Comparator.comparingDouble(Jet::v));
    }
    if (f instanceof Expr.Unary u) {
      double v = x.get(0).v();
      return switch (u.fn()) {
        case NEG -> x.get(0).times(Jet.of(-1));
        case EXP -> x.get(0).through(Math.exp(v), Math.exp(v), Math.exp(v));
        case LOG ->
            x.get(0)
                .through(
                    u.argument() instanceof Expr.Binary b
                            && b.op() == Expr.Op.ADD
                            && b.left().isOne()
                        ? Math.log1p(jet(b.right(), names).v())
                        : Math.log(v),
                    1 / v,
                    -1 / v / v);
        case SQRT -> x.get(0).pow(0.5);
        case SINH, COSH, TANH, ABS, STEP -> throw new IllegalArgumentException(u.toString());
      };
    }
    if (f instanceof Expr.Binary b) {
      return switch (b.op()) {
        case ADD -> x.get(0).plus(x.get(1));
        case SUB -> x.get(0).plus(x.get(1).times(Jet.of(-1)));
        case MUL -> x.get(0).times(x.get(1));
        case DIV -> x.get(0).times(x.get(1).pow(-1));
        case POW -> x.get(0).pow(x.get(1).v());
        case MIN -> Collections.min(x, Comparator.comparingDouble(Jet::v));
        case MAX -> Collections.max(x, Comparator.comparingDouble(Jet::v));
      };
    }
    return f instanceof Expr.Num n
        ? Jet.of(n.value().doubleValue())
        : names.apply(((Expr.Name) f).name());
  }

  private double constant(Expr f) {
    return jet(
            f,
            name ->
                Jet.of(
                    findings
                        .quantity(Quantities.parse(name).orElseThrow())
                        .orElseThrow()
                        .toInterval()
                        .mid()))
        .v();
  }

  private double speed() {
    return findings
        .speed()
        .orElseThrow()
        .exact()
        .map(this::constant)
        .orElseGet(() -> constant(Expr.name("c_star")));
  }

  private ReactionSystem system() {
    return findings.model().system();
  }

  private Jet function(int k, int side, double xi) {
    OwnBarriers.Piece piece =
        Forms.ownBarriers(findings.model()).functions(side).get(system().names().get(k)).stream()
            .filter(p -> p.to().map(end -> xi <= constant(end)).orElse(true))
            .findFirst()
            .orElseThrow();
    return jet(
        piece.formula(),
        name -> name.equals("xi") ? new Jet(xi, 1, 0) : Jet.of(constant(Expr.name(name))));
  }

  private double field(int k, double xi, double[] shares) {
    int n = system().names().size();
    if (k < n) {
      return (1 - shares[k]) * function(k, -1, xi).v() + shares[k] * function(k, 1, xi).v();
    }
    Kernel<Double> kernel = system().averages().get(k - n).kernel().map(this::constant);
    double centre = xi - speed() * kernel.time().value(0);
    DoubleUnaryOperator g =
        y ->
            jet(
                    system().formula(k),
                    name -> Jet.of(field(system().place(name), centre - y, shares)))
                .v();
    Shape shape = kernel.space().shape();
    if (shape == Shape.POINT || shape == Shape.SHIFT) {
      return g.applyAsDouble(shape == Shape.POINT ? 0 : -kernel.space().value(0));
    }
    double width = kernel.space().value(0);
    double reach = shape == Shape.UNIFORM ? width : 8 * Math.sqrt(width);
    double sum = 0;
    double mass = 0;
    for (int i = 0; i <= 60; i++) {
      double y = reach * (i / 30.0 - 1);
      double weight =
          shape == Shape.GAUSSIAN
              ? Math.exp(-y * y / 2 / width)
              : i % 60 == 0 ? 1 : 2 + 2 * (i % 2);
      sum += weight * g.applyAsDouble(y);
      mass += weight;
    }
    return sum / mass;
  }

  /** Signed so that it has to be ≥ 0, and over the size of the functions and their derivatives. */
  double margin(int k, int side, double xi, double[] shares) {
    Jet u = function(k, side, xi);
    ReactionSystem.Species c = system().compartments().get(k);
    double reaction =
        jet(
                c.reaction(),
                name ->
                    Jet.of(name.equals(c.name()) ? u.v() : field(system().place(name), xi, shares)))
            .v();
    double residual =
        constant(c.diffusion()) * u.dd() - (speed() - constant(c.drift())) * u.d() + reaction;
    return -side
        * residual
        / (Math.abs(u.dd()) + Math.abs(u.d()) + Math.abs(function(k, 1, xi).v()) + Math.abs(u.v()));
  }

  /** The lesser of the lower function and the gap. */
  double room(int k, double xi) {
    return Math.min(function(k, -1, xi).v(), function(k, 1, xi).v() - function(k, -1, xi).v());
  }
}
