package org.wavecert.certificates.model;

import static org.wavecert.certificates.Lists.any;
import static org.wavecert.certificates.Lists.concat;
import static org.wavecert.certificates.Lists.filter;
import static org.wavecert.certificates.Lists.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.wavecert.certificates.formula.Coincidences;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.formula.Operator;
import org.wavecert.certificates.formula.Rewriting;
import org.wavecert.certificates.model.ReactionSystem.Average;
import org.wavecert.certificates.model.ReactionSystem.Marking;
import org.wavecert.certificates.model.ReactionSystem.Species;

/** Turns equations, whose names and calls are known to be right, into a {@link ReactionSystem}. */
public final class Lowering extends Rewriting {
  private final Equations equations;
  private final Map<List<Object>, Average> averages = new LinkedHashMap<>();

  /** 0 for each infected field. */
  private final Map<String, Expr> healthy = new HashMap<>();

  private final Specialisation special;
  private final Coincidences facts;

  private final boolean typed;

  private Lowering(Equations equations, boolean typed, Coincidences facts) {
    super(Map.of());
    this.equations = equations;
    this.typed = typed;
    this.facts = facts;
    special = new Specialisation(facts, typed, this::typedKernel);
    equations.infected().forEach(name -> healthy.put(name, Expr.ZERO));
  }

  /** If {@code typed} equations mark no new infections, some are chosen. */
  public static ReactionSystem of(Equations equations, boolean typed, Coincidences facts) {
    return new Lowering(equations, typed, facts).lower();
  }

  private ReactionSystem lower() {
    Rewriting inlining = equations.inlining();
    List<String> names = List.copyOf(equations.rates().keySet());
    List<Species> compartments = new ArrayList<>();
    List<Expr> reactions = new ArrayList<>();
    for (Map.Entry<String, Expr> rate : equations.rates().entrySet()) {
      Transport.Parts parts = new Transport(rate.getKey(), names).of(inlining.of(rate.getValue()));
      reactions.add(parts.reaction());
      compartments.add(species(rate.getKey(), parts));
    }
    // The marks are read as typed, so that R0 means one thing for all values of the parameters.
    List<Integer> infected = map(equations.infected(), names::indexOf);
    List<Expr> rows = map(infected, reactions::get);
    List<Expr> chosen = new ArrayList<>();
    Marking marking = Marking.GIVEN;
    if (typed && !any(rows, Lowering::marks)) {
      rows.replaceAll(row -> mark(row, chosen));
      marking = chosen.isEmpty() ? Marking.NONE : Marking.CHOSEN;
    }
    rows.replaceAll(special::whole);
    List<Average> kernels = List.copyOf(averages.values());
    List<String> fields = concat(names, map(kernels, Average::name));
    Map<String, Integer> places = new HashMap<>();
    fields.forEach(name -> places.put(name, places.size()));
    return new ReactionSystem(
        List.copyOf(compartments),
        kernels,
        List.copyOf(map(infected, compartments::get)),
        List.copyOf(fields),
        Collections.unmodifiableMap(places),
        LinearTerms.of(rows, equations.infected(), special),
        marking,
        List.copyOf(chosen),
        Set.copyOf(special.positive),
        new Derived());
  }

  private Species species(String name, Transport.Parts parts) {
    Expr reaction = of(special.whole(parts.reaction()));
    boolean infected = equations.infected().contains(name);
    if (infected && typed && !vanishes(reaction)) {
      throw new InvalidModel(
          "equations." + name,
          String.format(
              "%s is listed as infected, but its equation %s vanish when the infected are all 0, as it must ahead of a front. Give each of its terms an infected factor",
              name, persists(reaction) ? "does not" : "is not shown to"));
    }
    Expr diffusion = special.whole(parts.diffusion());
    Expr drift = facing(special.whole(parts.drift()));
    Expr ahead = special.whole(equations.ahead().getOrDefault(name, Expr.ZERO));
    return new Species(name, diffusion, drift, reaction, infected, ahead);
  }

  private boolean vanishes(Expr formula) {
    // No compartment is negative, so min(S, I) vanishes with I.
    Map<String, Expr> state = new HashMap<>(healthy);
    for (String name : equations.rates().keySet()) {
      state.putIfAbsent(name, new Expr.Unary(Expr.Fn.ABS, Expr.name(name)));
    }
    Expr rest = Folding.substitute(formula, state, special.positive);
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
    return Operator.NEW.isAt(formula) || any(formula.operands(), Lowering::marks);
  }

  /** Marks the summands that are added, and that name a compartment which is not infected. */
  private Expr mark(Expr reaction, List<Expr> chosen) {
    List<String> others =
        filter(equations.rates().keySet(), name -> !equations.infected().contains(name));
    Expr sum = Expr.ZERO;
    for (Expr summand : Folding.summands(reaction)) {
      boolean fresh = !isSubtracted(summand) && any(summand.names(), others::contains);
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
