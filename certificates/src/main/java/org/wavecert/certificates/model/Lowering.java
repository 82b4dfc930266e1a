package org.wavecert.certificates.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Coincidences;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.formula.Operator;
import org.wavecert.certificates.formula.Rewriting;
import org.wavecert.certificates.model.ReactionSystem.Average;
import org.wavecert.certificates.model.ReactionSystem.Marking;
import org.wavecert.certificates.model.ReactionSystem.Species;

/** Turns equations, whose names and calls are known to be right, into a {@link ReactionSystem}. */
final class Lowering extends Rewriting {
  private final Equations equations;
  private final Map<List<Object>, Average> averages = new LinkedHashMap<>();

  /** 0 for each infected field. */
  private final Map<String, Expr> healthy = new HashMap<>();

  private final Specialisation special;
  private final Coincidences facts;

  private final boolean typed;

  private Lowering(Equations equations, boolean typed, Set<String> parameters, Coincidences facts) {
    this.equations = equations;
    this.typed = typed;

    this.facts = facts;
    special = new Specialisation(facts, parameters, typed, this::typedKernel);
    equations.infected().forEach(name -> healthy.put(name, Expr.ZERO));
  }

  /** If {@code typed} equations mark no new infections, some are chosen. */
  static ReactionSystem of(
      Equations equations, boolean typed, Set<String> parameters, Coincidences facts) {
    return new Lowering(equations, typed, parameters, facts).lower();
  }

  private ReactionSystem lower() {
    Rewriting inlining = equations.inlining();
    Map<String, Species> compartments = new LinkedHashMap<>();
    Map<String, Expr> reactions = new HashMap<>();
    equations
        .rates()
        .forEach(
            (name, rate) -> {
              Transport parts =
                  Transport.of(
                      name, inlining.of(rate), equations.rates().keySet(), "equations." + name);
              reactions.put(name, parts.reaction());
              compartments.put(name, species(name, parts));
            });
    // The marks are read as typed, so that R0 means one thing for all values of the parameters.
    List<Expr> rows =
        Lists.map(equations.infected(), name -> Objects.requireNonNull(reactions.get(name)));
    List<Expr> chosen = new ArrayList<>();
    Marking marking = Marking.GIVEN;
    if (typed && rows.stream().noneMatch(Lowering::marks)) {
      rows.replaceAll(row -> mark(row, chosen));
      marking = chosen.isEmpty() ? Marking.NONE : Marking.CHOSEN;
    }
    rows.replaceAll(special::whole);
    return new ReactionSystem(
        List.copyOf(compartments.values()),
        List.copyOf(averages.values()),
        Lists.map(equations.infected(), name -> Objects.requireNonNull(compartments.get(name))),
        new LinearTerms(rows, equations.infected(), special::kernel, special.positiveConstants()),
        marking,
        chosen,
        special.positiveConstants());
  }

  private Species species(String name, Transport parts) {
    Expr reaction = of(special.whole(parts.reaction()));
    boolean infected = equations.infected().contains(name);
    if (infected && typed && !vanishes(reaction)) {
      throw new InvalidModel(
          "equations." + name,
          name
              + " is listed as infected, but its equation "
              + (persists(reaction) ? "does not" : "is not shown to")
              + " vanish when the infected are all 0, as it must ahead of a front. Give each of its terms an infected factor");
    }
    return new Species(
        name,
        special.whole(parts.diffusion()),
        facing(special.whole(parts.drift())),
        reaction,
        infected,
        special.whole(equations.ahead().getOrDefault(name, Expr.ZERO)));
  }

  private boolean vanishes(Expr formula) {
    // No compartment is negative, so min(S, I) vanishes with I.
    Map<String, Expr> state = new HashMap<>(healthy);
    equations
        .rates()
        .keySet()
        .forEach(name -> state.putIfAbsent(name, new Expr.Unary(Expr.Fn.ABS, Expr.name(name))));
    Expr rest = Folding.substitute(formula, state, special.positiveConstants());
    return rest.isZero() || (typed && special.whole(rest).isZero());
  }

  /**
   * Whether a reaction is proved not to be 0 where the compartments that are not infected are 1.
   */
  private boolean persists(Expr reaction) {
    Map<String, Expr> state = new HashMap<>(healthy);
    equations.rates().keySet().forEach(name -> state.putIfAbsent(name, Expr.ONE));
    averages.values().forEach(a -> state.put(a.name(), Rewriting.replace(a.argument(), state)));
    return facts.isNonZero(Rewriting.replace(reaction, state));
  }

  private Expr facing(Expr length) {
    return equations.rightward() ? Folding.apply(Expr.Fn.NEG, length) : length;
  }

  @Override
  public Expr call(Expr.Call node) {
    Expr argument = of(node.operands().get(0));
    if (Operator.NEW.isAt(node)) {
      return argument;
    }
    Kernel<Expr> kernel = special.kernel(node);
    List<Object> key = List.of(kernel, argument);
    Average average = averages.get(key);
    if (average == null) {
      average = new Average("#" + (averages.size() + 1), kernel, argument, vanishes(argument));
      averages.put(key, average);
      // While the infected are 0 everywhere, only an average of that kind is known.
      if (average.infected()) {
        healthy.put(average.name(), Expr.ZERO);
      }
    }
    return Expr.name(average.name());
  }

  private Kernel<Expr> typedKernel(Expr.Call node) {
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
