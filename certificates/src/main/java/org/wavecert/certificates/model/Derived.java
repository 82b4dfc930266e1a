package org.wavecert.certificates.model;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Values that are made when first needed. Making one may ask for another, which computeIfAbsent
 * forbids.
 */
public final class Derived {
  private final Map<Class<?>, Object> known = new ConcurrentHashMap<>(2);

  public <V> V get(Class<V> kind, Supplier<V> make) {
    if (!known.containsKey(kind)) {
      known.putIfAbsent(kind, make.get());
    }
    return kind.cast(Objects.requireNonNull(known.get(kind)));
  }
}
