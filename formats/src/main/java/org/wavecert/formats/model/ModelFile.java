package org.wavecert.formats.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.InvalidModel;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Units;
import org.wavecert.formats.Words;
import org.wavecert.formats.certificate.Phrasing;
import org.wavecert.formats.formula.Names;
import org.wavecert.formats.tree.Node;
import org.wavecert.formats.tree.TomlReader;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.OwnBarriers;

/** A model as read from its file, with any overrides, and the places that errors should name. */
public final class ModelFile {
  static final String BEHIND = "behind";
  private static final String KIND = "model file";

  private final Node root;
  private final Model model;
  private final Units units;

  /** The value of each override, by the model's key, as {@code parameters.beta[1][2]}. */
  private final Map<String, Node> overrides;

  private ModelFile(Node root, Model model, Map<String, Node> overrides) {
    this.root = root;
    this.model = model;
    this.overrides = overrides;
    units = root.get(Units.KEY).map(Units::read).orElse(Units.NONE);
  }

  public static ModelFile read(Path file) {
    return of(TomlReader.read(file, KIND));
  }

  /** {@code source} stands for the file's name in messages. */
  public static ModelFile parse(String toml, String source) {
    return of(TomlReader.parse(toml, source, KIND));
  }

  private static ModelFile of(Node root) {
    try {
      ModelFile file =
          new ModelFile(root, RangedShares.checked(ModelReader.readFile(root)), Map.of());
      file.behind();
      return file;
    } catch (InvalidModel e) {
      throw root.error(e.key(), e.problem());
    }
  }

  public Model model() {
    return model;
  }

  public Units units() {
    return units;
  }

  /** The guess at the state behind a front, by compartment; empty without one. */
  public Map<String, Expr> behind() {
    Map<String, Expr> guess = new LinkedHashMap<>();
    List<String> names = model.system().names();
    root.get(BEHIND)
        .map(Node::entries)
        .orElse(Map.of())
        .forEach(
            (name, node) -> {
              if (!names.contains(name)) {
                throw node.error(
                    Words.quote(name) + " has no equation" + Words.suggest(name, names));
              }
              Expr value = ModelReader.constant(node, model.parameters().keySet());
              if (!model.constants().nonNegative(value)) {
                throw node.error("must be a density that is not negative");
              }
              guess.put(name, value);
            });
    return guess;
  }

  /** As the file has it, with no override. */
  public ModelFile original() {
    return of(root);
  }

  /**
   * Applies {@code NAME=VALUE} settings together. A value is a number, a formula, a range {@code
   * FROM:TO}, or a list or a range as in the file.
   */
  public ModelFile set(List<String> settings) {
    List<Map.Entry<String, Node>> values = new ArrayList<>();
    for (String setting : settings) {
      String place = "--set " + Words.shorten(setting);
      int equals = setting.indexOf('=');
      if (equals < 0) {
        throw new InputException(place + ": write NAME=VALUE, as in tau=2 or beta[1][2]=0.5");
      }
      values.add(
          Map.entry(
              setting.substring(0, equals), value(setting.substring(equals + 1).strip(), place)));
    }
    return override(values);
  }

  /** Applies a table of settings, such as a claim's {@code set}. */
  public ModelFile set(Node table) {
    List<Map.Entry<String, Node>> values = new ArrayList<>();
    table
        .entries()
        .forEach(
            (name, node) ->
                values.add(
                    Map.entry(
                        name,
                        node.isString() ? value(node.string().strip(), node.place()) : node)));
    return override(values);
  }

  /** With this table in place of {@code [barriers]}. */
  public ModelFile withBarriers(Node table) {
    try {
      return new ModelFile(
          root,
          OwnBarriersReader.isOwn(table)
              ? Forms.withBarriers(
                  Forms.withBarriers(model, Map.of()), OwnBarriersReader.read(table, model))
              : Forms.withBarriers(model, ModelReader.barriers(table, model.parameters().keySet())),
          overrides);
    } catch (InvalidModel e) {
      throw table.error(e.key().replaceFirst("^barriers\\.", ""), e.problem());
    }
  }

