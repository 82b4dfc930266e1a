package org.wavecert.checks.contraction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.verdict.EnclosedWave;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;

/**
 * A wave that is enclosed on the whole line, shifted so that the mode of its leading edge has the
 * amplitude 1. A steep one is shifted so that its first infected compartment is half its peak at 0.
 */
@Lemma("contraction#what-the-tube-shows")
public final class WholeWave implements EnclosedWave {
  private static final int DIGITS = 15;

  private final Contraction contraction;
  private final List<String> names;
  private final Witness.WholeLine witness;
  private final Interval origin;
  private final List<BoundedCompartment> compartments = new ArrayList<>();
  private final List<Interval> peaks = new ArrayList<>();
  private final Map<Quantity, Enclosure> quantities = new LinkedHashMap<>();

  /** Of the infected. */
  private final List<Interval> limits = new ArrayList<>();

  /** Only once the tube is proved to hold a wave. */
  WholeWave(Contraction contraction) {
    WaveEquations equations = contraction.mesh().equations();
    names = equations.system().names();
    witness = contraction.witness();
    this.contraction = contraction;
    speed().ifPresent(c -> quantities.put(Quantity.FRONT_SPEED, c));
    List<Field> tube = contraction.tube();
    for (int k = 0; k < names.size(); k++) {
      add(
          k,
          contraction.profile(k),
          contraction.deviation(k),
          tube.get(k).behind(),
          equations.system().isInfected(k));
    }
    int first = equations.system().place(0);
    origin =
        equations.edge().isSteep()
            ? compartments.get(first).crossing(peaks.get(first).div(Interval.point(2))).neg()
            : Interval.point(witness.ansatz().amplitude()).log().div(equations.edge().lambda());
  }

  Contraction contraction() {
    return contraction;
  }

  /** With the radii that were checked. */
  public Witness.WholeLine witness() {
    return witness;
  }

  public WaveEquations equations() {
    return contraction.mesh().equations();
  }

  /** Of a steep front, or of one at c*. */
  public Optional<Enclosure> speed() {
    LeadingEdge edge = equations().edge();
    return edge.isSteep() || edge.critical()
        ? Optional.of(Enclosure.of(edge.speed()).outward(DIGITS))
        : Optional.empty();
  }

  @Override
  public boolean isOneOfMany() {
    return equations().edge().next().isPresent();
  }

  /** Whether conserved totals pick its state behind. */
  public boolean hasTotals() {
    return !witness.ansatz().totals().isEmpty();
  }

  /** Of a steep front: the exponent of its supersolution ahead. */
  public Optional<Double> kappa() {
    return witness.steep().map(Witness.Steep::kappa);
  }

  public List<Interval> stateBehind() {
    return Lists.map(compartments, BoundedCompartment::behind);
  }

  private void add(int k, Field profile, Majorant deviation, Interval limit, boolean infected) {
    Cells cells = profile.line().cells();
    int parts = witness.ansatz().refinement();
    BoundedCompartment u =
        new BoundedCompartment(
            cells,
            Lists.tabulate(
                cells.size(),
                cell ->
                    profile
                        .value(cell)
                        .add(Taylor.within(deviation.at(LineMesh.parent(cell, parts)), 0))),
            profile.ahead(),
            limit);
    Interval peak = u.supremum(0);
    compartments.add(u);
    peaks.add(peak);
    put(Quantity.Kind.BEHIND, k, limit);
    put(Quantity.Kind.PEAK, k, peak);
    put(Quantity.Kind.TROUGH, k, infected ? u.troughAfter(peak) : u.neg().supremum(0).neg());
    if (profile.ahead().isZero() && limit.isZero()) {
      Interval inner =
          IntStream.range(1, cells.size() - 1)
              .mapToObj(cell -> profile.value(cell).mean())
              .reduce(Interval.ZERO, Interval::add)
              .mul(cells.step());
      Interval rest =
          Majorant.of(cells, cell -> cells.isOuter(cell) ? profile.value(cell) : Taylor.ZERO)
              .integral()
              .add(deviation.integral());
      put(Quantity.Kind.INTEGRAL, k, inner.add(rest.mul(Taylor.CELL)));
    }
    if (infected) {
      limits.add(limit);
    }
  }

  private void put(Quantity.Kind kind, int k, Interval value) {
    if (value.isBounded()) {
      quantities.put(kind.of(names.get(k)), Enclosure.of(value.max(Interval.ZERO)).outward(DIGITS));
    }
  }

  /**
   * The limit, the peak and the trough of each compartment, and its integral if it is 0 at both
   * ends.
   */
  public Map<Quantity, Enclosure> quantities() {
    return Collections.unmodifiableMap(quantities);
  }

  public Behind behind() {
    return limits.stream().allMatch(Interval::isZero)
        ? Behind.EXTINCT
        : limits.stream().allMatch(Interval::isPositive) ? Behind.ENDEMIC : Behind.NOT_CLAIMED;
  }

  /** The width of the profile's cells. */
  public double step() {
    return witness.ansatz().step();
  }

  @Override
  public List<String> names() {
    return names;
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
    return Interval.of(witness.window().get(0)).hull(Interval.of(witness.window().get(1)));
  }

  @Override
  public Optional<Certificate.Front> front() {
    Interval width =
        IntStream.range(0, names.size())
            .mapToObj(
                k ->
                    Interval.point(
                            compartments
                                .get(k)
                                .width(equations().edge().isSteep() ? origin.width() : 0))
                        .div(scale(k).max(Interval.ZERO)))
            .reduce(Interval.ZERO, Interval::max);
    return Optional.of(width)
        .filter(w -> w.isBounded() && origin.isBounded())
        .map(
            w ->
                new Certificate.Front(
                    witness.window().get(0),
                    witness.window().get(1),
                    Enclosure.of(w).outward(2).hi(),
                    true));
  }
}
