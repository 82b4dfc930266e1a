package org.wavecert.formats;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.Lists;

/**
 * Witnesses to JSON and back, by their records' components: a new kind needs no code here. Kinds
 * and keys are the Java names in snake case. Decimals are strings, and doubles are bare numbers.
 */
final class WitnessJson {
  private static final String KIND = "kind";

  private WitnessJson() {}

  static Object data(Object value, Type type) {
    Class<?> raw = raw(type);
    if (value instanceof Expr formula) {
      return Formulas.text(formula);
    } else if (value instanceof BigDecimal decimal) {
      return Decimals.readable(decimal.toString().toLowerCase(Locale.ROOT));
    } else if (value instanceof Enum<?> constant) {
      return label(constant);
    } else if (value instanceof Optional<?> optional) {
      return optional.map(inner -> data(inner, argument(type, 0)));
    } else if (value instanceof List<?> list) {
      return Lists.map(list, item -> data(item, argument(type, 0)));
    } else if (value instanceof Map<?, ?> map) {
      // Sorted, since the order of Map.of changes from run to run.
      Map<String, Object> data = new TreeMap<>();
      map.forEach((key, inner) -> data.put(key.toString(), data(inner, argument(type, 1))));
      return data;
    } else if (value instanceof int[] array) {
      return Lists.tabulate(array.length, k -> array[k]);
    } else if (value instanceof double[][] rows) {
      return List.of(rows);
    } else if (!value.getClass().isRecord()) {
      return value;
    }
    Map<String, Object> data = new LinkedHashMap<>();
    if (raw.isSealed()) {
      data.put(KIND, snake(value.getClass().getSimpleName()));
    }
    try {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        data.put(
            snake(component.getName()),
            data(component.getAccessor().invoke(value), component.getGenericType()));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return data;
  }

  static Object read(Node node, Type type) {
    Class<?> raw = raw(type);
    if (raw == BigDecimal.class) {
      return node.decimal();
    } else if (raw == int.class || raw == Integer.class) {
      return node.integer();
    } else if (raw == double.class || raw == Double.class) {
      return node.real();
    } else if (raw == boolean.class || raw == Boolean.class) {
      return node.bool();
    } else if (raw == String.class) {
      return node.string();
    } else if (raw == Expr.class) {
      return node.formula();
    } else if (raw == double[].class) {
      return node.reals();
    } else if (raw == double[][].class) {
      return Lists.map(node.items(), Node::reals).toArray(double[][]::new);
    } else if (raw == int[].class) {
      return integers(node);
    } else if (raw == List.class && argument(type, 0) == Integer.class) {
      return Arrays.stream(integers(node)).boxed().toList();
    } else if (raw == List.class) {
      return List.copyOf(Lists.map(node.items(), item -> read(item, argument(type, 0))));
    } else if (raw == Optional.class) {
      return node.isNull() ? Optional.empty() : Optional.of(read(node, argument(type, 0)));
    } else if (raw == Map.class) {
      Map<String, Object> map = new LinkedHashMap<>();
      node.entries().forEach((key, inner) -> map.put(key, read(inner, argument(type, 1))));
      return Collections.unmodifiableMap(map);
    } else if (raw.isEnum()) {
      return node.choice(List.of(raw.getEnumConstants()), constant -> label((Enum<?>) constant));
    } else if (raw.isSealed()) {
      List<Class<?>> kinds = List.of(raw.getPermittedSubclasses());
      return record(
          node, node.require(KIND).choice(kinds, kind -> snake(kind.getSimpleName())), true);
    }
    return record(node, raw, false);
  }

  private static Object record(Node node, Class<?> type, boolean tagged) {
    List<RecordComponent> components = List.of(type.getRecordComponents());
    List<String> keys = Lists.map(components, component -> snake(component.getName()));
    if (tagged) {
      keys.add(KIND);
    }
    node.allow(keys);
    Object[] values = new Object[components.size()];
    Class<?>[] types = new Class<?>[values.length];
    for (int k = 0; k < values.length; k++) {
      types[k] = components.get(k).getType();
      // An Optional is how a later release adds a key that saved certificates lack.
      boolean absent = types[k] == Optional.class && node.get(keys.get(k)).isEmpty();
      values[k] =
          absent
              ? Optional.empty()
              : read(node.require(keys.get(k)), components.get(k).getGenericType());
    }
    try {
      return type.getDeclaredConstructor(types).newInstance(values);
    } catch (InvocationTargetException e) {
      throw node.error(String.valueOf(e.getTargetException().getMessage()));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static int[] integers(Node node) {
    double[] reals = node.reals();
    int[] integers = new int[reals.length];
    for (int k = 0; k < reals.length; k++) {
      integers[k] = (int) reals[k];
      if (integers[k] != reals[k]) {
        throw node.error("must hold whole numbers of at most nine digits");
      }
    }
    return integers;
  }

  private static Class<?> raw(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  private static Type argument(Type type, int index) {
    return ((ParameterizedType) type).getActualTypeArguments()[index];
  }

  private static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String snake(String camel) {
    StringBuilder name = new StringBuilder();
    for (int k = 0; k < camel.length(); k++) {
      char c = camel.charAt(k);
      name.append(k > 0 && Character.isUpperCase(c) ? "_" : "").append(Character.toLowerCase(c));
    }
    return name.toString();
  }
}