  private static Node value(String text, String place) {
    Node node = Node.root(place);
    int colon = text.indexOf(':');
    if (text.matches("(?s)[\\[{\"].*")) {
      Node parsed = TomlReader.parse("value = " + text, place, "setting").allow("value");
      return parsed.require("value");
    } else if (colon >= 0) {
      node.setTable();
      node.put("from", 0).set(text.substring(0, colon));
      node.put("to", 0).set(text.substring(colon + 1));
    } else {
      node.set(text);
    }
    return node;
  }

  /**
   * The entries that a name stands for: all of {@code d_I}, a row {@code beta[1]}, or one entry.
   * Those of {@code survival} count even if the file leaves it out. The error names no place.
   */
  public List<String> entries(String name) {
    String wanted = name.replace(" ", "");
    Set<String> known = new LinkedHashSet<>(model.parameters().keySet());
    for (int i = 0;
        Forms.family(model) == Family.SIR_RECRUITMENT
            && i < Forms.generalForm(model).infected().size();
        i++) {
      known.add(Family.entry(Family.SURVIVAL, i));
    }
    List<String> entries = new ArrayList<>(known);
    entries.removeIf(entry -> !entry.equals(wanted) && !entry.startsWith(wanted + "["));
    if (entries.isEmpty()) {
      InlineNumbers inline = new InlineNumbers(model);
      return List.of(
          inline
              .find(wanted)
              .orElseThrow(
                  () ->
                      new InputException(
                          wanted.contains(".")
                              ? "unknown key "
                                  + Words.quote(wanted)
                                  + Words.suggest(wanted, inline.keys())
                              : Names.unknown(wanted, known))));
    }
    return entries;
  }

  /**
   * With a parameter for each of these entries that has none yet. A survival that the file leaves
   * out is 1.
   */
  public ModelFile naming(Collection<String> entries) {
    Map<Boolean, List<String>> survival =
        entries.stream()
            .collect(Collectors.partitioningBy(entry -> Names.base(entry).equals(Family.SURVIVAL)));
    List<String> inline = survival.getOrDefault(false, List.of());
    ModelFile named =
        inline.isEmpty()
            ? this
            : new ModelFile(root, new InlineNumbers(model).lift(inline), overrides);
    return named.set(Lists.map(survival.getOrDefault(true, List.of()), entry -> entry + "=1"));
  }

  /** The dotted keys of the numbers outside [parameters], which can be set too. */
  public List<String> inlineKeys() {
    return new InlineNumbers(model).keys();
  }

  /** Where an entry's value was typed: in the last override of it, or else in the file. */
  public Optional<Node> typed(String entry) {
    String key =
        model.parameters().containsKey(entry)
            ? "parameters." + entry
            : new InlineNumbers(model).key(entry).orElse("");
    return Optional.ofNullable(overrides.get(key))
        .or(() -> Optional.of(root.nearest(key)).filter(node -> node.key().equals(key)));
  }

  private List<String> entries(Map.Entry<String, Node> setting) {
    try {
      return entries(setting.getKey());
    } catch (InputException e) {
      throw e.at(setting.getValue().place());
    }
  }

  /** The model, with a parameter for each number outside [parameters] that is set. */
  private Model lifted(List<Map.Entry<String, Node>> values) {
    List<String> inline =
        values.stream()
            .flatMap(setting -> entries(setting).stream())
            .distinct()
            .filter(
                entry ->
                    !model.parameters().containsKey(entry)
                        && !Names.base(entry).equals(Family.SURVIVAL))
            .toList();
    return inline.isEmpty() ? model : new InlineNumbers(model).lift(inline);
  }

  private ModelFile override(List<Map.Entry<String, Node>> values) {
    OwnBarriers own = Forms.ownBarriers(model);
    Map<String, Parameter> constants = new LinkedHashMap<>(own.constants());
    List<Map.Entry<String, Node>> others = new ArrayList<>();
    for (Map.Entry<String, Node> setting : values) {
      String name = setting.getKey().replace(" ", "").replaceFirst("^barriers\\.constants\\.", "");
      if (constants.containsKey(name)) {
        constants.put(
            name, new OwnBarriersReader(model, constants.keySet()).constant(setting.getValue()));
      } else {
        others.add(setting);
      }
    }
    OwnBarriers changed = new OwnBarriers(constants, own.upper(), own.lower());
    try {
      changed.order();
    } catch (InvalidModel e) {
      throw root.error(e.key(), e.problem());
    }
    return new ModelFile(root, Forms.withBarriers(model, changed), overrides)
        .overrideParameters(others);
  }

