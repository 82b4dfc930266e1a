package org.wavecert.checks.contraction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.checks.contraction.ColumnSource.Batch;
import org.wavecert.checks.contraction.ColumnSource.Bundle;
import org.wavecert.checks.contraction.ColumnSource.Solver;
import org.wavecert.checks.spline.Spline;
import org.wavecert.columns.Collocation;

/** Bundles, against the same columns glued together and checked whole, and each way to cheat. */
class ChainsTest {
  private static final int BLOCK = 40;

  private final Fronts fisher = Fronts.of(Fronts.FISHER, "5");
  private final Fronts burning = Fronts.of(Fronts.BURNING, "3");

  private static double[][] changed(double[][] rows, DoubleUnaryOperator f) {
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(row).map(f).toArray())
        .toArray(double[][]::new);
  }

  private static Batch changed(Batch batch, DoubleUnaryOperator f) {
    return new Batch(
        Arrays.stream(batch.splines()).map(rows -> changed(rows, f)).toArray(double[][][]::new),
        changed(batch.explicit(), f));
  }

  /** The honest source, with changes to the window's first pieces, by block, and to its bundles. */
  private static ColumnSource spoilt(
      BiFunction<Integer, Batch, Batch> columns, UnaryOperator<Bundle> bundles) {
    return (operator, tiling) -> {
      Solver honest = Collocation.COLUMNS.prepare(operator, tiling);
      return tiling.window().length() == 1
          ? honest
          : new Solver() {
            @Override
            public Batch columns(int block, Indices compartments) {
              return columns.apply(block, honest.columns(block, compartments));
            }

            @Override
            public Bundle bundle(int block, int side) {
              return bundles.apply(honest.bundle(block, side));
            }
          };
    };
  }

  private static ColumnSource spoilt(DoubleUnaryOperator functions, DoubleUnaryOperator tables) {
    return spoilt(
        (block, batch) -> batch,
        b ->
            new Bundle(
                changed(b.functions(), functions),
                changed(b.inColumns(), tables),
                changed(b.inPrevious(), tables)));
  }

  /** The whole columns that a source's bundles stand for. */
  private static ColumnSource glued(ColumnSource source, Tiling chained) {
    return (operator, tiling) -> {
      if (tiling.window().length() == 1) {
        return source.prepare(operator, tiling);
      }
      Glued glued =
          new Glued(chained, source.prepare(operator, chained), operator.equations().size());
      return (block, compartments) -> glued.columns(block);
    };
  }

  private static FixedPoint chained(Fronts front, ColumnSource source) {
    return front.bounds(front.tiling(BLOCK, true), source);
  }

  private static FixedPoint whole(Fronts front, ColumnSource source) {
    return front.bounds(front.tiling(BLOCK, false), glued(source, front.tiling(BLOCK, true)));
  }

  private static double columns(FixedPoint bounds) {
    return bounds.parts().getOrDefault(Defect.Part.COLUMNS, Double.NaN);
  }

  @ParameterizedTest
  @CsvSource({Fronts.BURNING + ", 3", "'" + Fronts.DELAYED + "', 2"})
  void honestBundlesLieJustAboveTheWholeColumns(String equations, String speed) {
    Fronts front = Fronts.of(equations, speed);
    FixedPoint chained = chained(front, Collocation.COLUMNS);
    FixedPoint whole = whole(front, Collocation.COLUMNS);
    assertThat(chained.theta()).isBetween(whole.theta() - 1e-9, whole.theta() + 0.02);
    for (int k = 0; k < whole.gains().size(); k++) {
      assertThat(chained.gains().get(k) / whole.gains().get(k)).isBetween(1 - 1e-9, 1.03);
    }
  }

  /** Each piece still solves its equation, so only the jumps show what the glued columns miss. */
  @ParameterizedTest
  @CsvSource({
    Fronts.BURNING + ", 3, 0",
    Fronts.BURNING + ", 3, 0.9",
    "'" + Fronts.DELAYED + "', 2, 0.2"
  })
  void theJumpsCountInFull(String equations, String speed, double factor) {
    Fronts front = Fronts.of(equations, speed);
    ColumnSource source = spoilt(x -> factor * x, x -> x);
    FixedPoint chained = chained(front, source);
    FixedPoint whole = whole(front, source);
    assertThat(columns(whole)).isBetween(1.0, columns(chained));
    assertThat(chained.theta()).isGreaterThan(whole.theta());
    for (int k = 0; k < whole.gains().size(); k++) {
      assertThat(chained.gains().get(k) / whole.gains().get(k)).isGreaterThan(1 - 1e-9);
    }
  }

  /** The columns are the honest ones, but the small functions would understate their sums. */
  @ParameterizedTest
  @ValueSource(doubles = {1.001, 1000, -1000})
  void aRowOfMultiplesThatAddUpToMoreThanOneIsNotBelieved(double factor) {
    assertThat(chained(fisher, Collocation.COLUMNS).contracts()).isTrue();
    assertThat(chained(fisher, spoilt(x -> x / factor, x -> x * factor)).contracts()).isFalse();
  }

  /** Far behind the front the step's image is small, so a first piece there hides its multiple. */
  @Test
  void aMultipleOfAnExplicitFunctionCountsOnEveryCell() {
    int last = (burning.witness().inverse().to() - 1) / BLOCK;
    ColumnSource source =
        spoilt(
            (block, batch) ->
                block == last
                    ? new Batch(batch.splines(), changed(batch.explicit(), x -> x + 0.01))
                    : batch,
            bundle -> bundle);
    assertThat(columns(whole(burning, source))).isBetween(1.0, columns(chained(burning, source)));
  }

  @Test
  void bundlesThatAreNoiseOrHaveTheWrongShapeNeverProve() {
    Random random = new Random(5);
    for (ColumnSource source :
        List.of(
            spoilt(x -> Double.NaN, x -> x),
            spoilt(x -> x, x -> Double.NaN),
            spoilt(x -> 1e308, x -> x),
            spoilt(x -> x * (1 + random.nextGaussian()), x -> x),
            spoilt((block, batch) -> batch, bundle -> Bundle.NONE),
            spoilt(
                (block, batch) -> batch,
                b -> new Bundle(Batch.NONE, b.inColumns(), b.inPrevious())),
            spoilt(
                (block, batch) -> batch,
                b -> new Bundle(b.functions(), b.inColumns(), new double[0][])))) {
      assertThat(chained(fisher, source).contracts()).isFalse();
    }
  }

  @Test
  void theColumnsAreCheckedWholeOnlyIfThatCanHelp() {
    Fronts front =
        Fronts.of("S = dxx(S) + 0.1 * (1 - S) - 2.5 * S * I; I = dxx(I) + 2.5 * S * I - I", "3");
    List<Boolean> whole = new ArrayList<>();
    UnaryOperator<ColumnSource> watched =
        source ->
            (operator, tiling) -> {
              if (tiling.window().length() > 1) {
                whole.add(tiling.gap() >= tiling.mesh().length());
              }
              return source.prepare(operator, tiling);
            };
    assertThat(front.failure(watched.apply(Collocation.COLUMNS))).isEqualTo("none");
    assertThat(front.scaled("radii", 1e11).failure(watched.apply(Collocation.COLUMNS)))
        .isEqualTo("contraction.defect");
    assertThat(whole).containsExactly(false, false);
    assertThat(front.failure(watched.apply(spoilt((block, batch) -> batch, bundle -> Bundle.NONE))))
        .isEqualTo("none");
    assertThat(whole).containsExactly(false, false, false, true);
  }

  @Test
  void noBoundDependsOnTheNumberOfThreads() throws InterruptedException, ExecutionException {
    Fronts front = Fronts.of(Fronts.DELAYED, "2");
    FixedPoint usual = chained(front, Collocation.COLUMNS);
    for (int threads : new int[] {1, 7}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      assertThat(pool.submit(() -> chained(front, Collocation.COLUMNS)).get()).isEqualTo(usual);
      pool.shutdown();
    }
  }

  /**
   * No image is computed on an outer cell, so a column that reached one would go unchecked there.
   */
  @Test
  void whatWouldReachAnOuterCellCountsAsZero() {
    Fronts front = Fronts.of(Fronts.DELAYED, "2");
    Tiling whole = front.tiling(BLOCK, false);
    BiFunction<Integer, Batch, Batch> loud =
        (block, batch) -> {
          for (double[][] rows : batch.splines()) {
            for (int node = 0; node <= Spline.REACH; node++) {
              Arrays.fill(rows[node], 1e3);
              Arrays.fill(rows[rows.length - 1 - node], 1e3);
            }
          }
          return batch;
        };
    assertThat(front.bounds(whole, spoilt(loud, bundle -> bundle)))
        .isEqualTo(front.bounds(whole, Collocation.COLUMNS));
  }
}
