package org.wavecert.certificates;

import java.util.List;
import java.util.Optional;

/**
 * What theorems say of a model.
 *
 * @param minimal whether c* is the minimal speed, and not only the linear one
 * @param allSpeeds whether there is a wave just at the speeds from the minimal one up
 * @param kind of a front that is certified at c*, or at a speed of its own
 * @param keepsOrder whether a theorem on systems that keep order applies to that front
 */
public record Conclusion(
    Wave wave,
    Behind behind,
    boolean minimal,
    boolean allSpeeds,
    Fate outbreak,
    Optional<FrontKind> kind,
    boolean keepsOrder) {
  /** It claims nothing. */
  public static final Conclusion NONE =
      new Conclusion(Wave.UNDECIDED, Behind.NOT_CLAIMED, false, false, Fate.NOT_CLAIMED);

  /** The names under which a claim asks for a part of it, as it does for a check. */
  public static final String ALL_SPEEDS = "all_speeds";

  public static final String OUTBREAK = "outbreak";
  public static final String FRONT_KIND = "front_kind";
  public static final String KEEPS_ORDER = "keeps_order";

  /** With no front. */
  public Conclusion(Wave wave, Behind behind, boolean minimal, boolean allSpeeds, Fate outbreak) {
    this(wave, behind, minimal, allSpeeds, outbreak, Optional.empty(), false);
  }

  /** Whether a claim's name is that of a part of a conclusion. */
  public static boolean names(String name) {
    return List.of(ALL_SPEEDS, KEEPS_ORDER).contains(name)
        || name.startsWith(OUTBREAK + ".")
        || name.startsWith(FRONT_KIND + ".");
  }

  public boolean states(String name) {
    return (allSpeeds && name.equals(ALL_SPEEDS))
        || (keepsOrder && name.equals(KEEPS_ORDER))
        || kind.filter(own -> name.equals(FRONT_KIND + "." + own.label())).isPresent()
        || (outbreak != Fate.NOT_CLAIMED && name.equals(OUTBREAK + "." + outbreak.label()));
  }
}
