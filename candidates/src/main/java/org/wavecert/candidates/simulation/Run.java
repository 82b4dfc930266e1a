package org.wavecert.candidates.simulation;

import java.util.List;

/**
 * What a run produced.
 *
 * @param mesh as it stood at the end
 * @param profiles the densities at the end, one row per name
 * @param track empty if no front formed
 * @param notes where the run departed from what was asked, or from full accuracy
 */
public record Run(
    List<String> names,
    SpaceTimeGrid mesh,
    double duration,
    double[][] profiles,
    List<Frame> frames,
    Track track,
    List<String> notes) {

  /** The sum of the infected at one time, at evenly spaced points from one x to the other. */
  public record Frame(double time, double from, double to, double[] infected) {}
}
