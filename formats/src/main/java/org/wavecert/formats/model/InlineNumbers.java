package org.wavecert.formats.model;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Words;
import org.wavecert.formats.tree.JsonReader;
import org.wavecert.formats.tree.JsonWriter;
import org.wavecert.theories.form.Family;

/**
 * The numbers that stand in a model's tables and not in [parameters]. Setting one by its dotted key
 * makes it a parameter.
 */
final class InlineNumbers {
  private static final Set<String> TABLES =
      Set.of(
          "kernel",
          "kernels",
          "ahead",
          "susceptible",
          "infected",
          "removed",
          "transfer",
          "shedding",
          "infection");

  /** These hold names. */
  private static final Set<String> WORDS =
      Set.of("shape", "from", "to", "of", "by", "into", "incidence");

  /** By the name that it would have as a parameter. */
  private final Map<String, Place> places = new LinkedHashMap<>();

  private final Map<String, Object> data;

  private record Place(String key, Map<String, Object> table, String last) {}

  InlineNumbers(Model model) {
    data = new LinkedHashMap<>(ModelWriter.data(model));
    data.replaceAll((key, value) -> TABLES.contains(key) ? walk(key, value) : value);
    // A name that is taken serves only if it is this number's own parameter.
    places
        .entrySet()
        .removeIf(
            place ->
                model.system().place(place.getKey()) >= 0
                    || (model.parameters().containsKey(place.getKey())
                        && !place
                            .getKey()
                            .equals(place.getValue().table().get(place.getValue().last()))));
  }

  /** Copies the tables, so that they can be changed. */
  private Object walk(String key, Object value) {
    if (value instanceof List<?> rows) {
      return Lists.tabulate(rows.size(), k -> walk(Family.entry(key, k), rows.get(k)));
    }
    if (!(value instanceof Map<?, ?> given)) {
      return value;
    }
    Map<String, Object> table = new LinkedHashMap<>();
    given.forEach(
        (name, entry) -> {
          String last = name.toString();
          table.put(last, walk(key + "." + last, entry));
          if (entry instanceof String
              && (!WORDS.contains(last) || (key.endsWith(".time") && !last.equals("shape")))) {
            places.put(parameter(key + "." + last), new Place(key + "." + last, table, last));
          }
        });
    return table;
  }

  /** {@code infection_1_survival} for {@code infection[1].survival}. */
  static String parameter(String key) {
    return key.replace("]", "").replaceAll("[.\\[]", "_");
  }

  List<String> keys() {
    return places.values().stream().map(Place::key).toList();
  }

  /** By its key, or by the last part of that alone. The error names no place. */
  Optional<String> find(String name) {
    List<String> keys =
        places.containsKey(parameter(name))
            ? List.of(name)
            : keys().stream().filter(key -> key.endsWith("." + name)).toList();
    if (keys.size() > 1) {
      throw new InputException(
          Words.quote(name) + " could be " + Words.list(keys) + ": give one of those");
    }
    return keys.stream().findFirst().map(InlineNumbers::parameter);
  }

  Optional<String> key(String parameter) {
    return Optional.ofNullable(places.get(parameter)).map(Place::key);
  }

  /** The same model, with these numbers as parameters. This object is used up. */
  Model lift(Collection<String> names) {
    Map<Object, Object> parameters =
        new LinkedHashMap<>((Map<?, ?>) Objects.requireNonNull(data.get("parameters")));
    for (String name : names) {
      Place place = Objects.requireNonNull(places.get(name));
      parameters.put(name, place.table().put(place.last(), name));
    }
    data.put("parameters", parameters);
    return ModelReader.read(JsonReader.parse(JsonWriter.text(data), "the model", "model"));
  }
}
