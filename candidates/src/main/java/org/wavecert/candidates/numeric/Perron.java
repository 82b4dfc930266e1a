package org.wavecert.candidates.numeric;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.matrix.Blocks;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.columns.Interrupts;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Real;

/**
 * The largest real eigenvalue of a matrix with no negative entry off its diagonal, and its positive
 * vector. Noda's inverse iteration keeps tiny entries accurate, which an eigen-solver does not.
 */
public record Perron<T extends Real<T>>(T value, List<T> vector) {
  private static final int MAX_STEPS = 120;
  private static final int SLOW = 12;

  /** For an irreducible matrix, from a positive guess. */
  public static <T extends Real<T>> Perron<T> of(Floats<T> f, Matrix<T> matrix, List<T> guess) {
    Interrupts.check();
    int n = matrix.size();
    Matrix<T> a = matrix.map(Real::midpoint);
    if (n == 1) {
      return new Perron<>(a.get(0, 0), List.of(f.of(1)));
    }
    T diagonal = f.of(0);
    for (int i = 0; i < n; i++) {
      diagonal = diagonal.max(a.get(i, i).abs());
    }
    List<T> v = guess;
    T top = diagonal;
    Optional<T> ceiling = Optional.empty();
    for (int step = 0, stalled = 0; step < MAX_STEPS && stalled < 3; step++) {
      List<T> image = a.times(v);
      List<T> now = v;
      List<T> ratios = Lists.tabulate(n, i -> image.get(i).div(now.get(i)).midpoint());
      top = ratios.stream().reduce(Real::max).orElseThrow();
      T bottom = ratios.stream().reduce(Real::min).orElseThrow();
      T spread = top.sub(bottom);
      T noise = diagonal.add(top.abs()).mul(f.epsilon()).midpoint();
      if (!spread.isBounded() || !Floats.less(noise.add(noise), spread)) {
        break;
      }
      stalled += Floats.less(spread, noise.mul(f.of(8 + 2L * n))) ? 1 : 0;
      T floor = diagonal.add(diagonal).add(f.epsilon());
      boolean unbalanced =
          step < SLOW && Floats.less(bottom.add(floor).mul(f.of(30)), top.add(floor));
      if (step == SLOW) {
        ceiling = Optional.of(bisect(f, a, bottom, top, noise));
      }
      // Far from balance, inverse iteration only halves the shift; this halves its logarithm.
      List<T> next =
          normalised(
              unbalanced
                  ? Lists.tabulate(n, i -> now.get(i).mul(ratios.get(i).add(floor).sqrt()))
                  : inverseStep(f, a, v, ceiling.map(top::min).orElse(top), noise));
      if (!next.stream().allMatch(x -> x.isPositive() && x.isBounded())) {
        break;
      }
      v = next;
    }
    return new Perron<>(top, v);
  }

  /**
   * A shift just above the eigenvalue. While an entry of the vector is far too small, its ratio
   * keeps Noda's own shift too high to mend it quickly.
   */
  private static <T extends Real<T>> T bisect(Floats<T> f, Matrix<T> a, T bottom, T top, T noise) {
    T lo = bottom;
    for (int i = 0; i < a.size(); i++) {
      lo = lo.max(a.get(i, i));
    }
    T hi = top;
    T shift = lo.add(noise.mul(f.of(4))).midpoint();
    for (int k = 0; k < 60 && Floats.less(noise.mul(f.of(8)), hi.sub(lo)); k++) {
      if (solve(f, a, shift, ones(f, a.size())).isPresent()) {
        hi = shift;
      } else {
        lo = shift;
      }
      shift = lo.add(hi).div(f.of(2)).midpoint();
    }
    return hi;
  }

  private static <T extends Real<T>> List<T> inverseStep(
      Floats<T> f, Matrix<T> a, List<T> v, T top, T noise) {
    T pad = noise.mul(f.of(4));
    for (int attempt = 0; attempt < 12; attempt++) {
      T shift = top.add(pad).midpoint();
      Optional<List<T>> w = solve(f, a, shift, v);
      if (w.isPresent()) {
        return w.get();
      }
      pad = pad.mul(f.of(8));
    }
    return v;
  }

