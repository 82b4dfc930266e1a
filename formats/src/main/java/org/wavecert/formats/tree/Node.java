package org.wavecert.formats.tree;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Numbers;
import org.wavecert.formats.Words;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.formats.parser.Decimals;

/** A value of a TOML or JSON document that knows its place, so that errors can name it. */
public final class Node {
  /** A bare number, as it was written. */
  record Numeral(String text) {}

  /** A date or a time, for which no format here has a use. */
  record Moment() {}

  /** JSON's null. */
  record Null() {}

  private record Table(Map<String, Node> entries) {}

  private record Array(List<Node> items) {}

  private final String source;
  private final @Nullable Node parent;
  private final Object step;
  private final int line;
  private Object value = new Null();

  private Node(String source, @Nullable Node parent, Object step, int line) {
    this.source = source;
    this.parent = parent;
    this.step = step;
    this.line = line;
  }

  public static Node root(String source) {
    return new Node(source, null, "", 0);
  }

  public void set(Object scalar) {
    value = scalar;
  }

  public void setTable() {
    value = new Table(new LinkedHashMap<>(4));
  }

  void setArray() {
    value = new Array(new ArrayList<>());
  }

  public Node put(String key, int at) {
    Node child = new Node(source, this, key, at);
    ((Table) value).entries().put(key, child);
    return child;
  }

  Node add(int at) {
    List<Node> items = ((Array) value).items();
    Node child = new Node(source, this, items.size() + 1, at);
    items.add(child);
    return child;
  }

  /** As {@code infection[2].latency.time}; empty for the whole document. */
  public String key() {
    if (parent == null) {
      return "";
    }
    String above = parent.key();
    if (step instanceof String name) {
      return (above.isEmpty() ? "" : above + ".") + Words.shorten(name);
    }
    return above + "[" + step + "]";
  }

  /** The file, the line and the key. */
  public String place() {
    return source + (line > 0 ? ", line " + line : "") + (parent == null ? "" : ": " + key());
  }

  public InputException error(String problem) {
    return new InputException(problem).at(place());
  }

  /** The deepest node on the way to a key such as {@code parameters.beta[1][2]}. */
  public Node nearest(String key) {
    Node node = this;
    for (String part : key.split("[.\\[\\]]+", -1)) {
      Node next = null;
      if (node.value instanceof Table table) {
        next = table.entries().get(part);
      } else if (node.value instanceof Array array && part.matches("[1-9]\\d{0,8}")) {
        int index = Integer.parseInt(part) - 1;
        next = index < array.items().size() ? array.items().get(index) : null;
      }
      if (next == null) {
        break;
      }
      node = next;
    }
    return node;
  }

  /** A problem at a key below this node, on the line of the nearest node that exists. */
  public InputException error(String key, String problem) {
    int at = nearest(key).line;
    String whole = parent == null ? key : key() + "." + key;
    return new InputException(
        source + (at > 0 ? ", line " + at : "") + ": " + Words.shorten(whole) + ": " + problem);
  }

  public boolean isTable() {
    return value instanceof Table;
  }

  public boolean isArray() {
    return value instanceof Array || value instanceof double[];
  }

  public boolean isString() {
    return value instanceof String;
  }

  public boolean isBool() {
    return value instanceof Boolean;
  }

  public boolean isNull() {
    return value instanceof Null;
  }

  /** In the order of the file. */
  public Map<String, Node> entries() {
    if (value instanceof Table table) {
      return Collections.unmodifiableMap(table.entries());
    }
    throw expected("a table");
  }

  public List<Node> items() {
    if (value instanceof Array array) {
      return Collections.unmodifiableList(array.items());
    }
    throw expected(value instanceof double[] ? "a list of something else" : "a list");
  }

  public Optional<Node> get(String key) {
    return Optional.ofNullable(entries().get(key));
  }

  public Node require(String key) {
    Node child = entries().get(key);
    if (child == null) {
      throw error("the key '" + key + "' is missing");
    }
    return child;
  }

