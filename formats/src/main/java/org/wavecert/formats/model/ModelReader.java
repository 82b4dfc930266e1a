package org.wavecert.formats.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.InvalidModel;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.Shape;
import org.wavecert.formats.Units;
import org.wavecert.formats.Words;
import org.wavecert.formats.formula.Names;
import org.wavecert.formats.parser.Functions;
import org.wavecert.formats.tree.Node;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;

/** The one reader of models, from a model file or from a certificate. */
public final class ModelReader {
  private static final List<String> COMMON = List.of("title", "model", "parameters", "barriers");

  private ModelReader() {}

  private static List<String> keys() {
    List<String> keys = new ArrayList<>(COMMON);
    keys.add("kernel");
    keys.addAll(GeneralReader.TABLES);
    keys.addAll(SystemReader.TABLES);
    return keys;
  }

  /** A file may also name its units and guess the state behind, which are no part of the model. */
  static Model readFile(Node root) {
    List<String> keys = keys();
    keys.addAll(List.of(Units.KEY, ModelFile.BEHIND));
    return read(root.allow(keys).without(Units.KEY).without(ModelFile.BEHIND));
  }

  public static Model read(Node root) {
    root.allow(keys());
    if (root.get("model").isEmpty()) {
      throw root.error(
          "the key 'model' is missing: start the file with model = \"NAME\", where NAME is one of "
              + Words.list(Lists.map(List.of(Family.values()), Family::label)));
    }
    Family family = root.require("model").choice(List.of(Family.values()), Family::label);
    for (Map.Entry<String, Node> entry : root.entries().entrySet()) {
      List<Family> owners =
          Arrays.stream(Family.values())
              .filter(owner -> tables(owner).contains(entry.getKey()))
              .toList();
      if (!COMMON.contains(entry.getKey()) && !owners.contains(family)) {
        throw entry
            .getValue()
            .error(
                "only model = \""
                    + owners.get(0).label()
                    + "\" has this table, and this is "
                    + family.label());
      }
    }
    String title = root.get("title").map(Node::string).orElse("");
    Map<String, Parameter> parameters = parameters(root, family);
    Set<String> names = parameters.keySet();
    Optional<Node> own = root.get("barriers").filter(OwnBarriersReader::isOwn);
    Map<String, Expr> barriers =
        root.get("barriers")
            .filter(table -> own.isEmpty())
            .map(table -> barriers(table, names))
            .orElse(Map.of());
    try {
      Model model =
          switch (family) {
            case SYSTEM ->
                Forms.withBarriers(
                    EquationLimits.model(title, parameters, new SystemReader(root, names).read()),
                    barriers);
            case GENERAL ->
                Forms.of(
                    title, family, parameters, new GeneralReader(root, names).read(), barriers);
            default ->
                Forms.named(
                    title,
                    family,
                    parameters,
                    family == Family.NONLOCAL_DELAY
                        ? Optional.of(kernel(root.require("kernel"), names))
                        : Optional.empty(),
                    barriers);
          };
      return own.map(table -> Forms.withBarriers(model, OwnBarriersReader.read(table, model)))
          .orElse(model);
    } catch (InvalidModel e) {
      throw root.error(e.key(), e.problem());
    }
  }

  private static List<String> tables(Family family) {
    return switch (family) {
      case NONLOCAL_DELAY -> List.of("kernel");
      case GENERAL -> GeneralReader.TABLES;
      case SYSTEM -> SystemReader.TABLES;
      case SIR_RECRUITMENT, SIR_LATENT, BEDDINGTON_DEANGELIS, STANDARD_INCIDENCE -> List.of();
    };
  }

  private static Map<String, Parameter> parameters(Node root, Family family) {
    Map<String, Node> leaves = new LinkedHashMap<>();
    if (family.isNamed()) {
      requireShapes(
          root.require("parameters"),
          family,
          root.get("kernel").map(ModelReader::named).orElse(List.of()));
    }
    root.get("parameters")
        .map(Node::entries)
        .orElse(Map.of())
        .forEach(
            (name, node) -> {
              Names.requireUsable(name, node, false);
              flatten(name, node, leaves);
            });
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    leaves.forEach((name, node) -> parameters.put(name, parameter(node, leaves.keySet())));
    return parameters;
  }

  /** The parameters that a kernel's values name. */
  private static List<String> named(Node kernel) {
    return kernel.entries().values().stream()
        .filter(Node::isTable)
        .flatMap(law -> law.entries().entrySet().stream())
        .filter(value -> !value.getKey().equals("shape") && value.getValue().isString())
        .flatMap(value -> value.getValue().formula(Set.of(Functions.PI)).names().stream())
        .toList();
  }

