package org.wavecert.checks;

import java.util.List;
import java.util.Set;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Wave;

/**
 * A theorem that turns checked hypotheses into a wave, or into its absence. No program proves it:
 * it is cited from a paper, or proved on paper in the manual.
 *
 * @param source the paper, or the manual's page
 * @param hypotheses ids of checks; one that ends in a dot stands for all with that prefix
 * @param r0 the sides of 1 on which it lets R0 lie
 * @param speed the sides of c* on which it lets the speed lie
 */
public record Theorem(
    String id,
    String name,
    String source,
    boolean fromPaper,
    List<String> hypotheses,
    Set<Side> r0,
    Set<Side> speed,
    Wave wave,
    Behind behind,
    String conclusion) {}
