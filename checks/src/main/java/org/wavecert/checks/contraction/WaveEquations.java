package org.wavecert.checks.contraction;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.kernel.Displacement;
import org.wavecert.checks.line.Curve;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.line.Line;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.system.StateAhead;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;

/**
 * The equations −dU″ + wU′ = F(U) of a wave at one speed, with their leading edge, evaluated on
 * fields.
 */
@Lemma("contraction#the-setting")
public final class WaveEquations {
  public static final int MOST_FIELDS = 64;

  /**
   * A reaction or an average's argument, with its slopes in the fields that it names. A reaction's
   * first is its own compartment.
   */
  private record Formula(Tape value, List<Integer> named, Tape slopes) {}

  private final EnclosedSystem<Interval> setting;
  private final ReactionSystem system;
  private final LeadingEdge edge;
  private final List<Formula> formulas;

  private WaveEquations(WaveEquations same, LeadingEdge edge) {
    this.edge = edge;
    setting = same.setting;
    system = same.system;
    formulas = same.formulas;
  }

  private WaveEquations(EnclosedSystem<Interval> setting, LeadingEdge edge) {
    this.setting = setting;
    this.edge = edge;
    system = setting.model().system();
    formulas = Lists.tabulate(system.fields().size(), this::formula);
  }

  /** Empty without a leading edge, or if the model is not {@link #isCovered covered}. */
  public static Optional<WaveEquations> of(
      Precisions precisions,
      Speed speed,
      Optional<Witness.Roots> roots,
      Optional<Witness.CriticalSpeed> critical) {
    List<Integer> rows = Lists.tabulate(precisions.model().system().infected().size(), i -> i);
    return of(precisions, () -> edge(precisions, speed, roots, critical, rows));
  }

  /**
   * The same for a reducible Θ. The growing block that is not among the others has those probes.
   */
  public static Optional<WaveEquations> invading(
      LinearHypotheses linear,
      Speed speed,
      Optional<Witness.Roots> roots,
      Optional<Witness.CriticalSpeed> critical,
      List<Witness.Invader> others) {
    Precisions precisions = linear.precisions();
    return speed
        .enclosure()
        .or(
            () ->
                critical
                    .filter(w -> w.lo().compareTo(w.hi()) < 0)
                    .map(w -> new Enclosure(w.lo(), w.hi())))
        .flatMap(
            c ->
                of(
                    precisions,
                    () ->
                        Invaders.edge(
                            linear,
                            others,
                            rows -> edge(precisions, speed, roots, critical, rows),
                            c)));
  }

  private static Optional<LeadingEdge> edge(
      Precisions precisions,
      Speed speed,
      Optional<Witness.Roots> roots,
      Optional<Witness.CriticalSpeed> critical,
      List<Integer> rows) {
    return speed.enclosure().isPresent()
        ? roots.flatMap(
            w ->
                precisions
                    .at(w.digits())
                    .flatMap(s -> LeadingEdge.above(s.block(rows), speed.enclosure().get(), w)))
        : critical.flatMap(
            w -> precisions.at(w.digits()).flatMap(s -> LeadingEdge.critical(s, rows, w)));
  }

  private static Optional<WaveEquations> of(
      Precisions precisions, Supplier<Optional<LeadingEdge>> edge) {
    return (isCovered(precisions) ? edge.get() : Optional.<LeadingEdge>empty())
        .filter(
            e ->
                e.speed().isPositive()
                    && e.blocks().stream().allMatch(b -> b.lambda().isPositive()))
        .map(e -> new WaveEquations(precisions.doubles(), e));
  }

  /**
   * With no mode ahead, at all of these speeds. {@code scale} is about the rate of the front's
   * decay.
   */
  public static Optional<WaveEquations> steep(
      Precisions precisions, Interval speeds, double scale) {
    return isCovered(precisions) && speeds.isBounded() && scale > 0
        ? Optional.of(new WaveEquations(precisions.doubles(), LeadingEdge.none(speeds, scale)))
        : Optional.empty();
  }

  /** The same at other speeds. */
  public WaveEquations steep(Interval speeds, double scale) {
    return new WaveEquations(this, LeadingEdge.none(speeds, scale));
  }

  /**
   * Whether the model has exact parameters, kernels with stencils, and reactions that vanish where
   * the lemmas need them to.
   */
  public static boolean isCovered(Precisions precisions) {
    Model model = precisions.model();
    ReactionSystem system = model.system();
    if (model.hasRanges()
        || system.fields().size() > MOST_FIELDS
        || !system.averages().stream().allMatch(a -> Displacement.covers(a.kernel()))) {
      return false;
    }
    return StateAhead.of(model).restsWithoutInfected()
        && precisions.doubles().mayRest(precisions.doubles().ahead());
  }