  private ModelFile overrideParameters(List<Map.Entry<String, Node>> values) {
    if (values.isEmpty()) {
      return this;
    }
    Model base = lifted(values);
    Map<String, Parameter> parameters = new LinkedHashMap<>(base.parameters());
    Map<String, Node> places = new LinkedHashMap<>(overrides);
    for (Map.Entry<String, Node> setting : values) {
      Node value = setting.getValue();
      List<String> entries = entries(setting);
      Map<String, Node> leaves = new LinkedHashMap<>();
      if (value.isArray()) {
        ModelReader.flatten(setting.getKey().replace(" ", ""), value, leaves);
        if (!leaves.keySet().equals(new HashSet<>(entries))) {
          throw value.error("the list must have just these entries: " + Words.list(entries));
        }
      }
      for (String entry : entries) {
        parameters.put(
            entry,
            ModelReader.parameter(leaves.getOrDefault(entry, value), base.parameters().keySet()));
        places.put("parameters." + entry, leaves.getOrDefault(entry, value));
      }
    }
    if (Forms.family(model) == Family.SIR_RECRUITMENT
        && places.keySet().stream().anyMatch(key -> key.startsWith("parameters.survival"))) {
      // A group whose survival is still not given keeps the default.
      for (int i = 0; i < Forms.generalForm(model).infected().size(); i++) {
        Expr usual = Expr.name(Family.entry("r", i)).neg().mul(Expr.name("tau")).exp();
        parameters.putIfAbsent(Family.entry(Family.SURVIVAL, i), new Parameter.Fixed(usual));
      }
    }
    try {
      Model changed =
          parameters.keySet().equals(base.parameters().keySet())
              ? base.with(parameters)
              : Forms.withBarriers(
                  Forms.named(
                      model.title(),
                      Forms.family(model),
                      parameters,
                      Forms.kernel(model),
                      Forms.barriers(model)),
                  Forms.ownBarriers(model));
      return new ModelFile(root, RangedShares.checked(changed), places);
    } catch (InvalidModel e) {
      Node place = places.get(e.key());
      throw place != null
          ? new InputException(place.place() + ": " + e.key() + ": " + e.problem())
          : root.error(
              e.key(),
              e.problem() + " (with " + values.get(values.size() - 1).getValue().place() + ")");
    }
  }

  /** The place of the override that set an entry, if one did. */
  public Optional<String> overrider(String entry) {
    return Optional.ofNullable(overrides.get("parameters." + entry)).map(Node::place);
  }

  /** The file's name, for messages. */
  public String source() {
    return root.place();
  }

  /** A problem with one of the model's keys, at its line. */
  public InputException error(String key, String problem) {
    Node place = overrides.get(key);
    return place == null ? root.error(key, problem) : place.error(problem);
  }

  /** What a reader of the results should be told about the model and its overrides. */
  public List<String> notes() {
    return notes(List.of());
  }

  /** The same, when these parameters are varied too. */
  public List<String> notes(Collection<String> varied) {
    List<String> notes = new ArrayList<>(survival(varied));
    Phrasing.whichR0(model).filter(words -> Phrasing.isOfInfection(model)).ifPresent(notes::add);
    return notes;
  }

  private List<String> survival(Collection<String> varied) {
    Set<String> changed = new HashSet<>();
    varied.forEach(name -> changed.add(Names.base(name)));
    overrides
        .keySet()
        .forEach(key -> changed.add(Names.base(key.substring("parameters.".length()))));
    model
        .parameters()
        .forEach(
            (name, value) -> {
              if (value instanceof Parameter.Range) {
                changed.add(Names.base(name));
              }
            });
    boolean fixed = false;
    for (Map.Entry<String, Parameter> entry : model.parameters().entrySet()) {
      fixed |=
          Names.base(entry.getKey()).equals(Family.SURVIVAL) && entry.getValue().names().isEmpty();
    }
    if (fixed
        && (changed.contains("tau") || changed.contains("r"))
        && !changed.contains(Family.SURVIVAL)) {
      String advice =
          Forms.family(model) == Family.SIR_RECRUITMENT
              ? " Leave it out of the file to make it exp(-r * tau)."
              : "";
      return List.of(
          "survival is a fixed number here, so it stays fixed as tau or r changes." + advice);
    }
    return List.of();
  }
}
