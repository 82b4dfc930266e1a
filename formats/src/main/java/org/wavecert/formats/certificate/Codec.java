package org.wavecert.formats.certificate;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wavecert.certificates.Lists;
import org.wavecert.formats.Numbers;
import org.wavecert.formats.tree.Node;

/**
 * How one type is written into a certificate and read back. Decimals are strings, and doubles are
 * bare numbers.
 */
record Codec<T>(Function<T, Object> writer, Function<Node, T> reader) {
  static final Codec<Integer> INTEGER = new Codec<>(x -> x, Node::integer);
  static final Codec<Double> DOUBLE = new Codec<>(x -> x, Node::real);
  static final Codec<double[]> DOUBLES = new Codec<>(x -> x, Node::reals);
  static final Codec<Boolean> BOOLEAN = new Codec<>(x -> x, Node::bool);
  static final Codec<String> STRING = new Codec<>(x -> x, Node::string);
  static final Codec<BigDecimal> DECIMAL =
      new Codec<>(x -> Numbers.readable(x.toString().toLowerCase(Locale.ROOT)), Node::decimal);
  static final Codec<List<BigDecimal>> DECIMALS = DECIMAL.list();

  /** One key of an object, with the part of a value that it holds. */
  record Field<T, V>(String key, Codec<V> codec, Function<T, V> part, Optional<V> absent) {
    V from(Node table) {
      return table.get(key).isEmpty() && absent.isPresent()
          ? absent.get()
          : codec.read(table.require(key));
    }

    private Object of(T value) {
      return codec.write(part.apply(value));
    }
  }

  /**
   * One kind of a sealed type, told by the key {@code kind}. Its codec is made only if it occurs.
   */
  record Kind<T>(String label, Class<T> type, Supplier<Codec<T>> codec) {
    private Object write(Object value) {
      Map<Object, Object> data = new LinkedHashMap<>(Map.of(KIND, label));
      data.putAll((Map<?, ?>) codec.get().write(type.cast(value)));
      return data;
    }
  }

  private static final String KIND = "kind";

  Object write(T value) {
    return writer.apply(value);
  }

  T read(Node node) {
    return reader.apply(node);
  }

  <R> Field<R, T> at(String key, Function<R, T> part) {
    return new Field<>(key, this, part, Optional.empty());
  }

  /** A key that may be null or left out. */
  <R> Field<R, Optional<T>> perhapsAt(String key, Function<R, Optional<T>> part) {
    Codec<Optional<T>> optional =
        new Codec<>(
            x -> x.map(writer), node -> node.isNull() ? Optional.empty() : Optional.of(read(node)));
    return new Field<>(key, optional, part, Optional.of(Optional.empty()));
  }

  /** A key that has this value if it is left out. */
  <R> Field<R, T> at(String key, Function<R, T> part, T absent) {
    return new Field<>(key, this, part, Optional.of(absent));
  }

  Codec<List<T>> list() {
    return new Codec<>(
        list -> Lists.map(list, writer), node -> List.copyOf(Lists.map(node.items(), reader)));
  }

  /** Sorted when written, since the order of Map.of changes from run to run. */
  Codec<Map<String, T>> map() {
    return new Codec<>(
        map -> {
          Map<String, Object> data = new TreeMap<>();
          map.forEach((key, value) -> data.put(key, write(value)));
          return data;
        },
        node -> {
          Map<String, T> map = new LinkedHashMap<>();
          node.entries().forEach((key, value) -> map.put(key, read(value)));
          return Collections.unmodifiableMap(map);
        });
  }

  /** An object with just these keys. */
  static <T> Codec<T> object(List<Field<T, ?>> fields, Function<Node, T> make) {
    return new Codec<>(
        value -> {
          Map<String, Object> data = new LinkedHashMap<>();
          fields.forEach(field -> data.put(field.key(), field.of(value)));
          return data;
        },
        node -> make.apply(node.allow(Lists.map(fields, Field::key))));
  }

  static <T> Codec<T> oneOf(List<Kind<? extends T>> kinds) {
    return new Codec<>(
        value ->
            kinds.stream()
                .filter(kind -> kind.type().isInstance(value))
                .findFirst()
                .orElseThrow()
                .write(value),
        node ->
            node.require(KIND).choice(kinds, Kind::label).codec().get().read(node.without(KIND)));
  }
}
