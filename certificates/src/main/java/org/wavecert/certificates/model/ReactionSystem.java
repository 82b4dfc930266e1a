package org.wavecert.certificates.model;

import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.where;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.formula.Rewriting;

/**
 * The equations as every computation uses them: u_t = d u_xx + a u_x + F, facing so that a wave
 * depends on ξ = x + ct. F is a plain formula in the <em>fields</em>, which are the compartments
 * and then the averages. An average is a kernel applied to a plain formula in the fields before it.
 *
 * @param infected in the order of Θ's rows
 * @param places of the fields, by name
 * @param chosen the summands that were taken for new infections, if the file marks none
 */
public record ReactionSystem(
    List<Species> compartments,
    List<Average> averages,
    List<Species> infected,
    List<String> fields,
    Map<String, Integer> places,
    LinearTerms linear,
    Marking marking,
    List<Expr> chosen,
    Set<Expr> positiveConstants,
    Derived cache) {
  /** {@code ahead} is the value in the state that is invaded, or a guess at it. */
  public record Species(
      String name, Expr diffusion, Expr drift, Expr reaction, boolean infected, Expr ahead) {}

  /** It is {@code infected} if its argument is 0 wherever the infected all are. */
  public record Average(String name, Kernel<Expr> kernel, Expr argument, boolean infected) {}

  /** Which terms are new infections: those that the file marks, those that were chosen, or none. */
  public enum Marking {
    GIVEN,
    CHOSEN,
    NONE
  }

  /** The place among the compartments of a row of Θ. */
  public int place(int row) {
    return place(infected.get(row).name());
  }

  /** Of the compartments. */
  public List<String> names() {
    return fields.subList(0, compartments.size());
  }

  /** A field's place among the fields; −1 for any other name. */
  public int place(String name) {
    return places.getOrDefault(name, -1);
  }

  /** Whether a field is 0 wherever the infected all are. */
  public boolean isInfected(int field) {
    int n = compartments.size();
    return field < n ? compartments.get(field).infected() : averages.get(field - n).infected();
  }

  /** A compartment's reaction, or an average's argument. */
  public Expr formula(int field) {
    int n = compartments.size();
    return field < n ? compartments.get(field).reaction() : averages.get(field - n).argument();
  }

  /**
   * One of its formulas with some names replaced, folded. 0^p is 0 only if p is proved positive.
   */
  public Expr substitute(Expr formula, Map<String, Expr> values) {
    return Folding.substitute(formula, values, positiveConstants);
  }

  /** Names to values: the first fields have the given ones, and all else is a parameter. */
  public <T> Function<String, T> lookup(IntFunction<T> values, Function<String, T> parameters) {
    return name -> place(name) < 0 ? parameters.apply(name) : values.apply(place(name));
  }

  /** The fields that a formula names. */
  public List<Integer> named(Expr formula) {
    return formula.names().stream().map(this::place).filter(k -> k >= 0).toList();
  }

  /**
   * The reactions at a state that is constant in space and time, where a kernel changes nothing.
   */
  public List<Expr> atRest() {
    Map<String, Expr> arguments = new HashMap<>();
    Rewriting resting = new Rewriting(arguments);
    averages.forEach(average -> arguments.put(average.name(), resting.of(average.argument())));
    return map(compartments, c -> resting.of(c.reaction()));
  }

  /**
   * Something that follows from the formulas alone, and is made once for all values of the
   * parameters.
   */
  public <V> V derived(Class<V> kind, Function<ReactionSystem, V> make) {
    return cache.get(kind, () -> make.apply(this));
  }

  /** 0 for each infected field. */
  public Map<String, Expr> healthy() {
    Map<String, Expr> zeros = new HashMap<>();
    where(fields.size(), this::isInfected).forEach(f -> zeros.put(fields.get(f), Expr.ZERO));
    return zeros;
  }

  /** The guess at the state ahead, by compartment. */
  public Map<String, Expr> guess() {
    return compartments.stream().collect(Collectors.toMap(Species::name, Species::ahead));
  }
}
