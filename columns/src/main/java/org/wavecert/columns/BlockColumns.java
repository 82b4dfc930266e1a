package org.wavecert.columns;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.contraction.ColumnSource;
import org.wavecert.checks.contraction.Indices;
import org.wavecert.checks.contraction.LinearOperator;
import org.wavecert.checks.contraction.Tiling;
import org.wavecert.checks.line.SplinePieces;

/**
 * The columns and their bundles, from one Cholesky factor, in linear time. The elimination of a
 * column runs rightward and its substitution leftward. Past the column's own block each is a
 * recurrence, so at each seam the columns so far are replaced by a few that span them.
 */
final class BlockColumns implements ColumnSource.Solver {
  /** Beside the axes, for each compartment and beyond that. */
  private static final int GENERATORS = 24;

  /** A bundle, with what its functions are combinations of. */
  private record Link(Strip basis, Zonotope zonotope, int columns) {}

  private final Collocation collocation;
  private final LeastSquares system;
  private final Tiling tiling;
  private final Indices all;

  /** By block, where it has a bundle on the right: the eliminated columns, and then the solved. */
  private final Map<Integer, Handover> eliminated = new HashMap<>();

  private final Map<Integer, Strip> solved = new HashMap<>();
  private final Map<Integer, Link> rightward;
  private final Map<Integer, Link> leftward;

  BlockColumns(LinearOperator operator, Tiling tiling) {
    this.tiling = tiling;
    // A steep front's shift lies in the weight, so its columns are not unique without a pin.
    boolean pinned = operator.equations().edge().isSteep() && operator.explicit() > 0;
    collocation = new Collocation(operator, Collocation.margin(operator.mesh().reach()), pinned);
    system = collocation.system();
    all = new Indices(0, operator.equations().size());
    List<Integer> right = chain(1);
    List<Integer> left = chain(-1);
    List<Strip> ends =
        right.parallelStream().map(block -> around(eliminated(block, all), block, 1)).toList();
    Strip previous = none();
    for (int i = 0; i < right.size(); i++) {
      int block = right.get(i);
      Handover handover =
          Handover.of(ends.get(i), around(previous, block, 1), system.effects(ends.get(i), false));
      eliminated.put(block, handover);
      previous = continued(handover, block, 1);
      system.eliminate(previous, handover.basis().run().to());
      solved.put(block, previous);
    }
    for (int i = right.size() - 1; i >= 0; i--) {
      substitute(
          Objects.requireNonNull(solved.get(right.get(i))), right.get(i) + 1, Handover::inPrevious);
    }
    List<Strip> starts =
        left.parallelStream().map(block -> around(solution(block, all), block, -1)).toList();
    Map<Integer, Handover> handovers = new HashMap<>();
    Map<Integer, Strip> bases = new HashMap<>();
    previous = none();
    for (int i = 0; i < left.size(); i++) {
      int block = left.get(i);
      Handover handover =
          Handover.of(
              starts.get(i), around(previous, block, -1), system.effects(starts.get(i), true));
      handovers.put(block, handover);
      previous = continued(handover, block, -1);
      system.substitute(previous, handover.basis().run().from());
      bases.put(block, previous);
    }
    List<Map<Integer, Link>> both =
        Stream.of(true, false)
            .parallel()
            .map(first -> first ? links(right, eliminated, solved) : links(left, handovers, bases))
            .toList();
    rightward = both.get(0);
    leftward = both.get(1);
  }

  /** The blocks that have a bundle on a side, in the order in which those take over. */
  private List<Integer> chain(int side) {
    return IntStream.range(0, tiling.count())
        .map(i -> side > 0 ? i : tiling.count() - 1 - i)
        .dropWhile(block -> tiling.bumps(block).isEmpty())
        .takeWhile(block -> !tiling.beside(block, side).isEmpty())
        .boxed()
        .toList();
  }

  private Strip none() {
    return Strip.zero(new Indices(0, 0), system.border(), 0);
  }

  /** The unknowns that a function on these cells needs. One more node holds the whole band. */
  private Indices unknowns(Indices cells) {
    return collocation.unknowns(
        new Indices(cells.from() - tiling.overlap(), cells.to() + tiling.overlap() + 1));
  }

  private Strip around(Strip strip, int block, int side) {
    int seam = tiling.seam(block, side);
    Indices run = unknowns(new Indices(seam, seam));
    return strip.count() == 0 ? Strip.zero(run, system.border(), 0) : strip.part(run);
  }

  /** A bundle's basis, so far only around its seam. */
  private Strip continued(Handover handover, int block, int side) {
    Strip strip =
        Strip.zero(unknowns(tiling.beside(block, side)), system.border(), handover.basis().count());
    strip.set(handover.basis());
    return strip;
  }

