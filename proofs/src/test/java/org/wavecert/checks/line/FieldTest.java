package org.wavecert.checks.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.checks.Big;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.interval.Scalar;
import org.wavecert.theories.front.Waves;

/**
 * Formulas on fields against 50 digits, part by part: the constants, the mode, and the rest, beyond
 * the mesh too.
 */
class FieldTest {
  private static final Cells CELLS = Lines.cells(0.25, 80, 12);
  private static final int[] PLACES = {-40, -1, 0, 1, 30, 60, 66, 70, 75, 79, 80, 85, 90, 91, 150};

  /** A field, and the function on its border that lies {@code side} radii above the polynomials. */
  private record Sample(Field field, int side) {
    static Sample of(Line line, Random random, double ahead, double behind, LeadingEdge.Mode mode) {
      Taylor[] rest = new Taylor[CELLS.size()];
      Arrays.setAll(
          rest,
          cell -> {
            double xi = Lines.xi(CELLS, cell, 0);
            double size = 0.3 * Math.exp(xi < 0 ? 2 * xi : -xi);
            return CELLS.isOuter(cell)
                ? Taylor.within(size, cell == 0 ? 2 : 1)
                : Taylor.exactly(
                        new double[] {
                          size * random.nextDouble(), size * random.nextDouble() / 8, -size / 64
                        })
                    .add(Taylor.within(cell % 2 * 1e-3 * size, 0));
          });
      return new Sample(
          new Field(line, Interval.point(ahead), mode, Interval.point(behind), rest),
          random.nextBoolean() ? 1 : -1);
    }

    Big at(int cell, double s, Big linear) {
      Taylor model = field.rest(Lines.clamp(CELLS, cell));
      double offset = side * (1 - 1e-9) * model.radius() * Lines.fall(CELLS, cell, model.decay());
      return Lines.exact(field.base(cell).mid())
          .add(linear)
          .add(Lines.polynomial(model, s))
          .add(Lines.exact(offset));
    }
  }

