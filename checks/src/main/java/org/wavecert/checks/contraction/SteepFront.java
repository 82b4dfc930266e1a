package org.wavecert.checks.contraction;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.line.Line;
import org.wavecert.checks.line.SplinePieces;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/** Φ(U, c) = (c − c̄ + s)ψ, for every c within δ of c̄, with the scalar s among the unknowns. */
@Lemma("steep#the-speed-as-an-unknown")
public record SteepFront(WaveEquations equations, Witness.Steep witness) implements Problem {
  /** Empty if the witness does not fit the model. */
  public static Optional<Problem> of(Precisions precisions, Witness.Steep w, double gamma) {
    ReactionSystem system = precisions.model().system();
    return w.slack() > 0
            && Double.isFinite(w.speed() + w.slack())
            && w.load().size() == system.names().size()
            && w.eta().length == system.infected().size()
        ? WaveEquations.steep(precisions, end(w, -1).hull(end(w, 1)), gamma)
            .map(equations -> new SteepFront(equations, w))
        : Optional.empty();
  }

  private static Interval end(Witness.Steep w, int side) {
    return Interval.point(w.speed()).add(Interval.point(side * w.slack()));
  }

  @Override
  public int scalars() {
    return 1;
  }

  @Override
  public List<List<Field>> images(Line coarse) {
    return List.of(load(coarse, 1, Interval.ONE.neg()));
  }

  /**
   * A multiple of ψ, on a mesh that divides its own into so many parts. It is 0 on the outer cells.
   */
  private List<Field> load(Line line, int parts, Interval factor) {
    Cells cells = line.cells();
    Interval half = Interval.ONE.div(Interval.point(parts));
    return Lists.map(
        witness.load(),
        coefficients -> {
          List<Taylor> pieces =
              SplinePieces.of(
                  Arrays.copyOf(coefficients, LineMesh.parent(cells.size() - 1, parts) + 1));
          Taylor[] rest = new Taylor[cells.size()];
          Arrays.setAll(
              rest,
              cell ->
                  cells.isOuter(cell)
                      ? Taylor.ZERO
                      : pieces
                          .get(LineMesh.parent(cell, parts))
                          .part(
                              Interval.point(2.0 * ((cell - 1) % parts) + 1 - parts).mul(half),
                              half)
                          .times(factor));
          return new Field(line, Interval.ZERO, LeadingEdge.Mode.ZERO, Interval.ZERO, rest);
        });
  }

  @Override
  public double residual(Contraction contraction) {
    return norm(contraction, contraction.rows(), Taylor.CELL.mul(Interval.point(witness.slack())));
  }

  private double norm(Contraction contraction, List<Field> rows, Interval factor) {
    List<Field> load =
        load(rows.get(0).line(), contraction.witness().ansatz().refinement(), factor);
    return contraction.norm(Lists.tabulate(rows.size(), k -> rows.get(k).sub(load.get(k))));
  }

  /**
   * Bounds |s| at both ends of the interval of speeds. Below δ, the factor of ψ changes its sign.
   */
  Interval scalarAtTheEnds(Contraction contraction, FixedPoint bounds) {
    double residual =
        IntStream.of(-1, 1)
            .parallel()
            .mapToDouble(
                side ->
                    contraction
                        .rows(end(witness, side))
                        .map(
                            rows -> norm(contraction, rows, Interval.point(side * witness.slack())))
                        .orElse(Double.POSITIVE_INFINITY))
            .reduce(0, Math::max);
    return bounds
        .radius(residual)
        .mul(Interval.point(bounds.gains().get(bounds.gains().size() - 1)));
  }
}
