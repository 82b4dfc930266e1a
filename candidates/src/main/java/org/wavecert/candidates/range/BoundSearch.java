package org.wavecert.candidates.range;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.wavecert.candidates.numeric.Floats;
import org.wavecert.candidates.numeric.ShortDecimals;
import org.wavecert.candidates.threshold.RadiusSearch;
import org.wavecert.certificates.Witness.Probe;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.threshold.SpectralRadius;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.range.RangeBound;
import org.wavecert.theories.range.Sensitivity;
import org.wavecert.theories.statement.Ranges.Leaf;
import org.wavecert.theories.statement.Ranges.Narrow;
import org.wavecert.theories.statement.Ranges.Pin;
import org.wavecert.theories.statement.Ranges.Split;
import org.wavecert.theories.statement.Ranges.Step;
import org.wavecert.theories.statement.Ranges.Test;
import org.wavecert.theories.statement.Ranges.Threshold;

/** Proves one given bound on a box: pins what is monotone, and halves what is not. */
final class BoundSearch {
  private static final Test TERMWISE = new Test(0, 1);

  private final RangeBound<Interval> bound;
  private final RangeEstimates estimates;
  private final List<Step> steps = new ArrayList<>();
  private int cells;

  private BoundSearch(RangeBound<Interval> bound, RangeEstimates estimates, int cells) {
    this.bound = bound;
    this.estimates = estimates;
    this.cells = cells;
  }

  /** The steps of a proof that looks at no more than so many cells. */
  static Optional<List<Step>> find(
      RangeBound<Interval> bound, Box box, RangeEstimates estimates, int cells) {
    BoundSearch search = new BoundSearch(bound, estimates, cells);
    return search.prove(box, 0) ? Optional.of(List.copyOf(search.steps)) : Optional.empty();
  }

  /** The parameters whose worst ends are known term by term, whatever the level. */
  static Pin termwise(Box box, Model model, Threshold quantity, boolean upper) {
    List<String> low = new ArrayList<>();
    List<String> high = new ArrayList<>();
    for (String name : box.free()) {
      var trend = new Sensitivity<>(model, Interval.ARITHMETIC, quantity, name).termwise();
      if (trend.rises() || trend.falls()) {
        (trend.goes(upper) ? high : low).add(name);
      }
    }
    return new Pin(low, high, TERMWISE);
  }

