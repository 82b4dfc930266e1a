package org.wavecert.checks.logic;

import static org.wavecert.certificates.Lists.filter;
import static org.wavecert.certificates.Lists.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Theory;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.interval.Enclosure;

/** The thresholds, and what the theories have proved so far. Each theory sees those before it. */
public final class Facts {
  private final Thresholds thresholds;
  private final List<Witness> witnesses;
  private final List<Check> checks;
  private final Map<Quantity, Enclosure> quantities;
  private final Map<Theory, Evidence> evidence = new EnumMap<>(Theory.class);

  @Decides
  public Facts(Thresholds thresholds, List<Witness> witnesses, Map<Theory, ProofMethod> methods) {
    this.thresholds = thresholds;
    this.witnesses = witnesses;
    checks = new ArrayList<>(thresholds.checks());
    quantities = new LinkedHashMap<>(thresholds.quantities());
    new TreeMap<>(methods).forEach((theory, method) -> add(theory, method.examine(this)));
  }

  private void add(Theory theory, Evidence own) {
    evidence.put(theory, own);
    checks.removeIf(check -> !check.proved() && own.settles(check));
    Set<String> listed = new HashSet<>(map(checks, Check::id));
    int place = theory == Theory.PAPERS ? 0 : checks.size();
    checks.addAll(place, filter(own.checks(), check -> listed.add(check.id())));
    quantities.putAll(own.quantities());
  }

  public Thresholds thresholds() {
    return thresholds;
  }

  public Precisions precisions() {
    return thresholds.precisions();
  }

  public Model model() {
    return precisions().model();
  }

  public List<Witness> witnesses() {
    return witnesses;
  }

  public <W extends Witness> Optional<W> witness(Class<W> kind) {
    return Witness.first(witnesses, kind);
  }

  public List<Check> checks() {
    return Collections.unmodifiableList(checks);
  }

  public Map<Quantity, Enclosure> quantities() {
    return Collections.unmodifiableMap(quantities);
  }

  /** {@link Evidence#NONE} if the theory was not run. */
  public Evidence of(Theory theory) {
    return evidence.getOrDefault(theory, Evidence.NONE);
  }

  public List<Evidence> evidence() {
    return List.copyOf(evidence.values());
  }
}
