package org.wavecert.candidates.range;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wavecert.candidates.threshold.ThresholdSearch;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Growth;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.verdict.Side;
import org.wavecert.theories.Checker;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.statement.RangeWitness;
import org.wavecert.theories.statement.Ranges.Local;
import org.wavecert.theories.statement.Ranges.Site;

/** Looks for two points of a model's ranges with different answers. */
public final class MixedSearch {
  private final Model model;
  private final Optional<Speed> speed;
  private final Map<Wave, Site> found = new EnumMap<>(Wave.class);

  private MixedSearch(Model model, Optional<Speed> speed) {
    this.model = model;
    this.speed = speed;
  }

  /** {@code extremes} starts with the points of least and greatest R0, if it has any. */
  public static Optional<RangeWitness.Mixed> find(
      Model model, Optional<Speed> speed, List<Box> extremes) {
    MixedSearch search = new MixedSearch(model, speed);
    Box box = Box.of(model);
    List<Box> points = new ArrayList<>(extremes);
    points.add(box.pinned(box.free(), List.of()));
    points.add(box.pinned(List.of(), box.free()));
    List<Boolean> spreads = points.stream().map(p -> search.visit(fractions(model, p))).toList();
    if (!spreads.get(0) && spreads.get(1)) {
      search.approachThreshold(fractions(model, points.get(0)), fractions(model, points.get(1)));
    }
    if (search.found.size() > 2) {
      search.found.remove(Wave.NOT_COVERED);
    }
    List<Site> sites = List.copyOf(search.found.values());
    return sites.size() < 2
        ? Optional.empty()
        : Optional.of(new RangeWitness.Mixed(sites.get(0), sites.get(1)));
  }

  static Map<String, BigDecimal> fractions(Model model, Box point) {
    Map<String, BigDecimal> at = new HashMap<>();
    Box.of(model).free().forEach(name -> at.put(name, point.part(name).lo()));
    return at;
  }

  /** c* tends to 0 as R0 falls to 1, so near there any speed has a wave. */
  private void approachThreshold(Map<String, BigDecimal> below, Map<String, BigDecimal> above) {
    for (int k = 0;
        k < 50
            && !found.containsKey(Wave.EXISTS)
            && (found.size() < 2 || Forms.hasGeneralShape(model));
        k++) {
      Map<String, BigDecimal> middle = new HashMap<>(below);
      above.forEach(
          (name, x) -> middle.merge(name, x, (a, b) -> a.add(b).multiply(new BigDecimal("0.5"))));
      (visit(middle) ? above : below).putAll(middle);
    }
  }

  /** Notes the point's answer, and says whether R0 &gt; 1 there. */
  private boolean visit(Map<String, BigDecimal> at) {
    Optional<Model> point = Box.point(model, at).flatMap(Box::model);
    if (point.isEmpty()) {
      return false;
    }
    Precisions precisions = Settings.of(point.get(), false);
    Local local = local(precisions, true);
    var findings = Checker.check(precisions, speed, local.witnesses());
    if (findings.wave() != Wave.UNDECIDED) {
      found.putIfAbsent(findings.wave(), new Site(Map.copyOf(at), local));
    }
    return findings.thresholds().r0().equals(Set.of(Side.ABOVE));
  }

  /** The witnesses of R0 and, if it is wanted and exists, of c*. */
  public static Local local(Precisions precisions, boolean withSpeed) {
    LinearHypotheses linear = Settings.linear(precisions);
    ThresholdSearch search = new ThresholdSearch(linear, 0);
    Optional<Witness.Reproduction> r0 =
        linear.definesR0() ? search.reproduction().found() : Optional.empty();
    return new Local(
        r0,
        withSpeed && Growth.of(linear, r0).hasCriticalSpeed()
            ? search.criticalSpeed().found()
            : Optional.empty());
  }
}
