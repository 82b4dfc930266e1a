package org.wavecert.theories.own;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.LinearTerms;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.ReactionSystem.Species;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.theories.ahead.SolvedState;
import org.wavecert.theories.endemic.Krawczyk;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.OwnBarriers;
import org.wavecert.theories.statement.ThresholdWitness;
import org.wavecert.theories.symbolic.Form;
import org.wavecert.theories.symbolic.Reading;
import org.wavecert.theories.symbolic.Symbols;

/**
 * The numbers that an author's functions may name, as constants with the identities that define
 * them.
 */
@Lemma("own-barriers#what-is-known-of-the-constants")
public final class Givens {
  /** Picks a value for a constant that is a range, or none. */
  public interface Choice {
    Optional<BigDecimal> within(String name, Interval from, Interval to);
  }

  private final Symbols symbols;
  private final Model model;
  private final Map<String, Form> known = new HashMap<>();
  private final Map<Kernel<Expr>, Convolver> kernels = new HashMap<>();
  private final Form speed;

  /** The model is that of the thresholds, or the same one without its removed compartments. */
  Givens(
      Symbols symbols,
      Precisions precisions,
      Thresholds thresholds,
      List<Witness> witnesses,
      Choice choice) {
    this.symbols = symbols;
    model = precisions.model();
    if (model.hasRanges()) {
      throw new Undecided("a parameter is a range");
    }
    known.put(OwnBarriers.XI, symbols.xi());
    for (Quantity q :
        List.of(Quantity.C_STAR, Quantity.LAMBDA_STAR, Quantity.LAMBDA_1, Quantity.LAMBDA_2)) {
      thresholds.quantity(q).ifPresent(x -> known.put(q.label(), symbols.constant(x.toInterval())));
    }
    Optional<Expr> exact = thresholds.given().orElseThrow().exact();
    speed = exact.map(c -> symbols.named(of(c))).orElseGet(() -> name(Quantity.C_STAR.label()));
    if (!speed.value().isPositive()) {
      throw new Undecided("the speed is not positive");
    }
    known.put(OwnBarriers.SPEED, speed);
    stateAhead(precisions);
    Witness.first(witnesses, ThresholdWitness.Endemic.class)
        .ifPresent(w -> endemic(thresholds.precisions(), w));
    List<Species> rows = thresholds.precisions().model().system().infected();
    if (exact.isEmpty()) {
      Witness.first(witnesses, Witness.CriticalSpeed.class)
          .flatMap(
              w ->
                  thresholds
                      .precisions()
                      .at(w.digits())
                      .flatMap(
                          s ->
                              Undecided.attempt(
                                  () ->
                                      LeadingEdge.critical(
                                          s, Lists.tabulate(rows.size(), i -> i), w))))
          .ifPresent(edge -> doubleRoot(rows, edge));
    } else {
      thresholds.eta().ifPresent(eta -> simpleRoots(rows, eta));
    }
    OwnBarriers own = Forms.ownBarriers(thresholds.precisions().model());
    own.order()
        .forEach(
            name ->
                known.put(
                    name,
                    constant(name, Objects.requireNonNull(own.constants().get(name)), choice)));
  }

  private void stateAhead(Precisions precisions) {
    List<Integer> solved = SolvedState.of(model).solved();
    List<Species> all = system().compartments();
    for (int k = 0; k < all.size(); k++) {
      known.put(
          Quantity.Kind.AHEAD.of(all.get(k).name()).label(),
          solved.contains(k)
              ? symbols.constant(precisions.doubles().ahead().get(k))
              : solved.isEmpty() ? symbols.named(of(all.get(k).ahead())) : symbols.of(0));
    }
    if (!solved.isEmpty()) {
      rests(system(), Quantity.Kind.AHEAD);
    }
  }

  private void endemic(Precisions precisions, ThresholdWitness.Endemic w) {
    Map<Quantity, Enclosure> state = Krawczyk.examine(precisions, w).quantities();
    if (!state.isEmpty()) {
      state.forEach((q, x) -> known.put(q.label(), symbols.constant(x.toInterval())));
      rests(precisions.model().system(), Quantity.Kind.ENDEMIC);
    }
  }

  private void rests(ReactionSystem system, Quantity.Kind state) {
    system.atRest().forEach(reaction -> assume(() -> at(system, state).of(reaction)));
  }

  private Reading at(ReactionSystem system, Quantity.Kind state) {
    return new Reading(
        symbols,
        name -> system.place(name) < 0 ? parameter(name) : name(state.of(name).label()),
        false);
  }

  /** An identity that cannot be written down is only left unused. */
  private void assume(Supplier<Form> zero) {
    Undecided.attempt(zero).ifPresent(symbols.identities()::assume);
  }

