package org.wavecert.formats.model;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.formula.Rewriting;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.Mistypings;
import org.wavecert.formats.Words;
import org.wavecert.formats.formula.Names;
import org.wavecert.formats.tree.Node;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.OwnBarriers;

/** Reads an author's own upper and lower solutions from {@code [barriers]}. */
final class OwnBarriersReader {
  static final String CONSTANTS = "constants";
  static final String UPPER = "upper";
  static final String LOWER = "lower";
  static final List<String> TABLES = List.of(CONSTANTS, UPPER, LOWER);

  private final Model model;

  /** Each name that a formula may use, but for ξ. */
  private final Set<String> names = new LinkedHashSet<>();

  OwnBarriersReader(Model model, Collection<String> constants) {
    this.model = model;
    names.addAll(constants);
    names.addAll(model.parameters().keySet());
    names.add(OwnBarriers.SPEED);
    Stream.of(Quantity.C_STAR, Quantity.LAMBDA_STAR, Quantity.LAMBDA_1, Quantity.LAMBDA_2)
        .forEach(q -> names.add(q.label()));
    model
        .system()
        .infected()
        .forEach(
            c ->
                names.addAll(
                    List.of(OwnBarriers.ETA + c.name(), OwnBarriers.ETA_PRIME + c.name())));
    model
        .system()
        .names()
        .forEach(
            name ->
                names.addAll(
                    List.of(
                        Quantity.Kind.AHEAD.of(name).label(),
                        Quantity.Kind.ENDEMIC.of(name).label())));
  }

  static boolean isOwn(Node table) {
    return TABLES.stream().anyMatch(key -> table.get(key).isPresent());
  }

  static OwnBarriers read(Node table, Model model) {
    table
        .entries()
        .forEach(
            (key, node) -> {
              if (!node.isTable() && !TABLES.contains(key)) {
                throw node.error(
                    "beside your own functions, a constant belongs in [barriers.constants]");
              }
            });
    table.allow(TABLES);
    Map<String, Node> leaves = new LinkedHashMap<>();
    table
        .get(CONSTANTS)
        .map(Node::entries)
        .orElse(Map.of())
        .forEach(
            (name, node) -> {
              Names.requireUsable(name, node, true);
              if (List.of(OwnBarriers.SPEED, OwnBarriers.MIN, OwnBarriers.MAX).contains(name)
                  || model.parameters().keySet().stream().map(Names::base).anyMatch(name::equals)) {
                throw node.error(
                    "the name "
                        + Words.quote(name)
                        + " is taken, by a parameter, the speed or a function; choose another");
              }
              ModelReader.flatten(name, node, leaves);
            });
    OwnBarriersReader reader = new OwnBarriersReader(model, leaves.keySet());
    Map<String, Parameter> constants = new LinkedHashMap<>();
    leaves.forEach((name, node) -> constants.put(name, reader.constant(node)));
    Node upper = table.require(UPPER);
    List<String> compartments = reader.compartments(upper, table.require(LOWER));
    OwnBarriers own =
        new OwnBarriers(
            constants,
            reader.functions(upper, compartments),
            reader.functions(table.require(LOWER), compartments));
    own.order();
    return own;
  }

  /** All of them, or those of the general form if no other has a function. */
  private List<String> compartments(Node upper, Node lower) {
    List<String> all = model.system().names();
    Set<String> given = new HashSet<>();
    for (Node table : List.of(upper, lower)) {
      table
          .entries()
          .forEach(
              (name, node) -> {
                if (!all.contains(name) && Forms.withRemoved(model).names().contains(name)) {
                  throw node.error(
                      "a removed compartment takes no part in the proof, and needs no functions");
                }
              });
      given.addAll(table.allow(all).entries().keySet());
    }
    return Forms.general(model)
        .map(general -> general.system().names())
        .filter(inForm -> inForm.containsAll(given))
        .map(inForm -> all.stream().filter(inForm::contains).toList())
        .orElse(all);
  }