  private Strip eliminated(int block, Indices compartments) {
    Interrupts.check();
    if (tiling.bumps(block).isEmpty()) {
      return none();
    }
    Strip strip =
        collocation.loaded(unknowns(tiling.near(block)), compartments, tiling.bumps(block));
    system.eliminate(strip, strip.run().from());
    return strip;
  }

  /** Solves eliminated problems, which go on as multiples of a block's bundle if it has one. */
  private void substitute(Strip strip, int block, Function<Handover, double[][]> multiples) {
    Handover handover = eliminated.get(block);
    if (handover == null) {
      system.solveBorder(strip);
      system.substitute(strip, strip.run().to());
    } else {
      Strip beyond =
          around(Objects.requireNonNull(solved.get(block)), block, 1)
              .times(multiples.apply(handover), strip.count());
      strip.set(beyond);
      system.substitute(strip, beyond.run().from());
    }
  }

  private Strip solution(int block, Indices compartments) {
    Strip strip = eliminated(block, compartments);
    int cells = tiling.bumps(block).length();
    if (cells > 0) {
      substitute(
          strip,
          block,
          handover ->
              Tables.columns(
                  handover.inColumns(), compartments.from() * cells, compartments.to() * cells));
    }
    return strip;
  }

  /** A function's length is its norm on all the rest of its chain, which the loss then goes by. */
  private Map<Integer, Link> links(
      List<Integer> chain, Map<Integer, Handover> handovers, Map<Integer, Strip> bases) {
    List<Handover> steps = Lists.map(chain, block -> Objects.requireNonNull(handovers.get(block)));
    List<Strip> strips = Lists.map(chain, block -> Objects.requireNonNull(bases.get(block)));
    // Each compartment has a gain of its own, so each counts relative to its largest values.
    double[] largest = new double[all.length()];
    Arrays.fill(largest, 1e-100);
    for (Strip strip : strips) {
      for (int j = 0; j < strip.run().length(); j++) {
        double[] row = strip.rows()[j];
        largest[j % largest.length] =
            Math.max(largest[j % largest.length], Math.sqrt(Tables.dot(row, row)));
      }
    }
    double[][][] metrics = new double[chain.size()][][];
    for (int i = chain.size() - 1; i >= 0; i--) {
      int rank = strips.get(i).count();
      double[][] rows = new double[strips.get(i).run().length()][];
      Strip strip = strips.get(i);
      Arrays.setAll(rows, j -> MathArrays.scale(1 / largest[j % largest.length], strip.rows()[j]));
      metrics[i] = Tables.product(Tables.transposed(rows, rank), rows, rank);
      if (i + 1 < chain.size()) {
        double[][] onward = steps.get(i + 1).inPrevious();
        double[][] later =
            Tables.product(
                Tables.transposed(onward, rank),
                Tables.product(metrics[i + 1], onward, rank),
                rank);
        for (int m = 0; m < rank; m++) {
          SplinePieces.addTo(metrics[i][m], 1, later[m]);
        }
      }
    }
    Map<Integer, Link> links = new HashMap<>();
    Zonotope zonotope = new Zonotope(new double[0][], new double[0][]);
    for (int i = 0; i < chain.size(); i++) {
      int columns = tiling.bumps(chain.get(i)).length() * all.length();
      int carried = zonotope.multiples().length;
      zonotope =
          Zonotope.around(
              Tables.beside(
                  steps.get(i).inColumns(),
                  Tables.product(steps.get(i).inPrevious(), zonotope.generators(), carried)),
              columns + carried,
              columns,
              metrics[i],
              GENERATORS * (all.length() + 1));
      links.put(chain.get(i), new Link(strips.get(i), zonotope, columns));
    }
    return links;
  }

  @Override
  public ColumnSource.Batch columns(int block, Indices compartments) {
    return collocation.batch(solution(block, compartments), tiling.nodes(tiling.near(block)));
  }

  @Override
  public ColumnSource.Bundle bundle(int block, int side) {
    Link link = (side > 0 ? rightward : leftward).get(block);
    if (link == null || link.zonotope().multiples().length == 0) {
      return ColumnSource.Bundle.NONE;
    }
    double[][] multiples = link.zonotope().multiples();
    return new ColumnSource.Bundle(
        collocation.batch(
            link.basis().times(link.zonotope().generators(), multiples.length),
            tiling.nodes(tiling.beside(block, side))),
        Tables.columns(multiples, 0, link.columns()),
        Tables.columns(multiples, link.columns(), multiples[0].length));
  }
}
