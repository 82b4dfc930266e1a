package org.wavecert.certificates;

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
    boolean keepsOrder) {}
