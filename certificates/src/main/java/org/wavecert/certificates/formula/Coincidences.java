package org.wavecert.certificates.formula;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.interval.Interval.point;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;

/**
 * Answers whether a formula in the parameters is 0, positive or a small integer, on all of their
 * ranges. What is built from the answers serves any other parameters that give the same ones.
 */
public final class Coincidences {
  private static final int LARGEST_INTEGER = 64;

  private enum Kind {
    ZERO,
    POSITIVE,
    INTEGER
  }

  record Question(Kind kind, Expr formula) {}

  /** {@code value} is empty for "not proved", which is {@code sure} if it holds at no point. */
  record Answer(OptionalInt value, boolean sure) {
    static final Answer NO = new Answer(OptionalInt.empty(), true);
    static final Answer OPEN = new Answer(OptionalInt.empty(), false);
  }

  /** Something built, with all the answers that it rests on. */
  public record Case<V>(V value, Map<Question, Answer> answers) {
    /** Whether each point of the ranges would give these answers too. */
    public boolean isAlikeThroughout() {
      return all(answers.values(), Answer::sure);
    }
  }

  /** The cases that were built so far. Threads may share it. */
  public static final class Cases<V> {
    private static final int MOST = 32;
    private final List<Case<V>> known = new CopyOnWriteArrayList<>();

    public Case<V> of(Coincidences fresh, Function<Coincidences, V> build) {
      for (Case<V> old : known) {
        if (all(old.answers.entrySet(), q -> fresh.answer(q.getKey()).equals(q.getValue()))) {
          return old;
        }
      }
      Case<V> built = new Case<>(build.apply(fresh), fresh.asked);
      if (known.size() < MOST) {
        known.add(built);
      }
      return built;
    }
  }

  private final Constants constants;
  private final Set<String> moving;
  private final Map<Question, Answer> asked = new LinkedHashMap<>();

  /** No equality is proved of a formula that names a {@code moving} parameter. */
  public Coincidences(Constants constants, Set<String> moving) {
    this.constants = constants.alone();
    this.moving = moving;
  }

  public boolean isZero(Expr constant) {
    return constant instanceof Expr.Num ? constant.isZero() : ask(Kind.ZERO, constant).isPresent();
  }

  public boolean isPositive(Expr constant) {
    return ask(Kind.POSITIVE, constant).isPresent();
  }

  public boolean isNonZero(Expr constant) {
    return isPositive(constant) || isPositive(constant.neg());
  }

  public OptionalInt integer(Expr constant) {
    return ask(Kind.INTEGER, constant);
  }

  /** Whether two formulas differ only in constants that are equal. */
  public boolean areAlike(Expr a, Expr b) {
    if (a.equals(b)) {
      return true;
    }
    if (constants.isConstant(a) && constants.isConstant(b)) {
      return isZero(a.sub(b));
    }
    boolean same =
        a instanceof Expr.Binary x
            ? b instanceof Expr.Binary y && x.op() == y.op()
            : a instanceof Expr.Unary u && b instanceof Expr.Unary v && u.fn() == v.fn();
    return same && areAlike(a.operands(), b.operands());
  }

  /** Of two lists of one length. */
  public boolean areAlike(List<Expr> a, List<Expr> b) {
    return all(a.size(), k -> areAlike(a.get(k), b.get(k)));
  }

  private OptionalInt ask(Kind kind, Expr formula) {
    return asked.computeIfAbsent(new Question(kind, formula), this::answer).value();
  }

  private Answer answer(Question question) {
    Expr f = question.formula();
    Interval x = constants.value(f, Interval.ARITHMETIC);
    if (question.kind() == Kind.POSITIVE) {
      boolean positive =
          x.isPositive() || (!x.isNonPositive() && constants.exactly(f).isPositive());
      return positive
          ? new Answer(OptionalInt.of(1), true)
          : x.isNonPositive() ? Answer.NO : Answer.OPEN;
    }
    int n = question.kind() == Kind.ZERO ? 0 : (int) Math.max(Math.ceil(x.lo()), -LARGEST_INTEGER);
    if (x.isDefined() && !(x.contains(n) && n <= LARGEST_INTEGER)) {
      return Answer.NO;
    }
    boolean equal =
        (moving.isEmpty() || Collections.disjoint(f.names(), moving))
            && (x.sub(point(n)).isZero() || constants.exactly(f).sub(Rational.of(n)).isZero());
    return equal ? new Answer(OptionalInt.of(n), true) : Answer.OPEN;
  }

  public boolean isParameter(String name) {
    return constants.names().contains(name);
  }
}
