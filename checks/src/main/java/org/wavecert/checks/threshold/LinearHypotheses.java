package org.wavecert.checks.threshold;

import static org.wavecert.certificates.CoreKind.AHEAD_EQUILIBRIUM;
import static org.wavecert.certificates.CoreKind.LINEAR_IRREDUCIBLE;
import static org.wavecert.certificates.CoreKind.LINEAR_MOVES;
import static org.wavecert.certificates.CoreKind.LINEAR_M_MATRIX;
import static org.wavecert.certificates.CoreKind.LINEAR_SLOPES;
import static org.wavecert.certificates.CoreKind.SYSTEM_COOPERATIVE;
import static org.wavecert.certificates.CoreKind.SYSTEM_IRREDUCIBLE;
import static org.wavecert.certificates.CoreKind.SYSTEM_MOVES;
import static org.wavecert.certificates.CoreKind.SYSTEM_SLOPES;
import static org.wavecert.certificates.Lists.concat;
import static org.wavecert.certificates.Lists.map;

import java.util.List;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Decides;

/**
 * The conditions under which R0 and c* are given by their formulas.
 *
 * @param definesGrowth whether the sign of σ(0, 0) says if a small introduction grows
 * @param definesRho whether Θ exists and is cooperative, and N is not negative
 * @param definesSpeed whether c* exists if a small introduction grows
 */
@Decides
public record LinearHypotheses(
    Precisions precisions,
    List<Check> checks,
    boolean definesGrowth,
    boolean definesRho,
    boolean definesR0,
    boolean definesSpeed) {
  /** What a theorem needs of Θ in order to speak of growth, or else of c*. */
  public static List<Proposition> obligations(Model model, boolean speed) {
    List<CheckKind> growth =
        model.isTyped()
            ? List.of(AHEAD_EQUILIBRIUM, SYSTEM_SLOPES, SYSTEM_COOPERATIVE)
            : List.of(LINEAR_SLOPES, LINEAR_M_MATRIX);
    List<CheckKind> more =
        model.isTyped()
            ? List.of(SYSTEM_IRREDUCIBLE, SYSTEM_MOVES)
            : List.of(LINEAR_IRREDUCIBLE, LINEAR_MOVES);
    return map(speed ? concat(growth, more) : growth, CheckKind::of);
  }
}
