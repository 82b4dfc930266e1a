package org.wavecert.certificates;

/**
 * What theorems say of a model.
 *
 * @param minimal whether c* is the minimal speed, and not only the linear one
 * @param allSpeeds whether, besides, there is a wave at every speed from c* up, c* included
 */
public record Conclusion(
    Wave wave, Behind behind, boolean minimal, boolean allSpeeds, Fate outbreak) {
  /** It claims nothing. */
  public static final Conclusion NONE =
      new Conclusion(Wave.UNDECIDED, Behind.NOT_CLAIMED, false, false, Fate.NOT_CLAIMED);

  /** The names under which a claim asks for a part of it, as it does for a check. */
  public static final String ALL_SPEEDS = "all_speeds";

  public static final String OUTBREAK = "outbreak";

  public boolean states(String name) {
    return (allSpeeds && name.equals(ALL_SPEEDS))
        || (outbreak != Fate.NOT_CLAIMED && name.equals(OUTBREAK + "." + outbreak.label()));
  }
}
