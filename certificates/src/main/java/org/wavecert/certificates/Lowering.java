package org.wavecert.certificates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wavecert.certificates.ReactionSystem.Average;
import org.wavecert.certificates.ReactionSystem.Marking;
import org.wavecert.certificates.ReactionSystem.Species;

/** Turns equations, whose names and calls are known to be right, into a {@link ReactionSystem}. */
final class Lowering extends Rewriting {
  private final Equations equations;
  private final Map<List<Object>, Average> averages = new LinkedHashMap<>();

  /** 0 for each infected field. */
  private final Map<String, Expr> healthy = new HashMap<>();

  private Lowering(Equations equations) {
    this.equations = equations;
    equations.infected().forEach(name -> healthy.put(name, Expr.ZERO));
  }

  /** With {@code choose}, new infections are chosen if the infected equations mark none. */
  static ReactionSystem of(Equations equations, boolean choose) {
    return new Lowering(equations).lower(choose);
  }

  private ReactionSystem lower(boolean choose) {
    Rewriting inlining = equations.inlining();
    Map<String, Species> compartments = new LinkedHashMap<>();
    Map<String, Expr> reactions = new HashMap<>();
    equations
        .rates()
        .forEach(
            (name, rate) -> {
              String key = "equations." + name;
              Transport parts =
                  Transport.of(name, inlining.of(rate), equations.rates().keySet(), key);
              Expr reaction = of(parts.reaction());
              boolean infected = equations.infected().contains(name);
              if (infected && choose && !vanishes(reaction)) {
                throw new InvalidModel(
                    key,
                    name
                        + " is listed as infected, but its equation does not vanish when the infected are all 0, so it is not 0 ahead of a front. Each of its terms needs an infected factor");
              }
              reactions.put(name, parts.reaction());
              compartments.put(
                  name,
                  new Species(
                      name,
                      parts.diffusion(),
                      facing(parts.drift()),
                      reaction,
                      infected,
                      equations.ahead().getOrDefault(name, Expr.ZERO)));
            });
    List<Expr> rows =
        Lists.map(equations.infected(), name -> Objects.requireNonNull(reactions.get(name)));
    List<Expr> chosen = new ArrayList<>();
    Marking marking = Marking.GIVEN;
    if (choose && rows.stream().noneMatch(Lowering::marks)) {
      rows.replaceAll(row -> mark(row, chosen));
      marking = chosen.isEmpty() ? Marking.NONE : Marking.CHOSEN;
    }
    return new ReactionSystem(
        List.copyOf(compartments.values()),
        List.copyOf(averages.values()),
        Lists.map(equations.infected(), name -> Objects.requireNonNull(compartments.get(name))),
        new LinearTerms(rows, equations.infected(), this::kernel),
        marking,
        chosen);
  }

  private boolean vanishes(Expr formula) {
    return Folding.substitute(formula, healthy).isZero();
  }

  private Expr facing(Expr length) {
    return equations.rightward() ? Folding.apply(Expr.Fn.NEG, length) : length;
  }

  @Override
  public Expr call(Expr.Call node) {
    Expr argument = of(node.operands().get(0));
    if (Operator.NEW.isAt(node) || kernel(node).equals(Kernel.NONE)) {
      return argument;
    }
    List<Object> key = List.of(kernel(node), argument);
    Average average = averages.get(key);
    if (average == null) {
      average =
          new Average("#" + (averages.size() + 1), kernel(node), argument, vanishes(argument));
      averages.put(key, average);
      // While the infected are 0 everywhere, only an average of that kind is known.
      if (average.infected()) {
        healthy.put(average.name(), Expr.ZERO);
      }
    }
    return Expr.name(average.name());
  }

  private Kernel<Expr> kernel(Expr.Call node) {
    if (Operator.DELAY.isAt(node)) {
      return Kernel.delay(node.operands().get(1));
    }
    return Operator.SHIFT.isAt(node)
        ? Kernel.shift(facing(node.operands().get(1)))
        : Objects.requireNonNull(equations.kernels().get(node.function()), node.function());
  }

  private static boolean marks(Expr formula) {
    return Operator.NEW.isAt(formula) || formula.operands().stream().anyMatch(Lowering::marks);
  }

  /** Marks the summands that are added, and that name a compartment which is not infected. */
  private Expr mark(Expr reaction, List<Expr> chosen) {
    Expr sum = Expr.ZERO;
    for (Expr summand : Folding.summands(reaction)) {
      boolean fresh =
          !isSubtracted(summand)
              && summand.names().stream()
                  .anyMatch(
                      name ->
                          equations.rates().containsKey(name)
                              && !equations.infected().contains(name));
      if (fresh) {
        chosen.add(summand);
      }
      sum = Folding.plus(sum, fresh ? Operator.NEW.of(summand) : summand);
    }
    return sum;
  }

  private static boolean isSubtracted(Expr product) {
    if (product instanceof Expr.Binary b && (b.op() == Expr.Op.MUL || b.op() == Expr.Op.DIV)) {
      return isSubtracted(b.left()) != isSubtracted(b.right());
    }
    if (product instanceof Expr.Unary u) {
      return u.fn() == Expr.Fn.NEG && !isSubtracted(u.argument());
    }
    return product instanceof Expr.Num n && n.value().signum() < 0;
  }
}
