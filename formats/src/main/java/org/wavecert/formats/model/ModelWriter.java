package org.wavecert.formats.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Equations;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.Words;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.formats.formula.Names;
import org.wavecert.formats.parser.Decimals;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.GeneralForm;
import org.wavecert.theories.form.GeneralForm.Compartment;
import org.wavecert.theories.form.GeneralForm.Flow;
import org.wavecert.theories.form.GeneralForm.Infection;
import org.wavecert.theories.form.OwnBarriers;

/** A model as plain data that mirrors its file, with numbers as strings, and as TOML again. */
public final class ModelWriter {
  private ModelWriter() {}

  /** What a certificate holds under {@code model}. */
  public static Map<String, Object> data(Model model) {
    Map<String, Object> data = table("title", model.title(), "model", Forms.family(model).label());
    boolean typed = Forms.family(model) == Family.SYSTEM;
    if (typed) {
      data.put("infected", model.formulation().equations().infected());
      data.put("direction", model.formulation().equations().rightward() ? "right" : "left");
    }
    Map<String, Object> parameters = new LinkedHashMap<>();
    model.parameters().forEach((name, value) -> parameters.put(name, parameter(value)));
    data.put("parameters", grouped(parameters));
    Forms.kernel(model).ifPresent(kernel -> data.put("kernel", kernel(kernel)));
    if (Forms.family(model) == Family.GENERAL) {
      equations(Forms.generalForm(model), data);
    }
    if (typed) {
      Equations equations = model.formulation().equations();
      put(data, "kernels", equations.kernels(), ModelWriter::kernel);
      put(data, "terms", equations.terms(), Formulas::text);
      put(data, "equations", equations.rates(), Formulas::text);
      put(data, "ahead", equations.ahead(), Formulas::text);
    }
    if (!Forms.barriers(model).isEmpty()) {
      Map<String, Object> barriers = new LinkedHashMap<>();
      Forms.barriers(model).forEach((name, value) -> barriers.put(name, Formulas.text(value)));
      data.put("barriers", grouped(barriers));
    }
    OwnBarriers own = Forms.ownBarriers(model);
    if (!own.isEmpty()) {
      Map<String, Object> constants = new LinkedHashMap<>();
      own.constants().forEach((name, value) -> constants.put(name, parameter(value)));
      Map<String, Object> barriers = new LinkedHashMap<>();
      put(barriers, OwnBarriersReader.CONSTANTS, grouped(constants), value -> value);
      put(barriers, OwnBarriersReader.UPPER, own.upper(), ModelWriter::pieces);
      put(barriers, OwnBarriersReader.LOWER, own.lower(), ModelWriter::pieces);
      data.put("barriers", barriers);
    }
    return data;
  }

  /** A model file that reads back as the same model, and is safe to print. */
  public static String toml(Model model) {
    StringBuilder out = new StringBuilder();
    data(model)
        .forEach(
            (key, value) -> {
              if (Forms.family(model) == Family.SYSTEM && value instanceof List<?>) {
                out.append(key).append(" = ").append(inline(value)).append('\n');
              } else if (value instanceof List<?> rows) {
                rows.forEach(row -> section("[" + key + "]", row, out));
              } else if (GeneralReader.TABLES.contains(key)
                  || (key.equals("barriers") && !Forms.ownBarriers(model).isEmpty())) {
                ((Map<?, ?>) value).forEach((name, row) -> section(key + "." + name, row, out));
              } else if (value instanceof Map<?, ?>) {
                section(key, value, out);
              } else {
                out.append(key).append(" = ").append(quoted(value.toString())).append('\n');
              }
            });
    return out.toString();
  }

  /** The first place at which two models differ, apart from their titles, in words. */
  public static Optional<String> difference(Model a, String nameOfA, Model b, String nameOfB) {
    Map<String, String> first = new LinkedHashMap<>();
    Map<String, String> second = new LinkedHashMap<>();
    leaves("", data(a), first);
    leaves("", data(b), second);
    // The order of the compartments gives the entries of zeta their meaning.
    if (Forms.barriers(a).containsKey("zeta[1]")) {
      first.put("the order of the compartments", a.system().names().toString());
      second.put("the order of the compartments", b.system().names().toString());
    }
    Set<String> keys = new LinkedHashSet<>(first.keySet());
    keys.addAll(second.keySet());
    keys.remove("title");
    for (String key : keys) {
      String x = first.getOrDefault(key, "absent");
      String y = second.getOrDefault(key, "absent");
      if (!Objects.equals(first.get(key), second.get(key))) {
        return Optional.of(
            Words.shorten(key)
                + " is "
                + Words.shorten(x)
                + " in "
                + nameOfA
                + " and "
                + Words.shorten(y)
                + " in "
                + nameOfB);
      }
    }
    return Optional.empty();
  }

  private static <T> void put(
      Map<String, Object> data, String key, Map<String, T> table, Function<T, Object> write) {
    Map<String, Object> written = new LinkedHashMap<>();
    table.forEach((name, value) -> written.put(name, write.apply(value)));
    if (!table.isEmpty()) {
      data.put(key, written);
    }
  }

  private static void leaves(String key, Object value, Map<String, String> leaves) {
    if (value instanceof Map<?, ?> map) {
      map.forEach(
          (name, inner) ->
              leaves(key.isEmpty() ? name.toString() : key + "." + name, inner, leaves));
    } else if (value instanceof List<?> list) {
      for (int k = 0; k < list.size(); k++) {
        leaves(Family.entry(key, k), list.get(k), leaves);
      }
    } else {
      leaves.put(key, value.toString());
    }
  }

