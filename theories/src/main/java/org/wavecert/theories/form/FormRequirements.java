package org.wavecert.theories.form;

import static org.wavecert.certificates.model.Requirement.Sign.NON_NEGATIVE;
import static org.wavecert.certificates.model.Requirement.Sign.PLAUSIBLE;
import static org.wavecert.certificates.model.Requirement.Sign.POSITIVE;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.InvalidModel;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.Requirement;
import org.wavecert.certificates.model.Requirements;
import org.wavecert.certificates.model.Shape;
import org.wavecert.certificates.model.TypedEquations;
import org.wavecert.theories.form.GeneralForm.Compartment;
import org.wavecert.theories.form.GeneralForm.Flow;
import org.wavecert.theories.form.GeneralForm.Infection;
import org.wavecert.theories.form.GeneralForm.Share;
import org.wavecert.theories.form.GeneralForm.Susceptible;

/** Checks a model's names and indices, and lists the signs that its coefficients must have. */
public final class FormRequirements extends Requirements {

  private final GeneralForm<Expr> equations;
  private final Set<String> compartments = new HashSet<>();

  private FormRequirements(Set<String> parameters, GeneralForm<Expr> equations) {
    super(parameters);
    this.equations = equations;
  }

  public static List<Requirement> requirements(
      Family family,
      Set<String> parameters,
      GeneralForm<Expr> equations,
      Map<String, Expr> barriers) {
    FormRequirements structure = new FormRequirements(parameters, equations);
    if (family == Family.GENERAL) {
      structure.general();
    } else {
      structure.named(family);
    }
    structure.barriers(barriers);
    return List.copyOf(structure.requirements);
  }

  /** These signs give those of {@link #general()} for the translated model, but for S⁰ = 0. */
  private void named(Family family) {
    for (String name : parameters) {
      // S⁰ is recruitment / delta, and SI/(S + I) has no slope at S = I = 0.
      boolean divides = name.startsWith("delta[") || name.equals("S0");
      require("parameters." + name, Expr.name(name), divides ? POSITIVE : NON_NEGATIVE);
      if (name.startsWith(Family.SURVIVAL)) {
        requirements.add(
            new Requirement(
                "parameters." + name,
                Expr.ONE.sub(Expr.name(name)),
                NON_NEGATIVE,
                "is a probability, so at most 1"));
      }
    }
    if (family == Family.NONLOCAL_DELAY) {
      Kernel<Expr> kernel = equations.infections().get(0).contact();
      if (hasPole(kernel.space().shape())) {
        throw new InvalidModel(
            "kernel.space.shape",
            "the paper's kernels have a finite transform: for "
                + kernel.space().shape().label()
                + ", write the model as \"general\" or \"system\"");
      }
      kernel("kernel", kernel);
    }
  }

  private void general() {
    if (equations.names().size() + equations.removed().size() > Model.MAX_COMPARTMENTS) {
      throw new InvalidModel("infected", TypedEquations.TOO_MANY);
    }
    if (equations.infections().isEmpty()) {
      throw new InvalidModel("infection", "a model needs at least one [[infection]]");
    }
    for (Susceptible<Expr> s : equations.susceptible()) {
      String key = compartment("susceptible", s.name());
      require(key + ".diffusion", s.diffusion(), NON_NEGATIVE);
      require(key + ".level", s.level(), POSITIVE);
      require(key + ".turnover", s.turnover(), NON_NEGATIVE);
    }
    compartments("infected", equations.infected());
    compartments("removed", equations.removed());
    flows("transfer", equations.transfers());
    flows("shedding", equations.shedding());
    for (int e = 0; e < equations.infections().size(); e++) {
      infection(Family.entry("infection", e), equations.infections().get(e));
    }
  }

  private String compartment(String table, String name) {
    String key = table + "." + name;
    if (parameters.contains(name) || !compartments.add(name)) {
      throw new InvalidModel(key, "the name '" + name + "' is already in use");
    }
    return key;
  }

  private void compartments(String table, List<Compartment<Expr>> list) {
    for (Compartment<Expr> c : list) {
      String key = compartment(table, c.name());
      require(key + ".diffusion", c.diffusion(), NON_NEGATIVE);
      require(key + ".removal", c.removal(), NON_NEGATIVE);
    }
  }

  private void flows(String table, List<Flow<Expr>> flows) {
    for (int k = 0; k < flows.size(); k++) {
      String key = Family.entry(table, k);
      Flow<Expr> flow = flows.get(k);
      index(key + ".from", flow.from(), equations.infected().size());
      target(key + ".to", flow.to());
      if (flow.from() == flow.to()) {
        throw new InvalidModel(key + ".to", "must differ from 'from'");
      }
      require(key + ".rate", flow.rate(), NON_NEGATIVE);
    }
  }

  private void infection(String key, Infection<Expr> e) {
    index(key + ".of", e.of(), equations.susceptible().size());
    index(key + ".by", e.by(), equations.infected().size());
    String of = equations.susceptible().get(e.of()).name();
    String by = equations.infected().get(e.by()).name();
    if (!e.incidence().susceptible().equals(of) || !e.incidence().infected().equals(by)) {
      throw new InvalidModel(key + ".incidence", "must be a formula in " + of + " and " + by);
    }
    for (String name : e.incidence().formula().names()) {
      if (!name.equals(of) && !name.equals(by) && !parameters.contains(name)) {
        throw new InvalidModel(
            key + ".incidence",
            "'" + name + "' is not supported here: only " + of + ", " + by + " and parameters");
      }
    }
    Expr total = Expr.ZERO;
    for (Share<Expr> share : e.into()) {
      target(key + ".into", share.to());
      require(key + ".into", share.fraction(), NON_NEGATIVE);
      total = total.add(share.fraction());
    }
    atMostOne(key + ".into", total, "the fractions add up to more than 1");
    require(key + ".survival", e.survival(), NON_NEGATIVE);
    atMostOne(key + ".survival", e.survival(), "is a probability, so at most 1");
    kernel(key + ".contact", e.contact());
    kernel(key + ".latency", e.latency());
  }

  private void barriers(Map<String, Expr> barriers) {
    Set<String> keys = new HashSet<>(List.of("alpha", "A", "epsilon", "M", "rho0", "L"));
    List<String> zeta = Lists.tabulate(equations.infected().size(), i -> Family.entry("zeta", i));
    keys.addAll(zeta);
    barriers.forEach(
        (name, value) -> {
          if (!keys.contains(name)) {
            throw new InvalidModel("barriers." + name, "is no constant of this model's barriers");
          }
          require("barriers." + name, value, POSITIVE);
        });
    if (zeta.stream().anyMatch(barriers::containsKey) && !barriers.keySet().containsAll(zeta)) {
      throw new InvalidModel("barriers.zeta", "needs one entry per infected compartment");
    }
  }

  private void target(String key, int index) {
    index(key, index, equations.infected().size() + equations.removed().size());
  }

  private static void index(String key, int index, int size) {
    if (index < 0 || index >= size) {
      throw new InvalidModel(key, "names no compartment of the right kind");
    }
  }

  private void atMostOne(String key, Expr formula, String problem) {
    requirements.add(new Requirement(key, Expr.ONE.sub(formula), PLAUSIBLE, problem));
  }

  /** Whether a transform with this law in space may be finite only for some λ. */
  public static boolean hasPole(Shape shape) {
    return shape == Shape.LAPLACE || shape == Shape.HEAT;
  }
}