  private void simpleRoots(List<Species> rows, List<Interval> eta) {
    define(OwnBarriers.ETA, rows, eta);
    solves(
        name(Quantity.LAMBDA_1.label()),
        name -> name(OwnBarriers.ETA + name),
        name -> symbols.of(0));
    Form second = known.get(Quantity.LAMBDA_2.label());
    if (second != null && rows.size() == 1) {
      solves(second, name -> symbols.of(1), name -> symbols.of(0));
    }
  }

  private void doubleRoot(List<Species> rows, LeadingEdge edge) {
    define(OwnBarriers.ETA, rows, Lists.map(edge.leading(), mode -> mode.q().neg()));
    define(OwnBarriers.ETA_PRIME, rows, Lists.map(edge.leading(), mode -> mode.p().neg()));
    Form lambda = symbols.constant(edge.lambda());
    Stream.of(Quantity.LAMBDA_STAR, Quantity.LAMBDA_1, Quantity.LAMBDA_2)
        .forEach(q -> known.put(q.label(), lambda));
    solves(
        lambda, name -> name(OwnBarriers.ETA_PRIME + name), name -> name(OwnBarriers.ETA + name));
  }

  private void define(String prefix, List<Species> rows, List<Interval> vector) {
    for (int i = 0; i < rows.size(); i++) {
      known.put(prefix + rows.get(i).name(), symbols.constant(vector.get(i)));
    }
  }

  /** Notes that (p + qξ)e^{λξ} solves the infected equations' linearisation. */
  private void solves(Form lambda, Function<String, Form> p, Function<String, Form> q) {
    List<Species> rows = system().infected();
    Form exponential = symbols.exp(lambda.mul(symbols.xi()));
    Function<Species, Form> mode =
        c -> p.apply(c.name()).add(q.apply(c.name()).mul(symbols.xi())).mul(exponential);
    for (Species row : rows) {
      assume(
          () -> {
            Form push = q.apply(row.name()).mul(exponential);
            Form slope = lambda.mul(mode.apply(row)).add(push);
            Form sum = transport(row, slope, lambda.mul(slope.add(push)));
            for (LinearTerms.Term term : system().linear().terms()) {
              if (rows.get(term.row()).equals(row)) {
                Form averaged = mode.apply(rows.get(term.column()));
                for (Kernel<Expr> kernel : system().linear().chains().get(term.chain())) {
                  averaged = kernel(kernel).of(averaged);
                }
                sum =
                    sum.add(at(system(), Quantity.Kind.AHEAD).of(term.coefficient()).mul(averaged));
              }
            }
            return sum;
          });
    }
  }

  private Form constant(String name, Parameter given, Choice choice) {
    if (given instanceof Parameter.Fixed fixed) {
      return symbols.named(reading().of(fixed.value()));
    }
    Form from = reading().of(((Parameter.Range) given).from());
    Form to = reading().of(((Parameter.Range) given).to());
    return choice
        .within(name, from.value(), to.value())
        .map(x -> symbols.of(Rational.of(x)))
        .filter(x -> x.sub(from).value().isNonNegative() && to.sub(x).value().isNonNegative())
        .orElseThrow(() -> new Undecided("no value lies in the range of " + name));
  }

  Form parameter(String name) {
    // The key keeps a parameter apart from a name of ours that is spelt the same.
    Form value = known.get("." + name);
    if (value == null) {
      if (!(model.parameters().get(name) instanceof Parameter.Fixed fixed)) {
        throw new Undecided(name + " has no value for this model at this speed");
      }
      value = symbols.named(of(fixed.value()));
      known.put("." + name, value);
    }
    return value;
  }

  /** Throws if there is no such number at this speed. */
  public Form name(String name) {
    Form value = known.get(name);
    return value == null ? parameter(name) : value;
  }

  /** Of a formula in the parameters. */
  Form of(Expr formula) {
    return new Reading(symbols, this::parameter, false).of(formula);
  }

  /** For an author's formulas. */
  Reading reading() {
    return new Reading(symbols, this::name, false);
  }

  /** A new name for a formula without ξ. */
  Expr abbreviate(Expr constant) {
    String name = "#" + known.size();
    known.put(name, symbols.named(reading().of(constant)));
    return Expr.name(name);
  }

  /** d U″ − (c − a) U′. */
  Form transport(Species c, Form slope, Form curvature) {
    return of(c.diffusion()).mul(curvature).sub(relativeSpeed(c).mul(slope));
  }

  Form relativeSpeed(Species c) {
    return speed.sub(of(c.drift()));
  }

  Form ahead(String compartment) {
    return name(Quantity.Kind.AHEAD.of(compartment).label());
  }

  Convolver kernel(Kernel<Expr> kernel) {
    return kernels.computeIfAbsent(kernel, k -> new Convolver(symbols, k.map(this::of), speed));
  }

  Symbols symbols() {
    return symbols;
  }

  ReactionSystem system() {
    return model.system();
  }
}
