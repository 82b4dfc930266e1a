package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.wavecert.candidates.FrontProver;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.theorem.Application;
import org.wavecert.checks.theorem.Theorem;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Side;

/** No theorem applies on less than all of its obligations. */
class ObligationsTest {
  /** Cases that between them make every theorem apply. */
  private static List<Findings> cases() {
    List<Findings> all = new ArrayList<>(List.of(Models.front().findings()));
    for (String name :
        List.of(
            "two-group-recruitment",
            "two-group-latent",
            "beddington-deangelis",
            "standard-incidence",
            "nonlocal-delay",
            "seir")) {
      for (String speed : List.of("0.9x", "1x", "1.2x")) {
        all.add(Models.prove(Models.example(name), speed).findings());
      }
      all.add(Models.prove(Models.example(name, "beta=0.001"), "").findings());
    }
    all.add(
        Models.prove(
                Models.example(
                    "two-group-recruitment",
                    "beta=0.25",
                    "recruitment=1",
                    "delta=1",
                    "r=0.5",
                    "survival=1"),
                "")
            .findings());
    all.add(Models.prove(Models.typed("u", "u = dxx(u) - u^2"), "").findings());
    all.add(Models.prove(Models.example("systems/mosquito-wind"), "0.9x").findings());
    all.add(Models.prove(Models.example("systems/heat"), "").findings());
    all.add(Models.prove(Models.example("barriers/fisher"), "5.5").findings());
    all.add(
        FrontProver.certify(
                Models.example("systems/fisher"),
                new SpeedChoice.Multiple(BigDecimal.TEN),
                0,
                FrontProver.Method.CONTRACTION)
            .proof()
            .findings());
    return all;
  }

  @Test
  void deletingAnyOneObligationLosesTheConclusion() {
    Set<Theorem.Name> met = EnumSet.noneOf(Theorem.Name.class);
    for (Findings findings : cases()) {
      for (Application applied : findings.theorems()) {
        if (applied.verdict() != Verdict.PROVED) {
          continue;
        }
        Theorem theorem = applied.theorem();
        met.add(theorem.name());
        Function<List<Check>, Verdict> verdict =
            checks -> new Application(theorem, checks, theorem.r0(), theorem.speed()).verdict();
        assertThat(verdict.apply(findings.checks())).isEqualTo(Verdict.PROVED);
        assertThat(theorem.obligations()).isNotEmpty();
        for (Proposition obligation : theorem.obligations()) {
          List<Check> rest = new ArrayList<>(findings.checks());
          assertThat(rest.removeIf(check -> check.proposition().equals(obligation))).isTrue();
          assertThat(verdict.apply(rest))
              .as("%s without %s", theorem.id(), obligation.id())
              .isEqualTo(Verdict.UNDECIDED);
          rest.add(Check.open(obligation).refuted());
          assertThat(verdict.apply(rest)).isEqualTo(Verdict.REFUTED);
        }
        // An author's functions need nothing of R0.
        assertThat(new Application(theorem, findings.checks(), Side.ANY, theorem.speed()).verdict())
            .isEqualTo(
                theorem.name() == Theorem.Name.OWN_SANDWICH ? Verdict.PROVED : Verdict.UNDECIDED);
      }
    }
    assertThat(met).containsExactlyInAnyOrder(Theorem.Name.values());
  }

  @Test
  void aTubeOwesAnInequalityOnEachSideOfEachCompartment() {
    Theorem tube =
        Models.front().findings().theorems().stream()
            .map(Application::theorem)
            .filter(t -> t.name() == Theorem.Name.TUBE)
            .findFirst()
            .orElseThrow();
    assertThat(tube.obligations())
        .extracting(Proposition::id)
        .containsExactlyInAnyOrder(
            "incidence.lipschitz",
            "incidence.vanishes",
            "incidence.monotone",
            "incidence.sublinear",
            "barrier.upper.S",
            "barrier.lower.S",
            "barrier.upper.I",
            "barrier.lower.I",
            "barrier.order",
            "barrier.corners",
            "barrier.nontrivial",
            "tube.upper.S",
            "tube.lower.S",
            "tube.upper.I",
            "tube.lower.I",
            "tube.order",
            "tube.ends");
  }
}
