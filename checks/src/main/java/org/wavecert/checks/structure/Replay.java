package org.wavecert.checks.structure;

import static org.wavecert.certificates.Lists.any;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Undecided;

/**
 * Runs the algebra on a model's formulas. That is symbolic, and depends on the parameters only
 * through the signs that it asks for. So where those signs are the same, so is its answer.
 */
public final class Replay {
  public record Answer<A>(List<Integer> solved, Map<Expr, Sign> signs, A value) {}

  /** The last answer to each question, for one set of formulas. */
  private record Last(Map<Object, Answer<?>> answers) {}

  public final Precisions precisions;
  private final Map<Expr, Sign> signs = new HashMap<>();

  public Replay(Precisions precisions) {
    this.precisions = precisions;
  }

  /** One key stands for one question. Past the algebra's budget the answer is {@code failed}. */
  @SuppressWarnings("unchecked") // A key's answers have the type of its question.
  public <A> Answer<A> answer(Object key, Function<Fields, A> prove, A failed) {
    ReactionSystem system = precisions.model().system();
    Last last = system.derived(Last.class, own -> new Last(new ConcurrentHashMap<>()));
    List<Integer> solved = precisions.ahead().solved();
    Object question = List.of(key, precisions.means);
    Answer<A> known = (Answer<A>) last.answers.get(question);
    if (known == null
        || !known.solved.equals(solved)
        || any(known.signs.entrySet(), asked -> sign(asked.getKey()) != asked.getValue())) {
      Map<Expr, Sign> asked = new HashMap<>();
      Function<Expr, Sign> noted = formula -> asked.computeIfAbsent(formula, this::sign);
      A value = Undecided.attempt(() -> prove.apply(new Fields(precisions, noted))).orElse(failed);
      known = new Answer<>(solved, asked, value);
      last.answers.put(question, known);
    }
    return known;
  }

  public boolean holds(Object key, Function<Fields, Boolean> prove) {
    return answer(key, prove, false).value;
  }

  /** From the first arithmetic that leaves no doubt, or else the most that doubles tell. */
  private Sign sign(Expr formula) {
    if (!signs.containsKey(formula)) {
      Optional<Sign> sure =
          precisions.first(s -> Optional.of(Sign.of(s.value(formula))).filter(Sign::isSure));
      signs.put(formula, sure.orElseGet(() -> Sign.of(precisions.doubles().value(formula))));
    }
    return Objects.requireNonNull(signs.get(formula));
  }
}
