package org.wavecert.certificates.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.formula.Rewriting;

/**
 * The equations as every computation uses them: u_t = d u_xx + a u_x + F, facing so that a wave
 * depends on ξ = x + ct. F is a plain formula in the <em>fields</em>, which are the compartments
 * and then the averages. An average is a kernel applied to a plain formula in the fields before it.
 */
public final class ReactionSystem {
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

  private final List<Species> compartments;
  private final List<Average> averages;
  private final List<Species> infected;
  private final List<String> fields;
  private final Map<String, Integer> places = new HashMap<>();
  private final LinearTerms linear;
  private final Marking marking;
  private final List<Expr> chosen;
  private final Set<Expr> positiveConstants;
  private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

  ReactionSystem(
      List<Species> compartments,
      List<Average> averages,
      List<Species> infected,
      LinearTerms linear,
      Marking marking,
      List<Expr> chosen,
      Set<Expr> positiveConstants) {
    this.positiveConstants = Set.copyOf(positiveConstants);
    this.compartments = List.copyOf(compartments);
    this.averages = List.copyOf(averages);
    this.infected = List.copyOf(infected);
    this.linear = linear;
    this.marking = marking;
    this.chosen = List.copyOf(chosen);
    fields =
        Stream.concat(
                compartments.stream().map(Species::name), averages.stream().map(Average::name))
            .toList();
    fields.forEach(name -> places.put(name, places.size()));
  }

  public List<Species> compartments() {
    return compartments;
  }

  public List<Average> averages() {
    return averages;
  }

  /** In the order of Θ's rows. */
  public List<Species> infected() {
    return infected;
  }

  /** The place among the compartments of a row of Θ. */
  public int place(int row) {
    return place(infected.get(row).name());
  }

  /** Of the compartments. */
  public List<String> names() {
    return fields.subList(0, compartments.size());
  }

  public List<String> fields() {
    return fields;
  }

  /** Names to values: the first fields have the given ones, and all else is a parameter. */
  public <T> Function<String, T> lookup(List<T> values, Function<String, T> parameters) {
    return name -> {
      int place = places.getOrDefault(name, -1);
      return place < 0 ? parameters.apply(name) : values.get(place);
    };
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

  public LinearTerms linear() {
    return linear;
  }

  public Marking marking() {
    return marking;
  }

  /** The summands that were taken for new infections, if the file marks none. */
  public List<Expr> chosen() {
    return chosen;
  }

  /**
   * The reactions at a state that is constant in space and time, where a kernel changes nothing.
   */
  public List<Expr> atRest() {
    Map<String, Expr> arguments = new HashMap<>();
    Rewriting resting =
        new Rewriting() {
          @Override
          public Expr name(Expr.Name node) {
            return arguments.getOrDefault(node.name(), node);
          }
        };
    averages.forEach(average -> arguments.put(average.name(), resting.of(average.argument())));
    return Lists.map(compartments, c -> resting.of(c.reaction()));
  }

  /**
   * Something that follows from the formulas alone, and is made once for all values of the
   * parameters.
   */
  public <V> V derived(Class<V> kind, Function<ReactionSystem, V> make) {
    return Derived.in(derived, kind, () -> make.apply(this));
  }

  /**
   * One of its formulas with some names replaced, folded. 0^p is 0 only if p is proved positive.
   */
  public Expr substitute(Expr formula, Map<String, Expr> values) {
    return Folding.substitute(formula, values, positiveConstants);
  }

  /** 0 for each infected field. */
  public Map<String, Expr> healthy() {
    Map<String, Expr> zeros = new HashMap<>();
    fields.stream()
        .filter(name -> isInfected(place(name)))
        .forEach(name -> zeros.put(name, Expr.ZERO));
    return zeros;
  }

  /** Whether Θ has neither a drift nor a shift, so that c* is positive and attained. */
  public boolean isSymmetric() {
    return infected.stream().allMatch(c -> c.drift().isZero())
        && linear.chains().stream()
            .flatMap(List::stream)
            .noneMatch(k -> k.space().shape() == Shape.SHIFT);
  }
}
