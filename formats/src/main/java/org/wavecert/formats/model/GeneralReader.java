package org.wavecert.formats.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Words;
import org.wavecert.formats.formula.Names;
import org.wavecert.formats.tree.Node;
import org.wavecert.theories.form.GeneralForm;
import org.wavecert.theories.form.GeneralForm.Compartment;
import org.wavecert.theories.form.GeneralForm.Flow;
import org.wavecert.theories.form.GeneralForm.Infection;
import org.wavecert.theories.form.GeneralForm.Share;
import org.wavecert.theories.form.GeneralForm.Susceptible;
import org.wavecert.theories.form.Incidence;

/** The tables of a general model. What lies outside the supported form is refused by name. */
final class GeneralReader {
  static final List<String> TABLES =
      List.of("susceptible", "infected", "removed", "transfer", "shedding", "infection");

  private static final String OTHER_FORM = ". To type any equations, use model = \"system\"";

  private final Node root;
  private final Set<String> parameters;
  private final List<String> susceptible = new ArrayList<>();
  private final List<String> infected = new ArrayList<>();

  /** The infected compartments, then the removed ones. */
  private final List<String> targets = new ArrayList<>();

  private final Set<String> compartments = new LinkedHashSet<>();

  GeneralReader(Node root, Set<String> parameters) {
    this.root = root;
    this.parameters = parameters;
  }

  GeneralForm<Expr> read() {
    declare("susceptible", susceptible);
    declare("infected", infected);
    targets.addAll(infected);
    declare("removed", targets);
    if (susceptible.isEmpty() || infected.isEmpty()) {
      throw root.error(
          "a general model needs at least one ["
              + (susceptible.isEmpty() ? "susceptible" : "infected")
              + ".NAME] table"
              + OTHER_FORM);
    }
    GeneralForm<Expr> equations =
        new GeneralForm<>(
            Lists.map(susceptible, this::susceptible),
            Lists.map(infected, name -> compartment("infected", name)),
            Lists.map(
                targets.subList(infected.size(), targets.size()),
                name -> compartment("removed", name)),
            Lists.map(rows("transfer"), this::flow),
            Lists.map(rows("shedding"), this::flow),
            Lists.map(rows("infection"), this::infection));
    if (equations.infections().isEmpty()) {
      throw root.error("a general model needs at least one [[infection]]" + OTHER_FORM);
    }
    requireInfectious(equations);
    return equations;
  }

  private void declare(String table, List<String> names) {
    root.get(table)
        .map(Node::entries)
        .orElse(Map.of())
        .forEach(
            (name, node) -> {
              if (!node.isTable()) {
                throw node.error(
                    "each compartment has a table of its own, as in [" + table + ".NAME]");
              }
              Names.requireUsable(name, node, true);
              if (parameters.contains(name)
                  || parameters.contains(name + "[1]")
                  || parameters.contains(name + "[1][1]")
                  || !compartments.add(name)) {
                throw node.error(
                    "the name " + Words.quote(name) + " is already in use; choose another");
              }
              if (compartments.size() > Model.MAX_COMPARTMENTS) {
                throw InputException.pastLimit("the model is past the limit of 128 compartments")
                    .at(node.place());
              }
              names.add(name);
            });
  }

  private List<Node> rows(String table) {
    Optional<Node> rows = root.get(table);
    if (rows.isPresent() && !rows.get().isArray()) {
      throw rows.get().error("write [[" + table + "]], with double brackets, above each one");
    }
    return rows.map(Node::items).orElse(List.of());
  }

  private Susceptible<Expr> susceptible(String name) {
    Node table = root.require("susceptible").require(name).allow("diffusion", "level", "turnover");
    return new Susceptible<>(
        name,
        constant(table.require("diffusion")),
        constant(table.require("level")),
        table.get("turnover").map(this::constant).orElse(Expr.ZERO));
  }

  private Compartment<Expr> compartment(String kind, String name) {
    Node table = root.require(kind).require(name).allow("diffusion", "removal");
    return new Compartment<>(
        name, constant(table.require("diffusion")), constant(table.require("removal")));
  }

  private Flow<Expr> flow(Node table) {
    table.allow("from", "to", "rate");
    Node from = table.require("from");
    Node to = table.require("to");
    int target = target(to.string(), to);
    return new Flow<>(
        index(
            from.string(),
            from,
            infected,
            "a flow must start in an infected compartment; the susceptible lose only by turnover and [[infection]], and the removed act on nothing"),
        target,
        constant(table.require("rate")));
  }