  Parameter constant(Node node) {
    return node.isTable()
        ? new Parameter.Range(
            formula(node.allow("from", "to").require("from"), false),
            formula(node.require("to"), false))
        : new Parameter.Fixed(formula(node, false));
  }

  private Map<String, List<OwnBarriers.Piece>> functions(Node table, List<String> compartments) {
    Map<String, List<OwnBarriers.Piece>> functions = new LinkedHashMap<>();
    for (String name : compartments) {
      functions.put(
          name,
          pieces(
              table
                  .get(name)
                  .orElseThrow(
                      () ->
                          table.error(
                              "there is no function for "
                                  + Words.quote(name)
                                  + ": each compartment needs an upper and a lower one"))));
    }
    return functions;
  }

  private List<OwnBarriers.Piece> pieces(Node node) {
    if (!node.isArray()) {
      return List.of(new OwnBarriers.Piece(formula(node, true), Optional.empty()));
    }
    List<Node> items = node.items();
    if (items.isEmpty()) {
      throw node.error("the list of pieces is empty");
    }
    return Lists.tabulate(
        items.size(),
        k -> {
          Node piece = items.get(k).allow("formula", "to");
          if (piece.get("to").isPresent() == (k == items.size() - 1)) {
            throw piece.error(
                k == items.size() - 1
                    ? "the last piece runs to +∞, so it has no 'to'"
                    : "the key 'to' is missing: each piece but the last needs its right end");
          }
          return new OwnBarriers.Piece(
              formula(piece.require("formula"), true),
              piece.get("to").map(end -> formula(end, false)));
        });
  }

  private Expr formula(Node node, boolean varies) {
    Expr formula =
        withoutAbs(node.formulaWithCalls(names, Set.of(OwnBarriers.MIN, OwnBarriers.MAX)));
    requireCalls(formula, node);
    for (String name : formula.names()) {
      if (name.equals(OwnBarriers.XI) && model.parameters().containsKey(name)) {
        throw node.error(
            "'xi' is both the place in the wave and a parameter here; rename the parameter");
      }
      if (name.equals(OwnBarriers.XI) && !varies) {
        throw node.error("must be a constant, and so cannot depend on xi");
      }
      if (name.equals(OwnBarriers.SPEED) && model.parameters().containsKey(name)) {
        throw node.error("'c' is both the speed and a parameter here; rename the parameter");
      }
      if (!name.equals(OwnBarriers.XI) && !names.contains(name)) {
        throw node.error(
            model.system().place(name) >= 0
                ? "a barrier is a function of xi, and cannot name the compartment "
                    + Words.quote(name)
                    + "; its value ahead is ahead."
                    + name
                : Names.unknown(
                    name, Stream.concat(Stream.of(OwnBarriers.XI), names.stream()).toList()));
      }
    }
    return formula;
  }

  /** A corner is looked for only at a min or a max. */
  private static Expr withoutAbs(Expr formula) {
    return new Rewriting(Map.of()) {
      @Override
      public Expr unary(Expr.Unary node) {
        Expr x = of(node.argument());
        return node.isKink()
            ? new Expr.Call(OwnBarriers.MAX, List.of(x, x.neg()))
            : super.unary(node);
      }
    }.of(formula);
  }

  private static void requireCalls(Expr formula, Node place) {
    if (formula instanceof Expr.Call call) {
      if (!List.of(OwnBarriers.MIN, OwnBarriers.MAX).contains(call.function())) {
        throw place.error(Mistypings.noFunction(call.function()));
      }
      if (call.operands().size() < 2) {
        throw place.error(call.function() + " needs two or more arguments");
      }
      // max(x, 0,5) would silently have three.
      if (Pattern.compile("(?<![\\w.])\\d+,\\d").matcher(place.text()).find()) {
        throw place.error(
            "a comma between digits may be a decimal comma: write a decimal point, or a space after a comma between arguments");
      }
    }
    formula.operands().forEach(operand -> requireCalls(operand, place));
  }
}