  /** This table without one of its keys. */
  public Node without(String key) {
    Node rest = new Node(source, parent, step, line);
    Map<String, Node> entries = new LinkedHashMap<>(entries());
    entries.remove(key);
    rest.value = new Table(entries);
    return rest;
  }

  /** Refuses any other key, and suggests the nearest of these. */
  public Node allow(String... keys) {
    return allow(List.of(keys));
  }

  public Node allow(List<String> keys) {
    for (Map.Entry<String, Node> entry : entries().entrySet()) {
      String key = entry.getKey();
      if (!keys.contains(key)) {
        // A slip is most likely for a key that is not there.
        List<String> absent = new ArrayList<>(keys);
        absent.removeAll(entries().keySet());
        List<String> likely = Words.nearest(key, absent).isPresent() ? absent : keys;
        throw entry
            .getValue()
            .error("unknown key " + Words.quote(key) + Words.suggest(key, likely));
      }
    }
    return this;
  }

  public String string() {
    if (value instanceof String text) {
      return text;
    }
    throw expected("text in quotes");
  }

  /** A string, or a bare number as it was written. */
  public String text() {
    if (value instanceof Numeral numeral) {
      return numeral.text();
    }
    if (value instanceof String text) {
      return text;
    }
    throw expected("a number, or a formula in quotes");
  }

  public boolean bool() {
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw expected("true or false");
  }

  /** A number, bare or in quotes. */
  public BigDecimal decimal() {
    String text = text();
    try {
      return Decimals.parse(text.strip());
    } catch (InputException e) {
      throw e.at(place());
    }
  }

  public int integer() {
    try {
      return decimal().intValueExact();
    } catch (ArithmeticException e) {
      throw error("must be a whole number of at most nine digits");
    }
  }

  /** A number or a formula. Its names are not looked up. */
  public Expr formula() {
    return formula(Set.of());
  }

  /** The same, where these names are declared. */
  public Expr formula(Set<String> names) {
    return parsed(text -> Formulas.parse(text, names));
  }

  /** The same, in which any name may be applied to arguments. */
  public Expr formulaWithCalls(Set<String> names, Set<String> calls) {
    return parsed(text -> Formulas.parseEquation(text, names, calls));
  }

  private Expr parsed(Function<String, Expr> parser) {
    String text = text();
    try {
      if (Numbers.hasThousands(text.strip())) {
        throw new InputException(Numbers.withoutComma(text.strip()));
      }
      return parser.apply(text);
    } catch (InputException e) {
      throw e.at(place());
    }
  }

  /** The option whose label this string is. */
  public <T> T choice(List<T> options, Function<T, String> label) {
    String text = string();
    List<String> labels = Lists.map(options, label);
    if (!labels.contains(text)) {
      throw error("unknown value " + Words.quote(text) + Words.suggest(text, labels));
    }
    return options.get(labels.indexOf(text));
  }

  /** The bare number as the nearest double, which must be finite. */
  public double real() {
    if (!(value instanceof Numeral numeral)) {
      throw expected("a number");
    }
    double x = Decimals.isNumber(numeral.text()) ? Double.parseDouble(numeral.text()) : Double.NaN;
    if (!Double.isFinite(x)) {
      throw error("must be a finite number");
    }
    return x;
  }

  /** The length of all the text at and below this node. */
  public long characters() {
    long total = step instanceof String name ? name.length() : 1;
    if (value instanceof Table || value instanceof Array) {
      for (Node child : isTable() ? entries().values() : items()) {
        total += child.characters();
      }
    }
    return isString() || value instanceof Numeral ? total + text().length() : total;
  }

  public double[] reals() {
    return value instanceof double[] packed
        ? packed
        : items().stream().mapToDouble(Node::real).toArray();
  }

  private InputException expected(String what) {
    String found;
    if (isTable()) {
      found = "a table";
    } else if (isArray()) {
      found = value instanceof double[] ? "of bare numbers" : "a list";
    } else if (value instanceof Numeral) {
      found = "a bare number";
    } else if (value instanceof Moment) {
      found = "a date or a time";
    } else {
      found = isNull() ? "null" : Words.quote(value.toString());
    }
    return error("must be " + what + ", not " + found);
  }
}
