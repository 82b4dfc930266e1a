package org.wavecert.theories.statement;

import java.util.function.Function;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Real;

/**
 * The logic of three verdicts. What it proves or refutes holds wherever its comparisons' verdicts
 * do.
 */
@Lemma("theorems#claims")
public final class Kleene {
  private Kleene() {}

  @Decides
  public static Verdict of(Condition condition, Function<Condition.Less, Verdict> comparison) {
    if (condition instanceof Condition.Not not) {
      Verdict inner = of(not.inner(), comparison);
      return of(inner == Verdict.REFUTED, inner == Verdict.PROVED);
    }
    if (condition instanceof Condition.All all) {
      return all.parts().stream()
          .map(part -> of(part, comparison))
          .reduce(Verdict.PROVED, Verdict::and);
    }
    return comparison.apply((Condition.Less) condition);
  }

  /** From an enclosure of the right side less the left. */
  @Decides
  public static Verdict of(Condition.Less less, Real<?> gap) {
    return less.strict()
        ? of(gap.isPositive(), gap.isNonPositive())
        : of(gap.isNonNegative(), gap.isNegative());
  }

  @Decides
  public static Verdict of(boolean proved, boolean refuted) {
    return proved ? Verdict.PROVED : refuted ? Verdict.REFUTED : Verdict.UNDECIDED;
  }
}
