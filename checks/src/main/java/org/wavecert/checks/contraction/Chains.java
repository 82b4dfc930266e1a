package org.wavecert.checks.contraction;

import static org.wavecert.checks.line.Roundoff.up;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.wavecert.checks.line.Roundoff;
import org.wavecert.checks.verdict.Lemma;

/** Checks a window's columns block by block, each with its two bundles and the seams between. */
@Lemma("contraction#bundles")
final class Chains {

  /** How many coefficients are checked at once. */
  private static final long GROUP = 1 << 26;

  private record Place(int block, int side) {}

  private record Link(ColumnBatch functions, double[][] inColumns, double[][] inPrevious) {}

  private final LinearOperator operator;
  private final Tiling tiling;
  private final ColumnSource.Solver solver;

  /** Two blocks use each bundle, and the source is asked once, as it need not answer alike. */
  private final Map<Place, Link> links = new ConcurrentHashMap<>();

  private Chains(LinearOperator operator, Tiling tiling, ColumnSource source) {
    this.operator = operator;
    this.tiling = tiling;
    solver = source.prepare(operator, tiling);
  }

  static ColumnSums check(LinearOperator operator, Tiling tiling, ColumnSource source) {
    Chains chains = new Chains(operator, tiling, source);
    WaveEquations equations = operator.equations();
    long nodes = tiling.nodes(tiling.near(tiling.count() / 2)).length();
    long each = nodes * equations.fields() * tiling.length() * equations.size();
    int group = (int) Math.max(1, GROUP / each);
    Tally all = new Tally(operator, tiling.mesh());
    for (int first = 0; first < tiling.count(); first += group) {
      int end = Math.min(tiling.count(), first + group);
      // The blocks are added in order, so the sums do not depend on the number of cores.
      IntStream.range(first, end).parallel().mapToObj(chains::check).toList().forEach(all::add);
      chains.links.keySet().removeIf(place -> place.block() < end - 1);
    }
    return all.on(operator.cells());
  }

  private Tally check(int block) {
    Indices compartments = new Indices(0, operator.equations().size());
    ColumnBatch columns = ColumnBatch.columns(operator, tiling, solver, block, compartments);
    Tally tally = new Tally(operator, tiling.nodes(tiling.near(block).widened(tiling.length())));
    columns.tally(tally);
    for (int side = -1; side <= 1; side += 2) {
      if (!tiling.beside(block, side).isEmpty()) {
        Link link = link(block, side);
        ColumnBatch previous = link(block - side, side).functions();
        int count = link.functions().count;
        double[][] inColumns = ColumnBatch.rows(link.inColumns(), count, columns.count);
        double[][] inPrevious = ColumnBatch.rows(link.inPrevious(), count, previous.count);
        // A function whose multiples add up to more than 1 gets none, and so leaves a jump.
        for (int m = 0; m < count; m++) {
          if (!(up(Roundoff.total(inColumns[m]) + Roundoff.total(inPrevious[m])) <= 1)) {
            Arrays.fill(inColumns[m], 0);
            Arrays.fill(inPrevious[m], 0);
          }
        }
        link.functions().tally(tally);
        int seam = tiling.seam(block, side);
        columns.tallyJumps(tally, seam, link.functions(), inColumns);
        previous.tallyJumps(tally, seam, link.functions(), inPrevious);
      }
    }
    return tally;
  }

  private Link link(int block, int side) {
    return links.computeIfAbsent(new Place(block, side), this::proposed);
  }

  private Link proposed(Place at) {
    boolean inside = at.block >= 0 && at.block < tiling.count();
    ColumnSource.Bundle bundle =
        inside ? solver.bundle(at.block, at.side) : ColumnSource.Bundle.NONE;
    int count = Math.min(Roundoff.LONGEST, bundle.inColumns().length);
    Indices cells = tiling.beside(at.block, at.side);
    ColumnBatch functions = ColumnBatch.bundle(operator, tiling, cells, bundle.functions(), count);
    return new Link(functions, bundle.inColumns(), bundle.inPrevious());
  }
}
