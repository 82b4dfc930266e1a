package org.wavecert.checks;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Model;

/**
 * Typed equations in plain doubles, evaluated as they were typed: nothing is lowered or folded. It
 * knows delays and shifts, and no other kernel.
 *
 * @param fresh multiplies the terms that are marked as new
 */
record FloatEquations(Model model, double c, double fresh) {
  /** What a name that is no parameter stands for at a ξ. */
  interface Names extends BiFunction<String, Double, Jet> {}

  List<String> names() {
    return List.copyOf(model.formulation().equations().rates().keySet());
  }

  /** The right side of a compartment's equation less cU′, which is 0 along a wave. */
  double residual(String name, Names profile, double xi) {
    return at(model.formulation().equations().rates().get(name), profile, xi).v()
        - c * profile.apply(name, xi).d();
  }

  /** At a constant state. */
  double rate(String name, ToDoubleFunction<String> state) {
    return residual(name, (other, xi) -> Jet.of(state.applyAsDouble(other)), 0);
  }

  Jet at(Expr f, Names names, double xi) {
    if (f instanceof Expr.Num n) {
      return Jet.of(n.value().doubleValue());
    }
    if (f instanceof Expr.Name n) {
      return model.parameters().get(n.name()) instanceof Parameter.Fixed p
          ? at(p.value(), names, xi)
          : names.apply(n.name(), xi);
    }
    if (f instanceof Expr.Call call) {
      return call(call, names, xi);
    }
    Jet x = at(f.operands().get(0), names, xi);
    if (f instanceof Expr.Unary u) {
      return switch (u.fn()) {
        case NEG -> x.times(Jet.of(-1));
        case EXP -> x.through(Math.exp(x.v()), Math.exp(x.v()), Math.exp(x.v()));
        case LOG -> x.through(Math.log(x.v()), 1 / x.v(), -1 / x.v() / x.v());
        case SQRT -> x.pow(0.5);
        case SINH, COSH, TANH, ABS, STEP -> throw new IllegalArgumentException(u.toString());
      };
    }
    Jet y = at(f.operands().get(1), names, xi);
    return switch (((Expr.Binary) f).op()) {
      case ADD -> x.plus(y);
      case SUB -> x.plus(y.times(Jet.of(-1)));
      case MUL -> x.times(y);
      case DIV -> x.times(y.pow(-1));
      case POW -> x.pow(y.v());
      case MIN -> x.v() < y.v() ? x : y;
      case MAX -> x.v() < y.v() ? y : x;
    };
  }

  private Jet call(Expr.Call call, Names names, double xi) {
    Expr first = call.operands().get(0);
    Expr last = call.operands().get(call.operands().size() - 1);
    int facing = model.formulation().equations().rightward() ? -1 : 1;
    return switch (call.function()) {
      case "dxx" -> Jet.of(at(first, names, xi).dd());
      case "dx" -> Jet.of(facing * at(first, names, xi).d());
      case "new" -> at(first, names, xi).times(Jet.of(fresh));
      case "delay" -> at(first, names, xi - c * at(last, names, xi).v());
      case "shift" -> at(first, names, xi + facing * at(last, names, xi).v());
      case "min", "max" -> {
        Jet x = at(first, names, xi);
        Jet y = at(last, names, xi);
        yield (x.v() < y.v()) == call.function().equals("min") ? x : y;
      }
      default -> throw new AssertionError("the oracle does not know " + call.function());
    };
  }
}
