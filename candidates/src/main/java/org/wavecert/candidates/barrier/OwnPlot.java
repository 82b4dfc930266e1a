package org.wavecert.candidates.barrier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.own.OwnBarrierTheory;
import org.wavecert.theories.own.OwnChecks;
import org.wavecert.theories.own.Residuals;
import org.wavecert.theories.own.Sandwich;
import org.wavecert.theories.symbolic.Scaled;
import org.wavecert.theories.symbolic.Span;

/** An author's functions and their margins, as plain numbers to draw. */
public record OwnPlot(
    List<Double> xi,
    List<BarrierPlot.Band> barriers,
    List<Margin> margins,
    Map<String, Interval> constants) {
  private static final int POINTS = 240;

  /** In lengths of decay. A corner further left would squeeze the front into a line. */
  private static final double REACH = 60;

  /** In operations, for one margin. Past it the rest of the plot is blank. */
  private static final long WORK = 20_000_000;

  /**
   * Enclosures at points, over the gap between the compartment's two functions wherever there is
   * one. NaN is unknown.
   */
  public record Margin(
      String check, List<Double> xi, List<Interval> values, OptionalDouble failure) {}

  /**
   * Empty if the functions were not judged. At most so many compartments are drawn, those that fail
   * first.
   */
  public static Optional<OwnPlot> of(Findings findings, List<Witness> witnesses, int most) {
    return OwnBarrierTheory.sandwich(findings.thresholds(), witnesses)
        .map(sandwich -> of(sandwich, findings, most));
  }

  private static OwnPlot of(Sandwich sandwich, Findings findings, int most) {
    List<String> names = sandwich.names();
    double length =
        findings
            .quantity(Quantity.LAMBDA_1)
            .or(() -> findings.quantity(Quantity.LAMBDA_STAR))
            .map(x -> 1 / x.toInterval().mid())
            .orElse(1.0);
    TreeSet<Double> corners = new TreeSet<>();
    for (int k = 0; k < names.size(); k++) {
      for (int side : List.of(1, -1)) {
        sandwich.corners(k, side).forEach(corner -> corners.add(corner.mid()));
      }
    }
    if (!corners.isEmpty()) {
      corners.headSet(corners.last() - REACH * length).clear();
    }
    corners.addAll(
        corners.isEmpty()
            ? List.of(-4 * length, 2 * length)
            : List.of(corners.first() - 4 * length, corners.last() + 2 * length));
    List<Double> xi = points(corners);
    Residuals residuals =
        new OwnChecks(sandwich, List.of(), () -> OwnChecks.Premise.NONE, 0).residuals();
    List<BarrierPlot.Band> bands = new ArrayList<>();
    List<Margin> margins = new ArrayList<>();
    List<String> drawn = new ArrayList<>(names);
    drawn.sort(
        Comparator.comparing(
            name ->
                IntStream.of(1, -1)
                    .allMatch(
                        side -> failure(findings, OwnChecks.inequality(name, side)).isEmpty())));
    for (String name : drawn.subList(0, Math.min(most, drawn.size()))) {
      int k = names.indexOf(name);
      IntFunction<List<Double>> values =
          side ->
              Lists.map(
                  xi,
                  x -> at(sandwich, x, span -> span.plain(sandwich.value(k, side, span))).mid());
      bands.add(new BarrierPlot.Band(name, values.apply(-1), values.apply(1)));
      for (int side : List.of(1, -1)) {
        Proposition check = OwnChecks.inequality(name, side);
        OptionalDouble failure = failure(findings, check);
        List<Double> where = points(window(corners, sandwich.corners(k, side), failure, length));
        long start = sandwich.work();
        margins.add(
            new Margin(
                check.id(),
                where,
                Lists.map(
                    where,
                    x ->
                        sandwich.work() - start > WORK
                            ? Interval.UNDEFINED
                            : at(
                                sandwich,
                                x,
                                span -> {
                                  Scaled margin = residuals.margin(k, side, span);
                                  Scaled gap = sandwich.gap(k, span);
                                  return gap.factor().isPositive()
                                      ? span.over(margin, gap.order()).div(gap.factor())
                                      : span.plain(margin);
                                })),
                failure));
      }
    }
    Map<String, Interval> constants = new LinkedHashMap<>();
    Forms.ownBarriers(findings.model())
        .constants()
        .keySet()
        .forEach(name -> constants.put(name, sandwich.givens().name(name).value()));
    return new OwnPlot(xi, bands, margins, constants);
  }

  /**
   * The common one, or else up to the function's corners if that leaves one out; and its failure.
   */
  private static TreeSet<Double> window(
      TreeSet<Double> common, List<Interval> corners, OptionalDouble failure, double length) {
    TreeSet<Double> own = new TreeSet<>(Lists.map(corners, Interval::mid));
    double distance = own.isEmpty() ? 0 : common.first() - own.first();
    if (distance > 0) {
      own.add(own.first() - distance / 4);
    } else {
      own.addAll(common);
    }
    failure.ifPresent(
        x ->
            own.addAll(
                List.of(
                    x - Math.max(length, (own.first() - x) / 4),
                    x,
                    x + Math.max(length, (x - own.last()) / 4))));
    return own;
  }

  private static OptionalDouble failure(Findings findings, Proposition check) {
    return findings.check(check.id()).map(c -> c.counterexample().get("xi")).stream()
        .mapToDouble(Double::parseDouble)
        .findFirst();
  }

  private static Interval at(Sandwich sandwich, double xi, Function<Span, Interval> f) {
    return Undecided.attempt(() -> f.apply(sandwich.span(Interval.point(xi), 32)))
        .orElse(Interval.UNDEFINED);
  }

  /** Evenly between each two ends, and just inside them. */
  private static List<Double> points(TreeSet<Double> ends) {
    List<Double> all = List.copyOf(ends);
    double whole = ends.last() - ends.first();
    List<Double> points = new ArrayList<>();
    for (int k = 1; k < all.size(); k++) {
      double width = all.get(k) - all.get(k - 1);
      int steps = (int) (POINTS * (width / whole + 1.0 / all.size()) / 2) + 1;
      for (int i = 0; i <= steps && width > 1e-9 * whole; i++) {
        points.add(all.get(k - 1) + width * (1e-4 + (1 - 2e-4) * i / steps));
      }
    }
    return points;
  }
}