  private static void section(String header, Object table, StringBuilder out) {
    out.append("\n[").append(header).append("]\n");
    ((Map<?, ?>) table)
        .forEach((key, value) -> out.append(key).append(" = ").append(inline(value)).append('\n'));
  }

  private static String inline(Object value) {
    if (value instanceof List<?> list) {
      return "[" + String.join(", ", Lists.map(list, ModelWriter::inline)) + "]";
    }
    if (value instanceof Map<?, ?> map) {
      StringJoiner entries = new StringJoiner(", ", "{ ", " }");
      map.forEach((key, inner) -> entries.add(key + " = " + inline(inner)));
      return entries.toString();
    }
    String text = value.toString();
    return text.length() < 19 && Decimals.isNumber(text) && text.indexOf('e') < 0
        ? text
        : quoted(text);
  }

  private static String quoted(String text) {
    return "\"" + Words.printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + "\"";
  }

  private static Object pieces(List<OwnBarriers.Piece> pieces) {
    return pieces.size() == 1
        ? Formulas.text(pieces.get(0).formula())
        : Lists.map(
            pieces,
            piece ->
                piece
                    .to()
                    .map(
                        end ->
                            table(
                                "formula",
                                Formulas.text(piece.formula()),
                                "to",
                                Formulas.text(end)))
                    .orElse(Map.of("formula", Formulas.text(piece.formula()))));
  }

  private static Object parameter(Parameter parameter) {
    return parameter instanceof Parameter.Range range
        ? table("from", Formulas.text(range.from()), "to", Formulas.text(range.to()))
        : Formulas.text(((Parameter.Fixed) parameter).value());
  }

  /** Gathers entries such as {@code beta[1][2]} into lists. */
  private static Map<String, Object> grouped(Map<String, Object> entries) {
    Map<String, Object> grouped = new LinkedHashMap<>();
    for (String entry : entries.keySet()) {
      grouped.computeIfAbsent(Names.base(entry), base -> gather(base, entries));
    }
    return grouped;
  }

  private static Object gather(String name, Map<String, Object> entries) {
    Object value = entries.get(name);
    if (value != null) {
      return value;
    }
    List<Object> items = new ArrayList<>();
    while (entries.containsKey(Family.entry(name, items.size()))
        || entries.containsKey(Family.entry(name, items.size(), 0))) {
      items.add(gather(Family.entry(name, items.size()), entries));
    }
    return items;
  }

  private static void equations(GeneralForm<Expr> equations, Map<String, Object> data) {
    Map<String, Object> susceptible = new LinkedHashMap<>();
    for (GeneralForm.Susceptible<Expr> s : equations.susceptible()) {
      Map<String, Object> row =
          table("diffusion", Formulas.text(s.diffusion()), "level", Formulas.text(s.level()));
      row.put("turnover", Formulas.text(s.turnover()));
      susceptible.put(s.name(), row);
    }
    data.put("susceptible", susceptible);
    data.put("infected", compartments(equations.infected()));
    if (!equations.removed().isEmpty()) {
      data.put("removed", compartments(equations.removed()));
    }
    if (!equations.transfers().isEmpty()) {
      data.put("transfer", Lists.map(equations.transfers(), flow -> flow(flow, equations)));
    }
    if (!equations.shedding().isEmpty()) {
      data.put("shedding", Lists.map(equations.shedding(), flow -> flow(flow, equations)));
    }
    data.put("infection", Lists.map(equations.infections(), e -> infection(e, equations)));
  }

  private static Map<String, Object> compartments(List<Compartment<Expr>> compartments) {
    Map<String, Object> tables = new LinkedHashMap<>();
    for (Compartment<Expr> c : compartments) {
      tables.put(
          c.name(),
          table("diffusion", Formulas.text(c.diffusion()), "removal", Formulas.text(c.removal())));
    }
    return tables;
  }

  private static Map<String, Object> flow(Flow<Expr> flow, GeneralForm<Expr> equations) {
    Map<String, Object> row =
        table(
            "from", equations.target(flow.from()).name(), "to", equations.target(flow.to()).name());
    row.put("rate", Formulas.text(flow.rate()));
    return row;
  }

  private static Map<String, Object> infection(Infection<Expr> e, GeneralForm<Expr> equations) {
    Map<String, Object> row =
        table("of", e.incidence().susceptible(), "by", e.incidence().infected());
    Map<String, Object> shares = new LinkedHashMap<>();
    e.into()
        .forEach(
            share ->
                shares.put(equations.target(share.to()).name(), Formulas.text(share.fraction())));
    boolean whole = shares.size() == 1 && e.into().get(0).fraction().isOne();
    row.put("into", whole ? shares.keySet().iterator().next() : shares);
    row.put("incidence", Formulas.text(e.incidence().formula()));
    if (!e.survival().isOne()) {
      row.put("survival", Formulas.text(e.survival()));
    }
    if (!e.contact().equals(Kernel.NONE)) {
      row.put("contact", kernel(e.contact()));
    }
    if (!e.latency().equals(Kernel.NONE)) {
      row.put("latency", kernel(e.latency()));
    }
    return row;
  }

  private static Map<String, Object> kernel(Kernel<Expr> kernel) {
    return table("space", law(kernel.space()), "time", law(kernel.time()));
  }

  private static Map<String, Object> law(Law<Expr> law) {
    Map<String, Object> table = new LinkedHashMap<>();
    table.put("shape", law.shape().label());
    List<String> keys = law.shape().keys();
    for (int k = 0; k < keys.size(); k++) {
      table.put(keys.get(k), Formulas.text(law.value(k)));
    }
    return table;
  }

  private static Map<String, Object> table(
      String key, Object value, String next, Object nextValue) {
    Map<String, Object> table = new LinkedHashMap<>();
    table.put(key, value);
    table.put(next, nextValue);
    return table;
  }
}
