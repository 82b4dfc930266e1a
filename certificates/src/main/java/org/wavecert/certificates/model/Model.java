package org.wavecert.certificates.model;

import static org.wavecert.certificates.Lists.any;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.formula.Constants;
import org.wavecert.certificates.formula.Dependencies;
import org.wavecert.certificates.formula.Parameter;

/**
 * Equations with values for their parameters. A Model is always well formed, with every coefficient
 * defined and of the right sign: each way to make one throws {@link InvalidModel} otherwise.
 *
 * <p>Entries of vectors and matrices are parameters of their own, named as {@code beta[1][2]}.
 */
public final class Model {
  public static final int MAX_COMPARTMENTS = 128;

  private final String title;
  private final Formulation formulation;
  private final Map<String, Parameter> parameters;
  private final List<String> order;
  private final Constants constants;
  private final Derived derived = new Derived();
  private volatile @Nullable ReactionSystem system;

  public Model(String title, Formulation formulation, Map<String, Parameter> values) {
    this.title = title;
    this.formulation = formulation;
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    order = Dependencies.order(parameters);
    constants = new Constants(parameters, order, formulation.prices(this));
    Requirement.enforce(this);
  }

  /** This model with other values for some of its parameters. */
  public Model with(Map<String, Parameter> changes) {
    Map<String, Parameter> changed = new LinkedHashMap<>(parameters);
    for (String name : changes.keySet()) {
      InvalidModel.unless(
          parameters.containsKey(name), "parameters." + name, "is no parameter of this model");
    }
    changed.putAll(changes);
    return new Model(title, formulation, changed);
  }

  public String title() {
    return title;
  }

  public Formulation formulation() {
    return formulation;
  }

  /** In the order of the file. */
  public Map<String, Parameter> parameters() {
    return parameters;
  }

  /** The parameters' names, each after those that its formula uses. */
  public List<String> order() {
    return order;
  }

  public Constants constants() {
    return constants;
  }

  public boolean isTyped() {
    return formulation.isTyped();
  }

  public boolean hasRanges() {
    return any(parameters.values(), Parameter.Range.class::isInstance);
  }

  /** The compartments that take part in a proof. */
  public ReactionSystem system() {
    ReactionSystem result = system;
    if (result == null) {
      result = formulation.system(formulation.facts(constants)).value();
      system = result;
    }
    return result;
  }

  /** Something that follows from the model alone, and is made once. */
  public <V> V derived(Class<V> kind, Function<Model, V> make) {
    return derived.get(kind, () -> make.apply(this));
  }
}
