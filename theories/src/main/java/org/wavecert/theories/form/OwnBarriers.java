package org.wavecert.theories.form;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.formula.Dependencies;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.InvalidModel;

/**
 * An author's own upper and lower solutions, by compartment.
 *
 * @param constants in the order of the file. A range stands for one of its values, which a witness
 *     chooses.
 */
public record OwnBarriers(
    Map<String, Parameter> constants,
    Map<String, List<Piece>> upper,
    Map<String, List<Piece>> lower) {
  public static final OwnBarriers NONE = new OwnBarriers(Map.of(), Map.of(), Map.of());
  public static final String XI = "xi";
  public static final String SPEED = "c";
  public static final String ETA = "eta.";
  public static final String ETA_PRIME = "eta_prime.";
  public static final String MIN = "min";
  public static final String MAX = "max";

  /** A formula that holds from the end of the piece before it. The last piece has no end. */
  public record Piece(Expr formula, Optional<Expr> to) {}

  public OwnBarriers {
    constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
    upper = Collections.unmodifiableMap(new LinkedHashMap<>(upper));
    lower = Collections.unmodifiableMap(new LinkedHashMap<>(lower));
  }

  /** 1 for a maximum, and −1 for a minimum. The functions have no other calls. */
  public static int side(Expr.Call call) {
    if (!List.of(MIN, MAX).contains(call.function())) {
      throw new IllegalArgumentException(call.function() + " is neither min nor max");
    }
    return call.function().equals(MAX) ? 1 : -1;
  }

  public boolean isEmpty() {
    return upper.isEmpty();
  }

  /** The upper functions for a side of 1, and the lower ones for −1. */
  public Map<String, List<Piece>> functions(int side) {
    return side > 0 ? upper : lower;
  }

  /** The constants that are left to the search. */
  public List<String> free() {
    return constants.keySet().stream()
        .filter(name -> constants.get(name) instanceof Parameter.Range)
        .toList();
  }

  /** The constants' names, each after those that its formulas use. */
  public List<String> order() {
    Map<String, Parameter> all = new LinkedHashMap<>(constants);
    constants
        .values()
        .forEach(
            value ->
                value
                    .names()
                    .forEach(name -> all.putIfAbsent(name, new Parameter.Fixed(Expr.ZERO))));
    try {
      return Dependencies.order(all).stream().filter(constants::containsKey).toList();
    } catch (InvalidModel e) {
      throw new InvalidModel(
          e.key().replaceFirst("^parameters", "barriers.constants"),
          "its formula is circular: a constant depends on itself");
    }
  }
}
