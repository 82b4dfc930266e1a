package org.wavecert.theories.range;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.InvalidModel;
import org.wavecert.certificates.model.Model;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.form.Variants;

/** A part of a model's ranges, each as fractions from 0 at its {@code from} to 1 at its end. */
public final class Box {
  private static final Enclosure WHOLE = new Enclosure(BigDecimal.ZERO, BigDecimal.ONE);

  private final Model whole;
  private final Map<String, Enclosure> parts;

  private Box(Model whole, Map<String, Enclosure> parts) {
    this.whole = whole;
    this.parts = parts;
  }

  public static Box of(Model model) {
    Map<String, Enclosure> parts = new LinkedHashMap<>();
    model
        .parameters()
        .forEach(
            (name, value) -> {
              if (value instanceof Parameter.Range) {
                parts.put(name, WHOLE);
              }
            });
    return new Box(model, parts);
  }

  /** The point at these fractions; empty unless it lies in the ranges. */
  public static Optional<Box> point(Model model, Map<String, BigDecimal> at) {
    Box box = of(model);
    box.parts.replaceAll((name, part) -> thin(at.getOrDefault(name, BigDecimal.ZERO)));
    return Optional.of(box).filter(b -> b.parts.values().stream().allMatch(WHOLE::contains));
  }

  private static Enclosure thin(BigDecimal fraction) {
    return new Enclosure(fraction, fraction);
  }

  /** The parameters that still vary. */
  public List<String> free() {
    return parts.keySet().stream().filter(this::isFree).toList();
  }

  public boolean isFree(String name) {
    Enclosure part = parts.get(name);
    return part != null && part.lo().compareTo(part.hi()) < 0;
  }

  public Enclosure part(String name) {
    return Objects.requireNonNull(parts.get(name), name);
  }

  /** With some ranges cut down to parts of what they are now. */
  public Box with(Map<String, Enclosure> changes) {
    Map<String, Enclosure> changed = new LinkedHashMap<>(parts);
    changes.forEach(
        (name, part) -> {
          if (!part(name).contains(part)) {
            throw new IllegalArgumentException(part + " is no part of the range of " + name);
          }
          changed.put(name, part);
        });
    return new Box(whole, changed);
  }

  public Box centre() {
    Map<String, Enclosure> middles = new HashMap<>();
    free().forEach(name -> middles.put(name, thin(half(name, true).part(name).lo())));
    return with(middles);
  }

  /** Each range's fraction at the lowest corner. */
  public Map<String, BigDecimal> corner() {
    Map<String, BigDecimal> at = new LinkedHashMap<>();
    parts.forEach((name, part) -> at.put(name, part.lo()));
    return at;
  }

  public Box half(String name, boolean upper) {
    Enclosure part = part(name);
    BigDecimal middle = part.lo().add(part.hi()).multiply(new BigDecimal("0.5"));
    return with(
        Map.of(name, upper ? new Enclosure(middle, part.hi()) : new Enclosure(part.lo(), middle)));
  }

  /** With some parameters held at the low end of their parts, and some at the high end. */
  public Box pinned(List<String> low, List<String> high) {
    Map<String, Enclosure> ends = new HashMap<>();
    low.forEach(name -> ends.put(name, thin(part(name).lo())));
    high.forEach(name -> ends.put(name, thin(part(name).hi())));
    return with(ends);
  }

  /** The model on this part; empty if its coefficients' signs cannot be proved again there. */
  public Optional<Model> model() {
    Map<String, Parameter> changes = new HashMap<>();
    parts.forEach(
        (name, part) -> {
          Expr from = value(name, part.lo());
          changes.put(
              name,
              isFree(name)
                  ? new Parameter.Range(from, value(name, part.hi()))
                  : new Parameter.Fixed(from));
        });
    try {
      return Optional.of(Variants.part(whole, changes));
    } catch (InvalidModel unproved) {
      return Optional.empty();
    }
  }

  /** A parameter's value at a fraction of its whole range. */
  public Expr value(String name, BigDecimal fraction) {
    Parameter.Range range = (Parameter.Range) Objects.requireNonNull(whole.parameters().get(name));
    if (fraction.signum() == 0 || fraction.compareTo(BigDecimal.ONE) == 0) {
      return fraction.signum() == 0 ? range.from() : range.to();
    }
    if (range.from() instanceof Expr.Num from && range.to() instanceof Expr.Num to) {
      return Expr.of(from.value().add(to.value().subtract(from.value()).multiply(fraction)));
    }
    Expr rest = Expr.of(BigDecimal.ONE.subtract(fraction));
    return range.from().mul(rest).add(range.to().mul(Expr.of(fraction)));
  }
}
