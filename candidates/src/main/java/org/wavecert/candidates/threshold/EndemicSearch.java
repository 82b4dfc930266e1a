package org.wavecert.candidates.threshold;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wavecert.candidates.numeric.Floats;
import org.wavecert.candidates.numeric.Perron;
import org.wavecert.candidates.numeric.RootFinder;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.threshold.SpectralRadius;
import org.wavecert.interval.Real;
import org.wavecert.theories.form.EnclosedForm;
import org.wavecert.theories.form.GeneralForm;
import org.wavecert.theories.form.GeneralForm.Susceptible;
import org.wavecert.theories.statement.ThresholdWitness;

/** Finds the general form's endemic state, by generations of infection. */
final class EndemicSearch<T extends Real<T>> {
  private final Floats<T> f;
  private final EnclosedSystem<T> setting;
  private final GeneralForm<T> equations;
  private final List<BinaryOperator<T>> incidences;

  EndemicSearch(Floats<T> f) {
    this.f = f;
    setting = f.setting();
    EnclosedForm<T> form = EnclosedForm.of(setting);
    equations = form.generalForm();
    incidences = Lists.map(equations.infections(), e -> form.partial(e, 0, 0));
  }

  /** Scales the infected until a generation is as large as the last, then tries Newton's method. */
  Optional<ThresholdWitness.Endemic> find() {
    Elimination<T> stays =
        new Elimination<>(setting.linear().generator().map(x -> x.midpoint().neg()));
    if (stays.verdict() != Verdict.PROVED) {
      return Optional.empty();
    }
    // An even start suits groups that each sustain an epidemic; R0's vector suits R0 near 1.
    List<T> even =
        Collections.nCopies(setting.linear().size(), equations.susceptible().get(0).level());
    return from(next(even, stays), stays)
        .or(
            () ->
                RadiusSearch.nextGeneration(SpectralRadius.atRest(setting))
                    .flatMap(k -> from(k.times(Perron.blockwise(f, k).vector()), stays)));
  }

  private Optional<ThresholdWitness.Endemic> from(List<T> start, Elimination<T> stays) {
    List<T> infected = start;
    for (int round = 0; round < 8; round++) {
      List<T> direction = infected;
      Optional<T> size =
          RootFinder.near(
              f,
              t -> total(next(scaled(direction, t), stays)).div(total(direction).mul(t)).log(),
              false,
              f.of(1),
              f.of(1),
              f.near(1e-4));
      if (size.isEmpty()) {
        break;
      }
      infected = next(scaled(direction, size.get()), stays);
      Optional<ThresholdWitness.Endemic> found = new Equilibria<>(f).newton(state(infected));
      if (found.isPresent()) {
        return found;
      }
      for (int k = 0; k < 3; k++) {
        infected = next(infected, stays);
      }
    }
    return Optional.empty();
  }

  private List<T> scaled(List<T> v, T t) {
    return Lists.map(v, x -> x.mul(t).midpoint());
  }

  private T total(List<T> v) {
    return v.stream().reduce(Real::add).orElseThrow();
  }

  /** The susceptibles in balance with these infected, followed by those. */
  private List<T> state(List<T> infected) {
    List<T> x = Lists.tabulate(equations.susceptible().size(), k -> balance(k, infected));
    x.addAll(infected);
    return x;
  }

  private T balance(int k, List<T> infected) {
    Susceptible<T> group = equations.susceptible().get(k);
    int[] own =
        IntStream.range(0, incidences.size())
            .filter(e -> equations.infections().get(e).of() == k)
            .toArray();
    UnaryOperator<T> deficit =
        s -> {
          T sum = group.turnover().mul(s.sub(group.level()));
          for (int e : own) {
            sum =
                sum.add(
                    incidences.get(e).apply(s, infected.get(equations.infections().get(e).by())));
          }
          return sum;
        };
    T level = group.level().midpoint();
    return RootFinder.near(f, deficit, true, level, f.of(1), f.epsilon()).orElse(level);
  }

  /** The infected that one generation of these leads to. */
  private List<T> next(List<T> infected, Elimination<T> stays) {
    List<T> x = state(infected);
    List<T> field = setting.field(x);
    List<T> change = stays.solve(field.subList(x.size() - infected.size(), x.size()));
    return Lists.tabulate(
        infected.size(),
        i -> infected.get(i).add(change.get(i)).midpoint().max(infected.get(i).mul(f.epsilon())));
  }
}
