package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wavecert.candidates.FrontProver;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.logic.Application;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Side;
import org.wavecert.theories.Checker;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.order.OrderTheory;
import org.wavecert.theories.signs.SignTheory;
import org.wavecert.theories.statement.SandwichWitness;

/** Each theorem has the manual's obligations, and applies on no less than all of them. */
class ObligationsTest {
  private static final List<Findings> CASES = cases();

  /** Cases that between them make every theorem apply. */
  private static List<Findings> cases() {
    Proof tube = Models.front();
    List<Findings> all = new ArrayList<>(List.of(tube.findings()));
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
    all.add(Models.prove(Models.example("systems/foxes"), "").findings());
    all.add(
        Models.prove(
                Models.typed("u v", "u = dxx(u) + u * (1 - u) + v; v = dxx(v) + v * (1 - v)"), "")
            .findings());
    all.add(Models.prove(Models.incidence("2 * S * (sqrt(1 + I) - 1)"), "").findings());
    all.add(Models.prove(Models.example("barriers/fisher"), "5.5").findings());
    all.add(Models.prove(Models.example("barriers/standard-incidence"), "1x").findings());
    Proof wholeLine =
        FrontProver.certify(
                Models.example("systems/fisher"),
                new SpeedChoice.Multiple(BigDecimal.TEN),
                0,
                FrontProver.Method.CONTRACTION)
            .proof();
    all.add(wholeLine.findings());
    // Another model's witnesses prove nothing, but bring their theorems to hand.
    for (String name : List.of("seir", "systems/heat")) {
      Proof proof = Models.prove(Models.example(name), "1.2x");
      List<Witness> witnesses = new ArrayList<>(proof.witnesses());
      witnesses.add(Models.witness(tube, SandwichWitness.Tube.class));
      witnesses.add(Models.witness(wholeLine, Witness.WholeLine.class));
      all.add(
          Checker.check(
              proof.findings().thresholds().precisions(), proof.findings().speed(), witnesses));
    }
    all.add(Models.prove(Models.example("systems/heat", "beta=0.1"), "").findings());
    all.add(Models.selected(Models.example("steep/nagumo")).findings());
    all.add(Models.selected(Models.example("steep/hadeler-rothe")).findings());
    all.add(Models.selected(Models.example("steep/hadeler-rothe", "nu=1")).findings());
    return all;
  }

  private static List<Application> applications(Findings findings) {
    return Stream.of(
            findings.theorems(),
            SignTheory.of(findings).attempts(),
            OrderTheory.of(findings).attempts())
        .flatMap(List::stream)
        .toList();
  }

  @Test
  void deletingAnyOneObligationLosesTheConclusion() {
    Set<Theorem.Name> met = EnumSet.noneOf(Theorem.Name.class);
    for (Findings findings : CASES) {
      for (Application applied : applications(findings)) {
        if (applied.verdict() != Verdict.PROVED) {
          continue;
        }
        Theorem theorem = applied.theorem();
        met.add(theorem.name());
        Function<List<Check>, Verdict> verdict =
            checks -> Application.of(theorem, checks, theorem.r0(), theorem.speed()).verdict();
        assertThat(verdict.apply(findings.checks())).isEqualTo(Verdict.PROVED);
        assertThat(theorem.obligations()).isNotEmpty();
        for (Proposition obligation : theorem.obligations()) {
          List<Check> rest = new ArrayList<>(findings.checks());
          assertThat(rest.removeIf(check -> check.proposition().equals(obligation))).isTrue();
          assertThat(verdict.apply(rest))
              .as("%s without %s", theorem.name().label(), obligation.id())
              .isEqualTo(Verdict.UNDECIDED);
          rest.add(Check.open(obligation).refuted());
          assertThat(verdict.apply(rest)).isEqualTo(Verdict.REFUTED);
        }
        // An author's functions, and a steep front, need nothing of R0.
        assertThat(Application.of(theorem, findings.checks(), Side.ANY, theorem.speed()).verdict())
            .isEqualTo(
                Set.of(Theorem.Name.OWN_SANDWICH, Theorem.Name.STEEP, Theorem.Name.STEEP_ORDER)
                        .contains(theorem.name())
                    ? Verdict.PROVED
                    : Verdict.UNDECIDED);
      }
    }
    assertThat(met).containsExactlyInAnyOrder(Theorem.Name.values());
  }