  /** The tests to try: entry by entry, then pivots from the most self-sustaining compartment on. */
  static List<Test> tests(Model model, int pieces) {
    EnclosedSystem<Interval> s = Settings.enclosed(model, Interval.ARITHMETIC);
    Matrix<Interval> theta = s.linear().thetaAtRest();
    Matrix<Interval> local = s.linear().local().copy();
    List<Test> tests = new ArrayList<>(List.of(new Test(0, pieces)));
    IntStream.range(0, theta.size() == 1 ? 0 : theta.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -theta.get(i, i).div(local.get(i, i).abs()).mid()))
        .limit(3)
        .forEach(i -> tests.add(new Test(i + 1, pieces)));
    return tests;
  }

  private boolean prove(Box whole, int depth) {
    Optional<Model> model = whole.model();
    if (--cells < 0 || depth > RangeBound.MAX_DEPTH - 20 || model.isEmpty()) {
      return false;
    }
    Pin pin = termwise(whole, model.get(), bound.quantity(), bound.upper());
    if (!isEmpty(pin)) {
      steps.add(pin);
      return prove(whole.pinned(pin.low(), pin.high()), depth + 1);
    }
    double estimate = estimates.at(whole.centre());
    double level = bound.level().doubleValue();
    if (bound.upper() ? estimate > level * (1 + 1e-14) : estimate < level * (1 - 1e-14)) {
      return false;
    }
    int mark = steps.size();
    List<String> stubborn = pinAndClose(whole);
    if (steps.size() > mark && steps.get(steps.size() - 1) instanceof Leaf) {
      return true;
    }
    steps.subList(mark, steps.size()).clear();
    List<String> candidates = stubborn.isEmpty() ? whole.free() : stubborn;
    Optional<String> widest =
        candidates.stream().min(Comparator.comparingDouble(name -> thicknessWithout(whole, name)));
    widest.ifPresent(name -> steps.add(new Split(name)));
    return widest.isPresent()
        && prove(whole.half(widest.get(), false), depth + 1)
        && prove(whole.half(widest.get(), true), depth + 1);
  }

  /** Adds steps, the last of them a leaf if it succeeds. Returns what it could not pin. */
  private List<String> pinAndClose(Box start) {
    Box box = start;
    Optional<Enclosure> lambda = Optional.empty();
    for (int round = 0; round < 6; round++) {
      Optional<Model> model = box.model();
      if (model.isEmpty()) {
        break;
      }
      EnclosedSystem<Interval> setting = Settings.enclosed(model.get(), Interval.ARITHMETIC);
      Optional<Enclosure> range = lambda;
      Optional<Leaf> leaf = leaf(setting, lambda).filter(l -> bound.leaf(model.get(), range, l));
      if (leaf.isPresent() || box.free().isEmpty()) {
        leaf.ifPresent(steps::add);
        break;
      }
      if (bound.quantity() == Threshold.C_STAR && (lambda.isEmpty() || !bound.upper())) {
        Optional<Narrow> narrow = narrow(box, setting);
        lambda = narrow.flatMap(step -> bound.narrow(model.get(), range, step));
        if (lambda.isEmpty()) {
          break;
        }
        steps.add(narrow.orElseThrow());
      }
      Optional<Pin> pin = pin(box, model.get(), lambda);
      if (pin.isEmpty()) {
        break;
      }
      steps.add(pin.get());
      box = box.pinned(pin.get().low(), pin.get().high());
    }
    return box.free();
  }

  private Optional<Pin> pin(Box box, Model model, Optional<Enclosure> lambda) {
    boolean range = bound.quantity() == Threshold.C_STAR && !bound.upper();
    for (Test test : tests(model, range ? 8 : 1)) {
      BiPredicate<String, Boolean> worst = (p, high) -> bound.worst(model, p, high, lambda, test);
      List<String> low = box.free().stream().filter(p -> worst.test(p, false)).toList();
      List<String> high =
          box.free().stream().filter(p -> !low.contains(p) && worst.test(p, true)).toList();
      Pin pin = new Pin(low, high, test);
      if (!isEmpty(pin)) {
        return Optional.of(pin);
      }
    }
    return Optional.empty();
  }

  static boolean isEmpty(Pin pin) {
    return pin.low().isEmpty() && pin.high().isEmpty();
  }

  private ThickProbes probes(EnclosedSystem<Interval> setting) {
    return new ThickProbes(setting, estimates.lambda(), bound.level().doubleValue());
  }

  private Optional<Narrow> narrow(Box box, EnclosedSystem<Interval> setting) {
    if (!bound.upper()) {
      return probes(setting).confine(bound.level());
    }
    // The one λ has to serve the fastest corner, where the bound is tight.
    estimates.at(estimates.extreme(box, true).point());
    Probe at = new Probe(ShortDecimals.decimal(estimates.lambda(), 11), List.of());
    return Optional.of(new Narrow(List.of(at), bound.level()));
  }

  private Optional<Leaf> leaf(EnclosedSystem<Interval> setting, Optional<Enclosure> lambda) {
    if (bound.quantity() == Threshold.C_STAR) {
      return bound.upper()
          ? Optional.of(single(probes(setting).above(bound.level(), lambda.map(Enclosure::lo))))
          : probes(setting).below(bound.level());
    }
    if (bound.upper() && bound.level().compareTo(BigDecimal.ONE) == 0) {
      return Optional.of(new Leaf(List.of(), List.of()));
    }
    Floats<Interval> f = Floats.of(setting, 0, 0);
    SpectralRadius<Interval> r0 = SpectralRadius.atRest(setting);
    return (bound.upper() ? RadiusSearch.upper(f, r0) : Optional.of(RadiusSearch.lower(f, r0)))
        .map(found -> single(new Probe(BigDecimal.ZERO, found.vector())));
  }

  private static Leaf single(Probe probe) {
    return new Leaf(List.of(probe), List.of());
  }

  /** How wide the matrix's entries are, row by row, with one parameter held at its middle. */
  private double thicknessWithout(Box box, String name) {
    Optional<Model> model =
        box.with(Map.of(name, RangeEstimates.along(box.part(name), 0.5))).model();
    if (model.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    EnclosedSystem<Interval> s = Settings.enclosed(model.get(), Interval.ARITHMETIC);
    Matrix<Interval> theta =
        bound.quantity() == Threshold.R0
            ? s.linear().thetaAtRest()
            : s.linear().theta(Interval.point(estimates.lambda()), Interval.of(bound.level()));
    Matrix<Interval> local = s.linear().local().copy();
    double total = 0;
    for (int k = 0; k < theta.size() * theta.size(); k++) {
      Interval entry = theta.get(k / theta.size(), k % theta.size());
      double size =
          entry.mag()
              + (k % (theta.size() + 1) == 0
                  ? local.get(k / theta.size(), k / theta.size()).mag()
                  : 0);
      total += size > 0 ? entry.width() / size : 0;
    }
    return total;
  }
}
