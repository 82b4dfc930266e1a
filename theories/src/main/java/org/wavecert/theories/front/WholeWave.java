package org.wavecert.theories.front;

import static org.wavecert.certificates.Lists.map;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Quantity;
import org.wavecert.checks.contraction.BoundedCompartment;
import org.wavecert.checks.contraction.Contraction;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.contraction.WaveTube;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.findings.EnclosedWave;

/** A wave that is enclosed on the whole line, with all that its tube shows of it. */
@Lemma("contraction#what-the-tube-shows")
public final class WholeWave implements EnclosedWave {
  public final Contraction contraction;
  private final WaveTube tube;
  private final Map<Quantity, Enclosure> quantities;

  WholeWave(WaveTube tube) {
    this.tube = tube;
    contraction = tube.contraction();
    quantities = new LinkedHashMap<>(tube.speed());
    for (int k = 0; k < tube.peaks().size(); k++) {
      BoundedCompartment u = tube.compartments().get(k);
      Interval peak = tube.peaks().get(k);
      put(Quantity.Kind.BEHIND, k, u.behind());
      put(Quantity.Kind.PEAK, k, peak);
      put(
          Quantity.Kind.TROUGH,
          k,
          equations().system().isInfected(k)
              ? Landscape.troughAfter(u, peak)
              : Landscape.neg(u).supremum(0).neg());
      if (u.ahead().isZero() && u.behind().isZero()) {
        put(
            Quantity.Kind.INTEGRAL,
            k,
            Landscape.integral(contraction.profile().get(k).value(), contraction.deviation(k)));
      }
    }
  }

  private void put(Quantity.Kind kind, int k, Interval value) {
    if (value.isBounded()) {
      quantities.put(
          kind.of(names().get(k)), Enclosure.of(value.max(Interval.ZERO)).outward(WaveTube.DIGITS));
    }
  }

  /**
   * The limit, the peak and the trough of each compartment, and its integral if it is 0 at both
   * ends.
   */
  public Map<Quantity, Enclosure> quantities() {
    return Collections.unmodifiableMap(quantities);
  }

  public WaveEquations equations() {
    return contraction.mesh().equations();
  }

  public List<Interval> stateBehind() {
    return map(tube.compartments(), BoundedCompartment::behind);
  }

  public Behind behind() {
    return tube.behind();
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
    return Landscape.at(tube.compartments().get(k), xi.sub(tube.origin())).max(Interval.ZERO);
  }

  @Override
  public Interval scale(int k) {
    return tube.peaks().get(k).lower();
  }

  @Override
  public Interval window() {
    List<BigDecimal> ends = contraction.witness().window();
    return Interval.of(ends.get(0)).hull(Interval.of(ends.get(1)));
  }

  @Override
  public Optional<Certificate.Front> front() {
    return tube.front();
  }
}
