package org.wavecert.theories.signs;

import java.util.Optional;
import org.wavecert.checks.structure.Blame;
import org.wavecert.checks.verdict.Check;

/**
 * A check on the signs in the equations, which can only be proved.
 *
 * @param blame where it stopped, if that is in one formula
 * @param failsThroughout whether it is not proved, and would not be at any point of the ranges
 */
public record Hypothesis(Check check, Optional<Blame> blame, boolean failsThroughout) {}
