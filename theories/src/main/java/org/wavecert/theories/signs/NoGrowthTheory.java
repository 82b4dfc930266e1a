package org.wavecert.theories.signs;

import static org.wavecert.checks.logic.Theorem.AT_MOST;
import static org.wavecert.checks.logic.Theorem.BELOW;
import static org.wavecert.checks.logic.Theorem.owing;

import java.util.List;
import java.util.Set;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.logic.Evidence;
import org.wavecert.checks.logic.Facts;
import org.wavecert.checks.logic.ProofMethod;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.logic.Theorem.Name;
import org.wavecert.checks.structure.Replay;
import org.wavecert.checks.structure.Replay.Answer;
import org.wavecert.checks.structure.StructureChecks;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Side;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.orthant.Ahead;
import org.wavecert.theories.statement.TheoryKind;

/** No wave without growth, where the infected reactions are at most their linearisation. */
@Lemma("slow-waves#no-wave-without-growth")
public final class NoGrowthTheory implements ProofMethod {
  @Override
  public Evidence examine(Facts before) {
    Set<Side> growth = before.thresholds().r0();
    if (!before.thresholds().growth().linear().definesGrowth() || Side.ABOVE.isSure(growth)) {
      return Evidence.NONE;
    }
    List<Check> checks = sublinearity(before.precisions());
    if (!checks.get(0).proved()) {
      return Evidence.NONE;
    }
    Model model = before.model();
    List<Proposition> weak =
        owing(LinearHypotheses.obligations(model, false), TheoryKind.STRUCTURE_SUBLINEAR);
    CheckKind irreducible =
        Forms.family(model) == Family.SYSTEM
            ? CoreKind.SYSTEM_IRREDUCIBLE
            : CoreKind.LINEAR_IRREDUCIBLE;
    return growth.contains(Side.AT) && checks.get(1).proved()
        ? Evidence.of(
            checks,
            List.of(
                Theorem.none(
                    Name.NO_GROWTH_STRICT,
                    owing(weak, irreducible, TheoryKind.STRUCTURE_STRICT),
                    AT_MOST,
                    Side.ANY)))
        : Evidence.of(
            checks.subList(0, 1), List.of(Theorem.none(Name.NO_GROWTH, weak, BELOW, Side.ANY)));
  }

  static Answer<Sublinearity.Result> sublinearity(Replay replay, Ceilings.Scope scope) {
    return replay.answer(
        scope, fields -> Sublinearity.of(fields, scope), Sublinearity.Result.UNKNOWN);
  }

  /** The weak form, then the strict one. The reactions must be differentiable ahead. */
  static List<Check> sublinearity(Precisions precisions) {
    Sublinearity.Result result = sublinearity(new Replay(precisions), Ceilings.Scope.WAVES).value();
    return List.of(
        Check.open(TheoryKind.STRUCTURE_SUBLINEAR)
            .by(StructureChecks.ALGEBRA)
            .provedIf(result.holds()),
        Check.open(TheoryKind.STRUCTURE_STRICT)
            .by(StructureChecks.ALGEBRA)
            .provedIf(result.degree() == Sublinearity.Degree.STRICT));
  }

  /** Whether its checks would come out the same at each point of the model's ranges. */
  public static boolean isAlikeThroughout(Precisions precisions) {
    Replay replay = new Replay(precisions);
    return Ahead.isAlikeThroughout(replay, sublinearity(replay, Ceilings.Scope.WAVES));
  }

  /** Whether the infected stay below an irreducible linearisation, so that no front is pushed. */
  public static boolean boundsTheSpeed(LinearHypotheses linear) {
    return linear.definesSpeed() && sublinearity(linear.precisions()).get(0).proved();
  }
}
