package org.wavecert.checks.line;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.checks.kernel.Transform;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Linearisation;
import org.wavecert.checks.threshold.Convexity;
import org.wavecert.checks.verdict.Lemma;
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
      return new Mode(
          p.add(other.p), q.add(other.q), next == null ? other.next : next.plus(other.later()));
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
      return Stream.of(p, q).allMatch(x -> x.isBounded() && x.contains(0))
          && (next == null || next.mayBeZero());
    }
  }

  public LeadingEdge(
      Interval speed,
      Interval lambda,
      Interval second,
      boolean critical,
      List<Mode> leading,
      List<Mode> free) {
    this(speed, lambda, second, critical, leading, free, Optional.empty());
  }

  /** That of a block, for all the rows of Θ, and with the blocks after it. */
  public LeadingEdge among(List<Integer> rows, int size, Optional<LeadingEdge> after) {
    UnaryOperator<List<Mode>> padded =
        modes ->
            Lists.tabulate(
                modes.isEmpty() ? 0 : size,
                i -> rows.contains(i) ? modes.get(rows.indexOf(i)) : Mode.ZERO);
    return new LeadingEdge(
        speed, lambda, second, critical, padded.apply(leading), padded.apply(free), after);
  }

  /** This one, and those of the later blocks. */
  public List<LeadingEdge> blocks() {
    return Stream.concat(Stream.of(this), next.stream().flatMap(edge -> edge.blocks().stream()))
        .toList();
  }

  /** That of a steep front, which has no modes. Its λ is only a scale. */
  public static LeadingEdge none(Interval speed, double scale) {
    return new LeadingEdge(
        speed, Interval.point(scale), Interval.point(scale), false, List.of(), List.of());
  }

  public boolean isSteep() {
    return leading.isEmpty();
  }

  /** With the second root, if the witness has probes for it. */
  public static <T extends Real<T>> Optional<LeadingEdge> above(
      EnclosedSystem<T> s, Enclosure c, Witness.Roots w) {
    Optional<Enclosure> first = Convexity.root(s, c, w.first(), true);
    Optional<Enclosure> second = Convexity.root(s, c, w.second(), false);
    Function<Enclosure, Optional<List<Interval>>> eta =
        root -> Convexity.nullVector(s, c, root, w.pivot() - 1);
    List<Mode> free =
        Lists.map(second.flatMap(eta).orElse(List.of()), x -> new Mode(Interval.ZERO, x));
    return first
        .flatMap(eta)
        .map(
            vector ->
                new LeadingEdge(
                    c.toInterval(),
                    first.orElseThrow().toInterval(),
                    second.or(() -> first).orElseThrow().toInterval(),
                    false,
                    Lists.map(vector, x -> new Mode(x, Interval.ZERO)),
                    free));
  }

  public static <T extends Real<T>> Optional<LeadingEdge> critical(
      EnclosedSystem<T> s, Witness.CriticalSpeed w) {
    return critical(s, Lists.tabulate(s.linear().size(), i -> i), w);
  }

  /** For an irreducible block of Θ. */
  public static <T extends Real<T>> Optional<LeadingEdge> critical(
      EnclosedSystem<T> whole, List<Integer> rows, Witness.CriticalSpeed w) {
    EnclosedSystem<T> s = whole.block(rows);
    Optional<Enclosure> root =
        Convexity.encloses(s, w) ? Convexity.tangency(s, w) : Optional.empty();
    if (root.isEmpty()) {
      return Optional.empty();
    }
    T c = s.of(new Enclosure(w.lo(), w.hi()));
    T lambda = s.of(root.get());
    Function<String, T> values = s.model().system().lookup(s.ahead(), s.parameters());
    Matrix<Dual<T>> theta =
        new Linearisation<>(
                s.model().system(),
                Dual.arithmetic(s.arithmetic()),
                name -> Dual.constant(values.apply(name)),
                x -> x.value().isZero())
            .theta(Dual.variable(lambda), Dual.constant(c))
            .principal(rows);
    int n = theta.size();
    // The probes show Θ finite at hi alone, and a pole may move in as the speed falls.
    if (!IntStream.range(0, n * n).allMatch(k -> theta.get(k / n, k % n).value().isBounded())) {
      return Optional.empty();
    }
    Matrix<T> rest = Matrix.of(n - 1, (i, j) -> theta.get(i + 1, j + 1).value().neg());
    Elimination<T> others = new Elimination<>(rest);
    if (others.verdict() != Verdict.PROVED) {
      return Optional.empty();
    }
    // Θη = 0 and Θη′ + Θ_λ η = 0, with the first entries 1 and 0.
    List<T> eta = others.solve(Lists.tabulate(n - 1, i -> theta.get(i + 1, 0).value()));
    eta.add(0, s.of(1));
    List<T> push = Matrix.of(n, (i, j) -> theta.get(i, j).derivative()).times(eta);
    List<T> slope = others.solve(push.subList(1, n));
    slope.add(0, s.of(0));
    T largest = eta.stream().reduce(Real::max).orElseThrow();
    Function<T, Interval> scaled = x -> x.div(largest).toInterval();
    return Optional.of(
        new LeadingEdge(
            c.toInterval(),
            lambda.toInterval(),
            lambda.toInterval(),
            true,
            Lists.tabulate(
                n, i -> new Mode(scaled.apply(slope.get(i)).neg(), scaled.apply(eta.get(i)).neg())),
            Lists.map(eta, x -> new Mode(scaled.apply(x), Interval.ZERO))));
  }

  public Mode derivative(Mode m) {
    return new Mode(
        m.p().mul(lambda).add(critical ? m.q() : Interval.ZERO),
        m.q().mul(second),
        next.map(edge -> edge.derivative(m.later())).orElse(null));
  }

  public Mode convolved(Mode m, Kernel<Interval> kernel) {
    Mode later = next.map(edge -> edge.convolved(m.later(), kernel)).orElse(null);
    if (m.isLater()) {
      return new Mode(m.p(), m.q(), later);
    }
    Function<Interval, Dual<Interval>> transform =
        at ->
            Transform.of(
                kernel.map(Dual::constant),
                Dual.variable(at),
                Dual.constant(speed),
                Dual.arithmetic(Interval.ARITHMETIC));
    Dual<Interval> first = transform.apply(lambda);
    return new Mode(
        m.p().mul(first.value()).add(critical ? m.q().mul(first.derivative()) : Interval.ZERO),
        m.q().mul(transform.apply(second).value()),
        later);
  }

  /** u₁ and u₂ on a cell that is not the last. */
  public List<Taylor> basis(Cells cells, int cell) {
    if (cell == 0) {
      Interval xi = cells.span(0);
      Taylor one = Taylor.within(lambda.mul(xi).exp().hi(), lambda.lo());
      Interval two = second.mul(xi).exp();
      // |ξ| + t ≤ |ξ| e^{t/|ξ|}.
      return List.of(
          one,
          critical
              ? Taylor.within(two.mul(xi).mag(), lambda.add(Interval.ONE.div(xi.lower())).lo())
              : Taylor.within(two.hi(), second.lo()));
    }
    Interval centre = cells.at(cell, Interval.ZERO);
    Interval half = cells.step().mul(Interval.point(0.5));
    Taylor one = exponential(lambda, centre, half);
    return List.of(
        one,
        critical
            ? one.mul(Taylor.of(centre, half))
            : free.isEmpty() ? one : exponential(second, centre, half));
  }

  private static Taylor exponential(Interval rate, Interval centre, Interval half) {
    Interval slope = rate.mul(half);
    Interval[] a = new Interval[Taylor.DEGREE + 1];
    Interval term = rate.mul(centre).exp();
    for (int p = 0; p < a.length; p++) {
      a[p] = term;
      term = term.mul(slope).div(Interval.point(p + 1.0));
    }
    return Taylor.of(a).add(Taylor.within(term.mul(slope.exp()).mag(), 0));
  }

  /** A C with |m| ≤ Ce^{γt} on [0, ξ + t], for a ξ &gt; 0 and all t ≥ 0. */
  public Interval growth(Mode m, Interval xi, double gamma) {
    Interval room = Interval.point(gamma).sub(second);
    Interval two =
        second.mul(xi).exp().mul(critical ? xi.add(Interval.ONE.div(room)) : Interval.ONE);
    return room.isPositive()
        ? m.p()
            .abs()
            .mul(lambda.mul(xi).exp())
            .add(m.q().abs().mul(two))
            .add(next.map(edge -> edge.growth(m.later(), xi, gamma)).orElse(Interval.ZERO))
        : Interval.UNDEFINED;
  }

  /** Whether m exceeds a function within this bound, on the first cell and on all before it. */
  public boolean exceeds(Mode m, Taylor bound, Cells cells) {
    if (!m.later().isZero()) {
      return m.isLater() && next.orElseThrow().exceeds(m.later(), bound, cells);
    }
    Interval xi = cells.span(0);
    // After division by u₁, no term falls as ξ does.
    Interval two =
        critical ? m.q().mul(xi) : m.q().abs().mul(second.sub(lambda).mul(xi).exp()).neg();
    return (!critical || m.q().isNonPositive())
        && bound.decay() >= lambda.hi()
        && m.p().add(two).sub(Interval.point(bound.norm()).div(lambda.mul(xi).exp())).isPositive();
  }
}
