package org.wavecert.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.Shape;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.GeneralForm;
import org.wavecert.theories.form.Incidence;

/**
 * The wave equations of a model with one or two infected compartments, for {@link Truth}. The named
 * models are written out here from their papers, not taken from the translation under test.
 */
public final class WaveEquations {
  public record Susceptibles(String name, Big diffusion, Big level, Big turnover) {}

  public record Infecteds(String name, Big diffusion, Big loss) {}

  public record Route(
      int of,
      int by,
      int into,
      Big survival,
      BinaryOperator<Big> g,
      Kernel<Big> contact,
      Kernel<Big> latency) {}

  private static final Kernel<Big> NONE = delay(Big.ZERO);

  public final List<Susceptibles> susceptible = new ArrayList<>();
  public final List<Infecteds> infected = new ArrayList<>();
  public final List<Route> routes = new ArrayList<>();

  /** gain[to][from], by transfers and shedding. */
  public final Big[][] gain = {{Big.ZERO, Big.ZERO}, {Big.ZERO, Big.ZERO}};

  private final Model model;

  public WaveEquations(Model model) {
    this.model = model;
    switch (Forms.family(model)) {
      case SIR_RECRUITMENT, SIR_LATENT -> twoGroups();
      case BEDDINGTON_DEANGELIS -> {
        susceptible.add(new Susceptibles("S", p("d_S"), Big.ONE, p("mu")));
        infected.add(new Infecteds("I", p("d_I"), p("r")));
        Big beta = p("beta");
        Big alpha1 = p("alpha1");
        Big alpha2 = p("alpha2");
        BinaryOperator<Big> g =
            (s, i) -> beta.mul(s).mul(i).div(Big.ONE.add(alpha1.mul(s)).add(alpha2.mul(i)));
        routes.add(new Route(0, 0, 0, p("mu").mul(p("tau")).neg().exp(), g, NONE, delay(p("tau"))));
      }
      case STANDARD_INCIDENCE ->
          standard(Big.ONE, p("mu"), p("mu").add(p("gamma")), delay(p("tau")));
      case NONLOCAL_DELAY ->
          standard(
              p("S0"), Big.ZERO, p("gamma"), Forms.kernel(model).orElseThrow().map(this::value));
      case GENERAL -> general(Forms.generalForm(model).map(this::value));
    }
  }

  public Big value(Expr formula) {
    return formula.evaluate(Big.ARITHMETIC, this::p);
  }

  private Big p(String name) {
    return value(((Parameter.Fixed) model.parameters().get(name)).value());
  }

  private static Kernel<Big> delay(Big tau) {
    return new Kernel<>(new Law<>(Shape.POINT, List.of()), new Law<>(Shape.FIXED, List.of(tau)));
  }

  private void twoGroups() {
    Big tau = p("tau");
    for (int k = 0; k < 2; k++) {
      String at = "[" + (k + 1) + "]";
      Kernel<Big> latency = delay(tau);
      Big survival;
      if (Forms.family(model) == Family.SIR_LATENT) {
        susceptible.add(new Susceptibles("S" + (k + 1), p("d_S" + at), p("S0" + at), Big.ZERO));
        survival = p("r_L" + at).mul(tau).neg().exp();
        latency =
            new Kernel<>(
                new Law<>(Shape.GAUSSIAN, List.of(Big.TWO.mul(p("d_L" + at)).mul(tau))),
                latency.time());
      } else {
        susceptible.add(
            new Susceptibles(
                "S" + (k + 1),
                p("d_S" + at),
                p("recruitment" + at).div(p("delta" + at)),
                p("delta" + at)));
        survival =
            model.parameters().containsKey("survival" + at)
                ? p("survival" + at)
                : p("r" + at).mul(tau).neg().exp();
      }
      infected.add(new Infecteds("I" + (k + 1), p("d_I" + at), p("r" + at)));
      for (int j = 0; j < 2; j++) {
        Big beta = p("beta" + at + "[" + (j + 1) + "]");
        routes.add(new Route(k, j, k, survival, (s, i) -> beta.mul(s).mul(i), NONE, latency));
      }
    }
  }

  private void standard(Big level, Big turnover, Big loss, Kernel<Big> contact) {
    susceptible.add(new Susceptibles("S", p("d_S"), level, turnover));
    infected.add(new Infecteds("I", p("d_I"), loss));
    Big beta = p("beta");
    routes.add(
        new Route(
            0,
            0,
            0,
            Big.ONE,
            (s, i) -> i.signum() == 0 ? i : beta.mul(s).mul(i).div(s.add(i)),
            contact,
            NONE));
  }

  /** Each infection must lead into one infected compartment. */
  private void general(GeneralForm<Big> equations) {
    equations
        .susceptible()
        .forEach(
            s ->
                susceptible.add(
                    new Susceptibles(s.name(), s.diffusion(), s.level(), s.turnover())));
    for (GeneralForm.Compartment<Big> i : equations.infected()) {
      Big loss =
          equations.transfers().stream()
              .filter(t -> t.from() == infected.size())
              .map(GeneralForm.Flow::rate)
              .reduce(i.removal(), Big::add);
      infected.add(new Infecteds(i.name(), i.diffusion(), loss));
    }
    Stream.concat(equations.transfers().stream(), equations.shedding().stream())
        .filter(t -> t.to() < infected.size())
        .forEach(t -> gain[t.to()][t.from()] = gain[t.to()][t.from()].add(t.rate()));
    for (GeneralForm.Infection<Big> e : equations.infections()) {
      Incidence g = e.incidence();
      BinaryOperator<Big> f =
          (s, i) ->
              g.formula()
                  .evaluate(
                      Big.ARITHMETIC,
                      name ->
                          name.equals(g.susceptible())
                              ? s
                              : name.equals(g.infected()) ? i : p(name));
      GeneralForm.Share<Big> into = e.into().get(0);
      routes.add(
          new Route(
              e.of(),
              e.by(),
              into.to(),
              e.survival().mul(into.fraction()),
              f,
              e.contact(),
              e.latency()));
    }
  }

  /** E e^{−λ(Y + cS)}. */
  public static Big transform(Kernel<Big> kernel, Big lambda, Big c) {
    List<Big> y = kernel.space().values();
    List<Big> t = kernel.time().values();
    Big z = lambda.mul(c);
    Big space =
        switch (kernel.space().shape()) {
          case GAUSSIAN -> y.get(0).mul(lambda.sqr()).div(Big.TWO).exp();
          case UNIFORM -> lambda.mul(y.get(0)).sinhc();
          case TRIANGLE -> lambda.mul(y.get(0)).div(Big.TWO).sinhc().sqr();
          default -> Big.ONE;
        };
    Big time =
        switch (kernel.time().shape()) {
          case GAMMA -> Big.ONE.add(z.mul(t.get(1)).div(t.get(0))).pow(t.get(0).neg());
          case SPAN ->
              z.signum() == 0
                  ? Big.ONE
                  : z.mul(t.get(0))
                      .neg()
                      .exp()
                      .sub(z.mul(t.get(1)).neg().exp())
                      .div(z.mul(t.get(1).sub(t.get(0))));
          default -> z.mul(t.get(0)).neg().exp();
        };
    return space.mul(time);
  }
}
