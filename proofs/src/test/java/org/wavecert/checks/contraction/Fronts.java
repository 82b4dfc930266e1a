package org.wavecert.checks.contraction;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.contraction.ContractionSearch;
import org.wavecert.candidates.contraction.Obstacle;
import org.wavecert.candidates.contraction.Resisted;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Models;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.columns.Collocation;
import org.wavecert.theories.Checker;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.front.Extended;
import org.wavecert.theories.front.SteepFront;
import org.wavecert.theories.front.Waves;
import org.wavecert.theories.statement.Group;
import org.wavecert.theories.statement.ThresholdWitness;

/** Honest witnesses on the whole line, each found once, and changes to them. */
record Fronts(Proof proof, Witness.WholeLine witness) {
  private static final Map<List<Object>, Fronts> FOUND = new HashMap<>();

  static final String FISHER = "u = dxx(u) + 6 * u * (1 - u)";
  static final String BURNING = "S = -2 * S * I; I = dxx(I) + 2 * S * I - I";
  static final String DELAYED =
      "S = dxx(S) + 1 - S - 3 * S * delay(I, 0.3); I = 0.5 * dxx(I) + 3 * S * delay(I, 0.3) - I";

  static Model model(String equations) {
    return equations.startsWith("u")
        ? Models.typed("u", equations)
        : Models.typed("I", equations, "ahead.S = 1");
  }

  static Fronts of(String equations, String speed) {
    return FOUND.computeIfAbsent(
        List.of(equations, speed), key -> of(Models.prove(model(equations), speed)));
  }

  /**
   * At a proof's speed: the last witness that the checker saw, with the radii that it was given.
   */
  static Fronts of(Proof proof) {
    AtomicReference<Witness.WholeLine> last = new AtomicReference<>();
    try {
      ContractionSearch.find(
          proof.findings().thresholds().precisions(),
          proof.findings().speed().orElseThrow(),
          (witness, source) ->
              new Fronts(proof, witness)
                  .findings(watched(source, radii -> last.set(witness.withRadii(radii)))),
          Tiling.MOST_WORK);
    } catch (Resisted resisted) {
      assertThat(resisted.obstacle()).as(resisted.why()).isEqualTo(Obstacle.NOT_POSITIVE);
    }
    return new Fronts(proof, Objects.requireNonNull(last.get()));
  }

  private static ColumnSource watched(ColumnSource source, Consumer<double[]> seen) {
    return new ColumnSource() {
      @Override
      public ColumnSource.Solver prepare(LinearOperator operator, Tiling tiling) {
        return source.prepare(operator, tiling);
      }

      @Override
      public Optional<double[]> radii(Function<double[], Optional<FixedPoint>> bounds) {
        Optional<double[]> radii = source.radii(bounds);
        radii.ifPresent(seen);
        return radii;
      }
    };
  }

  /** The front that the equations select. */
  static Fronts selected(Model model) {
    Proof proof = Models.selected(model);
    return new Fronts(proof, Models.witness(proof, Witness.WholeLine.class));
  }

  /** The same witnesses, for other equations. */
  Fronts on(Model model) {
    return new Fronts(
        Models.prove(model, "")
            .offering(List.of(Models.witness(proof, ThresholdWitness.Order.class))),
        witness);
  }

  Findings findings() {
    return findings(Collocation.COLUMNS);
  }

  Findings findings(ColumnSource columns) {
    return Checker.check(
        proof.findings().thresholds().precisions(),
        proof.findings().speed(),
        Stream.concat(Stream.of(witness), proof.witnesses().stream()).toList(),
        columns);
  }

  /** The first hypothesis that is not proved, or "none". */
  String failure() {
    return failure(Collocation.COLUMNS);
  }

  String failure(ColumnSource columns) {
    Findings findings = findings(columns);
    String failure =
        findings.checks().stream()
            .filter(check -> Group.of(check.kind()) == Group.CONTRACTION && !check.proved())
            .map(Check::id)
            .findFirst()
            .orElse("none");
    assertThat(findings.front().isPresent()).isEqualTo(failure.equals("none"));
    return failure;
  }

  /** Laid out for some equations, which need not be its own. */
  Contraction contraction(Model model) {
    Precisions precisions = Settings.of(model, false);
    if (witness.steep().isPresent()) {
      return Contraction.of(
          new Extended(
              SteepFront.of(precisions, witness.steep().get(), witness.weights().gamma()),
              List.of()),
          witness);
    }
    WaveEquations equations =
        Waves.of(
            precisions,
            proof.findings().speed().orElseThrow(),
            witness.roots(),
            witness.critical());
    return Contraction.of(new Extended(() -> equations, List.of()), witness);
  }

  FixedPoint bounds(ColumnSource columns) {
    Contraction contraction = contraction(proof.findings().model());
    return bounds(
        Tiling.layouts(contraction.mesh(), contraction.witness().inverse()).get(0), columns);
  }

  /** Blocks of some length, with bundles or without, whatever the cost. */
  Tiling tiling(int length, boolean chained) {
    Tiling usual =
        Tiling.chained(
            contraction(proof.findings().model()).mesh(),
            new Indices(witness.inverse().from(), witness.inverse().to()));
    return new Tiling(
        usual.mesh(),
        usual.window(),
        length,
        chained ? usual.gap() : usual.mesh().length(),
        usual.overlap());
  }

  FixedPoint bounds(Tiling tiling, ColumnSource columns) {
    Contraction contraction = contraction(proof.findings().model());
    return CheckedColumns.of(contraction, tiling, columns)
        .flatMap(
            checked -> checked.bounds(contraction, contraction.problem().residual(contraction)))
        .orElseThrow();
  }

  /** With one component of the witness replaced, by a path such as {@code ansatz.step}. */
  <T> Fronts with(String path, UnaryOperator<T> change) {
    return new Fronts(
        proof, (Witness.WholeLine) replaced(witness, List.of(path.split("\\.")), change));
  }

  Fronts set(String path, Object value) {
    return with(path, old -> value);
  }

  @SuppressWarnings("unchecked")
  private static <T> Object replaced(Object value, List<String> path, UnaryOperator<T> change) {
    if (path.isEmpty()) {
      return change.apply((T) value);
    }
    if (value instanceof Optional<?> present) {
      return present.map(inner -> replaced(inner, path, change));
    }
    try {
      List<Object> parts = new ArrayList<>();
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        Object part = component.getAccessor().invoke(value);
        parts.add(
            component.getName().equals(path.get(0))
                ? replaced(part, path.subList(1, path.size()), change)
                : part);
      }
      assertThat(value.getClass().getRecordComponents())
          .extracting(RecordComponent::getName)
          .contains(path.get(0));
      return value.getClass().getDeclaredConstructors()[0].newInstance(parts.toArray());
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  Fronts scaled(String path, double factor) {
    return this.<double[]>with(path, x -> Arrays.stream(x).map(entry -> entry * factor).toArray());
  }
}
