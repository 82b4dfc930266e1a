package org.wavecert.checks.line;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.concat;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.checks.verdict.Undecided.require;
import static org.wavecert.interval.Interval.point;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.kernel.Transform;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Linearisation;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Convexity;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Dual;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Real;

/**
 * Exact solutions of the infected equations' linearisation. Each is p u₁ + q u₂, with u₁ = e^{λξ}.
 * At c* that λ is λ*, and u₂ = ξe^{λξ}. Above c* it is λ₁, and u₂ = e^{λ₂ξ} if that root is used.
 *
 * @param leading by row of Θ: ηe^{λ₁ξ}, or −(ξη + η′)e^{λξ} at c*
 * @param free by row of Θ: ηe^{λξ} at c*, or η₂e^{λ₂ξ}; or else empty
 * @param next where Θ is reducible, the edge of the next growing block
 */
@Lemma({"contraction#the-leading-edge", "invaders#the-leading-edge"})
public record LeadingEdge(
    Interval speed,
    Interval lambda,
    Interval second,
    boolean critical,
    List<Mode> leading,
    List<Mode> free,
    Optional<LeadingEdge> next) {
  /** p u₁ + q u₂, plus a mode of the next block if that is not null. */
  public record Mode(Interval p, Interval q, @Nullable Mode next) {
    public static final Mode ZERO = new Mode(Interval.ZERO, Interval.ZERO);

    public Mode(Interval p, Interval q) {
      this(p, q, null);
    }

    /** Its part in the later blocks' functions. */
    public Mode later() {
      return next == null ? ZERO : next;
    }

    public Mode plus(Mode other) {
      Mode later = next == null ? other.next : next.plus(other.later());
      return new Mode(p.add(other.p), q.add(other.q), later);
    }

    public Mode times(Interval factor) {
      return new Mode(p.mul(factor), q.mul(factor), next == null ? null : next.times(factor));
    }

    public boolean isZero() {
      return isLater() && (next == null || next.isZero());
    }

    private boolean isLater() {
      return p.isZero() && q.isZero();
    }

    /** Its part in the blocks in which another mode has one, or in all the rest. */
    Mode part(Mode other, boolean shared) {
      Mode first = other.isLater() == shared ? ZERO : this;
      return new Mode(first.p, first.q, next == null ? null : next.part(other.later(), shared));
    }

    boolean mayBeZero() {
      return all(List.of(p, q), x -> x.isBounded() && x.contains(0))
          && (next == null || next.mayBeZero());
    }
  }

  /** This one, and those of the later blocks. */
  public List<LeadingEdge> blocks() {
    return concat(List.of(this), next.map(LeadingEdge::blocks).orElse(List.of()));
  }

  /** A steep front has no modes, and its λ is only a scale. */
  public boolean isSteep() {
    return leading.isEmpty();
  }

  /** With the second root, if the witness has probes for it. */
  public static <T extends Real<T>> LeadingEdge above(
      EnclosedSystem<T> s, Enclosure c, Witness.Roots w) {
    Function<Enclosure, Optional<List<Interval>>> eta =
        root -> Convexity.nullVector(s, c, root, w.pivot() - 1);
    Enclosure first =
        Convexity.root(s, c, w.first(), true)
            .orElseThrow(() -> new Undecided("λ₁ is not enclosed"));
    Optional<Enclosure> second = Convexity.root(s, c, w.second(), false);
    List<Mode> leading = map(eta.apply(first).orElse(List.of()), x -> new Mode(x, Interval.ZERO));
    require(!leading.isEmpty(), "the null vector at λ₁ is not enclosed");
    List<Mode> free = map(second.flatMap(eta).orElse(List.of()), x -> new Mode(Interval.ZERO, x));
    Interval last = second.orElse(first).toInterval();
    return new LeadingEdge(
        c.toInterval(), first.toInterval(), last, false, leading, free, Optional.empty());
  }

  /** For an irreducible block of Θ. */
  public static <T extends Real<T>> LeadingEdge critical(
      EnclosedSystem<T> whole, List<Integer> rows, Witness.CriticalSpeed w) {
    EnclosedSystem<T> s = whole.block(rows);
    ReactionSystem system = s.model().system();
    require(Convexity.encloses(s, w), "c* is not enclosed");
    T c = s.of(new Enclosure(w.lo(), w.hi()));
    T lambda =
        s.of(Convexity.tangency(s, w).orElseThrow(() -> new Undecided("λ* is not enclosed")));
    Function<String, Dual<T>> values =
        system.lookup(s.ahead()::get, s.parameters()).andThen(Dual::constant);
    Linearisation<Dual<T>> linear =
        Linearisation.of(system, Dual.arithmetic(s.arithmetic()), values, x -> x.value().isZero());
    Matrix<Dual<T>> theta = linear.theta(Dual.variable(lambda), Dual.constant(c)).principal(rows);
    int n = theta.size();
    // The probes show Θ finite at hi alone, and a pole may move in as the speed falls.
    require(all(theta.entries(), x -> x.value().isBounded()), "Θ may have a pole at λ*");
    Matrix<T> rest = Matrix.of(n - 1, (i, j) -> theta.get(i + 1, j + 1).value().neg());
    Elimination<T> others = new Elimination<>(rest);
    // Θη = 0 and Θη′ + Θ_λ η = 0, with the first entries 1 and 0.
    List<T> eta = others.solve(tabulate(n - 1, i -> theta.get(i + 1, 0).value()));
    eta.add(0, s.of(1));
    List<T> push = Matrix.of(n, (i, j) -> theta.get(i, j).derivative()).times(eta);
    List<T> slope = others.solve(push.subList(1, n));
    slope.add(0, s.of(0));
    T largest = eta.stream().reduce(Real::max).orElseThrow();
    Function<T, Interval> scaled = x -> x.div(largest).toInterval();
    List<Mode> leading =
        tabulate(
            n, i -> new Mode(scaled.apply(slope.get(i)).neg(), scaled.apply(eta.get(i)).neg()));
    List<Mode> free = map(eta, x -> new Mode(scaled.apply(x), Interval.ZERO));
    Interval root = lambda.toInterval();
    return new LeadingEdge(c.toInterval(), root, root, true, leading, free, Optional.empty());
  }

  public Mode derivative(Mode m) {
    Mode later = next.map(edge -> edge.derivative(m.later())).orElse(null);
    return new Mode(m.p.mul(lambda).add(critical ? m.q : Interval.ZERO), m.q.mul(second), later);
  }

  public Mode convolved(Mode m, Kernel<Interval> kernel) {
    Mode later = next.map(edge -> edge.convolved(m.later(), kernel)).orElse(null);
    if (m.isLater()) {
      return new Mode(m.p, m.q, later);
    }
    Dual<Interval> first = Transform.sloped(kernel, lambda, speed);
    Interval p = m.p.mul(first.value()).add(critical ? m.q.mul(first.derivative()) : Interval.ZERO);
    return new Mode(p, m.q.mul(Transform.sloped(kernel, second, speed).value()), later);
  }

  /** u₁ and u₂ on a cell that is not the last. */
  public List<Taylor> basis(Cells cells, int cell) {
    if (cell == 0) {
      Interval xi = cells.span(0);
      Interval two = second.mul(xi).exp().mul(critical ? xi : Interval.ONE);
      // |ξ| + t ≤ |ξ| e^{t/|ξ|}.
      Interval rate = critical ? lambda.add(Interval.ONE.div(xi.lower())) : second;
      return List.of(
          Taylor.within(lambda.mul(xi).exp().hi(), lambda.lo()),
          Taylor.within(two.mag(), rate.lo()));
    }
    Interval centre = cells.at(cell, Interval.ZERO);
    Interval half = cells.step().mul(point(0.5));
    Taylor one = exponential(lambda, centre, half);
    if (critical) {
      return List.of(one, one.mul(Taylor.of(centre, half)));
    }
    return List.of(one, free.isEmpty() ? one : exponential(second, centre, half));
  }

  private static Taylor exponential(Interval rate, Interval centre, Interval half) {
    Interval slope = rate.mul(half);
    Interval[] a = new Interval[Taylor.DEGREE + 1];
    Interval term = rate.mul(centre).exp();
    for (int p = 0; p < a.length; p++) {
      a[p] = term;
      term = term.mul(slope).div(point(p + 1.0));
    }
    return Taylor.of(a).add(Taylor.within(term.mul(slope.exp()).mag(), 0));
  }

  /** A C with |m| ≤ Ce^{γt} on [0, ξ + t], for a ξ &gt; 0 and all t ≥ 0. */
  public Interval growth(Mode m, Interval xi, double gamma) {
    Interval room = point(gamma).sub(second);
    Interval two =
        second.mul(xi).exp().mul(critical ? xi.add(Interval.ONE.div(room)) : Interval.ONE);
    Interval own = m.p.abs().mul(lambda.mul(xi).exp()).add(m.q.abs().mul(two));
    Interval later = next.map(edge -> edge.growth(m.later(), xi, gamma)).orElse(Interval.ZERO);
    return room.isPositive() ? own.add(later) : Interval.UNDEFINED;
  }

  /** Whether m exceeds a function within this bound, on the first cell and on all before it. */
  public boolean exceeds(Mode m, Taylor bound, Cells cells) {
    if (!m.later().isZero()) {
      return m.isLater() && next.orElseThrow().exceeds(m.later(), bound, cells);
    }
    Interval xi = cells.span(0);
    // After division by u₁, no term falls as ξ does.
    Interval two = critical ? m.q.mul(xi) : m.q.abs().mul(second.sub(lambda).mul(xi).exp()).neg();
    return (!critical || m.q.isNonPositive())
        && bound.decay() >= lambda.hi()
        && m.p.add(two).sub(point(bound.norm()).div(lambda.mul(xi).exp())).isPositive();
  }

  /** Of an irreducible block of Θ, from the probes for this speed. */
  public static LeadingEdge of(
      Precisions precisions,
      Speed speed,
      Optional<Witness.Roots> roots,
      Optional<Witness.CriticalSpeed> critical,
      List<Integer> rows) {
    Optional<Enclosure> c = speed.enclosure();
    Optional<Integer> digits =
        c.isPresent() ? roots.map(w -> w.digits()) : critical.map(w -> w.digits());
    EnclosedSystem<?> s =
        digits
            .flatMap(precisions::at)
            .orElseThrow(() -> new Undecided("the leading edge has no probes"));
    return c.isPresent()
        ? above(s.block(rows), c.get(), roots.orElseThrow())
        : critical(s, rows, critical.orElseThrow());
  }
}
