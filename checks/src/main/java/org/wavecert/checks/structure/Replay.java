package org.wavecert.checks.structure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.algebra.Algebra;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.system.StateAhead;

/**
 * Runs the algebra on a model's formulas. That is symbolic, and depends on the parameters only
 * through the signs that it asks for. So where those signs are the same, so is its answer.
 */
public final class Replay {
  public record Answer<A>(List<Integer> solved, Map<Expr, Sign> signs, A value) {}

  /** The last answer to each question, for one set of formulas. */
  private record Last(Map<Object, Answer<?>> answers) {}

  private final Precisions precisions;
  private final Map<Expr, Sign> signs = new HashMap<>();

  public Replay(Precisions precisions) {
    this.precisions = precisions;
  }

  /** One key stands for one question. Past the algebra's budget the answer is {@code failed}. */
  @SuppressWarnings("unchecked") // A key's answers have the type of its question.
  public <A> Answer<A> answer(Object key, Function<Fields, A> prove, A failed) {
    ReactionSystem system = precisions.model().system();
    Map<Object, Answer<?>> last =
        system.derived(Last.class, own -> new Last(new ConcurrentHashMap<>())).answers();
    List<Integer> solved = StateAhead.of(precisions.model()).solved();
    Answer<A> known = (Answer<A>) last.get(key);
    if (known != null
        && known.solved().equals(solved)
        && known.signs().entrySet().stream()
            .allMatch(asked -> sign(asked.getKey()) == asked.getValue())) {
      return known;
    }
    Map<Expr, Sign> asked = new HashMap<>();
    A value;
    try {
      value =
          prove.apply(
              new Fields(system, solved, formula -> asked.computeIfAbsent(formula, this::sign)));
    } catch (Algebra.Exhausted exhausted) {
      value = failed;
    }
    Answer<A> answer = new Answer<>(solved, asked, value);
    last.put(key, answer);
    return answer;
  }

  /** Whether the answer would be the same at each point of the model's ranges. */
  public boolean isAlikeThroughout(Answer<?> answer) {
    return (answer.solved().isEmpty() || StateAhead.of(precisions.model()).ignoresTheRanges())
        && answer.signs().values().stream().allMatch(Replay::isSure);
  }

  private static boolean isSure(Sign sign) {
    return sign == Sign.ZERO || sign == Sign.POSITIVE || sign == Sign.NEGATIVE;
  }

  /** From the first arithmetic that leaves no doubt, or else the most that doubles tell. */
  private Sign sign(Expr formula) {
    return signs.computeIfAbsent(
        formula,
        f ->
            precisions
                .first(s -> Optional.of(Sign.of(s.value(f))).filter(Replay::isSure))
                .orElseGet(() -> Sign.of(precisions.doubles().value(f))));
  }
}
