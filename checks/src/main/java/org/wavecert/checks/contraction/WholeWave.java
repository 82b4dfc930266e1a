package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.certificates.Lists.where;
import static org.wavecert.interval.Interval.point;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Quantity;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.verdict.EnclosedWave;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;

/** A wave that is enclosed on the whole line, in the standard place that its problem gives it. */
@Lemma("contraction#what-the-tube-shows")
public final class WholeWave implements EnclosedWave {
  private static final int DIGITS = 15;

  public final Contraction contraction;

  /**
   * The limit, the peak and the trough of each compartment, and its integral if it is 0 at both
   * ends.
   */
  private final Map<Quantity, Enclosure> quantities = new LinkedHashMap<>();

  private final Interval origin;
  private final List<BoundedCompartment> compartments = new ArrayList<>();
  private final List<Interval> peaks = new ArrayList<>();

  /** Only once the tube is proved to hold a wave. */
  WholeWave(Contraction contraction) {
    this.contraction = contraction;
    LeadingEdge edge = equations().edge();
    if (edge.isSteep() || edge.critical()) {
      quantities.put(Quantity.FRONT_SPEED, Enclosure.of(edge.speed()).outward(DIGITS));
    }
    List<Field> tube = contraction.tube();
    for (int k = 0; k < tube.size(); k++) {
      add(k, contraction.profile().get(k).value(), tube.get(k).behind());
    }
    origin =
        contraction
            .problem()
            .origin(
                contraction.witness().ansatz(), compartments.get(equations().system().place(0)));
  }

  public WaveEquations equations() {
    return contraction.mesh().equations();
  }

  public List<Interval> stateBehind() {
    return map(compartments, BoundedCompartment::behind);
  }

  private void add(int k, Field profile, Interval limit) {
    Cells cells = profile.line().cells();
    Majorant deviation = contraction.deviation(k);
    int parts = contraction.witness().ansatz().refinement();
    IntFunction<Taylor> piece =
        cell ->
            profile.value(cell).add(Taylor.within(deviation.at(LineMesh.parent(cell, parts)), 0));
    BoundedCompartment u =
        new BoundedCompartment(cells, tabulate(cells.size(), piece), profile.ahead(), limit);
    Interval peak = u.supremum(0);
    compartments.add(u);
    peaks.add(peak);
    put(Quantity.Kind.BEHIND, k, limit);
    put(Quantity.Kind.PEAK, k, peak);
    boolean infected = equations().system().isInfected(k);
    put(Quantity.Kind.TROUGH, k, infected ? u.troughAfter(peak) : u.neg().supremum(0).neg());
    if (profile.ahead().isZero() && limit.isZero()) {
      Interval inner = Interval.ZERO;
      for (int cell = 1; cell < cells.size() - 1; cell++) {
        inner = inner.add(profile.value(cell).mean());
      }
      Majorant outer =
          Majorant.of(cells, cell -> cells.isOuter(cell) ? profile.value(cell) : Taylor.ZERO);
      Interval rest = outer.integral().add(deviation.integral()).mul(Taylor.CELL);
      put(Quantity.Kind.INTEGRAL, k, inner.mul(cells.step()).add(rest));
    }
  }

  private void put(Quantity.Kind kind, int k, Interval value) {
    if (value.isBounded()) {
      quantities.put(
          kind.of(names().get(k)), Enclosure.of(value.max(Interval.ZERO)).outward(DIGITS));
    }
  }

  public Behind behind() {
    List<Interval> limits =
        map(where(peaks.size(), equations().system()::isInfected), stateBehind()::get);
    return all(limits, Interval::isZero)
        ? Behind.EXTINCT
        : all(limits, Interval::isPositive) ? Behind.ENDEMIC : Behind.NOT_CLAIMED;
  }

  @Override
  public boolean isOneOfMany() {
    return equations().edge().next().isPresent();
  }

  @Override
  public List<String> names() {
    return equations().system().names();
  }

  @Override
  public Interval enclose(int k, Interval xi) {
    return compartments.get(k).at(xi.sub(origin)).max(Interval.ZERO);
  }

  @Override
  public Interval scale(int k) {
    return peaks.get(k).lower();
  }

  @Override
  public Interval window() {
    List<BigDecimal> ends = contraction.witness().window();
    return Interval.of(ends.get(0)).hull(Interval.of(ends.get(1)));
  }

  @Override
  public Optional<Certificate.Front> front() {
    double doubt = equations().edge().isSteep() ? origin.width() : 0;
    Interval width = Interval.ZERO;
    for (int k = 0; k < peaks.size(); k++) {
      width = width.max(point(compartments.get(k).width(doubt)).div(scale(k).max(Interval.ZERO)));
    }
    List<BigDecimal> ends = contraction.witness().window();
    return Optional.of(width)
        .filter(w -> w.isBounded() && origin.isBounded())
        .map(
            w ->
                new Certificate.Front(
                    ends.get(0), ends.get(1), Enclosure.of(w).outward(2).hi(), true));
  }

  public Map<Quantity, Enclosure> quantities() {
    return Collections.unmodifiableMap(quantities);
  }
}
