package org.wavecert.theories.front;

import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.checks.verdict.Undecided.require;
import static org.wavecert.interval.Interval.point;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.contraction.BoundedCompartment;
import org.wavecert.checks.contraction.Contraction;
import org.wavecert.checks.contraction.ContractionChecks;
import org.wavecert.checks.contraction.FixedPoint;
import org.wavecert.checks.contraction.LineMesh;
import org.wavecert.checks.contraction.Problem;
import org.wavecert.checks.contraction.StateBehind;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Curve;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.line.Line;
import org.wavecert.checks.line.SplinePieces;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.theories.statement.TheoryKind;

/** Φ(U, c) = (c − c̄ + s)ψ, for every c within δ of c̄, with the scalar s among the unknowns. */
@Lemma("steep#the-speed-as-an-unknown")
public record SteepFront(WaveEquations equations, Witness.Steep witness) implements Problem {
  /** Empty if the witness does not fit the model. */
  public static SteepFront of(Precisions precisions, Witness.Steep w, double gamma) {
    ReactionSystem system = precisions.model().system();
    require(w.slack() > 0 && Double.isFinite(w.speed() + w.slack()), "the speeds are no interval");
    require(
        w.load().size() == system.names().size() && w.eta().length == system.infected().size(),
        "the lists of the witness do not fit the model");
    return new SteepFront(equations(precisions, end(w, -1).hull(end(w, 1)), gamma), w);
  }

  /**
   * With no mode ahead, at all of these speeds. {@code scale} is about the rate of the front's
   * decay.
   */
  public static WaveEquations equations(Precisions precisions, Interval speeds, double scale) {
    require(speeds.isBounded(), "the speeds are no interval");
    return Waves.of(precisions, noModes(speeds, scale));
  }

  /** The same equations at other speeds. */
  public static WaveEquations equations(WaveEquations same, Interval speeds, double scale) {
    return new WaveEquations(
        same.setting(), same.system(), noModes(speeds, scale), same.calculus(), same.formulas());
  }

  private static LeadingEdge noModes(Interval speeds, double scale) {
    return new LeadingEdge(
        speeds, point(scale), point(scale), false, List.of(), List.of(), Optional.empty());
  }

  /** A steep front's mesh, at other speeds. */
  public static LineMesh at(LineMesh mesh, Interval speeds) {
    WaveEquations same = mesh.equations();
    return LineMesh.of(
        equations(same, speeds, same.edge().lambda().mid()),
        mesh.cells(),
        mesh.alpha(),
        mesh.depth());
  }

  private static Interval end(Witness.Steep w, int side) {
    return Interval.point(w.speed()).add(Interval.point(side * w.slack()));
  }

  @Override
  public List<List<Field>> loads(LineMesh coarse, StateBehind behind) {
    return List.of(load(witness, coarse.line(), 1, Interval.ONE.neg()));
  }

  /**
   * A multiple of ψ, on a mesh that divides its own into so many parts. It is 0 on the outer cells.
   */
  private static List<Field> load(Witness.Steep witness, Line line, int parts, Interval factor) {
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
  public double residual(Contraction c) {
    return norm(
        witness, c, c.fine().residual(c.profile()), Taylor.CELL.mul(point(witness.slack())));
  }

  private static double norm(Witness.Steep w, Contraction c, List<Field> rows, Interval factor) {
    List<Field> load = load(w, rows.get(0).line(), c.witness().ansatz().refinement(), factor);
    return c.norm(tabulate(rows.size(), k -> rows.get(k).sub(load.get(k))));
  }

  /**
   * That |s| &lt; δ at both ends of the interval of speeds, so that the factor of ψ changes its
   * sign.
   */
  static Check speed(Witness.Steep w, Optional<ContractionChecks.Bounded> tube) {
    Interval scalar =
        tube.map(t -> scalarAtTheEnds(w, t.contraction(), t.bounds())).orElse(Interval.UNDEFINED);
    return Check.open(TheoryKind.CONTRACTION_SPEED)
        .provedIf(scalar.hi() < w.slack())
        .showing("|s| at the ends", Interval.ZERO.hull(scalar))
        .showing("δ", point(w.slack()));
  }

  private static Interval scalarAtTheEnds(Witness.Steep w, Contraction c, FixedPoint bounds) {
    double residual =
        IntStream.of(-1, 1)
            .parallel()
            .mapToDouble(
                side ->
                    Undecided.attempt(() -> residualAt(w, c, side))
                        .orElse(Double.POSITIVE_INFINITY))
            .reduce(0, Math::max);
    return bounds.radius(residual).mul(point(bounds.gains().get(bounds.gains().size() - 1)));
  }

  private static double residualAt(Witness.Steep w, Contraction c, int side) {
    LineMesh mesh = at(c.fine(), end(w, side));
    List<Interval> behind = map(c.profile(), curve -> curve.ends().behind());
    List<Curve> profile =
        mesh.profile(k -> LeadingEdge.Mode.ZERO, behind, c.witness().ansatz().coefficients());
    return norm(w, c, mesh.residual(profile), point(side * w.slack()));
  }

  /** Its first infected compartment is then half its peak at 0. */
  @Override
  public Interval origin(Witness.Ansatz ansatz, BoundedCompartment first) {
    return crossing(first, first.supremum(0).div(point(2))).neg();
  }

  /**
   * Holds a ξ at which it has a given value between its limit ahead and its peak. Undefined if none
   * is found.
   */
  private static Interval crossing(BoundedCompartment u, Interval level) {
    Cells cells = u.cells();
    double h = cells.step().mid();
    double x = cells.span(0).mid();
    for (double stride = h / 4; x + stride != x && x < cells.span(cells.size() - 1).mid(); ) {
      if (Landscape.at(u, Interval.point(x + stride)).mid() < level.mid()) {
        x += stride;
      } else {
        stride = stride < 1e-17 * h ? 0 : stride / 2;
      }
    }
    for (double reach = 1e-15 * h; reach < h; reach *= 1.25) {
      Interval around = Interval.of(x - reach, x + reach);
      if (Landscape.at(u, around.lower()).sub(level).isNegative()
          && Landscape.at(u, around.upper()).sub(level).isPositive()) {
        return around;
      }
    }
    return Interval.UNDEFINED;
  }
}
