package org.wavecert.certificates.model;

import static org.wavecert.certificates.Lists.any;
import static org.wavecert.certificates.Lists.filter;
import static org.wavecert.certificates.model.InvalidModel.unless;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.formula.Coincidences;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Operator;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.certificates.model.Requirement.Sign;

/** Equations whose names and calls are right, with the signs that their coefficients must have. */
public class TypedEquations extends Requirements implements Formulation {
  public static final String TOO_MANY =
      "the model is past the limit of " + Model.MAX_COMPARTMENTS + " compartments";

  private final Equations equations;
  private final Coincidences.Cases<ReactionSystem> systems = new Coincidences.Cases<>();
  private final Set<String> checked = new HashSet<>();

  /** The terms that are being checked, from the outermost on. */
  private final Set<String> open = new LinkedHashSet<>();

  public TypedEquations(Set<String> parameters, Equations equations) {
    super(parameters);
    this.equations = equations;
    Set<String> compartments = equations.rates().keySet();
    List<String> infected = equations.infected();
    unless(compartments.size() <= Model.MAX_COMPARTMENTS, "equations", TOO_MANY);
    Set<String> taken = new HashSet<>(parameters);
    compartments.forEach(name -> declare("equations.", name, taken));
    equations.terms().keySet().forEach(name -> declare("terms.", name, taken));
    List.of(Operator.values()).forEach(operator -> taken.add(operator.label()));
    equations.kernels().keySet().forEach(name -> declare("kernels.", name, taken));
    boolean listed =
        !infected.isEmpty() && filter(compartments, infected::contains).size() == infected.size();
    unless(listed, "infected", "must list one or more compartments of [equations], each once");
    equations.kernels().forEach((name, kernel) -> kernel("kernels." + name, kernel));
    equations.terms().forEach(this::term);
    equations.rates().forEach((name, rate) -> check("equations." + name, rate));
    equations.ahead().forEach(this::ahead);
  }

  private static void declare(String table, String name, Set<String> taken) {
    unless(
        taken.add(name), table + name, "the name '" + name + "' is already in use; choose another");
  }

  private void ahead(String name, Expr value) {
    String key = "ahead." + name;
    unless(equations.rates().containsKey(name), key, "names no compartment of [equations]");
    boolean zero = value.isZero() || !equations.infected().contains(name);
    unless(zero, key, name + " is listed as infected, so it is 0 ahead of the front");
    require(key, value, Sign.NON_NEGATIVE);
  }

  private void term(String name, Expr formula) {
    if (!open.add(name)) {
      List<String> circle = open.stream().dropWhile(n -> !n.equals(name)).limit(12).toList();
      throw new InvalidModel(
          "terms." + name,
          "the terms are defined in a circle: " + String.join(" → ", circle) + " → " + name);
    }
    if (checked.add(name)) {
      check("terms." + name, formula);
    }
    open.remove(name);
  }

  private void check(String key, Expr formula) {
    if (formula instanceof Expr.Name n) {
      Expr term = equations.terms().get(n.name());
      boolean known =
          term != null || parameters.contains(n.name()) || equations.rates().containsKey(n.name());
      unless(known, key, "'" + n.name() + "' is no parameter, compartment or term");
      if (term != null) {
        term(n.name(), term);
      }
    }
    if (formula instanceof Expr.Call call) {
      call(key, call);
    } else {
      formula.operands().forEach(operand -> check(key, operand));
    }
  }

  private void call(String key, Expr.Call node) {
    String f = node.function();
    Optional<Operator> operator = Operator.named(f);
    boolean known = operator.isPresent() || equations.kernels().containsKey(f);
    unless(known, key, "'" + f + "' is no function and no kernel");
    int arity = operator.map(Operator::arity).orElse(1);
    String wanted = arity == 1 ? "one argument" : "two arguments, as in " + f + "(I, 1)";
    unless(node.operands().size() == arity, key, f + " takes " + wanted);
    node.operands().forEach(operand -> check(key, operand));
    if (arity == 2) {
      Expr length = equations.inlining().of(node.operands().get(1));
      List<Tape.Step> steps = Tape.of(List.of(length), List.of()).steps();
      boolean acts = any(steps, step -> step.node() instanceof Expr.Call);
      unless(
          parameters.containsAll(length.names()) && !acts,
          key,
          "a " + f + " is a formula in parameters, and may not depend on the state");
      Sign sign = Operator.DELAY.isAt(node) ? Sign.NON_NEGATIVE : Sign.FINITE;
      requirements.add(new Requirement(key, length, sign, "a delay must not be negative"));
    }
  }

  @Override
  public boolean isTyped() {
    return true;
  }

  @Override
  public Equations equations() {
    return equations;
  }

  @Override
  public List<Requirement> requirements() {
    return Collections.unmodifiableList(requirements);
  }

  @Override
  public Coincidences.Case<ReactionSystem> system(Coincidences facts) {
    return systems.of(facts, f -> Lowering.of(equations, true, f));
  }
}
