package org.wavecert.theories.form;

import static org.wavecert.certificates.formula.Folding.minus;
import static org.wavecert.certificates.formula.Folding.plus;
import static org.wavecert.certificates.formula.Folding.times;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.formula.Operator;
import org.wavecert.certificates.formula.Rewriting;
import org.wavecert.certificates.model.Equations;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Shape;
import org.wavecert.theories.form.GeneralForm.Compartment;
import org.wavecert.theories.form.GeneralForm.Flow;
import org.wavecert.theories.form.GeneralForm.Infection;
import org.wavecert.theories.form.GeneralForm.Share;
import org.wavecert.theories.form.GeneralForm.Susceptible;

/**
 * The general form written out as equations. Its terms and kernels get names that no file can use.
 */
public final class FormEquations {
  private final Map<Kernel<Expr>, String> kernels = new LinkedHashMap<>();
  private final Map<String, Expr> terms = new LinkedHashMap<>();
  private final Map<String, Expr> rates = new LinkedHashMap<>();

  private FormEquations() {}

  public static Equations of(GeneralForm<Expr> form, boolean withRemoved) {
    return new FormEquations().write(form, withRemoved);
  }

  private Equations write(GeneralForm<Expr> form, boolean withRemoved) {
    Map<String, Expr> ahead = new LinkedHashMap<>();
    for (Susceptible<Expr> s : form.susceptible()) {
      Expr turnover = times(s.turnover(), s.level().sub(Expr.name(s.name())));
      rates.put(s.name(), plus(diffusion(s.name(), s.diffusion()), turnover));
      ahead.put(s.name(), s.level());
    }
    int targets = form.infected().size() + (withRemoved ? form.removed().size() : 0);
    List<Compartment<Expr>> others = Lists.tabulate(targets, form::target);
    others.forEach(c -> rates.put(c.name(), diffusion(c.name(), c.diffusion())));
    // What reaches one compartment by one kernel is added up first, so that it is averaged once.
    Map<String, Map<Kernel<Expr>, Expr>> arrivals = new LinkedHashMap<>();
    for (Infection<Expr> e : form.infections()) {
      String name = form.infections().size() == 1 ? "@F" : "@F" + (terms.size() + 1);
      terms.put(name, incidence(e));
      rates.computeIfPresent(
          e.incidence().susceptible(), (s, rate) -> minus(rate, Expr.name(name)));
      for (Share<Expr> share : e.into()) {
        arrivals
            .computeIfAbsent(form.target(share.to()).name(), to -> new LinkedHashMap<>())
            .merge(
                e.latency(),
                times(times(e.survival(), share.fraction()), Expr.name(name)),
                Folding::plus);
      }
    }
    arrivals.forEach(
        (to, sums) ->
            sums.forEach(
                (latency, sum) ->
                    rates.computeIfPresent(
                        to, (i, rate) -> plus(rate, Operator.NEW.of(under(latency, sum))))));
    List<Expr> losses = Lists.map(others, Compartment::removal);
    form.transfers()
        .forEach(flow -> losses.set(flow.from(), plus(losses.get(flow.from()), flow.rate())));
    for (Flow<Expr> flow :
        Stream.concat(form.transfers().stream(), form.shedding().stream()).toList()) {
      Expr gain = times(flow.rate(), Expr.name(form.target(flow.from()).name()));
      rates.computeIfPresent(form.target(flow.to()).name(), (i, rate) -> plus(rate, gain));
    }
    for (int i = 0; i < targets; i++) {
      Expr loss = times(losses.get(i), Expr.name(others.get(i).name()));
      rates.computeIfPresent(others.get(i).name(), (name, rate) -> minus(rate, loss));
    }
    Map<String, Kernel<Expr>> named = new LinkedHashMap<>();
    kernels.forEach((kernel, name) -> named.put(name, kernel));
    return new Equations(
        Lists.map(form.infected(), Compartment::name), false, named, terms, rates, ahead);
  }

  private static Expr diffusion(String name, Expr coefficient) {
    return times(coefficient, Operator.DXX.of(Expr.name(name)));
  }

  private Expr incidence(Infection<Expr> e) {
    Expr contact = under(e.contact(), Expr.name(e.incidence().infected()));
    return Rewriting.replace(e.incidence().formula(), Map.of(e.incidence().infected(), contact));
  }

  private Expr under(Kernel<Expr> kernel, Expr subject) {
    if (kernel.space().shape() == Shape.POINT && kernel.time().shape() == Shape.FIXED) {
      return kernel.equals(Kernel.NONE)
          ? subject
          : Operator.DELAY.of(subject, kernel.time().value(0));
    }
    kernels.putIfAbsent(kernel, "@K" + (kernels.size() + 1));
    return new Expr.Call(Objects.requireNonNull(kernels.get(kernel)), List.of(subject));
  }
}
