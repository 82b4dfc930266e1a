package org.wavecert.theories.findings;

import static org.wavecert.certificates.Lists.any;

import java.util.List;
import java.util.Set;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.checks.logic.Application;
import org.wavecert.checks.logic.Evidence;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.verdict.Side;

/** A theory that holds theorems against the facts itself, each at the speeds that it allows. */
public interface Attempting extends Evidence {
  List<Application> attempts();

  default boolean applies(Theorem.Name name) {
    return any(attempts(), a -> a.theorem().name() == name && a.verdict() == Verdict.PROVED);
  }

  /** Of the theorems on outbreaks that follow from the signs. */
  default Fate outbreak() {
    return applies(Theorem.Name.NO_SLOWER)
        ? Fate.SPREADS
        : applies(Theorem.Name.DIES_OUT) ? Fate.DIES_OUT : Fate.NOT_CLAIMED;
  }

  default boolean keepsOrder() {
    return applies(Theorem.Name.STEEP_ORDER) || applies(Theorem.Name.DETERMINACY);
  }

  /** A theorem that decides nothing of the wave that was asked about. */
  static Theorem beside(Theorem.Name name, List<Proposition> obligations, Set<Side> r0) {
    return new Theorem(name, obligations, r0, Side.ANY, Wave.UNDECIDED, Behind.NOT_CLAIMED);
  }
}
