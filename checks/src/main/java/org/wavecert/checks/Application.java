package org.wavecert.checks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.wavecert.certificates.Verdict;

/**
 * A theorem held against a model. Each verdict says whether a condition holds, fails or is open.
 *
 * @param hypotheses the checks of its hypotheses, other than those on R0 and the speed
 * @param standing whether all of those hold
 */
public record Application(
    Theorem theorem, List<Check> hypotheses, Verdict standing, Verdict r0, Verdict speed) {

  static Application of(Theorem theorem, List<Check> checks, Set<Side> r0, Set<Side> speed) {
    List<Check> hypotheses = new ArrayList<>();
    Verdict standing = Verdict.PROVED;
    for (String id : theorem.hypotheses()) {
      int before = hypotheses.size();
      for (Check check : checks) {
        if (id.endsWith(".") ? check.id().startsWith(id) : check.id().equals(id)) {
          hypotheses.add(check);
          standing = both(standing, check.verdict());
        }
      }
      if (hypotheses.size() == before) {
        standing = both(standing, Verdict.UNDECIDED);
      }
    }
    return new Application(
        theorem, hypotheses, standing, within(r0, theorem.r0()), within(speed, theorem.speed()));
  }

  /** Proved just when the theorem applies. */
  public Verdict verdict() {
    return both(standing, both(r0, speed));
  }

  private static Verdict within(Set<Side> possible, Set<Side> allowed) {
    if (Collections.disjoint(possible, allowed)) {
      return Verdict.REFUTED;
    }
    return allowed.containsAll(possible) ? Verdict.PROVED : Verdict.UNDECIDED;
  }

  private static Verdict both(Verdict a, Verdict b) {
    return a == Verdict.REFUTED || b == Verdict.PROVED ? a : b;
  }
}
