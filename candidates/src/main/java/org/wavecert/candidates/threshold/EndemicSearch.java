package org.wavecert.candidates.threshold;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavecert.candidates.numeric.Floats;
import org.wavecert.candidates.numeric.Perron;
import org.wavecert.candidates.numeric.RootFinder;
import org.wavecert.certificates.EnclosedForm;
import org.wavecert.certificates.GeneralForm;
import org.wavecert.certificates.GeneralForm.Susceptible;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Krawczyk;
import org.wavecert.checks.threshold.SpectralRadius;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Real;

/** Finds the endemic state, and a box around it that passes Krawczyk's test. */
final class EndemicSearch<T extends Real<T>> {
  private final Floats<T> f;
  private final EnclosedSystem<T> setting;
  private final GeneralForm<T> equations;
  private final List<BinaryOperator<T>> incidences;

  EndemicSearch(Floats<T> f) {
    this.f = f;
    setting = f.setting();
    EnclosedForm<T> form = setting.form();
    equations = form.generalForm();
    incidences = Lists.map(equations.infections(), e -> form.partial(e, 0, 0));
  }

  /** Scales the infected until a generation is as large as the last, then tries Newton's method. */
  Optional<Witness.Endemic> find() {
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

  private Optional<Witness.Endemic> from(List<T> start, Elimination<T> stays) {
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
      Optional<Witness.Endemic> found = newton(state(infected));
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

  private Optional<Witness.Endemic> newton(List<T> start) {
    List<T> x = start;
    for (int k = 0; k < 25; k++) {
      Optional<Matrix<T>> inverse = inverse(x);
      if (inverse.isEmpty()) {
        return Optional.empty();
      }
      List<T> step = inverse.get().times(setting.field(x));
      List<T> now = x;
      double longest = 0;
      double noise = 0;
      for (int i = 0; i < x.size(); i++) {
        Interval relative = step.get(i).div(x.get(i)).toInterval();
        longest = Math.max(longest, Math.abs(relative.mid()));
        noise = Math.max(noise, relative.width());
      }
      if (!(longest < 1e6)) {
        return Optional.empty();
      }
      if (longest <= Math.max(2 * noise, f.digits() == 0 ? 1e-15 : 1e-20)) {
        return box(x, inverse.get(), longest + noise);
      }
      T damping = f.near(Math.min(1, 0.7 / longest));
      x = Lists.tabulate(x.size(), i -> now.get(i).sub(step.get(i).mul(damping)).midpoint());
    }
    return Optional.empty();
  }

  /** Inverts the Jacobian in doubles, with unknowns relative to x and rows of size 1. */
  private Optional<Matrix<T>> inverse(List<T> x) {
    int n = x.size();
    Matrix<T> jacobian = setting.jacobian(x);
    Matrix<T> relative = Matrix.of(n, (i, j) -> jacobian.get(i, j).mul(x.get(j)).midpoint());
    List<T> rows = relative.map(Real::abs).times(Perron.ones(f, n));
    RealMatrix a = MatrixUtils.createRealMatrix(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        a.setEntry(i, j, Floats.approximate(relative.get(i, j).div(rows.get(i))));
      }
    }
    DecompositionSolver solver = new LUDecomposition(a, Double.MIN_NORMAL).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    RealMatrix y = solver.getInverse();
    return Optional.of(
        Matrix.of(n, (i, j) -> f.near(y.getEntry(i, j)).mul(x.get(i)).div(rows.get(j)).midpoint()));
  }

  private Optional<Witness.Endemic> box(List<T> x, Matrix<T> inverse, double error) {
    int n = x.size();
    List<BigDecimal> centre =
        Lists.map(x, value -> Floats.decimal(value, 17, RoundingMode.HALF_EVEN));
    List<List<BigDecimal>> y =
        Lists.tabulate(
            n,
            i ->
                Lists.tabulate(
                    n, j -> Floats.decimal(inverse.get(i, j), 17, RoundingMode.HALF_EVEN)));
    for (int k = 0; k < 3; k++) {
      T size = f.near(Math.max(3 * error, 4e-15) * (1 << (2 * k)));
      List<BigDecimal> radius =
          Lists.map(x, value -> Floats.decimal(value.mul(size), 2, RoundingMode.UP));
      Witness.Endemic w = new Witness.Endemic(f.digits(), centre, radius, y);
      if (Krawczyk.box(setting, w).isPresent()) {
        return Optional.of(w);
      }
    }
    return Optional.empty();
  }
}