  private static void requireShapes(Node table, Family family, List<String> own) {
    List<String> vectors = new ArrayList<>(family.vectors());
    if (family == Family.SIR_RECRUITMENT) {
      vectors.add(Family.SURVIVAL);
    }
    List<String> keys = new ArrayList<>(vectors);
    keys.addAll(family.matrices());
    keys.addAll(family.scalars());
    table.allow(Stream.concat(keys.stream(), own.stream()).toList());
    for (String key : keys) {
      if (key.equals(Family.SURVIVAL) && table.get(key).isEmpty()) {
        continue;
      }
      Node node = table.require(key);
      if (family.scalars().contains(key)) {
        if (node.isArray()) {
          throw node.error("must be one number, not a list (decimals are written with a point)");
        }
        continue;
      }
      boolean matrix = family.matrices().contains(key);
      requirePerGroup(node, table, matrix ? "row" : "entry");
      for (Node item : node.items()) {
        if (matrix) {
          requirePerGroup(item, table, "entry");
        } else if (item.isArray()) {
          throw item.error("must be one number, not a list");
        }
      }
    }
  }

  private static void requirePerGroup(Node node, Node table, String part) {
    if (!node.isArray() || node.items().isEmpty()) {
      throw node.error(
          "must be a list with one "
              + part
              + " per group, as in "
              + (part.equals("row") ? "[[1, 0.8], [0.3, 0.2]]" : "[0.5, 0.4]"));
    }
    int groups = table.require("d_S").items().size();
    int size = node.items().size();
    if (size != groups) {
      throw node.error(
          "has length "
              + size
              + ", but d_S has length "
              + groups
              + ": give one "
              + part
              + " per group"
              + (size == 2 * groups || groups == 2 * size
                  ? ", and write decimals with a point, not a comma"
                  : ""));
    }
  }

  /** Names each entry of a number, a vector or a matrix. */
  static void flatten(String name, Node node, Map<String, Node> leaves) {
    if (!node.isArray()) {
      leaves.put(name, node);
      return;
    }
    List<Node> items = node.items();
    if (items.isEmpty()) {
      throw node.error("the list is empty");
    }
    if (name.indexOf('[') != name.lastIndexOf('[')) {
      throw node.error(
          "lists are nested too deeply: a parameter is a number, a vector or a matrix");
    }
    for (int k = 0; k < items.size(); k++) {
      if (length(items.get(k)) != length(items.get(0))) {
        throw items.get(k).error("the matrix is ragged: every row must be as long as the first");
      }
      flatten(Family.entry(name, k), items.get(k), leaves);
    }
  }

  private static int length(Node node) {
    return node.isArray() ? node.items().size() : -1;
  }

  static Parameter parameter(Node node, Set<String> names) {
    if (node.isTable()) {
      node.allow("from", "to");
      return new Parameter.Range(
          constant(node.require("from"), names), constant(node.require("to"), names));
    }
    return new Parameter.Fixed(constant(node, names));
  }

  /** A formula in parameters alone. */
  static Expr constant(Node node, Set<String> names) {
    if (node.isTable() && node.get("from").isPresent()) {
      throw node.error(
          "a range may stand only in [parameters]: give it a name there, and use the name here");
    }
    Expr formula = node.formula(names);
    if (!(formula instanceof Expr.Num)) {
      for (String name : formula.names()) {
        if (!names.contains(name)) {
          throw node.error(
              Names.unknown(name, names) + (names.isEmpty() ? "; define it in [parameters]" : ""));
        }
      }
    }
    return formula;
  }

  static Map<String, Expr> barriers(Node table, Set<String> names) {
    table.allow(
        Stream.concat(
                Stream.of("alpha", "A", "epsilon", "M", "zeta", "rho0", "L"),
                OwnBarriersReader.TABLES.stream())
            .toList());
    Map<String, Expr> constants = new LinkedHashMap<>();
    table
        .entries()
        .forEach(
            (key, node) -> {
              Map<String, Node> leaves = new LinkedHashMap<>();
              if (key.equals("zeta")) {
                flatten(node.isArray() ? key : Family.entry(key, 0), node, leaves);
              } else {
                leaves.put(key, node);
              }
              leaves.forEach((name, leaf) -> constants.put(name, constant(leaf, names)));
            });
    return constants;
  }

  static Kernel<Expr> kernel(Node table, Set<String> names) {
    table.allow("space", "time");
    return new Kernel<>(
        table.get("space").map(node -> law(node, true, names)).orElse(Kernel.NONE.space()),
        table.get("time").map(node -> law(node, false, names)).orElse(Kernel.NONE.time()));
  }

  private static Law<Expr> law(Node table, boolean spatial, Set<String> names) {
    List<Shape> shapes = new ArrayList<>(List.of(Shape.values()));
    shapes.removeIf(shape -> shape.spatial() != spatial || shape == Shape.SHIFT);
    Node label = table.require("shape");
    if (!spatial && label.string().equals("exponential")) {
      throw label.error(
          "an exponential delay is written { shape = \"gamma\", order = 1, mean = ... }");
    }
    Shape shape = label.choice(shapes, Shape::label);
    List<String> keys = new ArrayList<>(List.of("shape"));
    keys.addAll(shape.keys());
    table.allow(keys);
    return new Law<>(shape, Lists.map(shape.keys(), key -> constant(table.require(key), names)));
  }
}