  private Infection<Expr> infection(Node table) {
    table.allow("of", "by", "into", "incidence", "survival", "contact", "latency");
    Node of = table.require("of");
    Node by = table.require("by");
    return new Infection<>(
        index(of.string(), of, susceptible, "'of' must name a susceptible compartment"),
        index(by.string(), by, infected, "'by' must name an infected compartment"),
        shares(table.require("into")),
        incidence(table.require("incidence"), of.string(), by.string()),
        table.get("survival").map(this::constant).orElse(Expr.ONE),
        table.get("contact").map(node -> ModelReader.kernel(node, parameters)).orElse(Kernel.NONE),
        table.get("latency").map(node -> ModelReader.kernel(node, parameters)).orElse(Kernel.NONE));
  }

  private List<Share<Expr>> shares(Node into) {
    if (into.isString()) {
      return List.of(new Share<>(target(into.string(), into), Expr.ONE));
    }
    if (!into.isTable() || into.entries().isEmpty()) {
      throw into.error(
          "must be a name in quotes, or fractions such as { I = \"p\", A = \"1 - p\" }");
    }
    List<Share<Expr>> shares = new ArrayList<>();
    into.entries()
        .forEach((name, node) -> shares.add(new Share<>(target(name, node), constant(node))));
    return List.copyOf(shares);
  }

  private Set<String> declared() {
    Set<String> names = new LinkedHashSet<>(parameters);
    names.addAll(compartments);
    return names;
  }

  private Incidence incidence(Node node, String of, String by) {
    Expr formula = node.formula(declared());
    for (String name : formula.names()) {
      if (name.equals(of) || name.equals(by) || parameters.contains(name)) {
        continue;
      }
      if (compartments.contains(name)) {
        throw node.error(
            "a third compartment, "
                + Words.quote(name)
                + ", is not supported: an incidence is a formula in 'of' ("
                + Words.shorten(of)
                + "), 'by' ("
                + Words.shorten(by)
                + ") and parameters. If "
                + Words.shorten(name)
                + " infects too, give it an [[infection]] of its own"
                + OTHER_FORM);
      }
      List<String> known = new ArrayList<>(List.of(of, by));
      known.addAll(parameters);
      throw node.error(Names.unknown(name, known));
    }
    return new Incidence(formula, of, by);
  }

  private Expr constant(Node node) {
    if (node.isString()) {
      for (String name : node.formula(declared()).names()) {
        if (compartments.contains(name)) {
          throw node.error(
              "a coefficient that depends on the compartment "
                  + Words.quote(name)
                  + " is not supported: it is a formula in parameters, and only an incidence may name compartments"
                  + OTHER_FORM);
        }
      }
    }
    return ModelReader.constant(node, parameters);
  }

  private int target(String name, Node place) {
    return index(
        name,
        place,
        targets,
        "flow back into a susceptible compartment is outside the form that the theorems cover; flows may end in infected and removed compartments");
  }

  private int index(String name, Node place, List<String> allowed, String rule) {
    if (allowed.contains(name)) {
      return allowed.indexOf(name);
    }
    if (compartments.contains(name)) {
      throw place.error(Words.quote(name) + " is not supported here: " + rule + OTHER_FORM);
    }
    throw place.error("unknown compartment " + Words.quote(name) + Words.suggest(name, allowed));
  }

  /** An infected compartment that infects nobody, however indirectly, would distort c*. */
  private void requireInfectious(GeneralForm<Expr> equations) {
    boolean[] infects = new boolean[targets.size()];
    equations.infections().forEach(e -> infects[e.by()] = true);
    List<Flow<Expr>> flows = new ArrayList<>(equations.transfers());
    flows.addAll(equations.shedding());
    for (int pass = 0; pass < infected.size(); pass++) {
      flows.forEach(flow -> infects[flow.from()] |= infects[flow.to()]);
    }
    for (int i = 0; i < infected.size(); i++) {
      if (!infects[i]) {
        String name = Words.shorten(infected.get(i));
        throw root.require("infected")
            .require(infected.get(i))
            .error(
                "'"
                    + name
                    + "' leads to no infection. If it acts on nothing, write [removed."
                    + name
                    + "]; otherwise add the [[infection]], [[transfer]] or [[shedding]] that is missing");
      }
    }
  }
}