  @Test
  void eachTheoremOwesWhatTheManualSays() {
    List<WrittenTheorem> manual = WrittenTheorem.all();
    Set<WrittenTheorem> met = new HashSet<>();
    Set<String> owed = new HashSet<>();
    for (Findings findings : CASES) {
      Model model = findings.model();
      for (Theorem theorem : Lists.map(applications(findings), Application::theorem)) {
        String name =
            theorem.name().label() + " for " + Forms.family(model).label() + " " + model.title();
        List<WrittenTheorem> rows =
            manual.stream()
                .filter(row -> row.id().equals(theorem.name().label()))
                .filter(
                    row ->
                        List.of(WrittenTheorem.ANY, Forms.family(model).label())
                            .contains(row.model()))
                .toList();
        assertThat(rows).as(name).hasSize(1);
        WrittenTheorem row = rows.get(0);
        met.add(row);
        assertThat(theorem.r0()).as("R0 in %s", name).isEqualTo(row.r0());
        assertThat(theorem.speed()).as("the speed in %s", name).isEqualTo(row.speed());
        assertThat(theorem.wave().label().replace("undecided", "–")).as(name).isEqualTo(row.wave());
        boolean blocks =
            theorem.name() == Theorem.Name.NO_SLOWER && !findings.thresholds().hasCriticalSpeed();
        List<String> checks =
            row.checks().stream()
                .filter(id -> owes(model, id))
                .filter(id -> !id.equals("contraction.speed") || findings.speed().isEmpty())
                .filter(
                    id ->
                        !(blocks
                                ? List.of("linear.irreducible", "linear.moves")
                                : List.of("enclosure.blocks"))
                            .contains(id))
                .toList();
        owed.addAll(checks);
        assertThat(theorem.obligations())
            .as(name)
            .map(p -> p.id().replace("structure.drift-below", "structure.drift"))
            .containsExactlyInAnyOrderElementsOf(
                checks.stream().flatMap(id -> withNames(model, theorem, id)).toList());
      }
    }
    assertThat(met).containsExactlyInAnyOrderElementsOf(manual);
    manual.forEach(row -> assertThat(owed).containsAll(row.checks()));
  }

  /** The manual's conditions on the checks that only some models owe. */
  private static boolean owes(Model model, String id) {
    return switch (id) {
      case "ahead.equilibrium", "linear.cooperative" -> Forms.family(model) == Family.SYSTEM;
      case "linear.m-matrix" -> Forms.family(model) != Family.SYSTEM;
      case "incidence.kernels" ->
          Forms.generalForm(model).infections().stream()
              .flatMap(e -> Stream.of(e.contact(), e.latency()))
              .anyMatch(k -> List.of(Shape.LAPLACE, Shape.HEAT).contains(k.space().shape()));
      case "structure.drift" ->
          model.system().infected().stream().anyMatch(c -> !c.drift().isZero());
      default -> true;
    };
  }

  private static Stream<String> withNames(Model model, Theorem theorem, String id) {
    if (!id.endsWith("NAME")) {
      return Stream.of(id);
    }
    Set<String> names =
        new HashSet<>(
            Forms.general(model)
                .map(m -> Forms.generalForm(m).names())
                .orElse(model.system().names()));
    if (theorem.name() == Theorem.Name.OWN_SANDWICH) {
      names.addAll(Forms.ownBarriers(model).upper().keySet());
    }
    return names.stream().map(name -> id.replace("NAME", name));
  }
}
