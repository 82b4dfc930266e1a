package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.any;
import static org.wavecert.certificates.Lists.concat;
import static org.wavecert.certificates.Lists.filter;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.certificates.Lists.where;
import static org.wavecert.checks.verdict.Undecided.require;
import static org.wavecert.interval.Interval.point;

import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.line.Calculus;
import org.wavecert.checks.line.Curve;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.line.LeadingEdge.Mode;
import org.wavecert.checks.line.Line;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * The equations −dU″ + wU′ = F(U) of a wave at one speed, with their leading edge, evaluated on
 * fields.
 */
@Lemma("contraction#the-setting")
public record WaveEquations(
    EnclosedSystem<Interval> setting,
    ReactionSystem system,
    LeadingEdge edge,
    Calculus calculus,
    List<Formula> formulas) {
  public static final int MOST_FIELDS = 64;

  /**
   * A reaction or an average's argument, with its slopes in the fields that it names. A reaction's
   * first is its own compartment.
   */
  public record Formula(Tape value, List<Integer> named, Tape slopes) {}

  public static WaveEquations of(Precisions precisions, LeadingEdge edge, Calculus calculus) {
    require(isCovered(precisions), "the method does not cover these equations");
    require(edge.isSteep() || edge.speed().isPositive(), "the speed is not positive");
    require(all(edge.blocks(), block -> block.lambda().isPositive()), "the front does not decay");
    ReactionSystem system = precisions.model().system();
    List<Formula> formulas = tabulate(system.fields().size(), f -> formula(system, f));
    return new WaveEquations(precisions.doubles(), system, edge, calculus, formulas);
  }

  /**
   * Whether the model has exact parameters, and reactions that vanish where the lemmas need them
   * to.
   */
  public static boolean isCovered(Precisions precisions) {
    return !precisions.model().hasRanges()
        && precisions.model().system().fields().size() <= MOST_FIELDS
        && precisions.ahead().restsWithoutInfected()
        && precisions.doubles().mayRest(precisions.doubles().ahead());
  }

  private static Formula formula(ReactionSystem system, int field) {
    Expr formula = system.formula(field);
    List<Integer> named = where(system.fields().size(), system.named(formula)::contains);
    if (field < system.names().size()) {
      named = concat(List.of(field), filter(named, k -> k != field));
    }
    List<Expr> slopes = map(named, k -> Derivative.of(formula, system.fields().get(k)));
    return new Formula(
        Tape.of(List.of(formula), system.fields()), named, Tape.of(slopes, system.fields()));
  }

  /** The number of compartments. */
  public int size() {
    return system.compartments().size();
  }

  /** The number of compartments and averages. */
  public int fields() {
    return system.fields().size();
  }

  /** The fields that a formula has slopes in. */
  public List<Integer> named(int field) {
    return formulas.get(field).named();
  }

  public Interval diffusion(int k) {
    return setting.value(system.compartments().get(k).diffusion()).max(Interval.ZERO);
  }

  /** w: the speed less the drift. */
  public Interval speed(int k) {
    return edge.speed().sub(setting.value(system.compartments().get(k).drift()));
  }

  public Kernel<Interval> kernel(int field) {
    return system.averages().get(field - size()).kernel().map(setting::value);
  }

  public Curve.Ends ends(int k, Interval ahead, Mode mode, Interval behind) {
    return new Curve.Ends(ahead, mode, behind, diffusion(k), speed(k));
  }

  /** The reactions, and the averages' arguments, from all the fields. */
  Field value(int field, List<Field> fields) {
    return evaluate(formulas.get(field).value(), fields).get(0);
  }

  List<Field> slopes(int field, List<Field> fields) {
    return evaluate(formulas.get(field).slopes(), fields);
  }

  /** A compartment's part in a combination of the leading edge's modes. */
  public Mode mode(int k, double amplitude, double multiple) {
    return of(edge.leading(), k)
        .times(point(amplitude))
        .plus(of(edge.free(), k).times(point(multiple)));
  }

  /** A compartment's entry among modes by row of Θ. */
  public Mode of(List<Mode> modes, int k) {
    int row = system.infected().indexOf(system.compartments().get(k));
    return row < 0 || modes.isEmpty() ? Mode.ZERO : modes.get(row);
  }

  /** That of the block whose mode a compartment has, if it has one. */
  public Optional<LeadingEdge> edgeOf(int k) {
    return edge.blocks().stream().filter(block -> !of(block.leading(), k).isZero()).findFirst();
  }

  private List<Field> evaluate(Tape tape, List<Field> fields) {
    Line line = fields.get(0).line();
    List<Field> values =
        tabulate(fields.size(), f -> isDensity(f) ? fields.get(f).asDensity() : fields.get(f));
    return tape.bind(line.arithmetic(), setting.parameters().andThen(line::constant)).apply(values);
  }

  /** A compartment, or an average of one: no wave makes it negative. */
  private boolean isDensity(int field) {
    Expr f = system.formula(field);
    return field < size() || (f instanceof Expr.Name && any(system.named(f), this::isDensity));
  }

  /** The first compartment that has the leading mode, or else the first infected. */
  public int first() {
    List<Integer> rows = where(edge.leading().size(), row -> !edge.leading().get(row).isZero());
    return system.place(rows.isEmpty() ? 0 : rows.get(0));
  }
}
