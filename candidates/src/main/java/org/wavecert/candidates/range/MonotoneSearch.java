package org.wavecert.candidates.range;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.Precisions;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.range.Monotonicity;
import org.wavecert.theories.range.RangeBudget;
import org.wavecert.theories.statement.RangeWitness;
import org.wavecert.theories.statement.Ranges.Cell;
import org.wavecert.theories.statement.Ranges.Local;
import org.wavecert.theories.statement.Ranges.Site;
import org.wavecert.theories.statement.Ranges.Test;
import org.wavecert.theories.statement.Ranges.Threshold;

/** Proves that R0 or c* is strictly monotone in a parameter, or finds two values that refute it. */
public final class MonotoneSearch {
  private static final int MAX_DEPTH = 30;
  private static final int SAMPLES = 32;

  private final Model model;
  private final Monotonicity claim;
  private final RangeEstimates estimates;
  private final List<Cell> cells = new ArrayList<>();
  private double attempts;

  /** Where the cover gave up. */
  private double stuck = 0.5;

  private MonotoneSearch(Model model, Threshold quantity, String parameter, boolean rising) {
    this.model = model;
    claim = new Monotonicity(Settings.of(model, false), quantity, parameter, rising);
    estimates = new RangeEstimates(quantity);
    attempts = Math.min(3000, RangeBudget.TOTAL / RangeBudget.cost(model, 25));
  }

  public static RangeWitness.Monotone find(
      Model model, Threshold quantity, String parameter, boolean rising) {
    return new MonotoneSearch(model, quantity, parameter, rising).find();
  }

  private RangeWitness.Monotone find() {
    return refute(0, 1)
        .or(
            () ->
                cover(Box.of(model), 0) ? Optional.of(witness(cells, List.of())) : Optional.empty())
        .or(() -> refute(Math.max(0, stuck - 0x1p-5), Math.min(1, stuck + 0x1p-5)))
        .or(() -> refute(Math.max(0, stuck - 0x1p-10), Math.min(1, stuck + 0x1p-10)))
        .orElse(witness(List.of(), List.of()));
  }

  private RangeWitness.Monotone witness(List<Cell> cover, List<Site> sites) {
    return new RangeWitness.Monotone(
        claim.quantity(), claim.parameter(), claim.rising(), List.copyOf(cover), sites);
  }

  /** By the pair of samples that is most out of order. */
  private Optional<RangeWitness.Monotone> refute(double from, double to) {
    double sign = claim.rising() ? 1 : -1;
    double peak = Double.NaN;
    double peakAt = from;
    double worst = Double.NEGATIVE_INFINITY;
    double[] pair = {from, to};
    for (int k = 0; k <= SAMPLES; k++) {
      double at = from + (to - from) * k / SAMPLES;
      double value = sign * Box.point(model, place(at)).map(estimates::at).orElse(Double.NaN);
      if (peak - value > worst && peak - value >= -1e-12 * Math.abs(peak)) {
        worst = peak - value;
        pair = new double[] {peakAt, at};
      }
      if (Double.isNaN(peak) || value > peak) {
        peak = value;
        peakAt = at;
      }
    }
    if (Double.isInfinite(worst)) {
      return Optional.empty();
    }
    return Optional.of(witness(List.of(), List.of(site(pair[0]), site(pair[1]))))
        .filter(w -> Monotonicity.check(claim.precisions(), w).verdict() == Verdict.REFUTED);
  }

  private Map<String, BigDecimal> place(double fraction) {
    Map<String, BigDecimal> at = new HashMap<>();
    Box.of(model).free().forEach(name -> at.put(name, new BigDecimal("0.5")));
    at.put(claim.parameter(), BigDecimal.valueOf(fraction));
    return at;
  }

  private Site site(double fraction) {
    Map<String, BigDecimal> at = place(fraction);
    return new Site(
        at,
        Box.point(model, at)
            .flatMap(Box::model)
            .map(
                m -> MixedSearch.local(Settings.of(m, false), claim.quantity() == Threshold.C_STAR))
            .orElse(new Local(Optional.empty(), Optional.empty())));
  }

  private boolean cover(Box box, int depth) {
    Enclosure part = box.part(claim.parameter());
    Optional<Cell> cell = box.model().flatMap(m -> cell(box, m, part.hi()));
    if (cell.isPresent()) {
      return cells.add(cell.get());
    }
    stuck = Math.rint(part.lo().doubleValue() * 0x1p15) / 0x1p15;
    return --attempts > 0
        && depth < MAX_DEPTH
        && cover(box.half(claim.parameter(), false), depth + 1)
        && cover(box.half(claim.parameter(), true), depth + 1);
  }

  private Optional<Cell> cell(Box box, Model part, BigDecimal to) {
    Precisions precisions = Settings.of(part, false);
    Local r0 = MixedSearch.local(precisions, false);
    Cell plain = new Cell(to, r0, new Test(0, 1));
    if (claim.holdsOn(part, plain)) {
      return Optional.of(plain);
    }
    Local local = r0;
    if (claim.quantity() == Threshold.C_STAR) {
      double c = estimates.at(box.centre());
      if (Double.isNaN(c)) {
        return Optional.empty();
      }
      ThickProbes probes = new ThickProbes(precisions.doubles(), estimates.lambda(), c);
      local = new Local(r0.reproduction(), probes.criticalSpeed(c));
    }
    for (Test test : BoundSearch.tests(part, claim.quantity() == Threshold.C_STAR ? 8 : 1)) {
      Cell cell = new Cell(to, local, test);
      if (claim.holdsOn(part, cell)) {
        return Optional.of(cell);
      }
    }
    return Optional.empty();
  }
}
