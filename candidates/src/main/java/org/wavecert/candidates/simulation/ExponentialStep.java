package org.wavecert.candidates.simulation;

/** The stages of a {@link Propagator} on one patch. */
final class ExponentialStep {
  static final int ROWS = 5;

  private final Stencil half;
  private final Stencil halfForcing;
  private final Stencil whole;
  private final Stencil first;
  private final Stencil middle;
  private final Stencil last;

  /** The forcing at each stage, which the equation's passes fill. */
  final double[][] forcing;

  private final double[] sum;

  ExponentialStep(Propagator p, Edge edge, Edge forcingEdge, Workspace workspace) {
    half = new Stencil(p.half(), edge, workspace);
    whole = new Stencil(p.whole(), edge, workspace);
    halfForcing = new Stencil(p.halfForcing(), forcingEdge, workspace);
    first = new Stencil(p.first(), forcingEdge, workspace);
    middle = new Stencil(p.middle(), forcingEdge, workspace);
    last = new Stencil(p.last(), forcingEdge, workspace);
    forcing = workspace.take(4);
    sum = workspace.take();
  }

  /** Computes the compartment at the next stage. That of the last goes to v[0]. */
  void advance(int stage, double[][] v) {
    switch (stage) {
      case 0 -> {
        half.apply(v[2], v[0]);
        halfForcing.add(v[1], v[2], forcing[0]);
      }
      case 1 -> halfForcing.add(v[2], v[2], forcing[1]);
      case 2 -> {
        Rows.combine(sum, 2, forcing[2], -1, forcing[0]);
        half.apply(v[3], v[1]);
        halfForcing.add(v[3], v[3], sum);
      }
      default -> {
        Rows.combine(sum, 0.5, forcing[1], 0.5, forcing[2]);
        whole.apply(v[1], v[0]);
        first.add(v[0], v[1], forcing[0]);
        middle.add(v[0], v[0], sum);
        last.add(v[0], v[0], forcing[3]);
      }
    }
  }
}
