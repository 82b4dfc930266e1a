package org.wavecert.theories;

import static org.wavecert.certificates.Lists.any;
import static org.wavecert.certificates.Lists.filter;
import static org.wavecert.certificates.Lists.tabulate;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Labelled;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Theory;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.matrix.Blocks;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.ExactState;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Growth;
import org.wavecert.checks.threshold.Pivots;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.interval.Interval;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.front.Waves;
import org.wavecert.theories.statement.Needs;

/**
 * A part of the checker that widens what the core covers. No certificate names it: its model or its
 * witness calls for it.
 */
public enum Extension implements Labelled {
  /** A paper's model, or one in the general form. */
  FORMS,
  /** A state ahead that is solved for. */
  SOLVED_STATE,
  /** R0 at 1, or too near it for intervals. */
  TIES,
  /** min, max, abs, tanh, or a power that is not whole. */
  KINKS,
  /** A kernel on the whole line that is more than a delay and a shift. */
  KERNELS,
  /**
   * A steep front, invaders, totals, infected that do not diffuse, or a wave's peaks and limits.
   */
  FRONTS;

  /** It may name one that was not needed, but leaves none out. */
  static List<Extension> of(Certificate stated, Findings proved) {
    return filter(List.of(values()), own -> own.isCalledFor(stated, proved));
  }

  private boolean isCalledFor(Certificate stated, Findings proved) {
    Model model = proved.model();
    ReactionSystem system = model.system();
    Precisions precisions = proved.thresholds().precisions();
    Growth growth = proved.thresholds().growth();
    Optional<Witness.WholeLine> tube =
        proved
            .facts()
            .witness(Witness.WholeLine.class)
            .filter(w -> stated.theories().contains(Theory.CONTRACTION));
    return switch (this) {
      case FORMS -> !model.isTyped();
      case SOLVED_STATE -> !precisions.ahead().solved().isEmpty() || isSolvedBeside(stated, model);
      case TIES -> growth.linear().definesGrowth() && mayTie(growth);
      case KINKS ->
          any(
              Tape.of(tabulate(system.fields().size(), system::formula), system.fields()).steps(),
              step -> step.varies() && isRough(step.node(), system));
      case KERNELS -> tube.isPresent() && any(system.averages(), a -> Waves.isSpread(a.kernel()));
      case FRONTS -> tube.filter(w -> isBeyond(w, stated, proved.thresholds())).isPresent();
    };
  }

  private static boolean isRough(Expr node, ReactionSystem system) {
    if (node instanceof Expr.Binary b && b.op() == Expr.Op.POW) {
      return !system.named(b.left()).isEmpty()
          && !(b.right() instanceof Expr.Num n && n.value().scale() <= 0);
    }
    return node.isKink() || (node instanceof Expr.Unary u && u.fn() == Expr.Fn.TANH);
  }

  /** A derivative leaves the model's values, and a guess may be exact at those alone. */
  private static boolean isSolvedBeside(Certificate stated, Model model) {
    return model.isTyped()
        && stated.theories().contains(Theory.CLAIMS)
        && !ExactState.residuals(model.system()).cancel();
  }

  /** Of all of Θ, or of one of its blocks. */
  private static boolean mayTie(Growth growth) {
    Precisions precisions = growth.linear().precisions();
    List<List<Integer>> blocks = Blocks.of(precisions.doubles().linear().thetaAtRest());
    return (growth.linear().definesR0()
            && growth.r0().filter(r0 -> !r0.contains(BigDecimal.ONE)).isEmpty())
        || ((blocks.size() > 1 || !growth.linear().definesR0())
            && any(
                blocks, rows -> precisions.first(s -> Pivots.clearSide(s.block(rows))).isEmpty()));
  }

  private static boolean isBeyond(Witness.WholeLine w, Certificate stated, Thresholds thresholds) {
    EnclosedSystem<Interval> s = thresholds.precisions().doubles();
    return w.steep().isPresent()
        || !thresholds.hasCriticalSpeed()
        || !w.ansatz().invaders().isEmpty()
        || !w.ansatz().totals().isEmpty()
        || any(s.model().system().infected(), c -> !s.value(c.diffusion()).isPositive())
        || stated.claim().isPresent()
        || any(
            stated.quantities().keySet(),
            q -> Needs.of(q.kind()) == Needs.FRONT && !q.equals(Quantity.FRONT_SPEED));
  }
}