  private static <T extends Scalar<T>> T formula(String name, T x, T y) {
    return switch (name) {
      case "sum" -> x.add(y).add(x);
      case "difference" -> x.sub(y.neg().neg());
      case "product" -> x.mul(y);
      case "square" -> x.sqr();
      case "quotient" -> x.div(y);
      case "root" -> x.sqrt();
      case "exp" -> x.exp();
      case "log" -> y.log();
      case "sinhc" -> y.sinhc();
      case "fifth" -> x.pow(5);
      case "inverse cube" -> y.pow(-3);
      case "zeroth" -> x.pow(0).mul(y);
      case "sinh" -> x.sinh();
      case "cosh" -> x.cosh();
      case "tanh" -> x.sub(y).tanh();
      case "min" -> x.min(y).add(y);
      case "max" -> x.max(y).add(x);
      case "abs" -> x.sub(y).abs();
      case "power" -> x.pow(y);
      case "incidence" -> x.mul(y).div(x.add(y)).sub(x.neg().exp());
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static void assertEncloses(Interval enclosure, Big value) {
    Lines.assertNear(enclosure, value.toDouble(), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sum",
        "difference",
        "product",
        "square",
        "quotient",
        "root",
        "exp",
        "log",
        "sinhc",
        "fifth",
        "inverse cube",
        "zeroth",
        "sinh",
        "cosh",
        "tanh",
        "min",
        "max",
        "abs",
        "power",
        "incidence"
      })
  void aFormulaIsSplitIntoItsConstantsItsModeAndItsRest(String name) {
    Random random = new Random(name.hashCode());
    boolean critical = random.nextBoolean();
    Line line = Line.of(CELLS, Lines.edge(critical), Waves.CALCULUS);
    Sample x = Sample.of(line, random, 1.25, 0.75, Lines.mode(0.5, -0.25));
    Sample y = Sample.of(line, random, 2, 3, Lines.mode(-0.125, 0.375));
    Field result = formula(name, x.field(), y.field());

    Big ahead = formula(name, Big.of(1.25), Big.TWO);
    Big behind = formula(name, Big.of(0.75), Big.of(3));
    // Central differences, good to 30 digits.
    BiFunction<Double, Double, Big> slope =
        (dx, dy) -> {
          Big h = Big.of(1e-16);
          Function<Big, Big> moved =
              t ->
                  formula(
                      name, Big.of(1.25).add(t.mul(Big.of(dx))), Big.TWO.add(t.mul(Big.of(dy))));
          return moved.apply(h).sub(moved.apply(h.neg())).div(h.add(h));
        };
    Big p = slope.apply(0.5, -0.125);
    Big q = slope.apply(-0.25, 0.375);
    assertEncloses(result.ahead(), ahead);
    assertEncloses(result.behind(), behind);
    assertEncloses(result.mode().p(), p);
    assertEncloses(result.mode().q(), q);

    for (int cell : PLACES) {
      double s = cell <= 0 || cell % 3 > 0 ? 1 : -1;
      Big xi = Big.of(Lines.xi(CELLS, cell, s));
      Big u1 = cell < CELLS.before() ? xi.exp() : Big.ZERO;
      Big u2 = u1.mul(critical ? xi : u1.sqrt().sqrt());
      Big value =
          formula(
              name,
              x.at(cell, s, u1.mul(Big.of(0.5)).sub(u2.mul(Big.of(0.25)))),
              y.at(cell, s, u2.mul(Big.of(0.375)).sub(u1.mul(Big.of(0.125)))));
      Big departure = value.sub(cell < CELLS.before() ? ahead : behind);
      Lines.assertHolds(result::value, CELLS, cell, s, value, 0);
      Lines.assertHolds(result.flattened()::rest, CELLS, cell, s, departure, 0);
      Lines.assertHolds(result::rest, CELLS, cell, s, departure.sub(u1.mul(p)).sub(u2.mul(q)), 0);
      assertThat(Math.abs(value.toDouble()))
          .isLessThanOrEqualTo(Lines.at(result.size(), CELLS, cell));
    }

    // At ξ = −19.4 the rest is near 1e-17, and is still known to ten digits.
    assertThat(result.rest(2).radius())
        .isLessThan(1e-10 * Math.exp(2 * -19.25) * (critical ? 400 : 1));
    assertThat(result.rest(0).decay()).isGreaterThan(1.89);
    assertThat(result.rest(86).radius()).isLessThan(1e-12);
  }

  /** The field base + d on one inner cell. */
  private static Field local(double base, Taylor d) {
    Line line = Line.of(Lines.cells(1, 2, 2), Lines.ABOVE, Waves.CALCULUS);
    return new Field(
        line,
        Interval.point(base),
        LeadingEdge.Mode.ZERO,
        Interval.point(base),
        new Taylor[] {Taylor.ZERO, d, Taylor.ZERO, Taylor.ZERO});
  }

  @ParameterizedTest
  @CsvSource({
    "exp, 0, 0.0399",
    "exp, 0, 12",
    "exp, 5, 0.3",
    "log, 0, -0.0399",
    "log, 0, -0.6",
    "log, 3, -2.4",
    "root, 0, -0.6",
    "quotient, -3, 0.9",
    "quotient, 0, 1e-9"
  })
  void anExpansionHoldsWhereItsRemainderIsLarge(String name, double centre, double offset) {
    Field x =
        local(1, Taylor.exactly(new double[] {centre}).add(Taylor.within(Math.abs(offset), 0)));
    Field result = formula(name, name.equals("quotient") ? x.line().of(1) : x, x);
    Big value = Lines.exact(1 + centre).add(Lines.exact(offset));
    assertThat(result.value(1).radius()).isFinite();
    Lines.assertHolds(
        result.value(1), 0, formula(name, name.equals("quotient") ? Big.ONE : value, value));
  }

  @Test
  void aSingularityWithinReachLeavesTheCellUnbounded() {
    Field crossing = local(1, Taylor.exactly(new double[] {-0.5, 0.5}));
    Field one = crossing.line().of(1);
    Field zero = crossing.line().of(0);
    for (Field broken :
        List.of(
            one.div(crossing),
            crossing.log(),
            crossing.sqrt(),
            crossing.pow(-2),
            crossing.pow(one.line().arithmetic().of(new BigDecimal("1.5"))))) {
      assertThat(
              List.of(
                  broken,
                  broken.mul(zero),
                  zero.mul(broken),
                  zero.div(broken),
                  broken.sub(broken),
                  broken.pow(0),
                  broken.exp(),
                  one.pow(broken),
                  broken.flattened()))
          .noneMatch(f -> Double.isFinite(f.size().at(1)));
    }
  }

  @Test
  void aSingularityAtAnEndLeavesTheFieldUnbounded() {
    Field bump = local(0, Taylor.exactly(new double[] {1}));
    Field zero = bump.line().of(0);
    assertThat(
            List.of(
                bump.sqrt(),
                bump.log(),
                bump.div(bump),
                bump.log().mul(zero),
                zero.div(zero),
                bump.line().arithmetic().of(Rational.UNDEFINED).mul(zero)))
        .noneMatch(f -> Double.isFinite(f.size().greatest()));
  }

  @Test
  void onlyAConstantWholeExponentTakesANegativeBase() {
    Field x = local(-2, Taylor.exactly(new double[] {0.5}));
    Line line = x.line();
    Lines.assertNear(x.pow(line.of(3)).value(1).range(), -3.375, 1e-12);
    Lines.assertNear(line.of(-2).pow(line.of(3)).value(1).range(), -8, 1e-12);
    Taylor[] none = {Taylor.ZERO, Taylor.ZERO, Taylor.ZERO, Taylor.ZERO};
    Interval three = Interval.point(3);
    List<Field> exponents =
        List.of(
            line.constant(Interval.of(3, 3.001)),
            line.constant(Interval.point(2.5)),
            local(3, Taylor.within(1e-9, 0)),
            new Field(line, three, LeadingEdge.Mode.ZERO, Interval.point(4), none),
            new Field(line, three, Lines.mode(1, 0), three, none));
    assertThat(exponents).noneMatch(y -> Double.isFinite(x.pow(y).size().at(1)));
  }

  @Test
  void theMostNegativeExponentIsEven() {
    Lines.assertNear(local(-1, Taylor.ZERO).pow(Integer.MIN_VALUE).ahead(), 1, 0);
  }

  @Test
  void aWidenedFieldHoldsTheBoundWithItsRates() {
    Line line = Line.of(CELLS, Lines.ABOVE, Waves.CALCULUS);
    Majorant bound = Majorant.of(CELLS, cell -> Taylor.within(1.0 + cell, cell == 0 ? 1 : 0.125));
    Field wide = line.of(2).widened(bound);
    for (int cell : PLACES) {
      Lines.assertHolds(wide::rest, CELLS, cell, 0, Lines.exact(-Lines.at(bound, CELLS, cell)), 0);
    }
    assertThat(List.of(wide.rest(0).decay(), wide.rest(CELLS.size() - 1).decay()))
        .containsExactly(1.0, 0.125);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void aCoarserMeshHoldsEachOfItsParts(int m) {
    Cells coarse = Lines.cells(0.25 * m, 4, 3);
    Cells fine = Lines.cells(0.25, 3 * m + 1, 2 * m + 1);
    Random random = new Random(m);
    for (boolean smooth : new boolean[] {true, false}) {
      Taylor[] rest = new Taylor[fine.size()];
      Arrays.setAll(
          rest,
          cell -> {
            double xi = Lines.xi(fine, cell, 0);
            return fine.isOuter(cell)
                ? Taylor.within(1.0 + cell, 0.25)
                : Taylor.exactly(
                    smooth
                        ? new double[] {xi * xi, xi / 4, 1.0 / 64}
                        : random.doubles(11).toArray());
          });
      Field result =
          new Field(
                  Line.of(fine, Lines.ABOVE, Waves.CALCULUS),
                  Interval.ONE,
                  Lines.mode(2, 3),
                  Interval.ZERO,
                  rest)
              .coarsened(Line.of(coarse, Lines.ABOVE, Waves.CALCULUS), m);
      assertThat(List.of(result.ahead(), result.mode(), result.behind()))
          .containsExactly(Interval.ONE, Lines.mode(2, 3), Interval.ZERO);
      for (int cell = -9; cell < fine.size() + 9; cell++) {
        Taylor model = rest[Lines.clamp(fine, cell)];
        int parent = Math.floorDiv(cell - fine.before(), m) + coarse.before();
        double s = 2.0 * (Math.floorMod(cell - fine.before(), m) + 1) / m - 1;
        Big value =
            Lines.polynomial(model, 1)
                .add(Lines.exact(model.radius() * Lines.fall(fine, cell, model.decay())));
        Lines.assertHolds(result::rest, coarse, parent, s, value, 1e-12);
      }
      if (smooth) {
        assertThat(IntStream.range(1, coarse.size() - 1))
            .allMatch(cell -> result.rest(cell).radius() < 1e-12);
      }
    }
  }
}
