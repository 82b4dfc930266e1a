package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.certificates.Lists.where;
import static org.wavecert.interval.Interval.point;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Quantity;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.Enclosed;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;

/**
 * A tube that is proved to hold a wave on the whole line.
 *
 * @param origin holds the shift that puts the wave in the standard place of its problem
 */
@Decides
@Lemma("contraction#what-the-tube-shows")
public record WaveTube(
    Contraction contraction,
    List<BoundedCompartment> compartments,
    List<Interval> peaks,
    Interval origin)
    implements Enclosed {
  public static final int DIGITS = 15;

  static WaveTube of(Contraction c) {
    List<Field> tube = c.tube();
    List<BoundedCompartment> all = tabulate(tube.size(), k -> bounded(c, k, tube.get(k).behind()));
    BoundedCompartment first = all.get(c.mesh().equations().system().place(0));
    Interval origin = c.problem().origin(c.witness().ansatz(), first);
    return new WaveTube(c, all, map(all, u -> u.supremum(0)), origin);
  }

  private static BoundedCompartment bounded(Contraction c, int k, Interval limit) {
    Field profile = c.profile().get(k).value();
    Majorant deviation = c.deviation(k);
    int parts = c.witness().ansatz().refinement();
    IntFunction<Taylor> room = cell -> Taylor.within(deviation.at(LineMesh.parent(cell, parts)), 0);
    List<Taylor> pieces = tabulate(profile.rest().length, i -> profile.value(i).add(room.apply(i)));
    return new BoundedCompartment(c.fine().cells(), pieces, profile.ahead(), limit);
  }

  /** The speed of a front at c*, or of a steep one. */
  public Map<Quantity, Enclosure> speed() {
    LeadingEdge edge = contraction.mesh().equations().edge();
    return edge.isSteep() || edge.critical()
        ? Map.of(Quantity.FRONT_SPEED, Enclosure.of(edge.speed()).outward(DIGITS))
        : Map.of();
  }

  public Behind behind() {
    IntPredicate infected = contraction.mesh().equations().system()::isInfected;
    List<Interval> limits = map(where(peaks.size(), infected), k -> compartments.get(k).behind());
    return all(limits, Interval::isZero)
        ? Behind.EXTINCT
        : all(limits, Interval::isPositive) ? Behind.ENDEMIC : Behind.NOT_CLAIMED;
  }

  @Override
  public Optional<Certificate.Front> front() {
    double doubt = contraction.mesh().equations().edge().isSteep() ? origin.width() : 0;
    Interval width = Interval.ZERO;
    for (int k = 0; k < peaks.size(); k++) {
      Interval scale = peaks.get(k).lower().max(Interval.ZERO);
      width = width.max(point(compartments.get(k).width(doubt)).div(scale));
    }
    if (!width.isBounded() || !origin.isBounded()) {
      return Optional.empty();
    }
    List<BigDecimal> ends = contraction.witness().window();
    BigDecimal stated = Enclosure.of(width).outward(2).hi();
    return Optional.of(new Certificate.Front(ends.get(0), ends.get(1), stated, true));
  }
}
