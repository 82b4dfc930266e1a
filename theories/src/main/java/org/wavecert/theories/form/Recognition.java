package org.wavecert.theories.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Coincidences;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.formula.Rewriting;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.ReactionSystem.Average;
import org.wavecert.certificates.model.ReactionSystem.Species;
import org.wavecert.certificates.model.Shape;
import org.wavecert.theories.form.GeneralForm.Compartment;
import org.wavecert.theories.form.GeneralForm.Flow;
import org.wavecert.theories.form.GeneralForm.Infection;
import org.wavecert.theories.form.GeneralForm.Share;
import org.wavecert.theories.form.GeneralForm.Susceptible;
import org.wavecert.theories.form.Products.Product;

/**
 * Finds the general form in typed equations, if they have it. Every summand of every reaction must
 * be one of the form's terms, so the form has the same equations wherever its coefficients are
 * defined.
 */
public final class Recognition {
  /** What a susceptible compartment loses to one infection, and where that goes. */
  private static final class Loss {
    final int of;
    final int by;
    final Product rate;
    final Kernel<Expr> contact;
    final Expr incidence;
    final Map<Integer, Expr> shares = new LinkedHashMap<>();
    @Nullable Kernel<Expr> latency;

    Loss(int of, int by, Product rate, Kernel<Expr> contact, Expr incidence) {
      this.of = of;
      this.by = by;
      this.rate = rate;
      this.contact = contact;
      this.incidence = incidence;
    }
  }

  private final ReactionSystem system;
  private final Products products;
  private final List<String> infected;
  private final List<Susceptible<Expr>> susceptible = new ArrayList<>();
  private final List<Compartment<Expr>> targets = new ArrayList<>();
  private final List<Flow<Expr>> flows = new ArrayList<>();
  private final Map<Map<Expr, Integer>, Loss> losses = new LinkedHashMap<>();

  private Recognition(ReactionSystem system, Coincidences facts) {
    this.system = system;
    products = new Products(system, facts);
    infected = Lists.map(system.infected(), Species::name);
  }

  public static Optional<GeneralForm<Expr>> of(ReactionSystem system, Coincidences facts) {
    return new Recognition(system, facts).form();
  }

  private Optional<GeneralForm<Expr>> form() {
    List<Species> others = system.compartments().stream().filter(c -> !c.infected()).toList();
    boolean found =
        system.compartments().stream().allMatch(c -> c.drift().isZero())
            && others.stream().filter(c -> !c.ahead().isZero()).allMatch(this::susceptible)
            && system.infected().stream().allMatch(this::target)
            && others.stream().filter(c -> c.ahead().isZero()).allMatch(this::target);
    if (!found || losses.isEmpty()) {
      return Optional.empty();
    }
    List<Infection<Expr>> infections = new ArrayList<>();
    for (Loss loss : losses.values()) {
      List<Share<Expr>> into = new ArrayList<>();
      loss.shares.forEach((to, fraction) -> into.add(new Share<>(to, fraction)));
      Incidence g =
          new Incidence(loss.incidence, susceptible.get(loss.of).name(), infected.get(loss.by));
      infections.add(
          new Infection<>(
              loss.of,
              loss.by,
              into,
              g,
              Expr.ONE,
              loss.contact,
              Objects.requireNonNullElse(loss.latency, Kernel.NONE)));
    }
    return Optional.of(
        new GeneralForm<>(
            susceptible,
            targets.subList(0, infected.size()),
            targets.subList(infected.size(), targets.size()),
            List.of(),
            flows,
            infections));
  }

  private boolean susceptible(Species s) {
    Expr supply = Expr.ZERO;
    Expr turnover = Expr.ZERO;
    for (Product product : products.of(s.reaction())) {
      if (product.state().isEmpty()) {
        supply = Folding.plus(supply, product.coefficient());
      } else if (product.shape().equals(Expr.name(s.name()))) {
        turnover = Folding.plus(turnover, product.negated().coefficient());
      } else if (!loss(s.name(), product.negated())) {
        return false;
      }
    }
    // Where the turnover is positive the state ahead is the quotient, whatever the file's guess.
    Expr level =
        supply.equals(Folding.times(turnover, s.ahead())) ? s.ahead() : supply.div(turnover);
    return susceptible.add(new Susceptible<>(s.name(), s.diffusion(), level, turnover));
  }

  private boolean loss(String s, Product rate) {
    List<String> fields = new ArrayList<>(products.fields(rate.shape()));
    if (!fields.remove(s) || fields.size() != 1) {
      return false;
    }
    Optional<Average> average = average(Expr.name(fields.get(0)));
    Expr by = average.map(Average::argument).orElse(Expr.name(fields.get(0)));
    Kernel<Expr> contact = average.map(Average::kernel).orElse(Kernel.NONE);
    Expr incidence =
        Folding.times(
            rate.coefficient(), Rewriting.replace(rate.shape(), Map.of(fields.get(0), by)));
    return column(by) >= 0
        && losses.put(
                rate.state(), new Loss(susceptible.size(), column(by), rate, contact, incidence))
            == null;
  }

  private boolean target(Species c) {
    Expr removal = Expr.ZERO;
    for (Product product : products.of(c.reaction())) {
      if (product.shape().equals(Expr.name(c.name()))) {
        removal = Folding.plus(removal, product.negated().coefficient());
      } else if (column(product.shape()) >= 0) {
        flows.add(new Flow<>(column(product.shape()), targets.size(), product.coefficient()));
      } else if (!arrives(product, Kernel.NONE) && !arrivesLate(product)) {
        return false;
      }
    }
    return targets.add(new Compartment<>(c.name(), c.diffusion(), removal));
  }

  private boolean arrives(Product gain, Kernel<Expr> latency) {
    Loss loss = losses.get(gain.state());
    if (loss == null || (loss.latency != null && !loss.latency.equals(latency))) {
      return false;
    }
    loss.latency = latency;
    loss.shares.merge(targets.size(), gain.times(loss.rate, -1).coefficient(), Folding::plus);
    return true;
  }

  /** As K(βSI) does, or β delay(S, τ) delay(I, τ). */
  private boolean arrivesLate(Product gain) {
    List<Average> averages =
        products.fields(gain.shape()).stream()
            .flatMap(name -> average(Expr.name(name)).stream())
            .toList();
    if (averages.isEmpty() || averages.size() < products.fields(gain.shape()).size()) {
      return false;
    }
    Kernel<Expr> kernel = averages.get(0).kernel();
    // Only a fixed delay can be drawn out of a product.
    boolean fixed = kernel.space().shape() == Shape.POINT && kernel.time().shape() == Shape.FIXED;
    if (average(gain.shape()).isEmpty()
        && !(fixed && averages.stream().allMatch(a -> a.kernel().equals(kernel)))) {
      return false;
    }
    Map<String, Expr> arguments = new HashMap<>();
    averages.forEach(a -> arguments.put(a.name(), a.argument()));
    Product factor = new Product(gain.constant(), Map.of());
    return products.of(Rewriting.replace(gain.shape(), arguments)).stream()
        .allMatch(part -> arrives(part.times(factor, 1), kernel));
  }

  private int column(Expr formula) {
    return formula instanceof Expr.Name n ? infected.indexOf(n.name()) : -1;
  }

  private Optional<Average> average(Expr formula) {
    return system.averages().stream().filter(a -> formula.equals(Expr.name(a.name()))).findFirst();
  }
}
