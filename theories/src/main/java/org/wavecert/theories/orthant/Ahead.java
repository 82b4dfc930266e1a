package org.wavecert.theories.orthant;

import static org.wavecert.certificates.Lists.all;

import java.util.ArrayList;
import java.util.List;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.structure.Fields;
import org.wavecert.checks.structure.Replay;
import org.wavecert.theories.ahead.SolvedState;

/** The state ahead as constants of the algebra, and the fields beside it. */
public final class Ahead {
  private final Fields fields;
  private final List<Fraction> values = new ArrayList<>();

  private Ahead(Fields fields) {
    this.fields = fields;
  }

  public static Ahead of(Fields fields) {
    return fields.derived.get(Ahead.class, () -> new Ahead(fields));
  }

  public Fraction value(int field) {
    ReactionSystem system = fields.system;
    for (int k = values.size(); k <= field; k++) {
      if (k >= system.names().size()) {
        values.add(
            system.isInfected(k)
                ? fields.algebra.of(0)
                : fields.of(system.formula(k), values::get));
      } else {
        values.add(
            fields.solved.contains(k)
                ? fields.algebra.constant(Expr.name(system.names().get(k)))
                : fields.of(system.compartments().get(k).ahead()));
      }
    }
    return values.get(field);
  }

  /** Any value up to the one ahead: a/(1 + y) runs through (0, a]. */
  public Fraction below(int field) {
    OrthantAlgebra algebra = fields.algebra;
    return value(field)
        .div(
            algebra.of(1).add(algebra.variable(List.of("below", field), Sign.NON_NEGATIVE, false)));
  }

  /** Any amount by which a field exceeds its value ahead. */
  public Fraction excess(int field) {
    return fields.algebra.variable(List.of("above", field), Sign.NON_NEGATIVE, true);
  }

  /** ∂formula/∂field at the state ahead. */
  public Fraction slope(Expr formula, int field) {
    return fields.of(Derivative.of(formula, fields.system.fields().get(field)), this::value);
  }

  /** Whether an answer would be the same at each point of the model's ranges. */
  public static boolean isAlikeThroughout(Replay replay, Replay.Answer<?> answer) {
    return (answer.solved().isEmpty()
            || SolvedState.of(replay.precisions.model()).ignoresTheRanges())
        && all(answer.signs().values(), Sign::isSure);
  }
}
