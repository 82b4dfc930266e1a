package org.wavecert.candidates.numeric;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.interval.Dual;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;

/** Finds the operation that is not smooth at a state, for a message. */
public final class Roughness {
  /** Relative to each compartment's size: how near the last sample is to the state behind. */
  private static final double SETTLED = 1e-3;

  private final EnclosedSystem<Interval> setting;
  private final ReactionSystem system;
  private final Tape tape;
  private final UnaryOperator<List<Dual<Interval>>> trace;

  public Roughness(EnclosedSystem<Interval> setting) {
    this.setting = setting;
    system = setting.model().system();
    tape = Tape.of(system.atRest(), system.names());
    trace =
        tape.trace(
            Dual.arithmetic(Interval.ARITHMETIC),
            name -> Dual.constant(setting.parameters().apply(name)));
  }

  /** A sentence on the state ahead, with a few infected. */
  public Optional<String> ahead() {
    List<Interval> state = setting.ahead();
    if (!state.stream().allMatch(Interval::isBounded)) {
      return Optional.empty();
    }
    return at(Lists.tabulate(
            state.size(), k -> system.isInfected(k) ? Interval.of(0, 1e-100) : state.get(k)))
        .map(
            node ->
                flaw(node, state)
                    + ", the state ahead."
                    + (node.isKink()
                            && (node instanceof Expr.Unary
                                || node.operands().stream().anyMatch(Expr::isZero))
                        ? " If it only guards against negative values, leave it out."
                        : ""));
  }

  /**
   * The end of a sentence on a profile, or nothing if the reactions are smooth along it.
   *
   * @param columns each compartment's samples, of which the first {@code count} are used
   */
  public String along(double[][] columns, int count) {
    int n = system.names().size();
    List<Double> sizes =
        Lists.tabulate(
            n, k -> IntStream.range(0, count).mapToDouble(j -> columns[k][j]).reduce(0, Math::max));
    List<Interval> end =
        Lists.tabulate(
            n,
            k ->
                Interval.point(
                    columns[k][count - 1] < SETTLED * sizes.get(k) ? 0 : columns[k][count - 1]));
    Optional<Expr> behind =
        at(
            Lists.tabulate(
                n,
                k ->
                    end.get(k)
                        .add(Interval.of(-SETTLED, SETTLED).mul(Interval.point(sizes.get(k))))
                        .max(Interval.ZERO)));
    if (behind.isPresent()) {
      return ". Besides, "
          + flaw(behind.get(), end)
          + ", where the front ends; the method needs a derivative there";
    }
    for (int j = 1; j < count; j++) {
      List<Interval> box = between(columns, j, 0, 1);
      Optional<Expr> node = box.stream().allMatch(Interval::isBounded) ? at(box) : Optional.empty();
      if (node.isPresent()) {
        return ". Besides, "
            + flaw(node.get(), narrowed(columns, j))
            + ", which the front passes"
            + (node.get().isKink()
                ? "; that takes a far finer mesh than a smooth switch, such as one with tanh"
                : "");
      }
    }
    return "";
  }

  /** A part of the way to a sample from the one before. */
  private List<Interval> between(double[][] columns, int j, double from, double to) {
    return Lists.tabulate(
        system.names().size(),
        k ->
            Interval.of(from, to)
                .mul(Interval.point(columns[k][j] - columns[k][j - 1]))
                .add(Interval.point(columns[k][j - 1]))
                .max(Interval.ZERO));
  }

  private List<Interval> narrowed(double[][] columns, int j) {
    double from = 0;
    for (int halvings = 1; halvings <= 20; halvings++) {
      double middle = from + Math.scalb(1.0, -halvings);
      from = at(between(columns, j, from, middle)).isPresent() ? from : middle;
    }
    return between(columns, j, from, from);
  }

  /** The innermost operation without a bounded derivative on a box. */
  private Optional<Expr> at(List<Interval> box) {
    List<Dual<Interval>> slots =
        trace.apply(Lists.map(box, x -> new Dual<>(x, Interval.of(-1, 1))));
    return IntStream.range(tape.variables(), slots.size())
        .filter(k -> tape.steps().get(k).varies() && !slots.get(k).derivative().isDefined())
        .mapToObj(k -> tape.steps().get(k).node())
        .findFirst();
  }

  private String flaw(Expr node, List<Interval> state) {
    String formula = text(node, 0);
    return (formula.length() > 80 ? formula.substring(0, 77) + "..." : formula)
        + (node.isKink() ? " has a kink near " : " has no derivative near ")
        + node.names().stream()
            .filter(name -> system.place(name) >= 0)
            .map(
                name ->
                    String.format(
                        Locale.ROOT, "%s = %.3g", name, state.get(system.place(name)).mid()))
            .map(value -> value.replaceFirst("(\\.\\d*[1-9])0+$|\\.0+$", "$1"))
            .collect(Collectors.joining(", "));
  }

  /** In brackets if it binds less tightly than asked. The search may not use the files' writer. */
  private static String text(Expr f, int least) {
    if (f instanceof Expr.Unary u) {
      return u.fn() == Expr.Fn.NEG
          ? "(-" + text(u.argument(), 1) + ")"
          : u.fn().name().toLowerCase(Locale.ROOT) + "(" + text(u.argument(), 0) + ")";
    }
    if (!(f instanceof Expr.Binary b)) {
      return f instanceof Expr.Name n
          ? n.name()
          : f instanceof Expr.Num n ? Enclosure.text(n.value()) : "pi";
    }
    if (b.isKink()) {
      return b.op().name().toLowerCase(Locale.ROOT)
          + "("
          + text(b.left(), 0)
          + ", "
          + text(b.right(), 0)
          + ")";
    }
    int place =
        List.of(Expr.Op.ADD, Expr.Op.SUB, Expr.Op.MUL, Expr.Op.DIV, Expr.Op.POW).indexOf(b.op());
    int binding = place / 2;
    String whole =
        text(b.left(), b.op() == Expr.Op.POW ? 3 : binding)
            + List.of(" + ", " - ", " * ", " / ", "^").get(place)
            + text(b.right(), binding + 1);
    return binding < least ? "(" + whole + ")" : whole;
  }
}
