package org.wavecert.theories.own;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.structure.QuasiPositivity;
import org.wavecert.checks.structure.StructureChecks;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.theories.orthant.Regularity;

/** How the reactions and the averages' arguments depend on the fields, between the barriers. */
@Lemma("own-barriers#lipschitz-and-monotone-formulas")
final class Dependence {
  /** If it is not proved, the sign is that at the state ahead, and nothing rests on it. */
  record Direction(int sign, boolean proved) {}

  private final Precisions precisions;
  private final ReactionSystem system;
  private final StructureChecks orthant;
  private final boolean signed;
  private final List<Interval> box;
  private final boolean lipschitz;
  private final Map<List<Integer>, Direction> directions = new HashMap<>();

  /**
   * @param ranges of each compartment, over the whole line
   * @param signed whether 0 ≤ lower ≤ upper is proved for each
   */
  Dependence(Precisions precisions, List<Interval> ranges, boolean signed) {
    this.precisions = precisions;
    this.signed = signed;
    system = precisions.model().system();
    orthant = new StructureChecks(precisions);
    box = withAverages(Lists.map(ranges, x -> signed ? x.max(Interval.ZERO) : x));
    lipschitz =
        IntStream.range(0, box.size())
            .allMatch(
                k ->
                    isSmooth(system.formula(k), box)
                        || (signed && Regularity.isLipschitz(orthant.replay(), k)));
  }

  private List<Interval> withAverages(List<Interval> compartments) {
    List<Interval> box = new ArrayList<>(compartments);
    system.averages().forEach(average -> box.add(on(average.argument(), box)));
    return box;
  }

  private Interval on(Expr formula, List<Interval> box) {
    return Tape.of(List.of(formula), List.of())
        .bind(Interval.ARITHMETIC, system.lookup(box::get, precisions.doubles().parameters()))
        .apply(List.of())
        .get(0);
  }

  private boolean isSmooth(Expr formula, List<Interval> box) {
    return on(formula, box).isDefined()
        && formula.names().stream()
            .allMatch(
                name ->
                    system.place(name) < 0 || on(Derivative.of(formula, name), box).isDefined());
  }

  boolean isSigned() {
    return signed;
  }

  boolean isLipschitz() {
    return lipschitz;
  }

  Direction direction(int formula, int field) {
    return directions.computeIfAbsent(
        List.of(formula, field),
        key -> {
          for (int sign : List.of(1, -1)) {
            if (signed
                && lipschitz
                && Regularity.isMonotone(orthant.replay(), formula, field, sign)) {
              return new Direction(sign, true);
            }
          }
          Interval slope =
              on(
                  Derivative.of(system.formula(formula), system.fields().get(field)),
                  withAverages(precisions.doubles().ahead()));
          return new Direction(slope.isNegative() ? -1 : 1, false);
        });
  }

  /** Whether 0 is a lower solution for a compartment. */
  boolean isQuasiPositive(int k) {
    return signed
        && lipschitz
        && (isSmooth(system.formula(k), box) || Regularity.isDefinedWithout(orthant.replay(), k))
        && new QuasiPositivity(orthant.replay()).isQuasiPositive(k);
  }
}