  /** (shift − A)⁻¹v, if that is an M-matrix. */
  private static <T extends Real<T>> Optional<List<T>> solve(
      Floats<T> f, Matrix<T> a, T shift, List<T> v) {
    if (f.digits() == 0) {
      return solveInDoubles(f, a, shift, v);
    }
    Matrix<T> shifted = a.map(Real::neg);
    for (int i = 0; i < a.size(); i++) {
      shifted.set(i, i, shifted.get(i, i).add(shift).midpoint());
    }
    return Optional.of(new Elimination<>(shifted))
        .filter(lu -> lu.verdict() == Verdict.PROVED)
        .map(lu -> lu.solve(v));
  }

  /** The same without intervals. With dozens of groups the search spends its time here. */
  private static <T extends Real<T>> Optional<List<T>> solveInDoubles(
      Floats<T> f, Matrix<T> a, T shift, List<T> v) {
    int n = a.size();
    double[][] rows = new double[n][n + 1];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        rows[i][j] = -Floats.approximate(a.get(i, j));
      }
      rows[i][i] += Floats.approximate(shift);
      rows[i][n] = Floats.approximate(v.get(i));
    }
    for (int k = 0; k < n; k++) {
      double[] pivot = rows[k];
      if (!(pivot[k] > 0)) {
        return Optional.empty();
      }
      for (int i = k + 1; i < n; i++) {
        Interrupts.check();
        double[] row = rows[i];
        double factor = row[k] / pivot[k];
        for (int j = k + 1; j <= n; j++) {
          row[j] -= factor * pivot[j];
        }
      }
    }
    double[] x = new double[n];
    for (int i = n - 1; i >= 0; i--) {
      x[i] = rows[i][n];
      for (int j = i + 1; j < n; j++) {
        x[i] -= rows[i][j] * x[j];
      }
      x[i] /= rows[i][i];
    }
    return Optional.of(Lists.tabulate(n, i -> f.near(x[i])));
  }

  private static <T extends Real<T>> List<T> normalised(List<T> v) {
    T largest = v.stream().map(Real::midpoint).reduce(Real::max).orElseThrow();
    return Lists.map(v, x -> x.midpoint().div(largest).midpoint());
  }

  /** For any matrix: each irreducible block's vector, and the largest of their values. */
  public static <T extends Real<T>> Perron<T> blockwise(Floats<T> f, Matrix<T> a) {
    List<T> vector = ones(f, a.size());
    List<T> values = new ArrayList<>();
    for (List<Integer> block : Blocks.of(a)) {
      Perron<T> part = of(f, a.principal(block), ones(f, block.size()));
      values.add(part.value());
      for (int k = 0; k < block.size(); k++) {
        vector.set(block.get(k), part.vector().get(k));
      }
    }
    return new Perron<>(values.stream().reduce(Real::max).orElseThrow(), vector);
  }

  public static <T extends Real<T>> List<T> ones(Floats<T> f, int n) {
    return new ArrayList<>(Collections.nCopies(n, f.of(1)));
  }

  /** An eigenvalue and its vector in bare doubles. The largest entry is 1. */
  public record Plain(double value, double[] vector) {
    public List<BigDecimal> decimals() {
      return ShortDecimals.decimals(vector, 15);
    }
  }

  /**
   * For searches that need very many. Up to two rows there is a formula; a guess serves for more.
   */
  public static Plain of(Floats<Interval> f, double[][] a, double[] guess) {
    if (a.length <= 2) {
      return PlainPerron.of(a, guess);
    }
    Perron<Interval> found =
        of(
            f,
            Matrix.of(a.length, (i, j) -> Interval.point(a[i][j])),
            Lists.tabulate(a.length, i -> Interval.point(guess[i])));
    return new Plain(
        Floats.approximate(found.value()),
        found.vector().stream().mapToDouble(Floats::approximate).toArray());
  }
}
