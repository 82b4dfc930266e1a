package org.wavecert.candidates.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;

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

  /**
   * The sum of the infected, without their signs, at one time, at evenly spaced points from one x
   * to the other.
   */
  public record Frame(double time, double from, double to, double[] infected, double peak) {}

  /** With x replaced by −x. */
  Run mirrored() {
    return new Run(
        names,
        new SpaceTimeGrid(-mesh.x(mesh.points() - 1), mesh.dx(), mesh.points(), mesh.dt()),
        duration,
        Arrays.stream(profiles).map(Run::reversed).toArray(double[][]::new),
        Lists.map(
            frames, f -> new Frame(f.time(), -f.to(), -f.from(), reversed(f.infected()), f.peak())),
        new Track(
            track.time(),
            Arrays.stream(track.position()).map(x -> -x).toArray(),
            !track.leftward(),
            track.level(),
            track.rising()),
        notes);
  }

  static double[] reversed(double[] row) {
    return IntStream.range(0, row.length).mapToDouble(k -> row[row.length - 1 - k]).toArray();
  }

  /** The largest sum of the infected, in the last frame up to this time. */
  public double peak(double time) {
    return frames.stream()
        .takeWhile(frame -> frame.time() <= time)
        .reduce(frames.get(0), (earlier, later) -> later)
        .peak();
  }
}
