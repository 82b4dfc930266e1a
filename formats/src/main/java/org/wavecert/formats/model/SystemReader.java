package org.wavecert.formats.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Operator;
import org.wavecert.certificates.model.Equations;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Words;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.formats.formula.Names;
import org.wavecert.formats.formula.Spellings;
import org.wavecert.formats.parser.Functions;
import org.wavecert.formats.tree.Node;

/** The tables of a model that is typed as equations. */
final class SystemReader {
  static final List<String> TABLES =
      List.of("infected", "direction", "kernels", "terms", "equations", "ahead");

  private final Node root;
  private final Set<String> parameters;
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> functions = new LinkedHashSet<>(Functions.ALL);

  SystemReader(Node root, Set<String> parameters) {
    this.root = root;
    this.parameters = parameters;
  }

  Equations read() {
    Set<String> compartments = root.require("equations").entries().keySet();
    Set<String> bases = Set.copyOf(Lists.map(List.copyOf(parameters), Names::base));
    for (String table : List.of("equations", "terms", "kernels")) {
      entries(table)
          .forEach(
              (name, node) -> {
                Names.requireUsable(name, node, table.equals("equations"));
                if (bases.contains(name)) {
                  throw node.error(
                      "the name "
                          + Words.quote(name)
                          + " is already in use for a parameter; choose another");
                }
                (table.equals("kernels") ? functions : names).add(name);
              });
    }
    names.addAll(parameters);
    Arrays.stream(Operator.values()).map(Operator::label).forEach(functions::add);
    Node infected = root.require("infected");
    if (!infected.isArray()) {
      throw infected.error(
          "must list the compartments that invade, as in infected = [\"I\"], above the first table");
    }
    entries("ahead").forEach((name, node) -> compartment(name, node, compartments));
    return new Equations(
        Lists.map(infected.items(), node -> compartment(node.string(), node, compartments)),
        root.get("direction")
            .filter(node -> node.choice(List.of("left", "right"), word -> word).equals("right"))
            .isPresent(),
        table("kernels", node -> ModelReader.kernel(node, parameters)),
        table("terms", this::formula),
        table("equations", this::formula),
        table("ahead", node -> ModelReader.constant(node, parameters)));
  }

  private Map<String, Node> entries(String table) {
    return root.get(table).map(Node::entries).orElse(Map.of());
  }

  private <T> Map<String, T> table(String table, Function<Node, T> read) {
    Map<String, T> values = new LinkedHashMap<>();
    entries(table).forEach((name, node) -> values.put(name, read.apply(node)));
    return values;
  }

  private static String compartment(String name, Node place, Set<String> compartments) {
    if (!compartments.contains(name)) {
      throw place.error(Words.quote(name) + " has no equation" + Words.suggest(name, compartments));
    }
    return name;
  }

  private Expr formula(Node node) {
    String text = node.text();
    Expr formula;
    try {
      formula = Formulas.parseEquation(text, names, entries("kernels").keySet());
    } catch (InputException e) {
      throw e.at(node.place());
    }
    calls(formula, node);
    for (String name : formula.names()) {
      if (functions.contains(name) && !names.contains(name)) {
        throw node.error(
            Words.quote(name) + " needs its argument in brackets, as in " + name + "(I)");
      }
      if (!names.contains(name)) {
        throw node.error(
            Spellings.ofName(name, entries("equations").keySet())
                .map(hint -> "unknown name " + Words.quote(name) + ": " + hint)
                .orElseGet(() -> Names.unknown(name, names)));
      }
    }
    return formula;
  }

  private void calls(Expr formula, Node place) {
    if (formula instanceof Expr.Call call && !functions.contains(call.function())) {
      String hint =
          names.contains(call.function())
              ? "; a product needs a '*', and an earlier value is written delay("
                  + call.function()
                  + ", tau)"
              : Spellings.ofCall(
                      call.function(), Words.shorten(Formulas.text(call.operands().get(0))))
                  .map(spelling -> "; " + spelling)
                  .orElseGet(() -> Words.suggest(call.function(), functions));
      throw place.error(Words.quote(call.function()) + " is no function and no kernel" + hint);
    }
    formula.operands().forEach(operand -> calls(operand, place));
  }
}
