package org.wavecert.checks;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavecert.certificates.Equations;
import org.wavecert.certificates.Equations.Infection;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Speed;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;

/** The wave equations at one speed, in doubles. Each incidence is proved to meet its hypotheses. */
public final class Frame {
  private record Key(List<Spread> parts, Interval tilt, int resolution) {}

  private final Setting<Interval> setting;
  private final Interval speed;
  private final List<Response> responses;
  private final List<List<Spread>> contacts;
  private final List<List<Spread>> latencies;
  private final Map<Key, Histogram> histograms = new HashMap<>();

  private Frame(Setting<Interval> setting, Interval speed) {
    this.setting = setting;
    this.speed = speed;
    List<Infection<Interval>> infections = equations().infections();
    responses = Lists.map(infections, e -> new Response(setting.instance(), e));
    contacts = Lists.map(infections, e -> Spread.of(e.contact(), speed));
    latencies = Lists.map(infections, e -> Spread.of(e.latency(), speed));
  }

  /** Empty unless the speed is c* or above, and the hypotheses on every incidence are proved. */
  public static Optional<Frame> of(Context context, Thresholds thresholds, Speed speed) {
    Set<Property> needed = EnumSet.complementOf(EnumSet.of(Property.SMOOTH));
    if (!thresholds.hasCriticalSpeed()
        || context.model().hasRanges()
        || !context.incidences().stream().allMatch(proved -> proved.containsAll(needed))) {
      return Optional.empty();
    }
    Optional<Interval> c =
        speed instanceof Speed.Given given
            ? Optional.of(Interval.of(given.value()))
                .filter(x -> thresholds.speed().equals(Set.of(Side.ABOVE)))
            : thresholds.quantity("c_star").map(Frame::interval);
    return c.map(x -> new Frame(context.doubles(), x));
  }

  public static Interval interval(Enclosure x) {
    return Interval.of(x.lo()).hull(Interval.of(x.hi()));
  }

  public Setting<Interval> setting() {
    return setting;
  }

  public Equations<Interval> equations() {
    return setting.instance().equations();
  }

  public Interval speed() {
    return speed;
  }

  public Interval level(int susceptible) {
    return equations().susceptible().get(susceptible).level();
  }

  Response response(int infection) {
    return responses.get(infection);
  }

  public List<Spread> contact(int infection) {
    return contacts.get(infection);
  }

  public List<Spread> latency(int infection) {
    return latencies.get(infection);
  }

  /** The contact kernel convolved with the latency kernel. */
  public List<Spread> both(int infection) {
    return Stream.concat(contact(infection).stream(), latency(infection).stream()).toList();
  }

  /** The infections that draw on a susceptible compartment. */
  public int[] infectionsOf(int susceptible) {
    List<Infection<Interval>> all = equations().infections();
    return IntStream.range(0, all.size()).filter(e -> all.get(e).of() == susceptible).toArray();
  }

  /** The terms of N in an infected compartment's equation. */
  public List<Linearisation.Term<Interval>> termsInto(int infected) {
    return setting.linear().terms().stream().filter(term -> term.row() == infected).toList();
  }

  /** Σ s g(S⁰, x) − r x, for one infected compartment. A cap is a root of it. */
  public Interval balance(Interval x) {
    Interval sum = setting.instance().loss(0).mul(x).neg();
    for (Linearisation.Term<Interval> term : termsInto(0)) {
      Interval level = level(equations().infections().get(term.infection()).of());
      sum = sum.add(term.weight().mul(response(term.infection()).range(level, x)));
    }
    return sum;
  }

  Histogram histogram(List<Spread> parts, Interval tilt, int resolution) {
    return histograms.computeIfAbsent(
        new Key(parts, tilt, resolution), key -> new Histogram(parts, tilt, resolution));
  }

  /** The operations that an infection takes in one cell, at most. */
  double cost(int infection, int resolution) {
    double incidence =
        10.0 * equations().infections().get(infection).incidence().partial(1, 1).size();
    return bins(latency(infection), resolution)
        * (40 * bins(contact(infection), resolution) + incidence + 100);
  }

  /** The operations that an infection's histograms take to make, at most. */
  double setup(int infection, int resolution) {
    double bins = bins(both(infection), resolution);
    return (bins - 1) * both(infection).size() * (5 * bins + 20_000);
  }

  private static double bins(List<Spread> parts, int resolution) {
    return parts.stream().allMatch(part -> part.kind() == Spread.Kind.POINT)
        ? 1
        : 3.0 * resolution + 4;
  }
}