  private Formula formula(int field) {
    Expr formula = system.formula(field);
    List<Integer> named =
        IntStream.concat(
                IntStream.of(field).filter(k -> k < size()),
                formula.names().stream().mapToInt(system::place).filter(k -> k >= 0).sorted())
            .distinct()
            .boxed()
            .toList();
    return new Formula(
        new Tape(List.of(formula), system.fields()),
        named,
        new Tape(
            Lists.map(named, k -> Derivative.of(formula, system.fields().get(k))),
            system.fields()));
  }

  public EnclosedSystem<Interval> setting() {
    return setting;
  }

  public ReactionSystem system() {
    return system;
  }

  public LeadingEdge edge() {
    return edge;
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

  /** A compartment's part in a combination of the leading edge's modes. */
  public LeadingEdge.Mode mode(int k, double amplitude, double multiple) {
    int row = system.infected().indexOf(system.compartments().get(k));
    if (row < 0 || edge.isSteep()) {
      return LeadingEdge.Mode.ZERO;
    }
    LeadingEdge.Mode free = edge.free().isEmpty() ? LeadingEdge.Mode.ZERO : edge.free().get(row);
    return edge.leading()
        .get(row)
        .times(Interval.point(amplitude))
        .plus(free.times(Interval.point(multiple)));
  }

  /** The same, with the leading mode of each later block times an amplitude. */
  public LeadingEdge.Mode mode(int k, double amplitude, double multiple, List<Double> others) {
    LeadingEdge.Mode later = null;
    for (int j = others.size() - 1; j >= 0; j--) {
      later =
          new LeadingEdge.Mode(
              leading(edge.blocks().get(j + 1), k).p().mul(Interval.point(others.get(j))),
              Interval.ZERO,
              later);
    }
    LeadingEdge.Mode first = mode(k, amplitude, multiple);
    return new LeadingEdge.Mode(first.p(), first.q(), later);
  }

  private LeadingEdge.Mode leading(LeadingEdge block, int k) {
    int row = system.infected().indexOf(system.compartments().get(k));
    return row < 0 || block.isSteep() ? LeadingEdge.Mode.ZERO : block.leading().get(row);
  }

  /** That of the block whose mode a compartment has, if it has one. */
  public Optional<LeadingEdge> edgeOf(int k) {
    return edge.blocks().stream().filter(block -> !leading(block, k).isZero()).findFirst();
  }

  /** The first compartment that has the leading mode, or else the first infected. */
  public int first() {
    return system.place(
        IntStream.range(0, edge.leading().size())
            .filter(row -> !edge.leading().get(row).isZero())
            .findFirst()
            .orElse(0));
  }

  public Curve.Ends ends(int k, Interval ahead, LeadingEdge.Mode mode, Interval behind) {
    return new Curve.Ends(ahead, mode, behind, diffusion(k), speed(k));
  }

  /** The reactions, and the averages' arguments, from all the fields. */
  Field value(int field, List<Field> fields) {
    return evaluate(formulas.get(field).value(), fields).get(0);
  }

  List<Field> slopes(int field, List<Field> fields) {
    return evaluate(formulas.get(field).slopes(), fields);
  }

  private List<Field> evaluate(Tape tape, List<Field> fields) {
    Line line = fields.get(0).line();
    return tape.bind(line, name -> line.constant(setting.parameters().apply(name)))
        .apply(
            Lists.tabulate(
                fields.size(), f -> isDensity(f) ? fields.get(f).asDensity() : fields.get(f)));
  }

  /** A compartment, or an average of one: no wave makes it negative. */
  private boolean isDensity(int field) {
    return field < size()
        || (system.formula(field) instanceof Expr.Name n
            && system.place(n.name()) >= 0
            && isDensity(system.place(n.name())));
  }

  /** The slopes of a formula at a constant state. */
  public List<Interval> slopesAt(int field, List<Interval> state) {
    return formulas
        .get(field)
        .slopes()
        .bind(Interval.ARITHMETIC, setting.parameters())
        .apply(fieldsAt(state));
  }

  /** A constant state's compartments, and then its averages. */
  public List<Interval> fieldsAt(List<Interval> state) {
    List<Interval> all = Lists.tabulate(fields(), f -> f < size() ? state.get(f) : Interval.ZERO);
    for (int f = size(); f < all.size(); f++) {
      all.set(
          f,
          formulas
              .get(f)
              .value()
              .bind(Interval.ARITHMETIC, setting.parameters())
              .apply(all)
              .get(0));
    }
    return all;
  }
}
