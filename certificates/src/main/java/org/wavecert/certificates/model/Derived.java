package org.wavecert.certificates.model;

import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Values that are made when first needed. Making one may ask for another, which computeIfAbsent
 * forbids.
 */
final class Derived {
  private Derived() {}

  static <V> V in(Map<Class<?>, Object> known, Class<V> kind, Supplier<V> make) {
    if (!known.containsKey(kind)) {
      known.putIfAbsent(kind, make.get());
    }
    return kind.cast(Objects.requireNonNull(known.get(kind)));
  }
}
