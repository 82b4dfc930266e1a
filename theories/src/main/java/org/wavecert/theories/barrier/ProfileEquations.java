package org.wavecert.theories.barrier;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.form.EnclosedForm;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.GeneralForm;
import org.wavecert.theories.form.GeneralForm.Infection;
import org.wavecert.theories.incidence.IncidenceHypotheses;
import org.wavecert.theories.incidence.IncidenceProperty;
import org.wavecert.theories.kernel.Displacement;

/** The wave equations at one speed, in doubles. Each incidence is proved to meet its hypotheses. */
public final class ProfileEquations {
  /** An infection's part in an infected equation. Its weight is survival × fraction. */
  public record Inflow(int row, int column, int infection, Interval weight, Interval slope) {}

  private record Key(List<Displacement> parts, Interval tilt, int resolution) {}

  private final EnclosedSystem<Interval> setting;
  private final EnclosedForm<Interval> form;
  private final List<Inflow> inflows = new ArrayList<>();
  private final Interval speed;
  private final List<Response> responses;
  private final List<List<Displacement>> contacts;
  private final List<List<Displacement>> latencies;
  private final Map<Key, Histogram> histograms = new ConcurrentHashMap<>();

  private ProfileEquations(EnclosedSystem<Interval> setting, Interval speed) {
    this.setting = setting;
    this.speed = speed;
    form = EnclosedForm.of(setting);
    List<Infection<Interval>> infections = generalForm().infections();
    responses = Lists.map(infections, e -> new Response(form, e));
    contacts = Lists.map(infections, e -> Displacement.of(e.contact(), speed));
    latencies = Lists.map(infections, e -> Displacement.of(e.latency(), speed));
    for (int k = 0; k < infections.size(); k++) {
      Infection<Interval> e = infections.get(k);
      for (GeneralForm.Share<Interval> share : e.into()) {
        inflows.add(
            new Inflow(share.to(), e.by(), k, e.survival().mul(share.fraction()), form.slope(e)));
      }
    }
  }

  /** Empty unless the speed is c* or above, and the hypotheses on every incidence are proved. */
  public static Optional<ProfileEquations> of(
      Thresholds thresholds, IncidenceHypotheses incidences) {
    Precisions precisions = incidences.precisions();
    if (!thresholds.hasCriticalSpeed()
        || thresholds.given().isEmpty()
        || precisions.model().hasRanges()
        || !Forms.generalForm(precisions.model()).infections().stream()
            .allMatch(e -> Displacement.covers(e.contact()) && Displacement.covers(e.latency()))
        || !IncidenceProperty.SANDWICH.stream().allMatch(incidences::holdForAll)) {
      return Optional.empty();
    }
    Optional<Interval> c =
        thresholds.given().get().enclosure().isPresent()
            ? thresholds
                .given()
                .get()
                .enclosure()
                .map(Enclosure::toInterval)
                .filter(x -> thresholds.speed().equals(Set.of(Side.ABOVE)))
            : thresholds.quantity(Quantity.C_STAR).map(Enclosure::toInterval);
    return c.map(x -> new ProfileEquations(precisions.doubles(), x));
  }

  public EnclosedForm<Interval> form() {
    return form;
  }

  public EnclosedSystem<Interval> setting() {
    return setting;
  }

  public GeneralForm<Interval> generalForm() {
    return form.generalForm();
  }

  public Interval speed() {
    return speed;
  }

  public Interval level(int susceptible) {
    return generalForm().susceptible().get(susceptible).level();
  }

  public Response response(int infection) {
    return responses.get(infection);
  }

  public List<Displacement> contact(int infection) {
    return contacts.get(infection);
  }

  public List<Displacement> latency(int infection) {
    return latencies.get(infection);
  }

  /** The contact kernel convolved with the latency kernel. */
  public List<Displacement> both(int infection) {
    return Stream.concat(contact(infection).stream(), latency(infection).stream()).toList();
  }

  /** The infections that draw on a susceptible compartment. */
  public int[] infectionsOf(int susceptible) {
    List<Infection<Interval>> all = generalForm().infections();
    return IntStream.range(0, all.size()).filter(e -> all.get(e).of() == susceptible).toArray();
  }

  /** The terms of N in an infected compartment's equation. */
  public List<Inflow> termsInto(int infected) {
    return inflows.stream().filter(term -> term.row() == infected).toList();
  }

  /** Σ s g(S⁰, x) − r x, for one infected compartment. A cap is a root of it. */
  public Interval balance(Interval x) {
    Interval sum = form.loss(0).mul(x).neg();
    for (Inflow term : termsInto(0)) {
      Interval level = level(generalForm().infections().get(term.infection()).of());
      sum = sum.add(term.weight().mul(response(term.infection()).range(level, x)));
    }
    return sum;
  }

  Histogram histogram(List<Displacement> parts, Interval tilt, int resolution) {
    return histograms.computeIfAbsent(
        new Key(parts, tilt, resolution), key -> new Histogram(parts, tilt, resolution));
  }

  /** The operations that an infection takes in one cell, at most. */
  double cost(int infection, int resolution) {
    double incidence =
        10.0 * generalForm().infections().get(infection).incidence().partial(1, 1).steps().size();
    return bins(latency(infection), resolution)
        * (40 * bins(contact(infection), resolution) + incidence + 100);
  }

  /** The operations that an infection's histograms take to make, at most. */
  double setup(int infection, int resolution) {
    double bins = bins(both(infection), resolution);
    return (bins - 1) * both(infection).size() * (5 * bins + 20_000);
  }

  private static double bins(List<Displacement> parts, int resolution) {
    return parts.stream().allMatch(part -> part.kind() == Displacement.Kind.POINT)
        ? 1
        : 3.0 * resolution + 4;
  }
}
