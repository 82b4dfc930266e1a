package org.wavecert.theories.statement;

import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Conclusion;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.Wave;

/** The names under which a claim asks for a part of a conclusion, as it does for a check. */
public final class Conclusions {

  public static final String ALL_SPEEDS = "all_speeds";

  public static final String OUTBREAK = "outbreak";

  public static final String FRONT_KIND = "front_kind";

  public static final String KEEPS_ORDER = "keeps_order";

  /** It claims nothing. */
  public static final Conclusion NONE =
      of(Wave.UNDECIDED, Behind.NOT_CLAIMED, false, false, Fate.NOT_CLAIMED);

  private Conclusions() {}

  /** With no front. */
  public static Conclusion of(
      Wave wave, Behind behind, boolean minimal, boolean allSpeeds, Fate outbreak) {
    return new Conclusion(wave, behind, minimal, allSpeeds, outbreak, Optional.empty(), false);
  }

  /** Whether a claim's name is that of a part of a conclusion. */
  public static boolean names(String name) {
    return List.of(ALL_SPEEDS, KEEPS_ORDER).contains(name)
        || name.startsWith(OUTBREAK + ".")
        || name.startsWith(FRONT_KIND + ".");
  }

  public static boolean states(Conclusion c, String name) {
    return (c.allSpeeds() && name.equals(ALL_SPEEDS))
        || (c.keepsOrder() && name.equals(KEEPS_ORDER))
        || c.kind().filter(own -> name.equals(FRONT_KIND + "." + own.label())).isPresent()
        || (c.outbreak() != Fate.NOT_CLAIMED && name.equals(OUTBREAK + "." + c.outbreak().label()));
  }
}
